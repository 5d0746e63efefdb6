# One coefficient of GP_la GP_mu or GQ_la GQ_mu at beta = 1. This is the one place that chooses among the methods.
#
# A region (``k_product.pxi``) suits small or thin shapes. The sums of Pfaffians (``k_points.hpp``) cost what one factor
# costs: over signs if its rows are many and short, and over shapes if they are few.


cdef extern from "products/k_theory/k_pfaffian_sum.hpp" namespace "primed":
    cdef struct KTriple:
        vector[int] la, mu, nu
        int g

    double k_coefficient_bits(const vector[int]& la, const vector[int]& mu, const vector[int]& nu, bint q_basis)
    Residues k_sum_over_signs(const KTriple& triple, const vector[int]& lacking, double bits, int threads,
                              Watch& watch) except +
    Residues k_sum_over_shapes(const KTriple& triple, double bits, int threads, Watch& watch) except +


cdef enum:
    # Neither the first row of nu nor its boxes beyond the factors may be more. That keeps the sites below the primes.
    LONGEST_K_SUM = 2000


cdef _k_sum(tuple la, tuple mu, tuple nu, bint q_basis, bint over_signs):
    cdef Watch watch
    cdef KTriple triple
    for shape in (la, mu, nu):
        require_shape(shape)
    if not (la and mu and shape_contains(nu, la) and shape_contains(nu, mu) and nu[0] <= LONGEST_K_SUM
            and 0 <= _size(nu) - _size(la) - _size(mu) <= LONGEST_K_SUM and (mu[0] < MOST_SIGNS or not over_signs)):
        raise ValueError(f"a kernel was given {la}, {mu} and {nu}, which its method does not take")
    triple.la, triple.mu, triple.nu, triple.g = _vector(la), _vector(mu), _vector(nu), q_basis
    cdef double bits = k_coefficient_bits(triple.la, triple.mu, triple.nu, q_basis)
    if over_signs:
        residues = k_sum_over_signs(triple, _complement(mu, mu[0]), bits + 1, resources.thread_count, watch)
    else:
        residues = k_sum_over_shapes(triple, bits + 1, resources.thread_count, watch)
    return _from_residues(residues, bits)


def k_coefficient_over_signs(tuple la, tuple mu, tuple nu, bint q_basis):
    """Return a coefficient by this method alone. The first part of ``mu`` tells the points."""
    return _k_sum(la, mu, nu, q_basis, True)


def k_coefficient_over_shapes(tuple la, tuple mu, tuple nu, bint q_basis):
    """Return a coefficient by this method alone. The points are the shapes inside ``mu``."""
    return _k_sum(la, mu, nu, q_basis, False)


def k_coefficient_in_region(tuple la, tuple mu, tuple nu, bint q_basis):
    """Return a coefficient by this method alone, from the shapes between a factor and ``nu``."""
    for shape in (la, mu, nu):
        require_shape(shape)
    if len(nu) > len(la) + len(mu) or not (shape_contains(nu, la) and shape_contains(nu, mu)):
        return 0
    if not la or not mu:
        return int(nu == (la or mu))
    return _k_multiply(la, mu, q_basis, nu, None).get(nu, 0)


# The times are in nanoseconds. benchmarks/choices.py checks them.


cdef double _k_series_time(const vector[int]& outer, double inner_rows) noexcept:
    """Estimate the time for the rows and the Pfaffian of one skew function, at one point."""
    cdef double rows = outer.size(), length = part_of(outer, 0) + part_of(outer, 1) + 1
    return 0.6 * length * part_of(outer, 0) + 0.4 * rows * (rows * (rows + inner_rows) + _total(outer))


cdef double _k_time_of_points(double points, double passes, double each, double bits) except -1:
    cdef double primes = 1 + <int>((bits + 1) / 26.9), time = (points + 16) * passes * primes * each / vector_width()
    return 10000 + primes * (4000 + 500 * passes) + min(time, 100000 + time / resources.thread_count)


cdef double _k_time_over_signs(const KTriple& triple, int excess, double bits) except -1:
    cdef int m = triple.mu[0]
    if m >= MOST_SIGNS:
        return 1e300
    cdef vector[int] lacking = _complement(tuple(triple.mu), m)
    cdef double lengths = triple.nu[0] + part_of(triple.nu, 1) + part_of(lacking, 0) + part_of(lacking, 1)
    cdef double each = 220 + m * lengths + _k_series_time(triple.nu, triple.la.size()) + _k_series_time(lacking, 0)
    return _k_time_of_points(ldexp(1, m), excess // (m + triple.g) + 1, each, bits)


cdef double _k_time_over_shapes(const KTriple& triple, int excess, double bits) except -1:
    cdef Subshapes* shapes = new Subshapes(triple.mu)
    cdef double count = shapes.count(), rows = triple.mu.size(), length = triple.nu[0] + part_of(triple.nu, 1)
    del shapes
    cdef double each = 290 + 1.6 * rows * length + 1.2 * rows**3 + _k_series_time(triple.nu, triple.la.size())
    return _k_time_of_points(count + 10 * triple.mu[0], excess + 1, each, bits)


cdef _large_k_coefficient(tuple la, tuple mu, tuple nu, bint q_basis, _Task task):
    cdef double time = 23000 + (10 + 0.4 * len(nu)) * _k_cost(task)
    cdef int excess = _size(nu) - _size(la) - _size(mu)
    cdef KTriple triple
    best = None
    if time > 3 * LEAST_TIME and max(nu[0], excess) <= LONGEST_K_SUM:
        time += 10 * task.count() * step_count(len(task.parts)) * len(nu)
        triple.nu, triple.g = _vector(nu), q_basis
        bits = k_coefficient_bits(_vector(la), _vector(mu), triple.nu, q_basis)
        for first, second in {(la, mu): 0, (mu, la): 0}:
            triple.la, triple.mu = _vector(first), _vector(second)
            for over_signs, estimate in [
                (True, _k_time_over_signs(triple, excess, bits)), (False, _k_time_over_shapes(triple, excess, bits))
            ]:
                if estimate < time:
                    best, time = (first, second, over_signs), estimate
    if best is None:
        return _k_act(task, la, mu, q_basis).get(nu, 0)
    return _k_sum(best[0], best[1], nu, q_basis, best[2])


def k_coefficient(tuple la, tuple mu, tuple nu, bint q_basis, bint proof=False):
    """Return the coefficient of nu in GQ_la GQ_mu or in GP_la GP_mu. With ``proof``, no sum of Pfaffians is used."""
    if _size(nu) <= _size(la) + _size(mu):
        return q_coefficient(la, mu, nu, q_basis)
    for shape in (la, mu, nu):
        require_shape(shape)
    cdef vector[int] a = _vector(la), b = _vector(mu), c = _vector(nu)
    cdef int turn
    for turn in range(2):  # the Pieri rule sees only the skew shape, by either factor
        if a.empty() or b.empty() or not contains(c, a):
            return 0
        compact(c, a)
        a.swap(b)
    if a.empty() or b.empty() or c.size() > a.size() + b.size() or not contains(c, a):
        return 0
    la, mu, nu = tuple(a), tuple(b), tuple(c)
    _bound_k_product(c, la, mu, q_basis)
    cdef _Task task = _cheaper_k_task(la, mu, c) if tuple(c) == nu else None
    if task is None:
        return 0
    if proof:
        return _k_act(task, la, mu, q_basis).get(nu, 0)
    return _large_k_coefficient(la, mu, nu, q_basis, task)
