"""The strict partitions, as the index set of a basis."""

from collections.abc import Iterator
from functools import lru_cache
from itertools import count

from sage.categories.category import Category
from sage.combinat.partition import Partition, Partitions
from sage.rings.integer import Integer
from sage.rings.integer_ring import ZZ

from ..._pickling import Deferred, Reduction, by_method, by_name
from ...kernels import Shape
from ...reading.shapes import read_shape, strict_partitions
from ...reading.types import ShapeLike
from ..rings.keys import KeysOfParts

_PARTITIONS = Partitions()
#: What a term takes once it has a Sage partition, beside 50 bytes for each part.
TERM_BYTES = 900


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

    def __init__(self, category: Category | None = None) -> None:
        super().__init__(_PARTITIONS, category)

    def _repr_(self) -> str:
        return "Strict partitions"

    def _read(self, data: ShapeLike) -> Shape:
        return read_shape(data)

    def _data(self) -> Iterator[Shape]:
        return (shape for size in count() for shape in strict_partitions(size))

    def __reduce__(self) -> Reduction:
        return by_method(Deferred(by_name("SchurQ", ZZ)), "indices")

    def _an_element_(self) -> Partition:
        return unchecked_partition((2, 1))

    def _subset(self, size: int) -> Partitions:
        return Partitions(size, max_slope=-1)
