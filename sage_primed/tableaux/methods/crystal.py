"""The methods of a semistandard shifted tableau that are crystal operators, and evacuation."""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING

from ...kernels import Rows
from ...kernels.crystals import tableau_operator
from ...kernels.tableaux import evacuation
from ...reading.domains import require_positive_letters
from ...reading.letters import number
from ...reading.order import order_fault, refuse_fault
from ...reading.rows import row_word
from ...reading.values import read_crystal_index, read_integer
from ...words.operator_methods import OperatorMethods

if TYPE_CHECKING:
    from ..straight import ShiftedTableau


class CrystalMethods:
    _codes: Rows
    _unchecked: Callable[[Rows], ShiftedTableau]

    def _crystal_operator(self, i: int, raising: bool) -> ShiftedTableau | None:
        codes = tableau_operator(self._codes, read_crystal_index(i), raising)
        return None if codes is None else self._unchecked(codes)

    e = OperatorMethods.e

    def f(self, i: int) -> ShiftedTableau | None:
        r"""
        Return the image under the crystal's lowering operator `f_i`, for `i = -1, 0, 1, \ldots`, or ``None``.

        For `i > 0` the last unmatched `i` of the shifted reading word is raised. `f_0` primes a 1 in the
        first box, and `f_{-1}` turns the last 1 into `2'`. Where the diagonal has no primes, the operators
        other than `f_0` are those of Sage's ``ShiftedPrimedTableaux``.

        EXAMPLES::

            sage: T = ShiftedTableau("1 1 1 / 2")
            sage: T.f(1), T.f(2), T.f(0), T.f(-1)
            ([(1, 1, 2), (2,)], [(1, 1, 1), (3,)], [(1', 1, 1), (2,)], [(1, 1, 2'), (2,)])

        .. SEEALSO:: ``queer_crystals.Tableaux``
        """
        return self._crystal_operator(i, False)

    def evacuation(self, max_entry: int | None = None) -> ShiftedTableau:
        r"""
        Return the image under Worley's evacuation, an involution that keeps the shape and reverses the weight.

        Reflect the tableau in an antidiagonal, replace `k` by `(n+1-k)'` and `k'` by `n+1-k`, and rectify.
        So the result may have primes although the tableau has none. For a standard tableau without primes, call
        :meth:`unprime` on the result to get the classical evacuation.

        INPUT:

        - ``max_entry`` -- the number `n`; by default the largest value in the tableau

        EXAMPLES::

            sage: T = ShiftedTableau("1 1 2' / 3")
            sage: T.evacuation(3), T.evacuation(3).evacuation(3) == T
            ([(1', 2, 3), (3',)], True)
            sage: E = ShiftedTableau("1 2 3 / 4").evacuation(); E, E.unprime()
            ([(1', 2', 4'), (3',)], [(1, 2, 4), (3,)])
        """
        refuse_fault(order_fault(self._codes), "the tableau is not semistandard")
        entries = row_word(self._codes)
        require_positive_letters(entries, "the row word of a tableau that is evacuated")
        largest = number(max(entries, default=0))
        return self._unchecked(
            evacuation(self._codes, read_integer(largest if max_entry is None else max_entry, "max_entry", largest))
        )
