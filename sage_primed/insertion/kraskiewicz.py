"""Kraśkiewicz insertion. It uses only what a user's own rule may use."""

from __future__ import annotations

import operator
from bisect import bisect_left
from functools import wraps
from typing import TYPE_CHECKING

from sage.rings.rational import Rational

from .rule import ShiftedRule

if TYPE_CHECKING:
    from ..words.word import PrimedWord


def _valley(row: list[int]) -> int:
    """Return the length of the falling part, which has the minimum."""
    return row.index(min(row)) + 1


def _pass_through(row: list[int], a: int) -> int:
    """Insert a letter that cannot be appended, and return the letter for the next row."""
    falling = _valley(row)
    if a == 0 and row[max(falling - 2, 0) : falling + 1] == [1, 0, 1]:
        return 0
    i = bisect_left(row, a, falling)
    if row[i] == a:
        c = a + 1
    else:
        c, row[i] = row[i], a
    i = bisect_left(row, -c, 0, falling, key=operator.neg)
    if row[i] == c:
        return c - 1
    d, row[i] = row[i], c
    return d


class RuleKraskiewicz(ShiftedRule):
    r"""
    Kraśkiewicz insertion of the reduced words of type B, whose letter 0 is the sign change.

    Each row of `P` falls strictly and then rises strictly, so `P` is not semistandard. Its row word is a
    reduced word for the same signed permutation. `Q` is standard with no primes.

    EXAMPLES::

        sage: w = PrimedWord("3121034310")
        sage: P, Q = w.insertion('kraskiewicz')
        sage: P.pp()
        4 3 1 0 1 4
          3 2 0
            1
        sage: inverse_insertion(P, Q, 'kraskiewicz') == w
        True

    .. SEEALSO:: :func:`stanley_expansion`, which counts the tableaux `P` by shape
    """

    name = "kraskiewicz"
    index_strict = True

    @wraps(ShiftedRule.check_word)
    def check_word(self, word: PrimedWord) -> None:
        values: dict[int, int] = {}
        for position, a in enumerate(map(int, word.integers()), 1):
            # Position 0 holds minus the first value, so that the sign change is a swap too.
            before, after = values.get(a, a or -1), values.get(a + 1, a + 1)
            if a < 0 or before > after:
                reason = "is negative" if a < 0 else "is already a descent"
                raise ValueError(f"the word is not a reduced word of type B: at position {position}, {a} {reason}")
            values[a], values[a + 1] = after, before
            values[0] = -values.get(1, 1)

    @wraps(ShiftedRule.bump)
    def bump(self, rows: list[list[int | Rational]], letter: int | Rational) -> tuple[int, bool]:
        for r, row in enumerate(rows):
            if letter > row[-1] or _valley(row) == len(row):
                row.append(letter)
                return r, False
            letter = _pass_through(row, letter)
        rows.append([letter])
        return len(rows) - 1, False

    @wraps(ShiftedRule.unbump)
    def unbump(self, rows: list[list[int | Rational]], row: int, primed: bool) -> int | Rational:
        if primed:
            raise ValueError("Q has a prime")
        letter = rows[row].pop()
        if not rows[row]:
            rows.pop()
        # A row and a letter are equivalent to a letter and a row. Read backwards, that is an insertion again.
        for above in reversed(rows[:row]):
            above.reverse()
            letter = _pass_through(above, letter)
            above.reverse()
        return letter
