"""
Sage takes several microseconds to make a partition, most of them in passing its arguments through three ``__init__``.

Here the attributes that those set are set directly. If a later Sage sets others, its constructor is used again.

Needed by Sage 9.5, 10.8 and 10.9.
"""

from collections.abc import Collection
from typing import Any

from sage.combinat.partition import Partition, Partitions
from sage.rings.integer import Integer
from sage.structure.element import Element

from ..kernels.products import converted_parts

_PARTITIONS = Partitions()


def _without_init(cls: Any, shapes: Collection[tuple[int, ...]]) -> list[Partition]:
    new, set_parent = cls.__new__, Element._set_parent
    partitions = []
    for parts in converted_parts(shapes, Integer):
        partition = new(cls)
        set_parent(partition, _PARTITIONS)
        partition._list = parts
        partition._hash = None
        partitions.append(partition)
    return partitions


def _is_as_sage_makes_it() -> bool:
    cls = _PARTITIONS.element_class
    (ours,), theirs = _without_init(cls, [(2, 1)]), cls(_PARTITIONS, [Integer(2), Integer(1)])
    return vars(ours) == vars(theirs)


MAY_SKIP_INIT = _is_as_sage_makes_it()


def quick_partitions(cls: type[Partition], shapes: Collection[tuple[int, ...]]) -> list[Partition]:
    """Return members of ``Partitions()`` with these parts, unchecked. The class must add nothing to ``__init__``."""
    if MAY_SKIP_INIT:
        return _without_init(cls, shapes)
    return [cls(_PARTITIONS, list(map(Integer, shape))) for shape in shapes]
