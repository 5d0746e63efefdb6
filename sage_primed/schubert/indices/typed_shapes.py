"""The k-strict shapes that index the Schubert classes of an isotropic Grassmannian. Type 2 negates the last part k."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import pairwise
from math import comb
from typing import TYPE_CHECKING, Any

from sage.combinat.partition import Partition
from sage.rings.integer import Integer

from ..._pickling import Reduction, by_method
from ...algebra.rings.keys import Key
from ...kernels.schubert import grassmannian_permutation
from ...reading.kinds import IsShape, refuse_permutation
from ...reading.permutations import padded
from ...reading.shapes import read_composition
from ...reading.values import MAX_SIZE, brief, is_plain_sequence, read_integer
from .graded_keys import GradedKeys, SchubertIndex
from .signed_permutations import with_even_signs

if TYPE_CHECKING:
    from ..spaces.isotropic import IsotropicGrassmannian

#: The rows that are left, the largest part that may follow, and whether a part k would be the first.
State = tuple[int, int, bool]


def read_typed_shape(data: Any, k: int, is_d: bool, shape_type: int | None = None) -> Key:
    """Read a k-strict partition, or a pair of that and its type."""
    refuse_permutation(data, "the shape")
    if (
        isinstance(data, list | tuple)
        and len(data) == 2
        and (is_plain_sequence(data[0]) or isinstance(data[0], Partition))
    ):
        if shape_type is not None:
            raise TypeError(f"{brief(data)} has its type already")
        data, shape_type = data
    items = list(read_composition(data, "the shape", MAX_SIZE, -k if is_d else 0))
    parts = list(items)
    if is_d and parts.count(-k) == 1 and shape_type in (None, 2):
        parts[parts.index(-k)], shape_type = k, 2
    for i, (a, b) in enumerate(pairwise([MAX_SIZE + 1, *parts]), 1):
        if not 0 <= b <= a:
            raise ValueError(f"the shape {brief(items)} is no partition: part {i} is {b}")
        if a == b > k:
            raise ValueError(f"the shape {brief(items)} is not {k}-strict: the part {a} is repeated")
    parts = list(filter(None, parts))
    if shape_type is not None:
        shape_type, is_typed = read_integer(shape_type, "the type", 0, 2), is_d and k in parts
        if shape_type == (0 if is_typed else 2):
            reason = (
                f"it has {'a' if is_typed else 'no'} part k = {k}" if is_d else "only type D has two classes of a shape"
            )
            raise ValueError(f"the shape {brief(parts)} cannot have type {shape_type}: {reason}")
        if shape_type == 2:
            parts[sum(1 for part in parts if part >= k) - 1] = -k
    return tuple(parts)


def shape_of_coset(w: Key, k: int, is_d: bool) -> Key:
    """Undo ``grassmannian_permutation``. Any signed permutation of the coset will do."""
    w = padded(w, k)
    first, later = sorted(map(abs, w[:k])), sorted(w[k:])
    shift = k - 1 if is_d else k
    parts = [shift - value if value < 0 else sum(1 for a in first if a > value) for value in later]
    is_second = is_d and k and first[0] > 1 and sum(1 for value in later if value < 0) % 2
    return read_typed_shape(list(filter(None, parts)), k, is_d, 2 if is_second else None)


class TypedShape(IsShape, SchubertIndex):
    """A shape that indexes a Schubert class. It equals its list of parts."""


class TypedShapes(GradedKeys):
    r"""
    The shapes of an isotropic Grassmannian, listed by size. In type D, one of type 2 shows its last part `k` negated.

    EXAMPLES::

        sage: OrthogonalGrassmannian(1, 6).shapes().list()
        [[], [1], [2], [-2], [3], [4]]
    """

    Element = TypedShape

    def __init__(self, space: IsotropicGrassmannian) -> None:
        self._space, self._m, self._k, self._is_d = space, space._m, space._k, space._type == "D"
        self._top = space._rank + self._k - (1 if self._is_d else 0)
        super().__init__()

    def _repr_(self) -> str:
        return f"Shapes of {self._space._symbol()}"

    def __reduce__(self) -> Reduction:
        return by_method(self._space, "shapes")

    def _read(self, data: Any, type: int | None = None) -> Key:
        key = read_typed_shape(data, self._k, self._is_d, type)
        if len(key) > self._m or max(key, default=0) > self._top:
            raise ValueError(f"the shape {brief(list(key))} does not fit in {self._m} rows of {self._top} boxes")
        return key

    def _degree(self, key: Key) -> int:
        return sum(map(abs, key))

    def _order(self, index: SchubertIndex) -> tuple[int, Key]:
        return self._degree(index._key), (*map(abs, index._key), 0, -self._k in index._key)

    def _as_call(self, index: SchubertIndex) -> str | None:
        return f"({list(map(abs, index))}, type=2)" if min(index, default=0) < 0 else None

    def _subscript(self, key: Key) -> str:
        return ",".join(f"{-part}'" if part < 0 else str(part) for part in key)

    def _complement(self, key: Key) -> Key:
        w = padded(grassmannian_permutation(key, self._k, self._is_d), self._m + self._k)
        return shape_of_coset(with_even_signs([-value for value in w], self._is_d), self._k, self._is_d)

    # From the largest part down: take it (0), take it as the first part k of type 2 (1), or go on to the next (2).

    def _state(self, rows: int, part: int, is_first: bool) -> State | None:
        return (rows, part, is_first and part >= self._k) if rows and part else None

    def _root(self) -> State | None:
        return self._state(self._m, self._top, self._is_d)

    def _largest_after(self, part: int) -> int:
        """Return the largest part that may follow this one. Only the parts up to k may repeat."""
        return part - 1 if part > self._k else part

    def _steps(self, state: State) -> Iterator[tuple[int, int, State | None]]:
        rows, part, is_first = state
        for label in (0, 1) if is_first and part == self._k else (0,):
            yield label, part, self._state(rows - 1, self._largest_after(part), is_first and part > self._k)
        yield 2, 0, self._state(rows, part - 1, is_first)

    def _key_of(self, labels: list[int]) -> Key:
        parts, part = [], self._top
        for label in labels:
            if label == 2:
                part -= 1
            else:
                parts.append(part)
                part = self._largest_after(part)
        if 1 in labels:
            parts[sum(1 for part in parts if part >= self._k) - 1] *= -1
        return tuple(parts)

    def _labels_of(self, key: Key) -> list[int]:
        labels, part, is_second = [], self._top, -self._k in key
        for wanted in map(abs, key):
            labels += [2] * (part - wanted) + [1 if is_second and wanted == self._k else 0]
            part, is_second = self._largest_after(wanted), is_second and wanted > self._k
        return labels + [2] * (part if len(key) < self._m else 0)

    def _count(self) -> Integer:
        return Integer(comb(self._m + self._k, self._m) << self._m)
