# Products of Schubert classes of flag varieties and of all isotropic Grassmannians, by recurrence.hpp.


cdef extern from "schubert/monk_rule.hpp" namespace "primed":
    cdef cppclass MonkRule:
        MonkRule(char cartan_type, int rank, Watch& watch) except +
        object product(object left, object right, object leaves) except +
        object product_by_variables(object left, object right, object power_sums) except +
        bint has_more_nodes(object terms, size_t most) except +
        object times_variable(object terms, int r) except +
        object polynomial(object terms, int variables) except +


cdef extern from "schubert/isotropic_rule.hpp" namespace "primed":
    cdef cppclass IsotropicRule:
        IsotropicRule(char cartan_type, int m, int n, bint quantum, Watch& watch) except +
        object product(object left, object right) except +


cdef extern from "schubert/carrier_rule.hpp" namespace "primed":
    cdef struct CarrierOptions:
        int n, rows
        bint lagrangian, k_theory, torus, quantum

    cdef cppclass CarrierRule:
        CarrierRule(CarrierOptions options, object scalars, Watch& watch) except +
        object product(object left, object right) except +


cdef list _triples(dict terms):
    return [(key, 0, c) for key, c in terms.items()]


def grassmannian_permutation(tuple shape, int k, bint type_d):
    """Return the signed permutation of a k-strict shape, with no descent but at k, and without its last fixed points."""
    large = [part - k + type_d for part in shape if part > k]
    small = [abs(part) for part in shape if part <= k]
    size = max(large[:1] + [k + len(shape)])
    rest = sorted(set(range(1, size + 1)).difference(large))
    small += [0] * (len(rest) - k - len(small))
    later = [rest[k - part + i] for i, part in enumerate(small)]
    w = sorted(set(rest).difference(later)) + [-value for value in large] + later
    if min(shape, default=0) < 0:
        w[0] = -w[0]
    if type_d and sum([value < 0 for value in w]) % 2:
        w = [-value if abs(value) == 1 else value for value in w]
    while w and w[len(w) - 1] == len(w):
        w.pop()
    return tuple(w)


@cython.final
cdef class Monk:
    """One computation with sums of signed permutations. A rank of 0 stands for the Schubert polynomials."""
    cdef Watch watch
    cdef MonkRule* rule
    cdef bint type_d

    def __cinit__(self, str cartan_type, int rank):
        self.rule, self.type_d = new MonkRule(ord(cartan_type), rank, self.watch), cartan_type == "D"

    def __dealloc__(self):
        del self.rule

    def product(self, dict left, dict right, multiply_shapes):
        """
        Return the product of two sums of classes.

        ``multiply_shapes(la, mu)`` gives the product of two Q- or P-functions, without the shapes beyond the rank.
        """
        cdef dict known = {}, names = {}

        def leaves(la, mu):
            pair = max(la, mu), min(la, mu)
            if pair not in known:
                known[pair] = terms = []
                for nu, c in multiply_shapes(*pair).items():
                    if nu not in names:
                        names[nu] = grassmannian_permutation(nu, 0, self.type_d)
                    self.watch.charge(100)
                    terms.append((names[nu], 0, c))
            return known[pair]

        return {w: c for w, _, c in self.rule.product(_triples(left), _triples(right), leaves)}

    def product_by_variables(self, dict left, dict right, power_sums):
        """
        Return a product, with the short factor acting as a polynomial.

        ``power_sums(la)`` gives a Q- or P-function in the power sums of the z. The rank must not be 0.
        """
        terms = self.rule.product_by_variables(_triples(left), _triples(right), lambda la: _triples(power_sums(la)))
        return {w: c for w, _, c in terms}

    def has_more_nodes(self, dict terms, size_t most):
        """Whether the recurrence that takes a sum down to Q- or P-functions passes more than so many classes."""
        return self.rule.has_more_nodes(_triples(terms), most)

    def times_variable(self, dict terms, int r):
        """Multiply by z_r."""
        if not 0 < r < 1 << 14:
            raise ValueError(f"a kernel was given the variable {r}")
        return {w: c for w, _, c in self.rule.times_variable(_triples(terms), r - 1)}

    def polynomial(self, dict terms, int variables):
        """Map each tuple of exponents to its coefficient, which is a sum of shapes."""
        cdef dict monomials = {}
        for key, _, c in self.rule.polynomial(_triples(terms), variables):
            monomials.setdefault(key[:variables], {})[key[variables:]] = c
        return monomials


def isotropic_product(dict left, dict right, str cartan_type, int m, int n, *, bint quantum):
    """List the triples of a shape, a power of the second quantum parameter, and a coefficient."""
    cdef Watch watch
    cdef IsotropicRule* rule = new IsotropicRule(ord(cartan_type), m, n, quantum, watch)
    if (max(map(len, right)), len(right)) < (max(map(len, left)), len(left)):
        left, right = right, left
    try:
        return rule.product(_triples(left), _triples(right))
    finally:
        del rule


def maximal_product(dict left, dict right, int n, scalars, *, bint lagrangian, bint k_theory, bint torus, bint quantum):
    """List the triples of a shape, a power of q and a coefficient. carrier_rule.hpp says what ``scalars`` must do."""
    cdef Watch watch
    left, right = sorted([left, right], key=lambda terms: (max(map(len, terms)), max(map(sum, terms))))
    cdef CarrierOptions options = CarrierOptions(
        n=n, rows=max(map(len, left)), lagrangian=lagrangian, k_theory=k_theory, torus=torus, quantum=quantum
    )
    cdef CarrierRule* rule = new CarrierRule(options, scalars, watch)
    try:
        return rule.product(_triples(left), _triples(right))
    finally:
        del rule
