# Carry a task out by small_product.hpp.


cdef extern from "products/schur/small_product.hpp" namespace "primed":
    const int SMALL_STATES
    bint small_terms(const Region& region, const vector[int]& parts, int most, FlatTerms& result, Watch& watch) except +


cdef PackedSum _run_small(_Task task):
    """Return None unless the region is small."""
    cdef Watch watch
    cdef PackedSum result = PackedSum.__new__(PackedSum)
    return result if small_terms(task.region, _vector(task.parts), SMALL_STATES, result.terms, watch) else None
