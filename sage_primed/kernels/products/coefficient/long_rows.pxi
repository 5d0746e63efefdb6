# One coefficient of P_la P_mu, for shapes with few rows that may be long.
#
# Let nu have n rows, and put R_ij = (x_i + x_j) / (x_i - x_j), a series in x_j / x_i for i < j. In n variables,
# P_la is a signed sum over the ways to give its parts to variables as exponents: each monomial is multiplied by
# the R_ij that involve one of its variables. The coefficient of P_nu in f is that of x^nu in f over the product
# of all R_ij. So the answer is a signed sum of coefficients of a few products of powers of the R_ij, as in
# Steinberg's formula for Schur functions. A point lists the exponents of the ratios x_2/x_1, x_3/x_2, ....


def _placements(shape, n):
    """For each way to place the parts: its sign, its partial sums, and whether it has each R_ij."""
    return [
        (
            (-1) ** sum(a < b for a, b in combinations(parts, 2)),
            list(accumulate(parts[:-1])),
            [a + b > 0 for a, b in combinations(parts, 2)],
        )
        for parts in set(permutations(shape + (0,) * (n - len(shape))))
    ]


class _Line:
    """
    Arithmetic on power series in one variable, cut at a length, whose coefficients fit in ``width`` bits.

    A series is one integer: its value at 2^width, modulo the first power that is cut off. So Python adds all the
    coefficients of two series in one step.
    """

    def __init__(self, length, width):
        self.length, self.width = length, width
        self.mask = (1 << length * width) - 1

    def ratio(self, sign):
        """Return (1 + t)/(1 - t) to the power 1 or -1, which is 1 + 2 u + 2 u^2 + ... for u = sign t."""
        u = sign << self.width
        geometric = (1 - (sign**self.length << self.length * self.width)) // (1 - u)
        return ((1 + u) * geometric) & self.mask

    def coefficient(self, series, exponent):
        # A negative coefficient borrows from the next. To round, and not to cut, gives that back.
        below = exponent * self.width
        digit = (series + (1 << below >> 1)) >> below
        half = 1 << (self.width - 1)
        return (digit + half) % (2 * half) - half


class _Series:
    """
    A power series in the ratios, cut at ``sizes``, which starts as 1.

    It is a flat table with an axis for each ratio but the longest. An entry is a ``_Line`` in that one.
    """

    def __init__(self, sizes, width):
        self.long_axis = sizes.index(max(sizes))
        self.line = _Line(max(sizes), width)
        self.axes = [k for k in range(len(sizes)) if k != self.long_axis]
        self.sizes = sizes
        self.strides = {k: prod([sizes[j] for j in self.axes if j > k]) for k in self.axes}
        entries = prod([sizes[k] for k in self.axes])
        resources.require(entries * (2 * max(sizes) * width // 7 + 150))
        self.table = [1] + [0] * (entries - 1)

    def start_with(self, sign):
        """Become the factor of the longest ratio alone."""
        self.table[0] = self.line.ratio(sign)

    def multiply(self, t, sign):
        """
        Multiply by (1 + t)/(1 - t) to the power ``sign``, where t is the product of the ratios that it lists.

        The new series y follows from the old one x by y = x + sign t (x + y), in rising order of the exponents.
        """
        cdef Watch watch
        cdef list old = self.table.copy(), new = self.table
        step = sum([self.strides[k] for k in self.axes if k in t])
        shift, mask = self.line.width * (self.long_axis in t), self.line.mask
        multiples_of_t = [range(self.strides[k] * (k in t), self.strides[k] * self.sizes[k], self.strides[k]) for k in self.axes]
        for i in map(sum, product(*multiples_of_t)):
            watch.tick(64)
            new[i] = (old[i] + sign * ((old[i - step] + new[i - step]) << shift)) & mask

    def coefficient(self, point):
        entry = self.table[sum([point[k] * self.strides[k] for k in self.axes])]
        return self.line.coefficient(entry, point[self.long_axis])


def _weighted_sum(powers, weights):
    """
    Add up coefficients of the product of the (1 + t)/(1 - t) to these powers, each 1 or -1.

    A key of ``powers`` lists the ratios whose product is t, and ``weights`` gives each point its multiple.
    """
    sizes = [max(exponents) + 1 for exponents in zip(*weights)]
    # A factor has fewer terms within the cut than its shortest axis is long, and none is over 2.
    largest = prod([2 * min([sizes[k] for k in t]) for t in powers])
    series = _Series(sizes, largest.bit_length() + 2)
    alone = range(series.long_axis, series.long_axis + 1)
    if alone in powers:
        series.start_with(powers[alone])
    for t, sign in powers.items():
        if t != alone:
            series.multiply(t, sign)
    return sum([weight * series.coefficient(point) for point, weight in weights.items()])


def coefficient_of_long_rows(tuple la, tuple mu, tuple nu):
    n = len(nu)
    if sum(la) + sum(mu) != sum(nu) or not max(len(la), len(mu)) <= n <= len(la) + len(mu):
        return 0
    goal = list(accumulate(nu[:-1]))
    groups = {}
    for (sign, sums, has), (other_sign, other_sums, other_has) in product(_placements(la, n), _placements(mu, n)):
        point = tuple(a + b - c for a, b, c in zip(sums, other_sums, goal))
        if min(point) >= 0:
            weights = groups.setdefault(tuple(a + b - 1 for a, b in zip(has, other_has)), {})
            weights[point] = weights.get(point, 0) + sign * other_sign
    ratios = [range(i, j) for i, j in combinations(range(n), 2)]
    total = sum(_weighted_sum({t: e for t, e in zip(ratios, key) if e}, weights) for key, weights in groups.items())
    return total
