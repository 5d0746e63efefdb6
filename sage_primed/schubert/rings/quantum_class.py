"""Classes in a quantum ring. No order of the basis makes their products triangular, so division takes more."""

from __future__ import annotations

import math
from collections.abc import Callable
from functools import reduce
from typing import TYPE_CHECKING, Self

from ..._polynomials import variables_of
from ..._refusal import Unavailable
from ..._signatures import documented_as
from ...algebra.scalars.coefficients import exact_quotient, inverse_of_unit, is_domain
from ...algebra.scalars.degrees import degrees_in, part_of_degree
from ...kernels.support import resources
from ...reading.types import Scalar
from ...workarounds.generic_polynomials import are_equal
from .classes import SchubertClass
from .linear_algebra import are_independent, exact_fraction, multiples, short_relation, solved_quotient
from .parameters import limit

if TYPE_CHECKING:
    from .theories import QuantumRing


def _may_share_q(first: QuantumRing, second: QuantumRing) -> bool:
    """Whether each quantum parameter is the same in both rings, or is a variable in just one of them."""

    def is_variable(q: Scalar) -> bool:
        return str(q) in variables_of(q.parent())

    return all(are_equal([a], [b]) or is_variable(a) != is_variable(b) for a, b in zip(first._q, second._q))


class QuantumClass(SchubertClass):
    r"""
    A linear combination of Schubert classes in a quantum ring.

    A class over a variable `q` equals one with the same coefficients in a ring where `q` has a value. Classes at two
    different values are unequal.

    EXAMPLES::

        sage: S = LagrangianGrassmannian(3).quantum_cohomology()
        sage: (S[3] * S[3, 2]).subs(q=1) == S[3, 1]
        True
    """

    parent: Callable[[], QuantumRing]

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, QuantumClass) or other.parent()._kind() != self.parent()._kind():
            return super().__eq__(other)
        ours, theirs = self.parent(), other.parent()
        if ours.has_coerce_map_from(theirs) or theirs.has_coerce_map_from(ours):
            return super().__eq__(other)
        if not are_equal(ours._t, theirs._t) or not _may_share_q(ours, theirs):
            return False
        return are_equal(*([x[key] for key in self._terms | other._terms] for x in (self, other)))

    def __ne__(self, other: object) -> bool:
        return not self == other

    __hash__ = SchubertClass.__hash__

    def classical_limit(self) -> SchubertClass:
        r"""
        Return the image of this class in the ring without `q`, where `q` is 0.

        EXAMPLES::

            sage: f = LagrangianGrassmannian(2).quantum_k_theory()[1]^2
            sage: f, f.classical_limit(), f.classical_limit().parent()
            (-q*S[] + q*S[1] + 2*S[2] - S[2, 1], 2*S[2] - S[2, 1], K-theory of LG(2, 4) over Integer Ring)
        """
        ring = self.parent()
        if any(ring._q) and not ring._has_usual_q:
            raise ValueError(f"{ring} has no classical limit, as q is no variable there")
        return limit(self, ring._theory.without_q(), ring._space._names_of_q() if any(ring._q) else [], 0, "q")

    def _powers_of_q(self) -> set[int]:
        grading = dict.fromkeys(self.parent()._space._names_of_q(), 1)
        return {d for key in self._terms for d in degrees_in(self[key], grading)}

    def _lowest_part(self) -> SchubertClass:
        """Return the terms with the lowest power of q, in the classical ring over the same coefficients."""
        ring, scalars, d = self.parent(), self.base_ring(), min(self._powers_of_q())
        grading = dict.fromkeys(ring._space._names_of_q(), 1)
        terms = {key: part_of_degree(self[key], grading, d) for key in self._terms}
        return ring._sibling(ring._theory.without_q(), scalars, scalars)._unchecked(terms)

    def _is_classically_regular(self) -> bool:
        """Whether the lowest part is no zero divisor. It then starts every multiple of this class."""
        return bool(self) and self.parent()._has_free_q() and not self._lowest_part()._is_zero_divisor()

    def _is_zero_divisor(self) -> bool:
        if self._is_classically_regular():
            return False
        if relation := short_relation(self):
            return not relation[0]
        resources.require(100 * int(self.parent().dimension()) ** 2)
        return not are_independent([self * x for x in self.parent().basis()])

    def _quotient(self, divisor: Self) -> SchubertClass | None:
        ring, scalars = self.parent(), self.base_ring()
        if not is_domain(scalars) or not scalars.is_exact():
            if (inverse := divisor._inverse()) is None:
                raise Unavailable(f"{ring} divides only by units, as its base ring is no exact integral domain")
            return self * inverse
        divisor._require_regular()
        if not self:
            return self
        if divisor._is_classically_regular():
            left, quotient, lowest, last = self, ring.zero(), divisor._lowest_part(), max(self._powers_of_q())
            while left and min(left._powers_of_q()) <= last:
                if (part := left._lowest_part()._quotient(lowest)) is None:
                    return None
                step = ring._unchecked(part._terms)
                left, quotient = left - step * divisor, quotient + step
            if not left:
                return quotient
        if relation := short_relation(divisor):
            common = math.prod(scalars(c.denominator()) for c in relation) if scalars is not relation[0].parent() else 1
            constant, *higher = (exact_fraction(c * common, scalars) for c in relation)
            try:
                multiple = (self * divisor._horner(higher))._terms
                return ring._unchecked({key: exact_quotient(c, -constant, scalars) for key, c in multiple.items()})
            except (TypeError, ValueError, ArithmeticError):
                return None
        return solved_quotient(self, divisor)

    def _horner(self, coefficients: list[Scalar]) -> SchubertClass:
        return reduce(lambda total, c: total * self + c, reversed(coefficients), self.parent().zero())

    def _inverse(self) -> SchubertClass | None:
        ring, scalars = self.parent(), self.base_ring()
        if is_domain(scalars) and scalars.is_exact():
            # A graded ring without nilpotents has no units but constants.
            is_graded = not ring._theory.k and ring._has_free_q() and not ring._q[0].is_unit()
            if is_graded and ring._rule.is_reduced() and not self._is_constant():
                return None
            return None if self._is_zero_divisor() else ring.one()._quotient(self)
        constant, *higher = self._characteristic_coefficients()
        return self._horner(higher) * -inverse_of_unit(constant) if constant.is_unit() else None

    def _characteristic_coefficients(self) -> list[Scalar]:
        return multiples([self], self.base_ring()).charpoly("variable").list()

    @documented_as(SchubertClass.is_unit)
    def is_unit(self) -> bool:
        return self._inverse() is not None

    @documented_as(SchubertClass.is_nilpotent)
    def is_nilpotent(self) -> bool:
        if not is_domain(self.base_ring()):
            return all(c.is_nilpotent() for c in self._characteristic_coefficients()[:-1])
        ring = self.parent()
        if self.base_ring().is_exact() and ring._rule.is_reduced():
            return not self
        if self._is_classically_regular():
            return False
        if relation := short_relation(self) if self.base_ring().is_exact() else []:
            return not any(relation[:-1])
        return not ring._power(self, int(ring.dimension()))
