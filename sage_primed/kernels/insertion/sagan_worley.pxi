# Orthogonal and symplectic Sagan-Worley insertion (Definition 5.1) and their reverses.
# The comments name the steps of that definition, in whose notation u is the letter that moves, and v the one it bumps.


cdef class SaganWorley(Bumping):
    cdef bint orthogonal

    def __init__(self, bint orthogonal):
        self.orthogonal = orthogonal

    cdef code_t trade_on_diagonal(self, int r, code_t u) except? -1:
        """Put u on the diagonal and return what leaves. Orthogonally, the primes stay where they are."""
        cdef code_t v = self.grid.get(r, r)
        self.grid.set(r, r, unprimed(u) if self.orthogonal else u)
        return with_prime(v, is_primed(u)) if self.orthogonal else v

    cdef int insert(self, code_t u, Landing* landing) except -1:
        cdef int r = 0, c = self.grid.row_end(0)
        cdef code_t v
        while True:
            # Step (2) in row r: v is the first entry that may not stand left of u.
            c = self.grid.search_row(r, most_to_left(u), c)
            if not self.grid.has(r, c):  # step (3): u takes a new box. On the diagonal it may leave its prime to Q.
                if c == r and self.orthogonal:
                    return self.land(r, c, unprimed(u), is_primed(u), landing)
                return self.land(r, c, u, False, landing)
            self.visit(r, c, r, c, u)
            v = self.grid.get(r, c)
            if c == r:
                break
            self.grid.set(r, c, u)  # step (4): u bumps v to the next row
            u = v
            r += 1
        # Step (5): v is on the diagonal, and the path turns to the columns.
        u = unprimed(v) if unprimed(u) == unprimed(v) else self.trade_on_diagonal(r, u)
        while True:
            # Step (2) in the next column: v is the first entry that may not stand above u.
            c += 1
            r = self.grid.search_column(c, most_above(u), r)
            if not self.grid.has(r, c):  # step (3): the process ends in column insertion
                return self.land(r, c, u, True, landing)
            self.visit(r, c, r, c, u)
            v = self.grid.get(r, c)
            self.grid.set(r, c, u)  # step (4): u bumps v to the next column
            u = v

    cdef code_t eject(self, Landing landing) except? -1:
        cdef int r = landing.row, c = landing.column
        cdef code_t v = self.grid.remove(r, c), u
        if landing.primed and r == c:  # undo step (3) on the diagonal: v takes its prime back from Q
            v -= 1
        while landing.primed and r != c:  # back through the columns, as far as the diagonal
            self.watch.tick(1)
            c -= 1
            r = self.grid.search_column(c, most_to_left(v), r) - 1
            u = self.grid.get(r, c)
            if r != c:  # undo step (4)
                self.grid.set(r, c, v)
                v = u
            elif unprimed(u) == unprimed(v):  # undo step (5), where it changed no entry
                v = with_prime(v, True)
            else:  # undo the trade of step (5)
                v = self.trade_on_diagonal(r, v)
        while r > 0:  # back through the rows, undoing step (4)
            self.watch.tick(1)
            r -= 1
            c = self.grid.search_row(r, most_above(v), c) - 1
            u = self.grid.get(r, c)
            self.grid.set(r, c, v)
            v = u
        return v


def diagonal_trades(tuple codes):
    """Return tau^SW: the product of the transpositions of a diagonal entry and the one that replaces it."""
    cdef SaganWorley rule = SaganWorley(True)
    cdef Landing landing
    cdef code_t letter
    cdef dict images = {n: n for n in sorted({number(letter) for letter in codes})}
    cdef size_t i
    rule.tracing = True
    for letter in codes:
        rule.path.clear()
        rule.insert(letter, &landing)
        for i in range(rule.path.size() - 1):
            if rule.path[i].row == rule.path[i].column:
                a, b = number(rule.path[i].letter), number(rule.path[i + 1].letter)
                images[a], images[b] = images[b], images[a]
    return images
