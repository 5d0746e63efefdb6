# Number the tableaux of ``tableau_rows.pxi`` with a given shape, in the order of their listing.
#
# Count the ways to finish each row that can start, once for each key. Then fill the rows in turn, and skip
# what can follow each earlier filling. The primes are the last binary digits of the number.


@cython.final
cdef class TableauNumbering:
    """The arguments are those of ``insertion_tableaux``."""
    cdef Search search
    cdef Row top
    cdef tuple outer, start
    cdef int shift
    cdef Interner keys
    cdef list counts
    cdef string key

    def __init__(self, one_line, bint symplectic, tuple start, int shift, tuple outer, bint reduced=False):
        require_shape(outer)
        self.search = Search(len(one_line), symplectic, not reduced, tuple(map(len, start)))
        self.top, self.outer, self.start, self.shift, self.counts = self.search.top(one_line), outer, start, shift, []

    cdef int primes(self, Row row) noexcept:
        cdef int i, count = 0
        for i in range(<int>row.moves.size() - row.straight):
            count += row.moves[i].commutes
        return count

    cdef below(self, Row above, Row row):
        """The number of ways to finish under a filled row. ``row`` is scratch."""
        cdef int r = above.number + 1, number
        cdef Row scratch
        if above.is_last():
            return int(self.outer[r:] == tuple(self.search.inner)[r:])
        if r >= len(self.outer) or not above.shortest_below() <= self.outer[r] <= above.longest_below():
            return 0
        row.start_below(above, self.outer[r])
        row.write_key(self.key)
        number = self.keys.number(self.key, self.keys.prepare(self.key), self.search.watch)
        if number == len(self.counts):
            self.counts.append(0)
            self.search.watch.charge(48)
            total, scratch = 0, Row(self.search)
            while row.advance():
                ways = self.below(row, scratch)
                if ways:
                    total += ways << self.primes(row)
            self.counts[number] = total
        return self.counts[number]

    def count(self):
        return self.below(self.top, Row(self.search))

    def tableau(self, number):
        cdef Row row = self.top, above, scratch = Row(self.search)
        cdef list filled = []
        cdef int primes = 0
        if not 0 <= number < self.count():
            raise ValueError("a kernel was asked for a tableau beyond the last")
        while not row.is_last():
            above, row = row, Row(self.search)
            row.start_below(above, self.outer[len(filled)])
            while row.advance() and number >= (ways := self.below(row, scratch) << primes + self.primes(row)):
                number -= ways
            primes += self.primes(row)
            filled.append(row)
        rows, optional = _written(filled, self.start, self.shift)
        for r, i, letter in reversed(optional):
            rows[r][i], number = letter - number % 2, number // 2
        return tuple(map(tuple, rows))

    def number(self, tuple rows):
        """Undo ``tableau``."""
        return self.number_below(self.top, [], 0, rows) if tuple(map(len, rows)) == self.outer and self.count() else None

    cdef number_below(self, Row above, list filled, int primes, tuple rows):
        # The letters of a row do not tell which of them were repeats, so a row that matches may lead nowhere.
        cdef Row row = Row(self.search), scratch = Row(self.search)
        cdef int r = len(filled), more
        cdef size_t i
        number = 0
        if above.is_last():
            for r, i, letter in _written(filled, self.start, self.shift)[1]:
                number = 2 * number + letter - rows[r][i]
            return number
        cdef vector[int] letters = [value_of(code) - self.shift for code in reversed(rows[r])]
        row.start_below(above, self.outer[r])
        while row.advance():
            ways, more, i = self.below(row, scratch), primes + self.primes(row), 0
            while i < row.moves.size() and row.moves[i].letter == letters[i]:
                i += 1
            if ways and i == row.moves.size():
                rest = self.number_below(row, filled + [row], more, rows)
                if rest is not None:
                    return number + rest
            number += ways << more
        return None
