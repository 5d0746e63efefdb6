# Expansions of P, Q, GP and GQ in monomials and Schur functions, by taking the largest letter off their tableaux.
#
# The box on the c-th diagonal is a corner when c is a part and c - 1 is not. The unprimed copies of a
# letter leave from right to left, and the primed ones from left to right.


cdef int _next_corner(mask, int c, bint leftwards) except -1:
    """Return the nearest diagonal beyond c that has a corner, or 0."""
    corners = mask & ~(mask << 1)
    if leftwards:
        return max((corners & (<object>1 << c) - 1).bit_length() - 1, 0)
    corners >>= c + 1
    return c + (corners & -corners).bit_length() if corners else 0


cdef dict _pass_corners(dict states, int start, bint leftwards, bint set_valued, int most, Watch& watch):
    """
    Let each corner beyond a diagonal give up a copy of the letter or none, until ``most`` are gone.

    A state is a shape and the number of copies gone. It waits at its next corner, so a long row costs only its length.
    """
    cdef dict waiting = {0: {}}, bucket
    cdef int c, used
    for state, count in states.items():
        watch.tick(16)
        waiting.setdefault(_next_corner(state[0], start, leftwards), {})[state] = count
    while len(waiting) > 1:
        c = max(waiting) if leftwards else min(filter(None, waiting))
        moved = <object>3 << c - 1 if c > 1 else 2
        for state, count in (<dict>waiting.pop(c)).items():
            watch.tick(48)
            mask, used = state
            outcomes = [state] if used == most else [state, (mask ^ moved, used + 1)]
            if set_valued and used < most:
                outcomes.append((mask, used + 1))
            for state in outcomes:
                bucket = waiting.setdefault(_next_corner(state[0], c, leftwards), {})
                bucket[state] = bucket.get(state, 0) + count
        watch.foresee((250.0 + c // 8) * sum(map(len, waiting.values())))
    return waiting[0]


cdef dict _take_letter(dict terms, bint primed_diagonal, bint set_valued, int most, Watch& watch):
    """Map each number of copies of the largest letter, up to ``most``, to the sum that is left without it."""
    cdef dict by_size = {}, states = {(mask, 0): count for mask, count in terms.items()}
    cdef int top = max(terms, default=0).bit_length()
    states = _pass_corners(states, top, True, set_valued, most, watch)
    states = _pass_corners(states, not primed_diagonal, False, set_valued, most, watch)
    watch.charge((150.0 + top // 8) * len(states))
    for (mask, used), count in states.items():
        by_size.setdefault(used, {})[mask] = count
    return by_size


cdef class _Branching:
    cdef Watch watch
    cdef bint primed_diagonal, set_valued
    cdef dict known

    def __init__(self, bint primed_diagonal, bint set_valued):
        self.primed_diagonal, self.set_valued, self.known = primed_diagonal, set_valued, {}

    cdef dict strips(self, mask):
        """Map each number of copies of the largest letter to the shapes left without it, with multiplicity."""
        if mask not in self.known:
            by_size = _take_letter({mask: 1}, self.primed_diagonal, self.set_valued, 2 * mask.bit_length(), self.watch)
            self.known[mask] = {size: list(terms.items()) for size, terms in by_size.items()}
        return self.known[mask]

    cdef list fillings(self, mask):
        """List the numbers of copies of one letter that fill a shape, each with the number of ways."""
        if mask.bit_count() != 1:
            return []
        size = mask.bit_length() - 1
        if not self.primed_diagonal:
            return [(size, 1)]
        return [(size, 2), (size + 1, 1)] if self.set_valued else [(size, 2)]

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
        for mask, count in states.items() if letters == 0 else ():
            for part, ways in rule.fillings(mask):
                if not weight or part <= weight[len(weight) - 1]:
                    rule.watch.charge(200 + 8 * len(weight))
                    result[weight + (part,)] = result.get(weight + (part,), 0) + count * ways
        if letters <= 0 or not shape:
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
