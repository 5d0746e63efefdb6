"""What is true of our rings, declared so that Sage need neither search nor guess."""

from __future__ import annotations

from typing import TYPE_CHECKING

from sage.combinat.free_module import CombinatorialFreeModule
from sage.misc.cachefunc import cached_method
from sage.rings.fraction_field import FractionField_generic
from sage.rings.infinity import Infinity
from sage.rings.integer import Integer

from ..._refusal import Refusal, Unavailable
from ...reading.types import SageRing, Scalar
from .ideals import Ideal

if TYPE_CHECKING:
    from .element import BasedElement


def is_domain(ring: SageRing) -> bool:
    """Whether a base ring is known to be an integral domain."""
    try:
        return bool(ring.is_integral_domain())
    except NotImplementedError:
        return False


class DeclaredRing(CombinatorialFreeModule):
    #: Whether it is of the kind of Q, and not of P.
    _is_q: bool

    def _degeneracies(self, ring: SageRing) -> list[Scalar]:
        """Return scalars whose common zeros are the fields over which the ring has zero divisors."""
        return [ring(2 if self._is_q else 1)]

    def _are_nilpotent(self, coefficients: list[Scalar]) -> bool:
        """Whether a sum with these coefficients and no constant term is nilpotent."""
        ring = self.base_ring()
        products = (c * factor for factor in self._degeneracies(ring) for c in coefficients)
        return not any(products) if is_domain(ring) else all(c.is_nilpotent() for c in products)

    def _ideal_class_(self, n: int = 0) -> type[Ideal]:
        return Ideal

    def _remainder(self, x: BasedElement, ideal: Ideal) -> BasedElement:
        raise Unavailable(f"{self} has no normal form modulo an ideal")

    def is_commutative(self) -> bool:
        r"""
        Return ``True``.

        EXAMPLES::

            sage: LagrangianGrassmannian(30).cohomology().is_commutative()
            True
        """
        return True

    def is_integral_domain(self, proof: bool = True) -> bool:
        r"""
        Return whether the ring has no zero divisors.

        EXAMPLES::

            sage: SchurQ(ZZ).is_integral_domain(), SchurP(GF(2)).is_integral_domain()
            (True, True)
            sage: SchurQ(GF(2)).is_integral_domain(), SchurQ(GF(2))[1]^2
            (False, 0)
        """
        return any(self._degeneracies(self.base_ring())) and bool(self.base_ring().is_integral_domain())

    def is_field(self, proof: bool = True) -> bool:
        r"""
        Return whether every element but 0 is a unit.

        EXAMPLES::

            sage: SchurQ(QQ).is_field()
            False
        """
        return False

    @cached_method
    def fraction_field(self) -> FractionField_generic:
        r"""
        Return Sage's field of fractions, in which matrices are inverted. Its fractions are not reduced.

        EXAMPLES::

            sage: Q = SchurQ(QQ); K = Q.fraction_field()
            sage: K(Q[2], Q[1]) == Q[1] / 2
            True
        """
        if not self.is_integral_domain():
            raise TypeError(f"{self} has zero divisors, and so no field of fractions")
        return FractionField_generic(self)

    def is_noetherian(self) -> bool:
        r"""
        Return whether every ideal is finitely generated.

        EXAMPLES::

            sage: SchurQ(QQ).is_noetherian(), LagrangianGrassmannian(3).cohomology().is_noetherian()
            (False, True)
        """
        ring = self.base_ring()
        return bool(ring.is_zero() or (self.indices().is_finite() and ring.is_noetherian()))

    def krull_dimension(self) -> Integer:
        r"""
        Return the Krull dimension, which for a ring of finite rank is that of its base ring.

        EXAMPLES::

            sage: SchurQ(QQ).krull_dimension(), LagrangianGrassmannian(3).quantum_cohomology().krull_dimension()
            (+Infinity, 2)
        """
        if self.indices().is_finite():
            return self.base_ring().krull_dimension()
        if not self.is_integral_domain():
            raise Unavailable(f"the Krull dimension of {self}, which has zero divisors, is not known")
        return Infinity

    def gens_dict(self, *arguments: object, **options: object) -> dict[str, BasedElement]:
        r"""
        Return the generators by their names. A ring of infinite rank names none.

        EXAMPLES::

            sage: SchurQ(ZZ['t']).gens_dict(), SchurQ(ZZ['t']).gens_dict_recursive()
            ({}, {'t': t})
        """
        return {repr(x): x for x in self.basis()} if self.indices().is_finite() else {}

    objgen = objgens = over = magma_generators = semigroup_generators = Refusal("it has a basis, but no generators")
    free_module = Refusal("use to_vector and from_vector")
    has_standard_involution = Refusal("it is no quaternion algebra")
    is_integrally_closed = nilradical = Refusal("that is not known; elements have is_nilpotent")
    zeta_order = Refusal("its roots of unity are not known")
