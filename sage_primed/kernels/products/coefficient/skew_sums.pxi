# Skew a sum by one shape. A long sum is skewed by a small shape a strip at a time, by the rule of ``generators.pxi``.


@cython.final
cdef class _StripRemoval:
    """The adjoint of multiplication by one q_k. The shapes that it meets are numbered."""
    cdef Watch watch
    cdef Interner shapes
    cdef string key
    cdef vector[int] old, current
    cdef list sums
    cdef bint q_basis

    cdef int remove(self, size_t row, int size, int pieces, c) except -1:
        cdef int below, part, rows, number, starts_piece, joins_next
        if not size:
            rows = self.current.size() - 1 - (self.current[self.current.size() - 2] == 0)
            if not self.q_basis:
                pieces -= self.current.size() - 1 - rows
            self.key.assign(<char*>self.current.data(), 4 * rows)
            number = self.shapes.number(self.key, self.shapes.prepare(self.key), self.watch)
            self.watch.tick(16)
            if number == len(self.sums):
                self.watch.charge(term_bytes(rows))
                self.sums.append(c << pieces)
            else:
                self.sums[number] += c << pieces
        elif size <= self.old[row]:  # the strip can have a box on each diagonal that is left
            below = self.old[row + 1]
            for part in range(max(below, self.old[row] - size), self.old[row] + 1):
                if (row and part == self.current[row - 1]) or (part == below != 0 and size == self.old[row] - part):
                    continue
                self.current[row] = part
                starts_piece = 1 if part < self.old[row] else 0
                joins_next = 1 if part == below != 0 else 0
                self.remove(row + 1, size - self.old[row] + part, pieces + starts_piece - joins_next, c)
            self.current[row] = self.old[row]
        return 0

    cdef dict apply(self, dict terms, int size):
        cdef dict result = {}
        cdef int number, r
        cdef const int* parts
        self.sums = []
        for shape, c in terms.items():
            self.old = _vector(shape)
            self.old.push_back(0)
            self.current = self.old
            self.remove(0, size, 0, c)
        for number in range(len(self.sums)):
            self.watch.tick(16)
            self.key.assign(self.shapes.begin(number), self.shapes.begin(number + 1) - self.shapes.begin(number))
            parts = <const int*>self.key.data()
            if self.sums[number]:
                result[tuple([parts[r] for r in range(self.key.size() // 4)])] = self.sums[number]
        return result


cdef dict _skew_by_strips(_Branching rule, dict terms, dict by, bint q_basis):
    cdef dict total = {}
    cdef _StripRemoval removal
    for k, group in _by_first_row(rule, by).items():
        if not k:
            add_multiple(total, terms, group)
        elif any(group.values()):
            removal = _StripRemoval()
            removal.q_basis = q_basis
            add_multiple(total, _skew_by_strips(rule, removal.apply(terms, k), group, q_basis), 1)
    return total


def skew_sum(dict terms, tuple inner, bint q_basis):
    """Replace each Q_nu of an integer sum by Q_(nu/inner), or each P_nu by P_(nu/inner)."""
    is_long_sum, is_small_inner = len(terms) >= 100, 0 < _size(inner) <= 12
    if not (is_long_sum and is_small_inner) or max(map(len, terms)) > 1000:  # the recursion is as deep as the rows
        return multiply_sums(terms, {inner: 1}, partial(q_skew, q_basis=q_basis))
    for shape in terms:
        require_shape(shape)
    with collector_paused():
        total = _skew_by_strips(_Branching(True, False), terms, {_mask(inner): 1}, q_basis)
    if q_basis:
        for shape, c in total.items():
            total[shape] = c >> len(inner)
    return total
