# The P-expansion of a sum of monomial symmetric functions.
#
# Under the pairing for which P and Q are dual, the coefficient of m_rho in f is the pairing of f with
# q_rho = q_rho1 q_rho2 .... So write each Q-function in the q_rho, by the rule of ``generators.pxi``.


@cython.final
cdef class _Pairing:
    cdef _Branching rule
    cdef dict terms, known

    def __init__(self, dict terms):
        self.rule, self.terms, self.known = _Branching(True, False), terms, {}

    cdef value(self, tuple rho, mask):
        """The pairing with q_rho times the Q-function of a shape."""
        if not mask:
            return self.terms.get(rho, 0)
        total = self.known.get((rho, mask))
        if total is not None:
            return total
        cdef int first = mask.bit_length() - 1, size
        total = 0
        for size, strips in self.rule.strips(mask ^ (<object>1 << first)).items():
            longer = tuple(sorted(rho + (first + size,), reverse=True))
            self.rule.watch.tick(32 * len(strips))
            for smaller, ways in strips:
                if term := self.value(longer, smaller):
                    total += term * (-ways if size % 2 else ways)
        self.rule.watch.charge(300 + 8 * len(rho))
        self.known[rho, mask] = total
        return total


def from_monomials(dict terms, shapes):
    """Return the coefficients of some P-functions in a sum, which is taken to be a sum of P-functions."""
    cdef _Pairing pairing = _Pairing(terms)
    return {shape: c for shape in shapes if (c := pairing.value((), _mask(shape)))}
