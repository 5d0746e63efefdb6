# Quantum products of Schubert classes at q = 1: the factor that acts, and the moduli for quantum_product.hpp.
#
# The class of a point is a unit that permutes the basis (Seidel). It trades a shape for one with the
# other parts, so the factor that acts never needs more than about n / 2 rows.


cdef extern from "products/quantum_product.hpp" namespace "primed":
    cdef cppclass QuantumProduct:
        QuantumProduct(int n, bint lagrangian, const vector[uint64_t]& odd, Watch& watch) except +
        object multiply(const vector[int]& shape, const vector[int]& parts) except +


cdef tuple _times_point(tuple shape, int n, bint lagrangian, bint inverse):
    cdef int part
    present = set(shape)
    if lagrangian:
        return tuple([n + 1 - part for part in range(1, n + 1) if part not in present])
    # The parts 0, ..., n are signs, of which an even number are set.
    if (len(shape) + (n + 1 if inverse else 0)) % 2:
        present.add(0)
    return tuple([n - part for part in range(n) if part not in present])


def quantum_product(tuple la, tuple mu, int n, bint lagrangian, int width=56):
    """Return the product on LG(n, 2n) or OG(n + 1, 2n + 2) as a dict. The degree of a shape tells its power of q."""
    cdef Watch watch
    cdef QuantumProduct* kernel
    cdef dict terms = {}
    require_shape(la)
    require_shape(mu)
    if not 0 < n < 1 << 20 or max(la[:1] + mu[:1], default=0) > n:
        raise ValueError(f"a kernel was given {la} and {mu}, but no part may pass {n}")
    choices = [(step_count(len(mu)), sum(mu), False, la, mu), (step_count(len(la)), sum(la), False, mu, la)]
    for first, second in [(la, mu), (mu, la)]:
        if 2 * len(second) >= n:
            second = _times_point(second, n, lagrangian, False)
            choices.append((step_count(len(second)), sum(second), True, first, second))
    _, size, turned, la, mu = min(choices)
    if mu:
        # A coefficient is at most that in the product by the rows of mu, each of which has few ways to add a strip.
        rows = len(la) + len(mu)
        bits = sum([(comb(part + 2 * rows, min(part, 2 * rows)) << 1).bit_length() for part in mu[1:]]) + rows + 2
        moduli = _moduli(min(bits, size * (rows + 1).bit_length() + size), 3, width)
        whole = prod(moduli)
        units = _units(moduli)
        for i in range(0, len(moduli), 3):
            kernel = new QuantumProduct(n, lagrangian, moduli[i:i + 3], watch)
            try:
                residues = kernel.multiply(la, mu)
            finally:
                del kernel
            watch.refund(watch.used())
            for nu, (a, b, c) in residues.items():
                terms[nu] = terms.get(nu, 0) + a * units[i] + b * units[i + 1] + c * units[i + 2]
        for nu, c in terms.items():
            c %= whole
            if lagrangian:  # from P to Q, and from the scaled q to q
                twos = len(la) + len(mu) - len(nu) - 2 * ((sum(la) + size - sum(nu)) // (n + 1))
                c = c << twos if twos >= 0 else c >> -twos
            terms[nu] = c
    else:
        terms[la] = 1
    return {_times_point(nu, n, lagrangian, True): c for nu, c in terms.items()} if turned else terms
