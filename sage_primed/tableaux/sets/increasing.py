"""Sets of increasing shifted tableaux. They are built a value at a time, by adding corners to a shape."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import combinations, zip_longest
from typing import cast

from sage.misc.classcall_metaclass import ClasscallMetaclass, typecall

from ..._pickling import Reduction, by_name
from ...kernels import Pair, Shape
from ...reading.domains import require_unprimed_word
from ...reading.order import order_fault, refuse_fault
from ...reading.rows import SkewRows, padded_rows, row_word, shape_of
from ...reading.shapes import is_number, read_skew_shape, read_weight
from ...reading.types import ShapeLike
from ...reading.values import MAX_LENGTH, read_integer
from ...sets.trees import ChoiceSet
from ..increasing import IncreasingShiftedTableau
from ..k_slides import codes_of, resized
from .base import entries_note, has_entries
from .skew import SkewShiftedTableaux

#: The boxes that hold one value.
Corners = tuple[Pair, ...]


class AllIncreasingTableaux(SkewShiftedTableaux):
    Element = IncreasingShiftedTableau

    def _repr_(self) -> str:
        return "Increasing shifted tableaux"

    def __reduce__(self) -> Reduction:
        return by_name("IncreasingShiftedTableaux")

    def _check(self, codes: SkewRows) -> None:
        require_unprimed_word(row_word(codes[1]), "the row word of an increasing tableau")
        refuse_fault(order_fault(padded_rows(codes), strict=True), "the tableau is not increasing")

    def _an_element_(self) -> IncreasingShiftedTableau:
        return self(". . 1 2 / 1 3")


_ALL = AllIncreasingTableaux()


def all_increasing_tableaux() -> AllIncreasingTableaux:
    return _ALL


def _longest_chain(outer: Shape, inner: Shape) -> int:
    """The fewest values that an increasing tableau of a skew shape has."""
    rows = [(r, r + b, r + a) for r, (a, b) in enumerate(zip_longest(outer, inner, fillvalue=0)) if a > b]
    return max(
        (low - top + end - start for top, start, _ in rows for low, _, end in rows if top <= low and start < end),
        default=0,
    )


class IncreasingShiftedTableaux(
    ChoiceSet[IncreasingShiftedTableau, SkewRows, tuple[int, Shape], Corners], metaclass=ClasscallMetaclass
):
    r"""
    The set of the increasing tableaux of a shifted skew shape; with no arguments, all increasing tableaux.

    INPUT:

    - ``outer``, ``inner`` -- strict partitions; or one ``SkewPartition``
    - ``max_entry`` -- the entries run from 1 to this; it may follow a single shape
    - ``weight`` -- how many entries have each of the values 1, 2, ...; ``max_entry`` is then optional

    EXAMPLES::

        sage: IncreasingShiftedTableaux([3, 1], [2], 2).list()
        [[(None, None, 1), (1,)], [(None, None, 1), (2,)], [(None, None, 2), (1,)], [(None, None, 2), (2,)]]
        sage: IncreasingShiftedTableaux([5, 4, 3, 2, 1], 10).cardinality()
        32
    """

    @staticmethod
    def __classcall_private__(
        cls: type,
        outer: ShapeLike | None = None,
        inner: ShapeLike | int | None = None,
        max_entry: int | None = None,
        weight: ShapeLike | None = None,
    ) -> IncreasingShiftedTableaux | AllIncreasingTableaux:
        if outer is None:
            if inner is not None or max_entry is not None or weight is not None:
                raise TypeError("inner, max_entry and weight need an outer shape")
            return _ALL
        if is_number(inner) and max_entry is None:
            inner, max_entry = None, cast(int, inner)
        shapes = read_skew_shape(outer, cast(ShapeLike | None, inner))
        counts = read_weight(weight)
        least = len(counts or ())
        max_entry = read_integer(
            least if max_entry is None and counts is not None else max_entry, "max_entry", least, MAX_LENGTH
        )
        return typecall(cls, *shapes, max_entry if counts is None else least, counts)

    def __init__(self, outer: Shape, inner: Shape, max_entry: int, weight: Shape | None = None) -> None:
        self._outer, self._inner, self._max_entry, self._weight = outer, inner, max_entry, weight
        self._fits = weight is None or sum(weight) == sum(outer) - sum(inner)
        description = f"Increasing shifted tableaux of shape {list(outer)} / {list(inner)}"
        recipe = by_name("IncreasingShiftedTableaux", outer, inner, max_entry, *[weight] * (weight is not None))
        super().__init__(_ALL, description + entries_note(max_entry, weight), recipe)

    def _root(self) -> tuple[int, Shape] | None:
        """A state is the next value and the shape so far."""
        return None if self._inner == self._outer and self._fits else (1, self._inner)

    def _choices(self, state: tuple[int, Shape]) -> Iterator[tuple[Corners, tuple[int, Shape] | None]]:
        value, shape = state
        for boxes, larger in self._additions(shape, value):
            yield boxes, None if larger == self._outer else (value + 1, larger)

    def _additions(self, shape: Shape, value: int) -> Iterator[tuple[Corners, Shape]]:
        """Yield the boxes that this value may have, so that the later ones can fill the rest; and the shape then."""
        parts = (*shape, 0)[: len(self._outer)]
        corners = [(r, r + n) for r, n in enumerate(parts) if n < self._outer[r] and (not r or n + 1 < parts[r - 1])]
        sizes = range(len(corners), -1, -1) if self._weight is None else self._weight[value - 1 : value] * self._fits
        for size in sizes:
            for boxes in combinations(corners, size):
                larger = resized(shape, boxes, 1)
                if _longest_chain(self._outer, larger) <= self._max_entry - value:
                    yield boxes, larger

    def _codes_of(self, labels: list[Corners]) -> SkewRows:
        return codes_of({box: 2 * value for value, boxes in enumerate(labels, 1) for box in boxes}, self._inner)

    def _chooses(self, member: IncreasingShiftedTableau, state: tuple[int, Shape], label: Corners) -> bool:
        code = 2 * state[0]
        return [r for r, row in enumerate(member._codes[1]) if code in row] == [r for r, _ in label]

    def _has(self, element: IncreasingShiftedTableau) -> bool:
        return (shape_of(element), element._codes[0]) == (self._outer, self._inner) and has_entries(
            row_word(element._codes[1]), self._max_entry, self._weight
        )
