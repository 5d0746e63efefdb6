"""What quantum and equivariant classes share: their rings have parameters, which have degrees."""

from collections.abc import Collection, Iterator
from typing import Any

from sage.rings.fraction_field_element import FractionFieldElement
from sage.rings.integer import Integer
from sage.rings.polynomial.laurent_polynomial import LaurentPolynomial

from ..._abstract import abstract_method
from ..._polynomials import is_polynomial, variables_of
from ..._refusal import Unavailable
from ...reading.types import Scalar
from ...reading.values import brief, read_integer
from .classes import SchubertClass


def _monomials(c: Scalar, variables: Collection[str]) -> Iterator[tuple[Any, int, Scalar]]:
    """Yield the exponents of each term, their sum over some variables, and the coefficient."""
    if not hasattr(c, "dict"):
        raise Unavailable(f"the elements of {c.parent()} have no degrees")
    places = [i for i, name in enumerate(c.parent().variable_names()) if name in variables]
    for e, inner in c.dict().items():
        yield e, int(sum(e[i] if hasattr(e, "__len__") else e for i in places)), inner


def degrees_in(c: Scalar, variables: Collection[str]) -> set[int]:
    """Return the degrees of the terms of a coefficient in some variables. Several stand for no homogeneous function."""
    if variables_of(c.parent()).keys().isdisjoint(variables):
        return {0}
    if isinstance(c, FractionFieldElement):
        return {a - b for a in degrees_in(c.numerator(), variables) for b in degrees_in(c.denominator(), variables)}
    return {k + rest for _, k, inner in _monomials(c, variables) for rest in degrees_in(inner, variables)}


def _part_of_degree(c: Scalar, variables: Collection[str], degree: int) -> Scalar:
    if variables_of(c.parent()).keys().isdisjoint(variables):
        return c if degree == 0 else c.parent().zero()
    if isinstance(c, FractionFieldElement) and len(below := degrees_in(c.denominator(), variables)) == 1:
        return _part_of_degree(c.numerator(), variables, degree + below.pop()) / c.denominator()
    if not is_polynomial(c) and not isinstance(c, LaurentPolynomial):
        raise ValueError(f"the coefficient {brief(c)} is no finite sum of homogeneous parts")
    return c.parent()({e: _part_of_degree(inner, variables, degree - k) for e, k, inner in _monomials(c, variables)})


class DeformedClass(SchubertClass):
    @abstract_method
    def _grading(self) -> tuple[list[str], int]:
        """Return the variables of the base ring that have a degree, and that degree."""

    def _degrees(self) -> set[int]:
        (names, step), degree = self._grading(), self.parent()._indices._degree
        return {degree(key) + step * k for key in self._terms for k in degrees_in(self[key], names)}

    def homogeneous_component(self, n: int) -> "DeformedClass":
        r"""
        Return the sum of the terms whose :meth:`degree` is ``n``.

        EXAMPLES::

            sage: S = LagrangianGrassmannian(3).equivariant_cohomology()
            sage: ((1 + S[1])^2).homogeneous_component(2)
            2*t1*S[1] + 2*S[2]
        """
        (names, step), n = self._grading(), read_integer(n, "the degree")
        levels = {shape: divmod(n - self.parent()._indices._degree(shape), step) for shape in self._terms}
        return self.parent()._unchecked(
            {shape: _part_of_degree(self[shape], names, k) for shape, (k, rest) in levels.items() if not rest}
        )

    def is_homogeneous(self) -> bool:
        r"""
        Return whether all terms have the same :meth:`degree`.

        EXAMPLES::

            sage: S = LagrangianGrassmannian(3).quantum_cohomology()
            sage: (S[3, 1] + S.q()).is_homogeneous(), (S[3, 1] + 1).is_homogeneous()
            (True, False)
        """
        return len(self._degrees()) < 2

    def degree(self) -> Integer:
        r"""
        Return the degree of this homogeneous class: its codimension, plus the degree of its coefficient.

        Each `t_i` counts 1, and `q` has the degree that ``quantum_cohomology`` states.

        EXAMPLES::

            sage: S = LagrangianGrassmannian(3).quantum_cohomology()
            sage: (S[3] * S[3, 2]).degree()
            8
        """
        degrees = self._degrees()
        if len(degrees) != 1:
            raise ValueError(f"{brief(self)} is not homogeneous" if degrees else "zero has no degree")
        return Integer(degrees.pop())
