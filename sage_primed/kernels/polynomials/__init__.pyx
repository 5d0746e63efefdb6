"""
Divided differences of integer polynomials, which Singular can take only by a substitution and a long division.

A polynomial is a dict whose keys have all the exponents in one integer, so that to multiply is to add keys.
Each exponent has a spare bit above it, which shows an overflow before it can reach the next.
"""
cimport cython
from cpython.dict cimport PyDict_GetItem
from cpython.object cimport PyObject

from ..support.watch cimport Watch


cdef inline int _add_term(dict total, object key, object c) except -1:
    cdef PyObject* before = PyDict_GetItem(total, key)
    if before == NULL:
        if c:
            total[key] = c
    elif c := <object>before + c:
        total[key] = c
    else:
        del total[key]
    return 0


@cython.final
cdef class PackedPolynomial:
    """It starts as 1, and changes in place. An exponent past ``most`` may raise ``OverflowError``."""
    cdef Watch watch
    cdef dict f
    cdef int variables, bits
    cdef object spare_bits
    cdef double term_bytes

    def __init__(self, int variables, int most):
        if not (0 <= variables < 1 << 15 and 0 < most < 1 << 20):
            raise ValueError(f"a kernel was asked for {variables} variables with exponents up to {most}")
        self.variables, self.bits, self.f = variables, (<object>most).bit_length() + 1, {0: 1}
        self.spare_bits = sum([self.unit(i) << (self.bits - 1) for i in range(variables)])
        self.term_bytes = 160 + variables * self.bits // 8

    cdef object unit(self, int i):
        if not 0 <= i < self.variables:
            raise ValueError(f"a kernel was given the variable {i} of {self.variables}")
        return (<object>1) << self.bits * i

    cdef int become(self, dict total) except -1:
        for key in total:
            self.watch.tick(8)
            if key & self.spare_bits:
                raise OverflowError("an exponent has passed its bound")
        self.f = total
        return 0

    def multiply(self, dict factor):
        """Multiply by a sum, whose keys list the variables of a monomial of degree 2 or less."""
        cdef dict total = {}
        for monomial, scalar in factor.items():
            if len(monomial) > 2:
                raise ValueError(f"a kernel was given the monomial {monomial}")
            shift = sum([self.unit(i) for i in monomial])
            self.watch.foresee((2 * len(self.f) + len(total)) * self.term_bytes)
            for key, c in self.f.items():
                self.watch.tick(16)
                _add_term(total, key + shift, c * scalar)
        self.become(total)

    def isobaric_difference(self, int i):
        """Take the divided difference of (1 + y) f in the variables x and y of index i and i + 1."""
        cdef dict total = {}
        cdef long a, b, extra, mask = (1 << self.bits) - 1, _
        x, y = self.unit(i), self.unit(i + 1)
        place, step = self.bits * i, y - x
        for key, c in self.f.items():
            pair = key >> place
            a, b = pair & mask, (pair >> self.bits) & mask
            self.watch.tick(32 * (1 + abs(a - b)))
            for extra in range(2):
                if a > b + extra:
                    term = key + step if extra else key - x
                    for _ in range(a - b - extra):
                        _add_term(total, term, c)
                        term += step
                elif a < b + extra:
                    term = key if extra else key - y
                    for _ in range(b + extra - a):
                        _add_term(total, term, -c)
                        term -= step
            self.watch.foresee((len(self.f) + len(total)) * self.term_bytes)
        self.become(total)

    def terms(self):
        """Return the dict from the tuple of the exponents of a monomial to its coefficient."""
        cdef dict terms = {}
        cdef list exponents
        cdef int i, k, count, batch = 60 // self.bits
        cdef long long digits
        self.watch.foresee(len(self.f) * (self.term_bytes + 400 + 10.0 * self.variables))
        mask = ((<object>1) << batch * self.bits) - 1
        for key, c in self.f.items():
            self.watch.tick(16 + self.variables)
            exponents, i = [0] * self.variables, 0
            while i < self.variables and key:
                digits, key, count = key & mask, key >> batch * self.bits, min(batch, self.variables - i)
                for k in range(count):
                    exponents[i + k] = (digits >> k * self.bits) & ((1 << self.bits) - 1)
                i += count
            terms[tuple(exponents)] = c
        return terms
