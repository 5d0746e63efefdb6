"""
The increasing shifted tableaux whose row words spell a given involution: listed, or counted by shape.

A tableau is built against its reading order, from the right end of its first row. Each letter must
then be a descent of what is left of the involution, so only endings of real words are ever tried.
The orthogonal case spells involution words, and the symplectic case symplectic Hecke words.

The tableau may be skew, with the boxes of an inner shape left empty. That is the part of a tableau
for y x z that holds the letters of z, when y has just one tableau.
"""
cimport cython
from cpython.bytes cimport PyBytes_FromStringAndSize
from libc.string cimport memcpy
from libcpp.vector cimport vector

from itertools import product

from .common cimport Watch, act, term_bytes

# The most dead ends that a listing remembers.
cdef Py_ssize_t DEAD_END_BYTES = 1 << 27


cdef struct Move:
    int letter      # swaps the points letter - 1 and letter, which count from 0
    bint repeated   # a Hecke letter that changed nothing
    bint commutes


@cython.final
cdef class _Row:
    """Runs through the fillings of one row. ``floor`` has, for each box, the entry above it or 0."""
    cdef _Search search
    cdef vector[int] z, floor
    cdef vector[Move] moves
    cdef int lowest
    cdef bint straight, started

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
                self.moves.push_back(Move(letter, repeated, z[letter] == letter - 1))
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
                    self.search.lowest_point(self.z) + self.search.symplectic > self.moves.back().letter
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

    cdef bytes rest(self):
        return PyBytes_FromStringAndSize(<char*>self.z.data(), self.z.size() * sizeof(int))

    cdef tuple entries(self):
        cdef int i
        return tuple([self.moves[i].letter for i in reversed(range(<int>self.moves.size()))])


