"""Listing, ranking and sampling: what Sage's enumerated sets offer, with checks and within the memory limit."""

import builtins
import sys
from bisect import bisect_right
from collections.abc import Callable, Iterable, Iterator, Mapping
from itertools import accumulate, islice
from typing import Any, Generic, TypeVar

from sage.categories.sets_cat import EmptySetError
from sage.misc.randstate import current_randstate
from sage.rings.infinity import Infinity, PlusInfinity
from sage.rings.integer import Integer

from .._names import name_in_latex
from ..kernels.support import resources
from ..kernels.support.collector import collector_paused
from ..reading.values import brief, read_count, read_large_integer
from .walks import Walks, long_slice, require_reach

#: The class of the members of a set, and that of their codes.
M = TypeVar("M")
C = TypeVar("C")
#: A member this close to an end is walked to, and the set need not be counted.
_NEAR = 1000
#: About what it costs to unrank.
_STEPS_PER_UNRANK = 10**4


#: Python keeps one object for each integer up to the first bound, and we one letter for each code up to the second.
_SHARED_INTEGERS, _SHARED_LETTERS = 256, 8191


def _size(codes: object) -> int:
    """Estimate the bytes of an element with these nested tuples of codes, which it also holds as letters."""
    if not isinstance(codes, tuple):
        return 0
    if codes and isinstance(codes[0], tuple):
        return 130 + sum(map(_size, codes))
    own_objects = [code for code in codes if code and abs(code) > _SHARED_INTEGERS]
    return 130 + 16 * len(codes) + sum(432 if abs(code) > _SHARED_LETTERS else 32 for code in own_objects)


def member_bytes(member: Any) -> int:
    return 600 + _size(member._codes) if hasattr(member, "_codes") else 900 + 90 * len(member)


def randrange(stop: int) -> int:
    """Return a random index that obeys ``set_random_seed``."""
    return current_randstate().python_random().randrange(int(stop))


def weighted_choice(weights: Mapping[M, int]) -> M:
    """Return a key in proportion to its weight."""
    totals = builtins.list(accumulate(weights.values()))
    return builtins.list(weights)[bisect_right(totals, randrange(totals[-1]))]


class TooLongForLen(OverflowError, NotImplementedError):
    """Python expects the first kind from ``len``. On the second, Sage's families ask ``cardinality`` instead."""


