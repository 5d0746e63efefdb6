# The check that keeps a kernel within the arrays that it sizes by a shape.


cdef inline int require_shape(tuple shape) except -1:
    cdef long long part, previous = 1 << 28, size = 0
    for part in shape:
        size += part if 0 < part < previous else 1 << 28
        if size >= 1 << 28:
            raise ValueError(f"a kernel was given {shape}, which is no strict partition of a size that it can hold")
        previous = part
    return 0
