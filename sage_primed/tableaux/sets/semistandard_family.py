"""The semistandard tableaux of a straight or skew shape, as plain codes."""

from collections.abc import Iterator

from sage.rings.integer import Integer

from ...kernels import Rows, Shape
from ...kernels.tableaux import Growth, semistandard_tableaux
from ...reading.values import brief
from ...sets.counting import semistandard_count, semistandard_counts
from ...sets.family import BySize, TableauFamily, Unbounded
from ...sets.listing import randrange
from .growth import Fillings, kept_tables


class Semistandard(TableauFamily[Rows]):
    def __init__(self, outer: Shape, inner: Shape, max_entry: int, primed_diagonal: bool) -> None:
        self._outer, self._inner, self._max_entry, self._primed_diagonal = outer, inner, max_entry, primed_diagonal
        self._grown = Fillings(outer, inner, max_entry, primed_diagonal)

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


class SemistandardBySize(BySize):
    def __init__(self, size: int, max_entry: int, primed_diagonal: bool) -> None:
        super().__init__(size, lambda shape: Semistandard(shape, (), max_entry, primed_diagonal), max_entry)
        self._primed_diagonal = primed_diagonal

    def count(self) -> Integer:
        return semistandard_counts(range(self._size, self._size + 1), self._most_rows, self._primed_diagonal)


class OfWeight(TableauFamily[Rows]):
    """In the order in which ``Growth`` numbers them: by the boxes of the largest letter first."""

    def __init__(self, outer: Shape, inner: Shape, weight: Shape, primed_diagonal: bool) -> None:
        self._arguments, self._weight = (outer, inner, primed_diagonal), weight
        self._fits = sum(outer) - sum(inner) == sum(weight)

    def _tables(self) -> tuple[Growth, int]:
        return kept_tables(self._arguments, len(self._weight), self._weight, False)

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


def require_weight_within(weight: Shape, max_entry: int | None) -> None:
    if max_entry is not None and len(weight) > max_entry:
        raise ValueError(f"the weight {brief(list(weight))} has the value {len(weight)}, but max_entry is {max_entry}")


def semistandard_family(
    outer: Shape, inner: Shape, max_entry: int | None, primed_diagonal: bool, weight: Shape | None
) -> TableauFamily:
    if weight is not None:
        require_weight_within(weight, max_entry)
        return OfWeight(outer, inner, weight, primed_diagonal)
    if max_entry is None and outer != inner:
        return Unbounded(lambda n: Semistandard(outer, inner, n, primed_diagonal))
    return Semistandard(outer, inner, max_entry or 0, primed_diagonal)
