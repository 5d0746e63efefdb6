"""The methods of a straight or skew tableau that read its letters, or change them box by box."""

from typing import Self

from ...kernels import Pair
from ...reading.letters import double, read_letter, unprime, unprime_first_of_each
from ...reading.rows import row_word
from ...reading.types import LetterLike
from ...words.word import PrimedWord, unchecked_word
from ..fillings import filling_of, free_boxes, split
from .base import StraightOrSkew


class LetterMethods(StraightOrSkew):
    def is_increasing(self) -> bool:
        r"""
        Return whether the rows and the columns strictly increase.

        EXAMPLES::

            sage: ShiftedTableau(["1 2' 2", "3"]).is_increasing(), ShiftedTableau(["1 1"]).is_increasing()
            (True, False)
        """
        return self._order_fault(strict=True) is None

    def is_semistandard(self) -> bool:
        r"""
        Return whether the entries are positive and in semistandard order.

        EXAMPLES::

            sage: ShiftedTableau(["1 1 2'", "2'"]).is_semistandard(), ShiftedTableau(["0 1"]).is_semistandard()
            (True, False)
        """
        return self._order_fault() is None and all(row[0] > 0 for row in self._skew_codes[1] if row)

    def row_word(self) -> PrimedWord:
        r"""
        Return the word of the entries, read row by row from left to right, the last row first.

        EXAMPLES::

            sage: ShiftedTableau(["1' 2' 4' 6", "3 5' 7", "8'"]).row_word()
            word: 8'35'71'2'4'6
        """
        return unchecked_word(row_word(self._skew_codes[1]))

    to_word = row_word

    def column_word(self) -> PrimedWord:
        r"""
        Return the word of the entries, read column by column, each from its last row to its first.

        EXAMPLES::

            sage: ShiftedTableau(["1' 2' 4' 6", "3 5' 7", "8'"]).column_word()
            word: 1'32'8'5'4'76
        """
        filling = filling_of(self._skew_codes)
        boxes = sorted(filling, key=lambda box: (box[1], -box[0]))
        return unchecked_word(tuple(filling[box] for box in boxes))

    def restrict(self, n: LetterLike) -> Self:
        r"""
        Return the tableau of the entries up to the letter ``n``.

        EXAMPLES::

            sage: ShiftedTableau(["1' 2' 4' 6", "3 5' 7"]).restrict(4)
            [(1', 2', 4'), (3,)]
            sage: SkewShiftedTableau(". . 3' 3 / 1").restrict(2)
            [(None, None), (1,)]
        """
        lower, _ = split(self._semistandard_codes(), read_letter(n))
        return self._from_skew_codes(lower)

    def unprime(self) -> Self:
        r"""
        Return the tableau with all primes removed.

        The result need not be semistandard. A skew tableau must be, so it is then refused.

        EXAMPLES::

            sage: ShiftedTableau(["1' 2' 4'", "3'"]).unprime()
            [(1, 2, 4), (3,)]
        """
        return self._mapped(unprime)

    def unprime_diagonal(self) -> Self:
        r"""
        Return the tableau with the primes on its diagonal removed.

        EXAMPLES::

            sage: ShiftedTableau(["1' 2' 4'", "3'"]).unprime_diagonal()
            [(1, 2', 4'), (3,)]
        """
        inner, rows = self._skew_codes
        on_diagonal = tuple((unprime(row[0]), *row[1:]) for row in rows[len(inner) :])
        return self._refilled(rows[: len(inner)] + on_diagonal)

    def double(self) -> Self:
        r"""
        Return the tableau with `i` replaced by `2i` and `i'` by `(2i)'`.

        EXAMPLES::

            sage: ShiftedTableau(["2 3 5' 7'", "4"]).double()
            [(4, 6, 10', 14'), (8,)]
        """
        return self._mapped(double)

    def free_positions(self) -> list[Pair]:
        r"""
        Return the free boxes ([Mar2023]_, Section 5.2): for each `i`, that of the first `i` or `i'` in the row word.

        EXAMPLES::

            sage: ShiftedTableau(["1 1 2' 2", "2'"]).free_positions()
            [(0, 0), (1, 1)]
        """
        return sorted(free_boxes(filling_of(self._skew_codes)))

    def canonical_form(self) -> Self:
        r"""
        Return the tableau in which the :meth:`free_positions` have lost their primes.

        In [Mar2023]_ this is `\mathsf{unprime}_{free}`.

        EXAMPLES::

            sage: ShiftedTableau(["1' 1 2' 2", "2'"]).canonical_form()
            [(1, 1, 2', 2), (2,)]
            sage: SkewShiftedTableau(". . 1' 2' / 1'").canonical_form()
            [(None, None, 1', 2), (1,)]
        """
        _, rows = self._skew_codes
        entries = iter(unprime_first_of_each(row_word(rows)))
        return self._refilled(tuple(tuple(next(entries) for _ in row) for row in reversed(rows))[::-1])
