"""A ring with infinitely many generators, as the symmetric functions have."""

from sage.rings.infinity import Infinity, PlusInfinity

from ..._refusal import Unavailable
from ...reading.shapes import require_product_size
from ...reading.types import Scalar
from .basis import BasedRing, E
from .keys import Index


class InfiniteRing(BasedRing[E]):
    def _power(self, x: E, exponent: int) -> E:
        require_product_size(exponent * max(map(self._indices._degree, x._terms)))
        return super()._power(x, exponent)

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
