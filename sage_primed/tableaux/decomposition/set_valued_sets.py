"""The set-valued decomposition tableaux of a shape. They are filled a letter at a time, row by row from the first."""

from __future__ import annotations

from collections.abc import Iterator
from functools import lru_cache
from itertools import islice
from typing import TYPE_CHECKING, NamedTuple

from sage.misc.classcall_metaclass import ClasscallMetaclass, typecall

from ..._pickling import by_name
from ..._signatures import called_as
from ...kernels import Codes, Shape
from ...reading.rows import SetRows, shape_of
from ...reading.shapes import read_tableau_shape
from ...reading.types import ShapeLike
from ...reading.values import MAX_VARIABLES, read_integer
from ...sets.graphs import arrow_graph
from ...sets.trees import ChoiceSet, paths
from ..set_valued import all_letters
from .set_valued import (
    ALL_SET_VALUED,
    AllSetValuedDecompositionTableaux,
    SetValuedDecompositionTableau,
    square_root_operator,
)

if TYPE_CHECKING:
    from sage.graphs.digraph import DiGraph

#: A letter, and whether more follow in its box.
Step = tuple[int, bool]
#: For a box of the next row: the least letter of the box above it, and the least letter that it may have itself.
Ceiling = tuple[int, int]


class State(NamedTuple):
    """All that the letters so far ask of the later ones. A set of letters has a bit for each."""

    row: int
    #: The ceilings of this box and of the later ones in its row.
    above: tuple[Ceiling, ...]
    #: The letters that this row may still have.
    allowed: int
    place: int = 0
    #: The ceilings that the boxes before have set, and their letters, for as far as the next row reaches.
    below: tuple[Ceiling, ...] = ()
    letters: int = 0
    #: The least letter of the box before, or 0.
    before: int = 0
    #: The least letter of this box, or 0 while it is empty, and the least that may come next.
    least: int = 0
    start: int = 1
    #: The letters of this box so far, if the next row reaches past it.
    taken: int = 0


def _next_letters(shape: Shape, state: State) -> list[int]:
    lowest = len(shape) - state.row if state.place == 0 else 1  # each later row starts with a smaller letter
    start = max(state.start, lowest, state.above[0][1] if state.above else 1)
    return [z for z in range(start, state.allowed.bit_length()) if state.allowed >> z & 1]


def _next_row(row: int, below: tuple[Ceiling, ...]) -> State:
    """Return the state at the start of the next row. Its letters are less than those of the first box of this row."""
    return State(row + 1, below[1:], (1 << below[0][0]) - 1)


def _closed(shape: Shape, state: State, most: int) -> State | None:
    """Return the state after a box with this largest letter."""
    row, place, least, allowed, below = state.row, state.place, state.least or most, state.allowed, state.below
    reach = sum(shape[row + 1 : row + 2])
    if place <= reach > 0:
        # No letter to the left of this box may lie strictly between it and the box under it.
        below += ((least, (state.letters & (1 << most) - 1).bit_length() - 1),)
    if place + 1 == shape[row]:
        return _next_row(row, below) if reach else None
    if state.above and state.above[0][0] <= most:  # no later letter may lie between this box and the one above
        allowed &= ~((2 << most) - (1 << state.above[0][0]))
    letters = state.letters | state.taken | 1 << most if place < reach else 0
    start = most + 1 if 0 < state.before < most else 1  # a row that may have risen must go on rising
    return State(row, state.above[1:], allowed, place + 1, below, letters, least, start=start)


class _DeadEnds:
    """
    Finds the states that lead to no tableau, of which a listing would try exponentially many.

    A tableau stays one if letters are taken out of its boxes, and also if it is cut off after a column. So it is enough
    to try one letter in each box, and a row can be given up as soon as nothing fits under its first boxes.
    """

    def __init__(self) -> None:
        self._can_finish = lru_cache(maxsize=2**14)(self._search)

    def _search(self, shape: Shape, state: State | None) -> bool:
        def single_letters(state: State) -> Iterator[tuple[int, State | None]]:
            if self._has_room_below(shape, state):
                yield from ((z, _closed(shape, state, z)) for z in _next_letters(shape, state))

        return next(paths(state, single_letters), None) is not None

    def _has_room_below(self, shape: Shape, state: State) -> bool:
        """Whether the columns that the row has filled so far can be filled in the later rows."""
        if not 2 <= state.place == len(state.below):
            return True
        columns = state.row + state.place
        narrow = tuple(min(part, columns - r) for r, part in enumerate(shape[:columns]))
        return self._can_finish(narrow, _next_row(state.row, state.below))

    def is_dead(self, shape: Shape, state: State) -> bool:
        if state.least:  # more letters in this box cannot help
            return not self._can_finish(shape, _closed(shape, state, state.start - 1))
        return not self._has_room_below(shape, state)


