"""What any queer crystal can do, given the operators and the weights of its elements."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterable
from typing import TYPE_CHECKING, Any

from sage.categories.category import Category
from sage.categories.crystals import Crystals
from sage.misc.lazy_import import lazy_import
from sage.rings.integer import Integer
from sage.rings.integer_ring import ZZ
from sage.structure.element import Element
from sage.structure.parent import Parent

from .._names import name_in_latex
from .._refusal import Unavailable
from ..algebra.functions.sage_functions import sage_basis
from ..algebra.schur.bases import SchurP, SchurQ
from ..algebra.schur.element import SchurElement
from ..kernels.support import resources
from ..reading.types import SageParent
from ..reading.values import brief, read_integer, read_items, read_iterable
from ..sets.graphs import MOST_DRAWN
from ..workarounds.crystal_tensors import hash_generators_of_caller, refuse_generators
from .element_methods import Index

if TYPE_CHECKING:
    from sage.combinat.crystals.direct_sum import DirectSumOfCrystals
    from sage.combinat.crystals.subcrystal import Subcrystal
    from sage.combinat.root_system.weyl_characters import WeylCharacterRing
    from sage.plot.graphics import Graphics

    from ..workarounds.crystal_factors import ForeignCrystal
    from .category import QueerCrystals
    from .crystal import QueerCrystal
    from .graph import CrystalGraph
    from .morphisms import QueerHomset
else:
    lazy_import("sage.combinat.crystals.direct_sum", "DirectSumOfCrystals")
    lazy_import("sage.combinat.root_system.weyl_characters", "WeylCharacterRing")
    lazy_import("sage_primed.crystals.category", "QueerCrystals")
    lazy_import("sage.combinat.crystals.subcrystal", "Subcrystal")
    lazy_import("sage_primed.workarounds.crystal_factors", "ForeignCrystal")
    lazy_import("sage_primed.crystals.graph", "CrystalGraph")
    lazy_import("sage_primed.crystals.morphisms", "QueerHomset")


def read_index(i: Index, n: int, has_primes: bool, crystal: object) -> Index:
    if isinstance(i, tuple) and len(i) == 2 and i[0] == 0:
        i = 0, read_integer(i[1], f"the value in the index (0, i) for n = {n}", 1, n)
    else:
        i = read_integer(i, f"the index i for n = {n}", 1 - n, n - 1)
    if not has_primes and (i == 0 or isinstance(i, tuple)):
        raise ValueError(f"the {crystal} has no index 0")
    return i


def _ambient(crystal: SageParent) -> SageParent:
    return _ambient(crystal._ambient) if isinstance(crystal, Subcrystal) else crystal


class ParentMethods:
    """The methods of every queer crystal, also of one that Sage has made from ours."""

    cardinality: Callable[[], Integer]
    _cartan_type: Any
    category: Callable[[], Category]

    def __init_extra__(self) -> None:
        refuse_generators(self)

    def _rank_of_algebra(self) -> int:
        return self.cartan_type().n + 1

    def _has_all_indices(self: SageParent) -> bool:
        """Whether the operators are those of a whole queer crystal, as those of a subcrystal need not be."""
        n = self._rank_of_algebra()
        if isinstance(self, Subcrystal):
            is_whole = self._contained is None and self._ambient._has_all_indices()
            return is_whole and set(self.index_set()) >= {-1, *range(1, n)}
        return all(crystal._has_all_indices() for crystal in self.crystals)

    def _as_factor(self: SageParent) -> QueerCrystal:
        """Return this crystal in the form that our tensor product works on."""
        if not self._has_all_indices():
            raise TypeError(f"the factor {brief(self)} lacks some of the arrows of a queer crystal")
        return ForeignCrystal(self)

    def _wholes(self: SageParent) -> list[Parent]:
        """Return a crystal for each summand. Two summands can share an element only if they have the same one."""
        if isinstance(self, DirectSumOfCrystals):
            return [whole for crystal in self.crystals for whole in crystal._wholes()]
        return [self]

    def _require_drawable(self) -> None:
        if self.cardinality() > MOST_DRAWN:
            raise ValueError(f"the picture would have {brief(self.cardinality())} vertices; the limit is {MOST_DRAWN}")

    def _character(self: SageParent) -> SchurElement:
        if not self._has_all_indices():
            raise ValueError(f"{self} lacks some of the arrows of a queer crystal, so its character is no sum of P")
        shapes = Counter(tuple(sorted(x.weight().coefficients(), reverse=True)) for x in self.highest_weight_vectors())
        return (SchurQ if 0 in self.index_set() else SchurP)(ZZ)({tuple(map(ZZ, la)): c for la, c in shapes.items()})

    def _Hom_(self, Y: Parent, category: Category | None = None, **options: object) -> QueerHomset:
        if category is not None and not category.is_subcategory(Crystals()):
            raise TypeError(f"{category} is no category of crystals")
        return QueerHomset(self, Y, category or self.category())

    def _latex_(self) -> str:
        if self.cardinality() > MOST_DRAWN:
            return name_in_latex(self)
        return self.latex()

    def __add__(self, other: SageParent) -> Parent:
        return self.direct_sum(other)

    def direct_sum(self, other: SageParent) -> Parent:
        r"""
        Return the direct sum with a queer crystal that has the same indices, as ``+`` does.

        If the summands may share an element, each element of the sum is a pair of a summand's number and an element.

        EXAMPLES::

            sage: B = queer_crystals.Words(2, 1)
            sage: B.direct_sum(B).character(), B.direct_sum(B).first()
            (2*Q[1], (0, 1'))
        """
        if other not in QueerCrystals() or other.index_set() != self.index_set():
            raise TypeError(f"a queer crystal has a direct sum only with one of its indices, not with {brief(other)}")
        # Sage can leave the elements as they are only if no element lies in both.
        wholes = self._wholes() + other._wholes()
        return DirectSumOfCrystals([self, other], keepkey=len(set(wholes)) < len(wholes))

    def cartan_type(self) -> Any:
        r"""
        Return the Cartan type ``['Q', n]`` of the queer Lie superalgebra.

        EXAMPLES::

            sage: (queer_crystals.Words(3, 1) + queer_crystals.Words(3, 2)).cartan_type()
            ['Q', 3]
        """
        hash_generators_of_caller()
        return self._cartan_type

    def index_set(self: SageParent) -> tuple[int, ...]:
        r"""
        Return the indices of the operators that generate the crystal.

        EXAMPLES::

            sage: (queer_crystals.Words(3, 1) + queer_crystals.Words(3, 2)).index_set()
            (-1, 0, 1, 2)
        """
        indices = {crystal.index_set() for crystal in self.crystals}
        if len(indices) > 1:
            raise ValueError(f"the summands have different indices: {sorted(indices)}")
        return indices.pop()

    def character(self, R: Parent | None = None) -> Element:
        r"""
        Return the character: the sum of `Q_\lambda` over the highest weights `\lambda` of the components.

        A crystal without the index 0 has `P_\lambda` instead. No shape has more than `n` rows.

        INPUT:

        - ``R`` -- a ``WeylCharacterRing`` of type `A_{n-1}`, to have the character there

        EXAMPLES::

            sage: queer_crystals.Words(2, 3).character()
            2*Q[2, 1] + 4*Q[3]
        """
        if R is None:
            return self._character()
        n = self._rank_of_algebra()
        if not isinstance(R, WeylCharacterRing) or tuple(R.cartan_type()) != ("A", n - 1):
            raise ValueError(f"expected a WeylCharacterRing of type A{n - 1}, not {brief(R)}")
        terms = sage_basis("s", ZZ)(self._character())
        return R.sum(c * R(R.space()([*la, *[0] * (n - len(la))])) for la, c in terms if len(la) <= n)

    def highest_weight_vectors(self: SageParent) -> tuple[Element, ...]:
        r"""
        Return the tuple of the highest weight elements, one for each connected component.

        Such an element inserts to a tableau with only `k` in row `k`. Our crystals find them by reverse insertion.

        EXAMPLES::

            sage: (queer_crystals.Words(2, 1) + queer_crystals.Tableaux(2, [2])).highest_weight_vectors()
            (1, [(1, 1)])
        """
        return tuple(x for x in self if x.is_highest_weight())

    def highest_weight_vector(self) -> Element:
        r"""
        Return the highest weight element of this crystal, which must be connected.

        EXAMPLES::

            sage: queer_crystals.Tableaux(3, [2, 1]).highest_weight_vector()
            [(1, 1), (2,)]
        """
        if (count := self.number_of_connected_components()) != 1 or len(tops := self.highest_weight_vectors()) != 1:
            raise ValueError(f"the crystal has {brief(count)} components; use highest_weight_vectors")
        return tops[0]

    def lowest_weight_vectors(self: SageParent) -> tuple[Element, ...]:
        r"""
        Return the tuple of the lowest weight elements, one for each connected component.

        EXAMPLES::

            sage: queer_crystals.Tableaux(3, [2, 1]).lowest_weight_vectors()
            ([(2', 3'), (3',)],)
        """
        if not self._has_all_indices():
            return tuple(x for x in self if x.is_lowest_weight())
        return tuple(x._lowest() for x in self.highest_weight_vectors())

    def connected_components_generators(self) -> list[tuple[Element, ...]]:
        r"""
        Return a list with a tuple for each component, which holds its highest weight element.

        EXAMPLES::

            sage: queer_crystals.Tableaux(2, [2]).connected_components_generators()
            [([(1, 1)],)]
        """
        if self._has_all_indices():
            return [(x,) for x in self.highest_weight_vectors()]
        components = self.digraph().connected_components(sort=False)
        return [tuple(x for x in component if x.is_highest_weight()) for component in components]

    def number_of_connected_components(self) -> Integer:
        r"""
        Return the number of connected components. Our crystals do not list them for that.

        EXAMPLES::

            sage: (queer_crystals.Words(2, 1) + queer_crystals.Words(2, 2)).number_of_connected_components()
            3
        """
        return Integer(len(self.connected_components_generators()))

    def connected_components(self) -> list[Parent]:
        r"""
        Return the list of the connected components. Each is a crystal whose elements are those of this one.

        EXAMPLES::

            sage: B = queer_crystals.Words(2, 1) + queer_crystals.Words(2, 2)
            sage: [C.cardinality() for C in B.connected_components()]
            [4, 8, 8]
        """
        return [self.subcrystal(generators=tops) for tops in self.connected_components_generators()]

    def subcrystal(
        self: SageParent, index_set: Iterable[Index] | None = None, *arguments: object, **options: object
    ) -> Parent:
        r"""
        Return a subcrystal.

        INPUT:

        - ``index_set`` -- the indices of the operators to keep; by default those of :meth:`index_set`
        - ``options`` -- those of Sage's ``subcrystal``, such as ``generators``, ``max_depth`` and ``contained``

        EXAMPLES::

            sage: queer_crystals.Tableaux(3, [2, 1]).subcrystal(index_set=[1, 2]).cardinality()
            8
        """
        indices = self.index_set() if index_set is None else self._read_indices(index_set)
        if options.get("virtualization") or options.get("scaling_factors"):
            raise Unavailable("a queer crystal has no virtual crystals")
        options["category"] = QueerCrystals()
        return Crystals().parent_class.subcrystal(self, indices, *arguments, **options)

    def _read_indices(self: SageParent, index_set: Iterable[Index]) -> tuple[Index, ...]:
        items = read_items(index_set, "the index set")
        return tuple(map(self._read_index, items))

    def _read_index(self, i: Index) -> Index:
        return read_index(i, self._rank_of_algebra(), 0 in _ambient(self).index_set(), self)

    def digraph(
        self: SageParent, subset: Iterable[object] | None = None, index_set: Iterable[Index] | None = None
    ) -> CrystalGraph:
        r"""
        Return the crystal graph, with an edge labelled `i` from each element to its image under `f_i`.

        Two operators may agree on an element, so it allows multiple edges.

        INPUT:

        - ``subset`` -- the vertices; by default all elements
        - ``index_set`` -- the labels of the edges; by default those of :meth:`index_set`

        EXAMPLES::

            sage: G = queer_crystals.Tableaux(2, [2]).digraph()
            sage: G.order(), G.size()
            (8, 11)
        """
        indices = self.index_set() if index_set is None else self._read_indices(index_set)
        each = 1200 + 300 * len(indices)
        members: dict[Element, Element] = {}
        if subset is None:
            resources.require(self.cardinality() * each)
        for x in iter(self) if subset is None else map(self, read_iterable(subset, "the subset")):
            resources.require(len(members) * each)
            members[x] = x
        graph = CrystalGraph(multiedges=True)
        graph.add_vertices(members)
        graph.add_edges((x, members[image], i) for i in indices for x in members if (image := x.f(i)) in members)
        return graph

    def plot(self, **options: object) -> Graphics:
        r"""
        Return a picture of the crystal graph, from its highest weights down.

        The arrows of index 0 run along a level.

        INPUT:

        - ``options`` -- those of ``show``, such as ``figsize``

        EXAMPLES::

            sage: queer_crystals.Tableaux(3, [2, 1]).plot(figsize=12)
            Graphics object consisting of ... graphics primitives
        """
        self._require_drawable()
        return self.digraph()._canvas().graphics(**options)

    def latex(self) -> str:
        r"""
        Return LaTeX code that draws the crystal graph with the package ``tikz``, as ``latex(B)`` does.

        EXAMPLES::

            sage: print(queer_crystals.Words(2, 1).latex())
            \begin{tikzpicture}...
            \end{tikzpicture}
        """
        self._require_drawable()
        return self.digraph()._latex_()

    def tikz(self) -> Any:
        r"""
        Return the picture of :meth:`latex` as a document, which can be saved and compiled.

        EXAMPLES::

            sage: 'tikzpicture' in str(queer_crystals.Words(2, 1).tikz())
            True
        """
        self._require_drawable()
        return self.digraph().tikz()
