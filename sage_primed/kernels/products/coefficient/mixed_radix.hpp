// An integer from its residues, by Garner's digits: d_0 + p_0 (d_1 + p_1 (d_2 + ...)).
#pragma once
#include <algorithm>
#include <cmath>
#include <cstdlib>

#include "products/coefficient/lanes.hpp"
#include "support/python_objects.hpp"

namespace primed {

class MixedRadix {
public:
    explicit MixedRadix(const std::vector<Field>& fields) : inverses_(fields.size()), digits_(fields.size()), bits_{0} {
        for (std::size_t j = 0; j < fields.size(); ++j) {
            for (uint64_t earlier : primes_) inverses_[j].push_back(fields[j].invert(earlier % fields[j].prime()));
            primes_.push_back(fields[j].prime());
            bits_.push_back(bits_.back() + std::log2(primes_.back()));
        }
    }

    // Become the least number that is residue(j) modulo prime j, and return whether it is not 0.
    template <class Residue>
    bool set(Residue residue) {
        length_ = 0;
        for (std::size_t j = 0; j < primes_.size(); ++j) {
            const uint64_t p = primes_[j];
            uint64_t digit = residue(j) % p;
            for (std::size_t k = 0; k < j; ++k) digit = (digit + 2 * p - digits_[k]) * inverses_[j][k] % p;
            if ((digits_[j] = digit)) length_ = j + 1;
        }
        return length_;
    }

    // The binary logarithm of a number that is not 0, to the precision of a double.
    double bits() const {
        const int low = std::max(length_ - 3, 0);
        double top = 0;
        for (int j = length_ - 1; j >= low; --j) top = top * primes_[j] + digits_[j];
        return std::log2(top) + bits_[low];
    }

    // The number times 2^twos.
    Owned integer(int twos) const {
        unsigned __int128 high = 0;
        int j = length_ - 1;
        for (; j >= 0 && j >= length_ - 4; --j) high = high * primes_[j] + digits_[j];
        if (j < 0 && twos >= 0) return shifted_integer(high, twos);
        Owned number = shifted_integer(high, 0);
        for (; j >= 0; --j) {
            number = own(PyNumber_Multiply(number.get(), own(PyLong_FromLong(primes_[j])).get()));
            number = own(PyNumber_Add(number.get(), own(PyLong_FromLong(digits_[j])).get()));
        }
        return own(
            (twos < 0 ? PyNumber_Rshift : PyNumber_Lshift)(number.get(), own(PyLong_FromLong(std::abs(twos))).get()));
    }

private:
    std::vector<uint64_t> primes_;
    std::vector<std::vector<uint64_t>> inverses_;
    std::vector<uint64_t> digits_;
    std::vector<double> bits_;
    int length_ = 0;
};

}  // namespace primed
