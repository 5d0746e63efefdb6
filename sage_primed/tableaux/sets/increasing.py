"""Sets of increasing shifted tableaux. They are built a value at a time, by adding corners to a shape."""

from __future__ import annotations

from bisect import bisect_right
from collections.abc import Iterator
from functools import lru_cache, partial
from itertools import combinations, zip_longest
from math import comb
from typing import cast

from sage.misc.classcall_metaclass import ClasscallMetaclass, typecall

from ..._pickling import Reduction, by_name
from ..._signatures import called_as
from ...kernels import Pair, Shape
from ...kernels.support import resources
from ...reading.domains import require_unprimed_word
from ...reading.order import order_fault, refuse_fault
from ...reading.rows import SkewRows, padded_rows, row_word, shape_of
from ...reading.shapes import is_number, read_skew_shape, read_weight
from ...reading.types import ShapeLike, SkewShapeLike
from ...reading.values import MAX_LENGTH, read_integer
from ...sets.listing import Listing
from ...sets.trees import ChoiceSet
from ..fillings import codes_of
from ..increasing import IncreasingShiftedTableau
from ..k_slides import resized
from .base import entries_note, has_entries
from .skew import SkewShiftedTableaux

#: A value, and the boxes that hold it.
Corners = tuple[int, tuple[Pair, ...]]
#: The next value, and the shape so far.
State = tuple[int, Shape]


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


def _growths(outer: Shape, shape: Shape, size: int | None = None) -> Iterator[tuple[tuple[Pair, ...], Shape]]:
    """Yield the sets of corners that can be added, the largest first, and the shape then."""
    parts = (*shape, 0)[: len(outer)]
    corners = [(r, r + n) for r, n in enumerate(parts) if n < outer[r] and (not r or n + 1 < parts[r - 1])]
    for count in range(len(corners), 0, -1) if size is None else [size]:
        for boxes in combinations(corners, count):
            yield boxes, resized(shape, boxes, 1)


@lru_cache(maxsize=1)
def _packed_counts(outer: Shape, inner: Shape) -> dict[Shape, list[int]]:
    """For each shape on the way, count the fillings of the rest in which each of 1, ..., k occurs, by k."""
    shapes, seen, boxes = [inner], {inner}, sum(outer) - sum(inner)
    for shape in shapes:
        shapes += (new := [larger for _, larger in _growths(outer, shape, 1) if larger not in seen])
        seen.update(new)
        resources.require(len(shapes) * (300 + boxes * (20 + boxes // 8)))
    counts = {outer: [1]}
    for shape in reversed(shapes[:-1]):
        later = (counts[larger] for _, larger in _growths(outer, shape))
        counts[shape] = [0, *map(sum, zip_longest(*later, fillvalue=0))]
    return counts


class IncreasingShiftedTableaux(
    ChoiceSet[IncreasingShiftedTableau, SkewRows, State, Corners], metaclass=ClasscallMetaclass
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
        outer: SkewShapeLike | None = None,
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

    @called_as(__classcall_private__)
    def __init__(self, outer: Shape, inner: Shape, max_entry: int, weight: Shape | None = None) -> None:
        self._outer, self._inner, self._max_entry, self._weight = outer, inner, max_entry, weight
        self._fits = weight is None or sum(weight) == sum(outer) - sum(inner)
        description = f"Increasing shifted tableaux of shape {list(outer)} / {list(inner)}"
        later = () if weight is None else (weight,)
        recipe = by_name("IncreasingShiftedTableaux", outer, inner, max_entry, *later)
        super().__init__(_ALL, description + entries_note(max_entry, weight), recipe)

    def _root(self) -> State | None:
        return None if self._inner == self._outer and self._fits else (1, self._inner)

    def _choices(self, state: State) -> Iterator[tuple[Corners, State | None]]:
        first, shape = state
        for value in range(first, self._max_entry + 1 if self._weight is None else first + 1):
            if _longest_chain(self._outer, shape) > self._max_entry + 1 - value or not self._fits:
                return
            yield from self._choices_for(value, shape)

    def _choices_for(self, value: int, shape: Shape) -> Iterator[tuple[Corners, State | None]]:
        """Yield the boxes that this value may have, so that the later ones can fill the rest."""
        for boxes, larger in _growths(self._outer, shape, None if self._weight is None else self._weight[value - 1]):
            if _longest_chain(self._outer, larger) <= self._max_entry - value:
                yield (value, boxes), None if larger == self._outer else (value + 1, larger)

    def _codes_of(self, labels: list[Corners]) -> SkewRows:
        return codes_of({box: 2 * value for value, boxes in labels for box in boxes}, self._inner)

    def _chooses(self, member: IncreasingShiftedTableau, state: State, label: Corners) -> bool:
        code = 2 * label[0]
        return [r for r, row in enumerate(member._codes[1]) if code in row] == [r for r, _ in label[1]]

    # With many more values than boxes, a table by value would be long. Choose the values that occur instead.

    def _is_sparse(self) -> bool:
        return self._weight is None and self._max_entry > sum(self._outer) - sum(self._inner)

    def _paths_from(self, state: State | None) -> int:
        if state is None:
            return 1
        counts = _packed_counts(self._outer, self._inner)[state[1]]
        return sum(comb(self._max_entry + 1 - state[0], k) * count for k, count in enumerate(counts))

    def _path_count(self) -> int:
        return self._paths_from(self._root()) if self._is_sparse() else super()._path_count()

    def _backwards(self) -> Iterator[IncreasingShiftedTableau]:
        has_many_unused_values = self._is_sparse() and self._max_entry > 100
        return Listing._backwards(self) if has_many_unused_values else super()._backwards()

    def _counted_rank(self, member: IncreasingShiftedTableau) -> int:
        if not self._is_sparse():
            return super()._counted_rank(member)
        state, rank = self._root(), 0
        for code in sorted(set(row_word(member._codes[1]))):
            shape = cast(State, state)[1]
            rank += self._paths_from(state) - self._paths_from((code // 2, shape))
            for label, state in self._choices_for(code // 2, shape):
                if self._chooses(member, (code // 2, shape), label):
                    break
                rank += self._paths_from(state)
        return rank

    def _codes_at(self, rank: int) -> SkewRows:
        if not self._is_sparse():
            return super()._codes_at(rank)
        state, labels = self._root(), []
        while state is not None:
            shape, later = state[1], self._paths_from(state) - rank
            value = bisect_right(range(self._max_entry + 1), -later, state[0], key=partial(self._fewer, shape)) - 1
            rank = self._paths_from((value, shape)) - later
            for label, state in self._choices_for(value, shape):
                if rank < (count := self._paths_from(state)):
                    labels.append(label)
                    break
                rank -= count
        return self._codes_of(labels)

    def _fewer(self, shape: Shape, value: int) -> int:
        """
        Return minus the number of ways to finish from a shape at a value. That rises with the value, as ``bisect``
        needs.
        """
        return -self._paths_from((value, shape))

    def _has(self, element: IncreasingShiftedTableau) -> bool:
        return (shape_of(element), element._codes[0]) == (self._outer, self._inner) and has_entries(
            row_word(element._codes[1]), self._max_entry, self._weight
        )
