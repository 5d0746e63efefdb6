# Decomposition insertion in its two forms, and its reverse.
#
# A row is a hook word: it falls up to its middle, and at no later step. In Serrano's form a falls to b if a > b,
# and in the other if a >= b. Only a middle may be primed, so the grid holds values, and each row has one mark.
# Whenever a middle moves, its row trades marks with the letter that is being carried.


cdef class Decomposition(Bumping):
    cdef bint serrano, carried
    cdef vector[int] middles
    cdef vector[char] marks

    def __init__(self, bint serrano):
        self.serrano = serrano

    cdef inline bint falls(self, code_t a, code_t b) noexcept:
        return a >= self.least_falling_to(b)

    cdef inline code_t least_falling_to(self, code_t b) noexcept:
        """The least entry that falls to b."""
        return b + 1 if self.serrano else b

    cdef inline code_t past_falls_from(self, code_t a) noexcept:
        """The least entry to which a does not fall."""
        return a if self.serrano else a + 1

    cdef void settle(self, int r) noexcept:
        """Find the middle of a row that has changed."""
        cdef code_t* row = self.grid.row(r)
        cdef int size = self.grid.row_end(r) - r, middle = min(self.middles[r], size - 1)
        while middle and not self.falls(row[middle - 1], row[middle]):
            middle -= 1
        while middle + 1 < size and self.falls(row[middle], row[middle + 1]):
            middle += 1
        if middle != self.middles[r]:
            self.middles[r] = middle
            self.marks[r], self.carried = self.carried, self.marks[r]

    cdef int insert(self, code_t letter, Landing* landing) except -1:
        cdef code_t x = unprimed(letter)
        cdef code_t* row
        cdef int r, size, middle, i
        self.carried = is_primed(letter)
        for r in range(self.grid.rows()):
            row, size, middle = self.grid.row(r), self.grid.row_end(r) - r, self.middles[r]
            if middle + 1 == size or not self.falls(row[size - 1], x):  # the row stays a hook word with x at its end
                self.land(r, r + size, x, False, landing)
                self.settle(r)
                landing.primed = self.carried
                return 0
            # x replaces the first entry after the middle that falls to it.
            i = _first_from(row, middle + 1, size, self.least_falling_to(x))
            self.visit(r, r + i, r, r + i, x)
            row[i], x = x, row[i]
            # That entry replaces the first one that does not fall to it, which goes on to the next row.
            i = _first_under(row, 0, middle, self.least_falling_to(x))
            self.visit(r, r + i, r, r + i, x)
            row[i], x = x, row[i]
            self.settle(r)
        self.middles.push_back(0)  # x starts a new row
        self.marks.push_back(self.carried)
        return self.land(self.grid.rows(), self.grid.rows(), x, False, landing)

    cdef code_t eject(self, Landing landing) except? -1:
        cdef int r = landing.row, i, middle
        cdef code_t x = self.grid.remove(r, landing.column)
        cdef code_t* row
        self.carried = landing.primed
        if landing.column == r:
            self.carried = self.marks[r]
        else:
            self.settle(r)
        for r in reversed(range(r)):  # undo the two replacements of each row, the second one first
            self.watch.tick(1)
            row, middle = self.grid.row(r), self.middles[r]
            i = _first_under(row, 0, middle, self.past_falls_from(x)) - 1
            _expect(i >= 0)
            row[i], x = x, row[i]
            i = _first_from(row, middle, self.grid.row_end(r) - r, self.past_falls_from(x)) - 1
            _expect(i >= middle)
            row[i], x = x, row[i]
            self.settle(r)
        return x - 1 if self.carried else x

    cdef code_t shown(self, int r, int c) except? -1:
        return self.grid.get(r, c) - (1 if self.marks[r] and c - r == self.middles[r] else 0)

    def load(self, rows):
        cdef int r
        Bumping.load(self, [[unprimed(code) for code in row] for row in rows])
        for r in range(self.grid.rows()):
            self.middles.push_back(0)
            self.marks.push_back(False)
            self.settle(r)
            self.marks[r] = is_primed(rows[r][self.middles[r]])

    def insert_all(self, tuple codes, tuple labels=None):
        return Bumping.insert_all(self, codes if self.serrano else codes[::-1], labels)

    def invert(self, p_rows, q_rows):
        labels, codes = Bumping.invert(self, p_rows, q_rows)
        return labels, codes if self.serrano else codes[::-1]
