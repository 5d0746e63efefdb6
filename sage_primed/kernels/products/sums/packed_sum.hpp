// A sum of shapes in flat arrays. Its Python dict costs as much as a product, so it is made only on demand.
#pragma once
#include <algorithm>
#include <utility>
#include <vector>

#include "support/python_objects.hpp"

namespace primed {

// A value past 128 bits is held as digits of this width, which leaves a product room to grow in each.
constexpr int DIGIT_BITS = 80;

struct FlatTerms {
    // Each term has `rows` parts, padded with zeros, and `digits` signed digits, the lowest first. With n parts
    // that are not 0, its coefficient is its value times 2^(shift + slope * n).
    int rows = 0, digits = 1, shift = 0, slope = 0;
    std::vector<int> parts;
    std::vector<__int128> values;

    std::size_t size() const { return values.size() / digits; }
    const int* shape(std::size_t i) const { return parts.data() + i * rows; }

    // A shape comes before its digits.
    void push_shape(const std::vector<int>& shape) {
        parts.insert(parts.end(), shape.begin(), shape.end());
        parts.resize((size() + 1) * rows);
    }

    // The digit is below 2^126 in absolute value.
    void push_digit(uint64_t high, uint64_t low) {
        values.push_back(static_cast<__int128>(static_cast<unsigned __int128>(high) << 64 | low));
    }

    bool fits(int bits) const {
        return std::all_of(values.begin(), values.end(),
                           [=](__int128 v) { return (v < 0 ? -v : v) >> (bits - 2) == 0; });
    }

    // Return the sum with each digit within half the base of 0, and without the terms that then show to be 0.
    FlatTerms carried() const {
        constexpr __int128 BASE = __int128(1) << DIGIT_BITS;
        FlatTerms sum{rows, digits + 1, shift, slope, {}, {}};
        sum.parts.reserve(parts.size());
        sum.values.reserve(size() * sum.digits);
        bool has_grown = false;
        for (std::size_t i = 0; i < size(); ++i) {
            __int128 carry = 0;
            for (int k = 0; k < digits; ++k) {
                const __int128 value = values[i * digits + k] + carry;
                carry = (value + BASE / 2) >> DIGIT_BITS;
                sum.values.push_back(value - carry * BASE);
            }
            sum.values.push_back(carry);
            has_grown |= carry != 0;
            if (std::count(sum.values.end() - sum.digits, sum.values.end(), 0) == sum.digits)
                sum.values.resize(sum.values.size() - sum.digits);
            else sum.parts.insert(sum.parts.end(), shape(i), shape(i) + rows);
        }
        if (!has_grown) {
            const std::size_t count = sum.size();
            for (std::size_t i = 1; i < count; ++i)
                std::copy_n(&sum.values[i * sum.digits], digits, &sum.values[i * digits]);
            sum.digits = digits;
            sum.values.resize(count * digits);
        }
        return sum;
    }

    // Set the least and the greatest part of each row.
    void bounds(std::vector<int>& least, std::vector<int>& most) const {
        least.assign(rows, INT32_MAX);
        most.assign(rows, 0);
        for (std::size_t i = 0; i < size(); ++i)
            for (int r = 0; r < rows; ++r) {
                least[r] = std::min(least[r], shape(i)[r]);
                most[r] = std::max(most[r], shape(i)[r]);
            }
    }

    long find(std::vector<int> wanted) const {
        if (int(wanted.size()) > rows) return -1;
        wanted.resize(rows);
        for (std::size_t i = 0; i < size(); ++i)
            if (std::equal(wanted.begin(), wanted.end(), shape(i))) return i;
        return -1;
    }

    PyObject* key(std::size_t i) const { return shape_tuple(shape(i), rows).release(); }

    PyObject* coefficient(std::size_t i) const {
        const int twos = shift + slope * (rows - std::count(shape(i), shape(i) + rows, 0));
        Owned number;
        for (int k = 0; k < digits; ++k) {
            const __int128 value = values[i * digits + k];
            Owned digit = shifted_integer(value < 0 ? -value : value, k * DIGIT_BITS + std::max(twos, 0));
            if (value < 0) digit = own(PyNumber_Negative(digit.get()));
            number = k ? own(PyNumber_Add(number.get(), digit.get())) : std::move(digit);
        }
        if (twos < 0) number = own(PyNumber_Rshift(number.get(), own(PyLong_FromLong(-twos)).get()));
        return number.release();
    }

    PyObject* as_dict(Watch& watch) const {
        watch.foresee(size() * (term_bytes(rows) + 12 * (digits - 1)));
        Owned terms = own(PyDict_New());
        for (std::size_t i = 0; i < size(); ++i) {
            watch.tick(32);
            const Owned shape(key(i)), number(coefficient(i));
            if (PyDict_SetItem(terms.get(), shape.get(), number.get()) < 0) throw PythonError();
        }
        return terms.release();
    }
};

// Finds the value of a state in a sum.
class FlatTermsIndex {
public:
    FlatTermsIndex(const FlatTerms& sum, Watch& watch) : sum_(sum) {
        while (std::size_t(1) << bits_ < 2 * sum.size()) ++bits_;
        watch.charge(4.0 * (std::size_t(1) << bits_));
        slots_.assign(std::size_t(1) << bits_, 0);
        for (std::size_t i = 0; i < sum.size(); ++i) {
            watch.tick(8);
            std::size_t at = slot(sum.shape(i));
            while (slots_[at]) at = (at + 1) & (slots_.size() - 1);
            slots_[at] = i + 1;
        }
    }

    // A state has at least as many rows as the sum, and the same degree.
    __int128 value(const std::vector<int>& state, int digit) const {
        for (std::size_t at = slot(state.data()); slots_[at]; at = (at + 1) & (slots_.size() - 1))
            if (std::equal(state.begin(), state.begin() + sum_.rows, sum_.shape(slots_[at] - 1)))
                return sum_.values[std::size_t(slots_[at] - 1) * sum_.digits + digit];
        return 0;
    }

private:
    std::size_t slot(const int* shape) const {
        uint64_t hash = 0;
        for (int r = 0; r < sum_.rows; ++r) hash = hash * 131 + shape[r];
        return (hash ^ hash >> 29) * 0x9E3779B97F4A7C15 >> (64 - bits_);
    }

    const FlatTerms& sum_;
    int bits_ = 1;
    std::vector<uint32_t> slots_;
};

}  // namespace primed
