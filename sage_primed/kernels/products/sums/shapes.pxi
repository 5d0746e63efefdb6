# Strict partitions between Python and C++.


cdef extern from "products/sums/shapes.hpp" namespace "primed":
    int part_of(const vector[int]& shape, size_t row)
    bint contains(const vector[int]& outer, const vector[int]& inner)
    void compact(vector[int]& outer, vector[int]& inner) except +


cdef vector[int] _vector(tuple shape) except *:
    cdef vector[int] parts = vector[int](len(shape))
    cdef Py_ssize_t i
    for i in range(len(shape)):
        parts[i] = shape[i]
    return parts


cdef long long _size(tuple shape) except -1:
    cdef long long part, size = 0
    for part in shape:
        size += part
    return size


cdef long long _total(const vector[int]& shape) noexcept:
    cdef long long size = 0
    cdef size_t r
    for r in range(shape.size()):
        size += shape[r]
    return size


cdef tuple _complement(tuple shape, int n):
    """The parts up to n that a shape lacks."""
    return tuple(sorted(set(range(1, n + 1)).difference(shape), reverse=True))


cpdef bint shape_contains(tuple outer, tuple inner) except -1:
    return contains(_vector(outer), _vector(inner))


def compacted(tuple outer, tuple inner):
    """Return the smallest pair of shapes with the same skew boxes, up to sliding the pieces together."""
    if not shape_contains(outer, inner):
        raise ValueError(f"a kernel was given {inner}, which is not inside {outer}")
    cdef vector[int] longer = _vector(outer), shorter = _vector(inner)
    compact(longer, shorter)
    return tuple(longer), tuple(shorter)


def converted_parts(shapes, convert):
    """Return a list of the parts of each shape, under a function that is called once for each different part."""
    cdef Watch watch
    cdef dict images = {}
    cdef list lists = [], parts
    cdef tuple shape
    for shape in shapes:
        watch.tick(16)
        parts = list(shape)
        for i in range(len(parts)):
            image = images.get(parts[i])
            if image is None:
                image = images[parts[i]] = convert(parts[i])
            parts[i] = image
        lists.append(parts)
    return lists


def plain_shape(data, integer_type, long long most):
    """
    Return the usual input, a list or tuple of falling integers with at most ``most`` boxes, as a tuple.

    For anything else return None. It is left to the reader in Python, which also words the errors.
    """
    if type(data) is not tuple and type(data) is not list:
        return None
    cdef long long number, previous = most + 1
    cdef int overflow
    cdef bint is_ready = type(data) is tuple
    for part in data:
        if type(part) is not int:
            if type(part) is not integer_type:
                return None
            part, is_ready = part.__index__(), False
        number = PyLong_AsLongLongAndOverflow(part, &overflow)
        most -= number if 0 < number < previous else most + 1
        if most < 0:
            return None
        previous = number
    return data if is_ready else tuple([part if type(part) is int else part.__index__() for part in data])
