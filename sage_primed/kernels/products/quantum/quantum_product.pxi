# Quantum products of Schubert classes at q = 1: the factor that acts, and the moduli for quantum_product.hpp.
#
# The class of a point is a unit that permutes the basis (Seidel). It trades a shape for one with the
# other parts, so the factor that acts never needs more than about n / 2 rows.


cdef extern from "products/quantum/quantum_product.hpp" namespace "primed":
    cdef cppclass QuantumProduct:
        QuantumProduct(int n, bint lagrangian, const vector[uint64_t]& odd, Watch& watch) except +
        object multiply(const vector[vector[int]]& shapes, const vector[uint64_t]& values, const vector[int]& parts) except +


cpdef tuple times_point(tuple shape, int n, bint lagrangian, bint inverse):
    """Multiply a class by that of a point, or by its inverse, at q = 1."""
    cdef int part
    present = set(shape)
    if lagrangian:
        return tuple([n + 1 - part for part in range(1, n + 1) if part not in present])
    # The parts 0, ..., n are signs, of which an even number are set.
    if (len(shape) + (n + 1 if inverse else 0)) % 2:
        present.add(0)
    return tuple([n - part for part in range(n) if part not in present])


cdef tuple _easiest(tuple mu, int n, bint lagrangian):
    """Return the cost of acting with a shape or with its product by the point, whether it is that, and the shape."""
    if 2 * len(mu) < n:
        return step_count(len(mu)), sum(mu), False, mu
    turned = times_point(mu, n, lagrangian, False)
    return min((step_count(len(mu)), sum(mu), False, mu), (step_count(len(turned)), sum(turned), True, turned))


cdef dict _quantum_act(dict start, tuple mu, int n, bint lagrangian):
    """Multiply a homogeneous integer sum by one class."""
    cdef Watch watch
    cdef QuantumProduct* kernel
    cdef dict residues = {}, terms = {}
    cdef int size = sum(mu), degree = _degree(start) + size, rows = max(map(len, start)) + len(mu), i
    if lagrangian:  # from Q to P
        least = min(map(len, start))
        start = {la: c << len(la) - least for la, c in start.items()}
    # A coefficient is at most that in the product by the rows of mu, each of which has few ways to add a strip.
    bits = sum([(comb(part + 2 * rows, min(part, 2 * rows)) << 1).bit_length() for part in mu[1:]]) + rows + 2
    bits = min(bits, size * (rows + 1).bit_length() + size) + sum(map(abs, start.values())).bit_length()
    moduli = _moduli(bits, 3)
    for i in range(0, len(moduli), 3):
        kernel = new QuantumProduct(n, lagrangian, moduli[i:i + 3], watch)
        try:
            found = kernel.multiply(list(start), [c % odd for c in start.values() for odd in moduli[i:i + 3]], mu)
        finally:
            del kernel
        watch.refund(watch.used())
        for nu, triple in found.items():
            residues[nu] = (residues.get(nu, ()) + (0,) * i)[:i] + triple
    cdef _Remainders remainders = _Remainders(moduli)
    for nu, values in residues.items():
        c = remainders.integer(values)
        if lagrangian:  # from P to Q, and from the scaled q to q
            twos = least + len(mu) - len(nu) - 2 * ((degree - sum(nu)) // (n + 1))
            c = c << twos if twos >= 0 else c >> -twos
        terms[nu] = c
    return terms


def multiply_quantum_sums(dict left, dict right, int n, bint lagrangian):
    """
    Multiply two homogeneous integer sums on LG(n, 2n) or OG(n + 1, 2n + 2).

    The degree of a shape in the result tells its power of q.
    """
    cdef dict total = {}, terms
    for shape in list(left) + list(right):
        require_shape(shape)
        if not 0 < n < 1 << 20 or max(shape, default=0) > n:
            raise ValueError(f"a kernel was given {shape}, but no part may pass {n}")
    ways = [[(*_easiest(mu, n, lagrangian), c) for mu, c in factor.items()] for factor in (right, left)]
    costs = [(sum([way[0] for way in factor]), sum([way[1] for way in factor])) for factor in ways]
    start, acting = (left, ways[0]) if costs[0] <= costs[1] else (right, ways[1])
    for _, _, turned, mu, c in acting:
        terms = _quantum_act(start, mu, n, lagrangian) if mu else start
        if turned:
            terms = {times_point(nu, n, lagrangian, True): count for nu, count in terms.items()}
        add_multiple(total, terms, c)
    return total
