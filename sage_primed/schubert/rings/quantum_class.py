"""Classes in a quantum ring. No order of the basis makes their products triangular, so division takes more."""

from __future__ import annotations

import math
from collections.abc import Sequence
from functools import reduce, wraps
from typing import TYPE_CHECKING

from sage.matrix.constructor import matrix
from sage.rings.fraction_field_element import FractionFieldElement
from sage.rings.rational_field import QQ
from sage.structure.element import Matrix

from ..._polynomials import variables_of
from ..._refusal import Unavailable
from ...algebra.rings.properties import is_domain
from ...algebra.scalars.coefficients import (
    exact_quotient,
    inverse_of_unit,
)
from ...algebra.scalars.degrees import degrees_in, part_of_degree
from ...algebra.scalars.word_polynomials import has_word_polynomials, monomial_count
from ...kernels.support import resources
from ...reading.types import SageRing, Scalar
from ...workarounds.generic_polynomials import are_equal
from .classes import SchubertClass
from .deformed_class import DeformedClass

if TYPE_CHECKING:
    from .quantum import QuantumRing


def _exact_fraction(c: Scalar, ring: SageRing) -> Scalar:
    """Bring an element of the field of fractions back to its ring, or raise."""
    if c.parent() is not ring and isinstance(c, FractionFieldElement):
        return exact_quotient(c.numerator(), c.denominator(), ring)
    return ring(c)


def _are_independent(classes: Sequence[SchubertClass]) -> bool:
    """Elimination over many variables is slow. So first put numbers for them, which cannot raise the rank."""
    ring, keys = classes[0].parent(), list({key for x in classes for key in x._terms})
    scalars, field = ring.base_ring(), ring._fraction_field()
    resources.require(100 * len(classes) * len(keys))
    if has_word_polynomials(scalars):
        point = [QQ(3 + i * i) for i in range(scalars.ngens())]
        rows = [[x[key](*point) if key in x._terms else 0 for key in keys] for x in classes]
        if matrix(QQ, rows).rank() == len(classes):
            return True
    return matrix(field, [[field(x._terms.get(key, 0)) for key in keys] for x in classes]).rank() == len(classes)


def _may_share_q(first: QuantumRing, second: QuantumRing) -> bool:
    """Whether each quantum parameter is the same in both rings, or is a variable in just one of them."""

    def is_variable(q: Scalar) -> bool:
        return str(q) in variables_of(q.parent())

    return all(are_equal([a], [b]) or is_variable(a) != is_variable(b) for a, b in zip(first._q, second._q))


class QuantumClass(DeformedClass):
    r"""
    A linear combination of Schubert classes in a quantum ring.

    A class over a variable `q` equals one with the same coefficients in a ring where `q` has a value. Classes at two
    different values are unequal.

    EXAMPLES::

        sage: S = LagrangianGrassmannian(3).quantum_cohomology()
        sage: (S[3] * S[3, 2]).subs(q=1) == S[3, 1]
        True
    """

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
        if any(ring._q) and not ring._are_variables()[1]:
            raise ValueError(f"{ring} has no classical limit, as q is no variable there")
        return self._limit(ring._classical_method(), ring._space._names_of_q() * any(ring._q), 0, "q")

    def _powers_of_q(self) -> set[int]:
        grading = dict.fromkeys(self.parent()._space._names_of_q(), 1)
        return {d for key in self._terms for d in degrees_in(self[key], grading)}

    def _lowest_part(self) -> SchubertClass:
        """Return the terms with the lowest power of q, in the classical ring over the same coefficients."""
        ring, scalars, d = self.parent(), self.base_ring(), min(self._powers_of_q())
        grading = dict.fromkeys(ring._space._names_of_q(), 1)
        terms = {key: part_of_degree(self[key], grading, d) for key in self._terms}
        return ring._sibling(ring._classical_method(), scalars, scalars)._unchecked(terms)

    def _is_classically_regular(self) -> bool:
        """Whether the lowest part is no zero divisor. It then starts every multiple of this class."""
        return bool(self) and self.parent()._has_free_q() and not self._lowest_part()._is_zero_divisor()

    def _is_zero_divisor(self) -> bool:
        if self._is_classically_regular():
            return False
        if relation := self._short_relation():
            return not relation[0]
        resources.require(100 * int(self.parent().dimension()) ** 2)
        return not _are_independent([self * x for x in self.parent().basis()])

    def _short_relation(self) -> list[Scalar]:
        """Return the coefficients of the minimal polynomial if a few short powers show it, and else nothing."""
        field, powers = self.parent()._fraction_field(), [self.parent().one()]
        while len(powers) < min(9, self.parent().dimension()) and len(powers[-1]) <= 4 * len(self) + 1:
            if max(map(monomial_count, powers[-1]._terms.values()), default=0) > 100:
                break
            powers.append(powers[-1] * self)
            if not _are_independent(powers):
                keys = list({key for power in powers for key in power._terms})
                rows = matrix(field, [[field(power._terms.get(key, 0)) for key in keys] for power in powers])
                return [*rows[:-1].solve_left(-rows[-1]), field.one()]
        return []

    def _quotient(self, divisor: QuantumClass) -> SchubertClass | None:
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
            is_graded = not ring._is_k_theory and ring._has_free_q() and not ring._q[0].is_unit()
            if is_graded and ring._is_reduced() and not self._is_constant():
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
        if self._is_classically_regular():
            return False
        if relation := self._short_relation() if self.base_ring().is_exact() else []:
            return not any(relation[:-1])
        return not (self ** int(ring.dimension()))
