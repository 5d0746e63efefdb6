"""All the words within some bounds, or the packed ones, in batches that are small to send."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import product

from ..kernels import Codes
from ..reading.letters import number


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
        if not self.packed or not more:
            yield from (self.prefix + ending for ending in product(codes, repeat=more))
            return
        used = set(map(number, self.prefix))
        for code in codes:
            numbers = used | {number(code)}
            if max(numbers) - len(numbers) < self.free:
                yield from Endings((*self.prefix, code), self.free - 1, self.top, True, self.step).prefixes(more - 1)

    def __iter__(self) -> Iterator[Codes]:
        return self.prefixes(self.free)


def bounded_batches(max_length: int, max_letter: int, packed: bool, primes: bool, size: int) -> Iterator[Endings]:
    """Yield batches of at most about ``size`` words, the shorter words first."""
    step = 1 if primes else 2
    for length in range(max_length + 1):
        top, free = 2 * (min(length, max_letter) if packed else max_letter), min(length, 1)
        while free < length and (top // step) ** (free + 1) <= size:
            free += 1
        for prefix in Endings((), length, top, packed, step).prefixes(length - free):
            yield Endings(prefix, free, top, packed, step)
