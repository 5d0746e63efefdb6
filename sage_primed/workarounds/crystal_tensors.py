"""
Sage's ``crystals.TensorProduct`` of our crystals.

Its own rule knows no primes. So when the category is given to such a parent, it also hands over an element
class that asks our tensor product.

Needed by Sage 9.5, 10.8 and 10.9.
"""

from __future__ import annotations

import sys
from collections.abc import Iterator
from typing import TYPE_CHECKING, Any, Self

from sage.categories.sets_cat import Sets
from sage.combinat.crystals.tensor_product import TensorProductOfCrystals, TensorProductOfCrystalsWithGenerators
from sage.combinat.crystals.tensor_product_element import ImmutableListWithParent
from sage.rings.integer import Integer
from sage.structure.element import Element
from sage.structure.parent import Parent

from .._pickling import Reduction, by_method
from .._refusal import Unavailable

if TYPE_CHECKING:
    from ..crystals.crystal import QueerCrystal
    from ..crystals.element import QueerCrystalElement
    from ..crystals.element_methods import Index
    from ..crystals.tensor_product import QueerTensorProduct
    from ..reading.types import SageParent


def hash_generators_of_caller() -> None:
    """
    In type Q, Sage's ``TensorProduct`` hashes its option ``generators`` as it was given, which fails for lists.

    All that it asks of the factors before that is their Cartan type, so ``cartan_type`` calls this. It reaches into
    the frame of that one constructor, and puts tuples into the constructor's own dict of options. Lists have been
    released to work there, and no hook sees the options.
    """
    caller = sys._getframe(2)
    if caller.f_code is TensorProductOfCrystals.__classcall_private__.__code__:
        options = caller.f_locals["options"]
        if "generators" in options:
            options["generators"] = tuple(map(tuple, options["generators"]))


def refuse_generators(crystal: SageParent) -> None:
    """
    Refuse a tensor product that would have the wrong operators.

    With ``generators``, Sage 9.5 makes a product outside the category of tensor products, which keeps its rule.
    """
    if isinstance(crystal, TensorProductOfCrystalsWithGenerators):
        raise Unavailable("this Sage's product with generators knows no primes; take a subcrystal of the whole product")


class SageTensorElement(ImmutableListWithParent):
    def _like(self, x: QueerCrystalElement | None) -> Self | None:
        if x is None:
            return None
        factors = [old._like(new) if isinstance(old, SageTensorElement) else new for old, new in zip(self, x.value)]
        return type(self)(self.parent(), factors)

    def _ours(self) -> QueerCrystalElement:
        return self.parent()._ours()([x._ours() if isinstance(x, SageTensorElement) else x for x in self])

    _native = _ours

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


class _SetAndMethod:
    """Sage keeps the tuples of a tensor product as ``cartesian_product``, which hides the method that nesting needs."""

    def __init__(self, crystal: SageParent, tuples: SageParent) -> None:
        self._crystal, self._tuples = crystal, tuples

    def __iter__(self) -> Iterator[Element]:
        return iter(self._tuples)

    def __getattr__(self, name: str) -> Any:
        return getattr(self._tuples, name)

    def __call__(self, *others: Parent, **options: object) -> Parent:
        return Sets.ParentMethods.cartesian_product(self._crystal, *others, **options)


class SageTensorMethods:
    @property
    def cartesian_product(self) -> _SetAndMethod:
        return _SetAndMethod(self, self._tuples)

    @cartesian_product.setter
    def cartesian_product(self, tuples: SageParent) -> None:
        self._tuples = tuples

    def __init_extra__(self: SageParent) -> None:
        self.Element = SageTensorElement
        # The class of the parent comes before its category, and has an index set of its own.
        self.index_set = lambda: self._ours().index_set()

    def _ours(self: SageParent) -> QueerTensorProduct:
        return self.crystals[0]._as_factor().tensor(*self.crystals[1:])

    _as_factor = _ours

    def tensor(self, *crystals: QueerCrystal) -> QueerTensorProduct:
        return self._ours().tensor(*crystals)
