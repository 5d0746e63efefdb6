# The product of two homogeneous sums of P- or Q-functions, by the cheapest of three ways.
#
# Pair by pair suits short sums. The dense product is linear in its start, so one run lets a shape act
# on a whole sum. And two long sums of moderate degree multiply fastest as polynomials in the power sums.


cdef double _strict_count(int size) noexcept:
    """Roughly the number of strict partitions."""
    return max(1.0, exp(3.14159 * sqrt(size / 3.0)) / (5.3 * pow(size + 1.0, 0.75))) if size < 10000 else 1e100


cdef _Task _sum_task(PackedSum whole, tuple parts, max_part):
    """Mark out the shapes between the least that lies inside all terms of a sum, and its product with P_parts."""
    cdef vector[int] least, most, ceiling
    whole.terms.bounds(least, most)
    cdef int degree = sum(next(iter(whole))), size = degree + sum(parts), base = degree - sum(least), i
    cdef int top = size if max_part is None else min(size, max_part)
    largest = tuple([part for part in most if part])
    for i in range(len(largest) + len(parts)):
        if (i + 1) * (i + 2) <= 2 * size and i < top:
            ceiling.push_back(min((size - i * (i + 1) // 2) // (i + 1), top - i))
    cdef _Task task = _growth(largest, parts, ceiling, False)
    least.resize(task.region.rows(), 0)
    for i in range(task.region.rows()):
        task.region.room[i] += task.region.start[i] - least[i]
        task.region.start[i] = least[i]
        task.region.cap[i] += base
    task.region.degree += base
    task.region.shift, task.region.slope = whole.terms.shift - whole.terms.slope * len(parts), whole.terms.slope
    return task


cdef PackedSum _act_on_sum(PackedSum whole, _Task task):
    task.count()
    return _act_densely(task, whole, task.region.degree - sum(task.parts))


def sums_by_power_sums(dict left, dict right, bint q_basis):
    factors = []
    divisor = 1
    for terms in (left, right):
        longest = 0 if q_basis else max(map(len, terms))
        sums = to_power_sums(terms if q_basis else {shape: c << (longest - len(shape)) for shape, c in terms.items()})
        order = factorial(_degree(terms)) << longest
        common = gcd(order, *sums.values())
        factors.append({rho: c // common for rho, c in sums.items()})
        divisor *= order // common
    result = from_power_sums(multiply_power_sums(*factors))
    return {shape: c // (divisor << len(shape) if q_basis else divisor) for shape, c in result.items()}


def multiply_q_sums(left, right, bint q_basis, max_part=None):
    """
    Multiply two homogeneous integer sums, without the shapes that have a part over ``max_part``.

    Each of the three is a dict or a packed sum.
    """
    cdef _Task task, on_sum = None
    if len(left) < len(right):
        left, right = right, left
    right = as_dict(right)
    if len(left) == 1 and [*as_dict(left).values(), *right.values()] == [1, 1]:
        return _product(next(iter(left)), next(iter(right)), q_basis, max_part)
    shape = next(islice(left, min(len(left) // 2, 100), None))
    if len(left) < 4 or () in right or not shape:
        return sums_by_pairs(left, right, q_basis, max_part)
    cdef PackedSum whole = _packed(left, q_basis)
    cdef int degree = sum(shape), size = _degree(right)
    for parts in (shape, *right):
        require_shape(parts)
    # Each estimate is in nanoseconds, and takes one term for all. benchmarks/choices.py checks them.
    parts = list(right)[len(right) // 2]
    task, on_sum = _growth(shape, parts, _ceiling(shape, parts, max_part), False), _sum_task(whole, parts, max_part)
    time_by_pairs = len(left) * len(right) * (3000 + task.cost() / 2 + 300 * task.states / (1 + size / 4.0))
    cost = whole.terms.digits * on_sum.cost() / 8 + 1000 * len(left) + 500 * min(_strict_count(degree + size), on_sum.states / 8)
    dense_run_fits = on_sum.states * 16 < resources.memory_limit
    time_densely = len(right) * (20000 + cost) if dense_run_fits else 1e300
    power_sums_serve = degree + size <= 150 and max_part is None
    if power_sums_serve and _power_sum_time(degree, size) < min(time_by_pairs, time_densely):
        return sums_by_power_sums(as_dict(left), right, q_basis)
    if time_by_pairs < time_densely:
        return sums_by_pairs(left, right, q_basis, max_part)
    return sums_by_dense_runs(whole, right, q_basis, max_part)


cdef double _power_sum_time(int degree, int size) noexcept:
    """The way back takes half of this if the factors have few power sums, as a power has, and twice if they have all."""
    cdef double back = 300 * pow(_strict_count(degree + size), 1.25) * (degree + size)
    return 1e6 + back + 200 * _strict_count(degree) * (_strict_count(size) + degree * 10)


def sums_by_pairs(left, dict right, bint q_basis, max_part):
    return multiply_sums(as_dict(left), right, partial(q_product, q_basis=q_basis, max_part=max_part))


def sums_by_dense_runs(left, dict right, bint q_basis, max_part):
    cdef PackedSum whole = _packed(left, q_basis)
    cdef dict total = {}
    for mu, c in right.items():
        terms = _act_on_sum(whole, _sum_task(whole, mu, max_part))
        if terms is None:
            terms = sums_by_pairs(left, {mu: 1}, q_basis, max_part)
        if len(right) == 1 and c == 1:
            return terms
        add_multiple(total, as_dict(terms), c)
    return total
