"""Compatible sequences, from two lines, from factors, or from a circled matrix."""

import re
from collections.abc import Iterable, Sequence
from contextlib import suppress

from sage.combinat.words.finite_word import FiniteWord_class
from sage.structure.element import Matrix

from ..kernels.insertion import first_clash
from .letters import Codes, has_separator, number, read_word, show, spaced_apart
from .text import nested_lists, normalize, to_integer, unbracket, warn_of_two_readings
from .types import WordLike
from .values import MAX_LENGTH, brief, read_collection, read_integer, read_items, require_length

#: The index, and the codes of the value.
Columns = tuple[tuple[int, ...], Codes]
#: An array or a matrix of LaTeX, also by the paper's own macros.
_ARRAY = re.compile(
    r"(?:(?:\\barr|\\begin\{array\})\s*\{[lcr| ]*\}|\\begin\{[bp]?matrix\})(.*)"
    r"(?:\\earr|\\end\{(?:array|[bp]?matrix)\})",
    re.DOTALL,
)
_CIRCLED = re.compile(r"\\circled\s*\{(.*)\}")
#: What latex() writes for a circled matrix: a line that defines the macro, and then the matrix.
_AFTER_DEFINITION = re.compile(r"\{\\def\\circled#1.*?(\\left\[.*)\}", re.DOTALL)


def first_fall(labels: tuple[int, ...], codes: Codes, weak: bool) -> int:
    """Return the first column, from 1, that is out of order, or 0. If ``weak``, a factor may repeat a primed letter."""
    return first_clash(labels, tuple(2 * code for code in codes) if weak else codes)


def _compatible(labels: tuple[int, ...], codes: Codes, weak: bool = False) -> Columns:
    if len(labels) != len(codes):
        raise ValueError(f"the index has length {len(labels)}, but the value has length {len(codes)}")
    column = first_fall(labels, codes, weak)
    if not column:
        return labels, codes
    label = labels[column - 1]
    if label < 1:
        reason = f"the index {label} is not positive"
    elif label < labels[column - 2]:
        reason = f"the index falls from {labels[column - 2]} to {label}"
    else:
        reason = f"{show(codes[column - 1])} follows {show(codes[column - 2])} under the same index {label}"
    raise ValueError(f"column {column} is not compatible: {reason}")


def array_cells(text: str) -> list[list[str]] | None:
    """Return the cells of an array in LaTeX, or ``None`` if the text is none."""
    found = _ARRAY.fullmatch(unbracket(normalize(text)))
    if not found:
        return None
    return [[cell.strip() for cell in line.split("&")] if line.strip() else [] for line in found[1].split("\\\\")]


def _in_one_way(texts: list[str]) -> Sequence[WordLike]:
    """
    Return the parts of a text in a form in which all are read alike.

    If any part of a text has its letters apart, a run of digits is one letter in all of them.
    """
    return spaced_apart(texts) if any(map(has_separator, texts)) else texts


def _two_lines(text: str) -> Sequence[WordLike]:
    if (cells := array_cells(text)) is not None:
        return cells[:2] if cells[2:] == [[]] else cells
    bare = unbracket(normalize(text))
    lines = [line.replace("&", " ") for line in re.split(r"\n|/|;|\\\\", bare) if line.strip()]
    if len(lines) > 1 and not re.search(r"[][(){}]", bare):
        return _in_one_way(lines)
    lists = nested_lists(normalize(text), "the sequence")
    return lists[0] if len(lists) == 1 and isinstance(lists[0], list) else lists


def read_columns(data: object, weak: bool = False) -> Columns:
    if isinstance(data, str):
        data = _two_lines(data)
    lines = read_items(data, "a compatible sequence")
    if len(lines) != 2:
        raise ValueError(f"a compatible sequence has two lines, an index and a value, not {len(lines)}")
    index = read_word(lines[0], "the index")
    for column, code in enumerate(index, 1):
        if code & 1:
            raise ValueError(f"the index {show(code)} in column {column} is primed")
    return _compatible(tuple(map(number, index)), read_word(lines[1], "the value"), weak)


def _factors_in_one_way(text: str, factors: list[str]) -> Sequence[WordLike]:
    """Read all factors alike, and warn where a run of digits might have been several letters."""
    runs = [factor for factor in factors if not has_separator(factor) and _is_rising_run(factor)]
    apart = [factor for factor in factors if has_separator(factor)]
    if not runs or not apart:
        return _in_one_way(factors)
    as_digits, as_one = f"having single digits for letters in {runs[0].strip()}", "having one letter there"
    advice = "write the letters of every factor apart"
    has_long_letters = any(re.search("[0-9]{2}|-", factor) for factor in apart)
    if has_long_letters and text.lstrip().startswith("(") and all("," in factor for factor in apart):
        # Up to version 0.5 an element of a crystal printed each factor in its own way.
        warn_of_two_readings(text, as_digits, as_one, advice)
        return factors
    if not has_long_letters:
        warn_of_two_readings(text, f"having the one letter {runs[0].strip()}", "having single digits there", advice)
    return _in_one_way(factors)


