"""The strict partitions, as the index set of a basis."""

from bisect import bisect_right
from collections.abc import Collection, Iterator
from functools import lru_cache
from itertools import accumulate, chain, count
from math import isqrt
from typing import Any

from sage.categories.category import Category
from sage.categories.finite_enumerated_sets import FiniteEnumeratedSets
from sage.combinat.partition import Partition, Partitions
from sage.rings.integer import Integer
from sage.rings.integer_ring import ZZ
from sage.structure.parent import Parent

from ..._pickling import Deferred, Reduction, by_method, by_name
from ...kernels import Shape
from ...kernels.support import resources
from ...reading.shapes import read_shape, strict_partitions
from ...reading.types import ShapeLike
from ...reading.values import MAX_SIZE
from ...workarounds.quick_partitions import quick_partitions
from ..rings.keys import KeysOfDegree, KeysOfParts

_PARTITIONS = Partitions()
#: What a term takes once it has a Sage partition, beside 50 bytes for each part.
TERM_BYTES = 900
#: The shapes of one size up to this print and compare as Sage's set of them. There are at most 10,880.
_MOST_WALKED = 60


@lru_cache(maxsize=2**15)
def unchecked_partition(shape: Shape) -> Partition:
    """Return the Sage partition with these parts, unchecked."""
    return _PARTITIONS.element_class(_PARTITIONS, list(map(Integer, shape)))


def parts(index: Partition) -> Shape:
    return tuple(map(int, index._list))


class StrictPartitions(KeysOfParts):
    r"""
    The set of the partitions with distinct parts, listed by size.

    EXAMPLES::

        sage: S = SchurQ(ZZ).basis().keys()
        sage: [3, 1] in S, [2, 2] in S
        (True, False)
    """

    _index = staticmethod(unchecked_partition)
    #: The largest part.
    _n = MAX_SIZE

    def __init__(self, category: Category | None = None) -> None:
        super().__init__(_PARTITIONS, category)

    def _repr_(self) -> str:
        return "Strict partitions"

    def _many_indices(self, keys: Collection[Shape]) -> list[Partition]:
        return quick_partitions(_PARTITIONS.element_class, keys)

    def _read(self, data: ShapeLike) -> Shape:
        return read_shape(data)

    def _data(self) -> Iterator[Shape]:
        return chain.from_iterable(map(self._keys_of_degree, count()))

    def __reduce__(self) -> Reduction:
        return by_method(Deferred(by_name("SchurQ", ZZ)), "indices")

    def _an_element_(self) -> Partition:
        return unchecked_partition((2, 1))

    def _counts(self, most: int) -> list[list[int]]:
        """For each bound on the parts, count the shapes of each size up to this one."""
        resources.require(min(self._n, most) * most * (40 + isqrt(most) // 2))
        table = [[1] + [0] * most]
        for part in range(1, min(self._n, most) + 1):
            table.append([a + b for a, b in zip(table[-1], [0] * part + table[-1])])
        return table

    def _rank(self, member: Partition) -> int:
        shape = self._read(member)
        size = sum(shape)
        table, rank = self._counts(size), -1
        for part in shape:  # those that are lexicographically smaller come later
            rank -= table[part - 1][size]
            size -= part
        return rank + sum(table[-1])

    def _shape_at(self, rank: int) -> Shape:
        most = 1
        while sum((table := self._counts(most))[-1]) <= rank:
            most *= 2
        totals = list(accumulate(table[-1]))
        size = bisect_right(totals, rank)
        parts, later = [], totals[size] - 1 - rank
        for part in range(len(table) - 1, 0, -1):
            if later >= table[part - 1][size]:
                later, size = later - table[part - 1][size], size - part
                parts.append(part)
        return tuple(parts)

    def _unrank(self, rank: int) -> Partition | None:
        return self._index(self._shape_at(rank))

    def _keys_of_degree(self, degree: int) -> Iterator[Shape]:
        return strict_partitions(degree, self._n + 1)

    def _ranks_of_degree(self, degree: int) -> tuple[int, int]:
        *lower, level = self._counts(degree)[-1]
        return sum(lower), level

    def _partitions(self, size: int) -> Partitions:
        return Partitions(size, max_slope=-1)

    def _subset(self, size: int) -> Parent:
        return _LazyPartitions(self, size)


# Under the very class of Sage's set, Python asks ours for an equality from either side. Sage adds no category to a
# class that has one already, so we name ours too.
_SagesSet: Any = type(Partitions(0, max_slope=-1))
_InOurCategory: Any = FiniteEnumeratedSets().Facade().parent_class


class _LazyPartitions(KeysOfDegree, _SagesSet, _InOurCategory):
    """It has the methods and the bounds of Sage's set, but does not count or sample by walking."""

    def __init__(self, keys: StrictPartitions, size: int) -> None:
        self._sages = keys._partitions(size)
        self.backend = self._sages.backend
        super().__init__(keys, size)

    def _as_sages(self) -> Parent | None:
        return self._sages if self._size <= _MOST_WALKED else None
