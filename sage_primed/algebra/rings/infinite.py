"""A ring with infinitely many generators, as the symmetric functions have."""

from sage.rings.infinity import Infinity, PlusInfinity

from ..._refusal import Unavailable
from ...reading.shapes import require_product_size
from .basis import BasedRing, E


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
