"""
Families of tableaux as plain codes: each lists, counts, ranks and samples them without walking.

The Sage parents read the arguments and make the elements, and leave the rest to a family.
"""

from collections.abc import Callable, Iterator
from functools import partial
from itertools import count, islice, takewhile
from typing import Generic, cast

from sage.rings.infinity import Infinity, PlusInfinity
from sage.rings.integer import Integer
from sage.rings.integer_ring import ZZ

from ..kernels import Rows, Shape
from ..reading.rows import row_word, shape_of
from ..reading.shapes import strict_partitions
from .listing import C, randrange
from .walks import Walks, require_reach


class TableauFamily(Generic[C]):
    finite = True
    #: Whether ``data`` is as quick backwards as forwards.
    walks_backwards = True

    def data(self, backwards: bool = False) -> Iterator[C]:
        raise NotImplementedError

    def _walks(self, near: int = 500) -> Walks[C]:
        backwards = partial(self.data, True) if self.finite and self.walks_backwards else None
        return Walks(self.data, backwards, self.count if self.finite else None, near)

    def position(self, codes: C) -> int:
        """Return the rank of a member. A step through very large tableaux costs too much to take many."""
        is_very_large = len(row_word(cast(Rows, codes))) >= 1000
        walks = self._walks(1) if is_very_large else self._walks()
        return walks.rank(codes, self.rank)

    def at(self, rank: int) -> C | None:
        """Return the codes of any rank, or ``None`` if there are too few."""
        return self._walks().unrank(rank, self.unrank)

    def count(self) -> Integer | PlusInfinity:
        raise NotImplementedError

    def least_count(self) -> int:
        """Return a lower bound on the count that costs next to nothing."""
        return 0

    def rank(self, codes: C) -> int:
        return next(i for i, other in enumerate(self.data()) if other == codes)

    def unrank(self, rank: int) -> C:
        """Return the codes of a rank below the count."""
        require_reach(rank)
        return next(codes for i, codes in enumerate(self.data()) if i == rank)

    def sample(self) -> C:
        return self.unrank(randrange(self.count()))


class BySize(TableauFamily[Rows]):
    """The tableaux of all shapes of one size, the lexicographically last shape first."""

    def __init__(self, size: int, of_shape: Callable[[Shape], TableauFamily], most_rows: int) -> None:
        self._size, self._of_shape, self._most_rows = size, of_shape, most_rows

    def _parts(self, backwards: bool = False) -> Iterator[tuple[Shape, TableauFamily]]:
        shapes = strict_partitions(self._size, rows=self._most_rows, backwards=backwards)
        return ((shape, self._of_shape(shape)) for shape in shapes)

    def data(self, backwards: bool = False) -> Iterator[Rows]:
        return (codes for _, family in self._parts(backwards) for codes in family.data(backwards))

    def count(self) -> Integer:
        return sum((family.count() for _, family in self._parts()), ZZ.zero())

    def least_count(self) -> int:
        return sum(family.least_count() for _, family in islice(self._parts(), 20))

    def rank(self, codes: Rows) -> int:
        before = takewhile(lambda part: part[0] != shape_of(codes), self._parts())
        return sum(family.count() for _, family in before) + self._of_shape(shape_of(codes)).rank(codes)

    def _locate(self, rank: int) -> tuple[TableauFamily, int]:
        for _, family in self._parts():
            if rank < (count := int(family.count())):
                break
            rank -= count
        return family, rank

    def unrank(self, rank: int) -> Rows:
        family, rank = self._locate(rank)
        return family.unrank(rank)

    def sample(self) -> Rows:
        return self._locate(randrange(self.count()))[0].sample()


class Unbounded(TableauFamily[Rows]):
    """The tableaux with any entries, by their largest value."""

    finite = False

    def __init__(self, up_to: Callable[[int], TableauFamily]) -> None:
        self._up_to = up_to

    def data(self, backwards: bool = False) -> Iterator[Rows]:
        for n in count(1):
            yield from (rows for rows in self._up_to(n).data() if max(row_word(rows)) >= 2 * n - 1)

    def count(self) -> Integer | PlusInfinity:
        return Infinity
