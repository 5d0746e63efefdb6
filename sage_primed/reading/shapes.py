"""Strict partitions."""

import re
from collections.abc import Iterator
from itertools import pairwise, zip_longest
from typing import cast

from sage.combinat.combinat import CombinatorialElement
from sage.combinat.partition import Partition
from sage.rings.integer import Integer

from ..kernels import Shape
from ..kernels.products import plain_shape
from .kinds import IsShape, refuse_permutation
from .text import normalize, to_integer, tokens, unbracket, warn_at_the_callers_line, warn_of_two_readings
from .types import ShapeLike, SkewShapeLike
from .values import MAX_LENGTH, MAX_SIZE, brief, is_plain_sequence, read_integer, read_items


class HasShapes(IsShape):
    """Marks a shifted diagram, which stands for its outer shape, or if it is skew for the pair."""

    _outer: Shape
    _inner: Shape


def _from_text(text: str, name: str) -> list[int]:
    bare = unbracket(normalize(text))
    parts = [to_integer(token, f"a part of {name}") for token in tokens(bare)]
    if re.fullmatch("[1-9]{2,}", bare) and all(a > b for a, b in pairwise(bare)) and "[" not in text:
        warn_of_two_readings(text, f"the one row {parts}", f"[{', '.join(bare)}]", "give a list, or use commas")
    return parts


def read_shape(data: SkewShapeLike, name: str = "the shape", most: int = MAX_SIZE) -> Shape:
    """Read a strict partition with at most ``most`` boxes. Zeros may trail."""
    if (shape := plain_shape(data, Integer, most)) is not None:
        return shape
    if isinstance(data, Partition):
        return read_shape(data._list, name, most)
    if isinstance(data, HasShapes) or (not isinstance(data, list | tuple) and is_skew_shape(data)):
        outer, inner = skew_pair(data)
        if read_shape(inner, f"the inner shape of {name}"):
            raise ValueError(f"{name} must be straight, not {brief(data)}")
        return read_shape(outer, name, most)
    refuse_permutation(data, name)
    if isinstance(data, str):
        data = _from_text(data, name)
    parts = []
    previous = MAX_SIZE + 1
    for i, part in enumerate(read_items(data, name), 1):
        if type(part) is not int or not 0 <= part <= most:
            part = read_integer(part, f"part {i} of {name}", 0, most)
        if part:
            if part >= previous:
                raise ValueError(
                    f"{name} {brief(data)} is not a strict partition: part {i} is {part}, after {previous}"
                )
            parts.append(part)
        previous = part
    if sum(parts) > most:
        raise ValueError(f"{name} has {sum(parts)} boxes; the limit is {most}")
    return tuple(parts)


def shape_of_subscript(subscript: ShapeLike | int) -> ShapeLike:
    """Return the shape that a subscript stands for. Python passes ``x[3, 1]`` a tuple, but ``x[3]`` a number."""
    return cast(ShapeLike, [subscript] if is_number(subscript) else subscript)


def read_tableau_shape(data: SkewShapeLike, name: str = "the shape") -> Shape:
    """Read a shape whose boxes will be filled."""
    return read_shape(data, name, MAX_LENGTH)


def is_number(data: object) -> bool:
    return hasattr(type(data), "__index__") and not hasattr(data, "__len__")


def read_shape_or_size(data: SkewShapeLike | int) -> Shape | int:
    return (
        read_integer(data, "the number of boxes", 0, MAX_LENGTH)
        if is_number(data)
        else read_tableau_shape(cast(ShapeLike, data))
    )


def read_skew_shape(outer: SkewShapeLike, inner: ShapeLike | None) -> tuple[Shape, Shape]:
    """Read two shapes, or one ``SkewPartition`` or pair."""
    if inner is not None and is_skew_shape(outer):
        raise TypeError(f"{brief(outer)} has its inner shape already, so name the next argument, as in weight=[2, 1]")
    if inner is None:
        outer, inner = skew_pair(outer) if is_skew_shape(outer) else (outer, ())
    nu, mu = read_tableau_shape(outer, "the outer shape"), read_tableau_shape(inner, "the inner shape")
    for r, (a, b) in enumerate(zip_longest(nu, mu, fillvalue=0)):
        if a < b:
            raise ValueError(f"the inner shape is not inside the outer one: row {r} has {b} boxes of {a}")
    return nu, mu


