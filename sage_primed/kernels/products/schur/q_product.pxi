# Shifted Littlewood-Richardson products and skew functions.
#
# This file marks out the region that a computation needs, picks the factor that acts on the other,
# and picks among the small method (``small_product.hpp``), the dense one (``dense_product.hpp``) and the sparse
# one (``sparse_product.pxi``).


cdef extern from "products/schur/dense_terms.hpp" namespace "primed":
    bint dense_terms(const Region& region, const vector[Step]& steps, int threads, int bits,
                     const Packed& start, Packed& result, Watch& watch) except +


cdef extern from "products/schur/small_product.hpp" namespace "primed":
    const int SMALL_STATES
    bint small_terms(const Region& region, const vector[int]& parts, int most, Packed& result, Watch& watch) except +


cdef enum:
    # Up to this degree a factor acts without any weighing of the alternatives.
    SMALL_DEGREE = 16
    # A region may be mostly empty if the acting factor has a row this long, with a third of its boxes.
    LONG_ROW = 24
    SHORT_ROW = 6
    # Up to this degree of the acting factor, 32 bits are tried first.
    NARROW_DEGREE = 36
    # The bytes of the limit that allow the sparse method one strip, when the dense one cannot run.
    BYTES_PER_STRIP = 128


cdef class _Task:
    """One factor, ``parts``, acting on the start of a region."""
    cdef Region region
    cdef tuple parts
    cdef double states

    cdef int grow(self, tuple shape, tuple parts, vector[int] ceiling, bint q_basis) except -1:
        """Mark out a product whose rows stay within ``ceiling``."""
        cdef vector[int] la = _vector(shape), mu = _vector(parts)
        bound_product(ceiling, la, mu)
        self.parts = parts
        self.region = growth_region(la, mu, ceiling)
        if q_basis:
            self.region.shift, self.region.slope = len(shape) + len(parts), -1
        return 0

    cdef int shrink(self, tuple outer, tuple parts, bint q_basis) except -1:
        """Mark out a skew function."""
        cdef vector[int] nu = outer, mu = parts
        cdef int rows = nu.size(), i, j, least
        self.parts = parts
        self.region.degree = sum(parts)
        self.region.mirrored = True
        mu.resize(rows, 0)
        for i in reversed(range(rows)):
            least = 0
            for j in range(rows - i):
                least = max(least, nu[i + j] - mu[j])
            self.region.start.push_back(-nu[i])
            self.region.room.push_back(nu[i] - least)
            self.region.cap.push_back(self.region.degree)
        if not q_basis:
            self.region.shift, self.region.slope = len(parts) - rows, 1
        return 0

    cdef double cost(self) except -1:
        """Estimate the work of the dense method, in additions."""
        cdef Watch watch
        if not self.states:
            self.states = count_states(self.region, watch)
        return self.states * self.region.rows() * (4 + step_count(len(self.parts)) / 8)

    cdef PackedSum small(self):
        """Return None unless the region is small."""
        cdef Watch watch
        cdef PackedSum result = PackedSum.__new__(PackedSum)
        return result if small_terms(self.region, _vector(self.parts), SMALL_STATES, result.terms, watch) else None

    cdef dict sparse(self, double budget):
        return sparse_terms(self.region, self.parts, budget)

    cdef PackedSum act(self, PackedSum start, int base):
        """Run densely on states that lie ``base`` boxes into the region. Return None on overflow."""
        cdef Watch watch
        cdef PackedSum result = PackedSum()
        cdef int bits = 32 if self.region.degree <= NARROW_DEGREE else 64
        if is_countable(self.region):
            watch.foresee(4 * self.states)
        cdef vector[Step] steps = schedule(self.parts, base, watch)
        if dense_terms(self.region, steps, resources.thread_count, bits, start.terms, result.terms, watch):
            return result
        return None

    cdef dense(self):
        cdef PackedSum start = PackedSum()
        start.terms.rows = self.region.rows()
        start.push(self.region.start, 1)
        terms = self.act(start, 0)
        return self.sparse(1e300) if terms is None else terms


