"""What a search goes through: the words within bounds, or the words or objects of an iterable."""

from collections.abc import Callable, Iterable, Iterator, Sized
from itertools import chain, islice
from typing import cast

from sage.structure.parent import Parent

from ..kernels import Codes
from ..reading.letters import read_word
from ..reading.types import WordLike
from ..sets.counting import word_count
from ..words.word import unchecked_word
from .streaming import Batches
from .word_batches import RangeBatches, WordRange
from .worker import Allowance


class Objects:
    """The members of an iterable from ``start`` on, as they are."""

    noun = "object"
    #: How many are checked between two calls of a function that follows the progress.
    step = 1

    def __init__(self, items: Iterable[object], start: int) -> None:
        self._items, self._iterator = items, iter(items)
        self.total = len(items) if isinstance(items, list | tuple | set | frozenset) else None
        #: Whether all members exist at once, so that none is an earlier one changed in place.
        self.is_stored = self.total is not None
        self.start = self._read = sum(1 for _ in islice(self._iterator, start))
        self._last: object = None
        self._has_failed = False

    def __iter__(self) -> Iterator[object]:
        try:
            for x in self._iterator:
                self._read, self._last = self._read + 1, x
                yield x
        except Exception:
            self._has_failed = True
            raise

    def rest(self, position: int) -> Iterator[object] | None:
        """Return what the predicate gets from a position on, or ``None`` if an iterator has already gone past that."""
        if position == self._read:
            return self._iterator
        if position == self._read - 1 and not self._has_failed:
            return chain([self._last], self._iterator)
        can_go_back = isinstance(self._items, Sized | Parent) and self._iterator is not self._items
        return islice(self._items, position, None) if can_go_back else None


class ListedWords(Objects):
    """The words of an iterable, in any form that can be read."""

    noun = "word"

    def codes(self) -> Iterator[Codes]:
        return map(read_word, cast(Iterable[WordLike], self))

    def taker(self) -> Callable[[int, Allowance], list[Codes]]:
        return Batches(self.codes(), lambda codes: 60 + 8 * len(codes)).take

    def rest(self, position: int) -> Iterator[object] | None:
        words = super().rest(position)
        return None if words is None else map(unchecked_word, map(read_word, cast(Iterable[WordLike], words)))


class WordsWithinBounds:
    """The words of ``PrimedWords().up_to`` from ``start`` on."""

    noun = "word"
    step = 4096

    def __init__(self, bounds: tuple[int, int, bool, bool], start: int) -> None:
        self.total = word_count(*bounds)
        self.start = min(start, self.total)
        self._all = WordRange(*bounds, 0, self.total)

    def codes(self) -> WordRange:
        return self._all[self.start :]

    def taker(self) -> Callable[[int, Allowance], WordRange]:
        return RangeBatches(self.codes()).take

    def rest(self, position: int) -> Iterator[object] | None:
        return map(unchecked_word, self._all[position:])


Words = ListedWords | WordsWithinBounds
Source = Objects | WordsWithinBounds
