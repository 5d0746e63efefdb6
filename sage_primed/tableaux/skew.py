"""Skew shifted tableaux as Sage tableaux."""

from __future__ import annotations

from collections.abc import Callable
from itertools import chain, islice, repeat
from typing import TYPE_CHECKING, Self

from sage.combinat.partition import Partition
from sage.combinat.shifted_primed_tableau import ShiftedPrimedTableau
from sage.combinat.skew_partition import SkewPartition
from sage.misc.lazy_import import lazy_import
from sage.structure.list_clone import ClonableArray
from sage.structure.parent import Parent

from .._signatures import called_as
from ..kernels import Codes
from ..reading.letters import letters, number
from ..reading.order import refuse_fault
from ..reading.rows import HasSkewRows, SkewRows, padded_rows, read_skew_rows, row_word, shape_of
from ..reading.types import TableauLike
from ..reading.values import require_length
from .base import ImmutableTableau
from .methods.crystal import CrystalMethods
from .methods.k_knuth import KKnuthMethods
from .methods.letters import LetterMethods
from .methods.moves import MoveMethods
from .methods.sliding import SlidingMethods, skew_labels
from .methods.standard import StandardMethods

if TYPE_CHECKING:
    from .sets.skew import SkewShiftedTableaux
else:
    lazy_import("sage_primed.tableaux.sets.skew", "SkewShiftedTableaux")


class SkewShiftedTableau(
    LetterMethods,
    StandardMethods,
    CrystalMethods,
    MoveMethods,
    SlidingMethods,
    KKnuthMethods,
    ImmutableTableau,
    HasSkewRows,
    ShiftedPrimedTableau,
):
    r"""
    A semistandard filling of the boxes of one shifted shape that are not in another.

    The order of the entries is that of :class:`ShiftedTableau`, and so are the boxes: ``(row, column)``
    from 0, with the diagonal at ``(i, i)``.

    INPUT:

    - ``rows`` -- the rows, first row first, with ``None`` or a dot in each inner box; or a Sage
      tableau; or a dict from boxes to entries; or the text that a tableau prints

    EXAMPLES::

        sage: T = SkewShiftedTableau([[None, None, "1'", 1], [1, "2'"], [2]]); T
        [(None, None, 1', 1), (1, 2'), (2,)]
        sage: T.pp()
        .  .  1' 1
           1  2'
              2
        sage: T == SkewShiftedTableau(". . 1' 1 / 1 2' / 2"), T.shape()
        (True, [4, 2, 1] / [2])
        sage: T.rectify()
        [(1, 1, 1), (2, 2)]

    .. SEEALSO:: :class:`SkewShiftedTableaux`, :func:`stembridge_tableaux`

    REFERENCES: the slides are those of Worley [Wor1984]_ and of Sagan [Sag1987]_
    """

    @staticmethod
    def __classcall_private__(cls: type, rows: TableauLike = ()) -> SkewShiftedTableau:
        return SkewShiftedTableaux()._element_constructor_(rows)

    @called_as(__classcall_private__)
    def __init__(self, parent: Parent, codes: SkewRows) -> None:
        self._codes = codes
        rows = [(None,) * n + letters(row) for n, row in zip(chain(codes[0], repeat(0)), codes[1])]
        require_length(sum(map(len, rows)), "the tableau")
        ClonableArray.__init__(self, parent, rows, False)

    @staticmethod
    def _unchecked(codes: SkewRows) -> SkewShiftedTableau:
        return SkewShiftedTableaux()._unchecked(codes)

    @property
    def _skew_codes(self) -> SkewRows:
        return self._codes

    def _from_skew_codes(self, codes: SkewRows) -> SkewShiftedTableau:
        return self._unchecked(codes)

    def _mapped(self, change: Callable[[int], int]) -> Self:
        image = super()._mapped(change)
        refuse_fault(image._order_fault(), "a skew tableau must be semistandard, and the result would not be")
        return image

    @property
    def _skew(self) -> Partition | None:
        return Partition(self._codes[0]) if self._codes[0] else None

    _read_codes = staticmethod(read_skew_rows)
    __hash__ = ShiftedPrimedTableau.__hash__

    def _letters(self) -> Codes:
        return row_word(self._codes[1])

    def _labels(self) -> list[list[str]]:
        return skew_labels(self._codes)

    def _values(self) -> list[list[int | None]]:
        return [[None if code is None else number(code) for code in row] for row in padded_rows(self._codes)]

    def shape(self) -> SkewPartition:
        r"""
        Return the pair of the outer and the inner shape.

        .. WARNING::

            Sage draws a ``SkewPartition`` without the shift. So its methods, such as ``cells`` and
            ``is_connected``, speak of another diagram. For the shifted boxes, use :meth:`shifted_shape`.

        EXAMPLES::

            sage: T = SkewShiftedTableau(". . 2 / 1")
            sage: T.shape(), T.outer_shape(), T.inner_shape(), T.size()
            ([3, 1] / [2], [3, 1], [2], 2)
        """
        return SkewPartition([self.outer_shape(), self.inner_shape()])

    def outer_shape(self) -> Partition:
        r"""
        Return the shape of all the boxes.

        EXAMPLES::

            sage: SkewShiftedTableau(". . 2 / 1").outer_shape()
            [3, 1]
        """
        return Partition(shape_of(self))

    def inner_shape(self) -> Partition:
        r"""
        Return the shape of the boxes that are left empty.

        EXAMPLES::

            sage: SkewShiftedTableau(". . 2 / 1").inner_shape()
            [2]
        """
        return Partition(self._codes[0])

    def standardization(self) -> SkewShiftedTableau:
        r"""
        Return the standardization: number equal primed entries by row, and equal unprimed ones by column.

        EXAMPLES::

            sage: SkewShiftedTableau(". . 3' 3 / 1 3'").standardization()
            [(None, None, 2', 4), (1, 3')]
        """
        inner, rows = self._codes
        # Equal unprimed letters go with the row word, and equal primed ones against it.
        word = row_word(rows)
        order = sorted(range(len(word)), key=lambda i: (word[i], -i if word[i] % 2 else i))
        entries = iter([2 * n - word[i] % 2 for i, n in sorted((i, n) for n, i in enumerate(order, 1))])
        return self._unchecked((inner, tuple(tuple(islice(entries, len(row))) for row in reversed(rows))[::-1]))
