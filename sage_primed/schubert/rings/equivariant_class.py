"""Classes that are equivariant for the maximal torus."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import suppress
from itertools import chain
from typing import TYPE_CHECKING, cast

from sage.rings.polynomial.laurent_polynomial_ring import LaurentPolynomialRing

from ..._signatures import documented_as
from ...algebra.scalars.coefficients import is_domain
from ...algebra.scalars.degrees import is_sum_of_monomials
from ...algebra.scalars.substitution import substitution
from ...kernels import Shape
from ...reading.types import Scalar, ShapeLike
from .classes import SchubertClass
from .parameters import limit, weight_variables
from .quantum_class import QuantumClass

if TYPE_CHECKING:
    from .theories import EquivariantQuantumRing, EquivariantRing


class EquivariantClass(SchubertClass):
    r"""
    A linear combination of Schubert classes in equivariant cohomology or equivariant `K`-theory.

    EXAMPLES::

        sage: S = LagrangianGrassmannian(2).equivariant_cohomology()
        sage: (S[1]^4).integral(), (S[1]^4).degree()
        (8*t1 + 8*t2, 4)
    """

    parent: Callable[[], EquivariantRing]

    def forget_torus(self: SchubertClass) -> SchubertClass:
        r"""
        Return the image of this class in the ring without the torus, where every `t_i` is 0, or every `T_i` is 1.

        If the weights are linear forms in other variables, or in `K`-theory monomials, those get that value.

        EXAMPLES::

            sage: f = LagrangianGrassmannian(3).equivariant_cohomology()[1]^2
            sage: f, f.forget_torus(), f.forget_torus().parent()
            (2*t1*S[1] + 2*S[2], 2*S[2], Cohomology of LG(3, 6) over Integer Ring)
        """
        theory = self.parent()._theory
        return limit(
            self, theory.without_torus(), weight_variables(self.parent()), theory.trivial_weight, "every weight"
        )

    def _restrictions(self) -> Iterator[Scalar]:
        """Yield the eigenvalues of multiplication by this class; those at its own small shapes come first."""
        own = sorted(self._terms, key=sum)
        shapes = [()] if self._is_constant() else chain([()], own, self.parent()._indices._data())
        return map(self.restriction, shapes)

    def _inverse(self) -> SchubertClass | None:
        return self.parent().one()._quotient(self) if self.is_unit() else None

    def _diagonal(self, shape: Shape) -> Scalar:
        return self.restriction(shape)

    def _is_zero_divisor(self) -> bool:
        """
        Whether a restriction is 0. That is first tried on the fixed points with small parts.

        With the later weights made trivial, every fixed point has the restriction of one of those. So if none of them
        is 0 even then, the others need not be visited.
        """
        ring, scalars = self.parent(), self.base_ring()
        for most, keys in ring._space._small_fixed_points() if ring._has_usual_t else ():
            values = list(map(self.restriction, keys))
            if not all(values):
                return True
            later = dict.fromkeys(weight_variables(ring)[most:], ring._theory.trivial_weight)
            with suppress(ZeroDivisionError):
                if all(map(substitution(scalars, None, later), values)):
                    return False
        return not all(self._restrictions())

    @documented_as(SchubertClass.is_unit)
    def is_unit(self) -> bool:
        return all(c.is_unit() for c in self._restrictions())

    @documented_as(SchubertClass.is_nilpotent)
    def is_nilpotent(self) -> bool:
        return all(not c if is_domain(self.base_ring()) else c.is_nilpotent() for c in self._restrictions())

    def restriction(self, shape: ShapeLike) -> Scalar:
        r"""
        Return the restriction of this class to the torus-fixed point of the shape `\mu`.

        In cohomology it is the value of the factorial function at the `t_{\mu_i}` on `LG`. On `OG` it is the value at
        the `t_{\mu_i + 1}`, and at `t_1` too if `\mu` has an odd number of parts.

        EXAMPLES::

            sage: S = LagrangianGrassmannian(3).equivariant_cohomology()
            sage: S[1].restriction([3, 1]), S[2].restriction([2]), S[2].restriction([1])
            (2*t1 + 2*t3, -2*t1*t2 + 2*t2^2, 0)

        REFERENCES: the formula is that of Billey [Bil1999]_; for `K`-theory see Ikeda and Naruse [IN2013]_
        """
        ring = self.parent()
        return ring._space._torus(ring).restriction(self._terms, ring._read_key(shape))


class EquivariantQuantumClass(QuantumClass):
    r"""
    A linear combination of Schubert classes in an equivariant quantum ring.

    EXAMPLES::

        sage: f = LagrangianGrassmannian(1).equivariant_quantum_k_theory()[1]^2
        sage: f, f.classical_limit(), f.forget_torus()
        (T1^2*q*S[] + (-T1^2+1)*S[1], (-T1^2+1)*S[1], q*S[])
    """

    parent: Callable[[], EquivariantQuantumRing]

    forget_torus = EquivariantClass.forget_torus

    def _without_torus(self) -> QuantumClass | None:
        """Return the image without the torus, which is far quicker to study, if all classes have one."""
        ring, scalars = self.parent(), self.base_ring()
        if not ring._has_usual_t or not is_sum_of_monomials(scalars.one()):
            return None
        if set(weight_variables(ring)) != set(scalars.variable_names()) - {"q"}:
            return None
        return cast(QuantumClass, self.forget_torus()) if ring._theory.k or not ring._t[0].is_unit() else None

    def _is_zero_divisor(self) -> bool:
        if self._is_classically_regular():
            return False
        image = self._without_torus()
        return (image is None or image._is_zero_divisor()) and super()._is_zero_divisor()

    def _inverse(self) -> SchubertClass | None:
        image = None if self._is_classically_regular() else self._without_torus()
        if image is not None:
            if self.parent()._has_free_q() and self.parent().q().is_unit():
                image = image.change_ring(LaurentPolynomialRing(self.base_ring().base_ring(), "q"))
            if not image.is_unit():
                return None
        return super()._inverse()
