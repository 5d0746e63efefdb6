"""Set-valued decomposition tableaux, and their square root operators."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING

from ..._pickling import Reduction, by_name
from ..._signatures import called_as
from ...reading.domains import require_positive_letters, require_unprimed_word
from ...reading.letters import show
from ...reading.rows import SetRows, read_set_rows
from ...reading.types import IntegerLike, TableauLike
from ...reading.values import MAX_LETTER, read_integer
from ..set_valued import TableauOfSets, all_letters, require_distinct
from .tableau import AllOfKind


def _faults(rows: SetRows) -> Iterator[tuple[int, int, str]]:
    """Yield each box that ends a pattern which some choice of letters has, and no decomposition tableau."""
    for r, row in enumerate(rows):
        for i, box in enumerate(row):
            if i > 1 and row[i - 2][0] < row[i - 1][-1] >= box[0]:
                yield r, i, "its row may rise, and then fall or stay"
            if not r:
                continue
            upper = rows[r - 1]
            if box[-1] >= upper[0][0]:
                yield r, i, f"{show(box[-1])} is not less than {show(upper[0][0])}, which starts row {r - 1}"
            between_column = any(upper[k + 1][0] <= z <= row[k][-1] for k in range(i) for z in box)
            if between_column or any(box[0] < y < upper[i + 1][-1] for left in upper[: i + 1] for y in left):
                yield r, i, f"with it, rows {r} and {r - 1} may have a hook subword longer than row {r - 1}"


def square_root_operator(rows: SetRows, i: int, raising: bool) -> SetRows | None:
    """Move one box a step along the chain {i}, {i, i + 1}, {i + 1}, or back."""
    low, high = 2 * abs(i), 2 * abs(i) + 2
    # The row, the place and the step on the chain, for each bracket that has no partner.
    chain = [(low,), (low, high), (high,)]
    closing: list[tuple[int, int, int]] = []
    opening: list[tuple[int, int, int]] = []
    for r, row in enumerate(rows):
        for k in reversed(range(len(row))):
            held = tuple(code for code in (low, high) if code in row[k])
            if not held or (i < 0 and (closing or opening)):
                continue
            level = chain.index(held)
            for _ in range(2 - level):
                if opening:
                    opening.pop()
                else:
                    closing.append((r, k, level))
            opening += [(r, k, level)] * level
    if not (opening if raising else closing):
        return None
    r, k, level = opening[0] if raising else closing[-1]
    box = sorted({*rows[r][k]}.difference(chain[1]).union(chain[level - 1 if raising else level + 1]))
    return (*rows[:r], (*rows[r][:k], tuple(box), *rows[r][k + 1 :]), *rows[r + 1 :])


class SetValuedDecompositionTableau(TableauOfSets):
    r"""
    A shifted tableau of nonempty sets, in which each choice of one letter a box is a :class:`DecompositionTableau`.

    The letters are positive and unprimed.

    INPUT:

    - ``rows`` -- the rows, first row first, in any form that :class:`SetValuedShiftedTableau` reads

    EXAMPLES::

        sage: T = SetValuedDecompositionTableau("4 2,4 1,4 / 1"); T.pp()
        4   2,4 1,4
            1
        sage: SetValuedDecompositionTableau("1,2 2 2")
        Traceback (most recent call last):
        ...
        ValueError: this is no set-valued decomposition tableau at box (0, 2): its row may rise, and then fall or stay

    .. SEEALSO:: :class:`SetValuedDecompositionTableaux`

    REFERENCES: after Cho and Ikeda; the operators are those of Marberg and Tong [MT2]_
    """

    @staticmethod
    def __classcall_private__(cls: type, rows: TableauLike = ()) -> SetValuedDecompositionTableau:
        return ALL_SET_VALUED(rows)

    if TYPE_CHECKING:

        @called_as(__classcall_private__)
        def __init__(self) -> None: ...

    def _moved(self, i: IntegerLike, raising: bool) -> SetValuedDecompositionTableau | None:
        index = read_integer(i, "the index i, which is -1 or positive,", -1, MAX_LETTER - 1)
        if not index:
            raise ValueError("the index i is -1 or positive, and not 0, as these tableaux have no primes")
        rows = square_root_operator(self._codes, index, raising)
        return None if rows is None else ALL_SET_VALUED._unchecked(rows)

    def f(self, i: IntegerLike) -> SetValuedDecompositionTableau | None:
        r"""
        Return the image under the square root operator `f_i`, for `i = -1, 1, 2, \ldots`, or ``None``.

        Read the rows from the first, each from right to left. Write ``))`` for a box with `i` but not `i + 1`, ``)(``
        for one with both, and ``((`` for one with `i + 1` alone. The box of the last ``)`` without a partner moves one
        step along that list. For `i = -1`, the first box with 1 or 2 moves as for `i = 1`.

        Two steps change the weight as one step of a crystal does. So these tableaux are no crystal in Sage's sense.

        EXAMPLES::

            sage: T = SetValuedDecompositionTableau("1 1")
            sage: T.f(1), T.f(1).f(1), T.f(-1), T.f(2)
            ([((1, 2), (1,))], [((2,), (1,))], [((1,), (1, 2))], None)
        """
        return self._moved(i, False)

    def e(self, i: IntegerLike) -> SetValuedDecompositionTableau | None:
        r"""
        Return the image under the square root operator `e_i`, which undoes :meth:`f`, or ``None``.

        EXAMPLES::

            sage: SetValuedDecompositionTableau("2 1").e(1)
            [((1, 2), (1,))]
        """
        return self._moved(i, True)


class AllSetValuedDecompositionTableaux(AllOfKind):
    Element = SetValuedDecompositionTableau
    _read_rows = staticmethod(read_set_rows)

    def _repr_(self) -> str:
        return "Set-valued decomposition tableaux"

    def __reduce__(self) -> Reduction:
        return by_name("SetValuedDecompositionTableaux")

    def _check(self, codes: SetRows) -> None:
        require_unprimed_word(all_letters(codes[::-1]), "the row word of a set-valued decomposition tableau")
        require_positive_letters(all_letters(codes), "a set-valued decomposition tableau")
        require_distinct(codes)
        for r, i, reason in _faults(codes):
            raise ValueError(f"this is no set-valued decomposition tableau at box ({r}, {r + i}): {reason}")

    def _an_element_(self) -> SetValuedDecompositionTableau:
        return self("4 2,4 1,4 / 1")


ALL_SET_VALUED = AllSetValuedDecompositionTableaux()
