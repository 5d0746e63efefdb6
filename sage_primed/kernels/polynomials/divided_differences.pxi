# Divided differences of integer polynomials, which Singular can take only by a substitution and a long division.
#
# A monomial is one integer, whose digits are its degree and then its exponents. So to multiply is to add, and the least
# integer is the lexicographically least monomial of the lowest degree. Each exponent has a spare bit above it, which
# shows an overflow before it can reach the next.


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
    """The polynomial 1, from which methods make others. An exponent past ``most`` may raise ``OverflowError``."""
    cdef dict f
    cdef int variables, bits
    cdef object spare_bits

    def __init__(self, int variables, int most):
        if not (0 <= variables < 1 << 15 and 0 < most < 1 << 20):
            raise ValueError(f"a kernel was asked for {variables} variables with exponents up to {most}")
        self.variables, self.bits, self.f = variables, (<object>most).bit_length() + 1, {0: 1}
        self.spare_bits = ((<object>1 << self.bits * variables) - 1) // ((1 << self.bits) - 1) << self.bits - 1

    def __len__(self):
        return len(self.f)

    cdef double term_bytes(self) noexcept:
        return 160 + self.variables * self.bits // 8

    cdef object unit(self, int i):
        if not 0 <= i < self.variables:
            raise ValueError(f"a kernel was given the variable {i} of {self.variables}")
        return (<object>1 << self.bits * self.variables) + (<object>1 << self.bits * (self.variables - 1 - i))

    cdef PackedPolynomial like(self, dict total, bint may_overflow):
        cdef PackedPolynomial result = PackedPolynomial.__new__(PackedPolynomial)
        for key in total if may_overflow else ():
            if key & self.spare_bits:
                raise OverflowError("an exponent has passed its bound")
        result.f, result.variables, result.bits, result.spare_bits = total, self.variables, self.bits, self.spare_bits
        return result

    cdef tuple exponents(self, key):
        cdef list exponents = [0] * self.variables
        cdef int i = self.variables, k, batch = 60 // self.bits
        cdef long long digits
        while i > 0:
            digits, key = key & (1LL << batch * self.bits) - 1, key >> batch * self.bits
            for k in range(min(batch, i)):
                exponents[i - 1 - k] = (digits >> k * self.bits) & ((1 << self.bits) - 1)
            i -= batch
        return tuple(exponents)

    def with_terms(self, exponents, coefficients):
        """Return a polynomial in the same variables."""
        cdef Watch watch
        cdef dict total = {}
        cdef long long e, degree, digits
        cdef int i, filled
        for monomial, c in zip(exponents, coefficients):
            watch.tick(16 + self.variables)
            key, degree, digits, filled = 0, 0, 0, 0
            for i in range(self.variables):
                e = (<tuple?>monomial)[i]
                if not 0 <= e < 1 << self.bits - 1:
                    raise OverflowError("an exponent has passed its bound")
                degree, digits, filled = degree + e, digits << self.bits | e, filled + self.bits
                word_is_full = filled > 40
                if word_is_full or i + 1 == self.variables:
                    key, digits, filled = key << filled | digits, 0, 0
            _add_term(total, <object>degree << self.bits * self.variables | key, c)
        return self.like(total, False)

    def times(self, dict factor):
        """Multiply by a sum, whose keys list the variables of a monomial of degree 2 or less."""
        cdef Watch watch
        cdef dict total = {}
        for monomial, scalar in factor.items():
            if len(monomial) > 2:
                raise ValueError(f"a kernel was given the monomial {monomial}")
            shift = sum([self.unit(i) for i in monomial])
            watch.foresee((2 * len(self.f) + len(total)) * self.term_bytes())
            for key, c in self.f.items():
                watch.tick(16)
                _add_term(total, key + shift, c * scalar)
        return self.like(total, True)

    def product(self, PackedPolynomial other not None):
        """Multiply by a polynomial in the same variables."""
        cdef Watch watch
        cdef dict total = {}
        if other.variables != self.variables or other.bits != self.bits:
            raise ValueError("a kernel was given polynomials of two rings")
        for shift, scalar in other.f.items():
            watch.foresee((2 * len(self.f) + len(other.f) + len(total)) * self.term_bytes())
            for key, c in self.f.items():
                watch.tick(16)
                _add_term(total, key + shift, c * scalar)
        return self.like(total, True)

    def divided_difference(self, int i, bint times_x, bint isobaric):
        """With x and y of index i and i + 1, multiply by x and by 1 + y as asked, and take the divided difference."""
        cdef Watch watch
        cdef dict total = {}
        cdef long a, b, pair, mask = (1 << self.bits) - 1, _
        cdef int extra
        x, y = self.unit(i), self.unit(i + 1)
        place, step, both = self.bits * (self.variables - 2 - i), y - x, (<object>1 << 2 * self.bits) - 1
        for key, c in self.f.items():
            pair = key >> place & both
            a, b = (pair >> self.bits) + times_x, pair & mask
            watch.tick(32 * (1 + abs(a - b)))
            for extra in range(1 + isobaric):
                if a > b + extra:
                    term = key + y if extra else key
                    if not times_x:
                        term -= x
                    for _ in range(a - b - extra):
                        _add_term(total, term, c)
                        term += step
                elif a < b + extra:
                    term = key if extra else key - y
                    if times_x:
                        term += x
                    for _ in range(b + extra - a):
                        _add_term(total, term, -c)
                        term -= step
            watch.foresee((len(self.f) + len(total)) * self.term_bytes())
        return self.like(total, isobaric)

    def without(self, PackedPolynomial other not None):
        """Return the difference of two polynomials with positive coefficients, or None if it has a negative one."""
        cdef Watch watch
        cdef dict total = dict(self.f)
        for key, c in other.f.items():
            watch.tick(16)
            if total.get(key, 0) < c:
                return None
            _add_term(total, key, -c)
        return self.like(total, False)

    def least(self):
        """Return the lexicographically least exponents among those of the lowest degree."""
        return self.exponents(min(self.f))

    def terms(self):
        """Return the dict from the tuple of the exponents of a monomial to its coefficient."""
        cdef Watch watch
        cdef dict terms = {}
        watch.foresee(len(self.f) * (self.term_bytes() + 400 + 10.0 * self.variables))
        for key, c in self.f.items():
            watch.tick(16 + self.variables)
            terms[self.exponents(key)] = c
        return terms
