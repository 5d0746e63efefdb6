"""
The category of queer crystals.

Sage's tensor products, direct sums and subcrystals take their category from the crystals that they are made
of. So what stands here, in terms of operators and weights alone, holds for those too.
"""

from sage.categories.category import Category
from sage.categories.category_singleton import Category_singleton
from sage.categories.finite_crystals import FiniteCrystals
from sage.categories.tensor import TensorProductsCategory

from .._pickling import Deferred, Reduction, by_method, by_name
from ..workarounds.crystal_tensors import SageTensorMethods
from .element_methods import ElementMethods
from .parent_methods import ParentMethods


class QueerCrystals(Category_singleton):
    ParentMethods = ParentMethods
    ElementMethods = ElementMethods

    def super_categories(self) -> list[Category]:
        return [FiniteCrystals()]

    def __reduce__(self) -> Reduction:
        return by_method(Deferred(by_name("queer_crystals.Words", 1, 0)), "category")

    class TensorProducts(TensorProductsCategory):
        ParentMethods = SageTensorMethods

        def extra_super_categories(self) -> list[Category]:
            return [self.base_category()]
