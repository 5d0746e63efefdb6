"""Letters and words. The code of i is 2i and the code of i' is 2i - 1, as in ``PrimedEntry``."""

import operator
import re
from collections.abc import Iterable, Sequence
from functools import lru_cache, partial
from typing import Any

from sage.combinat.shifted_primed_tableau import PrimedEntry
from sage.combinat.words.finite_word import FiniteWord_class

from ..kernels import Codes
from ..kernels.words import letters_of
from .text import normalize, tokens, unbracket
from .types import WordLike
from .values import MAX_LETTER, brief, is_flag, read_items, require_length, unwrapped

_TOKEN = re.compile(r"(-?[0-9]+)('*)")
_DIGIT = re.compile(r"-?[0-9]'*|.", re.DOTALL)
_TOO_LARGE = f"letters lie between -{MAX_LETTER} and {MAX_LETTER}"
#: A number with more digits is refused before Python converts it.
_MOST_DIGITS = 30
#: From this size on, every floating-point number is an integer.
_FLOATS_WITHOUT_HALVES = 2**52


class HasCodes:
    """Marks a word that keeps its codes, so that they need not be read again."""

    _codes: Codes


def require_result_letters(codes: Iterable[int]) -> None:
    """Refuse a result that could not be read back. The symplectic rules make letters that the input lacks."""
    for code in codes:
        if abs(number(code)) > MAX_LETTER:
            raise ValueError(f"the result would have the letter {show(code)}, but {_TOO_LARGE}")


# Making a letter costs more than inserting it, so letters are kept: the small ones for good.
@lru_cache(maxsize=2**17)
def letter(code: int) -> PrimedEntry:
    require_result_letters([code])
    return PrimedEntry(double=code)


letters = partial(letters_of, tuple(PrimedEntry(double=code) for code in range(8192)), letter)


def number(code: int) -> int:
    """Return i for the code of i or i'."""
    return (code + 1) >> 1


def unprime(code: int) -> int:
    return code + (code & 1)


def double(code: int) -> int:
    """Send i to 2i and i' to (2i)'."""
    if abs(2 * number(code)) > MAX_LETTER:
        raise ValueError(f"cannot double {show(code)}: {_TOO_LARGE}")
    return 2 * unprime(code) - (code & 1)


def unprime_first_of_each(codes: Iterable[int]) -> Codes:
    seen = set()
    result = []
    for code in codes:
        result.append(code if unprime(code) in seen else unprime(code))
        seen.add(unprime(code))
    return tuple(result)


def show(code: int) -> str:
    return f"{number(code)}'" if code & 1 else str(number(code))


def show_word(codes: Codes) -> str:
    """Write a word as the paper does, with commas only if they are needed to read it back."""
    are_digits = all(-1 <= code <= 18 for code in codes)  # from 0' to 9
    if are_digits:
        return "".join(map(show, codes))
    lone_number = len(codes) == 1 and abs(number(codes[0])) > 9
    return ",".join(map(show, codes)) + ("," if lone_number else "")


def show_words(words: Sequence[Codes]) -> list[str]:
    """Write the words of one text: all of them with commas, or none."""
    texts = list(map(show_word, words))
    if not any("," in text for text in texts):
        return texts
    return [text if "," in text else ",".join(map(show, word)) for word, text in zip(words, texts)]


def _parse(token: str) -> int:
    found = _TOKEN.fullmatch(token)
    if not found:
        raise ValueError("a letter is an integer with or without a prime" if token else "a letter is missing")
    if len(found[2]) > 1:
        raise ValueError("a letter has at most one prime")
    if len(found[1]) > _MOST_DIGITS:
        raise ValueError(_TOO_LARGE)
    return 2 * int(found[1]) - len(found[2])


def _twice(value: Any) -> int:
    if is_flag(value):
        raise TypeError("a truth value is not a letter")
    try:
        return 2 * operator.index(value)
    except (TypeError, ValueError):
        pass
    if not hasattr(value, "as_integer_ratio"):
        raise TypeError("a letter is an integer, a half-integer, a string or a PrimedEntry")
    try:
        size = abs(float(value))
    except OverflowError:
        raise ValueError(_TOO_LARGE) from None
    if size >= _FLOATS_WITHOUT_HALVES and not hasattr(value, "denominator"):
        raise ValueError("a floating-point number this large does not tell i from i'")
    may_be_a_letter = size >= 0.25 or value == 0  # a tiny number would have a huge denominator
    if may_be_a_letter:
        top, bottom = value.as_integer_ratio()
        if bottom <= 2:
            return int(2 * top // bottom)
    raise ValueError("a letter is an integer i or a half-integer i' = i - 1/2")


def _code(value: object) -> int:
    if type(value) is int:
        code = 2 * value
    elif isinstance(value, PrimedEntry):
        code = 2 * int(value.integer()) - (1 if value.is_primed() else 0)
    elif isinstance(value, str):
        code = _parse(value if _TOKEN.fullmatch(value) else unbracket(normalize(value)))
    else:
        code = _twice(value)
    if not -2 * MAX_LETTER - 1 <= code <= 2 * MAX_LETTER:
        raise ValueError(_TOO_LARGE)
    return code


def read_letter(value: object, place: str = "as a letter") -> int:
    try:
        return _code(value)
    except (TypeError, ValueError) as error:
        kind = TypeError if isinstance(error, TypeError) else ValueError
        raise kind(f"cannot read {brief(value)} {place}: {error}") from None


def _split(text: str) -> list[str]:
    text = unbracket(normalize(text).strip().removeprefix("word:"))
    if text.endswith(("...", "…")):
        raise ValueError(f"the word {brief(text)} was cut short when it was printed")
    pieces = tokens(text)
    if pieces == [text]:
        require_length(len(text) // 3, "the word")
        return _DIGIT.findall(text)
    return pieces


def spaced_apart(texts: Iterable[str]) -> list[list[str]]:
    """Split texts at their separators only, so that a run of digits is one letter."""
    return [tokens(unbracket(text)) for text in texts]


def has_separator(text: str) -> bool:
    return any(mark == "," or mark.isspace() for mark in unbracket(text))


def read_word(data: WordLike, name: str = "the word") -> Codes:
    """Read text, or a sequence of letters."""
    if isinstance(data, HasCodes):
        return data._codes
    data = unwrapped(data)
    items = read_items(_split(data) if isinstance(data, str) else data, name)
    if isinstance(data, FiniteWord_class) and all(isinstance(item, str) and len(item) == 1 for item in items):
        items = _split("".join(items))  # Sage's Word("41'3") takes the prime for a letter
    try:
        return tuple(map(_code, items))
    except (TypeError, ValueError):
        return tuple(read_letter(item, f"at position {i} of {name}") for i, item in enumerate(items, 1))
