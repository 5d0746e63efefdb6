"""
The indices of Schubert classes for which Sage has no class: signed permutations, and shapes with a type.

A finite set of them is a set of paths of choices, each of which adds to the degree. One table counts them by degree.
"""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Iterator
from functools import lru_cache
from itertools import chain, zip_longest
from typing import Any

from sage.categories.category import Category
from sage.categories.finite_enumerated_sets import FiniteEnumeratedSets
from sage.rings.integer import Integer
from sage.structure.element import Element
from sage.structure.richcmp import richcmp

from ..._abstract import abstract_method
from ..._pickling import Reduction, by_method
from ...algebra.rings.keys import Key, Keys
from ...kernels.support import resources
from ...sets.trees import path_at, path_rank, paths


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

    def _by_degree(self) -> list[int]:
        return _path_counts(self)[self._root()]

    # These are the paths of sets/trees.py, once a state also has the degree that is still to come.

    def _ways(self, state: tuple[Hashable, int] | None) -> int:
        place, degree = state or (None, 0)
        counts = _path_counts(self)[place]
        return counts[degree] if 0 <= degree < len(counts) else 0

    def _choices(self, state: Any) -> Iterator[tuple[int, Any]]:
        for label, weight, after in self._steps(state[0]):
            if self._ways((after, state[1] - weight)):
                yield label, None if after is None else (after, state[1] - weight)

    def _keys_of_degree(self, degree: int) -> Iterator[Key]:
        return map(self._key_of, paths((self._root(), degree), self._choices))

    def _data(self) -> Iterator[Key]:
        return chain.from_iterable(map(self._keys_of_degree, range(len(self._by_degree()))))

    def _rank(self, member: SchubertIndex) -> int:
        degree, labels = self._place(member._key)
        rank = path_rank(
            (self._root(), degree), self._choices, self._ways, lambda step, _, label: labels[step] == label
        )
        return sum(self._by_degree()[:degree]) + rank

    def _unrank(self, rank: int) -> SchubertIndex | None:
        for degree, count in enumerate(self._by_degree()):
            if rank < count:
                return self._index(self._key_of(path_at((self._root(), degree), self._choices, self._ways, rank)))
            rank -= count
        return None

    def _an_element_(self) -> SchubertIndex:
        return self.unrank(min(3, self.cardinality() - 1))

    def _ranks_of_degree(self, degree: int) -> tuple[int, int]:
        return sum(self._by_degree()[:degree]), self._ways((self._root(), degree))
