# Involution pipe dreams and the polynomials that they sum to, after Hamaker, Marberg and Pawlowski.
#
# Visit the cells against their reading order, and take the letter of a cell off the involution if it is a
# descent, or leave it. Taking never leads to a dead end, by the lifting property of the Bruhat order. So
# leaving is possible exactly if taking every descent from then on reaches the identity.


@cython.final
cdef class PipeDreamSearch:
    """A state is the next cell, counted from 0, whose letter is a descent, and what is left of the involution."""
    cdef Watch watch
    cdef bint symplectic
    cdef vector[int] z
    cdef int i, j
    #: The first state, or ``None`` for the last.
    cdef readonly object root

    def __init__(self, one_line, bint symplectic):
        self.symplectic, self.z = symplectic, involution_from(one_line, not symplectic)
        while self.z.size() and self.z.back() == (<int>self.z.size() - 1) ^ symplectic:
            self.z.resize(self.z.size() - 1 - symplectic)
        self.i, self.j = self.z.size(), -1
        self.root = self.state()

    cdef bint advance(self) except -1:
        """Go to the next cell that can be taken, if there is one."""
        cdef int* z = self.z.data()
        cdef int letter, size = self.z.size()
        while self.i >= 0:
            self.watch.tick(1)
            self.j += 1
            letter = self.i + self.j + 1
            if self.j > self.i - self.symplectic or letter >= size:
                self.i, self.j = self.i - 1, -1
            elif z[letter - 1] > z[letter] and not (self.symplectic and z[letter] == letter - 1):
                return True
        return False

    cdef state(self):
        return (self.i, self.j, tuple(self.z)) if self.advance() else None

    cdef bint can_finish(self) except -1:
        cdef int point
        while self.advance():
            act(self.z.data(), self.i + self.j, self.i + self.j + 1)
        for point in range(self.z.size()):
            if self.z[point] != point ^ self.symplectic:
                return False
        return True

    def choices(self, tuple state):
        """List the cell that is taken, or ``None``, with the state that follows."""
        cdef vector[int] z = state[2]
        cdef int i = state[0], j = state[1]
        if not 0 <= j <= i or i + j + 1 >= <int>z.size():
            raise ValueError("a kernel was given no state of its own")
        self.i, self.j, self.z = i, j, z
        act(self.z.data(), i + j, i + j + 1)
        found = [((i, j), self.state())]
        self.i, self.j, self.z = i, j, z
        if self.can_finish():
            self.i, self.j, self.z = i, j, z
            found.append((None, self.state()))
        return found

    def polynomial(self, int variables):
        """Return the sum as a list of tuples of exponents, and the list of their coefficients."""
        cdef _Monomials monomials = _Monomials(variables)
        cdef dict graph = {}, uses = {}, sums = {None: monomials.one()}
        cdef list waiting = [self.root]
        while waiting:
            state = waiting.pop()
            if state is not None and state not in graph:
                monomials.watch.charge(500 + 8.0 * variables)
                graph[state] = self.choices(state)
                for _, after in graph[state]:
                    uses[after] = uses.get(after, 0) + 1
                    waiting.append(after)
        for state in sorted(graph, key=_reading_order):
            for cell, after in graph[state]:
                for v in (-1,) if cell is None else set(cell):
                    monomials.add(sums[after], v)
                uses[after] -= 1
                if not uses[after]:  # a polynomial is dropped after its last use
                    monomials.forget(sums.pop(after))
            sums[state] = monomials.take()
        return monomials.terms(sums[self.root])


def _reading_order(state):
    return state[0], -state[1]
