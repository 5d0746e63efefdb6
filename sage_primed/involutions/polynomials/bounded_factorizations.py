"""The bounded factorizations of an involution, whose weights add up to its Schubert polynomial."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING

from ..._pickling import by_method
from ...kernels import Pair
from ...reading.columns import Columns
from ...reading.letters import number
from ...sets.trees import ChoiceSet
from ...words.sequence import CompatibleSequence, CompatibleSequences, unchecked_sequence
from ...words.weak_order import Line, weak_step

if TYPE_CHECKING:
    from ..involution import Involution

#: A factor and a letter that can end what is left of the word, and the involution of that.
State = tuple[int, int, Line]


class BoundedFactorizations(ChoiceSet[CompatibleSequence, Columns, State, Pair | None]):
    r"""
    A set of bounded factorizations, as :meth:`Involution.bounded_factorizations` returns it.

    EXAMPLES::

        sage: S = Involution("132").bounded_factorizations(); S
        Bounded factorizations of [1, 3, 2]
        sage: CompatibleSequence([2], "1'") in S, CompatibleSequence([3], "1'") in S
        (True, False)
    """

    def __init__(self, z: Involution, symplectic: bool) -> None:
        self._symplectic, self._m = symplectic, len(z)
        turned = z._unchecked(tuple(self._m + 1 - value for value in reversed(z._one_line)))
        self._line = tuple(int(value) - 1 for value in turned._one_line)
        self._words = turned.fpf_involution_words() if symplectic else turned.primed_involution_words()
        self._state_bytes = 250 + 8 * self._m
        recipe = by_method(z, "fpf_bounded_factorizations" if symplectic else "bounded_factorizations")
        kind = "fpf factorizations" if symplectic else "factorizations"
        super().__init__(CompatibleSequences(), f"Bounded {kind} of {z}", recipe)

    def _element(self, codes: Columns) -> CompatibleSequence:
        return unchecked_sequence(codes)

    def _descents(self, y: Line) -> list[int]:
        return [a for a in range(1, self._m) if y[a - 1] > y[a] and not (self._symplectic and y[a] == a - 1)]

    def _from(self, factor: int, below: int, y: Line) -> State | None:
        """Go back to the next place that can hold a descent. Its factor is 0 if there is none."""
        if not (descents := self._descents(y)):
            return None
        if descents[0] >= below:
            factor, below = factor - 1, self._m
        factor = min(factor, self._m - descents[0])
        return factor, max(a for a in descents if a < below and a <= self._m - factor), y

    def _root(self) -> State | None:
        return self._from(self._m, self._m, self._line)

    def _choices(self, state: State) -> Iterator[tuple[Pair | None, State | None]]:
        factor, a, y = state
        if factor:
            after = self._from(factor, a, weak_step(y, a - 1))
            for code in (2 * a, 2 * a - 1) if y[a] == a - 1 else (2 * a,):
                yield (factor, code), after
            yield None, self._from(factor, a, y)

    def _codes_of(self, labels: list[Pair | None]) -> Columns:
        columns = [label for label in reversed(labels) if label]
        return tuple(factor for factor, _ in columns), tuple(code for _, code in columns)

    def _chooses(self, member: CompatibleSequence, state: State, label: Pair | None) -> bool:
        return label is None or label in zip(*member._codes)

    def _has(self, element: CompatibleSequence) -> bool:
        return all(i + number(code) <= self._m for i, code in zip(*element._codes)) and element.value() in self._words
