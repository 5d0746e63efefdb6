// Arithmetic modulo an odd number below 2^56, for exact results by the Chinese remainder theorem.
#pragma once
#include <cstdint>

namespace primed {

class Modulus {
public:
    const uint64_t value;

    explicit Modulus(uint64_t odd) : value(odd), inverse_(odd) {
        for (int i = 0; i < 5; ++i) inverse_ *= 2 - odd * inverse_;
    }

    // These have no branch, so that loops over them vectorise.
    uint64_t add(uint64_t a, uint64_t b) const { return lift(a + b - value); }
    uint64_t subtract(uint64_t a, uint64_t b) const { return lift(a - b); }
    uint64_t halve(uint64_t a) const { return (a + (value & (0 - (a & 1)))) >> 1; }

    // Montgomery's method: reduce(a * scaled(b) + ...) is a b + ..., for up to 256 products.
    uint64_t scaled(uint64_t a) const { return (static_cast<unsigned __int128>(a) << 64) % value; }
    uint64_t reduce(unsigned __int128 sum) const {
        const uint64_t multiple = static_cast<uint64_t>(sum) * inverse_;
        return subtract(sum >> 64, static_cast<unsigned __int128>(multiple) * value >> 64);
    }

private:
    uint64_t lift(uint64_t a) const { return a + (value & (0 - (a >> 63))); }

    uint64_t inverse_;
};

}  // namespace primed
