# Orthogonal and symplectic mixed insertion (Definition 5.17, Definition 5.18) and their inverses.


cdef class Mixed(Bumping):
    """A box stores the pair (sign, u) as 2 * u + 1 if the sign is minus, and as 2 * u if not."""
    cdef bint orthogonal

    def __init__(self, bint orthogonal):
        self.orthogonal = orthogonal

    cdef int insert(self, code_t letter, Landing* landing) except -1:
        cdef code_t u = unprimed(letter), bumped
        cdef bint minus = is_primed(letter)
        cdef int r = -1, c = self.grid.row_end(0)
        while True:
            if is_primed(u):
                c += 1
                r = self.grid.search_column(c, 2 * u + 1, r)
            else:
                r += 1
                c = self.grid.search_row(r, 2 * u + 1, c)
            if not self.grid.has(r, c):
                return self.land(r, c, 2 * u + minus, minus and not (self.orthogonal and r == c), landing)
            self.visit(r, c, r, c, u)
            bumped = self.grid.get(r, c)
            if r == c and self.orthogonal:
                self.grid.set(r, c, 2 * u + minus)
                minus = bumped & 1
            else:
                self.grid.set(r, c, 2 * u + (bumped & 1))
            u = (bumped >> 1) - (r == c)

    cdef code_t eject(self, Landing landing) except? -1:
        cdef int r = landing.row, c = landing.column
        cdef code_t stored = self.grid.remove(r, c), u = stored >> 1
        cdef bint minus = stored & 1 if self.orthogonal and r == c else landing.primed
        while r or is_primed(u):
            self.watch.tick(1)
            if is_primed(u):
                c -= 1
                r = self.grid.search_column(c, 2 * u - 1, r) - 1
            else:
                r -= 1
                c = self.grid.search_row(r, 2 * u - 1, c) - 1
            stored = self.grid.get(r, c)
            self.grid.set(r, c, 2 * (u + (r == c)) + minus)
            u, minus = stored >> 1, stored & 1 if self.orthogonal and r == c else minus
        return u - minus

    def load(self, rows):
        """Only the signs on the diagonal show in P, and only those move."""
        Bumping.load(self, [[2 * unprimed(row[0]) + is_primed(row[0])] + [2 * code for code in row[1:]] for row in rows])

    cdef code_t shown(self, int r, int c) except? -1:
        cdef code_t stored = self.grid.get(r, c)
        return (stored >> 1) - (stored & 1 if self.orthogonal and r == c else 0)

    def invert(self, p_rows, q_rows):
        """By Theorem 5.21, reverse Sagan-Worley bumping on (Q, P) gives the transposed sequence."""
        return transpose(*SaganWorley(self.orthogonal).invert(q_rows, p_rows))
