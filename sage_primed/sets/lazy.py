"""The common ground of the lazy sets."""

import builtins
from collections.abc import Callable, Iterator
from typing import Any

from sage.categories.finite_enumerated_sets import FiniteEnumeratedSets
from sage.categories.infinite_enumerated_sets import InfiniteEnumeratedSets
from sage.rings.infinity import Infinity
from sage.rings.integer import Integer
from sage.structure.parent import Parent

from .._pickling import Reduction
from ..kernels.support import resources
from ..reading.values import brief


class MembersByConversion:
    """For a set that contains whatever it can be called on."""

    __call__: Callable[..., Any]

    def __contains__(self, data: Any) -> bool:
        try:
            self(data)
        except (TypeError, ValueError):
            return False
        return True


class GuardedListing:
    cardinality: Callable[[], Any]
    __iter__: Callable[..., Iterator[Any]]

    def list(self) -> builtins.list[Any]:
        r"""
        Return the list of the members, unless it would pass the memory limit.

        EXAMPLES::

            sage: StandardShiftedTableaux([1]).list()
            [[(1,)], [(1',)]]
            sage: StandardShiftedTableaux([30, 20]).list()
            Traceback (most recent call last):
            ...
            MemoryError: this computation would pass the memory limit of 4096 MiB; ...
        """
        count = self.cardinality()
        if count is Infinity:
            raise NotImplementedError(f"cannot list the infinite set of {self}; iterate over it instead")
        resources.require(int(count) * 500)
        return builtins.list(iter(self))


class LazySet(GuardedListing, MembersByConversion, Parent):
    """
    A subset of ``universe`` that is listed only on demand.

    A subclass gives ``_data()``, which yields the codes of the members, and ``_has(element)``.
    ``recipe`` is the public call that makes the set: it is pickled and compared by that.
    """

    def __init__(self, universe: Any, description: str, recipe: Reduction, finite: bool = True) -> None:
        self._universe = universe
        self._description = description
        self._recipe = recipe
        category = FiniteEnumeratedSets() if finite else InfiniteEnumeratedSets()
        Parent.__init__(self, facade=universe, category=category)

    def _data(self) -> Iterator[Any]:
        raise NotImplementedError

    def _has(self, element: Any) -> bool:
        raise NotImplementedError

    def _count(self) -> Integer:
        """Count the members by running through them."""
        return Integer(sum(1 for _ in self._data()))

    def _repr_(self) -> str:
        return self._description

    def __iter__(self) -> Iterator[Any]:
        return map(self._universe._unchecked, self._data())

    def __bool__(self) -> bool:
        return next(self._data(), None) is not None

    def __call__(self, data: Any) -> Any:
        element = self._universe(data)
        if not self._has(element):
            raise ValueError(f"{brief(element)} is not in {brief(self)}")
        return element

    def __eq__(self, other: Any) -> bool:
        return isinstance(other, LazySet) and self._recipe == other._recipe

    def __ne__(self, other: Any) -> bool:
        return not self == other

    def __hash__(self) -> int:
        return hash(self._recipe)

    def __reduce__(self) -> Reduction:
        return self._recipe
