"""The rows of shifted tableaux, first row first."""

import re
from collections.abc import Iterable, Mapping, Sequence, Sized
from itertools import chain, pairwise, repeat
from typing import Any, TypeVar, cast

from ..kernels import Rows
from .boxes import rows_of_boxes
from .drawn_rows import drawn_rows
from .letters import Codes, read_letter, read_word, show
from .order import order_fault
from .shapes import Shape
from .text import normalize, tokens, warn_of_two_readings
from .types import TableauLike
from .values import MAX_LENGTH, is_plain_sequence, read_collection, read_items, unwrapped

#: An inner box of a skew shape is empty.
SetRows = tuple[tuple[Codes, ...], ...]
#: The inner shape, and the rows without their inner boxes.
SkewRows = tuple[Shape, Rows]

Row = TypeVar("Row", bound=Sized)

_LEADING_DOTS = re.compile(r"(?:\s*(?:None|[.·]),?)*")


class HasRows:
    """Marks a tableau that keeps its codes, so that they need not be read again."""

    _codes: Rows


class HasSetRows:
    """Marks a set-valued tableau that keeps its codes."""

    _codes: SetRows


class HasSkewRows:
    """Marks a skew tableau that keeps its codes."""

    _codes: SkewRows


def padded_rows(codes: SkewRows) -> tuple[tuple[int | None, ...], ...]:
    """Return the rows with ``None`` in the inner boxes."""
    if not codes[0]:
        return codes[1]
    return tuple((None,) * n + row for n, row in zip(chain(codes[0], repeat(0)), codes[1]))


def shape_of(rows: Iterable[Sized]) -> Shape:
    return tuple(map(len, rows))


def row_word(rows: Rows) -> Codes:
    return tuple(code for row in reversed(rows) for code in row)