cdef _Task _growth(tuple shape, tuple parts, const vector[int]& ceiling, bint q_basis):
    cdef _Task task = _Task.__new__(_Task)
    task.grow(shape, parts, ceiling, q_basis)
    return task


cdef _Task _shrinkage(tuple outer, tuple parts, bint q_basis):
    cdef _Task task = _Task.__new__(_Task)
    task.shrink(outer, parts, q_basis)
    return task


cdef dict _pieri_rule(_Task task):
    """With one part or none, every strip is a term: the sparse method wastes nothing."""
    cdef double budget = resources.memory_limit / 160
    terms = task.sparse(budget)
    if terms is None:
        resources.require(float("inf"))
    return terms


cdef dict _try_sparsely(_Task thin, double additions):
    """Return the terms if a long row makes the sparse method much cheaper than so many additions, or else None."""
    if thin.parts[0] < max(LONG_ROW, thin.region.degree // 3):
        return None
    # A strip costs some hundred additions, so an attempt that fails wastes little.
    return thin.sparse(min(additions / 1000, resources.memory_limit / BYTES_PER_STRIP))


cdef _run(_Task task, _Task thin):
    """Run ``task`` densely, unless ``thin``, which has the same result, is much cheaper sparsely."""
    terms = _try_sparsely(thin, task.cost()) if task.region.degree > SMALL_DEGREE else None
    return task.dense() if terms is None else terms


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
        return {la or mu: 1} if _contains(tuple(ceiling), la or mu) else {}
    if _size(la) < _size(mu):
        la, mu = mu, la
    if len(mu) > 1 and len(la) == 1:
        la, mu = mu, la
    cdef _Task task = _growth(la, mu, ceiling, q_basis), other
    # One long row is quicker to add sparsely.
    terms = task.small() if len(mu) > 1 or mu[0] <= SHORT_ROW else None
    if terms is not None:
        return terms
    cdef int forced = min(_forced_rows(task.region), len(la), len(mu))
    cdef vector[int] lower
    if forced:  # the highest power of the first variable in P_la is x^la_1 times P of the other rows
        lower = ceiling
        lower.erase(lower.begin(), lower.begin() + forced)
        first = tuple([a + b for a, b in zip(la[:forced], mu)])
        rest = _multiply(la[forced:], mu[forced:], lower, q_basis)
        return {first + nu: c << forced * q_basis for nu, c in as_dict(rest).items()}
    if len(mu) <= 1:
        return _pieri_rule(task)
    if task.region.degree <= SMALL_DEGREE:
        return _run(task, task)
    other = task if la == mu else _growth(mu, la, ceiling, q_basis)
    return _run(other if other.cost() < task.cost() else task, other if sum(la[1:]) < sum(mu[1:]) else task)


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


cdef bint _contains(tuple outer, tuple inner) except -1:
    return len(inner) <= len(outer) and all([b <= a for a, b in zip(outer, inner)])


def q_product(tuple la, tuple mu, bint q_basis, max_part=None):
    """Return Q_la Q_mu or P_la P_mu as a dict, without the shapes that have a part over ``max_part``."""
    return as_dict(_product(la, mu, q_basis, max_part))


cdef _product(tuple la, tuple mu, bint q_basis, max_part):
    require_shape(la)
    require_shape(mu)
    if max_part is not None and max(la[:1] + mu[:1], default=0) > max_part:
        return {}
    cdef vector[int] ceiling = _ceiling(la, mu, max_part)
    return _multiply(la, mu, ceiling, q_basis)


def q_skew(tuple outer, tuple inner, bint q_basis):
    """Return Q_(outer/inner) or P_(outer/inner) as a dict."""
    require_shape(outer)
    require_shape(inner)
    if not _contains(outer, inner):
        return {}
    cdef vector[int] longer = _vector(outer), shorter = _vector(inner)
    compact(longer, shorter)
    outer, inner = tuple(longer), tuple(shorter)
    if not inner:
        return {outer: 1}
    cdef _Task task = _shrinkage(outer, inner, q_basis)
    return _pieri_rule(task) if len(inner) == 1 else as_dict(_run(task, task))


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
