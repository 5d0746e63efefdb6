# Between the Schur P- and Q-functions and the odd power sums, after Schur and Morris.
#
# Multiplying by p_r adds a bar of r boxes: one part grows by r, or two new parts add up to r. The
# number X(la, rho) sums the signed ways to build la from bars of the sizes rho, and
#
#     p_rho = sum of X(la, rho) P_la,     Q_la = sum of 2^len(rho) X(la, rho) p_rho / z_rho.


@cython.final
cdef class _Bars:
    """The bars that can be added to or taken from each shape that is met."""
    cdef Watch watch
    cdef dict known

    def __init__(self):
        self.known = {}

    cdef list changes(self, mask, int r):
        """Add a bar of r boxes, or with r < 0 take one off."""
        cdef int a, b, size = abs(r)
        cdef list found = self.known.get((mask, r))
        if found is not None:
            return found
        found = []
        one = <object>1
        for a in _parts(mask) + ((0,) if r > 0 else ()):
            b = a + r
            if b >= 0 and not (mask >> b) & 1:
                crossed = (mask >> (min(a, b) + 1)) & ((one << (size - 1)) - 1)
                found.append(((mask ^ (one << a) ^ (one << b)) & -2, -1 if crossed.bit_count() & 1 else 1))
        for b in range(1, (size + 1) // 2):
            pair = one << b | one << (size - b)
            if mask & pair == (0 if r > 0 else pair):
                crossed = (mask >> (b + 1)) & ((one << (size - 2 * b - 1)) - 1)
                found.append((mask ^ pair, -2 if (b + crossed.bit_count()) & 1 else 2))
        self.watch.tick(64 + size)
        self.watch.charge(220 + (100.0 + mask.bit_length() // 8) * len(found))
        self.known[mask, r] = found
        return found

    def removals(self, mask, int r):
        return self.changes(mask, -r)

    cdef add(self, dict states, int r, dict total):
        for mask, c in states.items():
            self.watch.tick(64)
            for other, factor in self.changes(mask, r):
                total[other] = total.get(other, 0) + c * factor

    cdef dict horner(self, list terms, int done):
        """Sum c p_rho over terms whose last ``done`` parts agree and are left out. The least part acts last."""
        cdef dict total = {}, groups = {}
        cdef tuple rho
        for term in terms:
            rho = term[0]
            if len(rho) == done:
                total[0] = term[1]
            else:
                groups.setdefault(rho[len(rho) - 1 - done], []).append(term)
        for r, group in groups.items():
            self.add(self.horner(group, done + 1), r, total)
        self.watch.foresee(150.0 * len(total))
        return total


cdef int _require_odd(tuple rho) except -1:
    if len(rho) > 1000:  # the recursion is as deep as this, and the terms would be past counting
        resources.require(float("inf"))
    if not all([0 < part < 1 << 28 and part & 1 for part in rho]):
        raise ValueError(f"a kernel was given {rho}, whose parts are not all odd")
    return 0


cdef object _centralizer(tuple rho):
    cdef Py_ssize_t i, run = 0
    order = 1
    for i in range(len(rho)):
        run = run + 1 if i and rho[i] == rho[i - 1] else 1
        order *= rho[i] * run
    return order


def to_power_sums(dict terms):
    """Return n! times a sum of Q-functions of degree n, in the power sums."""
    values = _Descent(_Bars().removals, 2).coefficients(terms)
    order = factorial(_degree(terms))
    return {rho: (c * (order // _centralizer(rho))) << len(rho) for rho, c in values.items()}


def from_power_sums(dict terms):
    """Return a sum of products of odd power sums, in the P-functions."""
    for rho in terms:
        _require_odd(rho)
    cdef dict total = _Bars().horner(list(terms.items()), 0)
    return {_parts(mask): c for mask, c in total.items() if c}


def multiply_power_sums(dict left, dict right):
    cdef Watch watch
    cdef dict total = {}, names = {}
    # A partition is written as the digits of its multiplicities, so that to merge two is to add.
    cdef int bits = (max(map(len, left)) + max(map(len, right))).bit_length()
    first, second = [[(sum([<object>1 << bits * (part // 2) for part in rho]), rho, c) for rho, c in terms.items()]
                     for terms in (left, right)]
    for a, rho, c in first:
        watch.tick(16 * len(second))
        for b, sigma, d in second:
            key = a + b
            before = total.get(key)
            if before is None:
                watch.charge(2 * term_bytes(len(rho) + len(sigma)))
                names[key], before = tuple(sorted(rho + sigma, reverse=True)), 0
            total[key] = before + c * d
    return {names[key]: c for key, c in total.items() if c}


cdef object _character(value, Py_ssize_t rows, Py_ssize_t cycles):
    cdef Py_ssize_t shift = (cycles - rows) >> 1
    return value << shift if shift >= 0 else value >> -shift


def spin_character_value(tuple shape, tuple rho):
    """Return the spin character of a shape on the class of rho, whose parts are odd and add up to its size."""
    cdef _Bars bars = _Bars()
    cdef dict states = {_mask(shape): 1}, after
    for r in rho:
        _require_odd((r,))
        after = {}
        bars.add(states, -r, after)
        bars.watch.refund(bars.watch.used())
        bars.known.clear()
        bars.watch.foresee(150.0 * len(after))
        states = after
    return _character(states.get(0, 0), len(shape), len(rho))


def spin_character_rows(list shapes, list cycle_types):
    """Return the table for all the strict and all the odd partitions of one size, row by row."""
    cdef _Bars bars = _Bars()
    cdef list rows = [[] for _ in shapes], masks = [_mask(shape) for shape in shapes]
    cdef dict column, columns = {(): {0: 1}}
    cdef Py_ssize_t i, done
    cdef tuple rho
    bars.watch.charge(50.0 * len(shapes) * len(cycle_types))
    for rho in cycle_types:
        _require_odd(rho)
        # The largest part acts last, so that many columns share each shorter one.
        done = 0
        while rho[done:] not in columns:
            done += 1
        column = columns[rho[done:]]
        for i in reversed(range(done)):
            longer = {}
            bars.add(column, rho[i], longer)
            column = longer
            if i:
                bars.watch.charge(100.0 * len(column))
                columns[rho[i:]] = column
        bars.watch.tick(16 * len(masks))
        for i in range(len(masks)):
            (<list>rows[i]).append(_character(column.get(masks[i], 0), len(shapes[i]), len(rho)))
    return rows
