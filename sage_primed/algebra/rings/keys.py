"""
The set that indexes a basis.

A *key* is plain data, which elements store and kernels read: a tuple, and for the basis element 1 the empty one.
An *index* is the Sage object that users see for it, such as a partition.
"""

from __future__ import annotations

from collections.abc import Collection, Iterator, Mapping, Sequence, Set, Sized
from typing import TYPE_CHECKING, Any, TypeGuard

from sage.categories.category import Category
from sage.categories.infinite_enumerated_sets import InfiniteEnumeratedSets
from sage.misc.lazy_attribute import lazy_attribute
from sage.misc.lazy_import import lazy_import
from sage.rings.integer import Integer
from sage.sets.family import TrivialFamily
from sage.structure.element import ModuleElement, MultiplicativeGroupElement
from sage.structure.parent import Parent

from ..._abstract import abstract_method
from ..._pickling import Reduction, by_method
from ..._refusal import Unavailable
from ..._unique import Unique
from ...kernels.products import printed_terms
from ...reading.types import Scalar
from ...reading.values import MAX_SIZE, brief, read_integer, read_large_integer
from ...sets.lazy import LazySet
from ...sets.listing import Listing

if TYPE_CHECKING:
    from .basis import BasedRing
else:
    lazy_import("sage_primed.algebra.rings.basis", "BasedRing")

Key = tuple[int, ...]
Index = Any
#: Up to so many indices of one degree print and compare as the family of their list.
_MOST_LISTED = 20000


class Keys(Listing[Index], Unique, Parent):
    """The indices of a basis."""

    #: Whether text such as "21" is an index for sure, and no scalar.
    _has_digits = False

    def __init__(self, universe: Parent | bool | None, category: Category | None = None) -> None:
        Parent.__init__(self, facade=universe, category=category or InfiniteEnumeratedSets())

    @abstract_method
    def _read(self, data: Any) -> Key:
        """Return the key of an index in any form that users give, or raise ``ValueError`` or ``TypeError``."""

    @abstract_method
    def _index(self, key: Key) -> Index:
        """Return the index of a key, which is trusted. ``_read`` takes it back."""

    @abstract_method
    def _degree(self, key: Key) -> int:
        """Return the degree of a basis element. Only the empty key has degree 0."""

    @abstract_method
    def _data(self) -> Iterator[Key]:
        """Yield all keys, the empty one first; by degree, if each degree has finitely many."""

    @abstract_method
    def __reduce__(self) -> Reduction:
        """Store the set as a call of public names."""

    def _many_indices(self, keys: Collection[Key]) -> list[Index]:
        """Return the indices of thousands of keys. A set overrides this if it can do better than one at a time."""
        return list(map(self._index, keys))

    def _place(self, key: Key) -> Any:
        """Return something that sorts as the indices compare. That is the one order of a ring."""
        return key

    def _order(self, index: Index) -> tuple[int, Sequence[int]]:
        """Return what the terms of a sum are sorted by for printing."""
        key = self._read(index)
        return self._degree(key), key

    def _as_call(self, index: Index) -> str | None:
        """Return the arguments that print a basis element which brackets cannot name."""
        return None

    def _subscript(self, key: Key) -> str:
        """Return a key in LaTeX."""
        return ",".join(map(str, key))

    def _printed(self, terms: dict[Key, Scalar], name: str, latex: bool) -> str | None:
        """Return the text of a sum with rational coefficients, if there is a quicker way than Sage's."""
        return None

    def _is_index(self, data: object) -> bool:
        """Whether this is text or a sequence, and so is meant for an index and not for an element or a scalar."""
        if isinstance(data, ModuleElement | Mapping | Set | Parent):
            return False
        return isinstance(data, Sized | Iterator | MultiplicativeGroupElement)

    def _element_constructor_(self, data: object) -> Index:
        return self._index(self._read(data))

    __call__ = _element_constructor_

    def __contains__(self, data: object) -> bool:
        try:
            return self._is_index(data) and self._read(data) is not None
        except (TypeError, ValueError):
            return False

    def __iter__(self) -> Iterator[Index]:
        return map(self._index, self._data())

    # A set that is listed by degree gives the next two, or else its own ``_subset``.

    def _ranks_of_degree(self, degree: int) -> tuple[int, int]:
        """Return the number of keys of lower degrees, and of this one."""
        raise Unavailable(f"the {self} of one degree cannot be listed")

    def _keys_of_degree(self, degree: int) -> Iterator[Key]:
        raise NotImplementedError

    def _subset(self, size: int) -> Parent:
        level = _LazyFamily(self, size)
        level.cardinality()  # which refuses an infinite set
        return level

    def subset(self, size: int) -> Parent:
        r"""
        Return the set of the indices of one degree. In a Schubert ring that is the codimension.

        EXAMPLES::

            sage: list(SchurQ(ZZ).basis(5)), list(PeakFunctions(ZZ).basis(4))
            ([Q[5], Q[4, 1], Q[3, 2]], [K[4], K[3, 1], K[2, 2]])
        """
        return self._subset(read_integer(size, "the size", 0, MAX_SIZE))


