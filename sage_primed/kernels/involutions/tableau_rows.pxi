# The rows of the increasing shifted tableaux whose row words spell a given involution.
#
# A tableau is built against its reading order, from the right end of its first row. Each letter must
# then be a descent of what is left of the involution, so only endings of real words are ever tried.
# With repeats it spells Hecke words, which have no primes, and without them involution words; either may be symplectic.
#
# The tableau may be skew, with the boxes of an inner shape left empty. That is the part of a tableau
# for y x z that holds the letters of z, when y has just one tableau.


cdef struct Move:
    int letter      # swaps the points letter - 1 and letter, which count from 0
    bint repeated   # a Hecke letter that changed nothing
    bint commutes


@cython.final
cdef class Search:
    """What all the rows of one search share."""
    cdef Watch watch
    cdef bint symplectic, repeats
    cdef int points
    cdef vector[int] inner

    def __init__(self, int points, bint symplectic, bint repeats, tuple inner):
        require_shape(inner)
        self.points, self.symplectic, self.repeats, self.inner = points, symplectic, repeats, inner

    cdef Row top(self, one_line):
        """Return an empty row above the first, which leaves the whole involution to spell."""
        cdef Row row = Row(self)
        row.number, row.length = -1, self.empty_boxes(0) + self.points + 1
        row.z = involution_from(one_line, not self.symplectic)
        return row

    cdef int lowest_point(self, int* z) noexcept:
        """The first point at which z differs from the involution of the empty word."""
        cdef int i = 0
        while i < self.points and z[i] == i ^ self.symplectic:
            i += 1
        return i

    cdef int empty_boxes(self, int r) noexcept:
        return self.inner[r] if r < self.inner.size() else 0


@cython.final
cdef class Row:
    """
    Runs through the fillings of one row.

    ``moves`` has its letters from the right, ``z`` is what they leave to spell, and ``floor`` has the
    entry above each box, or 0.
    """
    cdef Search search
    cdef int number, length, lowest
    cdef vector[int] z, floor
    cdef vector[Move] moves
    cdef bint straight, started

    def __init__(self, Search search):
        self.search = search

    cdef Row copy(self):
        cdef Row row = Row(self.search)
        row.number, row.length, row.lowest, row.straight = self.number, self.length, self.lowest, self.straight
        row.z, row.floor, row.moves, row.started = self.z, self.floor, self.moves, self.started
        return row

    cdef bint is_last(self) noexcept:
        return self.search.lowest_point(self.z.data()) == self.search.points

    cdef int shortest_below(self) noexcept:
        return max(self.search.empty_boxes(self.number + 1), 1)

    cdef int longest_below(self) noexcept:
        return min(self.length, self.search.empty_boxes(self.number + 1) + self.search.points) - 1

    cdef int start_below(self, Row above, int length) except -1:
        """Become the row of this length under a filled one."""
        cdef int first = self.search.empty_boxes(above.number + 1), j, least, entry
        self.search.watch.tick(4 + self.search.points // 4 + length - first)
        self.number, self.length, self.z = above.number + 1, length, above.z
        self.lowest = self.search.lowest_point(self.z.data())
        self.straight, self.started = first == 0, False
        self.moves.clear()
        self.floor.assign(length - first, 0)
        least = self.lowest + 1
        for j in range(first, length):
            # An entry too small to matter stays 0, so that more rows have the same key.
            if above.length - 2 - j < <int>above.moves.size():
                entry = above.moves[above.length - 2 - j].letter
                if entry >= least:
                    self.floor[j - first] = entry
                    least = entry + 1
            least += 1
        return 0

    cdef int write_key(self, string& key) except -1:
        """Describe a row that has just started. Rows with equal keys can be finished in the same ways."""
        key.assign(<char*>&self.number, sizeof(int))
        key.append(<char*>self.z.data(), self.z.size() * sizeof(int))
        key.append(<char*>self.floor.data(), self.floor.size() * sizeof(int))
        return 0

    cdef bint push(self, int letter, bint repeated) except -1:
        """Write the largest possible letter up to this one in the next box to the left."""
        cdef int* z = self.z.data()
        cdef int least = self.floor[self.floor.size() - 1 - self.moves.size()] + 1
        cdef bint symplectic = self.search.symplectic
        least = max(least, self.lowest + <int>(self.floor.size() - self.moves.size()))
        if self.straight and self.lowest < <int>self.z.size():
            # Later rows have larger letters, so this row must bring the partner of the lowest point home.
            least = max(least, z[self.lowest])
        self.search.watch.tick(1 + max(letter - least, 0) // 4)
        while letter >= least:
            if z[letter - 1] > z[letter] and not (symplectic and z[letter] == letter - 1):
                self.moves.push_back(Move(letter, repeated, z[letter] == letter - 1 and not self.search.repeats))
                if not repeated:
                    act(z, letter - 1, letter)
                return True
            letter -= 1
        return False

    cdef bint advance(self) except -1:
        """Move to the next full row, and tell if there is one."""
        cdef Move last
        cdef bint forward = not self.started
        self.started = True
        while True:
            if forward:
                if self.moves.size() < self.floor.size():
                    forward = self.push(self.moves.back().letter - 1 if self.moves.size() else self.z.size() - 1,
                                        False)
                    continue
                # Under a diagonal letter a, every letter is at least a + 2.
                if not self.straight or (
                    self.search.lowest_point(self.z.data()) + self.search.symplectic > self.moves.back().letter
                ):
                    return True
            if self.moves.empty():
                return False
            last = self.moves.back()
            self.moves.pop_back()
            if not last.repeated:
                act(self.z.data(), last.letter - 1, last.letter)
            if self.search.repeats and not last.repeated:
                forward = self.push(last.letter, True)
            else:
                forward = self.push(last.letter - 1, False)
