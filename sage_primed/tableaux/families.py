"""
Families of tableaux as plain codes: each lists, counts, ranks and samples them without walking.

The Sage parents read the arguments and make the elements, and leave the rest to a family.
"""

from collections.abc import Callable, Iterator
from functools import reduce
from itertools import count, islice, takewhile
from typing import Any

from sage.rings.infinity import Infinity
from sage.rings.integer import Integer
from sage.rings.integer_ring import ZZ

from ..kernels import Pair, Rows, Shape
from ..kernels.tableaux import random_standard_tableau, standard_tableaux
from ..reading.letters import unprime
from ..reading.rows import row_word, shape_of
from ..reading.shapes import strict_partitions
from ..sets.counting import skew_standard_count, standard_count
from ..sets.listing import randrange

#: Up to this rank it is quicker to walk than to count.
SHORT_WALK = 500


class Family:
    finite = True

    def data(self) -> Iterator[Any]:
        raise NotImplementedError

    def count(self) -> Any:
        raise NotImplementedError

    def least_count(self) -> int:
        """Return a lower bound on the count that costs next to nothing."""
        return 0

    def rank(self, codes: Any) -> int:
        return next(i for i, other in enumerate(self.data()) if other == codes)

    def unrank(self, rank: int) -> Any:
        """Return the codes of a rank below the count."""
        return next(codes for i, codes in enumerate(self.data()) if i == rank)

    def sample(self) -> Any:
        return self.unrank(randrange(self.count()))


class BySize(Family):
    """The tableaux of all shapes of one size, the lexicographically last shape first."""

    def __init__(self, size: int, of_shape: Callable[[Shape], Family], most_rows: int) -> None:
        self._size, self._of_shape, self._most_rows = size, of_shape, most_rows

    def _parts(self) -> Iterator[tuple[Shape, Family]]:
        return ((shape, self._of_shape(shape)) for shape in strict_partitions(self._size, rows=self._most_rows))

    def data(self) -> Iterator[Rows]:
        return (codes for _, family in self._parts() for codes in family.data())

    def count(self) -> Integer:
        return sum((family.count() for _, family in self._parts()), ZZ.zero())

    def least_count(self) -> int:
        return sum(family.least_count() for _, family in islice(self._parts(), 20))

    def rank(self, codes: Rows) -> int:
        before = takewhile(lambda part: part[0] != shape_of(codes), self._parts())
        return sum(family.count() for _, family in before) + self._of_shape(shape_of(codes)).rank(codes)

    def _locate(self, rank: int) -> tuple[Family, int]:
        for _, family in self._parts():
            if rank < (count := int(family.count())):
                break
            rank -= count
        return family, rank

    def unrank(self, rank: int) -> Rows:
        family, rank = self._locate(rank)
        return family.unrank(rank)

    def sample(self) -> Rows:
        return self._locate(randrange(self.count()))[0].sample()


class Unbounded(Family):
    """The tableaux with any entries, by their largest value."""

    finite = False

    def __init__(self, up_to: Callable[[int], Family]) -> None:
        self._up_to = up_to

    def data(self) -> Iterator[Rows]:
        for n in count(1):
            yield from (rows for rows in self._up_to(n).data() if max(row_word(rows)) >= 2 * n - 1)

    def count(self) -> Any:
        return Infinity


class Standard(Family):
    """In the order of the rows that 1, 2, ... stand in, and then of the primes, row by row."""

    def __init__(self, shape: Shape, primed_diagonal: bool, primes: bool) -> None:
        self._shape, self._primed_diagonal, self._primes = shape, primed_diagonal, primes

    def _markable(self) -> list[Pair]:
        first = 0 if self._primed_diagonal else 1
        return [(r, i) for r, part in enumerate(self._shape) for i in range(first, part) if self._primes]

    def _next_rows(self, lengths: list[int]) -> list[int]:
        return [r for r, n in enumerate(lengths) if n < self._shape[r] and (not r or n + 1 < lengths[r - 1])]

    def _completions(self, lengths: list[int], r: int) -> int:
        inner = tuple(n + (i == r) for i, n in enumerate(lengths) if n or i == r)
        return int(skew_standard_count(self._shape, inner))

    def data(self) -> Iterator[Rows]:
        return standard_tableaux(self._shape, self._primed_diagonal, self._primes)

    def count(self) -> Integer:
        total = standard_count(self._shape, self._primed_diagonal or not self._primes)
        return total if self._primes else total >> sum(self._shape)

    def least_count(self) -> int:
        return int(self.count()) if sum(self._shape) < 1000 or not self._primes else 2**900

    def rank(self, codes: Rows) -> int:
        lengths, rank = [0] * len(codes), 0
        for _, row in sorted((code, r) for r, entries in enumerate(codes) for code in entries):
            rank += sum(self._completions(lengths, r) for r in self._next_rows(lengths) if r < row)
            lengths[row] += 1
        return reduce(lambda total, box: 2 * total + codes[box[0]][box[1]] % 2, self._markable(), rank)

    def unrank(self, rank: int) -> Rows:
        boxes = self._markable()
        rank, marks = divmod(rank, 1 << len(boxes))
        rows: list[list[int]] = [[] for _ in self._shape]
        for value in range(1, sum(self._shape) + 1):
            lengths = list(map(len, rows))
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
        rows = random_standard_tableau(self._shape, self._primed_diagonal, randrange)
        return rows if self._primes else tuple(tuple(map(unprime, row)) for row in rows)
