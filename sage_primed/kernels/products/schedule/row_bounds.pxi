# What row_bounds.hpp offers, and the ceiling that it starts from.


cdef extern from "products/schedule/row_bounds.hpp" namespace "primed":
    void bound_product(vector[int]& ceiling, const vector[int]& la, const vector[int]& mu) except +
    Region growth_region(const vector[int]& la, const vector[int]& mu, const vector[int]& ceiling) except +


cdef vector[int] _ceiling(tuple la, tuple mu, max_part):
    """The most that each row of a product can hold."""
    cdef vector[int] ceiling
    cdef long size = _size(la) + _size(mu), top = size if max_part is None else min(size, max_part), i
    ceiling.reserve(len(la) + len(mu))
    for i in range(min(len(la) + len(mu), top)):
        if (i + 1) * (i + 2) > 2 * size:
            break
        ceiling.push_back(top - i)
    return ceiling
