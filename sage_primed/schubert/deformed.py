"""What quantum and equivariant classes share: their rings have parameters, which have degrees."""

from collections.abc import Collection

from sage.rings.fraction_field_element import FractionFieldElement
from sage.rings.integer import Integer

from .._polynomials import variables_of
from ..reading.types import Scalar
from ..reading.values import brief
from .classes import SchubertClass


def degrees_in(c: Scalar, variables: Collection[str]) -> set[int]:
    """Return the degrees of the terms of a coefficient in some variables. Several stand for no homogeneous function."""
    if variables_of(c.parent()).keys().isdisjoint(variables):
        return {0}
    if isinstance(c, FractionFieldElement):
        return {a - b for a in degrees_in(c.numerator(), variables) for b in degrees_in(c.denominator(), variables)}
    places = [i for i, name in enumerate(c.parent().variable_names()) if name in variables]
    deeper = not variables_of(c.base_ring()).keys().isdisjoint(variables)
    return {
        int(sum(e[i] if hasattr(e, "__len__") else e for i in places)) + rest
        for e, inner in c.dict().items()
        for rest in (degrees_in(inner, variables) if deeper else (0,))
    }


class DeformedClass(SchubertClass):
    """Classes of one space and one theory are equal if their coefficients are, whatever values the parameters have."""

    def __eq__(self, other: object) -> bool:
        if isinstance(other, DeformedClass) and other.parent()._kind() == self.parent()._kind():
            return all(self[shape] == other[shape] for shape in self._terms.keys() | other._terms.keys())
        return super().__eq__(other)

    def __ne__(self, other: object) -> bool:
        return not self == other

    __hash__ = SchubertClass.__hash__

    def _degrees(self) -> set[int]:
        raise NotImplementedError

    def is_homogeneous(self) -> bool:
        r"""
        Return whether all terms have one :meth:`degree`.

        EXAMPLES::

            sage: S = LagrangianGrassmannian(3).quantum_cohomology()
            sage: (S[3, 1] + S.q()).is_homogeneous(), (S[3, 1] + 1).is_homogeneous()
            (True, False)
        """
        return len(self._degrees()) < 2

    def degree(self) -> Integer:
        r"""
        Return the degree of a homogeneous class: its codimension, with the parameters counted.

        Each `t_i` counts 1, and `q` counts `n + 1` on `LG` and `2n` on `OG`.

        EXAMPLES::

            sage: S = LagrangianGrassmannian(3).quantum_cohomology()
            sage: (S[3] * S[3, 2]).degree()
            8
        """
        degrees = self._degrees()
        if len(degrees) != 1:
            raise ValueError(f"{brief(self)} is not homogeneous" if degrees else "zero has no degree")
        return Integer(degrees.pop())
