"""
The indices of Schubert classes for which Sage has no class: signed permutations, and shapes with a type.

A finite set of them is a set of paths of choices, each of which adds to the degree. One table then counts them by
degree, lists them, and ranks them.
"""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Iterator
from functools import lru_cache
from itertools import zip_longest
from typing import Any

from sage.categories.category import Category
from sage.categories.finite_enumerated_sets import FiniteEnumeratedSets
from sage.rings.integer import Integer
from sage.sets.family import TrivialFamily
from sage.structure.element import Element
from sage.structure.richcmp import richcmp

from ..._abstract import abstract_method
from ..._pickling import Reduction, by_method
from ...algebra.rings.keys import Key, Keys
from ...kernels.support import resources
from ...reading.values import read_integer


class SchubertIndex(Element):
    """A list of integers, which equals that list. Those of one set sort as they are listed."""

    def __init__(self, parent: IndexKeys, key: Key) -> None:
        self._key = key
        Element.__init__(self, parent)

    def _entries(self) -> list[Integer]:
        return list(map(Integer, self.parent()._shown(self._key)))

    def __iter__(self) -> Iterator[Integer]:
        return iter(self._entries())

    def __len__(self) -> int:
        return len(self.parent()._shown(self._key))

    def __getitem__(self, i: int) -> Integer:
        return self._entries()[i]

    def __bool__(self) -> bool:
        return bool(self._key)

    def _repr_(self) -> str:
        return repr(self._entries())

    def _latex_(self) -> str:
        return f"[{self.parent()._subscript(self._key)}]"

    def __reduce__(self) -> Reduction:
        return by_method(self.parent(), "__call__", self._key)

    def __hash__(self) -> int:
        return hash(self.parent()._shown(self._key))

    def __eq__(self, other: object) -> bool:
        return isinstance(other, list | tuple | SchubertIndex) and self._entries() == list(other)

    def __ne__(self, other: object) -> bool:
        return not self == other

    def _richcmp_(self, other: SchubertIndex, op: int) -> bool:
        return richcmp(self.parent()._place(self._key), self.parent()._place(other._key), op)


class SchubertKeys(Keys):
    """The finitely many keys of the Schubert classes of a space. Their degrees are the codimensions."""

    @abstract_method
    def _complement(self, key: Key) -> Key:
        """Return the key of the opposite Schubert variety."""

    @abstract_method
    def _by_degree(self) -> list[int]:
        """Count the keys of each degree."""


class IndexKeys(Keys):
    Element = SchubertIndex

    def __init__(self, category: Category | None = None) -> None:
        super().__init__(None, category)

    def _index(self, key: Key) -> SchubertIndex:
        return self.element_class(self, key)

    def _shown(self, key: Key) -> Key:
        """Return the entries that are printed."""
        return key

    def _order(self, index: SchubertIndex) -> tuple[int, Key]:
        return self._degree(index._key), self._shown(index._key)

    @abstract_method
    def _place(self, key: Key) -> Any:
        """Return something that sorts as the keys are listed."""


@lru_cache(maxsize=8)
def _path_counts(keys: GradedKeys) -> dict[Hashable, list[int]]:
    counts: dict[Hashable, list[int]] = {None: [1]}

    def visit(state: Hashable) -> list[int]:
        if state not in counts:
            shifted = [[0] * weight + visit(after) for _, weight, after in keys._steps(state)]
            counts[state] = list(map(sum, zip_longest(*shifted, fillvalue=0)))
            resources.require(len(counts) * len(counts[state]) * 25)
        return counts[state]

    visit(keys._root())
    return counts


class GradedKeys(IndexKeys, SchubertKeys):
    """A finite set, listed by degree and then by the labels of the choices."""

    def __init__(self) -> None:
        super().__init__(FiniteEnumeratedSets())

    @abstract_method
    def _root(self) -> Hashable:
        """Return the first state. The last is ``None``."""

    @abstract_method
    def _steps(self, state: Any) -> Iterable[tuple[int, int, Hashable]]:
        """Yield the label of each choice, in rising order, with what it adds to the degree and the next state."""

    @abstract_method
    def _key_of(self, labels: list[int]) -> Key:
        """Return the key of a path."""

    @abstract_method
    def _labels_of(self, key: Key) -> list[int]:
        """Undo ``_key_of``."""

    def _place(self, key: Key) -> tuple[int, list[int]]:
        return self._degree(key), self._labels_of(key)

    def _count_from(self, state: Hashable, degree: int) -> int:
        counts = _path_counts(self)[state]
        return counts[degree] if 0 <= degree < len(counts) else 0

    def _by_degree(self) -> list[int]:
        return _path_counts(self)[self._root()]

    def _paths(self, state: Hashable, degree: int, labels: list[int]) -> Iterator[Key]:
        if state is None:
            yield self._key_of(labels)
            return
        for label, weight, after in self._steps(state):
            if self._count_from(after, degree - weight):
                yield from self._paths(after, degree - weight, [*labels, label])

    def _data(self) -> Iterator[Key]:
        return (key for degree in range(len(self._by_degree())) for key in self._paths(self._root(), degree, []))

    def _rank(self, member: SchubertIndex) -> int:
        (degree, labels), state = self._place(member._key), self._root()
        rank = sum(self._by_degree()[:degree])
        for wanted in labels:
            for label, weight, after in self._steps(state):
                if label == wanted:
                    break
                rank += self._count_from(after, degree - weight)
            state, degree = after, degree - weight
        return rank

    def _unrank(self, rank: int) -> SchubertIndex | None:
        if rank >= self.cardinality():
            return None
        state, labels, degree = self._root(), [], 0
        while rank >= (count := self._count_from(state, degree)):
            rank, degree = rank - count, degree + 1
        while state is not None:
            for label, weight, after in self._steps(state):
                if rank < (count := self._count_from(after, degree - weight)):
                    labels.append(label)
                    break
                rank -= count
            state, degree = after, degree - weight
        return self._index(self._key_of(labels))

    def _an_element_(self) -> SchubertIndex:
        return self.unrank(min(3, self.cardinality() - 1))

    def subset(self, size: int) -> TrivialFamily:
        r"""
        Return the indices of the Schubert classes of one codimension.

        EXAMPLES::

            sage: list(SymplecticGrassmannian(2, 6).cohomology().basis(2))
            [S[2], S[1, 1]]
        """
        count = self._count_from(self._root(), size := read_integer(size, "the size", 0))
        resources.require(1000 * count)
        return self._family(self._paths(self._root(), size, []) if count else ())
