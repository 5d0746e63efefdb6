"""What all the queer crystals share."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterator
from functools import reduce
from typing import TYPE_CHECKING, Any, cast

from sage.misc.lazy_attribute import lazy_attribute
from sage.misc.lazy_import import lazy_import
from sage.rings.integer import Integer
from sage.rings.integer_ring import ZZ
from sage.structure.element import Element as SageElement
from sage.structure.parent import Parent

from .._pickling import Reduction
from .._signatures import documented_as
from .._unique import Unique
from ..algebra.schur.bases import SchurP, SchurQ
from ..algebra.schur.element import SchurElement
from ..kernels import Rows, Shape, Terms
from ..kernels.crystals import elements_of
from ..kernels.support import resources
from ..reading.types import SageParent
from ..reading.values import MAX_VARIABLES, brief, read_integer, unwrapped
from ..sets.counting import semistandard_count
from ..sets.lazy import ListedByCodes, MembersByConversion
from ..sets.listing import C
from ..workarounds.crystal_tensors import hash_generators_of_caller
from .category import QueerCrystals
from .element import QueerCrystalElement
from .element_methods import Index
from .parent_methods import ParentMethods, read_index

if TYPE_CHECKING:
    from sage.combinat.root_system.cartan_type import CartanType

    from ..pictures.convention import Labels
    from .component import Component
    from .tensor_product import QueerTensorProduct
else:
    lazy_import("sage.combinat.root_system.cartan_type", "CartanType")
    lazy_import("sage_primed.crystals.component", "Component")
    lazy_import("sage_primed.crystals.tensor_product", "QueerTensorProduct")


def read_rank(n: int) -> int:
    return read_integer(n, "n", 1, MAX_VARIABLES)


def highest_rows(shape: Shape) -> Rows:
    """Return the highest weight tableau of a shape, which has only k in row k."""
    return tuple((2 * k,) * part for k, part in enumerate(shape, 1))


class QueerCrystal(ListedByCodes[QueerCrystalElement, C], MembersByConversion, Unique, Parent):
    r"""
    A finite queer crystal with the values `1, \ldots, n`.

    EXAMPLES::

        sage: B = queer_crystals.Tableaux(3, [2, 1]); B
        Queer crystal of the shifted tableaux of shape [2, 1] for n = 3
        sage: B.cardinality(), B.index_set(), B.character()
        (32, (-1, 0, 1, 2), Q[2, 1])
    """

    # A subclass gives _data, _read, _value, _apply, _weight, _terms, _highest and _sample, all on codes.
    Element = QueerCrystalElement
    _value: Callable[[C], Any]
    #: Takes codes, an index from -1 and whether to raise, and gives codes or ``None``.
    _apply: Callable[[C, int, bool], C | None]

    def __init__(self, n: int, has_primes: bool, description: str, recipe: Reduction, **options: object) -> None:
        self._n, self._has_primes, self._description, self._recipe = n, has_primes, description, recipe
        self._generators = {i: i for i in self.index_set()}
        Parent.__init__(self, category=QueerCrystals(), **options)

    def _read(self, data: Any) -> C:
        """Return the codes of a member, or raise ``ValueError``."""
        raise NotImplementedError

    def _weight(self, codes: C) -> Counter[int]:
        raise NotImplementedError

    def _terms(self) -> Terms:
        """Count the components by highest weight."""
        raise NotImplementedError

    def _highest(self) -> Iterator[C]:
        raise NotImplementedError

    def _text(self, codes: C) -> str:
        return str(self._value(codes))

    def _latex_of(self, codes: C) -> str:
        return self._value(codes)._latex_()

    def _label(self, codes: C) -> str | Labels:
        """Return what a picture shows for an element: text, or the boxes of a tableau."""
        return self._text(codes)

    def _diagram(self, codes: C) -> str:
        return self._text(codes)

    def _rank_of_algebra(self) -> int:
        return self._n

    def _has_all_indices(self) -> bool:
        return True

    def _as_factor(self) -> QueerCrystal:
        return self

    def _as_given(self) -> Parent:
        """Return the crystal that the user holds, which ``_as_factor`` has turned into this one."""
        return self

    def _given(self, codes: C) -> SageElement:
        """Return an element of ``_as_given``."""
        return self._element(codes)

    _latex_ = ParentMethods._latex_

    def _repr_(self) -> str:
        return self._description

    def __reduce__(self) -> Reduction:
        return self._recipe

    def _element(self, codes: C) -> QueerCrystalElement:
        x = self.element_class(self)
        x._codes = codes
        return x

    def __iter__(self) -> Iterator[QueerCrystalElement]:
        return elements_of(self.element_class, self, self._data())

    def __call__(self, data: object) -> QueerCrystalElement:
        try:
            return self._element(self._read(unwrapped(data)))
        except ValueError as error:
            raise ValueError(f"{brief(data)} is not in the {self}: {error}") from None

    def _read_index(self, i: Index) -> Index:
        return read_index(i, self._n, self._has_primes, self)

    def _reflected(self, codes: C, i: int) -> C:
        weight = self._weight(codes)
        for _ in range(abs(weight[i] - weight[i + 1])):
            codes = cast(C, self._apply(codes, i, weight[i] < weight[i + 1]))
        return codes

    def _derived(self, codes: C, i: Index, raising: bool) -> C | None:
        if isinstance(i, tuple):
            path = list(range(i[1] - 1, 0, -1))
            i = 0
        elif i < -1:
            i, path = -1, [j for k in range(-i, 1, -1) for j in (k - 1, k)]
        else:
            return self._apply(codes, i, raising)
        image = self._apply(reduce(self._reflected, path, codes), i, raising)
        return None if image is None else reduce(self._reflected, reversed(path), image)

    def _lowered(self, top: C, path: list[Index]) -> C:
        """Return the element that a path of raising operators takes to ``top``."""
        return reduce(lambda codes, i: cast(C, self._derived(codes, i, False)), reversed(path), top)

    def _shape_of(self, top: C) -> Shape:
        return tuple(sorted(self._weight(top).values(), reverse=True))

    @lazy_attribute
    def module_generators(self) -> tuple[QueerCrystalElement, ...]:
        """The highest weight elements."""
        return self.highest_weight_vectors()

    @documented_as(ParentMethods.index_set)
    def index_set(self) -> tuple[int, ...]:
        return tuple(i for i in range(-1 if self._n > 1 else 0, self._n) if i or self._has_primes)

    @documented_as(ParentMethods.cartan_type)
    def cartan_type(self) -> Any:
        hash_generators_of_caller()
        if self._n == 1:
            raise ValueError("Sage has no Cartan type Q for n = 1")
        return CartanType(["Q", self._n])

    def weight_lattice_realization(self) -> SageParent:
        r"""
        Return the space in which the weights lie: the ambient space of type `A_{n-1}`.

        EXAMPLES::

            sage: queer_crystals.Words(3, 2).weight_lattice_realization()
            Ambient space of the Root system of type ['A', 2]
        """
        return CartanType(["A", self._n - 1]).root_system().ambient_space()

    def _count(self) -> Integer:
        counts = (c * semistandard_count(shape, self._n, self._has_primes) for shape, c in self._terms().items())
        return sum(counts, ZZ.zero())

    def _character(self) -> SchurElement:
        return (SchurQ if self._has_primes else SchurP)(ZZ)._unchecked(self._terms())

    @documented_as(ParentMethods.highest_weight_vectors)
    def highest_weight_vectors(self) -> tuple[QueerCrystalElement, ...]:
        resources.require(600 * self.number_of_connected_components())
        return tuple(self._keep(map(self._element, self._highest())))

    @documented_as(ParentMethods.number_of_connected_components)
    def number_of_connected_components(self) -> Integer:
        return Integer(sum(self._terms().values()))

    @documented_as(ParentMethods.connected_components)
    def connected_components(self) -> list[Component]:
        resources.require(20_000 * self.number_of_connected_components())
        return [Component(x.parent(), x._codes) for x in self.highest_weight_vectors()]

    def component(self, x: object) -> Component:
        r"""
        Return the connected component of the element ``x``.

        EXAMPLES::

            sage: queer_crystals.Words(3, 3).component("132").character()
            Q[2, 1]
        """
        top = self(x).to_highest_weight()[0]
        return Component(top.parent(), top._codes)

    def tensor(self, *crystals: QueerCrystal) -> QueerTensorProduct:
        r"""
        Return the tensor product with other queer crystals, in Sage's order of the factors.

        EXAMPLES::

            sage: B = queer_crystals.Tableaux(3, [2])
            sage: B.tensor(B).character()
            2*Q[3, 1] + 2*Q[4]
        """
        for other in crystals:
            if not isinstance(other, Parent) or other not in QueerCrystals():
                raise TypeError(f"a queer crystal has a tensor product only with another, not with {brief(other)}")
            if other.index_set() != self.index_set():
                raise ValueError(
                    f"the factors have different indices: {brief(self.index_set())} and {brief(other.index_set())}"
                )
        return QueerTensorProduct((self, *(other._as_factor() for other in crystals)))
