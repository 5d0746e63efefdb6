# The polynomials of laurent.hpp as Python objects. Sage's Laurent polynomials spend most of a sum on their shifts.


cdef extern from "polynomials/laurent.hpp" namespace "primed":
    cdef cppclass Laurent:
        Laurent() except +
        Laurent(int variables) except +
        Laurent constant(int64_t c) except +
        int variables()
        size_t size()
        int64_t coefficient(size_t i)
        int exponent(size_t i, int variable)
        Laurent with_terms(vector[int]& exponents, vector[int64_t]& coefficients) except +
        Laurent plus(Laurent& other, int64_t c) except +
        Laurent times(Laurent& other) except +
        Laurent half() except +


cdef WordPolynomial _holding(Laurent f):
    cdef WordPolynomial result = WordPolynomial.__new__(WordPolynomial)
    result.f = move(f)
    return result


@cython.final
cdef class WordPolynomial:
    """A Laurent polynomial, from a dict of exponents and integers. It mixes with Python's integers."""
    cdef Laurent f

    def __init__(self, int variables, dict terms):
        cdef vector[int] exponents = [monomial[i] for monomial in terms for i in range(variables)]
        cdef vector[int64_t] coefficients = list(terms.values())
        self.f = Laurent(variables).with_terms(exponents, coefficients)

    cdef WordPolynomial like(self, other):
        return other if type(other) is WordPolynomial else _holding(self.f.constant(other))

    def __len__(self):
        return self.f.size()

    def __add__(self, other):
        return _holding(self.f.plus(self.like(other).f, 1))

    def __radd__(self, other):
        return self + other

    def __sub__(self, other):
        return _holding(self.f.plus(self.like(other).f, -1))

    def __rsub__(self, other):
        return self.like(other) - self

    def __mul__(self, other):
        return _holding(self.f.times(self.like(other).f))

    def __rmul__(self, other):
        return self * other

    def half(self):
        return _holding(self.f.half())

    def shifted_terms(self):
        """Return a monomial that has no positive exponent, and the terms of the polynomial that is the quotient by it."""
        cdef Watch watch
        cdef size_t i
        cdef int j, variables = self.f.variables()
        cdef vector[int] least = vector[int](variables, 0)
        cdef dict terms = {}
        watch.foresee(self.f.size() * (300 + 16.0 * variables))
        for i in range(self.f.size()):
            for j in range(variables):
                least[j] = min(least[j], self.f.exponent(i, j))
        for i in range(self.f.size()):
            watch.tick(32)
            terms[tuple([self.f.exponent(i, j) - least[j] for j in range(variables)])] = self.f.coefficient(i)
        return tuple(least), terms
