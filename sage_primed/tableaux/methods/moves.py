"""The methods of a straight or skew tableau that move its letters by switching."""

from __future__ import annotations

from typing import TYPE_CHECKING, Self

from sage.misc.lazy_import import lazy_import

from ...kernels.tableaux import evacuation
from ...reading.domains import require_positive_letters
from ...reading.letters import number
from ...reading.rows import SkewRows, row_word
from ...reading.types import IntegerLike, TableauLike
from ...reading.values import MAX_LETTER, read_integer
from .. import switching
from ..fillings import outer_shape
from .base import StraightOrSkew

if TYPE_CHECKING:
    from ..sets.increasing import all_increasing_tableaux
    from ..sets.skew import SkewShiftedTableaux
    from ..skew import SkewShiftedTableau
    from ..straight import ShiftedTableau
else:
    lazy_import("sage_primed.tableaux.sets.increasing", "all_increasing_tableaux")
    lazy_import("sage_primed.tableaux.sets.skew", "SkewShiftedTableaux")


class MoveMethods(StraightOrSkew):
    # An increasing tableau has these three by the slides of K-theory.
    _switch = staticmethod(switching.switch)
    _evacuation = staticmethod(evacuation)

    def _reversal(self, n: int) -> SkewRows:
        return switching.reversal(self._skew_codes, n)

    def _read_max_entry(self, max_entry: IntegerLike | None, move: str) -> int:
        """Check that the tableau is semistandard in the letters from 1' to ``max_entry``, and return that number."""
        entries = row_word(self._semistandard_codes()[1])
        require_positive_letters(entries, f"the row word of a tableau under {move}")
        largest = number(max(entries, default=0))
        return largest if max_entry is None else read_integer(max_entry, "max_entry", largest)

    def switch(self, other: TableauLike) -> tuple[ShiftedTableau | SkewShiftedTableau, SkewShiftedTableau]:
        r"""
        Return the pair of ``other`` slid in and this tableau slid out, after the two have passed through each other.

        The tableau ``other`` slides into the boxes of this one, in the order of its :meth:`standardization` from the
        greatest. This one slides out into the boxes of ``other``, from the least. The two results fill the same boxes
        together as before, and switching them gives back the first two. If this tableau is straight, the first result
        is the rectification of ``other``.

        If either is an :class:`IncreasingShiftedTableau`, both must be increasing, and the slides are those of
        `K`-theory. The move is then called `K`-infusion.

        INPUT:

        - ``other`` -- a semistandard tableau whose inner shape is the outer shape of this one

        EXAMPLES:

        Switching with the tableau that has only `k` in row `k` takes one of :func:`stembridge_tableaux` for
        `(\lambda, \mu)` to one for `(\mu, \lambda)`::

            sage: S, T = ShiftedTableau("1 1 1 / 2"), SkewShiftedTableau(". . . 1' 1 / . 1")
            sage: U, V = S.switch(T); U
            [(1, 1, 1)]
            sage: V.pp()
            . . . 1 1
              1 2
            sage: U.switch(V) == (S, T)
            True

        `K`-infusion may change the sizes::

            sage: IncreasingShiftedTableau("1 2").switch(". . 1 / 1")
            ([(1,)], [(None, 1, 2), (2,)])

        .. SEEALSO:: :doc:`/tutorial/moves`

        REFERENCES: Choi, Nam and Oh [CNO]_; `K`-infusion is that of Thomas and Yong [TY2009]_
        """
        increasing = all_increasing_tableaux()
        if isinstance(self, increasing.Element) or isinstance(other, increasing.Element):
            inside, outside = increasing(self), increasing(other)
        else:
            inside, outside = self, SkewShiftedTableaux()(other)
        first, second = inside._semistandard_codes(), outside._skew_codes
        if outer_shape(first) != second[0]:
            raise ValueError(
                f"to switch, the second tableau must lie around the first, but its inner shape {list(second[0])} "
                f"is not the outer shape {list(outer_shape(first))} of the first"
            )
        slid_in, slid_out = inside._switch(first, second)
        return inside._from_skew_codes(slid_in), outside._from_skew_codes(slid_out)

    def bender_knuth_involution(self, i: IntegerLike) -> Self:
        r"""
        Return the image under the Bender-Knuth involution that exchanges the numbers of letters `i` and `i + 1`.

        It applies :meth:`switch` to the letters `i` and the letters `i + 1`, and then exchanges their names. Authors
        differ on the primes in the two :meth:`free_positions`. Here a diagonal box keeps its prime, and any other free
        prime goes with its letters. So the tableaux with no primes on the diagonal are permuted among themselves, and
        the move shows that both `P_\lambda` and `Q_\lambda` are symmetric.

        In an :class:`IncreasingShiftedTableau` it exchanges `i` and `i + 1` in each box that has no neighbour with the
        other, so it need not exchange their numbers.

        INPUT:

        - ``i`` -- a positive integer

        EXAMPLES::

            sage: T = ShiftedTableau("1 1 1 2' / 2 3")
            sage: U = T.bender_knuth_involution(1); U
            [(1, 1, 2, 2), (2, 3)]
            sage: T.weight(), U.weight(), U.bender_knuth_involution(1) == T
            ((3, 2, 1), (2, 3, 1), True)
            sage: IncreasingShiftedTableau(". . 1 2 / 1").bender_knuth_involution(1)
            [(None, None, 1, 2), (2,)]

        REFERENCES: Choi, Nam and Oh [CNO]_
        """
        index = read_integer(i, "the index i", 1, MAX_LETTER - 1)
        return self._from_skew_codes(switching.bender_knuth(self._semistandard_codes(), index, self._switch))

    def promotion(self, max_entry: IntegerLike | None = None) -> Self:
        r"""
        Return the promotion of this semistandard tableau, in the direction of Sage's ``Tableau``.

        The letters `n` and `n'` :meth:`switch` with all the others, and become 1 and `1'`. The others grow by 1. So the
        weight turns by one place. In a standard tableau, the last entry slides to the front and each entry keeps its
        prime. For an :class:`IncreasingShiftedTableau` this is `K`-promotion, which may change the weight otherwise.

        INPUT:

        - ``max_entry`` -- the number `n`; by default the largest value in the tableau. Give it when you repeat the
          move, as the largest value may change. Sage's unshifted method asks for `n - 1` instead.

        EXAMPLES::

            sage: ShiftedTableau("1 2 4 / 3 5").promotion()
            [(1, 2, 3), (4, 5)]
            sage: T = ShiftedTableau("1 1 1 2' / 2 3")
            sage: T.weight(), T.promotion().weight(), T.promotion(4).weight()
            ((3, 2, 1), (1, 3, 2), (0, 3, 2, 1))
        """
        n = self._read_max_entry(max_entry, "promotion")
        return self._from_skew_codes(switching.promotion(self._skew_codes, n, self._switch))

    def promotion_inverse(self, max_entry: IntegerLike | None = None) -> Self:
        r"""
        Return the tableau whose :meth:`promotion` this is.

        INPUT:

        - ``max_entry`` -- as for :meth:`promotion`

        EXAMPLES::

            sage: ShiftedTableau("1 2 3 / 4 5").promotion_inverse()
            [(1, 2, 4), (3, 5)]
        """
        n = self._read_max_entry(max_entry, "promotion")
        return self._from_skew_codes(switching.promotion_inverse(self._skew_codes, n, self._switch))

    def evacuation(self, max_entry: IntegerLike | None = None) -> Self:
        r"""
        Return the image under Worley's evacuation, an involution that keeps the shape and reverses the weight.

        Reflect the tableau in an antidiagonal, replace `k` by `(n+1-k)'` and `k'` by `n+1-k`, and rectify.
        So the result may have primes although the tableau has none. For a standard tableau without primes, call
        :meth:`unprime` on the result to get the classical evacuation.

        The shape must be straight; a skew tableau has :meth:`reversal`. For an :class:`IncreasingShiftedTableau` this
        is `K`-evacuation, an involution that keeps the shape and may change the weight otherwise.

        INPUT:

        - ``max_entry`` -- the number `n`; by default the largest value in the tableau

        EXAMPLES::

            sage: T = ShiftedTableau("1 1 2' / 3")
            sage: T.evacuation(3), T.evacuation(3).evacuation(3) == T
            ([(1', 2, 3), (3',)], True)
            sage: E = ShiftedTableau("1 2 3 / 4").evacuation(); E, E.unprime()
            ([(1', 2', 4'), (3',)], [(1, 2, 4), (3,)])
        """
        n = self._read_max_entry(max_entry, "evacuation")
        inner, rows = self._skew_codes
        if inner:
            raise ValueError(f"evacuation needs a straight shape, not the inner shape {list(inner)}; see reversal")
        return self._refilled(self._evacuation(rows, n))

    def reversal(self, max_entry: IntegerLike | None = None) -> Self:
        r"""
        Return the image under Haiman's reversal, an involution that keeps a skew shape and reverses the weight.

        Rectify the tableau, take the :meth:`evacuation`, and slide back along the same record. That fixes the
        :meth:`canonical_form` of the result. Its free primes follow the convention of :meth:`bender_knuth_involution`:
        a diagonal box keeps its prime, and the other free primes stand in the reverse order of values. So a canonical
        tableau stays canonical, and a standard one without primes gets its classical reversal.

        An :class:`IncreasingShiftedTableau` must have a straight shape, and then this is its evacuation.

        INPUT:

        - ``max_entry`` -- as for :meth:`evacuation`

        EXAMPLES::

            sage: T = SkewShiftedTableau(". . 1 1 2' / 1 2 / 3")
            sage: R = T.reversal(); R.pp()
            .  .  2  2  3
               1  3'
                  3
            sage: T.weight(), R.weight(), R.reversal() == T
            ((3, 2, 1), (1, 2, 3), True)

        REFERENCES: Haiman [Hai1992]_; Choi, Nam and Oh [CNO]_
        """
        return self._from_skew_codes(self._reversal(self._read_max_entry(max_entry, "reversal")))
