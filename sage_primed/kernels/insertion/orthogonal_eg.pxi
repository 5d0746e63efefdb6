# Orthogonal Edelman-Greene insertion (Definition 3.1) and its reverse. The comments name the steps of that definition,
# in whose notation w is the letter that moves, and m the first entry of its row or column that is at least w.


cdef inline int _switch_primes(code_t* a, code_t* b) except -1:
    if b == NULL:
        raise ValueError("a bumping path left the tableau")
    a[0], b[0] = with_prime(a[0], is_primed(b[0])), with_prime(b[0], is_primed(a[0]))
    return 0


cdef class OrthogonalEG(Bumping):

    cdef int insert(self, code_t w, Landing* landing) except -1:
        cdef int r = 0, c = self.grid.row_end(0)
        cdef code_t* m
        while True:  # w is inserted into row r
            c = self.grid.search_row(r, minus_one(unprimed(w)), c)
            m = self.grid.find(r, c)
            if m == NULL:  # step (3): w takes a new box. On the diagonal it leaves its prime to Q.
                if c == r:
                    return self.land(r, c, unprimed(w), is_primed(w), landing)
                return self.land(r, c, w, False, landing)
            if unprimed(m[0]) == unprimed(w):  # step (2c): m and the next entry M switch primes, and w + 1 goes on
                self.visit(r, c, r, c + 1, w)
                _switch_primes(m, self.grid.find(r, c + 1))
                w = plus_one(w)
            elif c == r:
                # Step (2b): w replaces m on the diagonal, and m goes on with the prime of w. The definition's text
                # carries m + 1 here; its examples and its proofs carry m.
                self.visit(r, c, r, c, w)
                m[0], w = unprimed(w), with_prime(m[0], is_primed(w))
            else:  # step (2a): w bumps m to the next row
                self.visit(r, c, r, c, w)
                m[0], w = w, m[0]
            if c == r:
                break
            r += 1
        while True:  # the path has met the diagonal, so w is inserted into the next column
            c += 1
            r = self.grid.search_column(c, minus_one(unprimed(w)), r)
            m = self.grid.find(r, c)
            if m == NULL:  # step (3): the process ends in column insertion
                return self.land(r, c, w, True, landing)
            if unprimed(m[0]) == unprimed(w):  # step (2c), with M below m
                self.visit(r, c, r + 1, c, w)
                _switch_primes(m, self.grid.find(r + 1, c))
                w = plus_one(w)
            else:  # step (2a): w bumps m to the next column
                self.visit(r, c, r, c, w)
                m[0], w = w, m[0]

    cdef code_t eject(self, Landing landing) except? -1:
        # Here m is the last entry of the row or column that is at most w.
        cdef int r = landing.row, c = landing.column
        cdef code_t w = self.grid.remove(r, c), m
        if landing.primed and r == c:  # undo step (3) on the diagonal: w takes its prime back from Q
            w -= 1
        while landing.primed and r != c:  # back through the columns, as far as the diagonal
            self.watch.tick(1)
            c -= 1
            r = self.grid.search_column(c, unprimed(w), r) - 1
            m = self.grid.get(r, c)
            if unprimed(m) == unprimed(w):  # undo step (2c)
                _switch_primes(self.grid.find(r, c), self.grid.find(r - 1, c))
                w = minus_one(w)
                r -= 1  # the weak path is still off the diagonal
            elif r != c:  # undo step (2a)
                self.grid.set(r, c, w)
                w = m
            elif self.grid.has(r, c + 1) and unprimed(self.grid.get(r, c + 1)) == unprimed(w):
                w = minus_one(w)  # undo step (2c) on the diagonal, where it changed no entry
            else:  # undo step (2b)
                self.grid.set(r, c, unprimed(w))
                w = with_prime(m, is_primed(w))
        while r > 0:  # back through the rows
            self.watch.tick(1)
            r -= 1
            c = self.grid.search_row(r, unprimed(w), c) - 1
            m = self.grid.get(r, c)
            if unprimed(m) == unprimed(w):  # undo step (2c)
                _switch_primes(self.grid.find(r, c), self.grid.find(r, c - 1))
                w = minus_one(w)
            else:  # undo step (2a)
                self.grid.set(r, c, w)
                w = m
        return w
