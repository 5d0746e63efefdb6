"""The codes of a skew tableau, cut at a letter or turned into a dict from boxes."""

from bisect import bisect_right
from itertools import chain, repeat

from ..kernels import Pair, Shape
from ..reading.letters import number
from ..reading.rows import SkewRows

Filling = dict[Pair, int]


def filling_of(codes: SkewRows) -> Filling:
    starts = chain(codes[0], repeat(0))
    return {
        (r, c): code for r, (row, start) in enumerate(zip(codes[1], starts)) for c, code in enumerate(row, r + start)
    }


def codes_of(filling: Filling, inner: Shape) -> SkewRows:
    rows: list[list[int]] = [[] for _ in range(max(len(inner), 1 + max(filling, default=(-1, 0))[0]))]
    for (r, _), code in sorted(filling.items()):
        rows[r].append(code)
    return inner, tuple(map(tuple, rows))


def outer_shape(codes: SkewRows) -> Shape:
    inner, rows = codes
    return tuple(start + len(row) for start, row in zip(chain(inner, repeat(0)), rows))


def split(codes: SkewRows, most: int) -> tuple[SkewRows, SkewRows]:
    """Return the tableau of the codes up to ``most``, and the one around it. The rows must be sorted."""
    inner, rows = codes
    ends = [bisect_right(row, most) for row in rows]
    lower = inner, tuple(row[:end] for r, (row, end) in enumerate(zip(rows, ends)) if end or r < len(inner))
    return lower, (outer_shape(lower), tuple(row[end:] for row, end in zip(rows, ends)))


def free_boxes(filling: Filling) -> list[Pair]:
    """Return the box of the first letter of each value in the row word, for the values in increasing order."""
    first: dict[int, Pair] = {}
    for box in sorted(filling, key=lambda box: (-box[0], box[1])):
        first.setdefault(number(filling[box]), box)
    return [first[value] for value in sorted(first)]