def read_weight(data: ShapeLike | None) -> tuple[int, ...] | None:
    """Read how often each value occurs, without the zeros at the end."""
    if data is None:
        return None
    weight = read_composition(data, "the weight")
    return weight[: max((i for i, part in enumerate(weight, 1) if part), default=0)]


def read_composition(data: ShapeLike, name: str, most: int = MAX_LENGTH, least: int = 0) -> tuple[int, ...]:
    """Read integers, such as a weight."""
    items = _from_text(data, name) if isinstance(data, str) else read_items(data, name)
    return tuple(read_integer(part, f"part {i} of {name}", least, most) for i, part in enumerate(items, 1))


def read_partition(data: ShapeLike, name: str) -> tuple[int, ...]:
    """Read parts that may repeat, in any order."""
    return tuple(sorted(filter(None, read_composition(data, name, MAX_SIZE)), reverse=True))


def is_skew_shape(data: object) -> bool:
    """Whether this is a ``SkewPartition``, a skew diagram, a pair of shapes, or text with a slash."""
    if isinstance(data, str):
        return "/" in data
    if isinstance(data, list | tuple):
        return len(data) == 2 and all(is_plain_sequence(shape) or isinstance(shape, Partition) for shape in data)
    if isinstance(data, HasShapes):
        return bool(data._inner)
    return isinstance(data, CombinatorialElement) and hasattr(data, "outer")


def skew_pair(data: object) -> tuple[ShapeLike, ShapeLike]:
    """Return the outer and the inner shape of a skew shape, unread."""
    if isinstance(data, str):
        if data.count("/") > 1:
            raise ValueError(f"a skew shape has one slash, but {brief(data)} has {data.count('/')}")
        data = normalize(data).split("/")
    outer, inner = (data._outer, data._inner) if isinstance(data, HasShapes) else read_items(data, "the skew shape")
    return outer, inner


def read_skew_pair(outer: SkewShapeLike, inner: ShapeLike) -> tuple[Shape, Shape]:
    """Read the two shapes of a skew function, which is 0 unless one is inside the other."""
    return read_shape(outer, "the outer shape"), read_shape(inner, "the inner shape")


def require_product_size(size: int) -> None:
    if size > MAX_SIZE:
        raise ValueError(f"the result has degree {size}; the limit is {MAX_SIZE}")


def strict_partitions(
    size: int, below: int | None = None, rows: int = MAX_SIZE, backwards: bool = False
) -> Iterator[Shape]:
    """Yield those of ``size`` with parts under ``below`` and at most so many rows, the lexicographically last first."""
    if size == 0:
        yield ()
    firsts = range(size if below is None else min(size, below - 1), 0, -1)
    for first in reversed(firsts) if backwards else firsts:
        height = min(rows, first)
        if height * (2 * first - height + 1) >= 2 * size:
            for rest in strict_partitions(size - first, first, rows - 1, backwards):
                yield (first,) + rest
        elif not backwards:
            return


def complement(shape: Shape, n: int) -> Shape:
    """Return the parts up to n that a shape lacks. They are the boxes that it leaves of a staircase, reflected."""
    return tuple(sorted(set(range(1, n + 1)).difference(shape), reverse=True))


def subshapes(shape: Shape, below: int = MAX_SIZE + 1) -> Iterator[Shape]:
    """Yield the strict partitions inside a shape."""
    yield ()
    for first in range(1, min(shape[0], below - 1) + 1) if shape else ():
        for rest in subshapes(shape[1:], first):
            yield (first,) + rest


def read_factor_shapes(la: ShapeLike, mu: ShapeLike) -> tuple[Shape, Shape]:
    first, second = plain_shape(la, Integer, MAX_SIZE // 2), plain_shape(mu, Integer, MAX_SIZE // 2)
    if first is None or second is None:
        first, second = read_shape(la, "the first shape"), read_shape(mu, "the second shape")
        require_product_size(sum(first) + sum(second))
    return first, second


def warn_if_meant_otherwise(outer: Shape, others: tuple[Shape, Shape], order: str) -> None:
    """Warn if the term of a product is given as one of its factors, so that the rule has no tableaux."""
    small, large = sorted(others, key=sum)
    if outer and small and sum(large) >= sum(outer) + sum(small):
        warn_at_the_callers_line(f"there are no such tableaux; the shapes go in the order {order}")
