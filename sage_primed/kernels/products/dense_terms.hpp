// The dense product at one integer width, as a Python dict.
#pragma once
#include "products/dense_product.hpp"

namespace primed {

struct Release {
    void operator()(PyObject* object) const { Py_DECREF(object); }
};
using Owned = std::unique_ptr<PyObject, Release>;

inline Owned own(PyObject* object) {
    if (!object) throw PythonError();
    return Owned(object);
}

// The Python integer value * 2^shift.
inline Owned shifted_integer(unsigned __int128 value, int shift) {
    if (shift < 64 && value >> (64 - shift) == 0) return own(PyLong_FromUnsignedLongLong(value << shift));
    Owned high = own(PyLong_FromUnsignedLongLong(value >> 64));
    Owned low = own(PyLong_FromUnsignedLongLong(static_cast<uint64_t>(value)));
    high = own(PyNumber_Lshift(high.get(), own(PyLong_FromLong(64)).get()));
    Owned whole = own(PyNumber_Or(high.get(), low.get()));
    return own(PyNumber_Lshift(whole.get(), own(PyLong_FromLong(shift)).get()));
}

template <class U>
PyObject* dense_terms_as(const Layout& layout, int rows, const std::vector<Step>& steps, const Tuning& tuning,
                         unsigned __int128 multiple, Watch& watch) {
    if (multiple >> (8 * sizeof(U) - 2)) Py_RETURN_NONE;
    Dense<U> dense(layout, tuning, watch);
    if (!dense.run(steps, multiple)) Py_RETURN_NONE;
    watch.foresee(dense.terms() * term_bytes(rows));

    const Region& region = layout.region;
    const int head_rows = layout.heads.rows;
    // So many new tuples would set off a full collection, which in Sage takes longer than most products.
    struct Pause {
        const int enabled = PyGC_Disable();
        ~Pause() {
            if (enabled) PyGC_Enable();
        }
    } pause;
    Owned terms = own(PyDict_New());
    std::vector<int> parts(rows);
    dense.each_term([&](const int* head, const int* tail, U value) {
        watch.tick(32);
        int length = 0;
        for (int i = 0; i < rows; ++i) {
            int row = region.mirrored ? rows - 1 - i : i;
            parts[i] = std::abs(row < head_rows ? head[row] : tail[row - head_rows]);
            length += parts[i] != 0;
        }
        Owned key = own(PyTuple_New(length));
        for (int i = 0; i < length; ++i) PyTuple_SET_ITEM(key.get(), i, own(PyLong_FromLong(parts[i])).release());
        PyObject_GC_UnTrack(key.get());  // integers form no cycles, so spare the collector
        Owned coefficient = shifted_integer(value, region.shift + region.slope * length);
        if (PyDict_SetItem(terms.get(), key.get(), coefficient.get()) < 0) throw PythonError();
    });
    return terms.release();
}

// Try widths from `bits` up to 128. Return None if even that overflows.
inline PyObject* dense_terms(const Region& region, const std::vector<Step>& steps, const Tuning& tuning, int bits,
                             uint64_t multiple_high, uint64_t multiple_low, Watch& watch) {
    const unsigned __int128 multiple = static_cast<unsigned __int128>(multiple_high) << 64 | multiple_low;
    const Layout layout(region, tuning.block_size, watch);
    for (;; bits *= 2) {
        auto attempt = bits == 32   ? dense_terms_as<uint32_t>
                       : bits == 64 ? dense_terms_as<uint64_t>
                                    : dense_terms_as<unsigned __int128>;
        Owned terms(attempt(layout, region.rows(), steps, tuning, multiple, watch));
        if (terms.get() != Py_None || bits == 128) return terms.release();
    }
}

}  // namespace primed
