"""The search for the insertion tableaux of an involution."""

from collections.abc import Callable, Iterator
from itertools import islice
from typing import NamedTuple

from ..kernels import Rows, Shape, Terms
from ..kernels.involutions import TableauNumbering, insertion_tableaux
from ..reading.permutations import OneLine
from ..reading.rows import shape_of
from ..sets.listing import randrange


class TableauSearch(NamedTuple):
    """The arguments of the kernels that fill tableaux: the letters of ``z`` go around the rows of ``start``."""

    z: OneLine
    symplectic: bool
    start: Rows = ()
    shift: int = 0
    reduced: bool = False

    def tableaux(self, shape: Shape | None, backwards: bool = False, shapes: Terms | None = None) -> Iterator[Rows]:
        return insertion_tableaux(
            self.z, self.symplectic, self.start, self.shift, shape, self.reduced, backwards, shapes
        )

    # Given how many tableaux each shape has, they are listed by shape, the lexicographically last first.
    # Each tableau may stand for several members of a set, as many as ``each`` gives for its shape.

    def by_shape(self, counts: Terms, backwards: bool = False) -> Iterator[Rows]:
        for shape, count in sorted(counts.items(), reverse=not backwards):
            yield from islice(self.tableaux(shape, backwards), min(count, 2**62))  # no search follows the last

    def rank(self, counts: Terms, rows: Rows, each: Callable[[Shape], int] = lambda _: 1) -> int:
        shape = shape_of(rows)
        before = sum(count * each(other) for other, count in counts.items() if other > shape)
        return before + self.numbering(shape).number(rows) * each(shape)

    def unrank(self, counts: Terms, rank: int, each: Callable[[Shape], int] = lambda _: 1) -> tuple[Rows, int] | None:
        """Return the tableau of a rank, and the rank among the members that it stands for."""
        for shape, count in sorted(counts.items(), reverse=True):
            members = each(shape)
            if rank < count * members:
                return self.numbering(shape).tableau(rank // members), rank % members
            rank -= count * members
        return None

    def numbering(self, shape: Shape) -> TableauNumbering:
        return TableauNumbering(self.z, self.symplectic, self.start, self.shift, shape, self.reduced)

    def sample(self, shape: Shape) -> Rows:
        numbering = self.numbering(shape)
        return numbering.tableau(randrange(numbering.count()))