class SetValuedDecompositionTableaux(
    ChoiceSet[SetValuedDecompositionTableau, SetRows, State, Step], metaclass=ClasscallMetaclass
):
    r"""
    The set of the set-valued decomposition tableaux of a shape; with no shape, all of them.

    It is **conjectured** that their generating function is `GP_\lambda`, and that their :meth:`digraph` is connected.
    Counting and sampling do not rest on that.

    INPUT:

    - ``shape`` -- a strict partition
    - ``max_entry`` -- the letters run from 1 to this

    EXAMPLES::

        sage: SetValuedDecompositionTableaux([2, 1], 2).list()
        [[((2,), (1,)), ((1,),)], [((2,), (1, 2)), ((1,),)], [((2,), (2,)), ((1,),)]]
        sage: SetValuedDecompositionTableaux([5, 3, 1], 4).cardinality() == SchurGP(ZZ)[5, 3, 1].expand(4)(1, 1, 1, 1)
        True
    """

    @staticmethod
    def __classcall_private__(
        cls: type, shape: ShapeLike | None = None, max_entry: int | None = None
    ) -> SetValuedDecompositionTableaux | AllSetValuedDecompositionTableaux:
        if shape is None:
            if max_entry is not None:
                raise TypeError("max_entry needs a shape")
            return ALL_SET_VALUED
        return typecall(cls, read_tableau_shape(shape), read_integer(max_entry, "max_entry", 0, MAX_VARIABLES))

    @called_as(__classcall_private__)
    def __init__(self, shape: Shape, max_entry: int) -> None:
        self._shape, self._max_entry = shape, max_entry
        self._state_bytes = 500 + 64 * sum(shape[1:2]) + max_entry // 4
        description = f"{ALL_SET_VALUED} of shape {list(shape)} and entries at most {max_entry}"
        super().__init__(ALL_SET_VALUED, description, by_name("SetValuedDecompositionTableaux", shape, max_entry))

    def _root(self) -> State | None:
        return State(0, (), (2 << self._max_entry) - 1) if self._shape else None

    def _choices(self, state: State) -> Iterator[tuple[Step, State | None]]:
        is_seen = state.place < sum(self._shape[state.row + 1 : state.row + 2])
        for z in _next_letters(self._shape, state):
            yield (z, False), _closed(self._shape, state, z)
            if z + 1 < state.allowed.bit_length():
                taken = state.taken | 1 << z if is_seen else state.taken
                yield (z, True), state._replace(least=state.least or z, start=z + 1, taken=taken)

    def _data(self, backwards: bool = False) -> Iterator[SetRows]:
        dead_ends = _DeadEnds()

        @lru_cache(maxsize=2**14)
        def choices(state: State) -> list[tuple[Step, State | None]]:
            found = [] if dead_ends.is_dead(self._shape, state) else list(self._choices(state))
            return found[::-1] if backwards else found

        return map(self._codes_of, paths(self._root(), choices))

    def _codes_of(self, labels: list[Step]) -> SetRows:
        boxes: list[Codes] = []
        box: Codes = ()
        for z, goes_on in labels:
            box += (2 * z,)
            if not goes_on:
                boxes.append(box)
                box = ()
        left = iter(boxes)
        return tuple([tuple(islice(left, part)) for part in self._shape])

    def _chooses(self, member: SetValuedDecompositionTableau, state: State, label: Step) -> bool:
        later = [code // 2 for code in member._codes[state.row][state.place] if code // 2 >= state.start]
        return label == (later[0], len(later) > 1)

    def _has(self, element: SetValuedDecompositionTableau) -> bool:
        codes = element._codes
        return shape_of(codes) == self._shape and max(all_letters(codes), default=0) <= 2 * self._max_entry

    def digraph(self) -> DiGraph:
        r"""
        Return the graph with an arrow labelled `i` from each tableau to its image under `f_i`.

        The indices are -1, and those from 1 to one less than ``max_entry``.

        EXAMPLES::

            sage: G = SetValuedDecompositionTableaux([3, 1], 3).digraph()
            sage: G.order(), G.is_connected()
            (189, True)
        """
        indices = [-1, *range(1, self._max_entry)] if self._max_entry > 1 else []

        def arrows(codes: SetRows) -> Iterator[tuple[int, SetRows]]:
            return ((i, image) for i in indices if (image := square_root_operator(codes, i, False)))

        return arrow_graph(self, sum(self._shape) + self._max_entry, arrows)
