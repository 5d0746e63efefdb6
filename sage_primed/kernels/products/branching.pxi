# Monomial expansions of P, Q, GP, GQ, KP and KQ, by taking the largest letter off their tableaux.
#
# A shape is a bit mask with bit c set if c is a part. The box on the c-th diagonal is a corner when c
# is a part and c - 1 is not. The unprimed copies of a letter leave from right to left, and the
# primed ones from left to right.


cdef class _Branching:
    cdef Watch watch
    cdef bint primed_diagonal, set_valued, weak
    cdef int degree
    cdef dict known

    cdef dict take(self, dict states, int c):
        """Let the corner on diagonal c, where there is one, give up copies of the letter."""
        cdef dict result = dict(states)
        cdef int used, copies
        bit = <object>1 << c
        for (mask, used), count in states.items():
            self.watch.tick(16)
            if not mask & bit or mask & (bit >> 1):
                continue
            smaller = mask ^ bit ^ (bit >> 1 if c > 1 else 0)
            for copies in range(1, (self.degree - used if self.weak else min(1, self.degree - used)) + 1):
                self.watch.tick(16)
                for shape in (smaller, mask) if self.set_valued else (smaller,):
                    result[shape, used + copies] = result.get((shape, used + copies), 0) + count
        self.watch.foresee(250.0 * len(result))
        return result

    cdef dict strips(self, mask):
        """Map each number of copies of the largest letter to the shapes left without it, with multiplicity."""
        cdef dict by_size = self.known.get(mask), states = {(mask, 0): 1}
        cdef int c, top = mask.bit_length()
        if by_size is None:
            for c in reversed(range(1, top)):
                states = self.take(states, c)
            for c in range(1 if self.primed_diagonal else 2, top):
                states = self.take(states, c)
            by_size = self.known[mask] = {}
            self.watch.charge((150.0 + top // 8) * len(states))
            for (shape, used), count in states.items():
                by_size.setdefault(used, []).append((shape, count))
        return by_size


def monomials(tuple shape, bint primed_diagonal, bint set_valued, bint weak, int degree, int variables):
    """Count the tableaux of each weight that is a partition of at most ``degree`` in at most ``variables`` parts."""
    cdef _Branching rule = _Branching()
    cdef dict result = {}, states, after
    cdef int part, left, letters
    rule.primed_diagonal, rule.set_valued, rule.weak = primed_diagonal, set_valued, weak
    rule.degree, rule.known = degree, {}
    stack = [((), {sum([<object>1 << row for row in shape]): 1})]
    while stack:
        weight, states = stack.pop()
        if 0 in states:
            rule.watch.charge(200 + 8 * len(weight))
            result[weight] = states[0]
        left, letters = degree - sum(weight), variables - len(weight) - 1
        if letters < 0:
            continue
        for part in range(1, min(weight[-1], left) + 1 if weight else left + 1):
            after = {}
            rule.watch.tick(1)
            for mask, count in states.items():
                for smaller, ways in rule.strips(mask).get(part, ()):
                    rule.watch.tick(16)
                    if smaller.bit_count() <= letters:
                        after[smaller] = after.get(smaller, 0) + count * ways
            if after:
                stack.append((weight + (part,), after))
    return result
