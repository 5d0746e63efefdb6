"""The search for the insertion tableaux of an involution."""

from collections.abc import Iterator
from typing import NamedTuple

from ..kernels import Rows, Shape
from ..kernels.involutions import TableauNumbering, insertion_tableaux
from ..reading.permutations import OneLine
from ..sets.listing import randrange


class TableauSearch(NamedTuple):
    """The arguments of the kernels that fill tableaux: the letters of ``z`` go around the rows of ``start``."""

    z: OneLine
    symplectic: bool
    start: Rows = ()
    shift: int = 0
    reduced: bool = False

    def tableaux(self, shape: Shape | None) -> Iterator[Rows]:
        return insertion_tableaux(self.z, self.symplectic, self.start, self.shift, shape, self.reduced)

    def numbering(self, shape: Shape) -> TableauNumbering:
        return TableauNumbering(self.z, self.symplectic, self.start, self.shift, shape, self.reduced)

    def sample(self, shape: Shape) -> Rows:
        numbering = self.numbering(shape)
        return numbering.tableau(randrange(numbering.count()))
