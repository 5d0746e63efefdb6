"""The boxes of a shifted diagram: pairs of a row and a column from 0, with the diagonal at (i, i)."""

from collections.abc import Iterable, Mapping

from ..kernels import Pair
from .types import EntryLike
from .values import MAX_LENGTH, brief, read_integer, read_items


def read_box(box: Iterable[int]) -> Pair:
    place = [read_integer(x, "a coordinate of the box", 0) for x in read_items(box, "the box")]
    if len(place) != 2:
        raise ValueError(f"a box is a row and a column, not {brief(box)}")
    return place[0], place[1]


def _row_ends(boxes: Iterable[Pair]) -> list[int]:
    """Return the column after the end of each row. A row without a box is as short as the rows below it allow."""
    last: dict[int, int] = {}
    for r, c in boxes:
        if c < r:
            raise ValueError(f"the box {r, c} is left of the diagonal: row {r} of a shifted shape starts in column {r}")
        last[r] = max(c, last.get(r, c))
    ends, count = [0], 0
    for r in range(max(last, default=-1), -1, -1):
        ends.append(last[r] + 1 if r in last else ends[-1])
        count += ends[-1] - r
        if count > MAX_LENGTH:
            raise ValueError(f"the tableau is too large: the limit is {MAX_LENGTH} boxes")
    return ends[:0:-1]


def rows_of_boxes(data: Mapping[tuple[int, int], EntryLike]) -> list[list[EntryLike]]:
    """Return the rows of a dict from boxes to entries, with ``None`` in the boxes before the first entry of a row."""
    entries = {read_box(box): entry for box, entry in data.items()}
    if len(entries) < len(data):
        raise ValueError("two keys of the dict stand for the same box")
    rows: list[list[EntryLike]] = []
    for r, end in enumerate(_row_ends(entries)):
        row = [entries.get((r, c)) for c in range(r, end)]
        for c in range(r + 1, end):
            if row[c - r] is None and row[c - r - 1] is not None:
                raise ValueError(f"the box {r, c} has no entry, though the one to its left has")
        if r and row[0] is None and rows[-1][0] is not None:
            raise ValueError(f"the box {r, r} has no entry, though the diagonal box before it has")
        rows.append(row)
    return rows
