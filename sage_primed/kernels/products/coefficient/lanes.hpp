// Arithmetic modulo a prime on many points side by side, in loops that the compiler turns into vector instructions.
//
// A residue is a double within about half the prime of 0. The prime is small enough that a sum of two products
// stays below 2^53, so every operation is exact, whether or not the compiler fuses it with another.
//
// Reduction rounds by adding a large number and taking it off again. A cast would be half as fast. So the compiler
// must keep the order of sums, which setup.py tells it after all other flags, and rounding must be to the nearest.
#pragma once
#include <cfenv>
#include <cfloat>
#include <cstdint>
#include <vector>

#include "support/vectors.hpp"

#if defined(__FAST_MATH__) || defined(__ASSOCIATIVE_MATH__) || FLT_EVAL_METHOD == 2 || FLT_EVAL_METHOD < 0
#error "The sums of Pfaffians need IEEE doubles: compile with -fno-fast-math last, and without -mfpmath=387."
#endif

namespace primed {

constexpr int LANES = 32;
constexpr uint64_t PRIME_LIMIT = 130000000;

// While it lives, this thread and those that it starts round to the nearest.
class NearestRounding {
public:
    NearestRounding() : before_(std::fegetround()) { std::fesetround(FE_TONEAREST); }
    ~NearestRounding() { std::fesetround(before_); }

private:
    const int before_;
};

struct alignas(64) Lanes {
    double v[LANES];

    IN_VECTORS void fill(double value) {
        for (double& x : v) x = value;
    }

    IN_VECTORS Lanes negated() const {
        Lanes result;
        for (int l = 0; l < LANES; ++l) result.v[l] = -v[l];
        return result;
    }

    IN_VECTORS bool has_zero() const {
        int zeros = 0;
        for (double x : v) zeros += x == 0;
        return zeros;
    }
};

inline uint64_t power_modulo(uint64_t base, uint64_t exponent, uint64_t modulus) {
    uint64_t result = 1;
    for (; exponent; exponent >>= 1, base = base * base % modulus)
        if (exponent & 1) result = result * base % modulus;
    return result;
}

// The test of Miller and Rabin, whose bases 2, 7 and 61 decide every odd number from 63 to 2^32.
inline bool is_prime(uint64_t odd) {
    const int twos = __builtin_ctzll(odd - 1);
    for (uint64_t base : {2, 7, 61}) {
        uint64_t x = power_modulo(base, (odd - 1) >> twos, odd);
        if (x == 1) continue;
        for (int i = 1; i < twos && x != odd - 1; ++i) x = x * x % odd;
        if (x != odd - 1) return false;
    }
    return true;
}

class Field {
public:
    explicit Field(uint64_t prime) : prime_(prime), inverse_(1.0 / prime) {}

    uint64_t prime() const { return static_cast<uint64_t>(prime_); }
    uint64_t integer(double x) const { return static_cast<uint64_t>(x < 0 ? x + prime_ : x); }
    uint64_t invert(uint64_t x) const { return power_modulo(x, prime() - 2, prime()); }
    double inverse(double x) const { return reduce(invert(integer(x))); }

    // An element of this order, which must divide the prime less 1.
    double root_of_unity(int order) const {
        for (uint64_t base = 2;; ++base) {
            const uint64_t z = power_modulo(base, (prime() - 1) / order, prime());
            int least = 1;
            for (uint64_t power = z; power != 1; power = power * z % prime()) ++least;
            if (least == order) return reduce(z);
        }
    }

    IN_VECTORS double reduce(double x) const {
        constexpr double ROUNDS = 0x1.8p52;  // a sum with this has no fraction
        return x - (x * inverse_ + ROUNDS - ROUNDS) * prime_;
    }

    // Each of these works on a copy of the field, which the compiler then knows that no store can change.

    // x = a x
    IN_VECTORS void scale(Lanes& __restrict x, const Lanes& __restrict a) const {
        const Field field = *this;
        for (int l = 0; l < LANES; ++l) x.v[l] = field.reduce(a.v[l] * x.v[l]);
    }

    // x = x + b y, where b may be twice as large as a residue
    IN_VECTORS void add_product(Lanes& __restrict x, const Lanes& __restrict b, const Lanes& __restrict y) const {
        const Field field = *this;
        for (int l = 0; l < LANES; ++l) x.v[l] = field.reduce(x.v[l] + b.v[l] * y.v[l]);
    }

    // x = a x + b y
    IN_VECTORS void combine(Lanes& __restrict x, const Lanes& __restrict a, const Lanes& __restrict b,
                            const Lanes& __restrict y) const {
        const Field field = *this;
        for (int l = 0; l < LANES; ++l) x.v[l] = field.reduce(a.v[l] * x.v[l] + b.v[l] * y.v[l]);
    }

    // x = x / a, by Fermat's theorem
    IN_VECTORS void divide(Lanes& x, const Lanes& divisor) const {
        Lanes a = divisor;
        for (uint64_t exponent = prime() - 2; exponent; exponent >>= 1) {
            const Lanes power = a;
            if (exponent & 1) scale(x, power);
            scale(a, power);
        }
    }

private:
    double prime_, inverse_;
};

// Division is put off until a whole sum is known.
struct Fraction {
    Lanes above, below;

    IN_VECTORS void add(const Fraction& term, const Field& field) {
        field.combine(above, term.below, term.above, below);
        field.scale(below, term.below);
    }

    // The sum over the lanes.
    uint64_t total(const Field& field) const {
        double top = 0, bottom = 1;
        for (int l = 0; l < LANES; ++l) {
            top = field.reduce(top * below.v[l] + above.v[l] * bottom);
            bottom = field.reduce(bottom * below.v[l]);
        }
        return field.integer(top) * field.invert(field.integer(bottom)) % field.prime();
    }
};

}  // namespace primed
