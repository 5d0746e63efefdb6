"""What the rings with a parameter beta share."""

from __future__ import annotations

from functools import cache, partial

from sage.categories.category import Category
from sage.rings.integer_ring import ZZ

from ..._abstract import abstract_method
from ..._pickling import Reduction, by_name
from ..._signatures import documented_as
from ..._unique import unique
from ...kernels import Shape, Terms
from ...kernels.products import as_dict
from ...reading.shapes import require_product_size
from ...reading.types import SageRing, Scalar, ShapeLike
from ...reading.values import brief
from ...workarounds.stored_polynomials import portable, portable_ring
from ..functions.ring import FunctionRing
from ..rings.basis import E
from ..rings.infinite import Bialgebra
from ..scalars.coefficients import Combination, Parameters, is_misread, power_of, read_ring, read_scalar
from ..schur.bases import SchurBasis, schur_ring

#: A series that starts in this degree or below has no term near the limit on the size of a shape.
_SMALL_DEGREE = 1000


class BetaBasis(FunctionRing[E], Bialgebra[E]):
    """A ring with a parameter beta, which is that of the P- or Q-functions at beta = 0."""

    #: The public name of the class.
    _constructor: str

    @staticmethod
    def __classcall__(cls: type[BetaBasis], R: SageRing, beta: Scalar = 1) -> BetaBasis:
        R = read_ring(R)
        if is_misread(beta, R) or beta not in R:
            raise ValueError(
                f"beta = {brief(beta)} is not in {R}; for an indeterminate, take the generator of a polynomial ring"
            )
        return unique(cls, R, Parameters([R(beta)]))

    def __init__(self, ring: SageRing, parameters: Parameters, category: Category) -> None:
        (self._beta,) = parameters
        super().__init__(ring, category)

    def __reduce__(self) -> Reduction:
        return by_name(self._constructor, portable_ring(self.base_ring()), portable(self._beta))

    def _classical(self) -> SchurBasis:
        return schur_ring(self._is_q, self.base_ring())

    def _parameters(self) -> tuple[Scalar, ...]:
        return (self._beta,)

    def _multiply(self, left: Terms, right: Terms) -> Combination:
        if not self._beta:
            return as_dict(self._classical()._multiply(left, right))
        return self._with_beta(self._multiply_at_one(left, right), sum(next(iter(left))) + sum(next(iter(right))))

    @abstract_method
    def _multiply_at_one(self, left: Terms, right: Terms) -> Terms:
        """Return the product at beta = 1."""

    def _skew_terms(self, outer: Shape, inner: Shape) -> Combination:
        if not self._beta:
            return self._classical()._skew_terms(outer, inner)
        return self._with_beta(self._skew_at_one(outer, inner), sum(outer) - sum(inner))

    @abstract_method
    def _skew_at_one(self, outer: Shape, inner: Shape) -> Terms:
        """Return the function of a skew shape at beta = 1."""

    def _with_beta(self, terms: Terms, degree: int) -> Combination:
        """Restore the powers of beta to terms that come from this degree at beta = 1."""
        if degree > _SMALL_DEGREE:
            require_product_size(max(map(sum, terms), default=0))
        if self._beta == 1:
            return terms
        power = cache(partial(power_of, int(self._beta) if self.base_ring() is ZZ else self._beta))
        return {shape: count * power(abs(sum(shape) - degree)) for shape, count in terms.items()}

    def _has_beta_of(self, other: BetaBasis) -> bool:
        try:
            return read_scalar(other._beta, self.base_ring()) == self._beta
        except ValueError:
            return False

    def _require_beta_of(self, other: BetaBasis) -> None:
        if not self._has_beta_of(other):
            raise ValueError(f"cannot convert from beta = {other._beta} to beta = {self._beta}")

    @documented_as(Bialgebra.counit_on_basis)
    def counit_on_basis(self, shape: ShapeLike) -> Scalar:  # released with this name for its argument
        return super().counit_on_basis(shape)

    def beta(self) -> Scalar:
        r"""
        Return the parameter `\beta`.

        EXAMPLES::

            sage: SchurGP(ZZ).beta(), SchurGQ(QQ, -1).beta()
            (1, -1)
        """
        return self._beta
