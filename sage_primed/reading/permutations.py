"""Permutations and involutions, read to one-line notation."""

import re
from collections.abc import Iterable, Sequence, Set
from typing import Protocol

from sage.structure.element import MultiplicativeGroupElement

from .coxeter_groups import is_in_coxeter_group, read_reduced_word
from .kinds import refuse_shape
from .letters import number, read_word
from .text import nested_lists, normalize, to_integer, warn_of_two_readings
from .types import PermutationLike
from .values import MAX_LENGTH, brief, is_plain_sequence, read_integer, read_items

OneLine = tuple[int, ...]


class HasOneLine(Protocol):
    """An involution, as its mixins know it."""

    _one_line: OneLine


def trimmed(w: Sequence[int]) -> OneLine:
    """Return a permutation, with or without signs, without the fixed points at its end."""
    return tuple(w[: max((i for i, value in enumerate(w, 1) if value != i), default=0)])


def padded(w: OneLine, n: int) -> OneLine:
    """Return a permutation, with or without signs, with fixed points up to n after it."""
    return w + tuple(range(len(w) + 1, n + 1))


def from_cycles(cycles: Iterable[object], size: int = 0) -> OneLine:
    images: dict[int, int] = {}
    for n, cycle in enumerate(cycles, 1):
        if isinstance(cycle, Set) and len(cycle) < 3:  # as in a perfect matching: the order does not matter
            cycle = list(cycle)
        points = [read_integer(x, f"a point of cycle {n}", 1, MAX_LENGTH) for x in read_items(cycle, f"cycle {n}")]
        for point, image in zip(points, points[1:] + points[:1]):
            if point in images:
                raise ValueError(f"{point} appears a second time in cycle {n}")
            images[point] = image
    return tuple(images.get(i, i) for i in range(1, max(size, max(images, default=0)) + 1))


def _points(cycles: list[list[object]], text: str) -> list[tuple[int, ...]]:
    """Read the tokens of cycles. Where none has a separator, a digit is a point."""
    numbers = [tuple(to_integer(x, f"a point of cycle {n}") for x in cycle) for n, cycle in enumerate(cycles, 1)]
    if all(len(cycle) != 1 or cycle[0] < 10 for cycle in numbers) or re.search(r",\s*\)", text):
        return numbers
    digits = [tuple(map(int, str(cycle[0]).lstrip("-"))) if len(cycle) == 1 else cycle for cycle in numbers]
    points = [point for cycle in digits for point in cycle]
    if all(len(cycle) <= 1 for cycle in numbers):
        # Only the identity is printed like this, and it names every point.
        return numbers if sorted(numbers) == [(i,) for i in range(1, len(numbers) + 1)] else digits
    if min(points) > 0 and len(set(points)) == len(points):
        warn_of_two_readings(text, f"the cycles {numbers}", str(digits), "separate the points of every cycle")
    return numbers


def _from_text(text: str) -> Sequence[object]:
    text = normalize(text).strip()
    if re.match(r"\[?\s*\(|\{\s*\{", text):
        cycles = nested_lists(text, "the permutation")
        cycles = cycles[0] if text.startswith(("[", "{")) and len(cycles) == 1 else cycles
        return _points([_listed(cycle) for cycle in cycles], text)
    codes = read_word(text, "the permutation")
    if any(code & 1 for code in codes):
        raise ValueError(f"the permutation {brief(text)} has a primed value")
    return [number(code) for code in codes]


def _listed(cycle: object) -> list[object]:
    if not isinstance(cycle, list):
        raise ValueError(f"{brief(cycle)} stands outside the brackets of the cycles")
    return cycle


def _is_cycle(item: object) -> bool:
    return is_plain_sequence(item) or isinstance(item, Set)


def read_permutation(data: PermutationLike) -> OneLine:
    """Read one-line notation or cycles. As in Sage, a flat tuple is a single cycle."""
    refuse_shape(data, "a permutation")
    if is_in_coxeter_group(data):
        _, rank, word = read_reduced_word(data, ("A",))
        images = list(range(1, rank + 2))
        for i in word:
            images[i - 1], images[i] = images[i], images[i - 1]
        return tuple(images)
    if isinstance(data, MultiplicativeGroupElement) and hasattr(data, "cycle_tuples"):
        degree = data.parent().degree()
        if set(data.parent().domain()) != set(range(1, degree + 1)):
            raise ValueError(f"the group of {brief(data)} must act on 1, ..., n")
        return from_cycles(data.cycle_tuples(), degree)
    if isinstance(data, Set) and all(isinstance(item, tuple | Set) for item in data):
        return from_cycles(data)
    items = _from_text(data) if isinstance(data, str) else read_items(data, "the permutation")
    if items and all(map(_is_cycle, items)):
        return from_cycles(items)
    if isinstance(data, tuple):
        return from_cycles([items])
    values = tuple(read_integer(x, f"value {i} of the permutation", 1, len(items)) for i, x in enumerate(items, 1))
    seen = set()
    for i, value in enumerate(values, 1):
        if value in seen:
            raise ValueError(f"{value} appears a second time at position {i} of the permutation")
        seen.add(value)
    return values


def read_involution(data: PermutationLike) -> OneLine:
    z = read_permutation(data)
    for i, image in enumerate(z, 1):
        if z[image - 1] != i:
            flat = isinstance(data, tuple) and not _is_cycle(data[0])
            raise ValueError(
                f"{brief(data)} is not an involution: it sends {i} to {image}, but {image} to {z[image - 1]}"
                + (" (a tuple is one cycle; use a list for one-line notation)" if flat else "")
            )
    return z
