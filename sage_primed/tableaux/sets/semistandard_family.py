"""The families of semistandard and set-valued tableaux, which the kernel ``Growth`` counts."""

from collections.abc import Callable, Iterable, Iterator
from functools import lru_cache
from itertools import count, takewhile, zip_longest
from math import comb
from typing import Any

from sage.misc.randstate import current_randstate
from sage.rings.infinity import Infinity
from sage.rings.integer import Integer

from ...kernels import Codes, Pair, Rows, Shape
from ...kernels.tableaux import Growth, semistandard_tableaux, set_valued_tableaux, spare_letters
from ...reading.letters import number
from ...reading.rows import SetRows
from ...reading.values import MAX_LENGTH, brief, read_integer
from ...sets.counting import semistandard_count
from ...sets.family import Family, Unbounded
from ...sets.listing import randrange, weighted_choice

Bounds = dict[Pair, Pair]


@lru_cache(maxsize=1)
def _tables(arguments: tuple[Any, ...], values: int, weight: Shape | None, packed: bool) -> tuple[Growth, int]:
    """The last tables are kept, so that many samples cost one count."""
    growth = Growth(*arguments, kept=values)  # type: ignore[misc]
    return growth, growth.run(values, weight, packed, keep=True)


def _relabelled(codes: Any, values: list[int]) -> Any:
    if isinstance(codes, tuple):
        return tuple(_relabelled(item, values) for item in codes)
    return 2 * values[number(codes) - 1] - codes % 2


