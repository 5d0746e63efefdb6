"""
The expansion of a polynomial in ordinary Grothendieck polynomials, at beta = 1.

The first row of a pipe dream splits off the first variable: G_w(x_1, x_2, ...) is a sum of terms x_1^k G_v(x_2, ...).
The term with the least k has k = w(1) - 1 and the coefficient 1, and its v is the pattern of w(2), w(3), .... So once
the coefficient of each power of x_1 is expanded in the later variables, the G_w can be taken off in turn.
"""

from collections.abc import Mapping
from functools import lru_cache

from ...kernels.products import add_multiple
from ...kernels.support import resources
from ...reading.permutations import OneLine, padded, trimmed
from .rank_ideals import Exponents

#: From each power of the first variable to the expansion of its coefficient.
ByPower = dict[int, dict[OneLine, int]]


def _with_first_value(k: int, v: OneLine) -> OneLine:
    """Return the permutation that starts with k + 1, and goes on in the pattern v."""
    return trimmed((k + 1, *(value + 1 if value > k else value for value in padded(v, k))))


@lru_cache(maxsize=2**12)
def _first_rows(w: OneLine) -> Mapping[tuple[int, OneLine], int]:
    """
    Count the ways to write w as the Demazure product of a falling word of k letters and a permutation that fixes 1.

    The letters are taken off the left of w, from the greatest. Each is a descent of the inverse, which is kept here.
    """
    inverse = tuple(sorted(range(1, len(w) + 1), key=lambda place: w[place - 1]))
    ways = {(0, inverse): 1}
    for a in reversed(range(1, len(w))):
        after: dict[tuple[int, OneLine], int] = {}
        for (k, u), count in ways.items():
            choices = [(k, u)]
            if u[a - 1] > u[a]:  # the letter a may be used, and then it is idle or it is not
                choices += [(k + 1, u), (k + 1, (*u[: a - 1], u[a], u[a - 1], *u[a + 1 :]))]
            for choice in choices:
                if choice[1][a] != 1:  # no later letter could bring the 1 to the front
                    after[choice] = after.get(choice, 0) + count
        ways = after
        resources.require(len(ways) * (400 + 16 * len(w)))
    rests = {}
    for (k, u), count in ways.items():
        v = sorted(range(1, len(u)), key=u.__getitem__)
        rests[k, trimmed(tuple(v))] = count
    return rests


def _take_off(left: ByPower) -> dict[OneLine, int]:
    """Expand a sum of terms x_1^k G_v(x_2, ...), which is used up."""
    found = {}
    while left:
        k = min(left)
        for v, c in left.pop(k).items():
            w = _with_first_value(k, v)
            found[w] = c
            for (power, rest), count in _first_rows(w).items():
                if power > k:
                    add_multiple(left.setdefault(power, {}), {rest: count}, -c)
            resources.require((len(found) + sum(map(len, left.values()))) * (300 + 8 * len(w)))
    return found


def grothendieck_expansion(terms: Mapping[Exponents, int], n: int) -> dict[OneLine, int]:
    """Expand a polynomial in n variables. The permutations have no fixed points at their ends."""
    # From the exponents of the variables that are still to come, to a sum of G_v in the others.
    sums: dict[Exponents, dict[OneLine, int]] = {exponents: {(): c} for exponents, c in terms.items()}
    for _ in range(n):
        levels: dict[Exponents, ByPower] = {}
        for exponents, expansion in sums.items():
            levels.setdefault(exponents[:-1], {})[exponents[-1]] = expansion
        sums, count = {}, 0
        for exponents, by_power in levels.items():
            sums[exponents] = _take_off(by_power)
            count += len(sums[exponents])
            resources.require((len(terms) + count) * (600 + 16 * n))
    return sums[()]
