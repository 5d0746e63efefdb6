"""The standard tableaux of a straight or skew shape, as plain codes."""

from collections.abc import Iterator
from functools import partial, reduce

from sage.misc.lazy_attribute import lazy_attribute
from sage.rings.integer import Integer

from ..kernels import Pair, Rows, Shape
from ..kernels.tableaux import random_standard_tableau, standard_counts, standard_tableaux
from ..reading.letters import unprime
from .counting import skew_standard_count, standard_count
from .family import BySize, TableauFamily
from .listing import randrange

#: The shapes of this size are nearly ten million, and take about half a minute.
_MOST_BOXES = 140


class Standard(TableauFamily[Rows]):
    """In the order of the rows that 1, 2, ... stand in, and then of the primes, row by row."""

    def __init__(self, shape: Shape, primed_diagonal: bool, primes: bool = True, inner: Shape = ()) -> None:
        self._shape, self._inner, self._primed_diagonal, self._primes = shape, inner, primed_diagonal, primes
        self._start = inner + (0,) * (len(shape) - len(inner))

    def _markable(self) -> list[Pair]:
        return [
            (r, i)
            for r, (part, start) in enumerate(zip(self._shape, self._start))
            for i in range(0 if start or self._primed_diagonal else 1, part - start)
            if self._primes
        ]

    def _next_rows(self, lengths: list[int]) -> list[int]:
        return [r for r, n in enumerate(lengths) if n < self._shape[r] and (not r or n + 1 < lengths[r - 1])]

    def _completions(self, lengths: list[int], r: int) -> int:
        inner = tuple(n + 1 if i == r else n for i, n in enumerate(lengths) if n or i == r)
        return int(skew_standard_count(self._shape, inner))

    def data(self, backwards: bool = False) -> Iterator[Rows]:
        return standard_tableaux(self._shape, self._primed_diagonal, self._primes, self._inner, backwards)

    def count(self) -> Integer:
        if self._inner:
            return skew_standard_count(self._shape, self._inner) << len(self._markable())
        total = standard_count(self._shape, self._primed_diagonal or not self._primes)
        return total if self._primes else total >> sum(self._shape)

    def least_count(self) -> int:
        has_very_many_primings = self._primes and not self._inner and sum(self._shape) >= 1000
        return 2**900 if has_very_many_primings else int(self.count())

    def rank(self, codes: Rows) -> int:
        lengths, rank = list(self._start), 0
        for _, row in sorted((code, r) for r, entries in enumerate(codes) for code in entries):
            rank += sum(self._completions(lengths, r) for r in self._next_rows(lengths) if r < row)
            lengths[row] += 1
        return reduce(lambda total, box: 2 * total + codes[box[0]][box[1]] % 2, self._markable(), rank)

    def unrank(self, rank: int) -> Rows:
        boxes = self._markable()
        rank, marks = divmod(rank, 1 << len(boxes))
        rows: list[list[int]] = [[] for _ in self._shape]
        for value in range(1, sum(self._shape) - sum(self._inner) + 1):
            lengths = [start + len(row) for start, row in zip(self._start, rows)]
            *earlier, row = self._next_rows(lengths)
            for r in earlier:
                if rank < (ways := self._completions(lengths, r)):
                    row = r
                    break
                rank -= ways
            rows[row].append(2 * value)
        for bit, (r, i) in enumerate(reversed(boxes)):
            rows[r][i] -= marks >> bit & 1
        return tuple(map(tuple, rows))

    def sample(self) -> Rows:
        if self._inner:
            return super().sample()
        rows = random_standard_tableau(self._shape, self._primed_diagonal, randrange)
        return rows if self._primes else tuple(tuple(map(unprime, row)) for row in rows)


class StandardBySize(BySize):
    """The standard tableaux of all shapes of one size. No formula counts them, so every shape is visited."""

    def __init__(self, size: int, primed_diagonal: bool, primes: bool) -> None:
        super().__init__(size, partial(Standard, primed_diagonal=primed_diagonal, primes=primes), size)
        self._primes_lost_in_a_row = 1 if primes and not primed_diagonal else 0
        self._most_primes = size if primes else 0

    def _counts(self) -> Iterator[tuple[Shape, int]]:
        """Yield the rising parts of each shape with its number of tableaux. The order is not that of the ranks."""
        if self._size > _MOST_BOXES:
            raise ValueError(
                f"to count or sample the standard tableaux with {self._size} boxes takes a visit to each of their "
                f"shapes, and the limit is {_MOST_BOXES} boxes; give a shape in place of the size"
            )
        for parts, count in standard_counts(self._size) if self._size else [((), 1)]:
            yield parts, count << (self._most_primes - self._primes_lost_in_a_row * len(parts))

    @lazy_attribute
    def _total(self) -> int:
        return sum(count for _, count in self._counts())

    def count(self) -> Integer:
        return Integer(self._total)

    def sample(self) -> Rows:
        place = randrange(self._total)
        for parts, count in self._counts():
            place -= count
            if place < 0:
                return self._of_shape(parts[::-1]).sample()
        raise AssertionError("the counts of the shapes do not add up to their total")
