"""Counting, sampling and ranking the fillings of a skew shape, by the kernel ``Growth``."""

from collections.abc import Callable
from functools import lru_cache
from itertools import zip_longest
from math import comb
from typing import Any

from sage.misc.randstate import current_randstate

from ...kernels import Pair, Rows, Shape
from ...kernels.tableaux import Growth
from ...reading.letters import number
from ...reading.values import MAX_LENGTH, read_integer
from ...sets.listing import randrange, weighted_choice

Bounds = dict[Pair, Pair]


@lru_cache(maxsize=1)
def kept_tables(arguments: object, values: int, weight: Shape | None, packed: bool) -> tuple[Growth, int]:
    """
    Return the tables that count some tableaux, and their number.

    The last tables are kept, so that many samples cost one count.
    """
    growth = Growth(*arguments, kept=values)  # type: ignore[misc]
    return growth, growth.run(values, weight, packed, keep=True)


def _relabelled(codes: Any, values: list[int]) -> Any:
    if isinstance(codes, tuple):
        return tuple(_relabelled(item, values) for item in codes)
    return 2 * values[number(codes) - 1] - codes % 2


class Fillings:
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
        growth, total = kept_tables(
            self._arguments, self._letters if self._packed else self._max_entry, None, self._packed
        )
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
