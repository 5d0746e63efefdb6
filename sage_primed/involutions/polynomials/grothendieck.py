"""
The Grothendieck polynomials of involutions, after Wyser and Yong, and Marberg and Pawlowski.

The symplectic ones and those of involution words are sums over pipe dreams with idle letters; orthogonal.py has the
third kind. All is at beta = 1, as the degree of a term tells its power of beta.
"""

from __future__ import annotations

from typing import TYPE_CHECKING, Literal

from ..._polynomials import polynomial, polynomial_ring
from ...kernels.involutions import pipe_dream_polynomial
from ...reading.permutations import OneLine
from ...reading.scalars import read_beta
from ...reading.types import SageRing, Scalar
from ...reading.values import MAX_VARIABLES, read_integer
from .orthogonal import orthogonal_terms

if TYPE_CHECKING:
    from sage.rings.polynomial.multi_polynomial import MPolynomial

Kind = Literal["symplectic", "involution", "orthogonal"]


def grothendieck_polynomial(one_line: OneLine, kind: Kind, beta: Scalar) -> MPolynomial:
    n, beta = read_integer(len(one_line), "the number of variables", 0, MAX_VARIABLES), read_beta(beta)
    ring = polynomial_ring(beta.parent(), n, advice="take beta from a ring with other names")
    if kind == "orthogonal":
        terms = orthogonal_terms(one_line)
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
