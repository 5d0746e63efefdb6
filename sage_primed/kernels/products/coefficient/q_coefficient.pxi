# One coefficient of P_la P_mu. This is the one place that chooses among the methods, by their estimated times.
#
# A region (``q_product.pxi``) suits small or thin shapes. The sums of Pfaffians (``pfaffian_sum.hpp``) cost what one
# factor costs, whatever the other is: over signs if its rows are many and short, and over shapes if they are few.
# With up to five rows in all, ``long_rows.pxi`` lets both factors be long.


cdef enum Method:
    REGION, SIGNS, SHAPES, LONG_ROWS


cdef enum:
    # The nanoseconds that it takes to set up a region.
    LEAST_TIME = 20000
    # So many states take about as long as the shortest sum of Pfaffians.
    FEW_STATES = 500
    # The shapes inside a factor are not counted if the rectangle around it has more boxes.
    LARGEST_RECTANGLE = 100000
    # The formula for long rows has a term for each two orders of the rows.
    MOST_LONG_ROWS = 5


def coefficient_in_region(tuple la, tuple mu, tuple nu):
    """Return a coefficient from the shapes between a factor and ``nu``."""
    _require_triple(la, mu, nu, 10**7)
    return _multiply(la, mu, _vector(nu), False).get(nu, 0)


# The times are in nanoseconds.


cdef double _time_over_signs(const vector[int]& la, const vector[int]& mu, const vector[int]& nu, double bits) except -1:
    cdef double m = mu[0], lacking = m - mu.size()
    if m > MOST_SIGNS:
        return 1e300
    return _time_of_points(ldexp(1, mu[0] - 1) / m, _operations(la, nu, mu[0]) + 2 * m * m + lacking**3 / 2, bits)


cdef double _time_over_shapes(const vector[int]& la, const vector[int]& mu, const vector[int]& nu, double bits) except -1:
    if mu[0] * mu.size() > LARGEST_RECTANGLE:
        return 1e300
    cdef Subshapes* shapes = new Subshapes(mu)
    cdef double count = shapes.count()
    del shapes
    cdef double bytes_per_shape = 8 + bits / 3
    if count * bytes_per_shape > resources.memory_limit:
        return 1e300
    return count * mu.size() * (4 + bits / 30) + _time_of_points(count, _operations(la, nu, mu[0]) + 2.0 * mu[0] * mu.size(), bits)


cdef double _time_of_long_rows(tuple la, tuple mu, tuple nu) except -1:
    cdef double entries = 1, size = 0
    cdef int r, rows = len(nu)
    if min(len(la), len(mu)) < 3 or rows > MOST_LONG_ROWS:
        return 1e300
    for r in range(rows - 1):
        size += (la[r] if r < len(la) else 0) + (mu[r] if r < len(mu) else 0) - nu[r]
        entries *= max(size + 1, 0)
    return 10 * entries + 1000.0 * factorial(rows) ** 2


cdef _large_coefficient(tuple la, tuple mu, tuple nu):
    cdef vector[int] a = _vector(la), b = _vector(mu), c = _vector(nu)
    cdef _Task task = _growth(la, mu, c, False), other = task if la == mu else _growth(mu, la, c, False)
    cdef double additions = task.cost() if task.cost() < LEAST_TIME else min(task.cost(), other.cost())
    cdef double time = LEAST_TIME + 0.7 * additions, bits = coefficient_bits(a, b, c)
    cdef Method method = REGION
    cdef bint swaps = False
    for candidate, swapped, estimate in [
        (SIGNS, False, _time_over_signs(a, b, c, bits)), (SIGNS, True, _time_over_signs(b, a, c, bits)),
        (SHAPES, False, _time_over_shapes(a, b, c, bits)), (SHAPES, True, _time_over_shapes(b, a, c, bits)),
        (LONG_ROWS, False, _time_of_long_rows(la, mu, nu)),
    ]:
        if estimate < time:
            method, swaps, time = candidate, swapped, estimate
    cdef _Task thin = other if sum(la[1:]) < sum(mu[1:]) else task
    if method == REGION:
        return _run(task if additions == task.cost() else other, thin).get(nu, 0)
    terms = _try_sparsely(thin, min(additions, 2 * time))
    if terms is not None:
        return terms.get(nu, 0)
    if method == LONG_ROWS:
        try:
            return coefficient_of_long_rows(la, mu, nu)
        except MemoryError:  # a region holds one degree at a time, and may still fit
            return coefficient_in_region(la, mu, nu)
    if swaps:
        la, mu = mu, la
    return (coefficient_over_signs if method == SIGNS else coefficient_over_shapes)(la, mu, nu, bits)


cdef _p_coefficient(vector[int]& la, vector[int]& mu, vector[int]& nu):
    cdef Watch watch
    cdef FlatTerms terms
    cdef size_t forced = 0
    cdef int turn
    # The highest power of the first variable in P_la is x^la_1 times P of the other rows.
    while forced < min(la.size(), mu.size(), nu.size()) and la[forced] + mu[forced] == nu[forced]:
        forced += 1
    la.erase(la.begin(), la.begin() + forced)
    mu.erase(mu.begin(), mu.begin() + forced)
    nu.erase(nu.begin(), nu.begin() + forced)
    for turn in range(2):  # it is a coefficient of the skew function by either factor
        if not (contains(nu, la) and contains(nu, mu)):
            return 0
        if la.empty() or mu.empty():
            return 1
        compact(nu, mu)
        la.swap(mu)
    if not contains(nu, mu) or la.empty():
        return int(nu == mu)
    if _total(la) < _total(mu):
        la.swap(mu)
    if small_terms(growth_region(la, mu, nu), mu, FEW_STATES, terms, watch):
        return terms.coefficient(0) if terms.size() else 0
    cdef vector[int] ceiling = nu
    bound_product(ceiling, la, mu)
    if ceiling != nu or _exceeds(nu, la, mu):
        return 0
    if la.size() == 1 or mu.size() == 1 or nu[0] == la[0] + mu[0]:
        return _multiply(tuple(la), tuple(mu), nu, False).get(tuple(nu), 0)
    return _large_coefficient(tuple(la), tuple(mu), tuple(nu))


cdef bint _exceeds(const vector[int]& nu, const vector[int]& la, const vector[int]& mu) noexcept:
    """Whether the sum of the factors fails to dominate nu."""
    cdef long long spare = 0
    cdef size_t r
    for r in range(nu.size()):
        spare += part_of(la, r) + part_of(mu, r) - nu[r]
        if spare < 0:
            return True
    return False


def q_coefficient(tuple la, tuple mu, tuple nu, bint q_basis):
    """Return the coefficient of nu in Q_la Q_mu or in P_la P_mu."""
    require_shape(la)
    require_shape(mu)
    require_shape(nu)
    cdef int twos = len(la) + len(mu) - len(nu)
    if _size(la) + _size(mu) != _size(nu) or twos < 0:
        return 0
    cdef vector[int] a = _vector(la), b = _vector(mu), c = _vector(nu)
    count = _p_coefficient(a, b, c)
    return count << twos if q_basis else count
