# Orthogonal and symplectic mixed insertion (Definition 5.17, Definition 5.18) and their inverses.
# The comments name the steps of the first definition, whose entries are pairs of a sign and a letter u.


cdef inline code_t _signed(code_t u, bint minus) noexcept:
    """What a box stores for a pair. Pairs sort by their letters first."""
    return 2 * u + (1 if minus else 0)


cdef inline code_t _letter_in(code_t stored) noexcept:
    return stored >> 1


cdef inline bint _has_minus(code_t stored) noexcept:
    return stored & 1


cdef class Mixed(Bumping):
    cdef bint orthogonal

    def __init__(self, bint orthogonal):
        self.orthogonal = orthogonal

    cdef int insert(self, code_t letter, Landing* landing) except -1:
        # Step (1): the prime of the letter becomes the sign of the pair.
        cdef code_t u = unprimed(letter), bumped
        cdef bint minus = is_primed(letter)
        cdef int r = -1, c = self.grid.row_end(0)
        while True:
            # Step (2): find the first greater letter, in the next column if u is primed, and else in the next row.
            if is_primed(u):
                c += 1
                r = self.grid.search_column(c, _signed(u, True), r)
            else:
                r += 1
                c = self.grid.search_row(r, _signed(u, True), c)
            if not self.grid.has(r, c):  # there is none, and the pair takes a new box
                return self.land(r, c, _signed(u, minus), minus and not (self.orthogonal and r == c), landing)
            self.visit(r, c, r, c, u)
            bumped = self.grid.get(r, c)
            if r == c and self.orthogonal:  # step (3): on the diagonal, the whole pair is bumped
                self.grid.set(r, c, _signed(u, minus))
                minus = _has_minus(bumped)
            else:  # step (4), and step (3) as Definition 5.18 changes it: the sign stays in its box
                self.grid.set(r, c, _signed(u, _has_minus(bumped)))
            u = _letter_in(bumped)
            if r == c:  # a letter that leaves the diagonal gains a prime
                u -= 1

    cdef code_t eject(self, Landing landing) except? -1:
        cdef int r = landing.row, c = landing.column
        cdef code_t stored = self.grid.remove(r, c), u = _letter_in(stored)
        cdef bint minus = _has_minus(stored) if self.orthogonal and r == c else landing.primed
        while r or is_primed(u):
            self.watch.tick(1)
            # Undo step (2): find the last smaller letter in the column or the row before.
            if is_primed(u):
                c -= 1
                r = self.grid.search_column(c, _signed(u - 1, True), r) - 1
            else:
                r -= 1
                c = self.grid.search_row(r, _signed(u - 1, True), c) - 1
            # Undo step (3) or (4). A letter that returns to the diagonal loses its prime.
            stored = self.grid.get(r, c)
            self.grid.set(r, c, _signed(u + 1 if r == c else u, minus))
            u = _letter_in(stored)
            if self.orthogonal and r == c:
                minus = _has_minus(stored)
        return u - 1 if minus else u  # undo step (1)

    def load(self, rows):
        """Start from a tableau P. It shows only the signs on the diagonal, as primes, and no others ever move."""
        Bumping.load(self, [
            [_signed(unprimed(row[0]), is_primed(row[0]))] + [_signed(code, False) for code in row[1:]] for row in rows
        ])

    cdef code_t shown(self, int r, int c) except? -1:
        cdef code_t stored = self.grid.get(r, c)
        return _letter_in(stored) - (1 if self.orthogonal and r == c and _has_minus(stored) else 0)

    def invert(self, p_rows, q_rows):
        """By Theorem 5.21, reverse Sagan-Worley bumping on (Q, P) gives the transposed sequence."""
        return transpose(*SaganWorley(self.orthogonal).invert(q_rows, p_rows))
