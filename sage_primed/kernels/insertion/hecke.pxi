# Symplectic and shifted Hecke insertion, and their reverses.
#
# After Marberg, *A symplectic refinement of shifted Hecke insertion*. Shifted Hecke insertion is the
# symplectic one on doubled letters, where parities never differ; so here it is the same bumping with
# the parity rule switched off.


cdef class Hecke(Bumping):
    cdef bint symplectic

    def __init__(self, bint symplectic, bint set_valued=True):
        self.symplectic = symplectic
        self.set_valued = set_valued

    cdef bint fits(self, int r, int c, code_t a) except -1:
        """Whether the rows and columns would increase strictly with a in this box."""
        return not (
            (self.grid.has(r, c - 1) and self.grid.get(r, c - 1) >= a)
            or (self.grid.has(r - 1, c) and self.grid.get(r - 1, c) >= a)
            or (self.grid.has(r, c + 1) and self.grid.get(r, c + 1) <= a)
            or (self.grid.has(r + 1, c) and self.grid.get(r + 1, c) <= a)
        )

    cdef code_t trade(self, int r, int c, code_t a) except? -1:
        """Return the entry of a box, and put a in its place if that fits."""
        cdef code_t b = self.grid.get(r, c)
        if self.fits(r, c, a):
            self.grid.set(r, c, a)
        return b

    cdef int finish(self, int r, int c, code_t a, bint from_column, Landing* landing) except -1:
        """End an insertion in which no entry of the row or column exceeds a."""
        if self.grid.can_add(r, c) and self.fits(r, c, a):  # a takes a new box
            return self.land(r, c, a, from_column, landing)
        if from_column or r == c:  # P stays as it is, and Q gains a primed letter at the end of the row above
            landing[0] = Landing(r - 1, self.grid.row_end(r - 1) - 1, True, False)
        else:  # P stays as it is, and Q gains a letter at the foot of the column before
            landing[0] = Landing(self.grid.column_end(c - 1) - 1, c - 1, False, False)
        return self.visit(landing.row, landing.column, landing.row, landing.column, a)

    cdef int insert(self, code_t a, Landing* landing) except -1:
        cdef int r = 0, c = self.grid.row_end(0)
        cdef bint turn = False
        while not turn:  # a is inserted into row r, where it meets the first greater entry
            c = self.grid.search_row(r, a, c)
            if not self.grid.has(r, c):
                return self.finish(r, c, a, False, landing)
            self.visit(r, c, r, c, a)
            # The path turns at the diagonal, or beside it if a does not fit there and no box is below.
            turn = c == r or (c == r + 1 and not self.fits(r, c, a) and not self.grid.has(c, c))
            if c == r and self.symplectic and (number(self.grid.get(r, c)) - number(a)) & 1:
                a = plus_one(self.grid.get(r, c))  # the parity rule: the diagonal entry stays, and one more goes on
            else:  # a bumps the entry, and replaces it only if it fits
                a = self.trade(r, c, a)
            r += 1
        c = r
        while True:  # a is inserted into column c
            r = self.grid.search_column(c, a, r)
            if not self.grid.has(r, c):
                return self.finish(r, c, a, True, landing)
            self.visit(r, c, r, c, a)
            a = self.trade(r, c, a)
            c += 1

    cdef code_t eject(self, Landing landing) except? -1:
        # Where a step changed nothing, the way back may leave the way there; the two meet again.
        cdef int r = landing.row, c = landing.column
        cdef code_t y = self.grid.remove(r, c) if landing.grew else self.grid.get(r, c)
        while landing.primed and r != c:  # back through the columns, as far as the diagonal
            self.watch.tick(1)
            c -= 1
            r = self.grid.search_column(c, minus_one(y), r) - 1
            if r == c and self.symplectic and y == plus_one(self.grid.get(r, c)):
                y = minus_one(self.grid.get(r, c))  # undo the parity rule
            else:  # undo a bump
                y = self.trade(r, c, y)
        while r > 0:  # back through the rows
            self.watch.tick(1)
            r -= 1
            c = self.grid.search_row(r, minus_one(y), c) - 1
            y = self.trade(r, c, y)
        return y