def _is_rising_run(factor: str) -> bool:
    """Whether the digits of a text are several letters in weakly increasing order."""
    try:
        codes = read_word(factor)
    except ValueError:
        return False
    return len(codes) > 1 and list(codes) == sorted(codes)


def _split_factors(text: str) -> Sequence[WordLike]:
    """Split at bars, or at the commas outside any inner brackets."""
    bare = re.sub(r"\\mid\b|\\vert\b|/", "|", normalize(text)).strip()
    if bare[:1] in ("(", "[") and re.search(r"[])]\s*,?\s*[\[(]", bare):
        lists = nested_lists(bare, "the factorization")
        lists = lists[0] if len(lists) == 1 else lists
        if bare[0] != "(" or not all(isinstance(factor, list) and len(factor) < 2 for factor in lists):
            return lists
        return [factor[0] if factor else [] for factor in lists]  # as in (13)(2)
    bare = re.sub(r"(?<=,)\s*,\s*(?:\\[lc]?dots|\.\.\.|…)$", "", unbracket(bare))  # empty factors without end
    if "word:" in bare:
        return [piece.strip().removesuffix(",") for piece in bare.split("word:")[1:]]
    if "|" not in bare and "," not in bare and len(bare.split()) > 1:
        raise ValueError(f"{brief(text)} may be one factor or several: put commas or bars between the factors")
    return _factors_in_one_way(text, bare.split("|" if "|" in bare else ","))


def read_factors(factors: str | Iterable[WordLike], weak: bool = False) -> Columns:
    if isinstance(factors, str):
        factors = _split_factors(factors)
    labels: list[int] = []
    codes: list[int] = []
    for label, factor in enumerate(read_items(factors, "the factorization"), 1):
        codes += read_word(factor, f"factor {label}")
        require_length(len(codes), "the factorization")
        labels += [label] * (len(codes) - len(labels))
    return _compatible(tuple(labels), tuple(codes), weak)


def is_factorization(data: object, digits_apart: bool) -> bool:
    """Tell a list of words from a list of letters. Texts such as "11" are words only with ``digits_apart``."""
    if isinstance(data, str):
        return bool(
            re.search(r"\||\\mid\b|\\vert\b|(?:\\emptyset|\\varnothing|∅)\s*,|,\s*(?:\\emptyset|\\varnothing|∅)", data)
        )
    if not isinstance(data, list | tuple) or not data:
        return False
    if any(isinstance(item, FiniteWord_class) for item in data):
        return True
    if not all(isinstance(item, str) for item in data):
        return False
    if not digits_apart:
        with suppress(ValueError):
            read_word(data)
            return False
    return True


def _circled_cells(cells: list[list[str]]) -> tuple[list[list[int]], list[tuple[int, int]]]:
    """Return the entries of an array, and the positions of those that are circled."""
    rows = [[_CIRCLED.sub(r"\1", cell).strip() for cell in row] for row in cells]
    circled = [(i, j) for i, row in enumerate(cells) for j, cell in enumerate(row) if _CIRCLED.fullmatch(cell)]
    return [
        [to_integer(cell, f"an entry in row {i} of the matrix") for cell in row] for i, row in enumerate(rows)
    ], circled


def read_circled_matrix(entries: object, circled: object) -> Columns:
    if isinstance(entries, str) and (defined := _AFTER_DEFINITION.fullmatch(entries.strip())):
        entries = defined[1]
    if circled is None and isinstance(entries, str) and (cells := array_cells(entries)) is not None:
        entries, circled = _circled_cells(cells)
    if circled is None and isinstance(entries, tuple) and len(entries) == 2 and isinstance(entries[0], Matrix):
        entries, circled = entries
    circled = () if circled is None else read_collection(circled, "the circled positions")
    circles = {tuple(read_integer(x, "a circled position") for x in read_items(at, "a position")) for at in circled}
    labels: list[int] = []
    codes: list[int] = []
    for i, row in enumerate(entries.rows() if isinstance(entries, Matrix) else read_items(entries, "the matrix")):
        for j, entry in enumerate(read_items(row, f"row {i} of the matrix")):
            count = read_integer(entry, f"entry ({i}, {j}) of the matrix", 0, MAX_LENGTH)
            require_length(len(codes) + count, "the sequence")
            labels += [i + 1] * count
            codes += [2 * j + 2] * count
            if count and (i, j) in circles:
                circles.remove((i, j))
                codes[-count] -= 1
    if circles:
        raise ValueError(f"the circled position {brief(min(circles))} holds no nonzero entry")
    return tuple(labels), tuple(codes)