class KeysOfDegree(LazySet[Index, Key]):
    """It reads an index in any form, as Sage's sets do not. A small one prints and compares as Sage's does."""

    def __init__(self, keys: Keys, degree: int) -> None:
        self._keys, self._size = keys, degree
        super().__init__(keys, f"{keys} of degree {degree}", by_method(keys, "subset", degree))

    def _as_sages(self) -> Parent | None:
        """Return the set of Sage's with the same members, if they are few."""
        raise NotImplementedError

    def _repr_(self) -> str:
        plain = self._as_sages()
        return super()._repr_() if plain is None else repr(plain)

    def __eq__(self, other: object) -> bool:
        plain = self._as_sages()
        if plain is None:
            return super().__eq__(other)
        return bool(plain == (other._as_sages() if isinstance(other, KeysOfDegree) else other))

    def __hash__(self) -> int:
        plain = self._as_sages()
        return super().__hash__() if plain is None else hash(plain)

    @lazy_attribute
    def _ranks(self) -> range:
        before, count = self._keys._ranks_of_degree(self._size)
        return range(before, before + count)

    def _data(self, backwards: bool = False) -> Iterator[Key]:
        return self._keys._keys_of_degree(self._size)

    _backwards = Listing._backwards

    def _element(self, codes: Key) -> Index:
        return self._keys._index(codes)

    def _has(self, element: Index) -> bool:
        return self._keys._degree(self._keys._read(element)) == self._size

    def _count(self) -> Integer:
        return Integer(self._ranks.stop - self._ranks.start)

    def _rank(self, member: Index) -> int:
        return self._keys._rank(member) - self._ranks.start

    def _unrank(self, rank: int) -> Index | None:
        return self._keys._unrank(self._ranks[rank]) if rank < self._count() else None


class _LazyFamily(KeysOfDegree, TrivialFamily):
    """The indices are listed for the methods that only a family has."""

    def _as_sages(self) -> Parent | None:
        # A FiniteEnumeratedSet would not do: Sage hands back any earlier one with equal members, of any class.
        return TrivialFamily(self._enumeration) if self._count() <= _MOST_LISTED else None

    @lazy_attribute
    def _enumeration(self) -> tuple[Index, ...]:
        return self.tuple()

    def __getitem__(self, index: int | slice) -> Any:
        if isinstance(index, slice):
            return tuple(super().__getitem__(index))
        if read_large_integer(index, "the index") >= self._count():
            raise IndexError(f"the index {brief(index)} is past the end of {brief(self)}")
        return super().__getitem__(index)


class KeysOfParts(Keys):
    """Tuples of positive integers, whose sum is their degree."""

    _degree: Any = staticmethod(sum)

    def _order(self, index: Index) -> tuple[int, list[int]]:
        return sum(index), index._list

    def _printed(self, terms: dict[Key, Scalar], name: str, latex: bool) -> str:
        return printed_terms(terms, name, latex)


def is_based(ring: object) -> TypeGuard[BasedRing]:
    """Whether a parent is one of our rings."""
    return isinstance(ring, BasedRing)
