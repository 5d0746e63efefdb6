# Draw one of the tableaux of ``tableau_rows.pxi`` with a given shape, uniformly.
#
# Count the ways to finish each row that can start, once for each key. Then fill the rows in turn, each
# filling in proportion to what can follow it.


@cython.final
cdef class TableauSampler:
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
        self.search = Search(len(one_line), symplectic, symplectic and not reduced, tuple(map(len, start)))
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

    def sample(self, randrange):
        cdef Row row = self.top, above, scratch = Row(self.search)
        cdef list filled = []
        while not row.is_last():
            number = randrange(self.below(row, scratch))
            above, row = row, Row(self.search)
            row.start_below(above, self.outer[len(filled)])
            while number >= 0 and row.advance():
                number -= self.below(row, scratch) << self.primes(row)
            filled.append(row)
        rows, optional = _written(filled, self.start, self.shift)
        for r, i, letter in optional:
            rows[r][i] = letter - randrange(2)
        return tuple(map(tuple, rows))
