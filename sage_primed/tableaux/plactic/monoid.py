"""The shifted plactic monoid. An element keeps its tableau P under mixed insertion."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import chain, count
from typing import TYPE_CHECKING

from sage.categories.category import Category
from sage.categories.monoids import Monoids
from sage.categories.rings import Rings
from sage.categories.sets_with_grading import SetsWithGrading
from sage.combinat.shifted_primed_tableau import PrimedEntry, ShiftedPrimedTableau
from sage.misc.lazy_import import lazy_import
from sage.misc.persist import register_unpickle_override
from sage.rings.integer import Integer
from sage.rings.rational_field import QQ
from sage.sets.family import AbstractFamily, Family
from sage.structure.element import MonoidElement
from sage.structure.parent import Parent
from sage.structure.richcmp import richcmp

from ..._pickling import Reduction, by_method, by_name
from ..._signatures import called_as
from ..._unique import Unique, unique
from ...insertion.mixed_words import mixed_tableau, mixed_word
from ...kernels import Codes, Rows, Shape
from ...reading.domains import require_unprimed_word
from ...reading.letters import read_word
from ...reading.rows import shape_of
from ...reading.shapes import read_shape_or_size
from ...reading.types import SageRing, ShapeLike, WordLike
from ...reading.values import MAX_VARIABLES, brief, read_flag, read_integer, require_length, unwrapped
from ...sets.counting import semistandard_counts
from ...sets.image import ImageOfFamily
from ...sets.lazy import LazySet, MembersByConversion
from ...sets.standard_family import Standard
from ...words.word import PrimedWord, PrimedWords, unchecked_word
from ...workarounds.twin_rings import twin_in_use
from ..base import TableauMethods
from ..decomposition.tableau import DecompositionTableau, inserted, reading_codes
from ..sets.base import require_entries
from ..sets.semistandard_family import Semistandard, SemistandardBySize
from ..straight import ShiftedTableau, unchecked_tableau

if TYPE_CHECKING:
    from sage.algebras.group_algebra import GroupAlgebra_class

    from .algebra import PlacticAlgebra
else:
    lazy_import("sage.algebras.group_algebra", "GroupAlgebra_class")
    lazy_import("sage_primed.tableaux.plactic.algebra", "PlacticAlgebra")


class PlacticElement(MonoidElement):
    r"""
    An element of a shifted plactic monoid, which is a class of words. It prints as :meth:`to_word`.

    EXAMPLES::

        sage: M = ShiftedPlacticMonoid(4)
        sage: M("1243") == M("14") * M("23"), M("1243").shape()
        (True, [3, 1])
    """

    def __init__(self, parent: ShiftedPlacticMonoid, codes: Rows) -> None:
        self._codes = codes
        MonoidElement.__init__(self, parent)

    def _repr_(self) -> str:
        return str(self.to_word()) or "∅"

    def _latex_(self) -> str:
        return self.to_word()._latex_()

    def __reduce__(self) -> Reduction:
        return by_method(self.parent(), "__call__", str(self.to_word()))

    def __hash__(self) -> int:
        return hash(self._codes)

    def __len__(self) -> int:
        return sum(shape_of(self._codes))

    def __iter__(self) -> Iterator[PrimedEntry]:
        return iter(self.to_word())

    def __bool__(self) -> bool:
        return True

    def _richcmp_(self, other: PlacticElement, op: int) -> bool:
        return richcmp((len(self), self._codes), (len(other), other._codes), op)

    def _mul_(self, other: PlacticElement) -> PlacticElement:
        require_length(len(self) + len(other), "the product")
        return self.parent()._unchecked(mixed_tableau(mixed_word(self._codes) + mixed_word(other._codes)))

    def __invert__(self) -> PlacticElement:
        if self._codes:
            raise ValueError("only the empty word has an inverse")
        return self

    def to_tableau(self) -> ShiftedTableau:
        r"""
        Return the insertion tableau that all words of this class have under ``orthogonal_mixed``.

        EXAMPLES::

            sage: ShiftedPlacticMonoid(4)("1243").to_tableau()
            [(1, 2, 3), (4,)]
        """
        return unchecked_tableau(self._codes)

    def to_word(self) -> PrimedWord:
        r"""
        Return one word of this class: the reading word of its decomposition tableau in Serrano's form.

        EXAMPLES::

            sage: ShiftedPlacticMonoid(4)("1243").to_word()
            word: 1423
        """
        return unchecked_word(reading_codes(inserted(mixed_word(self._codes), True), True))

    shape, weight, _letters = TableauMethods.shape, TableauMethods.weight, TableauMethods._letters

    def grade(self) -> Integer:
        r"""
        Return the length of the words of this class.

        EXAMPLES::

            sage: ShiftedPlacticMonoid(2)("121").grade()
            3
        """
        return Integer(len(self))

    def equivalence_class(self) -> PlacticClass:
        r"""
        Return the set of the words of this class.

        EXAMPLES::

            sage: ShiftedPlacticMonoid(4)("1243").equivalence_class().list()
            [word: 1243, word: 1423]
        """
        return PlacticClass(self)


class PlacticClass(ImageOfFamily[PrimedWord, Codes], LazySet[PrimedWord, Codes]):
    """The words of an element, one for each recording tableau."""

    def __init__(self, x: PlacticElement) -> None:
        self._P, self._primes = x._codes, x.parent()._primes
        self._family = Standard(shape_of(self._P), False, self._primes)
        super().__init__(PrimedWords(), f"Shifted plactic class of {x}", by_method(x, "equivalence_class"))

    def _image(self, rows: Rows) -> Codes:
        return mixed_word(self._P, rows)

    def _preimage(self, member: PrimedWord) -> Rows:
        return member.insertion("orthogonal_mixed")[1]._codes

    def _has(self, element: PrimedWord) -> bool:
        return mixed_tableau(element._codes) == self._P and (self._primes or not any(x & 1 for x in element._codes))


class PlacticSubset(ImageOfFamily[PlacticElement, Rows], LazySet[PlacticElement, Rows]):
    """The elements of one shape or of one length."""

    def __init__(self, monoid: ShiftedPlacticMonoid, shape: Shape | int) -> None:
        n, primes = monoid._n, monoid._primes
        self._shape = shape
        kind = f"length {shape}" if isinstance(shape, int) else f"shape {list(shape)}"
        self._family = (
            SemistandardBySize(shape, n, primes) if isinstance(shape, int) else Semistandard(shape, (), n, primes)
        )
        super().__init__(monoid, f"Elements of {kind} in the {monoid}", by_method(monoid, "subset", shape))

    def _has(self, element: PlacticElement) -> bool:
        return self._shape in (len(element), shape_of(element._codes))


class ShiftedPlacticMonoid(MembersByConversion, Unique, Parent):
    r"""
    The shifted plactic monoid: words, of which two are equal if ``orthogonal_mixed`` gives them the same `P`.

    Call it on a word, or on a shifted or decomposition tableau. In its algebra, the sums over one shape multiply as
    the Schur `P`-functions do, or with primes as the `Q`-functions.

    INPUT:

    - ``n`` -- the largest value of a letter
    - ``primes`` -- (default: ``False``) whether letters may be primed

    EXAMPLES::

        sage: M = ShiftedPlacticMonoid(3, primes=True); M
        Shifted plactic monoid of rank 3 with primes
        sage: A = M.algebra(ZZ)
        sage: Q = lambda shape: A.sum_of_monomials(M.subset(shape))
        sage: Q([2, 1]) * Q([2]) == 2 * Q([3, 2]) + 2 * Q([4, 1])
        True

    REFERENCES: Serrano [Ser2010]_
    """

    Element = PlacticElement

    @staticmethod
    def __classcall_private__(cls: type[ShiftedPlacticMonoid], n: int, primes: bool = False) -> ShiftedPlacticMonoid:
        return unique(cls, read_integer(n, "n", 1, MAX_VARIABLES), read_flag(primes, "primes"))

    @called_as(__classcall_private__)
    def __init__(self, n: int, primes: bool) -> None:
        self._n, self._primes = n, primes
        category = Monoids().FinitelyGenerated().Infinite() & SetsWithGrading()
        Parent.__init__(self, category=category.Commutative() if self.is_commutative() else category)

    def _repr_(self) -> str:
        return f"Shifted plactic monoid of rank {self._n}" + (" with primes" if self._primes else "")

    def _latex_(self) -> str:
        return rf"\mathrm{{ShPl}}_{{{self._n}}}" + ("^+" if self._primes else "")

    def __reduce__(self) -> Reduction:
        return by_name("ShiftedPlacticMonoid", self._n, self._primes)

    def _unchecked(self, codes: Rows) -> PlacticElement:
        return self.element_class(self, codes)

    def _element_constructor_(self, data: WordLike | PlacticElement) -> PlacticElement:
        data = unwrapped(data)
        if isinstance(data, ShiftedPrimedTableau):
            word = mixed_word(ShiftedTableau(data)._codes)
        else:
            word = read_word(data.to_word() if isinstance(data, PlacticElement | DecompositionTableau) else data)
        require_entries(word, self._n)
        if not self._primes:
            require_unprimed_word(word)
        return self._unchecked(mixed_tableau(word))

    def __iter__(self) -> Iterator[PlacticElement]:
        return chain.from_iterable(map(self.subset, count()))

    def _an_element_(self) -> PlacticElement:
        return self([1, self._n, 1])

    def algebra(self, base_ring: SageRing, category: Category | None = None, **options: object) -> PlacticAlgebra:
        r"""
        Return the algebra that has this monoid as its basis.

        INPUT:

        - ``base_ring`` -- a ring
        - ``category``, ``options`` -- as for Sage's algebra of a monoid, such as ``prefix='x'``

        EXAMPLES::

            sage: A = ShiftedPlacticMonoid(2).algebra(QQ)
            sage: (A("1") + A("2"))^2
            B[11] + B[21] + B[12] + B[22]
        """
        if base_ring not in Rings():
            raise TypeError(f"the base ring must be a ring, not {brief(base_ring)}")
        if not isinstance(category, Category | None):
            raise TypeError(f"expected a category, not {brief(category)}")
        ring = twin_in_use(base_ring)
        return PlacticAlgebra(ring, self, category or self.category(), tuple(sorted(options.items())))

    def is_commutative(self) -> bool:
        r"""
        Return whether the product is commutative, which it is if there is only one letter.

        EXAMPLES::

            sage: ShiftedPlacticMonoid(1).is_commutative(), ShiftedPlacticMonoid(1, primes=True).is_commutative()
            (True, False)
        """
        return self._n == 1 and not self._primes

    def one(self) -> PlacticElement:
        r"""
        Return the class of the empty word.

        EXAMPLES::

            sage: ShiftedPlacticMonoid(2).one()
            ∅
        """
        return self._unchecked(())

    def monoid_generators(self) -> AbstractFamily:
        r"""
        Return the family of the generators, indexed by the letters.

        EXAMPLES::

            sage: list(ShiftedPlacticMonoid(2, primes=True).monoid_generators())
            [1', 1, 2', 2]
        """
        codes = range(1, 2 * self._n + 1) if self._primes else range(2, 2 * self._n + 1, 2)
        letters = {QQ((code, 2)) if code & 1 else Integer(code // 2): self._unchecked(((code,),)) for code in codes}
        return Family(list(letters), letters.__getitem__)

    def gens(self) -> tuple[PlacticElement, ...]:
        r"""
        Return the tuple of the generators, which are the classes of the letters.

        EXAMPLES::

            sage: a, b = ShiftedPlacticMonoid(2).gens(); a * b * a
            121
        """
        return tuple(self.monoid_generators())

    def ngens(self) -> Integer:
        r"""
        Return the number of generators.

        EXAMPLES::

            sage: ShiftedPlacticMonoid(3, primes=True).ngens()
            6
        """
        return Integer(2 * self._n if self._primes else self._n)

    def gen(self, i: int = 0) -> PlacticElement:
        r"""
        Return one of the generators.

        INPUT:

        - ``i`` -- (default: ``0``) its position in :meth:`gens`, from 0

        EXAMPLES::

            sage: ShiftedPlacticMonoid(3).gen(1)
            2
        """
        return self.gens()[read_integer(i, "the position", 0, self.ngens() - 1)]

    def rank(self, x: WordLike | PlacticElement | None = None) -> Integer:
        r"""
        Return the largest value `n` of a letter, as Sage's plactic monoid does.

        INPUT:

        - ``x`` -- if given, return instead the position of this element when the monoid is listed by length

        EXAMPLES::

            sage: M = ShiftedPlacticMonoid(3); M.rank(), M.rank("11")
            (3, 4)
        """
        if x is None:
            return Integer(self._n)
        element = self(x)
        return semistandard_counts(range(len(element)), self._n, self._primes) + self.subset(len(element)).rank(element)

    def subset(self, k: int | ShapeLike) -> PlacticSubset:
        r"""
        Return the set of the elements of length ``k``, or of the shape ``k``.

        EXAMPLES::

            sage: M = ShiftedPlacticMonoid(2)
            sage: M.subset(3).cardinality(), M.subset([2, 1]).list()
            (8, [121, 221])
        """
        return PlacticSubset(self, read_shape_or_size(k))


def _stored_algebra(ring: SageRing, monoid: Parent, *arguments: object, **options: object) -> Parent:
    """
    Return the algebra that an old file means.

    Up to version 0.3 the algebra was Sage's own, and was stored as a call of Sage's class.
    """
    if not isinstance(monoid, ShiftedPlacticMonoid):
        return GroupAlgebra_class(ring, monoid, *arguments, **options)
    usual = {"prefix": "B", "names": None, "category": options.get("category")}
    return monoid.algebra(ring, **dict(item for item in options.items() if item not in usual.items()))


register_unpickle_override("sage.algebras.group_algebra", "GroupAlgebra_class", _stored_algebra)
