"""
The set-valued tableaux of a straight or skew shape and a weight, as plain codes without the inner boxes.

The letters are placed in the order of standardization. Each goes to the end of a row, in a new box or in the corner
that is there. The primed copies of a number visit the diagonals from right to left, and then the others the other way.
"""

from collections.abc import Iterator
from functools import cache

from sage.rings.integer import Integer

from ...kernels import Shape
from ...reading.order import strip_order
from ...reading.rows import SetRows
from ...reading.values import require_length
from ...sets.family import TableauFamily
from ...sets.trees import path_at, path_counts, path_rank

#: The shape so far, the number of letters in it, and the first turn that is open to the next copy of a number.
#: The turn of the diagonal d is -d for a primed letter, and d for an unprimed one.
State = tuple[Shape, int, int]
#: A letter, its row, and whether it starts a box.
Step = tuple[int, int, bool]


def _placed(rows: SetRows, step: Step) -> SetRows:
    code, r, is_new = step
    row = rows[r]
    return (*rows[:r], (*row, (code,)) if is_new else (*row[:-1], (*row[-1], code)), *rows[r + 1 :])


class SetValuedOfWeight(TableauFamily[SetRows]):
    """By the place of the first letter, then of the second, and so on."""

    def __init__(self, outer: Shape, inner: Shape, weight: Shape, primed_diagonal: bool, weak: bool) -> None:
        require_length(sum(weight), "a tableau of this weight")
        self._outer, self._inner = outer, inner + (0,) * (len(outer) - len(inner))
        self._numbers = [n for n, copies in enumerate(weight, 1) for _ in range(copies)]
        self._primed_diagonal, self._weak = primed_diagonal, weak
        self._first_turn = -sum(outer[:1])
        self._state_bytes = 300 + 8 * len(outer)

    def _root(self) -> State | None:
        return None if self._inner == self._outer and not self._numbers else (self._inner, 0, self._first_turn)

    def _ends(self, shape: Shape, spare: int) -> Iterator[tuple[int, bool, Shape]]:
        """Yield each row that can take a letter, whether in a new box, and the shape after that."""
        for r, (above, part, below) in enumerate(zip((self._outer[0] + 2, *shape), shape, (*shape[1:], 0))):
            if spare and part > self._inner[r] and (not below or below < part - 1):
                yield r, False, shape
            if part < self._outer[r] and part + 1 < above:
                yield r, True, (*shape[:r], part + 1, *shape[r + 1 :])

    def _choices(self, state: State) -> Iterator[tuple[Step, State | None]]:
        shape, placed, first = state
        spare = len(self._numbers) - placed - sum(self._outer) + sum(shape)
        if spare < 0 or not shape:
            return
        number, following = self._numbers[placed], self._numbers[placed + 1 : placed + 2]
        for r, is_new, grown in self._ends(shape, spare):
            for primed in (1, 0) if grown[r] > 1 or self._primed_diagonal else (0,):
                turn = -grown[r] if primed else grown[r]
                if turn >= first:
                    next_turn = turn if self._weak else turn + 1
                    later = next_turn if following == [number] else self._first_turn
                    yield (2 * number - primed, r, is_new), (grown, placed + 1, later) if following else None

    def data(self, backwards: bool = False) -> Iterator[SetRows]:
        counts = path_counts(self)

        @cache  # it holds no more than the counts do
        def live(state: State) -> list[tuple[Step, State | None]]:
            return [choice for choice in self._choices(state) if counts[choice[1]]][:: 1 if backwards else -1]

        waiting: list[tuple[SetRows, State | None]] = [(((),) * len(self._outer), self._root())]
        while waiting:
            rows, state = waiting.pop()
            if state is None:
                yield rows
            else:
                waiting += [(_placed(rows, step), after) for step, after in live(state)]

    def count(self) -> Integer:
        return Integer(path_counts(self)[self._root()])

    def rank(self, codes: SetRows) -> int:
        padded = [((),) * first + row for first, row in zip(self._inner, codes)]
        steps = [(code, r, not k) for code, r, _, k in strip_order(padded)]
        return path_rank(
            self._root(), self._choices, path_counts(self).__getitem__, lambda n, _, step: step == steps[n]
        )

    def unrank(self, rank: int) -> SetRows:
        rows: SetRows = ((),) * len(self._outer)
        for step in path_at(self._root(), self._choices, path_counts(self).__getitem__, rank):
            rows = _placed(rows, step)
        return rows
