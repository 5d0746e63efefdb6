"""The common ground of the lazy sets."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from typing import Any, Generic

from sage.categories.finite_enumerated_sets import FiniteEnumeratedSets
from sage.categories.infinite_enumerated_sets import InfiniteEnumeratedSets
from sage.categories.sets_cat import EmptySetError
from sage.structure.parent import Parent

from .._pickling import Reduction
from ..reading.values import brief
from .listing import C, Listing, M


class MembersByConversion:
    """For a set that contains whatever it can be called on."""

    __call__: Callable[..., Any]

    def __contains__(self, data: object) -> bool:
        try:
            self(data)
        except (TypeError, ValueError):
            return False
        return True


class ListedByCodes(Listing[M], Generic[M, C]):
    """A set that lists the codes of its members, and makes a member of each."""

    _element: Callable[[C], M]

    def _data(self, backwards: bool = False) -> Iterator[C]:
        raise NotImplementedError

    def __iter__(self) -> Iterator[M]:
        return map(self._element, self._data())

    def _backwards(self) -> Iterator[M]:
        return map(self._element, self._data(backwards=True))

    def __bool__(self) -> bool:
        return not self._is_empty()

    def _an_element_(self) -> M:
        for element in self:
            return element
        raise EmptySetError(f"there are no {self}")


class LazySet(ListedByCodes[M, C], MembersByConversion, Parent):
    """
    A subset of ``universe`` that is listed only on demand. The universe of plain tuples is ``(tuple,)``.

    A subclass gives ``_data(backwards)``, which yields the codes of the members, and ``_has(element)``.
    ``recipe`` is the public call that makes the set: it is pickled and compared by that.
    """

    def __init__(
        self, universe: Parent | tuple[type], description: str, recipe: Reduction, finite: bool = True
    ) -> None:
        # Sage builds this class when it is first asked for, and two threads that do so at once spoil its categories.
        getattr(universe, "element_class", None)
        self._universe: Any = universe
        self._description = description
        self._recipe = recipe
        category = FiniteEnumeratedSets() if finite else InfiniteEnumeratedSets()
        Parent.__init__(self, facade=universe, category=category)

    def _has(self, element: M) -> bool:
        raise NotImplementedError

    def _element(self, codes: C) -> M:
        return self._universe._unchecked(codes)

    def _read(self, data: Any) -> M:
        return self._universe(data)

    def _repr_(self) -> str:
        return self._description

    def __call__(self, data: object) -> M:
        element = self._read(data)
        if not self._has(element):
            raise ValueError(f"{brief(element)} is not in {brief(self)}")
        return element

    def __eq__(self, other: object) -> bool:
        return isinstance(other, LazySet) and self._recipe == other._recipe

    def __ne__(self, other: object) -> bool:
        return not self == other

    def __hash__(self) -> int:
        return hash(self._recipe)

    def __reduce__(self) -> Reduction:
        return self._recipe
