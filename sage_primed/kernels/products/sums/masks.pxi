# Strict partitions as Python integers, with bit c set if c is a part.


cdef object _mask(tuple shape):
    require_shape(shape)
    return sum([<object>1 << part for part in shape])


cdef tuple _parts(mask):
    parts = []
    while mask:
        parts.append(mask.bit_length() - 1)
        mask ^= <object>1 << parts[len(parts) - 1]
    return tuple(parts)


cdef int _degree(dict terms) except -1:
    """The size of all the keys of a sum."""
    degrees = {sum(key) for key in terms}
    if len(degrees) != 1:
        raise ValueError("a kernel was given a sum that is empty or not homogeneous")
    return degrees.pop()