class Listing(Generic[M]):
    """
    A set that is listed only on demand. It takes indices and slices, also from the end, as a list does.
    """

    # A subclass iterates, gives _count, and converts to its members when called. If it can do better than to walk, it
    # overrides _rank, _unrank and _sample. It gives _backwards too, unless it unranks quickly.

    is_finite: Callable[[], bool]
    __call__: Callable[..., M]
    __iter__: Callable[..., Iterator[M]]

    def _latex_(self) -> str:
        return name_in_latex(self)

    def _count(self) -> Integer | PlusInfinity:
        return Integer(sum(1 for _ in iter(self))) if self.is_finite() else Infinity

    def __len__(self) -> int:
        size = super().__len__()  # type: ignore[misc]  # it comes with the category
        if size > sys.maxsize:
            raise TooLongForLen(f"{brief(self)} has too many members for len; use cardinality()")
        return size

    def _is_searched(self) -> bool:
        """Whether counting is no quicker than listing."""
        return False

    def _ranks_directly(self) -> bool:
        return type(self)._unrank is not Listing._unrank

    def _least_count(self) -> int:
        """Return a lower bound on the number of members that costs next to nothing."""
        return 0

    def _count_up_to(self, most: int) -> int:
        """Return the number of members, or any number over ``most`` if there are more."""
        if self._is_searched():
            return sum(1 for _ in islice(iter(self), min(most, 2**62) + 1))
        least = int(self._least_count())
        return least if least > most else int(self.cardinality())

    def _backwards(self) -> Iterator[M]:
        """Iterate from the last member to the first."""
        return map(self.unrank, reversed(range(int(self.cardinality()))))

    def _has_far_end(self) -> bool:
        """Whether ``_backwards`` starts without listing the set."""
        return self.is_finite() and not self._is_searched()

    def _walks(self) -> Walks[M]:
        count = self.cardinality if self.is_finite() and not self._is_searched() else None
        return Walks(self.__iter__, self._backwards if self._has_far_end() else None, count, _NEAR)

    def _rank(self, member: M) -> int:
        return self._walks().rank(member)

    def _unrank(self, rank: int) -> M | None:
        """Return the member of this rank, or ``None`` if there are too few."""
        return self._walks().unrank(rank)

    def _at(self, ranks: range, size: int) -> Iterator[M]:
        """Iterate over some ranks: from the start, from the end or by unranking, whichever is the least work."""
        if not ranks:
            return iter(())
        low, high, step = *sorted((ranks[0], ranks[-1])), abs(ranks.step)
        count = (high - low) // step + 1
        from_the_end = size - 1 - low < high and self._has_far_end()
        if from_the_end:
            low, high = size - 1 - high, size - 1 - low
        if self._ranks_directly():
            apart = _STEPS_PER_UNRANK * count
        else:  # each is walked to from its nearer end
            apart = sum(min(rank, size - rank) for rank in ranks) if count < 4 and self._has_far_end() else high
        if apart < high:
            return map(self.unrank, ranks)
        members = long_slice(self._backwards() if from_the_end else iter(self), low, high + 1, step)
        return members if from_the_end == (ranks.step < 0) else reversed(self._keep(members))

    def _sample(self) -> M:
        return self.unrank(randrange(self.cardinality()))

    def _test_rank(self, **options: object) -> None:
        """Sage's test draws from all ranks, which fails past 2^63, and never ends for a large set that walks."""
        tester, most = self._tester(**options), 1000  # type: ignore[attr-defined]
        if self.is_finite():
            most = self.cardinality() if self._ranks_directly() else min(self._count_up_to(most), most)
        for rank in {randrange(most) for _ in range(3 if most else 0)}:
            tester.assertEqual(self.rank(self.unrank(rank)), rank)

    def _keep(self, members: Iterable[M]) -> builtins.list[M]:
        kept: builtins.list[M] = []
        size, iterator = 0, iter(members)
        with collector_paused():
            # Members of one set are much alike, so it is enough to measure one in a batch.
            for member in iterator:
                batch = min(len(kept) // 8, 255)
                size += member_bytes(member) * (batch + 1)
                resources.require(size)
                kept.append(member)
                kept.extend(islice(iterator, batch))
        return kept

    def _require_listable(self) -> None:
        if not self.is_finite():
            raise NotImplementedError(f"cannot list the infinite set of {self}; iterate over it instead")
        may_fit = self._least_count() * 450 <= resources.memory_limit  # no member takes fewer bytes
        first = next(iter(self), None) if may_fit else ()
        if first is not None and not self._is_searched():
            each = member_bytes(first)
            resources.require(self._count_up_to(resources.memory_limit // each) * each)

    def _is_empty(self) -> bool:
        return next(iter(self), None) is None

    def _require_members(self, purpose: str) -> None:
        if not self.is_finite():
            raise NotImplementedError(f"the infinite set of {self} has no {purpose}")
        if self._is_empty():
            raise EmptySetError(f"there are no {self}")

    def cardinality(self) -> Integer | PlusInfinity:
        r"""
        Return the number of members. Only a class of words that no theorem describes is listed for that.

        Standard tableaux are counted by Thrall's formula, and semistandard ones by Schur's Pfaffian.
        A weight, a skew shape or set-valued boxes take a table of the shapes inside the outer one.

        EXAMPLES::

            sage: StandardShiftedTableaux([9, 7, 5, 3, 1], primes=False).cardinality()
            701149020
            sage: Involution(range(10, 0, -1)).involution_words().cardinality()
            735208034795520
        """
        return self._count()

    def list(self) -> builtins.list[M]:
        r"""
        Return the list of the members. A list that would pass the memory limit raises ``MemoryError``.

        EXAMPLES::

            sage: StandardShiftedTableaux([1]).list()
            [[(1,)], [(1',)]]
            sage: StandardShiftedTableaux([30, 20]).list()
            Traceback (most recent call last):
            ...
            MemoryError: this computation would pass the memory limit of 4096 MiB; ...
        """
        self._require_listable()
        return self._keep(iter(self))

    def tuple(self) -> builtins.tuple[M, ...]:
        r"""
        Return the tuple of the members.

        EXAMPLES::

            sage: Involutions(2).tuple()
            ([1, 2], [2, 1])
        """
        return builtins.tuple(self.list())

    def rank(self, x: object) -> Integer:
        r"""
        Return the position of the member ``x`` in the listing, from 0.

        EXAMPLES::

            sage: Involution("321").involution_words().rank("12")
            1

        ALGORITHM:

        A member near either end is found by iterating from that end. For any other, the members before it are counted,
        if the set has a way to count them; otherwise the iteration goes on until it is found.
        """
        return Integer(self._rank(self(x)))

    def unrank(self, r: int) -> M:
        r"""
        Return the member at the position ``r`` of the listing, from 0.

        EXAMPLES::

            sage: Involutions(3).unrank(3)
            [3, 2, 1]

        ALGORITHM:

        A member near either end is found by iterating from that end. Any other is computed from tables of counts, if
        the set has them; otherwise it is found by iterating from the nearer end.
        """
        member = self._unrank(read_count(r, "the rank"))
        if member is None:
            raise ValueError(f"the rank {brief(r)} is too large for {brief(self)}")
        return member

    def unrank_range(
        self, start: int | None = None, stop: int | None = None, step: int | None = None
    ) -> builtins.list[M]:
        r"""
        Return a slice of the listing as a list, as ``S[start:stop:step]`` does.

        INPUT:

        - ``start``, ``stop``, ``step`` -- as for a slice of a list; negative bounds count from the end

        EXAMPLES::

            sage: Involutions(30)[1:2][0].two_cycles()
            [(29, 30)]

        ALGORITHM:

        The members come from an iteration that starts at the first or at the last one, or each from :meth:`unrank`,
        whichever is the least work.
        """
        if stop is None and not self.is_finite():
            self._require_listable()
        return self._keep(self.iterator_range(start, stop, step))

    def iterator_range(self, start: int | None = None, stop: int | None = None, step: int | None = None) -> Iterator[M]:
        r"""
        Iterate over a slice of the listing.

        INPUT:

        - ``start``, ``stop``, ``step`` -- as for a slice of a list; negative bounds count from the end

        EXAMPLES::

            sage: list(Involutions(3).iterator_range(-1))
            [[3, 2, 1]]
        """
        start, stop, step = (
            x if x is None else read_large_integer(x, "a bound of a slice") for x in (start, stop, step)
        )
        if step == 0:
            raise ValueError("the step of a slice cannot be 0")
        step = step or 1
        given = [x for x in (start, stop) if x is not None]
        if step > 0 and min(given, default=0) >= 0:
            is_near = max(given, default=0) <= _NEAR and (step <= _NEAR or stop is not None)
            if is_near or not self.is_finite() or self._is_searched():
                if not self.is_finite() and (stop is None or (start or 0) < stop):
                    require_reach(max(start or 0, min(step, stop or step)))
                return long_slice(iter(self), start, stop, step)
        if not self.is_finite():
            raise ValueError(f"the infinite set of {self} has no end to count back from")
        if all(-_NEAR <= x < 0 for x in given) and (stop if step < 0 else start) is not None:
            tail = self._keep(islice(self._backwards(), -min(given)))
            return iter(tail[::-1][start:stop:step])
        size = int(self.cardinality())
        return self._at(range(size)[start:stop:step], size)

    def __getitem__(self, index: int | slice) -> M | builtins.list[M]:
        if isinstance(index, slice):
            return self.unrank_range(index.start, index.stop, index.step)
        rank = read_large_integer(index, "the index")
        if rank >= 0:
            return self.unrank(rank)
        for member in self.iterator_range(rank, rank + 1 or None):
            return member
        raise IndexError(f"the index {brief(index)} is before the start of {brief(self)}")

    def __reversed__(self) -> Iterator[M]:
        if not self.is_finite():
            raise ValueError(f"the infinite set of {self} has no end to start from")
        return self._backwards()

    def next(self, obj: object) -> M | bool:
        r"""
        Return the member that follows ``obj`` in the listing, or ``False`` if that is the last.

        EXAMPLES::

            sage: Involutions(3).next("132")
            [2, 1, 3]
        """
        member = self._unrank(self._rank(self(obj)) + 1)
        return False if member is None else member

    def last(self) -> M:
        r"""
        Return the last member of the listing.

        EXAMPLES::

            sage: Involutions(6).last()
            [6, 5, 4, 3, 2, 1]
        """
        self._require_members("last member")
        return next(self._backwards())

    def random_element(self) -> M:
        r"""
        Return a uniformly random member. It obeys ``set_random_seed``.

        EXAMPLES::

            sage: S = StandardShiftedTableaux(range(39, 0, -2))
            sage: S.random_element() in S
            True
        """
        self._require_members("uniform distribution")
        return self._sample()
