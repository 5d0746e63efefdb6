# Slides, rectification and evacuation of shifted tableaux, after Worley and Sagan.
#
# A hole trades places with the smaller of the entries to its right and below. On the diagonal there is one
# exception, which keeps the mark of the first letter of each value in the row word.


@cython.final
cdef class Sliding:
    """A skew tableau under slides. Place i of row r is the box (r, r + i), and the inner places are unused."""
    cdef Watch watch
    cdef vector[vector[code_t]] rows
    cdef vector[int] inner

    def __init__(self, tuple inner, tuple rows):
        cdef int r
        inner += (0,) * (len(rows) - len(inner))
        outer = tuple([first + len(row) for first, row in zip(inner, rows)])
        self.inner = _inner_parts(outer, tuple([part for part in inner if part]))
        self.watch.charge(8.0 * sum(outer))
        self.rows.resize(len(rows))
        for r in range(len(rows)):
            self.watch.tick(outer[r])
            self.rows[r].resize(self.inner[r])
            for letter in rows[r]:
                self.rows[r].push_back(letter)

    def codes(self):
        """Return the inner shape and the rows."""
        cdef int r, i
        rows = [tuple([self.rows[r][i] for i in range(self.inner[r], self.rows[r].size())]) for r in range(self.rows.size())]
        return tuple([part for part in self.inner if part]), tuple(rows)

    cdef bint filled(self, int r, int i) noexcept:
        return 0 <= r < <int>self.rows.size() and self.inner[r] <= i < <int>self.rows[r].size()

    cdef int forward(self, int r, list path) except -1:
        cdef int i = self.inner[r] - 1
        cdef bint right, below
        self.inner[r] = i
        while True:
            self.watch.tick(1)
            if path is not None:
                path.append((r, r + i))
            right, below = self.filled(r, i + 1), self.filled(r + 1, i - 1)
            if (i == 0 and right and self.filled(r + 1, 0) and is_primed(self.rows[r][1])
                    and unprimed(self.rows[r][1]) == unprimed(self.rows[r + 1][0])):
                self.rows[r][0] = self.rows[r + 1][0]
                self.rows[r][1] += 1
                r += 1
            elif right and (not below or most_to_left(self.rows[r][i + 1]) < self.rows[r + 1][i - 1]):
                self.rows[r][i] = self.rows[r][i + 1]
                i += 1
            elif below:
                self.rows[r][i] = self.rows[r + 1][i - 1]
                r, i = r + 1, i - 1
            else:
                break
        self.rows[r].pop_back()
        if self.rows[r].empty():
            self.rows.pop_back()
            self.inner.pop_back()
        return 0

    cdef int require_inner_corner(self, int r) except -1:
        cdef int height = self.inner.size()
        if not (0 <= r < height and self.inner[r]) or (r + 1 < height and 0 < self.inner[r + 1] == self.inner[r] - 1):
            raise ValueError(f"a kernel was given row {r}, which has no inner corner")
        return 0

    def slide(self, int r):
        """Slide into the last inner box of a row, and return the boxes that the hole passes."""
        self.require_inner_corner(r)
        path = []
        self.forward(r, path)
        return path

    def slide_into(self, list rows):
        """Slide into the last inner box of each of these rows in turn."""
        cdef int r
        for r in rows:
            self.require_inner_corner(r)
            self.forward(r, None)

    def reverse_slide(self, int r):
        """Slide into the box after the end of a row, and return the box where the hole ends."""
        cdef int height = self.rows.size(), i = 0
        cdef bint left, above
        if 0 <= r < height:
            i = self.rows[r].size()
        if not 0 <= r <= height or (r and i + 1 >= <int>self.rows[r - 1].size()):
            raise ValueError(f"a kernel was given row {r}, which cannot grow")
        self.rows.resize(max(height, r + 1))
        self.inner.resize(max(height, r + 1))
        self.rows[r].push_back(0)
        while True:
            self.watch.tick(1)
            left, above = self.filled(r, i - 1), self.filled(r - 1, i + 1)
            if i == 0 and self.filled(r - 1, 0) and unprimed(self.rows[r - 1][0]) == self.rows[r - 1][1]:
                self.rows[r][0] = self.rows[r - 1][0]
                self.rows[r - 1][1] -= 1
                r -= 1
            elif left and (not above or unprimed(self.rows[r][i - 1]) > self.rows[r - 1][i + 1]):
                self.rows[r][i] = self.rows[r][i - 1]
                i -= 1
            elif above:
                self.rows[r][i] = self.rows[r - 1][i + 1]
                r, i = r - 1, i + 1
            else:
                break
        self.inner[r] += 1
        return r, r + i

    def rectify(self):
        """Slide until no inner box is left, and return the rows."""
        cdef int r
        for r in reversed(range(<int>self.inner.size())):
            while r < <int>self.inner.size() and self.inner[r]:
                self.forward(r, None)
        return self.codes()[1]


def evacuation(tuple rows, code_t max_entry):
    """Reflect in the antidiagonal of the least staircase around the tableau, reverse the alphabet, and rectify."""
    require_shape(tuple(map(len, rows)))
    cdef int width = len(rows[0]) if rows else 0, r, c
    cdef code_t letter
    reflected = [[] for _ in range(width)]
    for r in reversed(range(len(rows))):
        for c, letter in enumerate(rows[r], r):
            reflected[width - 1 - c].append(2 * max_entry + 1 - letter)
    inner = tuple([width - r - len(reflected[r]) for r in range(width)])
    return Sliding(inner, tuple(map(tuple, reflected))).rectify()
