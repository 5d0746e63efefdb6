# Kraskiewicz insertion of the reduced words of type B, and its reverse.
#
# A row falls strictly to its valley and then rises strictly. A row and a letter are equivalent to a letter and a
# row. Read backwards, that is an insertion again, so the reverse passes through each row turned round.


cdef class Kraskiewicz(Bumping):

    cdef int falling(self, int r) noexcept:
        """The length of the falling part, which has the valley."""
        # The search is that of hook_rows.pxi.
        cdef code_t* row = self.grid.row(r)
        cdef int low = 0, size = self.grid.row_end(r) - r
        while size > 1:
            low += (row[low + (size >> 1) - 1] > row[low + (size >> 1)]) * (size >> 1)
            size -= size >> 1
        return low + 1

    cdef code_t pass_through(self, int r, code_t a) except? -1:
        """Insert a letter that cannot be appended, and return the letter for the next row."""
        cdef code_t* row = self.grid.row(r)
        cdef int size = self.grid.row_end(r) - r, falling = self.falling(r), i
        # If a is 0 and the valley reads 1 0 1, then 1010 = 0101: the row stays as it is, and 0 goes on.
        if a == 0 and 2 <= falling < size and row[falling - 1] == 0 and row[falling - 2] == row[falling] == plus_one(0):
            self.visit(r, r + falling - 1, r, r + falling - 1, a)
            return 0
        # In the rising part, a meets the first entry that is at least a.
        i = _first_from(row, falling, size, a)
        _expect(i < size)
        self.visit(r, r + i, r, r + i, a)
        if row[i] == a:  # a braid relation: the row stays as it is
            a = plus_one(a)
        else:
            row[i], a = a, row[i]
        # In the falling part, what came out meets the first entry that is at most as large.
        i = _first_under(row, 0, falling, a + 1)
        _expect(i < size)
        self.visit(r, r + i, r, r + i, a)
        if row[i] == a:  # a braid relation again
            return minus_one(a)
        row[i], a = a, row[i]
        return a

    cdef int insert(self, code_t letter, Landing* landing) except -1:
        cdef int r, size
        cdef code_t* row
        for r in range(self.grid.rows()):
            row, size = self.grid.row(r), self.grid.row_end(r) - r
            if letter > row[size - 1] or size == 1 or row[size - 2] > row[size - 1]:  # the row stays unimodal
                return self.land(r, r + size, letter, False, landing)
            letter = self.pass_through(r, letter)
        return self.land(self.grid.rows(), self.grid.rows(), letter, False, landing)

    cdef void turn(self, int r) noexcept:
        reverse(self.grid.row(r), self.grid.row(r) + self.grid.row_end(r) - r)

    cdef code_t eject(self, Landing landing) except? -1:
        cdef int r
        if landing.primed:
            raise ValueError("Q has a prime")
        cdef code_t letter = self.grid.remove(landing.row, landing.column)
        for r in reversed(range(landing.row)):
            self.turn(r)
            letter = self.pass_through(r, letter)
            self.turn(r)
        return letter


def first_descent_of_type_b(tuple codes):
    """Return the first position with a letter that is negative or already a descent, or 0."""
    cdef unordered_map[code_t, code_t] moved  # how far each value lies from its position
    cdef code_t a, before, after
    cdef Py_ssize_t i
    for i in range(len(codes)):
        a = number(codes[i])
        after = a + 1 + moved[a + 1]
        before = a + moved[a] if a else -after  # so that the sign change is a swap too
        if a < 0 or before > after:
            return i + 1
        moved[a], moved[a + 1] = after - a, before - a - 1
    return 0
