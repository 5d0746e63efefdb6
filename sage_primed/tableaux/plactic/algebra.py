"""The algebra of a shifted plactic monoid. Sage's own would take any text or word for a key, unread."""

from __future__ import annotations

from collections.abc import Hashable, Mapping
from typing import TYPE_CHECKING, Any, Self

from sage.algebras.group_algebra import GroupAlgebra_class
from sage.categories.category import Category
from sage.categories.commutative_rings import CommutativeRings
from sage.categories.pushout import pushout
from sage.combinat.free_module import CombinatorialFreeModule, CombinatorialFreeModule_Tensor
from sage.data_structures import blas_dict
from sage.modules.with_basis.indexed_element import IndexedFreeModuleElement
from sage.structure.dynamic_class import dynamic_class
from sage.structure.element import parent

from ..._free_modules import ReadsIndices, SumOfIndices, SumOfTensors, read_tensor_key
from ..._pickling import Reduction, by_method
from ..._refusal import Refusal, Unavailable
from ..._unique import Unique
from ...reading.types import SageRing, Scalar, WordLike
from ...reading.values import brief
from ...workarounds.stored_polynomials import portable, portable_ring

if TYPE_CHECKING:
    from .monoid import PlacticElement, ShiftedPlacticMonoid


class PlacticSum(SumOfIndices):
    r"""
    A linear combination of elements of a shifted plactic monoid. A key may be given in any form that the monoid reads.

    EXAMPLES::

        sage: A = ShiftedPlacticMonoid(4).algebra(ZZ)
        sage: (A("1243") + A("1423"))["1 2 4 3"]
        2
    """

    def __init__(self, algebra: PlacticAlgebra, terms: Mapping[Hashable, Scalar]) -> None:
        # All that Sage builds passes through here, so here the keys are read.
        super().__init__(algebra, algebra._read_terms(terms.items()))

    def __reduce__(self) -> Reduction:
        return by_method(self.parent(), "sum_of_terms", [(x, portable(c)) for x, c in self])

    def is_unit(self) -> bool:
        r"""
        Return whether this element has an inverse. Over an integral domain, only the units of that ring have one.

        EXAMPLES::

            sage: A = ShiftedPlacticMonoid(2).algebra(QQ)
            sage: A(2).is_unit(), (1 + A("1")).is_unit()
            (True, False)
        """
        if not self[()].is_unit() or len(self) == 1:
            return bool(self[()].is_unit())
        if not self.base_ring().is_integral_domain():
            raise Unavailable(f"the units of {self.parent()} are not known, as its base ring has zero divisors")
        return False

    def __invert__(self) -> Self:
        if not self.is_unit():
            raise ValueError(f"{brief(self)} has no inverse in {self.parent()}")
        return self.parent().term((), self[()].inverse_of_unit())

    subs = substitute = Refusal("use map_coefficients")
    additive_order = order = Refusal("ask its coefficients")
    to_vector = Refusal("the algebra has infinite dimension")


class PlacticTensor(SumOfTensors):
    """A sum of tensors whose first factor is a plactic algebra."""

    def __init__(self, tensors: CombinatorialFreeModule_Tensor, terms: Mapping[Hashable, Scalar]) -> None:
        ring = tensors.base_ring()
        summands = ({read_tensor_key(tensors._sets, key): ring(c)} for key, c in terms.items())
        super().__init__(tensors, blas_dict.sum(summands))

    subs = substitute = Refusal("use map_coefficients")


def _tensor_product(factors: tuple[CombinatorialFreeModule, ...], **options: object) -> CombinatorialFreeModule_Tensor:
    """
    Return a tensor product whose elements read their indices.

    The parent stays Sage's own: older files name its class, and it could convert the tensors of no other.
    """
    tensors = CombinatorialFreeModule_Tensor(factors, **options)
    if not issubclass(tensors.element_class, PlacticTensor):
        tensors.element_class = dynamic_class("PlacticTensor", (PlacticTensor, tensors.element_class))
    return tensors


class PlacticAlgebra(ReadsIndices[PlacticSum], GroupAlgebra_class, Unique):
    """The algebra of a shifted plactic monoid, as :meth:`ShiftedPlacticMonoid.algebra` returns it."""

    Element = PlacticSum
    Tensor = staticmethod(_tensor_product)

    def __init__(
        self, ring: SageRing, monoid: ShiftedPlacticMonoid, category: Category, options: tuple[tuple[str, Any], ...]
    ) -> None:
        self._given = category, options
        super().__init__(ring, monoid, category=category.Algebras(ring), **dict(options))

    def __reduce__(self) -> Reduction:
        category, options = self._given
        arguments = [] if category is self._indices.category() else [category]
        return by_method(self._indices, "algebra", portable_ring(self.base_ring()), *arguments, **dict(options))

    quotient = quo = quotient_ring = nilradical = Refusal("its ideals have no normal forms")
    magma_generators = semigroup_generators = Refusal("use algebra_generators")
    zeta_order = is_integral_domain = is_integrally_closed = Refusal("that is not known")
    free_module = Refusal("it has infinite dimension")

    def _read_key(self, key: WordLike | PlacticElement) -> PlacticElement:
        return key if parent(key) is self._indices else self._indices(key)  # type: ignore[return-value]

    def _read_scalar(self, c: Scalar) -> Scalar:
        return self.base_ring()(c)

    def _unchecked(self, terms: Mapping[Hashable, Scalar]) -> PlacticSum:
        return self.element_class(self, terms)

    def _element_constructor_(self, x: Any) -> PlacticSum:
        if isinstance(x, Mapping) or (isinstance(x, IndexedFreeModuleElement) and x not in self.base_ring()):
            if not isinstance(x, Mapping) and not isinstance(x.parent().indices(), type(self._indices).__bases__):
                raise TypeError(f"cannot convert {brief(x)} to {self}")
            return self.element_class(self, dict(x))
        return self.term((), x) if not isinstance(x, str) and x in self.base_ring() else self.monomial(x)

    def _pushout_(self, other: SageRing) -> PlacticAlgebra | None:
        """Meet scalars, or the same algebra, over a larger base ring."""
        if isinstance(other, PlacticAlgebra) and other.indices() is self._indices:
            other = other.base_ring()
        if isinstance(other, CombinatorialFreeModule) or other not in CommutativeRings():
            return None
        return self.change_ring(pushout(self.base_ring(), other))

    def counit_on_basis(self, x: WordLike | PlacticElement) -> Scalar:
        r"""
        Return 1, which is the counit of every element of the monoid.

        EXAMPLES::

            sage: A = ShiftedPlacticMonoid(2).algebra(ZZ)
            sage: (A("1") + 2 * A("12")).counit()
            3
        """
        self._indices(x)
        return self.base_ring().one()

    def change_ring(self, R: SageRing) -> PlacticAlgebra:
        r"""
        Return the algebra of the same monoid over ``R``.

        EXAMPLES::

            sage: ShiftedPlacticMonoid(2).algebra(ZZ).change_ring(GF(2))
            Algebra of Shifted plactic monoid of rank 2 over Finite Field of size 2
        """
        return self._indices.algebra(R, self._given[0], **dict(self._given[1]))

    def is_commutative(self) -> bool:
        r"""
        Return whether the product is commutative, which it is if there is only one letter.

        EXAMPLES::

            sage: [ShiftedPlacticMonoid(n).algebra(QQ).is_commutative() for n in (1, 2)]
            [True, False]
        """
        return self.base_ring().is_zero() or (self._indices.is_commutative() and self.base_ring().is_commutative())
