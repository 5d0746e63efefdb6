"""
The strict decomposition tableaux of a signed permutation.

The row word ends in the first row, so the rows are taken off the permutation from the first, each from its right end.
Every letter must be a descent of what is left. It then shortens that, or was idle.
"""

from __future__ import annotations

from collections.abc import Iterator
from functools import lru_cache

from ..._pickling import by_name
from ...kernels import Rows, Shape
from ...kernels.support import resources
from ...reading.letters import number
from ...reading.rows import row_word, shape_of
from ...reading.shapes import read_tableau_shape
from ...reading.signed_permutations import read_signed_permutation
from ...reading.types import PermutationLike, ShapeLike
from ...sets.trees import ChoiceSet
from .strict import ALL_STRICT, Row, StrictDecompositionTableau, hecke_product, witness

#: A signed permutation without its last fixed points.
Line = tuple[int, ...]
#: What is left to spell, the row above, and the number of the next row.
State = tuple[Line, Row, int]


def _trimmed(w: Line) -> Line:
    size = len(w)
    while size and w[size - 1] == size:
        size -= 1
    return w[:size]


def _last_letters(w: Line) -> Iterator[tuple[int, Line]]:
    """Yield each letter that a Hecke word of w may end in, with the product of the letters before it."""
    if w and w[0] < 0:
        yield from [(0, w), (0, _trimmed((-w[0], *w[1:])))]
    for a in range(1, len(w)):
        if w[a - 1] > w[a]:
            yield from [(a, w), (a, _trimmed((*w[: a - 1], w[a], w[a - 1], *w[a + 1 :])))]


def _can_end(left: Line, first: int, is_past_dip: bool) -> bool:
    """Whether the row may begin with ``first``, or letters before it can take the largest value to its place."""
    if len(left) <= first:
        return True
    if len(left) in left:  # it needs the letters from its position on, which must come before the dip
        return not is_past_dip or left.index(len(left)) + 1 > first
    return not is_past_dip and left.index(-len(left)) < first  # it needs those down to 0 first


@lru_cache(maxsize=4096)
def _last_rows(w: Line) -> tuple[tuple[Row, Line], ...]:
    """List the rows that can end a word of w, each with the product before it, which needs only smaller letters."""
    # Map what is left, the letter that was taken last, and whether the dip is passed, to the endings so far.
    endings: dict[tuple[Line, int, bool], list[Row]] = {(w, len(w), False): [()]}
    found: list[tuple[Row, Line]] = []
    while endings:
        longer: dict[tuple[Line, int, bool], list[Row]] = {}
        for (left, first, is_past_dip), rows in endings.items():
            for a, before in _last_letters(left):
                if (a > first or (a < first and not is_past_dip)) and _can_end(before, a, a > first):
                    longer.setdefault((before, a, a > first), []).extend((a, *row) for row in rows)
            resources.require((len(found) + len(longer) * len(rows)) * (200 + 16 * len(w)))
        found += [(row, left) for (left, first, _), rows in longer.items() if len(left) <= first for row in rows]
        endings = longer
    return tuple(sorted(found))


class StrictDecompositionTableaux(ChoiceSet[StrictDecompositionTableau, Rows, State, tuple[Row, Line]]):
    r"""
    The set that :func:`strict_decomposition_tableaux` returns.

    EXAMPLES::

        sage: strict_decomposition_tableaux([-3, 2, 1], [3, 1])
        Strict decomposition tableaux of [-3, 2, 1] of shape [3, 1]
    """

    def __init__(self, w: Line, shape: Shape | None) -> None:
        self._w, self._shape = _trimmed(w), shape
        self._state_bytes = 400 + 24 * len(w)
        description = f"Strict decomposition tableaux of {list(w)}" + (
            "" if shape is None else f" of shape {list(shape)}"
        )
        super().__init__(ALL_STRICT, description, by_name("strict_decomposition_tableaux", w, shape))

    def _state(self, left: Line, row: Row, r: int) -> State | None:
        return (left, row, r) if left or r < len(self._shape or ()) else None

    def _root(self) -> State | None:
        return self._state(self._w, (), 0)

    def _choices(self, state: State) -> Iterator[tuple[tuple[Row, Line], State | None]]:
        left, upper, r = state
        for row, before in _last_rows(left):
            if self._shape is not None and self._shape[r : r + 1] != (len(row),):
                continue
            if not upper or (len(row) < len(upper) and witness(upper, row) is None):
                yield (row, before), self._state(before, row, r + 1)

    def _codes_of(self, labels: list[tuple[Row, Line]]) -> Rows:
        return tuple(tuple(2 * a for a in row) for row, _ in labels)

    def _spells(self, rows: Rows) -> Line | None:
        word = tuple(map(number, row_word(rows)))
        return _trimmed(tuple(hecke_product(word, len(self._w)))) if max(word, default=-1) < len(self._w) else None

    def _chooses(self, member: StrictDecompositionTableau, state: State, label: tuple[Row, Line]) -> bool:
        first, *others = member._codes[state[2] :]
        return tuple(map(number, first)) == label[0] and self._spells(tuple(others)) == label[1]

    def _has(self, element: StrictDecompositionTableau) -> bool:
        return self._shape in (None, shape_of(element._codes)) and self._spells(element._codes) == self._w


def strict_decomposition_tableaux(
    w: PermutationLike, shape: ShapeLike | None = None, reading: str | None = None
) -> StrictDecompositionTableaux:
    r"""
    Return the set of the strict decomposition tableaux whose row word is a Hecke word of a signed permutation.

    Arroyo, Hamaker, Hawkes and Pan [AHHP]_ **conjecture** that those of shape `\nu` count `GQ_\nu` in the
    :func:`k_stanley_expansion` of type C. This set does not rest on that.

    INPUT:

    - ``w``, ``reading`` -- as for :func:`stanley_expansion`
    - ``shape`` -- if given, take only the tableaux of this shape

    EXAMPLES::

        sage: strict_decomposition_tableaux([-3, 2, 1]).list()
        [[(2, 1, 0), (1,)], [(2, 1, 0, 2)], [(2, 1, 0, 2), (1,)]]
        sage: k_stanley_expansion([-3, 2, 1])
        GQ[3, 1] + GQ[4] + GQ[4, 1]
    """
    line = read_signed_permutation(w, "C", None, reading)
    return StrictDecompositionTableaux(line, None if shape is None else read_tableau_shape(shape))
