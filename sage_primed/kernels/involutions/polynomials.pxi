# Sums of polynomials times variables. Each monomial gets a number, and remembers its multiples.


@cython.final
cdef class _Polynomial:
    cdef vector[int] monomials
    cdef vector[uint64_t] coefficients


@cython.final
cdef class _Monomials:
    cdef Watch watch
    cdef int variables
    cdef Interner exponents
    cdef vector[int] multiples, present
    cdef vector[uint16_t] scratch
    cdef vector[uint64_t] sums  # the coefficients of the sum under way, by monomial
    cdef string key

    def __init__(self, int variables):
        if not 0 <= variables < 1 << 15:
            raise ValueError(f"a kernel was asked for {variables} variables")
        self.variables = variables
        self.scratch.assign(variables + 1, 0)
        self.number_scratch()

    cdef int number_scratch(self) except -1:
        self.key.assign(<char*>self.scratch.data(), 2 * self.variables)
        cdef int number = self.exponents.number(self.key, self.exponents.prepare(self.key), self.watch)
        if number == self.sums.size():
            self.watch.charge(16 + 8 * self.variables)
            self.sums.push_back(0)
            self.multiples.resize(self.multiples.size() + self.variables, -1)
        return number

    cdef inline int times(self, int monomial, int v) except -1:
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

    cdef int add(self, _Polynomial f, int v, int w) except -1:
        """Add f times two variables to the sum under way. The variable -1 stands for 1."""
        cdef size_t i
        cdef int monomial
        if max(v, w) >= self.variables:
            raise ValueError(f"a kernel needs more than {self.variables} variables")
        for i in range(f.monomials.size()):
            self.watch.tick(4 + self.variables // 8)
            monomial = f.monomials[i]
            if v >= 0:
                monomial = self.times(monomial, v)
            if w >= 0:
                monomial = self.times(monomial, w)
            if not self.sums[monomial]:
                self.present.push_back(monomial)
            self.sums[monomial] += f.coefficients[i]
            if self.sums[monomial] < f.coefficients[i]:
                raise OverflowError("a coefficient of the polynomial does not fit in 64 bits")
        return 0

    cdef _Polynomial take(self):
        """Return the sum under way, and start another."""
        cdef _Polynomial f = _Polynomial.__new__(_Polynomial)
        cdef int monomial
        self.watch.charge(12.0 * self.present.size())
        f.monomials = self.present
        f.coefficients.reserve(self.present.size())
        for monomial in self.present:
            f.coefficients.push_back(self.sums[monomial])
            self.sums[monomial] = 0
        self.present.clear()
        return f

    cdef forget(self, _Polynomial f):
        self.watch.refund(12.0 * f.monomials.size())

    cdef tuple terms(self, _Polynomial f):
        """List the tuples of exponents, and then the coefficients."""
        cdef list exponents = []
        cdef int monomial, v
        cdef object power
        self.watch.charge(f.monomials.size() * (500.0 + 16 * self.variables))
        for monomial in f.monomials:
            self.watch.tick(4 * self.variables)
            memcpy(self.scratch.data(), self.exponents.begin(monomial), 2 * self.variables)
            powers = PyTuple_New(self.variables)
            for v in range(self.variables):
                power = self.scratch[v]
                Py_INCREF(power)
                PyTuple_SET_ITEM(powers, v, power)
            exponents.append(powers)
        return exponents, f.coefficients
