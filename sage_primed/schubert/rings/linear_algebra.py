"""Linear algebra in a Schubert ring, for its ideals and for division in a quantum ring."""

from __future__ import annotations

from collections.abc import Sequence
from functools import lru_cache
from typing import TYPE_CHECKING

from sage.categories.fields import Fields
from sage.matrix.constructor import matrix
from sage.modules.free_module_element import FreeModuleElement
from sage.rings.fraction_field_element import FractionFieldElement
from sage.rings.integer_ring import ZZ
from sage.rings.rational_field import QQ
from sage.structure.element import Matrix

from ..._refusal import Unavailable
from ...algebra.rings.element import BasedElement
from ...algebra.scalars.coefficients import exact_quotient, is_domain
from ...algebra.scalars.word_polynomials import has_word_polynomials, monomial_count
from ...kernels.support import resources
from ...reading.types import SageRing, Scalar

if TYPE_CHECKING:
    from .base import SchubertRing
    from .classes import SchubertClass

#: The search for a minimal polynomial gives up at so many powers, or at a coefficient with more monomials.
_MOST_POWERS, _MOST_MONOMIALS = 9, 100


def _fraction_field(ring: SchubertRing) -> SageRing:
    scalars = ring.base_ring()
    if not scalars.is_exact() or not is_domain(scalars):
        raise Unavailable(f"linear algebra in {ring} needs a base ring that is an exact integral domain")
    return scalars.fraction_field()


def multiples(generators: Sequence[SchubertClass], scalars: SageRing) -> Matrix:
    """Return a matrix whose rows span an ideal."""
    ring = generators[0].parent()
    resources.require(100 * len(generators) * int(ring.indices().cardinality()) ** 2)
    return matrix(scalars, [(g * x).to_vector(scalars) for g in generators for x in ring.basis()])


@lru_cache(maxsize=4)
def _echelon_rows(ring: SchubertRing, generators: tuple[SchubertClass, ...]) -> tuple[FreeModuleElement, ...]:
    return tuple(multiples(generators, ring.base_ring()).echelon_form().rows())


def remainder(x: BasedElement, generators: tuple[SchubertClass, ...]) -> SchubertClass:
    ring, scalars = x.parent(), x.base_ring()
    if scalars is not ZZ and not (scalars.is_exact() and scalars in Fields()):
        raise Unavailable(f"an ideal of {ring} has normal forms only over an exact field or the integers")
    left = x.to_vector()
    for row in filter(None, _echelon_rows(ring, generators)):
        pivot = row.nonzero_positions()[0]
        left -= (left[pivot] // row[pivot] if scalars is ZZ else left[pivot] / row[pivot]) * row
    return ring.from_vector(left)


def exact_fraction(c: Scalar, ring: SageRing) -> Scalar:
    """Bring an element of the field of fractions back to its ring, or raise."""
    if c.parent() is not ring and isinstance(c, FractionFieldElement):
        return exact_quotient(c.numerator(), c.denominator(), ring)
    return ring(c)


def _rows(classes: Sequence[SchubertClass]) -> list[list[Scalar]]:
    """Return the coefficients at those keys that occur."""
    keys = list({key for x in classes for key in x._terms})
    resources.require(100 * len(classes) * len(keys))
    return [[x._terms.get(key, 0) for key in keys] for x in classes]


def are_independent(classes: Sequence[SchubertClass]) -> bool:
    """
    Whether some classes are linearly independent.

    Elimination over many variables is slow. So first put numbers for them, which cannot raise the rank.
    """
    scalars, field, rows = classes[0].base_ring(), _fraction_field(classes[0].parent()), _rows(classes)
    if has_word_polynomials(scalars):
        point = [QQ(3 + i * i) for i in range(scalars.ngens())]
        if matrix(QQ, [[c and scalars(c)(*point) for c in row] for row in rows]).rank() == len(classes):
            return True
    return matrix(field, [list(map(field, row)) for row in rows]).rank() == len(classes)


def short_relation(x: SchubertClass) -> list[Scalar]:
    """Return the coefficients of the minimal polynomial if a few short powers show it, and else nothing."""
    field, powers = _fraction_field(x.parent()), [x.parent().one()]
    while len(powers) < min(_MOST_POWERS, x.parent().dimension()):
        has_many_terms = len(powers[-1]) > 4 * len(x) + 1
        if has_many_terms or max(map(monomial_count, powers[-1]._terms.values()), default=0) > _MOST_MONOMIALS:
            break
        powers.append(powers[-1] * x)
        if not are_independent(powers):
            rows = matrix(field, [list(map(field, row)) for row in _rows(powers)])
            return [*rows[:-1].solve_left(-rows[-1]), field.one()]
    return []


def solved_quotient(x: SchubertClass, divisor: SchubertClass) -> SchubertClass | None:
    """Divide over the field of fractions, and return the quotient if it has no denominators."""
    ring, field = x.parent(), _fraction_field(x.parent())
    rows = multiples([divisor], field)
    try:
        solution = [exact_fraction(c, x.base_ring()) for c in rows.solve_left(x.to_vector(field))]
    except (TypeError, ValueError, ArithmeticError):
        return None
    return ring.sum_of_terms(zip(ring.get_order(), solution))
