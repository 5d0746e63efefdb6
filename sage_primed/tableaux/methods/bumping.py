"""The methods of an increasing shifted tableau that insert into it."""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING

from ...kernels import BumpingPath, Codes, Cycle, Rows
from ...kernels.insertion import Migration, OrthogonalEG
from ...kernels.words import commutations
from ...reading.domains import require_involution_word
from ...reading.letters import read_letter, read_word
from ...reading.order import diagonal_prime, order_fault, refuse_fault
from ...reading.rows import row_word
from ...reading.types import LetterLike, WordLike
from ...reading.values import require_length

if TYPE_CHECKING:
    from ..straight import ShiftedTableau


class BumpingMethods:
    _codes: Rows
    _unchecked: Callable[[Rows], ShiftedTableau]

    def _followed_by(self, codes: Codes) -> Codes:
        """Return the row word with these letters after it, if they can be inserted."""
        refuse_fault(order_fault(self._codes, strict=True), "the tableau is not increasing")
        codes = row_word(self._codes) + codes
        require_involution_word(codes, "the row word, followed by what is inserted,")
        return codes

    def _insert(self, u: LetterLike) -> tuple[Rows, tuple[BumpingPath, BumpingPath]]:
        code = read_letter(u)
        refuse_fault(diagonal_prime(self._codes), "cannot insert into this tableau")
        require_length(len(self._followed_by((code,))), "the tableau")
        kernel = OrthogonalEG()
        kernel.load(self._codes)
        paths = kernel.insert_traced(code)
        return kernel.rows(), paths

    def _migration(self, b: Codes) -> Migration:
        migration = Migration(self._followed_by(b))
        migration.advance(sum(map(len, self._codes)))
        return migration

    def orthogonal_insert(self, u: LetterLike) -> ShiftedTableau:
        r"""
        Return the tableau with the letter ``u`` inserted ([Mar2023]_, Definition 3.1).

        The tableau must be increasing with no primes on its diagonal, and its row word followed by
        ``u`` must be a primed involution word.

        EXAMPLES::

            sage: ShiftedTableau(["1 3 4'", "4 5"]).orthogonal_insert(2)
            [(1, 2, 4, 5), (3, 5')]
        """
        return self._unchecked(self._insert(u)[0])

    def bumping_paths(self, u: LetterLike) -> tuple[BumpingPath, BumpingPath]:
        r"""
        Return the weak and the strict bumping path of :meth:`orthogonal_insert`, as boxes counted from 0.

        EXAMPLES::

            sage: ShiftedTableau(["1 3 4'", "4 5"]).bumping_paths(2)
            ([(0, 1), (1, 1), (0, 2), (0, 3)], [(0, 1), (1, 1), (1, 2), (0, 3)])
        """
        return self._insert(u)[1]

    def gamma_tableau(self, b: WordLike = ()) -> list[list[Cycle | None]]:
        r"""
        Return the 2-cycle `\gamma_{ij}(T, b)` of each box ([Mar2023]_, Section 4.2).

        INPUT:

        - ``b`` -- a word such that the row word of this tableau, followed by ``b``, is an involution word

        OUTPUT: a list of rows, with ``None`` in each box that has no cycle

        EXAMPLES::

            sage: PrimedWord("51324").PO().gamma_tableau("3154")
            [[(2, 5), None, None], [(1, 6), (3, 4)]]
        """
        cycles = commutations(self._followed_by(read_word(b)))
        rows, before = [], 0
        for row in reversed(self._codes):
            rows.append([cycles.get(before + i) for i in range(1, len(row) + 1)])
            before += len(row)
        return rows[::-1]

    def cycle_sequence(self, b: WordLike = ()) -> list[tuple[Cycle, int]]:
        r"""
        Return the cycle sequence `\mathsf{cseq}(T, b)`: the 2-cycle and the entry of each diagonal box.

        INPUT:

        - ``b`` -- as for :meth:`gamma_tableau`

        EXAMPLES::

            sage: PrimedWord("51324").PO().cycle_sequence("3154")
            [((2, 5), 1), ((1, 6), 3)]
        """
        return self._migration(read_word(b)).cycle_sequence()

    def bump_sequence(self, b: WordLike) -> list[tuple[int, int, int, Cycle | None]]:
        r"""
        Return the bump sequence `\Delta^{bump}(T, b)` of inserting the first letter of the word ``b``.

        OUTPUT: as for :meth:`PrimedWord.bump_sequence`

        EXAMPLES::

            sage: PrimedWord("51324").PO().bump_sequence("3154")
            [(2, 2, 3, None), (2, 2, 4, None), (2, 2, 5, (3, 4))]
        """
        codes = read_word(b)
        if not codes:
            raise ValueError("the word b is empty, so there is no letter to insert")
        return self._migration(codes).bump_sequence()
