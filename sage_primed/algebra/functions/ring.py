"""A ring of symmetric functions or series, with a basis indexed by the strict partitions."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from sage.categories.category import Category
from sage.misc.lazy_import import lazy_import
from sage.structure.element import parent
from sage.structure.parent import Parent

from ..._abstract import abstract_method
from ...kernels import Shape
from ...reading.types import SageRing, Scalar
from ...workarounds.plethysm import is_called_by_plethysm
from ..rings.basis import E
from ..rings.infinite import InfiniteRing
from ..scalars.coefficients import Combination, may_kill_q_functions
from .sage_functions import is_sage_basis, sage_basis
from .strict_partitions import StrictPartitions

if TYPE_CHECKING:
    from sage.combinat.sf.sfa import SymmetricFunctionAlgebra_generic, SymmetricFunctionAlgebra_generic_Element

    from ..schur.bases import SchurBasis, SchurP, SchurQ
else:
    lazy_import("sage_primed.algebra.schur.bases", ["SchurP", "SchurQ"])


class FunctionRing(InfiniteRing[E]):
    """A deformation of the P- or the Q-functions. Beside what every ring gives, a subclass sets ``_is_q``."""

    #: Whether it is of the kind of Q, and not of P.
    _is_q: bool

    def __init__(self, ring: SageRing, category: Category) -> None:
        super().__init__(ring, category, StrictPartitions())

    @abstract_method
    def _monomial_terms(self, terms: Combination, variables: int) -> Combination:
        """Return a sum in so many variables, as the coefficients of its monomials with falling exponents."""

    def _classical(self) -> SchurBasis:
        """Return the ring that this one deforms."""
        return (SchurQ if self._is_q else SchurP)(self.base_ring())

    def _classical_terms(self, terms: Combination) -> Combination:
        """Rewrite a symmetric function without beta in the basis of ``_classical``."""
        return terms

    def _in_sage_basis(
        self, terms: Combination, basis: SymmetricFunctionAlgebra_generic
    ) -> SymmetricFunctionAlgebra_generic_Element:
        """Convert a sum, if ``_is_symmetric_functions``."""
        return self._classical()._in_sage_basis(self._classical_terms(terms), basis)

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

    def _element_constructor_(self, x: Any) -> Any:
        try:
            return super()._element_constructor_(x)
        except ValueError:
            if is_sage_basis(parent(x)) and is_called_by_plethysm():
                return sage_basis("s", x.base_ring())(x)
            raise
