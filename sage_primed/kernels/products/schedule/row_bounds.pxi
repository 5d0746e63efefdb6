# What row_bounds.hpp offers, and the ceiling that it starts from.


cdef extern from "products/schedule/row_bounds.hpp" namespace "primed":
    void bound_product(vector[int]& ceiling, const vector[int]& la, const vector[int]& mu) except +
    Region growth_region(const vector[int]& la, const vector[int]& mu, const vector[int]& ceiling) except +


cdef bint _are_within(tuple la, tuple mu, max_part, max_length) except -1:
    """Whether both factors keep the bounds. Each term contains both."""
    return ((max_part is None or max(la[:1] + mu[:1], default=0) <= max_part)
            and (max_length is None or max(len(la), len(mu)) <= max_length))


cdef long _most_rows(tuple la, tuple mu, max_length) except -1:
    return len(la) + len(mu) if max_length is None else min(len(la) + len(mu), max_length)


cdef vector[int] _ceiling(tuple la, tuple mu, max_part, max_length=None):
    """The most that each row of a product can hold."""
    cdef vector[int] ceiling
    cdef long size = _size(la) + _size(mu), top = size if max_part is None else min(size, max_part), i
    ceiling.reserve(len(la) + len(mu))
    for i in range(min(_most_rows(la, mu, max_length), top)):
        if (i + 1) * (i + 2) > 2 * size:
            break
        ceiling.push_back(top - i)
    return ceiling
