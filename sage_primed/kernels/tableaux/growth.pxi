# Count semistandard and set-valued tableaux, and number them, by growing the shape a letter at a time.
#
# A primed letter visits the diagonals from right to left, and an unprimed one from left to right. Each
# visit is a gate: the letter adds the box of that diagonal, joins the corner there, or passes. Keep the
# number of ways to reach each shape. What each gate added, read backwards, leads from a number below the
# total to one tableau.
#
# The letters beyond one a box are counted by a polynomial, held as the digits of one large integer.


@cython.final
cdef class _Diagonal:
    """The ways to add a box on one diagonal."""
    cdef vector[int] source, target, row
    cdef int number
    cdef bint main
    cdef dict by_target


@cython.final
cdef class Growth:
    """
    The tableaux of a skew shape. A box may hold several letters if ``kind`` is 1, and repeat them if it is 2.

    There are exactly ``excess`` letters more than boxes, or with ``None`` any number. If a run is to keep its
    tables, ``kept`` is its number of values, so that what cannot fit is refused at once.
    """
    cdef Watch watch
    cdef tuple outer
    cdef vector[int] inner, degrees, parts
    cdef vector[char] reached
    cdef bint primed_diagonal
    cdef int kind, digit_bits, excess
    cdef list diagonals, gates
    cdef object digit, all_digits, ones
    #: After a run, the number of tableaux with the values 1, ..., k, for each k from 0.
    cdef readonly list counts

    def __init__(self, tuple outer, tuple inner, bint primed_diagonal, int kind=0, excess=None, max_entry=0, kept=0):
        self.outer, self.inner = outer, _inner_parts(outer, inner)
        self.primed_diagonal, self.kind, self.excess = primed_diagonal, kind, excess or 0
        if kind and excess is not None:
            boxes = sum(outer) - sum(inner)
            bits = (boxes + excess) * (2 * max_entry * boxes + 1).bit_length() + 1
            self.watch.charge(bits * (excess + 1.0))
            self.digit_bits = bits
            self.digit = (<object>1 << bits) - 1
            self.all_digits = (<object>1 << bits * (excess + 1)) - 1
            self.ones = self.all_digits // self.digit
        self.watch.foresee((300 + 56.0 * kept) * _shapes_between(self.inner, outer))
        self.link()

    cdef link(self):
        cdef list shapes = [tuple(self.inner)]
        cdef dict numbers = {shapes[0]: 0}, by_number = {}
        cdef vector[int] parts, outer = self.outer
        cdef int r, n = 0
        cdef _Diagonal diagonal
        self.degrees.push_back(0)
        while n < len(shapes):
            parts = shapes[n]
            self.parts.insert(self.parts.end(), parts.begin(), parts.end())
            for r in range(parts.size()):
                if parts[r] == outer[r] or (r and parts[r] + 1 >= parts[r - 1]):
                    continue
                self.watch.tick(64)
                self.watch.charge(100)
                parts[r] += 1
                shape = tuple(parts)
                if numbers.setdefault(shape, len(shapes)) == len(shapes):
                    self.watch.charge(200 + 8 * parts.size())
                    shapes.append(shape)
                    self.degrees.push_back(self.degrees[n] + 1)
                if parts[r] not in by_number:
                    diagonal = by_number[parts[r]] = _Diagonal()
                    diagonal.number, diagonal.main, diagonal.by_target = parts[r], parts[r] == 1, {}
                diagonal = by_number[parts[r]]
                diagonal.by_target[numbers[shape]] = diagonal.source.size()
                diagonal.source.push_back(n)
                diagonal.target.push_back(numbers[shape])
                diagonal.row.push_back(r)
                parts[r] -= 1
            n += 1
        self.diagonals = [by_number[number] for number in sorted(by_number)]

    cdef of_excess(self, ways, int excess):
        if not self.digit_bits:
            return ways
        return (ways >> <object>self.digit_bits * excess) & self.digit if excess >= 0 else 0

    cdef gate(self, list ways, _Diagonal diagonal, code_t letter, dict bounds):
        cdef size_t e
        cdef list added = None, joined = None
        cdef int target = 0
        cdef bint adds
        self.watch.tick(4 * diagonal.source.size() + self.digit_bits)
        if self.gates is not None:
            added, joined = [], []
            self.gates.append((diagonal, letter, added, joined))
        cdef vector[char] allowed = vector[char](self.inner.size(), 1)
        for r in range(allowed.size()) if bounds else ():
            low, high = bounds.get((r, diagonal.number - 1), (letter, letter))
            allowed[r] = low <= letter <= high
        for e in range(diagonal.source.size()):
            target = diagonal.target[e]
            adds = self.reached[diagonal.source[e]] and allowed[diagonal.row[e]]
            if not adds and added is None and not (self.kind and self.reached[target]):
                continue
            self.reached[target] |= adds
            new, old = ways[diagonal.source[e]] if adds else 0, ways[target]
            if self.kind == 2:
                ways[target] = old = ((old + new) * self.ones) & self.all_digits
            elif self.kind == 1:
                total = old + new + (old << self.digit_bits)
                ways[target] = total & self.all_digits if self.digit_bits else total
            elif new:
                ways[target] = old + new
            if added is not None:
                added.append(new)
                if self.kind:
                    joined.append(old)
        if added is not None:
            self.watch.charge(200 + len(added) * (56 + ways[target].bit_length() / 7.0))

    cdef drop_the_late(self, list ways, code_t letter, dict bounds):
        """Forget the shapes that lack a box whose last letter has gone by."""
        cdef vector[int] needed = self.inner
        cdef size_t s, r, height = needed.size()
        cdef int row, place
        for (row, place), (_, high) in bounds.items():
            if high <= letter and 0 <= row < <int>height:
                needed[row] = max(needed[row], place + 1)
        for s in range(self.reached.size()):
            for r in range(height if self.reached[s] else 0):
                if self.parts[s * height + r] < needed[r]:
                    self.reached[s], ways[s] = 0, 0

    cdef add_value(self, list ways, code_t value, dict bounds):
        cdef _Diagonal diagonal
        self.watch.tick(1 + len(ways))
        for diagonal in reversed(self.diagonals):
            if self.primed_diagonal or not diagonal.main:
                self.gate(ways, diagonal, 2 * value - 1, bounds)
        for diagonal in self.diagonals:
            self.gate(ways, diagonal, 2 * value, bounds)

    cdef list add_values(self, list ways, code_t value, count, dict bounds):
        """Add many values that the bounds treat alike: let k of them all occur, and choose those k."""
        cdef list total = ways, before
        cdef int k
        choices = 1
        for k in range(1, self.degrees.back() + self.excess + 1):
            before, ways = ways, list(ways)
            self.add_value(ways, value, bounds)
            ways = [after - earlier for after, earlier in zip(ways, before)]
            choices = choices * (count + 1 - k) // k
            total = [so_far + choices * more for so_far, more in zip(total, ways)]
        return total

    def run(self, Py_ssize_t values, tuple weight=None, bint packed=False, dict bounds=None, bint keep=False):
        """
        Return the number of tableaux with entries up to ``values``.

        If ``packed``, each value occurs. ``bounds`` gives, by row and place in the row, the range of the
        least letter of some boxes. With ``keep``, ``tableau`` and ``number`` may be called afterwards.
        """
        cdef list ways = [1] + [0] * (self.degrees.size() - 1), before
        cdef Py_ssize_t value = 0, s, degree = 0, stop
        cdef list stops = sorted({(code + 1) // 2 for pair in (bounds or {}).values() for code in pair} | {values + 1})
        if self.gates is not None:
            raise ValueError("a kernel that keeps its tables was asked to run again")
        self.gates = [] if keep else None
        self.reached.assign(len(ways), 0)
        self.reached[0] = 1
        self.counts = [self.of_excess(ways[len(ways) - 1], self.excess)]
        while value < values:
            value += 1
            stop = min([other for other in stops if other >= value]) if bounds else 0
            if stop - value > 2 * (self.degrees.back() + self.excess) + 2 and (self.digit_bits or not self.kind):
                ways, value = self.add_values(ways, value, stop - value, bounds), stop - 1
                continue
            before = list(ways) if packed else None
            self.add_value(ways, value, bounds)
            if bounds:
                self.drop_the_late(ways, 2 * value, bounds)
            if packed:
                ways = [after - earlier for after, earlier in zip(ways, before)]
                self.counts.append(self.of_excess(ways[len(ways) - 1], self.excess))
            if weight is not None:
                degree += weight[value - 1]
                ways = [ways[s] if self.degrees[s] == degree else 0 for s in range(len(ways))]
        return self.of_excess(ways[len(ways) - 1], self.excess)

    def tableau(self, number, code_t values):
        """Return the rows of the tableau with this number among those with entries up to ``values``."""
        cdef int state = self.degrees.size() - 1, excess = self.excess, e
        cdef _Diagonal diagonal
        cdef code_t letter
        cdef list rows = [[[] for _ in range(part - self.inner[r])] for r, part in enumerate(self.outer)], added, joined
        cdef Watch watch  # the tables are shared between threads, so nothing here may write to them
        watch.tick(len(self.gates))
        for diagonal, letter, added, joined in reversed(self.gates):
            e = diagonal.by_target.get(state, -1)
            if e < 0 or letter > 2 * values:
                continue
            box = rows[diagonal.row[e]][diagonal.number - 1 - self.inner[diagonal.row[e]]]
            again = self.kind != 0
            while again:
                ways = self.of_excess(joined[e], excess - 1)
                if number >= ways:
                    number -= ways
                    break
                box.append(letter)
                excess -= 1
                again = self.kind == 2
            if self.kind == 1 and not again:
                continue
            ways = self.of_excess(added[e], excess)
            if number < ways:
                box.append(letter)
                state = diagonal.source[e]
            else:
                number -= ways
        if state:
            raise ValueError("a kernel was asked for a tableau beyond the last")
        return tuple([tuple([tuple(box[::-1]) if self.kind else box[0] for box in row]) for row in rows])

    def number(self, tuple rows):
        """Undo ``tableau``, for one letter a box."""
        cdef int state = self.degrees.size() - 1, e
        cdef _Diagonal diagonal
        total = 0
        for diagonal, letter, added, _ in reversed(self.gates):
            e = diagonal.by_target.get(state, -1)
            if e >= 0 and rows[diagonal.row[e]][diagonal.number - 1 - self.inner[diagonal.row[e]]] == letter:
                state = diagonal.source[e]
            elif e >= 0:
                total += added[e]
        return total


cdef double _shapes_between(vector[int] inner, vector[int] outer) except -1:
    """Count the shapes, a row at a time from the last."""
    cdef vector[double] up_to = [1.0], longer
    cdef int r, part, low = 0
    for r in reversed(range(<int>outer.size())):
        longer.clear()
        for part in range(inner[r], outer[r] + 1):
            longer.push_back(up_to[min(max(part - 1, 0) - low, <int>up_to.size() - 1)])
            if part > inner[r]:
                longer[longer.size() - 1] = min(longer.back() + longer[longer.size() - 2], 1e100)
        up_to.swap(longer)
        low = inner[r]
    return up_to.back()
