"""
Where Singular does not serve a ring, Sage's ``==`` compares exponents and ignores the names and number of variables.

Needed by Sage 9.5, 10.8 and 10.9.
"""

from collections.abc import Sequence
from typing import Any

from sage.rings.polynomial.multi_polynomial_element import MPolynomial_polydict
from sage.structure.element import Element, get_coercion_model
from sage.structure.richcmp import op_EQ

from .stored_polynomials import portable


def are_equal(first: Sequence[Element], second: Sequence[Element]) -> bool:
    """Compare scalars in their common ring."""
    richcmp = get_coercion_model().richcmp
    return len(first) == len(second) and all(richcmp(a, b, op_EQ) for a, b in zip(first, second))


class GenericPolynomial(MPolynomial_polydict):
    """A polynomial that we return."""

    def __eq__(self, other: object) -> bool:
        if isinstance(other, MPolynomial_polydict) and other.parent() is not self.parent():
            return are_equal([self], [other])
        return super().__eq__(other)

    def __ne__(self, other: object) -> bool:
        return not self == other

    __hash__ = MPolynomial_polydict.__hash__

    def __reduce__(self) -> Any:
        return portable(self).__reduce__()
