"""The rows of shifted tableaux, first row first."""

import re
from collections.abc import Iterator
from itertools import pairwise
from typing import Any

from ..kernels import Rows
from .letters import Codes, read_letter, read_word, show
from .shapes import Shape
from .text import nested_lists, normalize, tokens
from .values import MAX_LENGTH, read_collection, read_items

SetRows = tuple[tuple[Codes, ...], ...]

_YTABLEAU = re.compile(
    r"(?:\\ytableausetup\{[^}]*\}\s*)?(?:\\begin\{ytableau\}(.*)\\end\{ytableau\}|\\ytab\{(.*)\})", re.DOTALL
)
_ARRAY_ROW = re.compile(r"\|\}\\hline (.*?) \\\\ \\hline")
_ARRAY_PADDING = re.compile(r"\\phantom\{(?:\{[-0,]?\}'?)*\}|[{}]")


class HasRows:
    """Marks a tableau that keeps its codes, so that they need not be read again."""

    _codes: Rows


class HasSetRows:
    """Marks a set-valued tableau that keeps its codes."""

    _codes: SetRows


def shape_of(rows: Any) -> Shape:
    return tuple(map(len, rows))


def row_word(rows: Rows) -> Codes:
    return tuple(code for row in reversed(rows) for code in row)


def column_word(rows: Rows) -> Codes:
    columns: list[list[int]] = [[] for _ in rows[0]] if rows else []
    for r, row in enumerate(rows):
        for c, code in enumerate(row, r):
            columns[c].append(code)
    return tuple(code for column in columns for code in reversed(column))


def _drawn_rows(text: str) -> list[list[str]]:
    """Read a picture in either notation; its indentation tells which."""
    found = _YTABLEAU.match(text.lstrip())
    if found:
        cells = [line.split("&") for line in (found[1] or found[2] or "").split("\\\\") if line.strip()]
        rows = [[cell.strip() for cell in line if cell.strip() != "\\none"] for line in cells]
        indents = [len(line) - len(row) for line, row in zip(cells, rows)]
        if list(range(len(rows))) not in (indents, indents[::-1]):
            raise ValueError("row i of a ytableau must have \\none i times: skew tableaux are not supported")
    elif text.lstrip().startswith("\\begin{array}"):
        strips = [_ARRAY_ROW.findall(line) for line in text.splitlines() if "\\hline" in line]
        rows = [_ARRAY_PADDING.sub("", strip[-1]).split(" & ") for strip in strips if strip]
        indents = [-len(row) for row in rows]
        if not rows:
            raise ValueError("this LaTeX array is not one that latex(T) writes; give the rows, or a ytableau")
    else:
        lines = [line for line in text.splitlines() if line.strip("+-┌┐└┘├┤┬┴┼─ \t")]
        rows = [re.sub(r",\s+", " ", re.sub("[|│]", " ", line)).split() for line in lines]
        indents = [len(line) - len(line.lstrip()) for line in lines]
    return rows[::-1] if len(rows) > 1 and all(a > b for a, b in pairwise(indents)) else rows


def _raw_rows(data: Any) -> list[Any]:
    if isinstance(data, str):
        text = normalize(data)
        if text.lstrip().startswith(("[", "(")):
            parsed = nested_lists(text, "the tableau")
            if len(parsed) != 1 or not all(isinstance(row, list) for row in parsed[0]):
                raise ValueError("a tableau in brackets is a list of rows, as in [[1, 2], [3]]")
            data = parsed[0]
        else:
            data = _drawn_rows(text)
    rows = []
    boxes = 0
    for r, row in enumerate(read_items(data, "the tableau")):
        if not isinstance(row, str):
            row = read_items(row, f"row {r} of the tableau")
            if any(entry is None for entry in row):
                raise ValueError(f"row {r} has an empty box: skew tableaux are not supported")
        boxes += len(row) // 32 if isinstance(row, str) else len(row)
        _require_boxes(boxes)
        rows.append(row)
    return rows


def _require_boxes(count: int) -> None:
    if count > MAX_LENGTH:
        raise ValueError(f"the tableau is too large: the limit is {MAX_LENGTH} letters")


def _shifted(rows: list[Any]) -> tuple[Any, ...]:
    while rows and not rows[-1]:
        rows.pop()
    shape = shape_of(rows)
    _require_boxes(sum(shape))
    for r, (a, b) in enumerate(pairwise(shape), 1):
        if a <= b:
            backwards = all(x < y for x, y in pairwise(shape))
            raise ValueError(
                f"row {r} has {b} boxes and row {r - 1} has {a}, so the shape is not a strict partition"
                + "; the rows seem to be given last row first, but the first (longest) row comes first" * backwards
            )
    return tuple(rows)


def read_rows(data: Any) -> Rows:
    """Read any filling of a shifted shape by letters."""
    if isinstance(data, HasRows):
        return data._codes
    return _shifted([read_word(row, f"row {r}") for r, row in enumerate(_raw_rows(data))])


def _read_box(box: Any, r: int, c: int) -> Codes:
    place = f"in box ({r}, {c})"
    if isinstance(box, str):
        if box.endswith(","):
            raise ValueError(f"a letter is missing after the comma {place}: no space may follow it")
        items = tokens(normalize(box).strip(" {}()[]"))
    elif hasattr(box, "__len__"):
        items = list(read_collection(box, f"box ({r}, {c})"))
    else:
        items = [box]
    if not items:
        raise ValueError(f"there is no letter {place}")
    return tuple(sorted(read_letter(item, place) for item in items))


def read_set_rows(data: Any) -> SetRows:
    """Read any filling of a shifted shape by nonempty multisets of letters."""
    if isinstance(data, HasSetRows):
        return data._codes
    rows = []
    count = 0
    for r, row in enumerate(_raw_rows(data)):
        boxes = []
        for c, box in enumerate(row.split() if isinstance(row, str) else row, r):
            boxes.append(_read_box(box, r, c))
            count += len(boxes[-1])
            _require_boxes(count)
        rows.append(tuple(boxes))
    return _shifted(rows)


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
        if set_valued:
            before, entry = before[-1], entry[0]
        if before > entry or (before == entry and (strict or entry & 1 == in_row)):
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
            if code & 1:
                return f"{show(code)} in the diagonal box ({r}, {r}) is primed"
    return None
