# The product of two homogeneous sums of P- or Q-functions, by the cheapest of three ways.
#
# Pair by pair suits short sums. The dense product is linear in its start, so one run lets a shape act
# on a whole sum. And two long sums of moderate degree multiply fastest as polynomials in the power sums.


cdef double _strict_count(int size) noexcept:
    """Roughly the number of strict partitions."""
    return max(1.0, exp(3.14159 * sqrt(size / 3.0)) / (5.3 * pow(size + 1.0, 0.75))) if size < 10000 else 1e100


@cython.final
cdef class _Sum:
    """A homogeneous sum, with the least shape inside all its terms and the most that their rows hold."""
    cdef dict terms
    cdef vector[int] least, most
    cdef int degree

    def __init__(self, dict terms):
        cdef tuple shape
        cdef int i, part, size, previous
        cdef Watch watch
        self.terms, self.least = terms, next(iter(terms))
        self.degree = sum(next(iter(terms)))
        for shape in terms:
            watch.tick(16)
            if len(shape) > self.most.size():
                self.most.resize(len(shape), 0)
            self.least.resize(min(self.least.size(), <size_t>len(shape)))
            size, previous = 0, 1 << 28
            for i in range(len(shape)):
                part = shape[i]
                if not 0 < part < previous or part > self.degree - size:
                    require_shape(shape)
                    _degree(terms)
                size, previous = size + part, part
                self.most[i] = max(self.most[i], part)
                if i < self.least.size():
                    self.least[i] = min(self.least[i], part)
            if size != self.degree:
                _degree(terms)

    cdef _Task task(self, tuple parts):
        """Mark out the shapes between ``least`` and the product with P_parts."""
        cdef int size = self.degree + sum(parts), i, base = self.degree - sum(self.least)
        cdef vector[int] ceiling
        for i in range(self.most.size() + len(parts)):
            if (i + 1) * (i + 2) <= 2 * size:
                ceiling.push_back((size - i * (i + 1) // 2) // (i + 1))
        cdef _Task task = _growth(tuple(self.most), parts, ceiling, False)
        cdef vector[int] least = self.least
        least.resize(task.region.rows(), 0)
        for i in range(task.region.rows()):
            task.region.room[i] += task.region.start[i]
            task.region.start[i] = least[i]
            task.region.room[i] -= task.region.start[i]
            task.region.cap[i] += base
        task.region.degree += base
        return task

    cdef dict times(self, _Task task, bint q_basis):
        """Return the product with the parts of a task, or None if 128 bits are too few."""
        cdef Start start
        cdef Tuning tuning
        cdef Watch watch
        cdef vector[int] rows
        cdef tuple shape
        cdef int i, fewest = self.least.size()
        least, most = -(<object>1 << 120), <object>1 << 120
        for shape, c in self.terms.items():
            if q_basis:
                c <<= len(shape) - fewest
            if not least < c < most:
                return None
            rows.assign(task.region.rows(), 0)
            for i in range(len(shape)):
                rows[i] = shape[i]
            watch.tick(16)
            _add_start(start, rows, c, watch)
        if q_basis:
            task.region.shift, task.region.slope = fewest + len(task.parts), -1
        tuning.threads = resources.thread_count
        steps = schedule(task.parts, self.degree - sum(self.least), watch)
        return dense_terms(task.region, steps, tuning, 64 if task.region.degree > NARROW_DEGREE else 32, start, watch)


cdef dict _through_power_sums(dict left, dict right, bint q_basis):
    factors = []
    divisor = 1
    for terms in (left, right):
        longest = 0 if q_basis else max(map(len, terms))
        sums = to_power_sums(terms if q_basis else {shape: c << (longest - len(shape)) for shape, c in terms.items()})
        order = factorial(_degree(terms)) << longest
        common = gcd(order, *sums.values())
        factors.append({rho: c // common for rho, c in sums.items()})
        divisor *= order // common
    product = from_power_sums(multiply_power_sums(*factors))
    return {shape: c // (divisor << len(shape) if q_basis else divisor) for shape, c in product.items()}


def multiply_q_sums(dict left, dict right, bint q_basis, method=None):
    """Multiply two homogeneous sums with integer coefficients. Tests name a ``method``."""
    cdef _Sum whole
    cdef _Task task
    cdef dict total = {}
    if len(left) < len(right):
        left, right = right, left
    pairs = partial(multiply_sums, multiply=partial(q_product, q_basis=q_basis))
    if method == "pairs" or (method is None and len(left) < 4) or () in right or () in left:
        return pairs(left, right)
    whole = _Sum(left)
    size = _degree(right)
    for parts in right:
        require_shape(parts)
    # Each estimate is in nanoseconds, and takes one term for all.
    parts = max(right, key=len) if len(right) < 3 else list(right)[len(right) // 2]
    shape = list(left)[len(left) // 2]
    cdef vector[int] ceiling = _ceiling(shape, parts, None)
    task = _growth(shape, parts, ceiling, False)
    costs = {"pairs": len(left) * len(right) * (15000 + task.cost() / 4 + 300 * task.states / (1 + size / 4.0))}
    task = whole.task(parts)
    cdef double terms = min(_strict_count(whole.degree + size), task.cost())
    if task.states * 8 < resources.memory_limit / 2:
        costs["dense"] = len(right) * (50000 + task.cost() / 2 + 200 * len(left) + 400 * min(terms, task.states / 8))
    if whole.degree + size <= 150:
        costs["power sums"] = 1e6 + 15 * pow(_strict_count(whole.degree + size), 1.25) * (whole.degree + size) + (
            200 * _strict_count(whole.degree) * (_strict_count(size) + whole.degree * 10))
    choice = method or min(costs, key=costs.get)
    if choice == "dense":
        for parts, c in right.items():
            product = whole.times(whole.task(parts), q_basis)
            if product is None:
                product = pairs(left, {parts: 1})
            if len(right) == 1 and c == 1:
                return product
            add_multiple(total, product, c)
        return total
    return pairs(left, right) if choice == "pairs" else _through_power_sums(left, right, q_basis)
