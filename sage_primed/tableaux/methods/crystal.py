"""The methods of a semistandard shifted tableau that are crystal operators."""

from __future__ import annotations

from itertools import chain, repeat
from typing import Self

from ...kernels import Rows
from ...kernels.crystals import tableau_operator
from ...reading.domains import require_positive_letters
from ...reading.letters import number
from ...reading.rows import SkewRows, row_word
from ...reading.values import read_crystal_index
from ...words.operator_methods import OperatorMethods
from .base import StraightOrSkew


def _skew_operator(codes: SkewRows, i: int, raising: bool) -> Rows | None:
    """Put the letter k in the inner boxes of row k, raise the others above those, and act on that straight tableau."""
    inner, rows = codes
    if i < 1:
        raise ValueError(f"the crystal operators of index {i} need a straight shape; on a skew one, i must be positive")
    require_positive_letters(row_word(rows), "the row word of a tableau under a crystal operator")
    height = len(inner)
    filled = tuple(
        (2 * k,) * start + tuple(code + 2 * height for code in row)
        for k, (row, start) in enumerate(zip(rows, chain(inner, repeat(0))), 1)
    )
    image = tableau_operator(filled, i + height, raising)
    if image is None:
        return None
    return tuple(tuple(code - 2 * height for code in row if number(code) > height) for row in image)


class CrystalMethods(StraightOrSkew):
    def _crystal_operator(self, i: int, raising: bool) -> Self | None:
        (inner, rows), index = self._skew_codes, read_crystal_index(i)
        image = _skew_operator((inner, rows), index, raising) if inner else tableau_operator(rows, index, raising)
        return None if image is None else self._refilled(image)

    e = OperatorMethods.e

    def f(self, i: int) -> Self | None:
        r"""
        Return the image under the crystal's lowering operator `f_i`, for `i = -1, 0, 1, \ldots`, or ``None``.

        For `i > 0` the last unmatched `i` of the shifted reading word is raised. `f_0` primes a 1 in the
        first box, and `f_{-1}` turns the last 1 into `2'`. Where the diagonal has no primes, the operators
        other than `f_0` are those of Sage's ``ShiftedPrimedTableaux``. A skew tableau has only the operators
        with `i > 0`.

        EXAMPLES::

            sage: T = ShiftedTableau("1 1 1 / 2")
            sage: T.f(1), T.f(2), T.f(0), T.f(-1)
            ([(1, 1, 2), (2,)], [(1, 1, 1), (3,)], [(1', 1, 1), (2,)], [(1, 1, 2'), (2,)])
            sage: SkewShiftedTableau(". 1 1 / 2").f(1)
            [(None, 1, 2), (2,)]

        .. SEEALSO:: ``queer_crystals.Tableaux``
        """
        return self._crystal_operator(i, False)
