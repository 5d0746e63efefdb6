# One Gromov-Witten invariant of LG or OG: from the quantum product, or by a formula of Vafa and Intriligator's kind.
#
# The formula, which is Cheong's, sums over the points of ``SignPoints``. With E the product of the x_i + x_j for i <= j,
#
#     on LG, with m = n + 1:   Q_la Q_mu Q_nu e_m / (E (2 e_m)^d)
#     on OG, with m = n:       P_la P_mu P_nu 2^n / (E (e_m^2 / 4)^d)


cdef double _invariant_bits(list shapes, int n, bint lagrangian) except -1:
    return min([invariant_bits(shape, n, lagrangian) for shape in shapes])


def invariant_over_signs(list shapes, int d, int n, bint lagrangian):
    """Return the invariant of three shapes, whose sizes fit a degree d > 0."""
    cdef Watch watch
    cdef int m = n + 1 if lagrangian else n
    for shape in shapes:
        require_shape(shape)
    if not (len(shapes) == 3 and d > 0 and 0 < n < MOST_SIGNS and max([max(shape, default=0) for shape in shapes]) <= n):
        raise ValueError(f"a kernel was given {shapes}, which its method does not take")
    cdef double bits = _invariant_bits(shapes, n, lagrangian)
    residues = sum_over_signs([(shapes[0], ()), (shapes[1], ())], m, shapes[2], d - 1 if lagrangian else 2 * d, bits + 1,
                              resources.thread_count, watch)
    twos = -d if lagrangian else n + 2 * d - sum(map(len, shapes))
    return _from_residues([(prime, r * modular_power(2, twos, prime)) for prime, r in list(residues)], bits)


cdef double _time_of_invariant(list shapes, int n, bint lagrangian) except -1:
    cdef double m = n + 1 if lagrangian else n, operations = 2 * m * m
    if n >= MOST_SIGNS:
        return 1e300
    for shape in shapes:
        operations += len(shape) ** 2 * (len(shape) + m) / 4
    return _time_of_points(ldexp(1, <int>m - 1) / m, operations, _invariant_bits(shapes, n, lagrangian))


cdef double _time_of_quantum_product(tuple la, tuple acting, int n, bint lagrangian) except -1:
    """
    Estimate the time of a whole product.

    ``acting`` is what ``_easiest`` gives for the other factor. benchmarks/choices.py checks these nanoseconds.
    """
    steps, size, _, parts = acting
    if not lagrangian and parts[0] == n:  # on OG that row permutes the basis, and costs far less than another of its length
        size -= 2 * n // 3
    cdef int rows = min(len(la), n - len(la)) + len(parts)
    cdef double states = min(sqrt(min(comb(size + rows, rows), 10**200)), ldexp(0.05, min(n, 500)))
    return 18000 + 1400 * steps * states


def quantum_coefficient(tuple la, tuple mu, tuple nu, int n, bint lagrangian):
    """Return the coefficient of nu in a quantum product at q = 1."""
    d, rest = divmod(_size(la) + _size(mu) - _size(nu), n + 1 if lagrangian else 2 * n)
    if rest or d <= 0:
        return q_coefficient(la, mu, nu, lagrangian)
    shapes = [la, mu, _complement(nu, n)]
    # The invariant is symmetric, so any two of the shapes may be multiplied. Let the easiest act on one of the others.
    acting, j = min([(_easiest(shapes[j], n, lagrangian), j) for j in range(3)])
    i = (j + 1) % 3
    if acting[3]:  # else it is the class 1 or the point, and its product is one term
        time, i = min([(_time_of_quantum_product(shapes[i], acting, n, lagrangian), i) for i in range(3) if i != j])
        if _time_of_invariant(shapes, n, lagrangian) < time:
            return invariant_over_signs(shapes, d, n, lagrangian)
    return multiply_quantum_sums({shapes[i]: 1}, {shapes[j]: 1}, n, lagrangian).get(_complement(shapes[3 - i - j], n), 0)
