"""
The Grothendieck polynomials of involutions, after Wyser and Yong, and Marberg and Pawlowski.

The symplectic ones and those of involution words are sums over pipe dreams with idle letters. For an orthogonal one, go
up the weak order to an involution that avoids 132, whose polynomial is a product, and come down by isobaric divided
differences. All is at beta = 1, as the degree of a term tells its power of beta.
"""

from __future__ import annotations

from itertools import pairwise
from typing import TYPE_CHECKING, Literal

from ..._polynomials import polynomial, polynomial_ring
from ...kernels.involutions import pipe_dream_polynomial
from ...kernels.polynomials import PackedPolynomial
from ...reading.permutations import OneLine
from ...reading.scalars import read_beta
from ...reading.types import SageRing, Scalar
from ...reading.values import MAX_VARIABLES, brief, read_integer
from ...words.weak_order import Line, weak_step

if TYPE_CHECKING:
    from sage.rings.polynomial.multi_polynomial import MPolynomial

Kind = Literal["symplectic", "involution", "orthogonal"]


def _avoids_2143(z: Line) -> bool:
    """That is so if the rows of its Rothe diagram, as sets, form a chain."""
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
        i = next((i for i in ascents if (z[i], z[i + 1]) != (i, i + 1) and _avoids_2143(weak_step(z, i))), None)
        if i is None:
            raise NotImplementedError(f"no step up from {brief([a + 1 for a in z])} keeps it from containing 2143")
        steps.append(i)
        z = weak_step(z, i)
    return z, steps


def _orthogonal_terms(one_line: OneLine) -> dict[tuple[int, ...], int]:
    z = tuple(int(a) - 1 for a in one_line)
    while z and z[-1] == len(z) - 1:  # fixed points at the end change nothing
        z = z[:-1]
    if not _avoids_2143(z):
        raise ValueError(
            f"{brief(list(one_line))} contains 2143, and no recursion is known for its orthogonal polynomial"
        )
    top, steps = _climb(z)
    f = PackedPolynomial(len(one_line), len(one_line) + 2)
    for i in range(len(top)):
        for j in range(min(i + 1, top[i])):
            if i < top[j]:  # a cell of the diagram gives the formal sum of its two variables
                f = f.times({(i,): 1, (j,): 1, (i, j): 1} if j < i else {(i,): 2, (i, i): 1})
    for i in reversed(steps):
        f = f.divided_difference(i, False, True)
    return f.terms()


def grothendieck_polynomial(one_line: OneLine, kind: Kind, beta: Scalar) -> MPolynomial:
    n, beta = read_integer(len(one_line), "the number of variables", 0, MAX_VARIABLES), read_beta(beta)
    ring = polynomial_ring(beta.parent(), n, advice="take beta from a ring with other names")
    if kind == "orthogonal":
        terms = _orthogonal_terms(one_line)
    else:
        terms = dict(zip(*pipe_dream_polynomial(one_line, kind == "symplectic", n, bool(beta))))
    return with_beta(ring, terms, beta)


def with_beta(ring: SageRing, terms: dict[tuple[int, ...], Scalar], beta: Scalar) -> MPolynomial:
    """Return a polynomial that is given at beta = 1. A term has beta to the amount by which its degree is not least."""
    if beta != 1:
        least = min(map(sum, terms))
        powers = [1, *(beta**k for k in range(1, max(map(sum, terms)) - least + 1))]
        terms = {exponents: c * powers[sum(exponents) - least] for exponents, c in terms.items()}
    return polynomial(ring, terms)
