"""Where the entries of a tableau are out of order."""

from collections.abc import Iterator, Sequence
from typing import Any

from ..kernels import Codes
from .letters import show


def _neighbours(rows: Any) -> Iterator[tuple[int, int, Any, Any, bool]]:
    """Yield (row, column, entry before, entry, whether they share a row) for each two adjacent boxes."""
    for r, row in enumerate(rows):
        for i in range(1, len(row)):
            yield r, r + i, row[i - 1], row[i], True
        if r:
            for i, entry in enumerate(row):
                yield r, r + i, rows[r - 1][i + 1], entry, False


def order_fault(rows: Any, strict: bool = False, set_valued: bool = False) -> str | None:
    """Say where the rows and columns first fail to be semistandard, or strictly increasing."""
    for r, c, before, entry, in_row in _neighbours(rows):
        if before in (None, ()) or entry is None:  # an inner box
            continue
        if set_valued:
            before, entry = before[-1], entry[0]
        # A primed letter may repeat only in a column, and an unprimed one only in a row.
        if before > entry or (before == entry and (strict or bool(entry & 1) == in_row)):
            line = f"row {r}" if in_row else f"column {c}"
            return f"{show(entry)} in box ({r}, {c}) follows {show(before)} in {line}"
    return None


def refuse_fault(fault: str | None, problem: str) -> None:
    if fault is not None:
        raise ValueError(f"{problem}: {fault}")


def diagonal_prime(rows: Any, set_valued: bool = False) -> str | None:
    """Say where the diagonal first has a prime."""
    for r, row in enumerate(rows):
        for code in row[0] if set_valued else row[:1]:
            if code is not None and code & 1:
                return f"{show(code)} in the diagonal box ({r}, {r}) is primed"
    return None


def strip_order(rows: Sequence[Sequence[Codes]]) -> list[tuple[int, int, int, int]]:
    """
    List (letter, row, place in the row, place in the box) for a set-valued tableau, as standardization numbers them.

    Equal primed letters go by row, and equal unprimed ones by column.
    """
    places = [(code, r, i, k) for r, row in enumerate(rows) for i, box in enumerate(row) for k, code in enumerate(box)]
    return sorted(places, key=lambda at: (at[0], at[1] if at[0] & 1 else at[1] + at[2], at[3]))
