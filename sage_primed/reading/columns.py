"""Compatible sequences, from two lines, from factors, or from a circled matrix."""

import re
from collections.abc import Iterable
from contextlib import suppress
from typing import Any

from sage.combinat.words.finite_word import FiniteWord_class
from sage.structure.element import Matrix

from ..kernels.insertion import first_clash
from .letters import Codes, number, read_word, show
from .text import nested_lists, normalize, unbracket
from .types import WordLike
from .values import MAX_LENGTH, brief, read_collection, read_integer, read_items, require_length

#: The index, and the codes of the value.
Columns = tuple[tuple[int, ...], Codes]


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


def read_columns(data: object, weak: bool = False) -> Columns:
    if isinstance(data, str):
        data = nested_lists(normalize(data), "the sequence")
        data = data[0] if len(data) == 1 and isinstance(data[0], list) else data
    lines = read_items(data, "a compatible sequence")
    if len(lines) != 2:
        raise ValueError(f"a compatible sequence has two lines, an index and a value, not {len(lines)}")
    index = read_word(lines[0], "the index")
    for column, code in enumerate(index, 1):
        if code & 1:
            raise ValueError(f"the index {show(code)} in column {column} is primed")
    return _compatible(tuple(map(number, index)), read_word(lines[1], "the value"), weak)


def _split_factors(text: str) -> list[Any]:
    """Split at bars, or at the commas outside any inner brackets."""
    bare = re.sub(r"\\mid\b|\\vert\b|/", "|", normalize(text)).strip()
    if bare[:1] in ("(", "[") and re.search(r"[])]\s*,?\s*[\[(]", bare):
        lists = nested_lists(bare, "the factorization")
        lists = lists[0] if len(lists) == 1 else lists
        return [
            factor[0] if isinstance(factor, list) and len(factor) == 1 and bare[0] == "(" else factor
            for factor in lists
        ]
    bare = unbracket(bare)
    if "word:" in bare:
        return [piece.strip().removesuffix(",") for piece in bare.split("word:")[1:]]
    if "|" in bare:
        return bare.split("|")
    if "," not in bare and len(bare.split()) > 1:
        raise ValueError(f"{brief(text)} may be one factor or several: put commas or bars between the factors")
    return bare.split(",")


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
        return "|" in data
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


def read_circled_matrix(entries: object, circled: object) -> Columns:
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
