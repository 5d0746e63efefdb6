"""A ring with infinitely many generators, as the symmetric functions have."""

from sage.rings.infinity import Infinity, PlusInfinity

from ..._refusal import Unavailable
from ...reading.shapes import require_product_size
from ...reading.types import Scalar
from .basis import BasedRing, E
from .element import BasedElement
from .ideals import Ideal
from .keys import Index


class InfiniteRing(BasedRing[E]):
    def _power(self, x: E, exponent: int) -> E:
        require_product_size(exponent * max(map(self._indices._degree, x._terms)))
        return super()._power(x, exponent)

    def _is_in_ideal(self, x: BasedElement, ideal: Ideal) -> bool:
        generators = [g for g in ideal.gens() if g]
        return any(g.divides(x) for g in generators) if len(generators) < 2 else not self._remainder(x, ideal)

    def _basis_order(self) -> list[Index]:
        """Return the indices of the entries of a vector."""
        raise ValueError(f"{self} has infinite dimension")

    def _remainder(self, x: BasedElement, ideal: Ideal) -> BasedElement:
        raise Unavailable(f"{self} has no normal form modulo an ideal")

    def is_noetherian(self) -> bool:
        r"""
        Return whether every ideal is finitely generated, which holds only over the zero ring.

        EXAMPLES::

            sage: SchurQ(QQ).is_noetherian()
            False
        """
        return bool(self.base_ring().is_zero())

    def krull_dimension(self) -> PlusInfinity:
        r"""
        Return the Krull dimension, which is infinite.

        EXAMPLES::

            sage: SchurQ(QQ).krull_dimension()
            +Infinity
        """
        if not self.is_integral_domain():
            raise Unavailable(f"the Krull dimension of {self}, which has zero divisors, is not known")
        return Infinity


class WithCounit(InfiniteRing[E]):
    """A bialgebra whose counit is the constant term."""

    def counit_on_basis(self, shape: Index) -> Scalar:
        r"""
        Return the counit of a basis element: 1 for the empty index, and otherwise 0.

        EXAMPLES::

            sage: SchurQ(ZZ).counit_on_basis([]), (DualSchurGP(ZZ)[2] + 5).counit()
            (1, 5)
        """
        return self.base_ring()(not self._read_key(shape))
