# Expansions of P, Q, GP and GQ in monomials and Schur functions, by taking the largest letter off their tableaux.
#
# The box on the c-th diagonal is a corner when c is a part and c - 1 is not. The unprimed copies of a
# letter leave from right to left, and the primed ones from left to right.


cdef class _Branching:
    cdef Watch watch
    cdef bint primed_diagonal, set_valued
    cdef dict known

    def __init__(self, bint primed_diagonal, bint set_valued):
        self.primed_diagonal, self.set_valued, self.known = primed_diagonal, set_valued, {}

    cdef dict take(self, dict states, int c):
        """Let the corner on diagonal c, where there is one, give up a copy of the letter."""
        cdef dict result = dict(states)
        cdef int used
        bit = <object>1 << c
        for (mask, used), count in states.items():
            self.watch.tick(16)
            if mask & bit and not mask & (bit >> 1):
                smaller = mask ^ bit ^ (bit >> 1 if c > 1 else 0)
                for shape in (smaller, mask) if self.set_valued else (smaller,):
                    result[shape, used + 1] = result.get((shape, used + 1), 0) + count
        self.watch.foresee(250.0 * len(result))
        return result

    cdef dict strips(self, mask):
        """Map each number of copies of the largest letter to the shapes left without it, with multiplicity."""
        cdef dict by_size = self.known.get(mask), states
        cdef int c, top
        if by_size is None:
            states, top = {(mask, 0): 1}, mask.bit_length()
            for c in reversed(range(1, top)):
                states = self.take(states, c)
            for c in range(1 if self.primed_diagonal else 2, top):
                states = self.take(states, c)
            by_size = self.known[mask] = {}
            self.watch.charge((150.0 + top // 8) * len(states))
            for (shape, used), count in states.items():
                by_size.setdefault(used, []).append((shape, count))
        return by_size

    cdef int fewest_letters(self, mask) except -1:
        return mask.bit_count()

    def moves(self, mask, int size):
        return self.strips(mask).get(size, ())


cdef dict _monomials(_Branching rule, tuple shape, int variables):
    cdef dict result = {}, states, after
    cdef int part, letters
    stack = [((), {_mask(shape): 1})]
    while stack:
        weight, states = stack.pop()
        if 0 in states:
            rule.watch.charge(200 + 8 * len(weight))
            result[weight] = states[0]
        letters = variables - len(weight) - 1
        if letters < 0 or not shape:
            continue
        for part in range(1, (weight[len(weight) - 1] if weight else max(rule.strips(_mask(shape)))) + 1):
            after = {}
            rule.watch.tick(1)
            for mask, count in states.items():
                for smaller, ways in rule.strips(mask).get(part, ()):
                    rule.watch.tick(16)
                    if rule.fewest_letters(smaller) <= letters:
                        after[smaller] = after.get(smaller, 0) + count * ways
            if after:
                stack.append((weight + (part,), after))
    return result


def monomials(tuple shape, bint primed_diagonal, bint set_valued, int variables):
    """Count the tableaux of each weight that is a partition with at most ``variables`` parts."""
    return _monomials(_Branching(primed_diagonal, set_valued), shape, variables)


def to_monomials(dict terms):
    """Return a homogeneous sum of P-functions in the monomial symmetric functions."""
    return _Descent(_Branching(False, False).moves, 1).coefficients(terms)
