# Carry a task out by dense_product.hpp.


cdef extern from "products/schur/dense_terms.hpp" namespace "primed":
    bint dense_terms(const Region& region, const vector[Step]& steps, int threads, int bits,
                     const FlatTerms& start, FlatTerms& result, Watch& watch) except +


cdef enum:
    # Up to this degree of the acting factor, 32 bits are tried first.
    NARROW_DEGREE = 36


cdef PackedSum _act_densely(_Task task, PackedSum start, int base):
    """Run on states that lie ``base`` boxes into the region. Return None on overflow."""
    cdef Watch watch
    cdef PackedSum result = PackedSum()
    cdef int bits = 32 if task.region.degree <= NARROW_DEGREE else 64
    if is_countable(task.region):
        watch.foresee(4 * task.states)
    cdef vector[Step] steps = schedule(task.parts, base, watch)
    if dense_terms(task.region, steps, resources.thread_count, bits, start.terms, result.terms, watch):
        return result
    return None


cdef _run_densely(_Task task):
    cdef PackedSum start = PackedSum()
    start.terms.rows = task.region.rows()
    start.push(task.region.start, 1)
    terms = _act_densely(task, start, 0)
    return sparse_terms(task.region, task.parts, 1e300) if terms is None else terms
