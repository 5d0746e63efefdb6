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


def _weighted_sum(powers, weights):
    """
    Add up coefficients of the product of the (1 + t)/(1 - t) to these powers, each 1 or -1.

    A key of ``powers`` lists the ratios whose product is t. The table has an axis for each ratio. Along the
    longest, a line of it is one integer with a digit for each entry.
    """
    sizes = [max(axis) + 1 for axis in zip(*weights)]
    width = prod(2 * min(sizes[k] for k in t) for t in powers).bit_length() + 2
    packed = sizes.index(max(sizes))
    digits, sizes[packed] = sizes[packed], 1
    resources.require(prod(sizes) * (2 * digits * width // 7 + 150))
    strides = [0 if k == packed else prod(sizes[k + 1 :]) for k in range(len(sizes))]
    table, mask = [1] + [0] * (prod(sizes) - 1), (1 << digits * width) - 1
    if sign := powers.get(range(packed, packed + 1)):
        table[0] = ((1 + (sign << width)) * (1 - (sign**digits << digits * width)) // (1 - (sign << width))) & mask
    for t, sign in powers.items():
        if step := sum(strides[k] for k in t):
            before, shift = table.copy(), width * (packed in t)
            axes = [
                range(strides[k] * (k in t), strides[k] * size, strides[k])
                for k, size in enumerate(sizes)
                if strides[k]
            ]
            for i in map(sum, product(*axes)):
                table[i] = (before[i] + sign * ((before[i - step] + table[i - step]) << shift)) & mask
    total, half = 0, 1 << (width - 1)
    for point, weight in weights.items():
        line, low = table[sum(k * stride for k, stride in zip(point, strides))], point[packed] * width
        digit = (line + (1 << low >> 1)) >> low  # rounding returns what negative digits below have borrowed
        total += weight * ((digit + half) % (2 * half) - half)
    return total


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
