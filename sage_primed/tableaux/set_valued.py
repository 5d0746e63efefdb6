"""Set-valued and weak set-valued shifted tableaux."""

from __future__ import annotations

from itertools import pairwise
from typing import TYPE_CHECKING

from sage.combinat.tableau import Tableaux
from sage.misc.inherit_comparison import InheritComparisonClasscallMetaclass
from sage.misc.lazy_import import lazy_import
from sage.structure.list_clone import ClonableArray
from sage.structure.parent import Parent

from ..kernels import Codes
from ..reading.letters import letters, show
from ..reading.order import order_fault, refuse_fault
from ..reading.rows import HasSetRows, SetRows, read_set_rows
from ..reading.types import TableauLike
from .base import ImmutableTableau
from .straight import ShiftedTableau, unchecked_tableau

if TYPE_CHECKING:
    from .sets.set_valued import SetValuedShiftedTableaux, WeakSetValuedShiftedTableaux
else:
    lazy_import("sage_primed.tableaux.sets.set_valued", ["SetValuedShiftedTableaux", "WeakSetValuedShiftedTableaux"])


def all_letters(rows: SetRows) -> Codes:
    return tuple(code for row in rows for box in row for code in box)


def require_set_valued(rows: SetRows, weak: bool) -> None:
    refuse_fault(order_fault(rows, set_valued=True), "the tableau is not semistandard")
    for r, row in enumerate(() if weak else rows):
        for c, box in enumerate(row, r):
            for a, b in pairwise(box):
                if a == b:
                    raise ValueError(f"box ({r}, {c}) has {show(a)} twice, which only a weak set-valued tableau may")


class WeakSetValuedShiftedTableau(
    ImmutableTableau,
    HasSetRows,
    ClonableArray,
    metaclass=InheritComparisonClasscallMetaclass,
):
    r"""
    A shifted tableau with a nonempty multiset of letters in each box ([Mar2023]_, Section 1.2).

    Any choice of one letter from each box is semistandard. A box is a sorted tuple of letters.

    INPUT:

    - ``rows`` -- the rows, first row first. A box is a letter, a collection of letters, or a string
      of letters with commas; a row may be a string of boxes with spaces.

    EXAMPLES::

        sage: T = WeakSetValuedShiftedTableau([[[1, 1], ["2'", 2], 3], [[3, 3]]]); T
        [((1, 1), (2', 2), (3,)), ((3, 3),)]
        sage: T == WeakSetValuedShiftedTableau(["1,1 2',2 3", "3,3"])
        True
        sage: print(ascii_art(T))
        +------+------+------+
        | 1,1  | 2',2 | 3    |
        +------+------+------+
               | 3,3  |
               +------+
    """

    @staticmethod
    def __classcall_private__(cls: type, rows: TableauLike = ()) -> WeakSetValuedShiftedTableau:
        return WeakSetValuedShiftedTableaux()._element_constructor_(rows)

    @staticmethod
    def _unchecked(codes: SetRows) -> WeakSetValuedShiftedTableau:
        tableaux = WeakSetValuedShiftedTableaux()
        return tableaux.element_class(tableaux, codes)

    def __init__(self, parent: Parent, codes: SetRows) -> None:
        self._codes = codes
        ClonableArray.__init__(self, parent, [tuple(map(letters, row)) for row in codes], False)

    def _letters(self) -> Codes:
        return all_letters(self._codes)

    def _labels(self) -> list[list[str]]:
        return [[",".join(map(show, box)) for box in row] for row in self._codes]

    def _repr_(self) -> str:
        return Tableaux.options._dispatch(self, "_repr_", "display")

    def _repr_list(self) -> str:
        return repr(list(self))

    _read_codes = staticmethod(read_set_rows)

    def __hash__(self) -> int:
        return hash(tuple(self))

    def to_shifted_tableau(self) -> ShiftedTableau:
        r"""
        Return this tableau as a :class:`ShiftedTableau`. Each box must have one letter.

        EXAMPLES::

            sage: w = PrimedWord("513243154")
            sage: w.insertion('shifted_hecke')[1].to_shifted_tableau() == w.QO()
            True
        """
        for r, row in enumerate(self._codes):
            for c, box in enumerate(row, r):
                if len(box) > 1:
                    raise ValueError(f"box ({r}, {c}) has {len(box)} letters")
        return unchecked_tableau(tuple(tuple(box[0] for box in row) for row in self._codes))


class SetValuedShiftedTableau(WeakSetValuedShiftedTableau):
    r"""
    A set-valued shifted tableau: a :class:`WeakSetValuedShiftedTableau` in which no box repeats a letter.

    INPUT:

    - ``rows`` -- as for :class:`WeakSetValuedShiftedTableau`

    EXAMPLES::

        sage: SetValuedShiftedTableau([[[1, "2'"], 2], [3]])
        [((1, 2'), (2,)), ((3,),)]
        sage: SetValuedShiftedTableau([[[1, 1]]])
        Traceback (most recent call last):
        ...
        ValueError: box (0, 0) has 1 twice, which only a weak set-valued tableau may
    """

    @staticmethod
    def __classcall_private__(cls: type, rows: TableauLike = ()) -> SetValuedShiftedTableau:
        return SetValuedShiftedTableaux()._element_constructor_(rows)

    @staticmethod
    def _unchecked(codes: SetRows) -> WeakSetValuedShiftedTableau:
        tableaux = SetValuedShiftedTableaux()
        return tableaux.element_class(tableaux, codes)
