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
