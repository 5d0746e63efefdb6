"""The increasing factorizations of a word."""

from bisect import bisect_right
from collections.abc import Iterator
from itertools import accumulate, pairwise
from math import comb

from sage.misc.randstate import current_randstate
from sage.rings.integer import Integer

from .._pickling import by_method
from ..reading.columns import Columns
from ..sets.lazy import LazySet
from .sequence import CompatibleSequence, CompatibleSequences
from .word import PrimedWord


class IncreasingFactorizations(LazySet[CompatibleSequence, Columns]):
    r"""
    The set of the increasing factorizations of a word, as :meth:`PrimedWord.increasing_factorizations` returns it.

    EXAMPLES::

        sage: PrimedWord("21").increasing_factorizations(3).list()
        [[[1, 2], [2, 1]], [[1, 3], [2, 1]], [[2, 3], [2, 1]]]
    """

    def __init__(self, word: PrimedWord, factors: int) -> None:
        self._codes, self._factors = word._codes, factors
        cuts = (int(b < a + (a & 1)) for a, b in pairwise(word._codes))
        self._least = list(accumulate(cuts, initial=1)) if word else []
        self._spare = factors - self._least[-1] if word else 0
        description = f"Increasing factorizations of {word} with {factors} factors"
        super().__init__(CompatibleSequences(), description, by_method(word, "increasing_factorizations", factors))

    def _data(self, backwards: bool = False) -> Iterator[Columns]:
        if backwards:
            yield from map(self._codes_at, reversed(range(int(self.cardinality()))))
            return
        # The index exceeds the least one by a weakly increasing sequence. Unlike itertools, this
        # loop does not list the possible values, of which there may be very many.
        extra = [0] * len(self._least)
        while self._spare >= 0:
            yield tuple(a + b for a, b in zip(self._least, extra)), self._codes
            i = extra.index(self._spare) if self._spare in extra else len(extra)
            if i == 0:
                return
            extra[i - 1 :] = [extra[i - 1] + 1] * (len(extra) - i + 1)

    def _endings(self, length: int, least: int) -> int:
        """Count the weakly increasing sequences of a length with values from ``least`` to what is spare."""
        return comb(self._spare - least + length, length)

    def _rank(self, member: CompatibleSequence) -> int:
        extra = [label - least for label, least in zip(member._codes[0], self._least)]
        steps = zip(range(len(extra), 0, -1), pairwise([0, *extra]))
        return sum(self._endings(length, a) - self._endings(length, b) for length, (a, b) in steps if a < b)

    def _codes_at(self, rank: int) -> Columns:
        labels, extra, later = [], 0, int(self.cardinality()) - rank
        for length, least in zip(range(len(self._least), 0, -1), self._least):
            # Take the greatest value from which there are still enough sequences.
            extra = bisect_right(range(self._spare + 1), -later, extra, key=lambda x: -self._endings(length, x)) - 1
            later -= self._endings(length, extra + 1)
            labels.append(least + extra)
        return tuple(labels), self._codes

    def _unrank(self, rank: int) -> CompatibleSequence | None:
        return self._element(self._codes_at(rank)) if rank < self.cardinality() else None

    def _has(self, element: CompatibleSequence) -> bool:
        labels, codes = element._codes
        return codes == self._codes and max(labels, default=0) <= self._factors

    def _sample(self) -> CompatibleSequence:
        # A weakly increasing sequence is a subset, less 0, 1, 2, ...
        size = len(self._least)
        subset = sorted(current_randstate().python_random().sample(range(self._spare + size), size))
        return self._element((tuple(a + b - i for i, (a, b) in enumerate(zip(self._least, subset))), self._codes))

    def _count(self) -> Integer:
        return Integer(self._spare + len(self._codes)).binomial(len(self._codes)) if self._spare >= 0 else Integer(0)