class _Grown:
    """The fillings of a skew shape with entries up to a bound, in lexicographic order of the least letters."""

    def __init__(
        self, outer: Shape, inner: Shape, max_entry: int, primed_diagonal: bool, kind: int = 0, excess: int | None = 0
    ) -> None:
        self._arguments = outer, inner, primed_diagonal, kind, excess, max_entry
        self._max_entry = max_entry
        self._places = [range(first, part) for part, first in zip_longest(outer, inner, fillvalue=0)]
        self._letters = None if excess is None else sum(outer) - sum(inner) + excess
        # With more values than letters, count the tableaux in which 1, ..., k all occur, and choose k values.
        self._packed = self._letters is not None and max_entry > self._letters

    def _by_values(self, growth: Growth) -> dict[int, int]:
        return {k: comb(self._max_entry, k) * ways for k, ways in enumerate(growth.counts)}

    def count(self) -> int:
        growth = Growth(*self._arguments)
        if not self._packed:
            return growth.run(self._max_entry)
        growth.run(self._letters or 0, packed=True)
        return sum(self._by_values(growth).values())

    def sample(self) -> Any:
        growth, total = _tables(self._arguments, self._letters if self._packed else self._max_entry, None, self._packed)
        if not self._packed:
            return growth.tableau(randrange(total), self._max_entry)
        k = weighted_choice(self._by_values(growth))
        values = sorted(current_randstate().python_random().sample(range(1, self._max_entry + 1), k))
        return _relabelled(growth.tableau(randrange(growth.counts[k]), k), values)

    def _counter(self) -> Callable[[Bounds], int]:
        read_integer(self._max_entry, "to rank a tableau so far into the listing, max_entry", 0, MAX_LENGTH)
        growth = Growth(*self._arguments)
        return lambda bounds: growth.run(self._max_entry, bounds=bounds)

    def rank(self, rows: Rows) -> int:
        """Count the fillings whose least letters come before these."""
        count_within, rank = self._counter(), 0
        bounds: Bounds = {}
        for r, (places, row) in enumerate(zip(self._places, rows)):
            for i, code in zip(places, row):
                if code > (row[i - places.start - 1] if i > places.start else 1):
                    rank += count_within(bounds | {(r, i): (1, code - 1)})
                bounds[r, i] = code, code
        return rank

    def unrank(self, rank: int) -> tuple[Rows, int]:
        """Return the least letters of the filling of a rank, and its rank among those that have them."""
        count_within, rows = self._counter(), []
        bounds: Bounds = {}
        for r, places in enumerate(self._places):
            low = 1
            for i in places:
                # The letter is likely to be near the one before, so the search widens from there.
                high, step, before = 2 * self._max_entry, 1, 0
                while low < high:
                    middle = min(low + step - 1, (low + high) // 2)
                    up_to = count_within(bounds | {(r, i): (1, middle)})
                    low, high, before = (low, middle, before) if rank < up_to else (middle + 1, high, up_to)
                    step *= 2
                rank -= before
                bounds[r, i] = low, low
            rows.append(tuple(bounds[r, i][0] for i in places))
        return tuple(rows), rank


class Semistandard(Family):
    def __init__(self, outer: Shape, inner: Shape, max_entry: int, primed_diagonal: bool) -> None:
        self._outer, self._inner, self._max_entry, self._primed_diagonal = outer, inner, max_entry, primed_diagonal
        self._grown = _Grown(outer, inner, max_entry, primed_diagonal)

    def data(self, backwards: bool = False) -> Iterator[Rows]:
        return semistandard_tableaux(self._outer, self._max_entry, self._primed_diagonal, self._inner, backwards)

    def count(self) -> Integer:
        if self._inner:
            return Integer(self._grown.count())
        return semistandard_count(self._outer, self._max_entry, self._primed_diagonal)

    def least_count(self) -> int:
        return 0 if self._inner else int(self.count())

    def rank(self, codes: Rows) -> int:
        return self._grown.rank(codes)

    def unrank(self, rank: int) -> Rows:
        return self._grown.unrank(rank)[0]

    def sample(self) -> Rows:
        return self._grown.sample()


class OfWeight(Family):
    """In the order in which ``Growth`` numbers them: by the boxes of the largest letter first."""

    def __init__(self, outer: Shape, inner: Shape, weight: Shape, primed_diagonal: bool) -> None:
        self._arguments, self._weight = (outer, inner, primed_diagonal), weight
        self._fits = sum(outer) - sum(inner) == sum(weight)

    def _tables(self) -> tuple[Growth, int]:
        return _tables(self._arguments, len(self._weight), self._weight, False)

    def data(self, backwards: bool = False) -> Iterator[Rows]:
        if self._fits:
            growth, total = self._tables()
            ranks = reversed(range(total)) if backwards else range(total)
            yield from (growth.tableau(rank, len(self._weight)) for rank in ranks)

    def count(self) -> Integer:
        return Integer(Growth(*self._arguments).run(len(self._weight), self._weight) if self._fits else 0)

    def rank(self, codes: Rows) -> int:
        return self._tables()[0].number(codes)

    def unrank(self, rank: int) -> Rows:
        return self._tables()[0].tableau(rank, len(self._weight))

    def sample(self) -> Rows:
        return self.unrank(randrange(self._tables()[1]))


def semistandard_family(
    outer: Shape, inner: Shape, max_entry: int | None, primed_diagonal: bool, weight: Shape | None
) -> Family:
    if weight is not None:
        if max_entry is not None and len(weight) > max_entry:
            raise ValueError(
                f"the weight {brief(list(weight))} has the value {len(weight)}, but max_entry is {max_entry}"
            )
        return OfWeight(outer, inner, weight, primed_diagonal)
    if max_entry is None and outer != inner:
        return Unbounded(lambda n: Semistandard(outer, inner, n, primed_diagonal))
    return Semistandard(outer, inner, max_entry or 0, primed_diagonal)


class SetValued(Family):
    """By the number of letters, then by the least letters of the boxes, and then by the other letters."""

    walks_backwards = False

    def __init__(self, shape: Shape, max_entry: int, primed_diagonal: bool, weak: bool, size: int | None) -> None:
        self._shape, self._max_entry, self._primed_diagonal, self._weak = shape, max_entry, primed_diagonal, weak
        self._excess = None if size is None else size - sum(shape)
        # A letter and its prime each appear at most once on a diagonal, unless the tableau is weak.
        most = Infinity if weak and shape else 2 * max_entry * max(shape, default=0) - sum(shape)
        self._empty = len(shape) > max_entry or not 0 <= (self._excess or 0) <= most
        self.finite = self._empty or not (weak and shape and size is None)

    def _excesses(self) -> Iterable[int]:
        return [] if self._empty else count() if self._excess is None else [self._excess]

    def _grown(self, excess: int | None) -> _Grown:
        kind = 2 if self._weak and excess is not None else 1
        return _Grown(self._shape, (), self._max_entry, self._primed_diagonal, kind, excess)

    def _spare(self, least: Rows) -> list[tuple[int, int, int]]:
        return spare_letters(least, self._max_entry, self._primed_diagonal, self._weak)

    def _choices(self, options: int, excess: int) -> int:
        return comb(max(options + excess - 1, 0) if self._weak else options, excess)

    def data(self, backwards: bool = False) -> Iterator[SetRows]:
        if backwards:
            yield from map(self.unrank, reversed(range(int(self.count()))))
            return
        for excess in self._excesses():
            # To search for a tableau that does not exist would walk through all the least letters.
            if excess > 1 and not self._weak and not self._grown(excess).count():
                return
            found = False
            for codes in set_valued_tableaux(self._shape, self._max_entry, self._primed_diagonal, self._weak, excess):
                found = True
                yield codes
            if not found:  # a tableau with a letter less would have been found
                return

    def count(self) -> Any:
        if not self.finite:
            return Infinity
        return Integer(0 if self._empty else self._grown(self._excess).count())

    def least_count(self) -> int:
        return 0 if self._excess else int(semistandard_count(self._shape, self._max_entry, self._primed_diagonal))

    def rank(self, codes: SetRows) -> int:
        least = tuple(tuple(box[0] for box in row) for row in codes)
        extra = [(r, i, code) for r, row in enumerate(codes) for i, box in enumerate(row) for code in box[1:]]
        rank = sum(self._grown(excess).count() for excess in takewhile(len(extra).__gt__, self._excesses()))
        rank += self._grown(len(extra)).rank(least)
        spare, at = self._spare(least), 0
        for left, letter in zip(reversed(range(len(extra))), extra):
            while spare[at] != letter:
                rank += self._choices(len(spare) - at - (not self._weak), left)
                at += 1
            at += not self._weak
        return rank

    def unrank(self, rank: int) -> SetRows:
        for excess in self._excesses():
            if rank < (ways := self._grown(excess).count()):
                break
            rank -= ways
        least, rank = self._grown(excess).unrank(rank)
        rows: list[list[Codes]] = [[(code,) for code in row] for row in least]
        spare, at = self._spare(least), 0
        for left in reversed(range(excess)):
            while rank >= (ways := self._choices(len(spare) - at - (not self._weak), left)):
                rank, at = rank - ways, at + 1
            r, i, code = spare[at]
            rows[r][i] += (code,)
            at += not self._weak
        return tuple(map(tuple, rows))

    def sample(self) -> SetRows:
        return self._grown(self._excess).sample()
