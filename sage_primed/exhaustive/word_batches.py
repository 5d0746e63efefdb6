"""All the words within some bounds, or the packed ones, in batches that are small to send."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from itertools import chain, product

from ..kernels import Codes
from ..reading.letters import number
from ..sets.counting import packed_ending_count
from .worker import Allowance

#: The most words in one block. The kernel of the conjectures takes about 20 ms for them.
_BLOCK = 1 << 15


@dataclass(frozen=True)
class Endings:
    """The words of a prefix and ``free`` more letters, whose codes are the multiples of ``step`` up to ``top``."""

    prefix: Codes
    free: int = 0
    top: int = 0
    packed: bool = False
    step: int = 1

    def prefixes(self, more: int) -> Iterator[Codes]:
        """Yield in order the ways to go on for some letters."""
        codes = range(self.step, self.top + 1, self.step)
        if not self.packed or not more or len(codes) == 1:
            yield from (self.prefix + ending for ending in product(codes, repeat=more))
            return
        used = set(map(number, self.prefix))
        for code in codes:
            numbers = used | {number(code)}
            if max(numbers) - len(numbers) < self.free:
                yield from self._after((*self.prefix, code)).prefixes(more - 1)

    def _after(self, prefix: Codes) -> Endings:
        return Endings(prefix, self.free - 1, self.top, self.packed, self.step)

    def __iter__(self) -> Iterator[Codes]:
        return self.prefixes(self.free)

    def count(self) -> int:
        if not self.packed:
            return (self.top // self.step) ** self.free
        used = set(map(number, self.prefix))
        missing = max(used, default=0) - len(used)
        return (2 // self.step) ** self.free * packed_ending_count(self.free, len(used), missing, number(self.top))

    def blocks(self, start: int, stop: int) -> Iterator[Endings]:
        """Yield the words at some positions, in as few blocks as will do."""
        count = self.count()
        if start <= 0 and count <= min(stop, _BLOCK):
            yield self
        else:
            yield from _blocks(map(self._after, self.prefixes(1)), start, stop)


def _blocks(parts: Iterable[Endings], start: int, stop: int) -> Iterator[Endings]:
    """Yield the words at some positions, where the parts are listed one after another."""
    for part in parts:
        if stop <= max(start, 0):
            return
        count = part.count()
        if count > max(start, 0):
            yield from part.blocks(start, stop)
        start, stop = start - count, stop - count


@dataclass(frozen=True)
class WordRange:
    """The words within bounds, the shorter ones first, from one position up to another."""

    max_length: int
    max_letter: int
    packed: bool
    primes: bool
    start: int
    stop: int

    def __len__(self) -> int:
        return self.stop - self.start

    def __getitem__(self, positions: slice) -> WordRange:
        part = range(self.start, self.stop)[positions]
        return replace(self, start=part.start, stop=part.stop)

    def _of_length(self, length: int) -> Endings:
        top = 2 * (min(length, self.max_letter) if self.packed else self.max_letter)
        return Endings((), length, top, self.packed, 1 if self.primes else 2)

    def blocks(self) -> Iterator[Endings]:
        return _blocks(map(self._of_length, range(self.max_length + 1)), self.start, self.stop)

    def __iter__(self) -> Iterator[Codes]:
        return chain.from_iterable(self.blocks())


class RangeBatches:
    """Cuts a range of words into shorter ones."""

    def __init__(self, words: WordRange) -> None:
        self._left = words

    def take(self, count: int, allowance: Allowance) -> WordRange:
        batch, self._left = self._left[:count], self._left[count:]
        return batch


#: Some words, as a worker gets them.
WordBatch = WordRange | list[Codes]


def blocks_of(words: WordRange | Iterable[Codes]) -> Iterator[Endings]:
    return words.blocks() if isinstance(words, WordRange) else map(Endings, words)
