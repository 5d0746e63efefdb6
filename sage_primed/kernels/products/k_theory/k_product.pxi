# Products of GP- and GQ-functions at beta = 1: the region, the factor that acts, and the moduli for k_product.hpp.


cdef extern from "products/k_theory/k_product.hpp" namespace "primed":
    cdef cppclass KProduct:
        KProduct(const Region& region, const vector[vector[int]]& start, int base, const vector[int]& longest,
                 int least_size, bint q_basis, int threads, Watch& watch) except +
        bint select(const vector[int]& parts) except +
        double bits(const vector[double]& sizes) except +
        void next_modulus(uint64_t odd) except +
        void add_product(const vector[uint64_t]& values, uint64_t factor) except +
        object terms() except +


cdef enum:
    MANY_ROWS = 5
    MOST_TRIED = 750000


cdef vector[int] _k_ceiling(tuple la, tuple mu, max_part, max_length=None) except *:
    top = la[0] + mu[0] + 1 if max_part is None else min(max_part, la[0] + mu[0] + 1)
    return [top - i for i in range(min(top, _most_rows(la, mu, max_length)))]


cdef int _bound_k_product(vector[int]& ceiling, tuple la, tuple mu, bint q_basis) except -1:
    """The last GP in a GQ has one more box in each row, so the bounds for GQ follow from those for GP."""
    cdef size_t r
    cdef int shift = 1 if q_basis else 0
    for r in range(ceiling.size()):
        ceiling[r] += shift
    bound_product(ceiling, [part + shift for part in la], [part + shift for part in mu])
    for r in range(ceiling.size()):
        ceiling[r] -= shift
    return 0


cdef _Task _k_task(tuple shape, tuple parts, vector[int]& ceiling, int spread=0):
    """
    Mark out the shapes between a factor and the ceiling, or return None if they are too small.

    The start may be a sum, whose terms have up to ``spread`` boxes beyond the shape.
    The shapes outside span an ideal, so leaving them out changes nothing inside.
    """
    cdef _Task task = _Task.__new__(_Task)
    cdef vector[int] la = shape
    cdef int rows = ceiling.size(), i
    cdef long long room = 0
    la.resize(rows, 0)
    for i in range(rows):
        task.region.start.push_back(la[i])
        task.region.room.push_back(ceiling[i] - la[i])
        room += ceiling[i] - la[i]
    # A Pieri rule adds at most one box more than at beta = 0 for each row, in each of its two strips.
    task.region.degree = min(room, spread + sum(parts) + len(parts) * (2 * rows - 1))
    task.region.cap.assign(rows, task.region.degree)
    task.parts = parts
    return task if spread or task.region.degree >= sum(parts) else None


cdef double _k_cost(_Task task) except -1:
    return task.count() * step_count(len(task.parts)) * (task.region.degree - sum(task.parts) + 4)


cdef dict _k_run(const Region& region, dict left, dict right, bint q_basis):
    """Let each shape of one sum act on the whole of another, whose shapes hold the start of the region."""
    cdef Watch watch
    cdef int base = min(map(sum, left)) - _total(region.start)
    watch.charge(len(left) * (100.0 + 4 * region.rows()))
    # Sizes are rounded up, and those of very large numbers share a power of 2.
    shift = max(max(map(abs, left.values())).bit_length() - 200, 0)
    cdef vector[double] sizes = [(abs(c) >> shift) + (1 if shift else 0) for c in left.values()]
    cdef vector[uint64_t] values
    cdef KProduct* kernel = new KProduct(region, list(left), base, max(right, key=len), min(map(sum, right)), q_basis,
                                         resources.thread_count, watch)
    try:
        bounds = [kernel.bits(sizes) + math.log2(abs(c)) for mu, c in right.items() if kernel.select(mu)]
        most = max(bounds, default=0)
        moduli = _moduli(most + log2(max(sum([pow(2, bits - most) for bits in bounds]), 1)) + shift + 1, 1)
        for odd in moduli:
            kernel.next_modulus(odd)
            values = [c % odd for c in left.values()]
            for mu, c in right.items():
                if kernel.select(mu):
                    kernel.add_product(values, c % odd)
        with collector_paused():
            terms = kernel.terms()
    finally:
        del kernel
    cdef _Remainders remainders = _Remainders(moduli) if len(moduli) > 1 else None
    for shape, residues in terms.items() if remainders is not None else ():
        watch.tick(16)
        if type(residues) is tuple:
            terms[shape] = remainders.integer(residues)
    return terms


cdef _Task _cheaper_k_task(tuple la, tuple mu, vector[int]& ceiling):
    """Choose the factor that acts, or return None if the product has no term under the ceiling."""
    cdef _Task task = _k_task(la, mu, ceiling), other = _k_task(mu, la, ceiling)
    if task is None or other is None:
        return None
    if sum(la) < sum(mu):
        task, other = other, task
    # To size a long region takes time too.
    if la == mu or task.region.degree == sum(task.parts) or _k_cost(task) <= pow(other.region.degree, 2):
        return task
    return other if _k_cost(other) < _k_cost(task) else task


cdef dict _k_act(_Task task, tuple la, tuple mu, bint q_basis):
    return _k_run(task.region, {la if task.parts is mu else mu: 1}, {task.parts: 1}, q_basis)


