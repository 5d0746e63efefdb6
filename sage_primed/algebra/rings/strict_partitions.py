"""The strict partitions, as the index set of a basis."""

from collections.abc import Iterator
from functools import lru_cache
from itertools import count

from sage.categories.category import Category
from sage.categories.infinite_enumerated_sets import InfiniteEnumeratedSets
from sage.combinat.partition import Partition, Partitions
from sage.rings.integer import Integer
from sage.rings.integer_ring import ZZ
from sage.structure.parent import Parent
from sage.structure.unique_representation import UniqueRepresentation

from ..._pickling import Deferred, Reduction, by_method, by_name
from ...kernels import Shape
from ...reading.shapes import read_shape, strict_partitions
from ...reading.types import ShapeLike
from ...reading.values import MAX_SIZE, read_integer
from ...sets.listing import Listing

_PARTITIONS = Partitions()
#: What a term takes once it has a Sage partition, beside 50 bytes for each part.
TERM_BYTES = 900


@lru_cache(maxsize=2**15)
def unchecked_partition(shape: Shape) -> Partition:
    """Return the Sage partition with these parts, unchecked."""
    return _PARTITIONS.element_class(_PARTITIONS, list(map(Integer, shape)))


def parts(index: Partition) -> Shape:
    return tuple(map(int, index._list))


class StrictPartitions(Listing, UniqueRepresentation, Parent):
    r"""
    The partitions with distinct parts, listed by size.

    EXAMPLES::

        sage: S = SchurQ(ZZ).basis().keys()
        sage: [3, 1] in S, [2, 2] in S
        (True, False)
    """

    def __init__(self, category: Category | None = None) -> None:
        Parent.__init__(self, facade=_PARTITIONS, category=category or InfiniteEnumeratedSets())

    def _repr_(self) -> str:
        return "Strict partitions"

    def _read(self, data: ShapeLike) -> Shape:
        return read_shape(data)

    def _element_constructor_(self, data: ShapeLike) -> Partition:
        return unchecked_partition(self._read(data))

    __call__ = _element_constructor_

    def __contains__(self, data: object) -> bool:
        try:
            return isinstance(data, list | tuple | Partition) and self._read(data) is not None
        except (TypeError, ValueError):
            return False

    def __iter__(self) -> Iterator[Partition]:
        return (unchecked_partition(shape) for size in count() for shape in strict_partitions(size))

    def __reduce__(self) -> Reduction:
        return by_method(Deferred(by_name("SchurQ", ZZ)), "indices")

    def _an_element_(self) -> Partition:
        return unchecked_partition((2, 1))

    def subset(self, size: int) -> Partitions:
        r"""
        Return the strict partitions of one size.

        EXAMPLES::

            sage: list(SchurQ(ZZ).basis(6))
            [Q[6], Q[5, 1], Q[4, 2], Q[3, 2, 1]]
        """
        return Partitions(read_integer(size, "the size", 0, MAX_SIZE), max_slope=-1)
