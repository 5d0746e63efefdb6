"""
The stable limit of an orthogonal Grothendieck polynomial, as a sum of GQ-functions at beta = 1.

It is a product over the direct summands. One that avoids 2143 gives the GQ of its shape. For any other, the limit is
computed in as many variables as there are 2-cycles, and expanded. docs/unproved.rst says what this rests on.
"""

from __future__ import annotations

from functools import lru_cache
from typing import TYPE_CHECKING

from sage.misc.lazy_import import lazy_import
from sage.rings.integer_ring import ZZ

from ...kernels import Shape, Terms
from ...reading.permutations import OneLine
from ..expansion import blocks, shape_of_involution
from .orthogonal import avoids_2143, cycle_count, line_of
from .rank_ideals import limit_of_class, rows_in_the_limit

if TYPE_CHECKING:
    from ...algebra.k_theory.bases import SchurGQ
else:
    lazy_import("sage_primed.algebra.k_theory.bases", "SchurGQ")


@lru_cache(maxsize=1024)
def terms_by_rank_conditions(z: OneLine) -> tuple[tuple[Shape, int], ...]:
    f = limit_of_class(z, cycle_count(z))
    # It is symmetric, so the monomials whose exponents fall determine it.
    terms = zip(f.exponents(as_ETuples=False), f.coefficients())
    dominant = f.parent()({e: c for e, c in terms if list(e) == sorted(e, reverse=True)})
    limit = SchurGQ(ZZ, 1).from_polynomial(dominant, check=False)
    return tuple((shape, int(c)) for shape, c in limit._terms.items())


def _terms_of_summand(z: OneLine) -> Terms:
    if avoids_2143(line_of(z)):
        return {tuple(map(int, shape_of_involution(z))): 1}
    # The involution that is read from the other end has the same limit, and often a far smaller Gröbner basis.
    mirrored = tuple(len(z) + 1 - value for value in reversed(z))
    easier = min(z, mirrored, key=lambda y: (len(rows_in_the_limit(y)), y))
    return dict(terms_by_rank_conditions(easier))


def kq_terms(z: OneLine) -> Terms:
    GQ = SchurGQ(ZZ, 1)
    product = GQ.prod(GQ._unchecked(_terms_of_summand(block)) for _, block in blocks(z))
    return {shape: int(product._terms[shape]) for shape in sorted(product._terms)}
