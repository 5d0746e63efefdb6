# The product of two homogeneous sums of P- or Q-functions, by the cheapest of three ways.
#
# Pair by pair suits short sums. The dense product is linear in its start, so one run lets a shape act
# on a whole sum. And two long sums of moderate degree multiply fastest as polynomials in the power sums.


cdef double _strict_count(int size) noexcept:
    """Roughly the number of strict partitions."""
    return max(1.0, exp(3.14159 * sqrt(size / 3.0)) / (5.3 * pow(size + 1.0, 0.75))) if size < 10000 else 1e100


cdef _Task _sum_task(PackedSum whole, tuple parts):
    """Mark out the shapes between the least that lies inside all terms of a sum, and its product with P_parts."""
    cdef vector[int] least, most, ceiling
    whole.terms.bounds(least, most)
    cdef int degree = sum(next(iter(whole))), size = degree + sum(parts), base = degree - sum(least), i
    largest = tuple([part for part in most if part])
    for i in range(len(largest) + len(parts)):
        if (i + 1) * (i + 2) <= 2 * size:
            ceiling.push_back((size - i * (i + 1) // 2) // (i + 1))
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
    cdef Tuning tuning
    tuning.threads = resources.thread_count
    task.cost()
    return task.act(whole, task.region.degree - sum(task.parts), tuning)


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


def multiply_q_sums(left, right, bint q_basis, method=None):
    """Multiply two homogeneous integer sums. Each of the three is a dict or a packed sum. Tests name a ``method``."""
    cdef _Task task, on_sum = None
    cdef dict total = {}
    if len(left) < len(right):
        left, right = right, left
    right = as_dict(right)
    if len(left) == 1 and [*as_dict(left).values(), *right.values()] == [1, 1]:
        return _product(next(iter(left)), next(iter(right)), q_basis, None)
    pairs = partial(multiply_sums, multiply=partial(q_product, q_basis=q_basis))
    shape = next(islice(left, min(len(left) // 2, 100), None))
    if method == "pairs" or (method is None and len(left) < 4) or () in right or not shape:
        return pairs(as_dict(left), right)
    cdef PackedSum whole = _packed(left, q_basis)
    cdef int degree = sum(shape), size = _degree(right)
    for parts in (shape, *right):
        require_shape(parts)
    # Each estimate is in nanoseconds, and takes one term for all.
    parts = list(right)[len(right) // 2]
    cdef vector[int] ceiling = _ceiling(shape, parts, None)
    task = _growth(shape, parts, ceiling, False)
    costs = {"pairs": len(left) * len(right) * (15000 + task.cost() / 4 + 300 * task.states / (1 + size / 4.0))}
    if whole is not None:
        on_sum = _sum_task(whole, parts)
        cost = on_sum.cost() / 2 + 100 * len(left) + 400 * min(_strict_count(degree + size), on_sum.states / 8)
        if on_sum.states * 16 < resources.memory_limit:
            costs["dense"] = len(right) * (50000 + cost)
    if degree + size <= 150:
        costs["power sums"] = 1e6 + 15 * pow(_strict_count(degree + size), 1.25) * (degree + size) + (
            200 * _strict_count(degree) * (_strict_count(size) + degree * 10))
    choice = method or min(costs, key=costs.get)
    if choice == "power sums":
        return _through_power_sums(as_dict(left), right, q_basis)
    if choice == "pairs" or whole is None:
        return pairs(as_dict(left), right)
    for mu, c in right.items():
        product = _act_on_sum(whole, on_sum if mu == parts else _sum_task(whole, mu))
        if product is None:
            product = pairs(as_dict(left), {mu: 1})
        if len(right) == 1 and c == 1:
            return product
        add_multiple(total, as_dict(product), c)
    return total
