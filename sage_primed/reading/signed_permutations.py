"""Signed permutations, read to one-line notation."""

from collections.abc import Sequence
from typing import Any

from .domains import require_unprimed_word
from .letters import number, read_word
from .types import PermutationLike
from .values import brief, read_integer, read_items


def _from_coxeter_group(w: Any, cartan_type: str) -> list[int]:
    """Sage numbers the generators towards the special end of the diagram, and one-line notation from it."""
    group = w.parent()
    kind = group.cartan_type() if hasattr(group, "cartan_type") else group.coxeter_type()
    kind = kind.cartan_type() if hasattr(kind, "cartan_type") else kind
    letter = kind.type() if kind.is_finite() and kind.is_irreducible() else None
    if letter not in ("B", "C", "D") or tuple(group.index_set()) != tuple(range(1, kind.rank() + 1)):
        raise ValueError(f"{brief(w)} is in a group of type {kind}, not of type B, C or D")
    if (letter == "D") != (cartan_type == "D"):
        raise ValueError(f"the element is in a group of type {letter}, so cartan_type cannot be {cartan_type!r}")
    values = list(range(1, kind.rank() + 1))
    for i in (len(values) - i for i in w.reduced_word()):
        if i:
            values[i - 1], values[i] = values[i], values[i - 1]
        elif letter == "D":
            values[0], values[1] = -values[1], -values[0]
        else:
            values[0] = -values[0]
    return values


def read_signed_permutation(data: PermutationLike, cartan_type: str) -> tuple[int, ...]:
    items: Sequence[Any]
    if isinstance(data, str):
        codes = read_word(data, "the signed permutation")
        require_unprimed_word(codes, "a signed permutation has minus signs; this one")
        items = list(map(number, codes))
    elif hasattr(data, "colors") and hasattr(data, "permutation"):
        items = list(data)
    elif hasattr(data, "reduced_word") and not hasattr(data, "__len__"):
        items = _from_coxeter_group(data, cartan_type)
    else:
        items = read_items(data, "the signed permutation")
    size = len(items)
    values = tuple(read_integer(x, f"value {i} of the signed permutation", -size, size) for i, x in enumerate(items, 1))
    seen = set()
    for i, value in enumerate(values, 1):
        if not value or abs(value) in seen:
            reason = f"±{abs(value)} appears a second time" if value else "there is a 0"
            raise ValueError(f"{brief(list(values))} is not a signed permutation: {reason} at position {i}")
        seen.add(abs(value))
    signs = sum(value < 0 for value in values)
    if cartan_type == "D" and signs % 2:
        raise ValueError(f"{brief(list(values))} is not of type D: it has an odd number of minus signs, {signs}")
    return values
