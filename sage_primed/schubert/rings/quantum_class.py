"""Classes in a quantum ring. No order of the basis makes their products triangular, so division takes more."""

from __future__ import annotations

import math
from functools import reduce, wraps
from typing import TYPE_CHECKING

from sage.matrix.constructor import matrix
from sage.rings.fraction_field_element import FractionFieldElement
from sage.structure.element import Matrix

from ..._refusal import Unavailable
from ...algebra.rings.coefficients import (
    exact_quotient,
    inverse_of_unit,
)
from ...algebra.rings.properties import is_domain
from ...reading.types import SageRing, Scalar
from ...workarounds.generic_polynomials import are_equal
from .classes import SchubertClass
from .deformed import DeformedClass

if TYPE_CHECKING:
    pass


def _exact_fraction(c: Scalar, ring: SageRing) -> Scalar:
    """Bring an element of the field of fractions back to its ring, or raise."""
    if c.parent() is not ring and isinstance(c, FractionFieldElement):
        return exact_quotient(c.numerator(), c.denominator(), ring)
    return ring(c)


class QuantumClass(DeformedClass):
    r"""
    A linear combination of Schubert classes in quantum cohomology.

    Classes of one space are equal if their coefficients are, whatever value `q` has in their rings.

    EXAMPLES::

        sage: S = LagrangianGrassmannian(3).quantum_cohomology()
        sage: (S[3] * S[3, 2]).subs(q=1) == S[3, 1]
        True
    """

    def __eq__(self, other: object) -> bool:
        if isinstance(other, QuantumClass) and other.parent()._kind() == self.parent()._kind():
            return are_equal(*([x[key] for key in self._terms | other._terms] for x in (self, other)))
        return super().__eq__(other)

    def __ne__(self, other: object) -> bool:
        return not self == other

    __hash__ = SchubertClass.__hash__

    def _grading(self) -> tuple[list[str], int]:
        ring = self.parent()
        if not ring._is_graded():
            raise ValueError(f"{ring} is not graded, as q is no variable there")
        return ring._space._names_of_q(), ring._space._degree_of_q()

    def _is_zero_divisor(self) -> bool:
        if self._has_constant() or self._short_relation()[:1] not in ([], [0]):
            return False
        ring = self.parent()
        return bool(self._short_relation()) or ring._multiples([self], ring._fraction_field()).rank() < ring.dimension()

    def _has_constant(self) -> bool:
        """Whether the ring is graded over polynomials in q, and the part of degree 0 of this class is not 0."""
        return self.parent()._is_polynomial() and bool(self.homogeneous_component(0))

    def _short_relation(self) -> list[Scalar]:
        """Return the coefficients of the minimal polynomial if a few short powers show it, and else nothing."""
        field, powers = self.parent()._fraction_field(), [self.parent().one()]
        while len(powers) <= 8 and len(powers[-1]) <= 4 * len(self) + 1:
            powers.append(powers[-1] * self)
            keys = list({key for power in powers for key in power._terms})
            rows = matrix(field, [[field(power._terms.get(key, 0)) for key in keys] for power in powers])
            if rows.rank() < len(powers):
                return [*rows[:-1].solve_left(-rows[-1]), field.one()]
        return []

    def _quotient(self, divisor: QuantumClass) -> SchubertClass | None:
        ring, scalars = self.parent(), self.base_ring()
        if not is_domain(scalars) or not scalars.is_exact():
            if (inverse := divisor._inverse()) is None:
                raise Unavailable(f"{ring} divides only by units, as its base ring is no exact integral domain")
            return self * inverse
        divisor._require_regular()
        if divisor._has_constant() and self:
            left, quotient, constant = self, ring.zero(), divisor.homogeneous_component(0).coefficient(())
            while left and (degree := min(left._degrees())) <= max(self._degrees()):
                if (step := ring._divided(left.homogeneous_component(degree), constant)) is None:
                    return None
                left, quotient = left - step * divisor, quotient + step
            if not left:
                return quotient
        if relation := divisor._short_relation():
            common = math.prod(scalars(c.denominator()) for c in relation) if scalars is not relation[0].parent() else 1
            constant, *higher = (_exact_fraction(c * common, scalars) for c in relation)
            return ring._divided(self * divisor._horner(higher), -constant)
        return self._solved(ring._multiples([divisor], ring._fraction_field()))

    def _solved(self, multiples: Matrix) -> SchubertClass | None:
        """Return the class that a matrix over the field of fractions takes to this one, if there is one."""
        ring, scalars = self.parent(), self.base_ring()
        try:
            solution = list(multiples.solve_left(self.to_vector(multiples.base_ring())))
            return ring.sum_of_terms((key, _exact_fraction(c, scalars)) for key, c in zip(ring.get_order(), solution))
        except (TypeError, ValueError, ArithmeticError):  # there is no solution, or it has denominators
            return None

    def _horner(self, coefficients: list[Scalar]) -> QuantumClass:
        return reduce(lambda total, c: total * self + c, reversed(coefficients), self.parent().zero())

    def _inverse(self) -> SchubertClass | None:
        ring, scalars = self.parent(), self.base_ring()
        if is_domain(scalars) and scalars.is_exact():
            # A graded ring without nilpotents has no units but constants.
            if ring._is_polynomial() and ring._is_reduced() and not self._is_constant():
                return None
            return None if self._is_zero_divisor() else ring.one()._quotient(self)
        constant, *higher = self._characteristic_coefficients()
        return self._horner(higher) * -inverse_of_unit(constant) if constant.is_unit() else None

    def _characteristic_coefficients(self) -> list[Scalar]:
        return self.parent()._multiples([self], self.base_ring()).charpoly("variable").list()

    @wraps(SchubertClass.is_unit)
    def is_unit(self) -> bool:
        return self._inverse() is not None

    @wraps(SchubertClass.is_nilpotent)
    def is_nilpotent(self) -> bool:
        if not is_domain(self.base_ring()):
            return all(c.is_nilpotent() for c in self._characteristic_coefficients()[:-1])
        ring = self.parent()
        if ring._is_reduced():
            return not self
        if relation := self._short_relation() if self.base_ring().is_exact() else []:
            return not any(relation[:-1])
        return not self._has_constant() and not (self ** int(ring.dimension()))
