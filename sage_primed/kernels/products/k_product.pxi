# Products of GP- and GQ-functions at beta = 1: the region, the factor that acts, and the moduli for k_product.hpp.


cdef extern from "products/k_product.hpp" namespace "primed":
    cdef cppclass KProduct:
        KProduct(const Region& region, const vector[int]& parts, bint q_basis, int threads, Watch& watch) except +
        double bits() except +
        void run(uint64_t odd) except +
        object terms() except +


cdef enum:
    MANY_ROWS = 5
    MOST_TRIED = 3000000


cdef int _bound_k_product(vector[int]& ceiling, tuple la, tuple mu, bint q_basis) except -1:
    """The last GP in a GQ has one more box in each row, so the bounds for GQ follow from those for GP."""
    cdef size_t r
    if not q_basis:
        return _bound_product(ceiling, la, mu)
    for r in range(ceiling.size()):
        ceiling[r] += 1
    _bound_product(ceiling, tuple([part + 1 for part in la]), tuple([part + 1 for part in mu]))
    for r in range(ceiling.size()):
        ceiling[r] -= 1
    return 0


cdef _Task _k_task(tuple shape, tuple parts, vector[int]& ceiling):
    """
    Mark out the shapes between a factor and the ceiling, or return None if they are too small.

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
    task.region.degree = min(room, sum(parts) + len(parts) * (2 * rows - 1))
    task.region.cap.assign(rows, task.region.degree)
    task.parts = parts
    return task if task.region.degree >= sum(parts) else None


cdef double _k_cost(_Task task) except -1:
    task.cost()
    return task.states * step_count(len(task.parts)) * (task.region.degree - sum(task.parts) + 4)


cdef dict _k_multiply(tuple la, tuple mu, bint q_basis, vector[int] ceiling, int width, shortcut):
    cdef Watch watch
    cdef KProduct* kernel
    _bound_k_product(ceiling, la, mu, q_basis)
    cdef _Task task = _k_task(la, mu, ceiling), other = _k_task(mu, la, ceiling)
    if task is None or other is None:
        return {}
    if task.region.degree == sum(mu):  # there is no room for a power of beta
        return as_dict(_multiply(la, mu, ceiling, q_basis))
    if sum(la) < sum(mu):
        task, other = other, task
    # To size a long region takes time too.
    if la != mu and _k_cost(task) > <double>other.region.degree * other.region.degree and _k_cost(other) < _k_cost(task):
        task = other
    if shortcut is not None and len(task.parts) >= MANY_ROWS:
        terms = shortcut(min(_k_cost(task) / 25, MOST_TRIED))
        if terms is not None:
            return terms
    kernel = new KProduct(task.region, task.parts, q_basis, resources.thread_count, watch)
    try:
        moduli = _moduli(kernel.bits(), 1, width)
        for odd in moduli:
            kernel.run(odd)
        with collector_paused():
            terms = kernel.terms()
    finally:
        del kernel
    if len(moduli) > 1:
        whole = prod(moduli)
        units = _units(moduli)
        for shape, residues in terms.items():
            watch.tick(16)
            if type(residues) is tuple:
                terms[shape] = sum([a * b for a, b in zip(residues, units)]) % whole
    return terms


def k_product(tuple la, tuple mu, bint q_basis, max_part=None, int width=56, shortcut=None):
    """
    Return GQ_la GQ_mu or GP_la GP_mu as a dict, without the shapes that have a part over ``max_part``.

    Tests narrow the ``width`` of the moduli, to need many. Where the Pfaffian is long, ``shortcut(steps)``
    is asked first: another method, which gives the product within so many steps or else ``None``.
    """
    require_shape(la)
    require_shape(mu)
    if max_part is not None and max(la[:1] + mu[:1], default=0) > max_part:
        return {}
    if not la or not mu:
        return {la or mu: 1}
    if max_part is not None and max_part < la[0] + mu[0] + len(la) + len(mu):
        # Two Schubert varieties in general position meet only if each lies in the opposite of the other.
        if not _contains(tuple(sorted(set(range(1, max_part + 1)).difference(la), reverse=True)), mu):
            return {}
    top = la[0] + mu[0] + 1 if max_part is None else min(max_part, la[0] + mu[0] + 1)
    return _k_multiply(la, mu, q_basis, [top - i for i in range(min(top, len(la) + len(mu)))], width, shortcut)


def k_coefficient(tuple la, tuple mu, tuple nu, bint q_basis):
    """Return one coefficient, from the shapes inside ``nu`` alone."""
    for shape in (la, mu, nu):
        require_shape(shape)
    if len(nu) > len(la) + len(mu) or not (_contains(nu, la) and _contains(nu, mu)):
        return 0
    if not la or not mu:
        return int(nu == (la or mu))
    return _k_multiply(la, mu, q_basis, nu, 56, None).get(nu, 0)
