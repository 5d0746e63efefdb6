// The dense product, from a sum of shapes to a Python dict, at the narrowest integer width that holds it.
#pragma once
#include "dense_product.hpp"
#include "support/interner.hpp"
#include "support/python_objects.hpp"

namespace primed {

// The sum that a product acts on. A state that it lacks has the coefficient 0.
class Start {
public:
    // `rows` has the value of each row of the region; the coefficient is below 2^127 in absolute value.
    void add(const std::vector<int>& rows, uint64_t high, uint64_t low, Watch& watch) {
        key_.assign(reinterpret_cast<const char*>(rows.data()), rows.size() * sizeof(int));
        states_.number(key_, states_.prepare(key_), watch);
        const __int128 value = static_cast<__int128>(static_cast<unsigned __int128>(high) << 64 | low);
        values_.push_back(value);
        sizes_ |= value < 0 ? -value : value;
    }

    bool fits(int bits) const { return sizes_ >> (bits - 2) == 0; }

    __int128 coefficient(const int* head, int head_rows, const int* tail, int rows) {
        head_rows = std::min(head_rows, rows);
        key_.assign(reinterpret_cast<const char*>(head), head_rows * sizeof(int));
        key_.append(reinterpret_cast<const char*>(tail), (rows - head_rows) * sizeof(int));
        const int number = states_.find(key_);
        return number < 0 ? 0 : values_[number];
    }

private:
    Interner states_;
    std::vector<__int128> values_;
    __int128 sizes_ = 0;
    std::string key_;
};

template <class U>
PyObject* dense_terms_as(const Layout& layout, int rows, const std::vector<Step>& steps, const Tuning& tuning,
                         Start& start, Watch& watch) {
    const Region& region = layout.region;
    const int head_rows = layout.heads.rows;
    if (!start.fits(8 * sizeof(U))) Py_RETURN_NONE;
    Dense<U> dense(layout, tuning, watch);
    auto coefficient = [&](const int* head, const int* tail) {
        watch.tick(8);
        return U(start.coefficient(head, head_rows, tail, rows));
    };
    if (!dense.run(steps, coefficient)) Py_RETURN_NONE;
    watch.foresee(dense.terms() * term_bytes(rows));

    const CollectorPause pause;
    Owned terms = own(PyDict_New());
    std::vector<int> parts(rows);
    dense.each_term([&](const int* head, const int* tail, U value) {
        watch.tick(32);
        for (int i = 0; i < rows; ++i) {
            int row = region.mirrored ? rows - 1 - i : i;
            parts[i] = std::abs(row < head_rows ? head[row] : tail[row - head_rows]);
        }
        Owned key = shape_tuple(parts.data(), rows);
        const bool negative = value >> (8 * sizeof(U) - 1);
        const int shift = region.shift + region.slope * static_cast<int>(PyTuple_GET_SIZE(key.get()));
        Owned number = shifted_integer(negative ? U(0) - value : value, std::max(shift, 0));
        if (shift < 0) number = own(PyNumber_Rshift(number.get(), own(PyLong_FromLong(-shift)).get()));
        if (negative) number = own(PyNumber_Negative(number.get()));
        if (PyDict_SetItem(terms.get(), key.get(), number.get()) < 0) throw PythonError();
    });
    return terms.release();
}

// Try widths from `bits` up to 128. Return None if even that overflows.
inline PyObject* dense_terms(const Region& region, const std::vector<Step>& steps, const Tuning& tuning, int bits,
                             Start& start, Watch& watch) {
    const Layout layout(region, tuning.block_size, watch);
    for (;; bits *= 2) {
        auto attempt = bits == 32   ? dense_terms_as<uint32_t>
                       : bits == 64 ? dense_terms_as<uint64_t>
                                    : dense_terms_as<unsigned __int128>;
        Owned terms(attempt(layout, region.rows(), steps, tuning, start, watch));
        if (terms.get() != Py_None || bits == 128) return terms.release();
    }
}

}  // namespace primed
