# Orthogonal and symplectic Sagan-Worley insertion (Definition 5.1) and their reverses.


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
            # A primed letter bumps its equal from a row, an unprimed letter from a column.
            c = self.grid.search_row(r, u - is_primed(u), c)
            if not self.grid.has(r, c):
                if c == r and self.orthogonal:
                    return self.land(r, c, unprimed(u), is_primed(u), landing)
                return self.land(r, c, u, False, landing)
            self.visit(r, c, r, c, u)
            v = self.grid.get(r, c)
            if c == r:
                break
            self.grid.set(r, c, u)
            u = v
            r += 1
        u = unprimed(v) if unprimed(u) == unprimed(v) else self.trade_on_diagonal(r, u)
        while True:
            c += 1
            r = self.grid.search_column(c, u - 1 + is_primed(u), r)
            if not self.grid.has(r, c):
                return self.land(r, c, u, True, landing)
            self.visit(r, c, r, c, u)
            v = self.grid.get(r, c)
            self.grid.set(r, c, u)
            u = v

    cdef code_t eject(self, Landing landing) except? -1:
        cdef int r = landing.row, c = landing.column
        cdef code_t v = self.grid.remove(r, c), u
        if landing.primed and r == c:
            v -= 1
        while landing.primed and r != c:
            self.watch.tick(1)
            c -= 1
            r = self.grid.search_column(c, v - is_primed(v), r) - 1
            u = self.grid.get(r, c)
            if r != c:
                self.grid.set(r, c, v)
                v = u
            elif unprimed(u) == unprimed(v):
                v = with_prime(v, True)
            else:
                v = self.trade_on_diagonal(r, v)
        while r > 0:
            self.watch.tick(1)
            r -= 1
            c = self.grid.search_row(r, v - 1 + is_primed(v), c) - 1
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