cdef dict _k_multiply(tuple la, tuple mu, bint q_basis, vector[int] ceiling, shortcut):
    _bound_k_product(ceiling, la, mu, q_basis)
    cdef _Task task = _cheaper_k_task(la, mu, ceiling)
    if task is None:
        return {}
    if task.region.degree == sum(task.parts):  # there is no room for a power of beta
        return as_dict(_multiply(la, mu, ceiling, q_basis))
    if shortcut is not None and len(task.parts) >= MANY_ROWS:
        terms = shortcut(min(_k_cost(task) / 100, MOST_TRIED))
        if terms is not None:
            return terms
    return _k_act(task, la, mu, q_basis)


def k_product(tuple la, tuple mu, bint q_basis, max_part=None, max_length=None, shortcut=None):
    """
    Return GQ_la GQ_mu or GP_la GP_mu as a dict, without the shapes that pass a bound.

    Where the Pfaffian is long, ``shortcut(steps)`` is asked first: another method, which gives the product
    within so many steps or else ``None``.
    """
    require_shape(la)
    require_shape(mu)
    if not _are_within(la, mu, max_part, max_length):
        return {}
    if not la or not mu:
        return {la or mu: 1}
    if max_part is not None and max_part < la[0] + mu[0] + len(la) + len(mu):
        # Two Schubert varieties in general position meet only if each lies in the opposite of the other.
        if not shape_contains(_complement(la, max_part), mu):
            return {}
    return _k_multiply(la, mu, q_basis, _k_ceiling(la, mu, max_part, max_length), shortcut)


def k_sums_by_one_run(dict left, dict right, bint q_basis):
    """Multiply two sums of nonempty shapes by this method alone: each shape of the second acts on the whole first."""
    for shape in [*left, *right]:
        require_shape(shape)
    cdef _Task whole = _k_sum_task(left, right, q_basis, None) if left and right and () not in right else None
    if whole is None:
        raise ValueError("a kernel was given two sums that its method does not take")
    return _k_run(whole.region, left, right, q_basis)


cdef tuple _rowwise(dict shapes):
    """The least part of each row, and the greatest."""
    cdef Watch watch
    cdef vector[int] least = next(iter(shapes)), most
    cdef size_t r
    cdef tuple shape
    for shape in shapes:
        watch.tick(16)
        least.resize(min(least.size(), <size_t>len(shape)))
        most.resize(max(most.size(), <size_t>len(shape)))
        for r in range(<size_t>len(shape)):
            most[r] = max(most[r], <int>shape[r])
            if r < least.size():
                least[r] = min(least[r], <int>shape[r])
    return tuple(least), tuple(most)


cdef tuple _middling(dict shapes):
    sample = sorted(islice(shapes, 0, None, len(shapes) // 1000 + 1), key=sum)
    return sample[len(sample) // 2]


def multiply_k_sums(dict left, dict right, bint q_basis, max_part, multiply):
    """
    Multiply two integer sums of any degrees, without the shapes that have a part over ``max_part``.

    The run is linear in its start, so each shape of one sum can act on the whole of the other. That is done
    unless ``multiply(la, mu)`` for each pair is estimated to be quicker.
    """
    if len(left) < len(right):
        left, right = right, left
    if len(left) < 3:
        return multiply_sums(left, right, multiply)
    cdef dict total = {}, acting = {mu: c for mu, c in right.items() if mu}
    for shape in list(left) + list(acting):
        require_shape(shape)
    if acting:
        total = _k_on_sum(left, acting, q_basis, max_part)
        if total is None:
            return multiply_sums(left, right, multiply)
    if () in right:
        add_multiple(total, left, right[()])
    return total


cdef _Task _k_sum_task(dict left, dict right, bint q_basis, max_part):
    """Mark out a region for all pairs of terms, or return None if it is too large to count."""
    (least, most), widest = _rowwise(left), _rowwise(right)[1]
    cdef vector[int] ceiling = _k_ceiling(most, widest, max_part)
    _bound_k_product(ceiling, most, widest, q_basis)
    cdef _Task whole = _k_task(least, widest, ceiling, max(map(sum, left)) - sum(least))
    return whole if whole is not None and is_countable(whole.region) else None


cdef dict _k_on_sum(dict left, dict right, bint q_basis, max_part):
    cdef _Task whole = _k_sum_task(left, right, q_basis, max_part), one = None
    cdef vector[int] ceiling
    if whole is None:
        return None
    if _total(whole.region.start) + whole.region.degree < min(map(sum, left)) + min(map(sum, right)):
        return {}
    # One pair of middling shapes stands for all.
    la, mu = _middling(left), _middling(right)
    whole.parts = mu
    if la:
        ceiling = _k_ceiling(la, mu, max_part)
        _bound_k_product(ceiling, la, mu, q_basis)
        one = _k_task(la, mu, ceiling)
    # The nanoseconds for each shape that acts. benchmarks/choices.py checks them.
    cdef double one_pair = 24000 if one is None else 24000 + _k_cost(one) + 700 * one.states
    cdef double whole_sum = 24000 + 2 * _k_cost(whole) + 200 * whole.states
    if len(left) * one_pair < whole_sum:
        return None
    try:
        return _k_run(whole.region, left, right, q_basis)
    except MemoryError:  # the region of each pair is smaller
        return None
