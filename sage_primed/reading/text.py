"""Typed text: its many spellings brought to one, and split into tokens. Nothing is evaluated."""

import re
import sys
import warnings
from typing import Any

from .values import MAX_LENGTH, brief

_SPELLINGS = [
    (re.compile(r"\^ ?\{ ?((?:\\prime ?|')+)\}"), lambda found: found[1].replace(" ", "")),
    (re.compile(r"\^?\\prime|\^'"), "'"),
    (re.compile(r"(?<=[0-9'])p|[′’‘´ʹʼ]"), "'"),
    (re.compile("″"), "''"),
    (re.compile("[−–‐‑]"), "-"),
    (re.compile(r"\\left|\\right|\\emptyset|\\varnothing|∅|\\phantom\{'\}|[\ufeff\u200b]"), ""),
    (re.compile(r"(?<!\\)\\(?=[{}])"), ""),
    (re.compile(r"(?<!\\)\\[ ,;:]|\\q?quad|~"), " "),
]
_ENCLOSURES = [("$", "$"), ("\\(", "\\)"), ("\\[", "\\]")]
_BRACKETS = {"(": ")", "[": "]", "{": "}"}
_SEPARATOR = re.compile(r"\s*,\s*|\s+")
_PIECE = re.compile(r"[][(){},]|[^][(){},\s]+")
#: Bounds on the length of a text, and on the depth of its brackets.
_CHARACTERS_PER_LETTER, _DEEPEST = 32, 8


def normalize(text: str) -> str:
    """Write primes as ', minus signs as -, and drop LaTeX's spacing and dollar signs."""
    if len(text) > _CHARACTERS_PER_LETTER * MAX_LENGTH:
        raise ValueError(f"the text is too long: the limit is {MAX_LENGTH} letters")
    for pattern, replacement in _SPELLINGS:
        text = pattern.sub(replacement, text)  # type: ignore[call-overload]
    return _peel(text, _ENCLOSURES, strip=False)


def unbracket(text: str) -> str:
    return _peel(text, [*_BRACKETS.items(), *_ENCLOSURES], strip=True)


def _peel(text: str, pairs: list[tuple[str, str]], strip: bool) -> str:
    for _ in range(4):
        bare = text.strip()
        for left, right in pairs:
            if len(bare) >= len(left + right) and bare.startswith(left) and bare.endswith(right):
                text = bare[len(left) : -len(right)]
                break
    return text.strip() if strip else text


def tokens(text: str) -> list[str]:
    """Split bare text at commas and white space. One comma may trail."""
    if not text:
        return []
    return _SEPARATOR.split(text.removesuffix(",").rstrip())


def nested_lists(text: str, name: str) -> list[Any]:
    """Parse brackets, as Python prints lists and tuples, into the list of what stands outermost."""
    stack: list[list[Any]] = [[]]
    closers: list[str] = []
    previous = "("
    for found in _PIECE.finditer(text):
        piece = found[0]
        if piece in _BRACKETS and len(closers) < _DEEPEST:
            stack.append([])
            closers.append(_BRACKETS[piece])
        elif closers and piece == closers[-1]:
            closers.pop()
            finished = stack.pop()
            stack[-1].append(finished)
        elif piece in "()[]{}" or (piece == "," and previous in ",([{"):
            raise ValueError(f"unexpected {piece!r} at character {found.start() + 1} of {name} {brief(text)}")
        elif piece != ",":
            stack[-1].append(piece)
        previous = piece
    if closers:
        raise ValueError(f"{name} {brief(text)} lacks a closing {closers[-1]!r}")
    return stack[0]


def split_list(text: str) -> list[str]:
    """Split a printed list into the texts of its items, at each comma and space outside inner brackets."""
    items, depth = [""], 0
    for piece in re.split(r"([][()]|, )", text.strip()[1:-1]):
        if piece in ("(", "["):
            depth += 1
        elif piece in (")", "]"):
            depth -= 1
        if piece == ", " and not depth:
            items.append("")
        else:
            items[-1] += piece
    return items


def to_integer(token: object, name: str) -> int:
    if not isinstance(token, str) or not re.fullmatch("-?[0-9]{1,30}", token):
        raise ValueError(f"{name} must be an integer, not {brief(token)}")
    return int(token)


def warn_of_two_readings(text: object, taken: str, other: str, advice: str) -> None:
    """Say how a text was read."""
    warn_at_the_callers_line(f"{brief(text)} is read as {taken}, not as {other}; {advice}")


def warn_at_the_callers_line(message: str) -> None:
    frame, level = sys._getframe(), 1
    while frame.f_back and frame.f_globals.get("__name__", "").startswith(("sage_primed.", "sage.")):
        frame, level = frame.f_back, level + 1
    warnings.warn(message, stacklevel=level)
