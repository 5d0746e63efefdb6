# Count the tableaux of ``tableau_rows.pxi`` by shape. Rows with the same key are counted once.


cdef struct Term:
    int shape
    uint64_t count


cdef struct Span:
    size_t begin
    size_t end


class _OutOfSteps(Exception):
    pass


@cython.final
cdef class _Counter:
    cdef Search search
    cdef Interner rows      # the keys of the rows met
    cdef vector[Span] spans  # for each of them, its part of ``terms``
    cdef vector[Term] terms
    cdef Interner shapes    # a shape is its first part and the number of the rest
    cdef vector[uint64_t] sums
    cdef string key
    cdef double steps_left

    cdef int shape(self, int first, int rest) except -1:
        """Number a shape. With ``first`` 0, it is the inner shape from row ``rest`` on."""
        cdef int[2] pair = [first, rest]
        self.key.assign(<char*>pair, sizeof(pair))
        return self.shapes.number(self.key, self.shapes.prepare(self.key), self.search.watch)

    cdef tuple parts(self, int shape):
        cdef int[2] pair
        cdef list parts = []
        while True:
            memcpy(pair, self.shapes.begin(shape), sizeof(pair))
            if pair[0] == 0:
                return tuple(parts + list(self.search.inner)[pair[1]:])
            parts.append(pair[0])
            shape = pair[1]

    cdef int collect(self, Row above, Row row, vector[Span]& found) except -1:
        """Add the counts of all that can stand below a filled row. ``row`` is scratch."""
        cdef int length, number
        if above.is_last():
            self.search.watch.charge(2 * sizeof(Term))
            self.terms.push_back(Term(self.shape(0, above.number + 1), 1))
            found.push_back(Span(self.terms.size() - 1, self.terms.size()))
            return 0
        for length in range(above.shortest_below(), above.longest_below() + 1):
            self.steps_left -= 1
            if self.steps_left < 0:
                raise _OutOfSteps
            row.start_below(above, length)
            row.write_key(self.key)
            number = self.rows.number(self.key, self.rows.prepare(self.key), self.search.watch)
            if number == self.spans.size():
                self.spans.push_back(Span(0, 0))
                span = self.count(row)
                self.spans[number] = span
            if self.spans[number].end > self.spans[number].begin:
                found.push_back(self.spans[number])
        return 0

    cdef Span count(self, Row row) except *:
        """Count the ways to fill a row and all below it."""
        cdef vector[Span] found
        cdef vector[int] shapes
        cdef Row scratch = Row(self.search)
        cdef Span span
        cdef Term term
        cdef size_t i
        while row.advance():
            self.collect(row, scratch, found)
            self.search.watch.foresee(2 * found.size() * sizeof(Span))
        self.sums.resize(self.shapes.size())
        for span in found:
            self.search.watch.tick(span.end - span.begin)
            self.steps_left -= (span.end - span.begin) / 32.0
            for i in range(span.begin, span.end):
                term = self.terms[i]
                if not self.sums[term.shape]:
                    shapes.push_back(term.shape)
                self.sums[term.shape] += term.count
                if self.sums[term.shape] < term.count:  # far more rows than fit in memory come first
                    raise OverflowError("a number of tableaux has passed 2^64")
        self.search.watch.charge(2 * (sizeof(Span) + shapes.size() * sizeof(Term)))
        for shape in shapes:
            self.terms.push_back(Term(self.shape(row.length, shape), self.sums[shape]))
            self.sums[shape] = 0
        return Span(self.terms.size() - shapes.size(), self.terms.size())


cdef dict _count_tableaux(one_line, tuple inner, bint reduced, bint symplectic, double steps):
    cdef _Counter counter = _Counter()
    cdef Search search = Search(len(one_line), symplectic, not reduced, inner)
    cdef vector[Span] found
    cdef size_t i
    counter.search, counter.steps_left = search, steps
    counter.collect(search.top(one_line), Row(search), found)
    result = {}
    for span in found:
        search.watch.charge((span.end - span.begin) * term_bytes(len(inner)))
        for i in range(span.begin, span.end):
            search.watch.tick(64)
            result[counter.parts(counter.terms[i].shape)] = counter.terms[i].count
    return result


def count_insertion_tableaux(one_line, tuple inner=(), bint reduced=False, bint symplectic=True):
    """Return the number of unprimed tableaux of each shape; if ``reduced``, only of those of least size."""
    return _count_tableaux(one_line, inner, reduced, symplectic, float("inf"))


def try_counting_tableaux(one_line, tuple inner, double steps):
    """As ``count_insertion_tableaux``, or ``None`` if that takes more than so many steps."""
    try:
        return _count_tableaux(one_line, inner, False, True, steps)
    except (_OutOfSteps, MemoryError, OverflowError):
        return None
