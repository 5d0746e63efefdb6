"""The insertion tableaux of an involution, as lazy sets."""

from collections.abc import Callable, Iterator

from sage.rings.integer import Integer

from .._pickling import Reduction
from ..kernels import Rows, Shape
from ..reading.order import diagonal_prime
from ..reading.rows import shape_of
from ..sets.lazy import LazySet
from ..sets.listing import weighted_choice
from ..tableaux.straight import ShiftedTableau, ShiftedTableaux
from .tableau_search import TableauSearch

#: To walk to one of so many first members is quicker than to count.
_WALKED_RANKS = 100


class InsertionTableaux(LazySet[ShiftedTableau, Rows]):
    r"""
    A set of insertion tableaux of one involution, such as :meth:`Involution.insertion_tableaux` returns.

    They are the increasing tableaux with no primes on the diagonal whose row words are words of the involution. They
    are counted and sampled without being listed.

    EXAMPLES::

        sage: S = Involution([2, 1, 4, 3]).insertion_tableaux()
        sage: S.list(), ["1 3'"] in S
        ([[(1, 3)], [(1, 3')]], True)
    """

    def __init__(
        self,
        description: str,
        recipe: Reduction,
        words: LazySet,
        counts: Callable[[], dict[Shape, int]],
        search: TableauSearch,
        shape: Shape | None = None,
        guided: bool = True,
    ) -> None:
        # ``counts()`` gives the number of tableaux of each shape.
        # A guided listing asks for the counts first, and leaves each shape once it has them all.
        self._words, self._counts, self._search = words, counts, search
        self._shape, self._guided = shape, guided
        super().__init__(ShiftedTableaux(), description, recipe)

    def _data(self, backwards: bool = False) -> Iterator[Rows]:
        if self._guided:
            yield from self._search.by_shape(self._counts(), backwards)
        else:
            yield from self._search.tableaux(None, backwards, self._counts() if backwards else None)

    def _has(self, element: "ShiftedTableau") -> bool:
        return (
            self._shape in (None, shape_of(element._codes))
            and element.is_increasing()
            and diagonal_prime(element._codes) is None
            and self._words._has(element.row_word())
        )

    def _is_empty(self) -> bool:
        return self._shape is not None and not self.cardinality()

    def _ranks_directly(self) -> bool:
        return self._guided

    def _rank(self, member: ShiftedTableau) -> int:
        return self._search.rank(self._counts(), member._codes) if self._guided else super()._rank(member)

    def _unrank(self, rank: int) -> ShiftedTableau | None:
        if not self._guided or rank < _WALKED_RANKS:
            return super()._unrank(rank)
        found = self._search.unrank(self._counts(), rank)
        return None if found is None else self._element(found[0])

    def _sample(self) -> ShiftedTableau:
        return self._element(self._search.sample(weighted_choice(self._counts())))

    def _count(self) -> Integer:
        return Integer(sum(self._counts().values()))
