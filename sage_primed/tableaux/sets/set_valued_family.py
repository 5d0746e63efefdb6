"""The set-valued tableaux of a straight or skew shape, as plain codes without the inner boxes."""

from bisect import bisect_left
from collections.abc import Iterable, Iterator
from functools import partial
from itertools import count, takewhile
from math import comb

from sage.rings.infinity import Infinity, PlusInfinity
from sage.rings.integer import Integer

from ...kernels import Codes, Rows, Shape
from ...kernels.tableaux import semistandard_tableaux, set_valued_tableaux, spare_letters
from ...reading.rows import SetRows
from ...sets.counting import semistandard_count
from ...sets.family import TableauFamily
from .growth import Fillings


class SetValued(TableauFamily[SetRows]):
    """By the number of letters, then by the least letters of the boxes, and then by the other letters."""

    walks_backwards = False

    def __init__(
        self, shape: Shape, inner: Shape, max_entry: int, primed_diagonal: bool, weak: bool, size: int | None
    ) -> None:
        self._shape, self._max_entry, self._primed_diagonal, self._weak = shape, max_entry, primed_diagonal, weak
        self._inner, boxes = inner, sum(shape) - sum(inner)
        self._excess = None if size is None else size - boxes
        # A letter and its prime each appear at most once on a diagonal, unless the tableau is weak.
        most = Infinity if weak and boxes else 2 * max_entry * min(boxes, sum(shape[:1])) - boxes
        fits = (
            any(semistandard_tableaux(shape, max_entry, primed_diagonal, inner)) if inner else len(shape) <= max_entry
        )
        self._empty = not fits or not 0 <= (self._excess or 0) <= most
        self.finite = self._empty or not (weak and boxes and size is None)

    def _excesses(self) -> Iterable[int]:
        return [] if self._empty else count() if self._excess is None else [self._excess]

    def _grown(self, excess: int | None) -> Fillings:
        kind = 2 if self._weak and excess is not None else 1
        return Fillings(self._shape, self._inner, self._max_entry, self._primed_diagonal, kind, excess)

    def _spare(self, least: Rows) -> list[tuple[int, int, int]]:
        return spare_letters(least, self._max_entry, self._primed_diagonal, self._weak, self._inner)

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
            for codes in set_valued_tableaux(
                self._shape, self._max_entry, self._primed_diagonal, self._weak, excess, self._inner
            ):
                found = True
                yield codes
            if not found:  # a tableau with a letter less would have been found
                return

    def count(self) -> Integer | PlusInfinity:
        if not self.finite:
            return Infinity
        return Integer(0 if self._empty else self._grown(self._excess).count())

    def least_count(self) -> int:
        if self._excess or self._inner:
            return 0
        return int(semistandard_count(self._shape, self._max_entry, self._primed_diagonal))

    def rank(self, codes: SetRows) -> int:
        least = tuple(tuple(box[0] for box in row) for row in codes)
        extra = [(r, i, code) for r, row in enumerate(codes) for i, box in enumerate(row) for code in box[1:]]
        rank = sum(self._grown(excess).count() for excess in takewhile(len(extra).__gt__, self._excesses()))
        rank += self._grown(len(extra)).rank(least)
        spare, at = self._spare(least), 0
        for left, letter in zip(reversed(range(len(extra))), extra):
            place = spare.index(letter, at)
            rank += self._choices(len(spare) - at, left + 1) - self._choices(len(spare) - place, left + 1)
            at = place if self._weak else place + 1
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
            # So many choices are left from the one that is wanted on.
            later = self._choices(len(spare) - at, left + 1) - rank
            options = bisect_left(range(len(spare) + 1), later, key=partial(self._choices, excess=left + 1))
            rank, at = self._choices(options, left + 1) - later, len(spare) - options
            r, i, code = spare[at]
            rows[r][i] += (code,)
            if not self._weak:  # the letter may not come again
                at += 1
        return tuple(map(tuple, rows))

    def sample(self) -> SetRows:
        return self._grown(self._excess).sample()
