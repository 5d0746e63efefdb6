# Involution pipe dreams and the polynomials that they sum to, after Hamaker, Marberg and Pawlowski.
#
# Visit the cells against their reading order, and take the letter of a cell off the involution if it is a
# descent, or leave it. Taking never leads to a dead end, by the lifting property of the Bruhat order. So
# leaving is possible exactly if taking every descent from then on reaches the identity.


@cython.final
cdef class _Cursor:
    """A cell, counted from 0, and what is left of the involution. Each call makes its own, as it is scratch."""
    cdef Watch watch
    cdef bint symplectic
    cdef vector[int] z
    cdef int i, j

    def __init__(self, int i, int j, vector[int] z, bint symplectic):
        self.i, self.j, self.z, self.symplectic = i, j, z, symplectic

    cdef bint advance(self) except -1:
        """Go to the next cell that can be taken, if there is one."""
        cdef int* z = self.z.data()
        cdef int letter, size = self.z.size()
        while self.i >= 0:
            self.watch.tick(1)
            self.j += 1
            letter = self.i + self.j + 1
            if self.j > (self.i - 1 if self.symplectic else self.i) or letter >= size:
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


def first_pipe_dream_state(one_line, bint symplectic):
    """
    Return the state at which the search for pipe dreams starts.

    A state is the next cell whose letter is a descent, and what is left of the involution. The last is ``None``.
    """
    cdef vector[int] z = involution_from(one_line, not symplectic)
    while z.size() and z.back() == (<int>z.size() - 1) ^ symplectic:
        z.resize(z.size() - (2 if symplectic else 1))
    return _Cursor(z.size(), -1, z, symplectic).state()


def pipe_dream_choices(tuple state, bint symplectic):
    """List the cell that is taken, or ``None``, with the state that follows."""
    cdef vector[int] z = state[2]
    cdef int i = state[0], j = state[1]
    if not 0 <= j <= i or i + j + 1 >= <int>z.size():
        raise ValueError("a kernel was given no state of its own")
    cdef _Cursor cursor = _Cursor.__new__(_Cursor)
    cursor.i, cursor.j, cursor.z, cursor.symplectic = i, j, z, symplectic
    act(cursor.z.data(), i + j, i + j + 1)
    found = [((i, j), cursor.state())]
    cursor.i, cursor.j, cursor.z = i, j, z
    if cursor.can_finish():
        cursor.i, cursor.j, cursor.z = i, j, z
        found.append((None, cursor.state()))
    return found


def pipe_dream_polynomial(one_line, bint symplectic, int variables, bint k_theory=False):
    """
    Return the sum as a list of tuples of exponents, and the list of their coefficients.

    In K-theory, at beta = 1, a cell weighs x_i + x_j + x_i x_j, and it may hold its letter although that is idle.
    """
    cdef _Monomials monomials = _Monomials(variables)
    cdef dict graph = {}, uses = {}, sums = {None: monomials.one()}
    root = first_pipe_dream_state(one_line, symplectic)
    cdef list waiting = [root]
    while waiting:
        state = waiting.pop()
        if state is not None and state not in graph:
            monomials.watch.tick(len(one_line))
            monomials.watch.charge(500 + 8.0 * variables)
            graph[state] = pipe_dream_choices(state, symplectic)
            for _, after in graph[state]:
                uses[after] = uses.get(after, 0) + 1
                waiting.append(after)
    for state in sorted(graph, key=_reading_order):
        i, j, _ = state
        for cell, after in graph[state]:
            if cell is None:
                monomials.add(sums[after], -1, -1)
            if cell is not None or k_theory:
                monomials.add(sums[after], i, -1)
                if i != j:
                    monomials.add(sums[after], j, -1)
                    if k_theory:
                        monomials.add(sums[after], i, j)
            uses[after] -= 1
            if not uses[after]:  # a polynomial is dropped after its last use
                monomials.forget(sums.pop(after))
        sums[state] = monomials.take()
    return monomials.terms(sums[root])


def _reading_order(state):
    return state[0], -state[1]
