"""What is true of our rings, declared so that Sage need neither search nor guess."""

from __future__ import annotations

from typing import TYPE_CHECKING

from sage.combinat.free_module import CombinatorialFreeModule
from sage.misc.cachefunc import cached_method
from sage.rings.fraction_field import FractionField_generic

from ..._abstract import abstract_method
from ..._refusal import Refusal, Unavailable
from ..._unique import Unique
from ...reading.types import SageRing, Scalar
from .ideals import Ideal
from .keys import Index

if TYPE_CHECKING:
    from .element import BasedElement


def is_domain(ring: SageRing) -> bool:
    """Whether a base ring is known to be an integral domain."""
    try:
        return bool(ring.is_integral_domain())
    except NotImplementedError:
        return False


class DeclaredRing(CombinatorialFreeModule, Unique):
    @abstract_method
    def _degeneracies(self, ring: SageRing) -> list[Scalar]:
        """
        Return scalars of ``ring`` whose common zeros are the fields over which this ring has zero divisors.

        That is 1 alone if it never has any, and none if every basis element but 1 is nilpotent.
        """

    def _are_nilpotent(self, coefficients: list[Scalar]) -> bool:
        """Whether a sum with these coefficients and no constant term is nilpotent."""
        ring = self.base_ring()
        products = (c * factor for factor in self._degeneracies(ring) for c in coefficients)
        return not any(products) if is_domain(ring) else all(c.is_nilpotent() for c in products)

    def _ideal_class_(self, n: int = 0) -> type[Ideal]:
        return Ideal

    def _is_in_ideal(self, x: BasedElement, ideal: Ideal) -> bool:
        generators = [g for g in ideal.gens() if g]
        return any(g.divides(x) for g in generators) if len(generators) < 2 else not self._remainder(x, ideal)

    def _basis_order(self) -> list[Index]:
        """Return the indices of the entries of a vector."""
        raise ValueError(f"{self} has infinite dimension")

    def _remainder(self, x: BasedElement, ideal: Ideal) -> BasedElement:
        raise Unavailable(f"{self} has no normal form modulo an ideal")

    def is_commutative(self) -> bool:
        r"""
        Return ``True``, as the ring is commutative.

        EXAMPLES::

            sage: LagrangianGrassmannian(30).cohomology().is_commutative()
            True
        """
        return True

    def is_integral_domain(self, proof: bool = True) -> bool:
        r"""
        Return whether the ring has no zero divisors.

        INPUT:

        - ``proof`` -- (default: ``True``) if ``False``, return ``False`` rather than raise an error where the answer is
          not known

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

        INPUT:

        - ``proof`` -- (default: ``True``) if ``False``, return ``False`` rather than raise an error where the answer is
          not known

        EXAMPLES::

            sage: SchurQ(QQ).is_field()
            False
        """
        return False

    def is_prime_field(self) -> bool:
        r"""
        Return ``False``, as the ring has more than scalars. Sage asks this before it makes polynomials over a ring.

        EXAMPLES::

            sage: SchurQ(QQ).is_prime_field()
            False
        """
        return False

    def _coerce_(self, x: object) -> BasedElement:
        """The polynomials of Sage 9.5 call this on their base ring."""
        return self.coerce(x)

    @cached_method
    def _fractions(self) -> FractionField_generic:
        return FractionField_generic(self)

    def fraction_field(self) -> FractionField_generic:
        r"""
        Return the field of fractions of this ring. Its fractions are not reduced to lowest terms.

        EXAMPLES::

            sage: Q = SchurQ(QQ); K = Q.fraction_field()
            sage: K(Q[2], Q[1]) == Q[1] / 2
            True
        """
        if not self.is_integral_domain():
            raise TypeError(f"{self} has zero divisors, and so no field of fractions")
        return self._fractions()

    def gens_dict(self, *arguments: object, **options: object) -> dict[str, BasedElement]:
        r"""
        Return the dict from names to generators. It is empty for a ring of infinite rank.

        EXAMPLES::

            sage: SchurQ(ZZ['t']).gens_dict(), SchurQ(ZZ['t']).gens_dict_recursive()
            ({}, {'t': t})
        """
        return {}

    objgen = objgens = over = magma_generators = semigroup_generators = Refusal("it has a basis, but no generators")
    free_module = Refusal("use to_vector and from_vector")
    has_standard_involution = Refusal("it is no quaternion algebra")
    is_integrally_closed = nilradical = Refusal("that is not known; elements have is_nilpotent")
    zeta_order = Refusal("its roots of unity are not known")
