"""
The orthogonal Grothendieck polynomial of any involution, at beta = 1.

It is a product over the direct summands, each behind as many fixed points as come before it. If a summand avoids 2143,
go up the weak order to an involution that avoids 132, whose polynomial is a product, and come down by isobaric divided
differences. Any other summand needs the Gröbner basis of rank_ideals.py.
"""

from collections.abc import Mapping
from itertools import pairwise

from ...kernels.involutions import pipe_dream_polynomial
from ...kernels.polynomials import PackedPolynomial
from ...reading.permutations import OneLine, padded
from ...reading.values import brief
from ...words.weak_order import Line, weak_step
from ..expansion import blocks
from .rank_ideals import Exponents, class_of_ranks


def line_of(z: OneLine) -> Line:
    return tuple(int(value) - 1 for value in z)


def cycle_count(z: OneLine) -> int:
    return sum(1 for i, value in enumerate(z, 1) if i < value)


def avoids_2143(z: Line) -> bool:
    """Whether an involution avoids 2143. It does if the rows of its Rothe diagram, as sets, form a chain."""
    rows, free = [], (1 << len(z)) - 1
    for value in z:
        free ^= 1 << value
        rows.append(free & ((1 << value) - 1))
    return all(not a & ~b for a, b in pairwise(sorted(rows)))


def _ascents(z: Line) -> list[int]:
    """Return none if z avoids 132. Else those that start that pattern come first, as they keep the diagram small."""
    ascents = [i for i in range(len(z) - 1) if z[i] < z[i + 1]]
    starts = [i for i in ascents if any(z[i] < value < z[i + 1] for value in z[i + 2 :])]
    return starts + sorted(set(ascents).difference(starts)) if starts else []


def _climb(z: Line) -> tuple[Line, list[int]]:
    """Return an involution above z that avoids 132, and the steps to it."""
    steps = []
    while ascents := _ascents(z):
        i = next((i for i in ascents if (z[i], z[i + 1]) != (i, i + 1) and avoids_2143(weak_step(z, i))), None)
        if i is None:
            raise NotImplementedError(f"no step up from {brief([a + 1 for a in z])} keeps it from containing 2143")
        steps.append(i)
        z = weak_step(z, i)
    return z, steps


def _by_divided_differences(z: Line, one: PackedPolynomial) -> PackedPolynomial:
    top, steps = _climb(z)
    f = one
    for i in range(len(top)):
        for j in range(min(i + 1, top[i])):
            if i < top[j]:  # a cell of the diagram gives the formal sum of its two variables
                f = f.times({(i,): 1, (j,): 1, (i, j): 1} if j < i else {(i,): 2, (i, i): 1})
    for i in reversed(steps):
        f = f.divided_difference(i, False, True)
    return f


def _by_rank_conditions(z: OneLine, n: int, one: PackedPolynomial) -> PackedPolynomial:
    f = class_of_ranks(padded(z, n))
    return one.with_terms(f.exponents(as_ETuples=False), map(int, f.coefficients()))


def require_lowest_terms(z: OneLine, terms: Mapping[Exponents, int], expected: Mapping[Exponents, int]) -> None:
    """Compare the terms of the least degree with those that cohomology gives. The keys are exponents or shapes."""
    least = min(map(sum, terms), default=0)
    if {key: c for key, c in terms.items() if sum(key) == least} != expected:
        raise ArithmeticError(
            f"the lowest terms for {brief(list(z))} are not those of its involution Schubert polynomial, so its minors "
            "may not generate a prime ideal; please report this involution"
        )


def orthogonal_terms(z: OneLine) -> dict[Exponents, int]:
    n = len(z)
    f = one = PackedPolynomial(n, n + 2)
    for offset, block in blocks(z):
        summand = (*range(1, offset + 1), *(value + offset for value in block))
        if avoids_2143(line_of(block)):
            factor = _by_divided_differences(line_of(summand), one)
        else:
            factor = _by_rank_conditions(summand, n, one)
        f = factor if f is one else f.product(factor)
    terms, twos = f.terms(), 2 ** cycle_count(z)
    schubert = zip(*pipe_dream_polynomial(z, False, n))
    require_lowest_terms(z, terms, {exponents: twos * c for exponents, c in schubert})
    return terms
