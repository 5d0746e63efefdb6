"""The methods of a standard shifted tableau, straight or skew."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from typing import Self

from ...kernels.tableaux import apply_d, apply_s, shifted_reading_word, standard_descents
from ...reading.letters import number
from ...reading.order import refuse_fault
from ...reading.rows import SkewRows, row_word
from ...reading.shapes import read_composition
from ...reading.types import ShapeLike
from ...reading.values import brief, read_integer, read_operator_index
from ...words.word import PrimedWord, peaks_of, unchecked_word
from .base import StraightOrSkew


def destandardizer(weight: ShapeLike, size: int, descents: Iterable[int]) -> Callable[[int], int]:
    """Return the map that takes the codes of a standard tableau with these descents to those of this weight."""
    parts = read_composition(weight, "the weight")
    if sum(parts) != size:
        raise ValueError(f"the weight {brief(list(parts))} has the sum {sum(parts)}, but there are {size} letters")
    numbers = [k for k, part in enumerate(parts, 1) for _ in range(part)]
    for i in descents:
        if numbers[i - 1] == numbers[i]:
            raise ValueError(f"{i} is a descent, but the weight gives {i} and {i + 1} the same value {numbers[i]}")
    return lambda code: 2 * numbers[number(code) - 1] - code % 2


class StandardMethods(StraightOrSkew):
    def _standard_fault(self) -> str | None:
        entries = row_word(self._skew_codes[1])
        missing = set(range(1, len(entries) + 1)).difference(map(number, entries))
        if missing:
            return f"it has {len(entries)} boxes but neither {min(missing)} nor {min(missing)}'"
        return self._order_fault(strict=True)

    def _standard_codes(self) -> SkewRows:
        refuse_fault(self._standard_fault(), "the tableau is not standard")
        return self._skew_codes

    def is_standard(self) -> bool:
        r"""
        Return whether the tableau is increasing and has one of `i` and `i'` for each `i` up to its size.

        This is the meaning in [Mar2023]_. Sage's method of this name asks for the entries `1', 1, 2', 2, \ldots`.

        EXAMPLES::

            sage: ShiftedTableau(["1' 2' 4' 6", "3 5' 7"]).is_standard()
            True
            sage: ShiftedTableau(["1' 1"]).is_standard()
            False
        """
        return self._standard_fault() is None

    def descents(self) -> list[int]:
        r"""
        Return the descents: the `i` for which `i + 1` comes before `i` in the shifted reading word ([Mar2023]_, Section
        3.2).

        EXAMPLES::

            sage: ShiftedTableau(["1' 2' 4' 6", "3 5' 7", "8'"]).descents()
            [1, 3, 6, 7]
            sage: SkewShiftedTableau(". . 1 4' / 2 3").descents()
            [1, 3]
        """
        inner, rows = self._standard_codes()
        return standard_descents(rows, inner)

    def peaks(self) -> list[int]:
        r"""
        Return the peaks of this standard tableau: the :meth:`descents` `i > 1` for which `i - 1` is no descent.

        EXAMPLES::

            sage: ShiftedTableau("1 2 4 / 3 5").peaks()
            [2, 4]
        """
        return peaks_of(self.descents())

    def destandardization(self, weight: ShapeLike) -> Self:
        r"""
        Return the tableau of a given weight whose :meth:`standardization` is this standard tableau.

        There is one exactly if each of the :meth:`descents` is a partial sum of the weight. That is why the
        fundamental quasisymmetric functions of the descents add up to a `Q`-function.

        INPUT:

        - ``weight`` -- the numbers of the letters `i` or `i'`, for `i = 1, 2, \ldots`

        EXAMPLES::

            sage: T = ShiftedTableau("1 2 3' / 4"); T.descents()
            [2]
            sage: T.destandardization([2, 0, 2])
            [(1, 1, 3'), (3,)]
            sage: T.destandardization([3, 1])
            Traceback (most recent call last):
            ...
            ValueError: 2 is a descent, but the weight gives 2 and 3 the same value 1
        """
        inner, rows = self._standard_codes()
        return self._mapped(destandardizer(weight, sum(map(len, rows)), standard_descents(rows, inner)))

    def shifted_reading_word(self) -> PrimedWord:
        r"""
        Return the shifted reading word `\mathsf{shword}`.

        For each `i` in decreasing order, it has the primed entries of column `i`, and then the unprimed ones of row
        `i`.

        EXAMPLES::

            sage: ShiftedTableau(["1' 2' 4' 6", "3 5' 7"]).shifted_reading_word()
            word: 4523716
        """
        inner, rows = self._standard_codes()
        return unchecked_word(shifted_reading_word(rows, inner))

    def s(self, i: int) -> Self:
        r"""
        Return the image under the operator `\mathfrak{s}_i`, for `i` from 1 to one less than the size ([Mar2023]_,
        Section 3.5).

        It swaps `i` and `i + 1`, or changes primes if they share a row or a column.

        EXAMPLES::

            sage: T = ShiftedTableau(["1' 2' 4' 6", "3 5' 7"])
            sage: T.s(3), T.s(4)
            ([(1', 2', 3', 6), (4, 5', 7)], [(1', 2', 4, 6), (3, 5, 7)])
        """
        inner, rows = self._standard_codes()
        index = read_integer(i, "the index i", 1, sum(map(len, rows)) - 1)
        return self._refilled(apply_s(rows, index, inner))

    def d(self, i: int) -> Self:
        r"""
        Return the image under the dual equivalence operator `\mathfrak{d}_i` ([Mar2023]_, Section 3.5).

        For `i > 0`, look at the order of `i, i+1, i+2` in the :meth:`shifted_reading_word`. If `i + 2` is in
        the middle, apply ``s(i)``; if `i` is, apply ``s(i + 1)``; and otherwise do nothing. ``d(-1)`` and
        ``d(0)`` toggle the primes of 1 and of 2.

        It acts on the entries `i, i+1, i+2`, as :meth:`PrimedWord.ock` does on those letters ([Mar2023]_, Theorem
        3.24). If there is no entry `i + 2`, the tableau stays as it is.

        On a skew shape the rule is the same. The operators with `i > 0` are still a dual equivalence: the descents of
        each class add up to one Schur function. But with ``d(-1)`` and ``d(0)`` a class need no longer give one
        `Q`-function, as it does on a straight shape.

        EXAMPLES::

            sage: T = ShiftedTableau(["1' 2' 4' 6", "3 5' 7"])
            sage: T.d(-1), T.d(1)
            ([(1, 2', 4', 6), (3, 5', 7)], [(1, 2, 4', 6), (3', 5', 7)])
            sage: SkewShiftedTableau(". . 1 3 / 2").d(1)
            [(None, None, 1, 2), (3,)]
            sage: ShiftedTableau(["1 1"]).d(0)
            Traceback (most recent call last):
            ...
            ValueError: the tableau is not standard: it has 2 boxes but neither 2 nor 2'

        .. SEEALSO:: :meth:`s`, :meth:`StandardShiftedTableaux.dual_equivalence_graph`

        REFERENCES: Section 3.5 of [Mar2023]_
        """
        inner, rows = self._standard_codes()
        return self._refilled(apply_d(rows, read_operator_index(i), inner))
