# For every partition rho, take its parts off a sum of shapes one after another, and see what is left.
#
# With bars this gives the power sum expansion, and with strips the monomial one. The partitions form
# a tree, by their largest parts. Its upper half is walked downwards from the sum. The lower half is
# walked upwards from the empty shape, once for each ending, and the two meet in a dot product.


@cython.final
cdef class _Descent:
    cdef Watch watch
    cdef object moves   # moves(mask, size): the smaller masks, each with a factor
    cdef int step       # 1 for all parts, 2 for the odd ones
    cdef dict endings, values, result

    def __init__(self, moves, int step):
        self.moves, self.step, self.endings, self.values, self.result = moves, step, {}, {}, {}

    cdef list partitions(self, int size, int most):
        """The partitions with parts up to ``most``."""
        cdef int part
        most = min(most, size)
        found = self.endings.get((size, most))
        if found is None:
            found = [()] if size == 0 else []
            for part in range(1, most + 1, self.step):
                found += [(part,) + rest for rest in self.partitions(size - part, part)]
            self.watch.charge(len(found) * (100.0 + 4 * size))
            self.endings[size, most] = found
        return found

    cdef value(self, mask, tuple ending, dict known):
        """What is left of one shape after these parts; ``known`` has the values for this ending."""
        total = known.get(mask)
        if total is None:
            total, rest = 0, ending[1:]
            lower = self.column(rest)
            for smaller, factor in self.moves(mask, ending[0]):
                total += factor * self.value(smaller, rest, lower)
            self.watch.tick(64)
            self.watch.charge(100)
            known[mask] = total
        return total

    cdef dict column(self, tuple ending):
        known = self.values.get(ending)
        if known is None:
            known = self.values[ending] = {} if ending else {0: 1}
        return known

    cdef walk(self, tuple start, dict states, int size, int most, int half):
        cdef int part
        cdef dict after, known
        if size <= half:
            for ending in self.partitions(size, most):
                total, known = 0, self.column(ending)
                self.watch.tick(4 * len(states))
                for mask, c in states.items():
                    total += c * self.value(mask, ending, known)
                if total:
                    self.watch.charge(term_bytes(len(start) + len(ending)) + total.bit_length() // 8)
                    self.result[start + ending] = total
            return
        for part in range(1, min(most, size) + 1, self.step):
            after = {}
            for mask, c in states.items():
                self.watch.tick(64)
                for smaller, factor in self.moves(mask, part):
                    after[smaller] = after.get(smaller, 0) + c * factor
            after = {mask: c for mask, c in after.items() if c}
            if after:
                self.walk(start + (part,), after, size - part, part, half)

    cdef dict coefficients(self, dict terms):
        cdef int size = _degree(terms)
        if size > 1000:  # the recursion is as deep as the degree, and the partitions are past counting
            resources.require(float("inf"))
        self.walk((), {_mask(shape): c for shape, c in terms.items()}, size, size, size // 2)
        return self.result
