# A sum of Q-functions as a polynomial in q_1, q_2, ..., a row at a time:
#
#     Q_(a, la) = sum over i of (-1)^i q_(a + i) (Q_la with a strip of i boxes taken off).
#
# With each q_k written in the h_k that gives the expansion in complete symmetric functions.


cdef dict _by_first_row(_Branching rule, dict terms):
    """Map each k to the sum that q_k multiplies, and 0 to the constant term. Shapes are masks."""
    cdef dict groups = {}, group
    cdef int first, size
    for mask, c in terms.items():
        if not mask:
            groups[0] = c
        elif c:
            first = mask.bit_length() - 1
            for size, strips in rule.strips(mask ^ (<object>1 << first)).items():
                rule.watch.tick(32 * len(strips))
                group = groups.setdefault(first + size, {})
                for smaller, ways in strips:
                    group[smaller] = group.get(smaller, 0) + c * (-ways if size % 2 else ways)
    return groups


@cython.final
cdef class _Complete:
    """A monomial in the h_k has its exponents as the digits of one integer, so that to multiply is to add."""
    cdef _Branching rule
    cdef int bits
    cdef list q

    def __init__(self, int degree):
        self.rule, self.bits, self.q = _Branching(True, False), (<object>degree).bit_length(), [{0: 1}]

    cdef int add_product(self, dict total, dict left, dict right) except -1:
        for a, c in left.items():
            self.rule.watch.tick(16 * len(right))
            for b, d in right.items():
                key = a + b
                total[key] = total.get(key, 0) + c * d
            self.rule.watch.foresee(300.0 * len(total))
        return 0

    cdef dict row(self, int k):
        """Return the expansion of a one-row function, by the identity q(t) H(-t) = H(t)."""
        cdef int n, j
        for n in range(len(self.q), k + 1):
            total = {<object>1 << self.bits * n: 1}
            for j in range(1, n + 1):
                self.add_product(total, {<object>1 << self.bits * j: 1 if j % 2 else -1}, self.q[n - j])
            self.rule.watch.charge(150.0 * len(total))
            self.q.append({key: c for key, c in total.items() if c})
        return self.q[k]

    cdef dict expand(self, dict terms):
        cdef dict total = {}
        for k, group in _by_first_row(self.rule, terms).items():
            if k:
                self.add_product(total, self.expand(group), self.row(k))
            else:
                total[0] = group
        return {key: c for key, c in total.items() if c}

    cdef tuple partition(self, key):
        parts = []
        while key:
            part = (key.bit_length() - 1) // self.bits
            count = key >> self.bits * part
            parts += [part] * count
            key -= count << self.bits * part
        return tuple(parts)


def to_complete(dict terms):
    """Return a homogeneous sum of P-functions in the complete symmetric functions, or equally the elementary ones."""
    cdef _Complete kernel = _Complete(_degree(terms))
    cdef int longest = max(map(len, terms))
    scaled = kernel.expand({_mask(shape): c << longest - len(shape) for shape, c in terms.items()})
    return {kernel.partition(key): c >> longest for key, c in scaled.items()}
