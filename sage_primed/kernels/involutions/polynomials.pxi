# Sums of polynomials times variables. Each monomial gets a number, and remembers its multiples.


@cython.final
cdef class _Polynomial:
    cdef vector[int] monomials
    cdef list coefficients


@cython.final
cdef class _Monomials:
    cdef Watch watch
    cdef int variables
    cdef Interner exponents
    cdef vector[int] multiples, present
    cdef vector[uint16_t] scratch
    cdef list sums  # the coefficients of the sum under way, by monomial, or None
    cdef string key

    def __init__(self, int variables):
        if not 0 <= variables < 1 << 15:
            raise ValueError(f"a kernel was asked for {variables} variables")
        self.variables, self.sums = variables, []
        self.scratch.assign(variables + 1, 0)
        self.number_scratch()

    cdef int number_scratch(self) except -1:
        self.key.assign(<char*>self.scratch.data(), 2 * self.variables)
        cdef int number = self.exponents.number(self.key, self.exponents.prepare(self.key), self.watch)
        if number == len(self.sums):
            self.watch.charge(16 + 8 * self.variables)
            self.sums.append(None)
            self.multiples.resize(self.multiples.size() + self.variables, -1)
        return number

    cdef int times(self, int monomial, int v) except -1:
        cdef size_t at = <size_t>monomial * self.variables + v
        cdef int number = self.multiples[at]
        if number < 0:
            memcpy(self.scratch.data(), self.exponents.begin(monomial), 2 * self.variables)
            self.scratch[v] += 1
            number = self.number_scratch()
            self.multiples[at] = number
        return number

    cdef _Polynomial one(self):
        self.present, self.sums[0] = [0], 1
        return self.take()

    cdef int add(self, _Polynomial f, int v) except -1:
        """Add f times a variable, or for v = -1 times 1, to the sum under way."""
        cdef size_t i
        cdef int monomial
        if v >= self.variables:
            raise ValueError(f"a kernel needs more than {self.variables} variables")
        for i in range(f.monomials.size()):
            self.watch.tick(4 + self.variables // 8)
            monomial = f.monomials[i]
            if v >= 0:
                monomial = self.times(monomial, v)
            before = self.sums[monomial]
            if before is None:
                self.present.push_back(monomial)
                self.sums[monomial] = f.coefficients[i]
            else:
                self.sums[monomial] = before + f.coefficients[i]
        return 0

    cdef _Polynomial take(self):
        """Return the sum under way, and start another."""
        cdef _Polynomial f = _Polynomial.__new__(_Polynomial)
        cdef int monomial
        self.watch.charge(45.0 * self.present.size())
        f.coefficients = [self.sums[monomial] for monomial in self.present]
        for monomial in self.present:
            self.sums[monomial] = None
        f.monomials.swap(self.present)
        return f

    cdef forget(self, _Polynomial f):
        self.watch.refund(45.0 * f.monomials.size())

    cdef dict as_dict(self, _Polynomial f):
        cdef dict terms = {}
        cdef size_t i
        cdef int v
        self.watch.charge(f.monomials.size() * (500.0 + 16 * self.variables))
        for i in range(f.monomials.size()):
            self.watch.tick(4 * self.variables)
            memcpy(self.scratch.data(), self.exponents.begin(f.monomials[i]), 2 * self.variables)
            terms[tuple([self.scratch[v] for v in range(self.variables)])] = f.coefficients[i]
        return terms
