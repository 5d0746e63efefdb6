// Python objects from C++: ownership, integers, and the tuples that key a result.
#pragma once
#include <cstdint>
#include <memory>

#include "watch.hpp"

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

// The tuple of the parts that are not 0.
inline Owned shape_tuple(const int* parts, int rows) {
    while (rows && !parts[rows - 1]) --rows;
    Owned key = own(PyTuple_New(rows));
    for (int i = 0; i < rows; ++i) PyTuple_SET_ITEM(key.get(), i, own(PyLong_FromLong(parts[i])).release());
    PyObject_GC_UnTrack(key.get());  // integers form no cycles, so spare the collector
    return key;
}

}  // namespace primed
