"""Set-valued and weak set-valued shifted tableaux."""

from __future__ import annotations

from itertools import pairwise
from typing import TYPE_CHECKING

from sage.combinat.partition import Partition
from sage.combinat.shifted_primed_tableau import PrimedEntry
from sage.combinat.skew_partition import SkewPartition
from sage.misc.inherit_comparison import InheritComparisonClasscallMetaclass
from sage.misc.lazy_import import lazy_import
from sage.structure.list_clone import ClonableArray
from sage.structure.parent import Parent

from .._pickling import Reduction, by_name
from .._signatures import called_as, documented_as
from ..kernels import Codes
from ..reading.letters import letters, number, show, unprime
from ..reading.order import order_fault, refuse_fault, strip_order
from ..reading.rows import HasSetRows, SetRows, inner_of, read_skew_rows, read_skew_set_rows, shape_of, single_letters
from ..reading.types import ShapeLike, TableauLike
from ..reading.values import brief, read_flag
from ..words.word import PrimedWord, peaks_of, unchecked_word
from .base import ImmutableTableau
from .methods.standard import destandardizer
from .skew import SkewShiftedTableau
from .straight import ShiftedTableau, unchecked_tableau

if TYPE_CHECKING:
    from .sets.set_valued import SetValuedShiftedTableaux, WeakSetValuedShiftedTableaux
else:
    lazy_import("sage_primed.tableaux.sets.set_valued", ["SetValuedShiftedTableaux", "WeakSetValuedShiftedTableaux"])


def all_letters(rows: SetRows) -> Codes:
    return tuple(code for row in rows for box in row for code in box)


def _row_of_letters(row: tuple[Codes, ...]) -> tuple[tuple[PrimedEntry, ...] | None, ...]:
    return tuple(map(letters, row)) if row[0] else tuple(letters(box) or None for box in row)


def require_set_valued(rows: SetRows, weak: bool) -> None:
    refuse_fault(order_fault(rows, set_valued=True), "the tableau is not semistandard")
    if not weak:
        require_distinct(rows)


def require_distinct(rows: SetRows) -> None:
    for r, row in enumerate(rows):
        for c, box in enumerate(row, r):
            for a, b in pairwise(box):
                if a == b:
                    raise ValueError(f"box ({r}, {c}) has {show(a)} twice, which only a weak set-valued tableau may")


class TableauOfSets(ImmutableTableau, HasSetRows, ClonableArray, metaclass=InheritComparisonClasscallMetaclass):
    """A box is a sorted tuple of letters, and an inner box is ``None``."""

    def __init__(self, parent: Parent, codes: SetRows) -> None:
        self._codes = codes
        ClonableArray.__init__(self, parent, list(map(_row_of_letters, codes)), False)

    def _letters(self) -> Codes:
        return all_letters(self._codes[::-1])

    def _labels(self) -> list[list[str]]:
        return [[",".join(map(show, box)) or "." for box in row] for row in self._codes]

    def _values(self) -> list[list[int | None]]:
        return [[number(box[0]) if box else None for box in row] for row in self._codes]

    _read_codes = staticmethod(read_skew_set_rows)

    def __hash__(self) -> int:
        if any(len(box) > 1 for row in self._codes for box in row):
            return hash(tuple(self))
        return hash(SkewShiftedTableau._unchecked(read_skew_rows(self)))  # which it equals

    def row_word(self) -> PrimedWord:
        r"""
        Return the word of the letters, read row by row from left to right, the last row first. Each box rises.

        EXAMPLES::

            sage: SetValuedShiftedTableau(["1,2' 2,3", "4"]).row_word()
            word: 412'23
        """
        return unchecked_word(self._letters())

    to_word = row_word


