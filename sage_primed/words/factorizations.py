"""The increasing factorizations of a word."""

from bisect import bisect_right
from collections.abc import Iterator
from itertools import accumulate, pairwise
from math import comb
from typing import Any

from sage.misc.randstate import current_randstate
from sage.rings.integer import Integer

from .._pickling import by_method
from ..reading.columns import Columns, read_factors
from ..reading.letters import unprime
from ..sets.lazy import LazySet
from ..sets.listing import M
from .sequence import CompatibleSequence, CompatibleSequences, unchecked_sequence
from .word import PrimedWord


class _Factorizations(LazySet[M, Columns]):
    """The codes of a member are an index and the word."""

    def __init__(self, word: PrimedWord, factors: int, weak: bool) -> None:
        self._codes, self._factors = word._codes, factors
        cuts = (1 if b < (a if weak else unprime(a)) else 0 for a, b in pairwise(word._codes))
        self._least = list(accumulate(cuts, initial=1)) if word else []
        self._spare = factors - self._least[-1] if word else 0
        method = "weakly_increasing_factorizations" if weak else "increasing_factorizations"
        description = f"{method.replace('_', ' ').capitalize()} of {word} with {factors} factors"
        super().__init__((tuple,) if weak else CompatibleSequences(), description, by_method(word, method, factors))

    def _columns(self, member: M) -> Columns:
        raise NotImplementedError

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

    def _rank(self, member: M) -> int:
        extra = [label - least for label, least in zip(self._columns(member)[0], self._least)]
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

    def _unrank(self, rank: int) -> M | None:
        return self._element(self._codes_at(rank)) if rank < self.cardinality() else None

    def _has(self, element: M) -> bool:
        labels, codes = self._columns(element)
        return codes == self._codes and max(labels, default=0) <= self._factors

    def _sample(self) -> M:
        # A weakly increasing sequence is a subset, less 0, 1, 2, ...
        size = len(self._least)
        subset = sorted(current_randstate().python_random().sample(range(self._spare + size), size))
        return self._element((tuple(a + b - i for i, (a, b) in enumerate(zip(self._least, subset))), self._codes))

    def _count(self) -> Integer:
        return Integer(self._spare + len(self._codes)).binomial(len(self._codes)) if self._spare >= 0 else Integer(0)


class IncreasingFactorizations(_Factorizations[CompatibleSequence]):
    r"""
    The set of the increasing factorizations of a word, as :meth:`PrimedWord.increasing_factorizations` returns it.

    EXAMPLES::

        sage: PrimedWord("21").increasing_factorizations(3).list()
        [[[1, 2], [2, 1]], [[1, 3], [2, 1]], [[2, 3], [2, 1]]]
    """

    def __init__(self, word: PrimedWord, factors: int) -> None:
        super().__init__(word, factors, weak=False)

    def _columns(self, member: CompatibleSequence) -> Columns:
        return member._codes


class WeakFactorizations(_Factorizations[tuple[PrimedWord, ...]]):
    r"""
    The set that :meth:`PrimedWord.weakly_increasing_factorizations` returns.

    EXAMPLES::

        sage: F = PrimedWord("1'1'2").weakly_increasing_factorizations(2); F
        Weakly increasing factorizations of 1'1'2 with 2 factors
        sage: ["1'1'", "2"] in F
        True
    """

    def __init__(self, word: PrimedWord, factors: int) -> None:
        super().__init__(word, factors, weak=True)

    def _columns(self, member: tuple[PrimedWord, ...]) -> Columns:
        return read_factors(member, weak=True)

    def _element(self, codes: Columns) -> tuple[PrimedWord, ...]:
        return tuple(unchecked_sequence(codes).factors(self._factors))

    def _read(self, data: Any) -> tuple[PrimedWord, ...]:
        return self._element(data._codes if isinstance(data, CompatibleSequence) else read_factors(data, weak=True))
