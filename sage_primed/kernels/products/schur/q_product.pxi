# Shifted Littlewood-Richardson products.
#
# This file picks the factor that acts on the other, and picks among the small method (``small_product.hpp``), the
# dense one (``dense_product.hpp``) and the sparse one (``sparse_product.pxi``).


cdef enum:
    # Up to this degree a factor acts without any weighing of the alternatives.
    UNWEIGHED_DEGREE = 16
    # A region may be mostly empty if the acting factor has a row this long, with a third of its boxes.
    LONG_ROW = 24
    SHORT_ROW = 6
    # The bytes of the limit that allow the sparse method one strip, when the dense one cannot run.
    BYTES_PER_STRIP = 128


cdef dict _pieri_rule(_Task task):
    """Return the product with at most one row. Every strip is a term, so the sparse method wastes nothing."""
    cdef double budget = resources.memory_limit / 160
    terms = sparse_terms(task.region, task.parts, budget)
    if terms is None:
        resources.require(float("inf"))
    return terms


cdef dict _try_sparsely(_Task thin, double additions):
    """Return the terms if a long row makes the sparse method much cheaper than so many additions, or else None."""
    if thin.parts[0] < max(LONG_ROW, thin.region.degree // 3):
        return None
    # A strip costs some hundred additions, so an attempt that fails wastes little.
    return sparse_terms(thin.region, thin.parts, min(additions / 1000, resources.memory_limit / BYTES_PER_STRIP))


cdef _run(_Task task, _Task thin):
    """Run ``task`` densely, unless ``thin``, which has the same result, is much cheaper sparsely."""
    terms = _try_sparsely(thin, task.cost()) if task.region.degree > UNWEIGHED_DEGREE else None
    return _run_densely(task) if terms is None else terms


cdef int _forced_rows(const Region& region) noexcept:
    """The number of first rows that must gain all that dominance allows, as the rows below have no room for more."""
    cdef long long below = 0
    cdef int r, above = 0
    for r in range(region.rows()):
        below += region.room[r]
    for r in range(region.rows()):
        below -= region.room[r]
        if region.degree - below < region.cap[r] or region.room[r] != region.cap[r] - above:
            return r
        above = region.cap[r]
    return region.rows()


cdef _multiply(tuple la, tuple mu, const vector[int]& ceiling, bint q_basis):
    """Return a dict or a packed sum."""
    if not la or not mu:
        return {la or mu: 1} if shape_contains(tuple(ceiling), la or mu) else {}
    if _size(la) < _size(mu):
        la, mu = mu, la
    if len(mu) > 1 and len(la) == 1:
        la, mu = mu, la
    cdef _Task task = _growth(la, mu, ceiling, q_basis), other
    # One long row is quicker to add sparsely.
    terms = _run_small(task) if len(mu) > 1 or mu[0] <= SHORT_ROW else None
    if terms is not None:
        return terms
    cdef int forced = min(_forced_rows(task.region), len(la), len(mu))
    cdef vector[int] lower
    if forced:  # the highest power of the first variable in P_la is x^la_1 times P of the other rows
        lower = ceiling
        lower.erase(lower.begin(), lower.begin() + forced)
        first = tuple([a + b for a, b in zip(la[:forced], mu)])
        rest = _multiply(la[forced:], mu[forced:], lower, q_basis)
        return {first + nu: c << forced if q_basis else c for nu, c in as_dict(rest).items()}
    if len(mu) <= 1:
        return _pieri_rule(task)
    if task.region.degree <= UNWEIGHED_DEGREE:
        return _run(task, task)
    other = task if la == mu else _growth(mu, la, ceiling, q_basis)
    return _run(other if other.cost() < task.cost() else task, other if sum(la[1:]) < sum(mu[1:]) else task)


def q_product(tuple la, tuple mu, bint q_basis, max_part=None, max_length=None):
    """Return Q_la Q_mu or P_la P_mu as a dict, without the shapes that pass a bound."""
    return as_dict(_product(la, mu, q_basis, max_part, max_length))


cdef _product(tuple la, tuple mu, bint q_basis, max_part, max_length=None):
    require_shape(la)
    require_shape(mu)
    if not _are_within(la, mu, max_part, max_length):
        return {}
    cdef vector[int] ceiling = _ceiling(la, mu, max_part, max_length)
    return _multiply(la, mu, ceiling, q_basis)


def product_by_one_method(tuple la, tuple mu, bint sparsely):
    """Return P_la P_mu, with mu acting on la by the sparse or the dense method."""
    require_shape(la)
    require_shape(mu)
    if not (la and mu):
        raise ValueError("a kernel was given an empty shape, which its method does not take")
    cdef _Task task = _growth(la, mu, _ceiling(la, mu, None, None), False)
    task.count()
    return _pieri_rule(task) if sparsely else as_dict(_run_densely(task))


def schur_terms(tuple la):
    """
    Return P_la in the Schur basis.

    In n variables s_kappa P_delta = P_(kappa + delta) for the staircase delta with n rows, and no
    kappa in P_la has more rows than la has columns.
    """
    require_shape(la)
    if not la:
        return {(): 1}
    cdef int n = la[0], i
    cdef Watch watch
    watch.foresee(64.0 * n * n)
    cdef vector[int] ceiling = [2 * n - i for i in range(n)]
    cdef _Task task = _growth(tuple(range(n, 0, -1)), la, ceiling, False)
    terms = _pieri_rule(task) if len(la) == 1 else as_dict(_run(task, task))
    result = {}
    for nu, value in terms.items():
        watch.tick(4 * n)
        result[tuple([nu[i] - (n - i) for i in range(n) if nu[i] > n - i])] = value
    return result