class WeakSetValuedShiftedTableau(TableauOfSets):
    r"""
    A shifted tableau with a nonempty multiset of letters in each box ([Mar2023]_, Section 1.2).

    Any choice of one letter from each box is semistandard. A box is a sorted tuple of letters.

    INPUT:

    - ``rows`` -- the rows, first row first. A box is a letter, a collection of letters, or a string
      of letters with commas; a row may be a string of boxes with spaces. An inner box of a skew shape is ``None`` or
      a dot. A dict from boxes will do in place of the rows.
    - ``check`` -- (default: ``True``) whether to refuse letters that are out of order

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
    def __classcall_private__(cls: type, rows: TableauLike = (), check: bool = True) -> WeakSetValuedShiftedTableau:
        return WeakSetValuedShiftedTableaux()._read(rows, check)

    if TYPE_CHECKING:

        @called_as(__classcall_private__)
        def __init__(self) -> None: ...

    @staticmethod
    def _unchecked(codes: SetRows) -> WeakSetValuedShiftedTableau:
        tableaux = WeakSetValuedShiftedTableaux()
        return tableaux.element_class(tableaux, codes)

    def __reduce__(self) -> Reduction:
        if self in self.parent():
            return super().__reduce__()
        return by_name("Weak" * self.parent()._weak + "SetValuedShiftedTableau", self._labels(), False)

    def is_semistandard(self) -> bool:
        r"""
        Return whether the letters are positive and in order. A rule of your own may record a tableau that is not.

        EXAMPLES::

            sage: WeakSetValuedShiftedTableau(["1,2' 2'"], check=False).is_semistandard()
            False
        """
        return order_fault(self._codes, set_valued=True) is None and min(self._letters(), default=1) > 0

    @documented_as(TableauOfSets.is_standard)
    def is_standard(self) -> bool:
        return super().is_standard() and self.is_semistandard()

    def shape(self) -> Partition | SkewPartition:
        r"""
        Return the shape. That of a skew tableau is the pair of the outer and the inner shape.

        EXAMPLES::

            sage: SetValuedShiftedTableau(["1,2 3"]).shape(), SetValuedShiftedTableau([". 1,2", "3"]).shape()
            ([2], [2, 1] / [1])
        """
        outer, inner = shape_of(self._codes), inner_of(self._codes)
        return SkewPartition([list(outer), list(inner)]) if inner else Partition(outer)

    def standardization(self) -> WeakSetValuedShiftedTableau:
        r"""
        Return the standardization: number equal primed letters by row, and equal unprimed ones by column.

        EXAMPLES::

            sage: WeakSetValuedShiftedTableau(["1,1 2',2' 2", "2"]).standardization()
            [((1, 2), (3', 4'), (6,)), ((5,),)]
        """
        require_set_valued(self._codes, weak=True)
        rows: list[list[list[int]]] = [[[] for _ in row] for row in self._codes]
        for n, (code, r, i, _) in enumerate(strip_order(self._codes), 1):
            rows[r][i].append(2 * n - code % 2)
        return SetValuedShiftedTableau._unchecked(tuple(tuple(map(tuple, row)) for row in rows))

    def destandardization(self, weight: ShapeLike, weak: bool = True) -> WeakSetValuedShiftedTableau:
        r"""
        Return the tableau of a given weight whose :meth:`standardization` is this standard tableau.

        There is one exactly if each of the :meth:`descents` is a partial sum of the weight.

        INPUT:

        - ``weight`` -- the numbers of the letters `i` or `i'`, for `i = 1, 2, \ldots`
        - ``weak`` -- (default: ``True``) whether the result is a weak tableau, in which a box may repeat a letter

        EXAMPLES::

            sage: T = SetValuedShiftedTableau("1,2 3' / 4")
            sage: T.destandardization([2, 2]), T.destandardization([1, 1, 2], weak=False)
            ([((1, 1), (2',)), ((2,),)], [((1, 2), (3',)), ((3,),)])
        """
        change = destandardizer(weight, self.size(), self.descents(weak))
        kind = WeakSetValuedShiftedTableau if weak else SetValuedShiftedTableau
        return kind._unchecked(tuple(tuple(tuple(map(change, box)) for box in row) for row in self._codes))

    def descents(self, weak: bool = True) -> list[int]:
        r"""
        Return the descents of this standard tableau.

        They are the `i` that no weak set-valued tableau with this standardization can give the number of `i + 1`. So
        `i` is unprimed and `i + 1` primed; or both are unprimed, and `i + 1` is in a later row; or both are primed, and
        `i + 1` is in a later column. A word has the descents of its `Q` under a Hecke rule, and the fundamental
        quasisymmetric functions of the descents of all standard tableaux add up to `KQ_\lambda`.

        INPUT:

        - ``weak`` -- (default: ``True``) with ``False``, it is a descent too if both share a box and are primed
          alike. The sum is then `GQ_\lambda`.

        EXAMPLES::

            sage: w = PrimedWord("553162"); Q = SetValuedShiftedTableau(w.insertion('shifted_hecke')[1])
            sage: Q.descents(), Q.descents(weak=False)
            ([2, 3, 5], [1, 2, 3, 5])
        """
        if not self.is_standard():
            raise ValueError(f"{brief(self)} is not standard; take its standardization")
        descents, box_counts = [], not read_flag(weak, "weak")
        for n, ((a, r, i, _), (b, s, j, _)) in enumerate(pairwise(strip_order(self._codes)), 1):
            is_later = s + j > r + i if b & 1 else s > r
            if a % 2 < b % 2 or (a % 2 == b % 2 and (is_later or (box_counts and (r, i) == (s, j)))):
                descents.append(n)
        return descents

    def peaks(self, weak: bool = True) -> list[int]:
        r"""
        Return the peaks of this standard tableau: the :meth:`descents` `i > 1` for which `i - 1` is no descent.

        INPUT:

        - ``weak`` -- (default: ``True``) as for :meth:`descents`

        EXAMPLES::

            sage: Q = SetValuedShiftedTableau(PrimedWord("553162").insertion('shifted_hecke')[1])
            sage: Q.peaks(), Q.peaks(weak=False)
            ([2, 5], [5])
        """
        return peaks_of(self.descents(weak))

    def unprime_diagonal(self) -> WeakSetValuedShiftedTableau:
        r"""
        Return the tableau with the primes in its diagonal boxes removed.

        If such a box has both `i'` and `i`, a weak tableau then has `i` twice there, and a set-valued one has it once.

        EXAMPLES::

            sage: WeakSetValuedShiftedTableau("1',1 2' / 2',3'").unprime_diagonal()
            [((1, 1), (2',)), ((2, 3),)]
            sage: SetValuedShiftedTableau("1',1 2' / 2',3'").unprime_diagonal()
            [((1,), (2',)), ((2, 3),)]
        """
        rows = []
        for first, *others in self._codes:  # an inner box is empty, and stays so
            unprimed = list(map(unprime, first))
            rows.append((tuple(unprimed if self.parent()._weak else sorted(set(unprimed))), *others))
        return self._unchecked(tuple(rows))

    def to_shifted_tableau(self) -> ShiftedTableau | SkewShiftedTableau:
        r"""
        Return this tableau as a :class:`ShiftedTableau`, or as a skew one. Each box must have one letter.

        EXAMPLES::

            sage: w = PrimedWord("513243154")
            sage: w.insertion('shifted_hecke')[1].to_shifted_tableau() == w.QO()
            True
        """
        rows, inner = single_letters(self._codes), inner_of(self._codes)
        return SkewShiftedTableau._unchecked((inner, rows)) if inner else unchecked_tableau(rows)


class SetValuedShiftedTableau(WeakSetValuedShiftedTableau):
    r"""
    A set-valued shifted tableau: a :class:`WeakSetValuedShiftedTableau` in which no box repeats a letter.

    INPUT:

    - ``rows``, ``check`` -- as for :class:`WeakSetValuedShiftedTableau`

    EXAMPLES::

        sage: SetValuedShiftedTableau([[[1, "2'"], 2], [3]])
        [((1, 2'), (2,)), ((3,),)]
        sage: SetValuedShiftedTableau([[[1, 1]]])
        Traceback (most recent call last):
        ...
        ValueError: box (0, 0) has 1 twice, which only a weak set-valued tableau may
    """

    @staticmethod
    def __classcall_private__(cls: type, rows: TableauLike = (), check: bool = True) -> WeakSetValuedShiftedTableau:
        return SetValuedShiftedTableaux()._read(rows, check)

    if TYPE_CHECKING:

        @called_as(__classcall_private__)
        def __init__(self) -> None: ...

    @staticmethod
    def _unchecked(codes: SetRows) -> WeakSetValuedShiftedTableau:
        tableaux = SetValuedShiftedTableaux()
        return tableaux.element_class(tableaux, codes)
