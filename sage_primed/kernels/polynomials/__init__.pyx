"""Polynomials as dicts whose keys have all the exponents in one integer, so that to multiply is to add keys."""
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
cdef class PolynomialWork:
    """One computation. It counts the terms that it holds against the memory limit."""
    cdef Watch watch
    cdef double term_bytes

    def __init__(self, double term_bytes):
        self.term_bytes = term_bytes

    def hold(self, double terms):
        """Count some terms more, or fewer."""
        self.watch.charge(terms * self.term_bytes)

    def add_product(self, dict total, dict f, dict g):
        cdef Py_ssize_t size
        cdef bint plain
        if len(f) > len(g):
            f, g = g, f
        for shift, factor in f.items():
            size, plain = len(total), type(factor) is int and factor == 1
            self.watch.foresee(len(g) * self.term_bytes)
            for key, c in g.items():
                self.watch.tick(16)
                _add_term(total, key + shift, c if plain else c * factor)
            self.watch.charge((len(total) - size) * self.term_bytes)

    def isobaric_difference(self, dict f, int i, int bits):
        """Return the divided difference of (1 + y) f in the variables x and y of index i and i + 1. It replaces f."""
        cdef dict total = {}
        cdef long a, b, extra, mask = (1 << bits) - 1, _
        cdef Py_ssize_t size
        place = bits * i
        x = (<object>1) << place
        y = x << bits
        step = y - x
        for key, c in f.items():
            pair, size = key >> place, len(total)
            a, b = pair & mask, (pair >> bits) & mask
            self.watch.tick(32 * (1 + abs(a - b)))
            for extra in range(2):
                if a > b + extra:
                    term = key - x + y if extra else key - x
                    for _ in range(a - b - extra):
                        _add_term(total, term, c)
                        term += step
                elif a < b + extra:
                    term = key if extra else key - y
                    for _ in range(b + extra - a):
                        _add_term(total, term, -c)
                        term -= step
            self.watch.charge((len(total) - size) * self.term_bytes)
        self.watch.refund(len(f) * self.term_bytes)
        return total


def exponents_of(key, int bits):
    """Return the dict from the index of a variable to its exponent, where that is not 0."""
    cdef dict exponents = {}
    cdef int i = 0
    mask = ((<object>1) << bits) - 1
    while key:
        if power := key & mask:
            exponents[i] = power
        key >>= bits
        i += 1
    return exponents
