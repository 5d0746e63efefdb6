"""A ring of symmetric functions or series, with a basis indexed by the strict partitions."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING, Any

from sage.categories.category import Category
from sage.misc.lazy_import import lazy_import
from sage.structure.element import Element, parent
from sage.structure.parent import Parent

from ..._abstract import abstract_method
from ...kernels import Shape
from ...kernels.products import shape_contains
from ...reading.shapes import is_skew_shape, read_skew_pair, skew_pair
from ...reading.types import SageRing, Scalar
from ...workarounds.plethysm import is_called_by_plethysm
from ..rings.basis import E
from ..rings.coercion import common_functions
from ..rings.infinite import InfiniteRing
from ..scalars.coefficients import Combination, may_kill_q_functions, read_scalar
from .sage_functions import is_sage_basis, sage_basis
from .strict_partitions import StrictPartitions

if TYPE_CHECKING:
    from ..peak.ring import PeakFunctions
else:
    lazy_import("sage_primed.algebra.peak.ring", "PeakFunctions")


class FunctionRing(InfiniteRing[E]):
    """A deformation of the P- or the Q-functions. Beside what every ring gives, a subclass sets ``_is_q``."""

    #: Whether it is of the kind of Q, and not of P.
    _is_q: bool

    def __init__(self, ring: SageRing, category: Category) -> None:
        super().__init__(ring, category, StrictPartitions())

    @abstract_method
    def _monomial_terms(self, terms: Combination, variables: int) -> Combination:
        """Return a sum in so many variables, as the coefficients of its monomials with falling exponents."""

    @abstract_method
    def _in_sage_basis(self, terms: Combination, basis: Parent) -> Element:
        """Convert a sum. That is asked only of a ring that has called ``embed``."""

    @abstract_method
    def _relative(self, is_q: bool, ring: SageRing, parameters: list[Scalar]) -> FunctionRing:
        """Return a ring of this family."""

    def _over(self, ring: SageRing) -> FunctionRing:
        return self._specialized(ring, partial(read_scalar, ring=ring))

    def _specialized(self, ring: SageRing, substitute: Callable[[Scalar], Scalar]) -> FunctionRing:
        return self._relative(self._is_q, ring, [ring(substitute(a)) for a in self._parameters()])

    def _with_halves(self) -> list[FunctionRing]:
        """Return this ring, and those of the kind of P that may contain it."""
        return [self, self._relative(False, self.base_ring(), list(self._parameters()))]

    def _pushout_(self, other: Parent) -> Parent | None:
        if isinstance(other, PeakFunctions):  # so that the order of two operands does not matter
            return other._pushout_(self)
        is_functions = is_sage_basis(other) or isinstance(other, FunctionRing)
        return common_functions(self, other) if is_functions else super()._pushout_(other)

    def _holds_halves_of(self, source: FunctionRing) -> bool:
        """Whether no power of 2 stands in the way of a conversion."""
        return source._is_q or not self._is_q or self.base_ring()(2).is_unit()

    def _require_faithful(self, source: Parent) -> None:
        """Refuse to go from one ring of the kind of Q to another through Sage's functions, if that may lose terms."""
        if self._is_q and isinstance(source, FunctionRing) and source._is_q:
            for ring in filter(may_kill_q_functions, [source.base_ring(), self.base_ring()]):
                raise ValueError(f"cannot convert from {source} to {self}, as 2 is a zero divisor in {ring}")

    def _leading_key(self, shape: Shape) -> tuple[int, Shape]:
        """Order the shapes so that the last term of a product adds the last shapes of its factors."""
        return sum(shape), shape

    def _degeneracies(self, ring: SageRing) -> list[Scalar]:
        return [ring(2 if self._is_q else 1)]

    def _skew_terms(self, outer: Shape, inner: Shape) -> Combination:
        """Return the function of a skew shape, given that the inner shape is inside the outer one."""
        raise TypeError(f"{self} have no skew functions")

    def __getitem__(self, shape: object) -> E:
        if not is_skew_shape(shape):
            return super().__getitem__(shape)
        outer, inner = read_skew_pair(*skew_pair(shape))
        return self._unchecked(self._skew_terms(outer, inner) if shape_contains(outer, inner) else {})

    def _element_constructor_(self, x: Any) -> E:
        if is_skew_shape(x):
            return self[x]
        try:
            return super()._element_constructor_(x)
        except ValueError:
            if is_sage_basis(parent(x)) and parent(x) is sage_basis("p", x.base_ring()) and is_called_by_plethysm():
                return sage_basis("s", x.base_ring())(x)
            raise
