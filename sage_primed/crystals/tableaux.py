"""The queer crystal of tableaux."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from typing import TYPE_CHECKING, Any

from .._pickling import by_name
from .._signatures import called_as
from .._unique import unique
from ..kernels import Rows, Shape, Terms
from ..kernels.crystals import tableau_operator
from ..reading.letters import number
from ..reading.rows import row_word
from ..reading.shapes import read_tableau_shape
from ..reading.types import ShapeLike, TableauLike
from ..reading.values import read_flag
from ..sets.image import ImageOfFamily
from ..tableaux.sets.semistandard import SemistandardShiftedTableaux
from ..tableaux.straight import unchecked_tableau
from .crystal import QueerCrystal, highest_rows, read_rank
from .element import QueerCrystalElement

if TYPE_CHECKING:
    from ..pictures.convention import Labels


class OfOneShape(QueerCrystal[Rows]):
    """A connected crystal whose elements are the set ``_tableaux``."""

    _shape: Shape
    _tableaux: ImageOfFamily[Any, Rows]

    def _top(self) -> Rows:
        return highest_rows(self._shape)

    def _data(self, backwards: bool = False) -> Iterator[Rows]:
        return self._tableaux._data(backwards)

    def _read(self, data: TableauLike) -> Rows:
        return self._tableaux(data)._codes

    def _label(self, codes: Rows) -> Labels:
        return unchecked_tableau(codes)._labels()

    def _diagram(self, codes: Rows) -> str:
        return unchecked_tableau(codes)._repr_diagram()

    def _weight(self, codes: Rows) -> Counter[int]:
        return Counter(map(number, row_word(codes)))

    def _terms(self) -> Terms:
        return {self._shape: 1} if len(self._shape) <= self._n else {}

    def _highest(self) -> Iterator[Rows]:
        return (self._top() for _ in self._terms())

    def _rank(self, member: QueerCrystalElement) -> int:
        return self._tableaux._rank(member.value)

    def _unrank(self, rank: int) -> QueerCrystalElement | None:
        tableau = self._tableaux._unrank(rank)
        return None if tableau is None else self._element(tableau._codes)

    def _sample(self) -> QueerCrystalElement:
        return self._element(self._tableaux._sample()._codes)


class Tableaux(OfOneShape):
    r"""
    The connected queer crystal of the semistandard shifted tableaux of one shape.

    INPUT:

    - ``n`` -- the largest value of an entry
    - ``shape`` -- a strict partition
    - ``primed_diagonal`` -- (default: ``True``) whether the diagonal may have primes. If not, there is no index 0, and
      this is the crystal of Sage's ``ShiftedPrimedTableaux``.

    EXAMPLES::

        sage: B = queer_crystals.Tableaux(3, [3, 1])
        sage: B.highest_weight_vectors(), B.cardinality()
        (([(1, 1, 1), (2,)],), 96)

    REFERENCES: Marberg and Tong [MT2023]_
    """

    @staticmethod
    def __classcall_private__(cls: type[Tableaux], n: int, shape: ShapeLike, primed_diagonal: bool = True) -> Tableaux:
        return unique(cls, read_rank(n), read_tableau_shape(shape), read_flag(primed_diagonal, "primed_diagonal"))

    @called_as(__classcall_private__)
    def __init__(self, n: int, shape: Shape, primed_diagonal: bool) -> None:
        self._shape, self._tableaux = shape, SemistandardShiftedTableaux(shape, n, primed_diagonal, None)
        description = (
            f"Queer crystal of the shifted tableaux of shape {list(shape)}{self._tableaux._diagonal_note()} for n = {n}"
        )
        super().__init__(n, primed_diagonal, description, by_name("queer_crystals.Tableaux", n, shape, primed_diagonal))

    _apply = staticmethod(tableau_operator)
    _value = staticmethod(unchecked_tableau)
