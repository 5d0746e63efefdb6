"""The shapes that index the Schubert classes of a Grassmannian."""

from collections.abc import Callable, Collection, Iterator
from functools import lru_cache
from itertools import chain
from typing import Any

from sage.categories.finite_enumerated_sets import FiniteEnumeratedSets
from sage.combinat.partition import Partition, Partitions
from sage.rings.integer import Integer

from ..._pickling import Deferred, Reduction, by_method, by_name
from ...algebra.functions.strict_partitions import StrictPartitions
from ...kernels import Shape
from ...kernels.support import resources
from ...reading.shapes import complement, read_shape
from ...reading.types import ShapeLike
from ...reading.values import brief
from ...sets.counting import partition_counts
from ...sets.listing import randrange
from ...sets.order import OrderedByRelation
from ...workarounds.quick_partitions import quick_partitions
from .graded_keys import SchubertKeys


class SchubertShapes(StrictPartitions, SchubertKeys):
    r"""
    The `2^n` strict partitions with parts up to `n`, listed by size.

    EXAMPLES::

        sage: LagrangianGrassmannian(3).shapes().list()
        [[], [1], [2], [3], [2, 1], [3, 1], [3, 2], [3, 2, 1]]
    """

    def __init__(self, n: int) -> None:
        self._n = n
        super().__init__(FiniteEnumeratedSets())

    def _repr_(self) -> str:
        return f"Strict partitions with parts up to {self._n}"

    def __reduce__(self) -> Reduction:
        return by_method(Deferred(by_name("LagrangianGrassmannian", self._n)), "shapes")

    def _read(self, data: ShapeLike) -> Shape:
        shape = read_shape(data)
        if shape and shape[0] > self._n:
            raise ValueError(
                f"the shape {brief(list(shape))} has the part {shape[0]}, but no part may pass n = {self._n}"
            )
        return shape

    def _complement(self, shape: Shape) -> Shape:
        return complement(shape, self._n)

    def _by_degree(self) -> list[int]:
        boxes = self._n * (self._n + 1) // 2
        resources.require(boxes * (150 + self._n // 3))
        return partition_counts(boxes, self._n, strict=True)

    def _data(self) -> Iterator[Shape]:
        return chain.from_iterable(map(self._keys_of_degree, range(self._n * (self._n + 1) // 2 + 1)))

    # To take complements reverses the listing, so the tables need go only half way.

    def _backwards(self) -> Iterator[Partition]:
        return map(self._index, map(self._complement, self._data()))

    def _rank(self, member: Partition) -> int:
        shape = self._read(member)
        if 4 * sum(shape) > self._n * (self._n + 1):
            return 2**self._n - 1 - super()._rank(self._complement(shape))
        return super()._rank(shape)

    def _unrank(self, rank: int) -> Partition | None:
        if 2 * rank < 2**self._n:
            return super()._unrank(rank)
        return self._index(self._complement(self._shape_at(2**self._n - 1 - rank))) if rank < 2**self._n else None

    def _an_element_(self) -> Partition:
        return self._index((self._n,))

    def _sample(self) -> Partition:
        return self._index(tuple(part for part in range(self._n, 0, -1) if randrange(2)))

    def _count(self) -> Integer:
        return Integer(2) ** self._n

    def _partitions(self, size: int) -> Partitions:
        return Partitions(size, max_slope=-1, max_part=self._n)


class _BasisKey(OrderedByRelation, Partitions().element_class):  # type: ignore[misc]
    """A partition that sorts among its kind by size, and then with the lexicographically last first."""

    def _compare(self, other: object, relation: Callable[[Any, Any], bool]) -> bool:
        if isinstance(other, _BasisKey):
            return relation((sum(self), other._list), (sum(other), self._list))
        return relation(self._list, other._list if isinstance(other, Partition) else other)

    def __reduce__(self) -> Reduction:
        return Partition, (self._list,)


@lru_cache(maxsize=2**14)
def _basis_key(shape: Shape) -> Partition:
    return _BasisKey(Partitions(), list(map(Integer, shape)))


class BasisKeys(SchubertShapes):
    """
    The shapes as the keys of a basis.

    Sage takes the order of a basis now from the listing of its keys and now by sorting them, also in the
    tensor products and quotients of a ring. These keys sort as they are listed.
    """

    _index = staticmethod(_basis_key)

    def _many_indices(self, keys: Collection[Shape]) -> list[Partition]:
        return quick_partitions(_BasisKey, keys)

    def __reduce__(self) -> Reduction:
        space = Deferred(by_name("LagrangianGrassmannian", self._n))
        return by_method(Deferred(by_method(space, "cohomology")), "indices")

    def _place(self, key: Shape) -> tuple[int, list[int]]:
        return sum(key), [-part for part in key]
