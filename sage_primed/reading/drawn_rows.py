"""The rows of a tableau that is given as text: brackets, a picture, or LaTeX."""

import re
from collections.abc import Collection, Sequence
from itertools import pairwise

from .text import nested_lists
from .types import EntryLike

_YTABLEAU = re.compile(
    r"(?:\\ytableausetup\{[^}]*\}\s*)?(?:\\begin\{ytableau\}(.*)\\end\{ytableau\}|\\(?:y|small)tab\s*\{(.*)\})",
    re.DOTALL,
)
_YOUNG = re.compile(r"\\(?:young\((.*)\)|ytableaushort\{(.*)\})", re.DOTALL)
_YOUNG_BOX = re.compile(r"\{[^{}]*\}'?|\\[a-z]+|\S'*")
_ARRAY_ROW = re.compile(r"\|\}\\hline (.*?) \\\\ \\hline")
_ARRAY_PADDING = re.compile(r"\\phantom\{(?:\{[-0,.]?\}'?)*\}|[{}]")
#: What marks a box without a letter: an inner box of a skew shape, or padding for the shift.
_EMPTY = {".", "·", "None", "\\cdot", "\\none[\\cdot]"}
#: What marks, in LaTeX, a place with no box.
_NO_BOX = {"", ":", "\\none"}


def _in_order(rows: list[list[str]], indents: list[int]) -> list[list[str]]:
    """Put the first row first. In French notation the indentation falls."""
    return rows[::-1] if len(rows) > 1 and all(a > b for a, b in pairwise(indents)) else rows


def _leading(row: Sequence[object], marks: Collection[object]) -> int:
    return next((i for i, cell in enumerate(row) if cell not in marks), len(row))


def _from_cells(lines: list[list[str]]) -> list[list[str]]:
    """Read the cells of LaTeX. Places with no box beyond the shift are inner boxes."""
    lines = [[cell.strip().strip("{}$") for cell in line] for line in lines]
    indents = [_leading(line, _NO_BOX) for line in lines]
    if not any(indents):
        return [[cell for cell in line if cell] for line in lines]
    if indents == list(range(len(lines)))[::-1] or all(len(a) < len(b) for a, b in pairwise(lines)):
        lines, indents = lines[::-1], indents[::-1]
    for r, indent in enumerate(indents):
        if indent < r:
            raise ValueError(f"row {r} starts in column {indent}, left of the diagonal of a shifted or skew tableau")
    return [["."] * (n - r) + [cell for cell in line[n:] if cell] for r, (line, n) in enumerate(zip(lines, indents))]


def _from_lines(text: str, commas_separate: bool) -> list[list[str]]:
    lines = [line for line in text.splitlines() if line.strip("+-┌┐└┘├┤┬┴┼─ \t")]
    has_line_breaks = len(lines) > 1
    if len(lines) == 1:
        lines = [piece.strip() for piece in re.split(r"/|;|\\\\", lines[0]) if piece.strip()]
    rows = [re.sub("[|│,]" if commas_separate else r"[|│]|,(?=\s)", " ", line).split() for line in lines]
    indents = [len(line) - len(line.lstrip()) for line in lines]
    dots = [_leading(row, _EMPTY) for row in rows]
    if has_line_breaks and len(set(indents)) == 1 and not any(dots):  # as a copy from a PDF loses the shift
        return _in_order(rows, [-len(row) for row in rows])
    padded_in_french = (
        dots == list(range(len(rows)))[::-1] and len(rows[0]) - dots[0] < len(rows[-1]) if rows else False
    )
    return _in_order(rows, dots if padded_in_french and len(set(indents)) == 1 else indents)


def drawn_rows(text: str, commas_separate: bool = True) -> list[list[EntryLike]]:
    """Return the tokens of each row, first row first, with ``None`` for a box without a letter."""
    bare = text.strip()
    if bare.startswith(("[", "(")):
        parsed = nested_lists(text, "the tableau")
        if len(parsed) != 1 or not all(isinstance(row, list) for row in parsed[0]):
            raise ValueError("a tableau in brackets is a list of rows, as in [[1, 2], [3]]")
        rows = parsed[0]
    elif found := _YOUNG.fullmatch(bare):
        rows = _from_cells([_YOUNG_BOX.findall(row) for row in re.split(r",(?![^{}]*\})", found[1] or found[2] or "")])
    elif bare.startswith("\\begin{array}"):
        strips = [strip for line in text.splitlines() if (strip := _ARRAY_ROW.findall(line))]
        if not strips:
            raise ValueError("this LaTeX array is not one that latex(T) writes; give the rows, or a ytableau")
        rows = [_ARRAY_PADDING.sub("", strip[-1]).split(" & ") for strip in strips]
        rows = _in_order(rows, [-len(row) for row in rows])
    elif (found := _YTABLEAU.match(bare)) or "&" in bare:
        cells = (found[1] or found[2] or "") if found else bare
        rows = _from_cells([line.split("&") for line in cells.split("\\\\") if line.strip()])
    else:
        rows = _from_lines(text, commas_separate)
    return [[None if isinstance(cell, str) and cell in _EMPTY else cell for cell in row] for row in rows]
