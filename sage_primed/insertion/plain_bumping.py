"""Runs a rule that is written in Python, behind the methods of a compiled kernel."""

from __future__ import annotations

from itertools import count
from typing import TYPE_CHECKING

from sage.rings.rational import Rational
from sage.rings.rational_field import QQ

from ..kernels import BumpingPath, Codes, Rows
from ..reading.letters import number, read_word
from ..reading.order import order_fault, refuse_fault

if TYPE_CHECKING:
    from .rule import ShiftedRule


def plain(code: int) -> int | Rational:
    return QQ((code, 2)) if code & 1 else code >> 1


def plain_rows(rows: Rows) -> list[list[int | Rational]]:
    return [list(map(plain, row)) for row in rows]


class PlainBumping:
    def __init__(self, rule: ShiftedRule) -> None:
        self._rule = rule
        self._rows: list[list[int | Rational]] = []

    def _insert(self, code: int) -> tuple[int, bool]:
        before = [*map(len, self._rows), 0]
        r, primed = self._rule.bump(self._rows, plain(code))
        grown = [part + (i == r) for i, part in enumerate(before)]
        if (
            list(map(len, self._rows)) != list(filter(None, grown))
            or grown == before
            or (r and grown[r] == grown[r - 1])
        ):
            raise ValueError(f"bump() must add one box to the shifted shape, in the row that it returns, here {r}")
        return r, primed

    def load(self, rows: Rows) -> None:
        self._rows = plain_rows(rows)

    def rows(self) -> Rows:
        return tuple(read_word(row, "a row of P") for row in self._rows)

    def insert_all(self, codes: Codes, labels: Codes | None = None) -> Rows:
        recorded: dict[int, list[int]] = {}
        for code, label in zip(codes, labels or count(1)):
            r, primed = self._insert(code)
            recorded.setdefault(r, []).append(2 * label - bool(primed))
        return tuple(map(tuple, recorded.values()))

    def insert_traced(self, letter: int) -> tuple[BumpingPath, BumpingPath]:
        """The path is the boxes that change, with the new one last."""
        before = list(map(list, self._rows))
        r, _ = self._insert(letter)
        path = [
            (i, c) for i, rows in enumerate(zip(before, self._rows)) for c, (a, b) in enumerate(zip(*rows), i) if a != b
        ]
        path.append((r, r + len(self._rows[r]) - 1))
        return path, path

    def invert(self, p_rows: Rows, q_rows: Rows) -> tuple[Codes, Codes]:
        refuse_fault(order_fault(q_rows), "Q is not semistandard")
        self.load(p_rows)
        order = sorted((code, r if code & 1 else c, r) for r, row in enumerate(q_rows) for c, code in enumerate(row, r))
        ejected = [self._rule.unbump(self._rows, r, bool(code & 1)) for code, _, r in reversed(order)]
        return tuple(number(code) for code, _, _ in order), read_word(ejected[::-1])