def _raw_rows(data: TableauLike, commas_separate: bool = True) -> tuple[list[Any], list[int]]:
    """Return the rows as they were given, without the empty boxes that lead them, and the numbers of those."""
    rows, empty, boxes = [], [], 0
    given: Sequence[Any]
    if isinstance(data, str):
        given = drawn_rows(normalize(data), commas_separate)
    else:
        given = rows_of_boxes(data) if isinstance(data, Mapping) else read_items(data, "the tableau")
    if isinstance(data, str) and all(len(row) == 1 for row in given) and re.search(r"[.·][.·0-9]", data):
        given = [row[0] or "." for row in given]  # as in ..12/3
    for r, row in enumerate(given):
        if isinstance(row, str):
            lead = _LEADING_DOTS.match(row)[0]  # type: ignore[index]
            count, row = len(re.findall(r"None|[.·]", lead)), row[len(lead) :]
        else:
            row = read_items(row, f"row {r} of the tableau")
            gaps = [entry is None or (isinstance(entry, str) and entry == ".") for entry in row]
            count = gaps.count(True)
            if any(gaps[count:]):
                raise ValueError(f"row {r} has an empty box after a letter")
            row = row[count:]
        boxes += count + (len(row) // 32 if isinstance(row, str) else len(row))
        _require_boxes(boxes)
        rows.append(row)
        empty.append(count)
    return rows, empty


def _straight_rows(data: TableauLike, commas_separate: bool = True) -> list[Any]:
    rows, empty = _raw_rows(data, commas_separate)
    if any(empty) and empty != list(range(len(rows))):  # which only pads the shift
        r = next(r for r, count in enumerate(empty) if count)
        hint = "boxes count from (0, 0); " if isinstance(data, Mapping) else ""
        raise ValueError(f"row {r} has an empty box: {hint}for a skew tableau, use SkewShiftedTableau")
    return rows


def _require_boxes(count: int) -> None:
    if count > MAX_LENGTH:
        raise ValueError(f"the tableau is too large: the limit is {MAX_LENGTH} letters")


def _shifted(rows: list[Row]) -> tuple[Row, ...]:
    while rows and not rows[-1]:
        rows.pop()
    shape = shape_of(rows)
    _require_boxes(sum(shape))
    for r, (a, b) in enumerate(pairwise(shape), 1):
        if a <= b:
            message = f"row {r} has {b} boxes and row {r - 1} has {a}, so the shape is not a strict partition"
            if all(x < y for x, y in pairwise(shape)):
                message += "; the rows seem to be given last row first, but the first (longest) row comes first"
            raise ValueError(message)
    return tuple(rows)


def _is_semistandard(rows: list[Any], inner: Iterable[int]) -> bool:
    try:
        found = _shifted([(None,) * n + read_word(row) for n, row in zip(inner, rows)])
    except (TypeError, ValueError):
        return False
    return all(code is None or code > 0 for row in found for code in row) and order_fault(found) is None


def _with_digits_apart(text: object, rows: list[Any], inner: Sequence[int] = ()) -> list[Any]:
    """Take each digit of 1245/36 for a letter, as whole numbers would not fill a shifted shape. If both do, warn."""
    if not isinstance(text, str) or re.search(r"[][(),&|│\\]", text) or all(len(row) != 1 for row in rows):
        return rows
    inner = inner or [0] * len(rows)
    if all(len(row) == 1 for row in rows) and any(a <= b for a, b in pairwise(inner)):
        return [list(map(show, read_word(row[0], f"row {r}"))) for r, row in enumerate(rows)]
    joined = ["".join(row) for row in rows]
    if _is_semistandard(joined, inner):
        taken, other = ([" ".join(map(show, read_word(row))) for row in reading] for reading in (rows, joined))
        if taken != other:
            warn_of_two_readings(text, str(taken), str(other), "put spaces between all letters, or give a list of rows")
    return rows


def single_letters(rows: SetRows) -> Rows:
    """Return the one letter of each box that is not an inner one."""
    for r, row in enumerate(rows):
        for c, box in enumerate(row, r):
            if len(box) > 1:
                raise ValueError(f"box ({r}, {c}) has {len(box)} letters")
    return tuple(tuple(box[0] for box in row if box) for row in rows)


def read_rows(data: TableauLike) -> Rows:
    """Read any filling of a shifted shape by letters."""
    data = unwrapped(data)
    if isinstance(data, HasRows):
        return data._codes
    if isinstance(data, HasSetRows):
        return single_letters(_straight(data._codes))
    return _shifted(
        [read_word(row, f"row {r}") for r, row in enumerate(_with_digits_apart(data, _straight_rows(data)))]
    )


def read_skew_rows(data: TableauLike) -> SkewRows:
    """Read any filling of a shifted skew shape, whose inner boxes are ``None`` or dots."""
    data = unwrapped(data)
    if isinstance(data, HasSkewRows | HasRows):
        return data._codes if isinstance(data, HasSkewRows) else ((), data._codes)
    if isinstance(data, HasSetRows):
        return inner_of(data._codes), single_letters(data._codes)
    rows, inner = _raw_rows(data)
    rows = _with_digits_apart(data, rows, inner)
    padded = _shifted([(None,) * n + read_word(row, f"row {r}") for r, (n, row) in enumerate(zip(inner, rows))])
    inner = inner[: len(padded)]
    _require_strict_inner(inner)
    return tuple(filter(None, inner)), cast(Rows, tuple(row[n:] for n, row in zip(inner, padded)))


def _require_strict_inner(inner: list[int]) -> None:
    for r, (a, b) in enumerate(pairwise(inner), 1):
        if b >= max(a, 1):
            raise ValueError(
                f"row {r} has {b} inner boxes and row {r - 1} has {a}, so the inner shape is not a strict partition; "
                "mark only the inner boxes, not the shift"
            )


def _read_box(box: Any, r: int, c: int) -> Codes:
    place = f"in box ({r}, {c})"
    if isinstance(box, str):
        if box.endswith(","):
            raise ValueError(f"a letter is missing after the comma {place}: no space may follow it")
        items = tokens(normalize(box).strip(" {}()[]"))
    elif hasattr(box, "__len__") or is_plain_sequence(box):
        items = list(read_collection(box, f"box ({r}, {c})"))
    else:
        items = [box]
    if not items:
        raise ValueError(f"there is no letter {place}")
    return tuple(sorted(read_letter(item, place) for item in items))


def inner_of(rows: SetRows) -> Shape:
    return tuple(filter(None, (row.count(()) for row in rows)))


def read_skew_set_rows(data: TableauLike) -> SetRows:
    """Read any filling of a straight or skew shifted shape by nonempty multisets of letters."""
    data = unwrapped(data)
    if isinstance(data, HasSetRows):
        return data._codes
    given, inner = _raw_rows(data, commas_separate=False)
    if inner == list(range(len(given))):  # which only pads the shift
        inner = [0] * len(given)
    text = " / ".join(given) if all(isinstance(row, str) for row in given) else data
    given = [row.split() if isinstance(row, str) else row for row in given]
    rows = []
    count = 0
    for r, row in enumerate(_with_digits_apart(text, given, inner)):
        boxes: list[Codes] = [()] * inner[r]
        for c, box in enumerate(row, r + inner[r]):
            boxes.append(_read_box(box, r, c))
            count += len(boxes[-1])
            _require_boxes(count)
        rows.append(tuple(boxes))
    codes = _shifted(rows)
    _require_strict_inner(inner[: len(codes)])
    return codes


def _straight(rows: SetRows) -> SetRows:
    if inner_of(rows):
        raise ValueError("row 0 has an empty box, but the tableau must have a straight shape")
    return rows


def read_set_rows(data: TableauLike) -> SetRows:
    return _straight(read_skew_set_rows(data))
