# Orthogonal Edelman-Greene insertion (Definition 3.1) and its reverse.


cdef class OrthogonalEG(Bumping):

    cdef int switch_primes(self, int r, int c, int other_r, int other_c) except -1:
        cdef code_t a = self.grid.get(r, c), b = self.grid.get(other_r, other_c)
        self.grid.set(r, c, with_prime(a, is_primed(b)))
        self.grid.set(other_r, other_c, with_prime(b, is_primed(a)))
        return 0

    cdef int insert(self, code_t w, Landing* landing) except -1:
        cdef int r = 0, c = self.grid.row_end(0)
        cdef code_t m
        while True:
            c = self.grid.search_row(r, unprimed(w) - 2, c)
            if not self.grid.has(r, c):
                if c == r:
                    return self.land(r, c, unprimed(w), is_primed(w), landing)
                return self.land(r, c, w, False, landing)
            m = self.grid.get(r, c)
            if unprimed(m) == unprimed(w):
                self.visit(r, c, r, c + 1, w)
                self.switch_primes(r, c, r, c + 1)
                w += 2
            else:
                self.visit(r, c, r, c, w)
                if c == r:
                    # The prime stays with the moving letter. The definition's text carries m + 1
                    # here; its examples and its proofs carry m.
                    self.grid.set(r, c, unprimed(w))
                    w = with_prime(m, is_primed(w))
                else:
                    self.grid.set(r, c, w)
                    w = m
            if c == r:
                break
            r += 1
        while True:
            c += 1
            r = self.grid.search_column(c, unprimed(w) - 2, r)
            if not self.grid.has(r, c):
                return self.land(r, c, w, True, landing)
            m = self.grid.get(r, c)
            if unprimed(m) == unprimed(w):
                self.visit(r, c, r + 1, c, w)
                self.switch_primes(r, c, r + 1, c)
                w += 2
            else:
                self.visit(r, c, r, c, w)
                self.grid.set(r, c, w)
                w = m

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
                self.switch_primes(r, c, r - 1, c)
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
                self.switch_primes(r, c, r, c - 1)
                w -= 2
            else:
                self.grid.set(r, c, w)
                w = m
        return w
