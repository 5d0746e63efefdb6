# Orthogonal Edelman-Greene insertion (Definition 3.1) and its reverse.


cdef inline int _switch_primes(code_t* a, code_t* b) except -1:
    if b == NULL:
        raise ValueError("a bumping path left the tableau")
    a[0], b[0] = with_prime(a[0], is_primed(b[0])), with_prime(b[0], is_primed(a[0]))
    return 0


cdef class OrthogonalEG(Bumping):

    cdef int insert(self, code_t w, Landing* landing) except -1:
        cdef int r = 0, c = self.grid.row_end(0)
        cdef code_t* m
        while True:
            c = self.grid.search_row(r, unprimed(w) - 2, c)
            m = self.grid.find(r, c)
            if m == NULL:
                if c == r:
                    return self.land(r, c, unprimed(w), is_primed(w), landing)
                return self.land(r, c, w, False, landing)
            if unprimed(m[0]) == unprimed(w):
                self.visit(r, c, r, c + 1, w)
                _switch_primes(m, self.grid.find(r, c + 1))
                w += 2
            else:
                self.visit(r, c, r, c, w)
                if c == r:
                    # The prime stays with the moving letter. The definition's text carries m + 1
                    # here; its examples and its proofs carry m.
                    m[0], w = unprimed(w), with_prime(m[0], is_primed(w))
                else:
                    m[0], w = w, m[0]
            if c == r:
                break
            r += 1
        while True:
            c += 1
            r = self.grid.search_column(c, unprimed(w) - 2, r)
            m = self.grid.find(r, c)
            if m == NULL:
                return self.land(r, c, w, True, landing)
            if unprimed(m[0]) == unprimed(w):
                self.visit(r, c, r + 1, c, w)
                _switch_primes(m, self.grid.find(r + 1, c))
                w += 2
            else:
                self.visit(r, c, r, c, w)
                m[0], w = w, m[0]

    cdef code_t eject(self, Landing landing) except? -1:
        cdef int r = landing.row, c = landing.column
        cdef code_t w = self.grid.remove(r, c), m
        if landing.primed and r == c:
            w -= 1
        while landing.primed and r != c:
            self.watch.tick(1)
            c -= 1
            r = self.grid.search_column(c, unprimed(w), r) - 1
            m = self.grid.get(r, c)
            if unprimed(m) == unprimed(w):
                _switch_primes(self.grid.find(r, c), self.grid.find(r - 1, c))
                w -= 2
                r -= 1  # the weak path is still off the diagonal
            elif r != c:
                self.grid.set(r, c, w)
                w = m
            elif self.grid.has(r, c + 1) and unprimed(self.grid.get(r, c + 1)) == unprimed(w):
                w -= 2  # the path turned by a braid move, which changed nothing
            else:
                self.grid.set(r, c, unprimed(w))
                w = with_prime(m, is_primed(w))
        while r > 0:
            self.watch.tick(1)
            r -= 1
            c = self.grid.search_row(r, unprimed(w), c) - 1
            m = self.grid.get(r, c)
            if unprimed(m) == unprimed(w):
                _switch_primes(self.grid.find(r, c), self.grid.find(r, c - 1))
                w -= 2
            else:
                self.grid.set(r, c, w)
                w = m
        return w