@cython.final
cdef class _Search:
    cdef Watch watch
    cdef bint symplectic, repeats
    cdef tuple inner, outer
    cdef bytes whole, nothing
    cdef int points
    cdef dict counts
    cdef set dead

    def __init__(self, one_line, bint symplectic, tuple inner, tuple outer):
        cdef vector[int] z = [value - 1 for value in one_line]
        cdef int i
        self.symplectic, self.inner, self.outer = symplectic, inner, outer
        self.repeats = symplectic
        self.points = z.size()
        self.whole = PyBytes_FromStringAndSize(<char*>z.data(), z.size() * sizeof(int))
        for i in range(self.points):
            z[i] = i ^ symplectic
        self.nothing = PyBytes_FromStringAndSize(<char*>z.data(), z.size() * sizeof(int))
        self.counts, self.dead = {}, set()

    cdef int lowest_point(self, vector[int]& z) noexcept:
        """The first point at which z differs from the involution of the empty word."""
        cdef int i = 0
        while i < self.points and z[i] == i ^ self.symplectic:
            i += 1
        return i

    cdef int empty_boxes(self, int r) except -1:
        return self.inner[r] if r < len(self.inner) else 0

    cdef lengths(self, int r, tuple above):
        """The possible lengths of row r, longest first, under a row with the entries ``above``."""
        cdef int least = max(self.empty_boxes(r), 1), most = self.empty_boxes(r) + self.points - 1
        if r:
            most = min(most, self.empty_boxes(r - 1) + len(above) - 1)
        if self.outer is not None:
            least = max(least, self.outer[r]) if r < len(self.outer) else most + 1
            most = min(most, least)
        return range(most, least - 1, -1)

    cdef tuple floor(self, int r, int length, tuple above):
        cdef int j, skipped = self.empty_boxes(r - 1) if r else length + 1
        return tuple([above[j + 1 - skipped] if j + 1 >= skipped else 0 for j in range(self.empty_boxes(r), length)])

    cdef _Row row(self, int r, bytes rest, tuple floor):
        cdef _Row row = _Row.__new__(_Row)
        self.watch.tick(16 + self.points // 4 + len(floor))
        row.search, row.floor = self, floor
        row.z.resize(self.points)
        memcpy(row.z.data(), <char*>rest, len(rest))
        row.lowest = self.lowest_point(row.z)
        row.straight = r >= len(self.inner)
        return row

    cdef dict count_from(self, int r, bytes rest, tuple above):
        """Count the ways to go on from row r, by the shape of the rows from there."""
        if rest == self.nothing:
            return {self.inner[r:]: 1}
        key = (r, rest, above)
        cdef dict total = self.counts.get(key)
        if total is None:
            total = {}
            for length in self.lengths(r, above):
                total.update(self.count_row(r, rest, length, self.floor(r, length, above)))
            self.remember(key, total, len(above))
        return total

    cdef dict count_row(self, int r, bytes rest, int length, tuple floor):
        key = (r, rest, length, floor)
        cdef dict total = self.counts.get(key), below
        cdef _Row row
        if total is None:
            below = {}
            row = self.row(r, rest, floor)
            while row.advance():
                for shape, count in self.count_from(r + 1, row.rest(), row.entries()).items():
                    self.watch.tick(8)
                    below[shape] = below.get(shape, 0) + count
            total = {(length,) + shape: count for shape, count in below.items()}
            self.remember(key, total, len(floor))
        return total

    cdef remember(self, key, dict counts, int entries):
        self.watch.charge(320 + 4.0 * self.points + 8 * entries + len(counts) * term_bytes(0))
        self.counts[key] = counts

    def rows_under(self, int r, bytes rest, tuple above):
        """Yield each filling of row r."""
        cdef _Row row
        for length in self.lengths(r, above):
            row = self.row(r, rest, self.floor(r, length, above))
            while row.advance():
                yield row

    def listing(self):
        """Yield each tableau as its list of filled rows, valid until the next is asked for."""
        cdef _Row row
        cdef list rows = [], frames = []
        cdef Py_ssize_t found = 0
        key = (0, self.whole, ())
        while True:
            if key is not None and key[1] == self.nothing:
                if self.outer is None or self.outer[len(rows):] == self.inner[len(rows):]:
                    found += 1
                    yield rows
            elif key is not None and key not in self.dead:
                frames.append((key, found, self.rows_under(*key)))
            if not frames:
                return
            del rows[len(frames) - 1:]
            row = next(frames[-1][2], None)
            if row is not None:
                rows.append(row)
                key = (len(rows), row.rest(), row.entries())
                continue
            key, before, _ = frames.pop()
            if before == found:
                if len(self.dead) * (300 + 8 * self.points) > DEAD_END_BYTES:
                    self.dead.clear()
                self.dead.add(key)
            key = None


def count(one_line, bint symplectic, tuple inner=(), bint reduced=False):
    """Return the number of unprimed tableaux of each shape; if ``reduced``, only of those of least size."""
    cdef _Search search = _Search(one_line, symplectic, inner, None)
    search.repeats = symplectic and not reduced
    return search.count_from(0, search.whole, ())


def tableaux(one_line, bint symplectic, tuple start=(), int shift=0, tuple outer=None):
    """
    Yield the tableaux, with every choice of primes, as rows of codes.

    The rows of ``start`` fill the inner shape, and ``shift`` is added to the other letters.
    """
    cdef _Row row
    cdef int r, i
    cdef _Search search = _Search(one_line, symplectic, tuple(map(len, start)), outer)
    for filled in search.listing():
        rows = [list(letters) for letters in start] + [[] for _ in range(len(start), len(filled))]
        optional = []
        for r, row in enumerate(filled):
            for i in reversed(range(<int>row.moves.size())):
                if row.moves[i].commutes and rows[r]:
                    optional.append((r, len(rows[r]), 2 * (row.moves[i].letter + shift)))
                rows[r].append(2 * (row.moves[i].letter + shift))
        for primes in product((0, 1), repeat=len(optional)):
            search.watch.tick(64)
            for (r, i, letter), prime in zip(optional, primes):
                rows[r][i] = letter - prime
            yield tuple([tuple(letters) for letters in rows])
