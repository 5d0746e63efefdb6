"""Runs a rule that is written in Python, behind the methods of a compiled kernel."""

from __future__ import annotations

import operator
from itertools import count
from typing import TYPE_CHECKING, Any

from sage.rings.rational import Rational
from sage.rings.rational_field import QQ

from ..kernels import BumpingPath, Codes, Rows
from ..reading.letters import number, read_word
from ..reading.order import order_fault, refuse_fault, strip_order
from ..reading.rows import SetRows, shape_of
from ..reading.values import brief

if TYPE_CHECKING:
    from .rule import ShiftedRule


def plain(code: int) -> int | Rational:
    return QQ((code, 2)) if code & 1 else code >> 1


def plain_rows(rows: Rows) -> list[list[int | Rational]]:
    return [list(map(plain, row)) for row in rows]


def _read_landing(landing: Any) -> tuple[int, bool]:
    try:
        r, primed = landing
        return operator.index(r), bool(primed)
    except (TypeError, ValueError):
        raise TypeError(f"bump() must return a row and whether the label is primed, not {brief(landing)}") from None


class PlainBumping:
    def __init__(self, rule: ShiftedRule) -> None:
        self._rule = rule
        self._rows: list[list[int | Rational]] = []

    def _insert(self, code: int) -> tuple[int, bool, bool]:
        """Return the row, the prime, and whether a box was added."""
        before = shape_of(self._rows)
        r, primed = _read_landing(self._rule.bump(self._rows, plain(code)))
        shape = shape_of(self._rows)
        grew = shape != before or not self._rule.set_valued
        expected = [part + 1 if grew and i == r else part for i, part in enumerate((*before, 0))]
        is_corner = 0 <= r < len(shape) and (r + 1 == len(shape) or shape[r + 1] + 1 < shape[r])
        if shape != tuple(filter(None, expected)) or not is_corner or (r and shape[r] == shape[r - 1]):
            otherwise = "; or add none, and return a row that ends in a corner" if self._rule.set_valued else ""
            raise ValueError(
                f"bump() must add one box to the shifted shape, in the row that it returns, here {r}{otherwise}"
            )
        return r, primed, grew

    def load(self, rows: Rows) -> None:
        self._rows = plain_rows(rows)

    def rows(self) -> Rows:
        return tuple(read_word(row, "a row of P") for row in self._rows)

    def insert_all(self, codes: Codes, labels: Codes | None = None) -> Rows | SetRows:
        recorded: dict[int, list[list[int]]] = {}
        for code, label in zip(codes, labels or count(1)):
            r, primed, grew = self._insert(code)
            if grew:
                recorded.setdefault(r, []).append([])
            recorded[r][-1].append(2 * label - 1 if primed else 2 * label)
        if self._rule.set_valued:
            return tuple(tuple(tuple(sorted(box)) for box in row) for row in recorded.values())
        return tuple(tuple(box[0] for box in row) for row in recorded.values())

    def insert_traced(self, letter: int) -> tuple[BumpingPath, BumpingPath]:
        """
        Insert a letter and return its bumping paths: the boxes that change, and last the one that takes the label.
        """
        before = list(map(list, self._rows))
        r = self._insert(letter)[0]
        last = r, r + len(self._rows[r]) - 1
        changed = [
            (i, c) for i, rows in enumerate(zip(before, self._rows)) for c, (a, b) in enumerate(zip(*rows), i) if a != b
        ]
        path = [box for box in changed if box != last] + [last]
        return path, path

    def invert(self, p_rows: Rows, q_rows: Any) -> tuple[Codes, Codes]:
        set_valued = self._rule.set_valued
        refuse_fault(order_fault(q_rows, set_valued=set_valued), "Q is not semistandard")
        self.load(p_rows)
        order = strip_order(q_rows if set_valued else [[(code,) for code in row] for row in q_rows])
        ejected = []
        for code, r, _, place in reversed(order):
            grew = [place == 0] if set_valued else []
            ejected.append(self._rule.unbump(self._rows, r, bool(code & 1), *grew))
        return tuple(number(code) for code, *_ in order), read_word(ejected[::-1])
