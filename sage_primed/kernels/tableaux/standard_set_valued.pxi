# Standard set-valued tableaux with no primes on the diagonal, which record the Hecke words.
#
# The last letter is in a corner, alone or not. So count from the end, by the shape and the spare letters left.


@cython.final
cdef class StandardSetValued:
    cdef Watch watch
    cdef dict known

    def __init__(self):
        self.known = {((), 0): 1}

    cdef list endings(self, tuple shape, int spare):
        """List the row of the last letter and the state before it."""
        cdef list found = []
        cdef int r, part
        for r, part in enumerate(shape):
            if r + 1 == len(shape) or shape[r + 1] < part - 1:
                found.append((r, (shape[:r] + ((part - 1,) if part > 1 else ()) + shape[r + 1:], spare)))
                if spare:
                    found.append((r, (shape, spare - 1)))
        self.watch.tick(32 * len(found))
        return found

    def count(self, tuple shape, int letters):
        require_shape(shape)
        if letters < sum(shape):
            return 0
        start = shape, letters - sum(shape)
        waiting = [start]
        while waiting:
            state = waiting.pop()
            if state in self.known:
                continue
            endings = self.endings(state[0], state[1])
            missing = [before for _, before in endings if before not in self.known]
            if missing:
                waiting += [state, *missing]
            else:
                self.known[state] = ways = sum([self.known[before] << (state[0][r] > 1) for r, before in endings])
                self.watch.charge(250 + 8 * len(shape) + ways.bit_length() // 7)
        return self.known[start]

    def tableau(self, tuple shape, int letters, number):
        """Return the tableau with a number below the count."""
        if not 0 <= number < self.count(shape, letters):
            raise ValueError("a kernel was asked for a tableau beyond the last")
        rows = [[[] for _ in range(part)] for part in shape]
        state = shape, letters - sum(shape)
        for value in range(letters, 0, -1):
            for r, before in self.endings(state[0], state[1]):
                ways = self.known[before]
                with_primes = 2 * ways if state[0][r] > 1 else ways  # the diagonal has no prime
                if number < with_primes:
                    break
                number -= with_primes
            primed, number = divmod(number, ways)
            rows[r][state[0][r] - 1].append(2 * value - primed)
            state = before
        return tuple([tuple([tuple(box[::-1]) for box in row]) for row in rows])
