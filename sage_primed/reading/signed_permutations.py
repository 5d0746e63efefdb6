"""Signed permutations, read to one-line notation."""

import re
from collections.abc import Sequence
from typing import Any

from sage.structure.element import Element

from .coxeter_groups import read_reduced_word
from .domains import require_unprimed_word
from .kinds import refuse_shape
from .letters import number, read_word
from .text import normalize, tokens, unbracket, warn_of_two_readings
from .types import PermutationLike
from .values import brief, read_choice, read_integer, read_items

#: A bar over a number, in LaTeX or as a combining character.
_BAR = re.compile(r"\\(?:bar|overline) ?(?:\{ ?([0-9]+) ?\}|([0-9]))|([0-9])[\u0304\u0305]")


def _from_coxeter_group(w: Element, cartan_type: str) -> list[int]:
    """
    Return the one-line notation of an element of a Coxeter group.

    Sage numbers the generators towards the special end of the diagram, and one-line notation from it.
    """
    letter, rank, word = read_reduced_word(w, ("B", "C", "D"))
    if (letter == "D") != (cartan_type == "D"):
        raise ValueError(f"the element is in a group of type {letter}, so cartan_type cannot be {cartan_type!r}")
    values = list(range(1, rank + 1))
    for i in (rank - i for i in word):
        if i:
            values[i - 1], values[i] = values[i], values[i - 1]
        elif letter == "D":
            values[0], values[1] = -values[1], -values[0]
        else:
            values[0] = -values[0]
    return values


def read_type(cartan_type: Any) -> tuple[str, int | None]:
    """Read B, C or D, with the rank if there is one: as in 'B3', ['B', 3] or Sage's ``CartanType``."""
    letter, rank = cartan_type, None
    if isinstance(cartan_type, str) and (found := re.fullmatch("([BCD])_?([0-9]{1,7})", cartan_type)):
        letter, rank = found[1], int(found[2])
    elif isinstance(cartan_type, list | tuple) and len(cartan_type) == 2:
        letter, rank = cartan_type[0], read_integer(cartan_type[1], "the rank of cartan_type", 1)
    elif hasattr(cartan_type, "letter") and cartan_type.is_finite():
        letter, rank = cartan_type.letter, int(cartan_type.rank())
    return read_choice(letter, "cartan_type", ("B", "C", "D")), rank


def _from_text(text: str) -> list[int]:
    is_one_token = len(tokens(_BAR.sub("0", unbracket(normalize(text))))) == 1
    if is_one_token and any(len(found[1] or "") > 1 for found in _BAR.finditer(text)):
        raise ValueError(f"a bar in {brief(text)} may be over one number or several; give each value its own bar")
    text = _BAR.sub(lambda found: "-" + (found[1] or found[2] or found[3]), text)
    codes = read_word(text, "the signed permutation")
    require_unprimed_word(codes, "a signed permutation has minus signs; this one")
    return list(map(number, codes))


def _from_sage(w: Element, reading: str | None) -> list[int]:
    """
    Return the one-line notation of one of Sage's signed permutations, as ``reading`` says.

    Sage's signed permutations change the last sign by a generator, where one-line notation means the first.
    """
    size = len(list(w))
    mirrored = [(size + 1) * (1 if value > 0 else -1) - int(value) for value in reversed(list(w))]
    if reading is None and mirrored != list(w):
        taken, other = "one-line notation", f"the element with Sage's reduced words, {brief(mirrored)}"
        warn_of_two_readings(w, taken, other, "choose by reading='one_line' or reading='words'")
    return mirrored if reading == "words" else list(w)


def read_signed_permutation(
    data: PermutationLike, cartan_type: str, rank: int | None = None, reading: str | None = None
) -> tuple[int, ...]:
    items: Sequence[object]
    refuse_shape(data, "a signed permutation")
    if reading is not None:
        read_choice(reading, "reading", ("one_line", "words"))
    if hasattr(data, "colors") and hasattr(data, "permutation"):
        items = _from_sage(data, reading)
    elif hasattr(data, "reduced_word") and not hasattr(data, "__len__"):
        if reading == "one_line":
            raise ValueError(f"{brief(data)} is in a Coxeter group, and has no one-line notation")
        items = _from_coxeter_group(data, cartan_type)
    elif reading == "words":
        raise ValueError(f"{brief(data)} is in no group of type B, C or D, and has no reduced words of its own")
    else:
        items = _from_text(data) if isinstance(data, str) else read_items(data, "the signed permutation")
    if rank is not None and len(items) > rank:
        raise ValueError(f"the signed permutation has {len(items)} values, but cartan_type has rank {rank}")
    size = len(items)
    values = tuple(read_integer(x, f"value {i} of the signed permutation", -size, size) for i, x in enumerate(items, 1))
    seen = set()
    for i, value in enumerate(values, 1):
        if not value or abs(value) in seen:
            reason = f"±{abs(value)} appears a second time" if value else "there is a 0"
            raise ValueError(f"{brief(list(values))} is not a signed permutation: {reason} at position {i}")
        seen.add(abs(value))
    signs = sum(1 for value in values if value < 0)
    if cartan_type == "D" and signs % 2:
        raise ValueError(f"{brief(list(values))} is not of type D: it has an odd number of minus signs, {signs}")
    return values
