"""
Sage's ``crystals.TensorProduct`` of our crystals.

Its own rule knows no primes. So when the category is given to such a parent, it also hands over an element
class that asks our tensor product.
"""

from __future__ import annotations

from typing import TYPE_CHECKING, Self

from sage.combinat.crystals.tensor_product_element import ImmutableListWithParent
from sage.rings.integer import Integer
from sage.structure.element import Element
from sage.structure.parent import Parent

from .._pickling import Reduction, by_method
from ..reading.values import brief
from .element_methods import Index

if TYPE_CHECKING:
    from .crystal import QueerCrystal
    from .element import QueerCrystalElement
    from .tensor_product import TensorProduct


class SageTensorElement(ImmutableListWithParent):
    def _like(self, x: QueerCrystalElement | None) -> Self | None:
        return None if x is None else type(self)(self.parent(), list(x.value))

    def _ours(self) -> QueerCrystalElement:
        return self.parent()._native(self)

    def __reduce__(self) -> Reduction:
        return by_method(self.parent(), "__call__", *self._given())

    def _given(self) -> list[QueerCrystalElement]:
        return list(self)[:: -1 if self.parent().options.convention == "Kashiwara" else 1]

    def _repr_(self) -> str:
        return repr(self._given())

    def _latex_(self) -> str:
        return r" \otimes ".join(x._latex_() for x in self._given())

    def e(self, i: Index) -> Self | None:
        return self._like(self._ours().e(i))

    def f(self, i: Index) -> Self | None:
        return self._like(self._ours().f(i))

    def epsilon(self, i: Index) -> Integer:
        return self._ours().epsilon(i)

    def phi(self, i: Index) -> Integer:
        return self._ours().phi(i)

    def weight(self) -> Element:
        return self._ours().weight()


class SageTensorMethods:
    def __init_extra__(self: Parent) -> None:
        self.Element = SageTensorElement
        # The class of the parent comes before its category, and has an index set of its own.
        self.index_set = lambda: self._ours().index_set()

    def _ours(self: Parent) -> TensorProduct:
        for factor in self.crystals:
            if not hasattr(factor, "_apply"):
                raise TypeError(f"the factor {brief(factor)} is not one of queer_crystals; use their method tensor")
        return self.crystals[0].tensor(*self.crystals[1:])

    def _native(self, x: SageTensorElement) -> QueerCrystalElement:
        return self._ours()(list(x))

    def tensor(self, *crystals: QueerCrystal) -> TensorProduct:
        return self._ours().tensor(*crystals)
