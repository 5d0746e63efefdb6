"""
The increasing tableaux that rectify to a minimal tableau.

They are those whose row word has the Hecke involution of that tableau's. So no slide is needed: take the letters off
that involution from the last. Each is a descent, and either leads a step down or is idle.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from itertools import zip_longest

from sage.rings.integer import Integer

from ..._pickling import by_name
from ...kernels import Shape
from ...kernels.products import k_coefficient
from ...reading.letters import number
from ...reading.rows import SkewRows, row_word, shape_of
from ...reading.shapes import read_skew_shape, read_tableau_shape, warn_if_meant_otherwise
from ...reading.types import ShapeLike, SkewShapeLike
from ...sets.trees import ChoiceSet
from ...words.weak_order import Line, hecke_line, weak_step
from ..fillings import codes_of
from ..increasing import IncreasingShiftedTableau
from ..k_slides import minimal_filling
from .increasing import all_increasing_tableaux

#: The boxes filled, the involution left with its length, the greatest next entry, and the least in each column.
State = tuple[int, Line, int, int, tuple[int, ...]]
#: An entry, and whether it is idle.
Entry = tuple[int, bool]


class ThomasYongTableaux(ChoiceSet[IncreasingShiftedTableau, SkewRows, State, Entry]):
    r"""
    A set of `K`-theoretic Littlewood-Richardson tableaux, as :func:`thomas_yong_tableaux` returns it.

    EXAMPLES::

        sage: thomas_yong_tableaux([3, 1], [2], [1])
        Thomas-Yong tableaux of shape [3, 1] / [2] that rectify to shape [1]
    """

    def __init__(self, outer: Shape, inner: Shape, shape: Shape) -> None:
        self._outer, self._inner, self._shape = outer, inner, shape
        self._max_entry = max((2 * r + part for r, part in enumerate(shape)), default=0)
        self._goal = self._involution(row_word(codes_of(minimal_filling(shape), ())[1]))
        rows = enumerate(zip_longest(outer, inner, fillvalue=0))
        self._boxes = [(r, r + i) for r, (end, start) in rows for i in reversed(range(start, end))]
        self._box_set = frozenset(self._boxes)
        self._state_bytes = 400 + 8 * (self._max_entry + sum(outer[:1]))
        description = f"Thomas-Yong tableaux of shape {list(outer)} / {list(inner)} that rectify to shape {list(shape)}"
        super().__init__(all_increasing_tableaux(), description, by_name("thomas_yong_tableaux", outer, inner, shape))

    def _involution(self, codes: Iterable[int]) -> Line:
        return hecke_line((number(code) - 1 for code in codes), self._max_entry)

    def _root(self) -> State | None:
        if not self._shape and not self._boxes:
            return None
        return 0, self._goal, sum(self._shape), self._max_entry, (1,) * sum(self._outer[:1])

    def _choices(self, state: State) -> Iterator[tuple[Entry, State | None]]:
        filled, z, length, most, least = state
        later = len(self._boxes) - filled - 1
        if length > later + 1:
            return
        r, c = self._boxes[filled]
        for a in range(least[c], most + 1):
            if z[a - 1] > z[a]:
                right = a - 1 if (r, c - 1) in self._box_set else self._max_entry
                above = (*least[:c], a + 1 if (r + 1, c) in self._box_set else 1, *least[c + 1 :])
                if later and length <= later:
                    yield (a, True), (filled + 1, z, length, right, above)
                yield (a, False), (filled + 1, weak_step(z, a - 1), length - 1, right, above) if later else None

    def _codes_of(self, labels: list[Entry]) -> SkewRows:
        return codes_of({box: 2 * a for box, (a, _) in zip(self._boxes, labels)}, self._inner)

    def _chooses(self, member: IncreasingShiftedTableau, state: State, label: Entry) -> bool:
        *before, code = row_word(member._codes[1])[: len(self._boxes) - state[0]]
        return label == (number(code), self._involution(before) == state[1])

    def _has(self, element: IncreasingShiftedTableau) -> bool:
        word = row_word(element._codes[1])
        if (shape_of(element), element._codes[0]) != (self._outer, self._inner):
            return False
        return all(1 <= number(code) <= self._max_entry for code in word) and self._involution(word) == self._goal

    def _is_empty(self) -> bool:
        return not self.cardinality()

    def _count(self) -> Integer:
        return Integer(k_coefficient(self._inner, self._shape, self._outer, False))


def thomas_yong_tableaux(outer: SkewShapeLike, inner: ShapeLike, shape: ShapeLike) -> ThomasYongTableaux:
    r"""
    Return the set of the increasing tableaux whose number is the coefficient of `GP_\nu` in `GP_\lambda GP_\mu`.

    They rectify, in any order, to the minimal tableau of shape `\mu`, which has `r + c + 1` in box `(r, c)`.

    INPUT:

    - ``outer``, ``inner`` -- the strict partitions `\nu` and `\lambda`; the tableaux have the shape `\nu/\lambda`
    - ``shape`` -- the strict partition `\mu`

    EXAMPLES::

        sage: thomas_yong_tableaux([3, 1], [2], [1]).list()
        [[(None, None, 1), (1,)]]

    .. SEEALSO:: :func:`symplectic_lr_tableaux`, which count the same coefficient in [Mar2023]_

    REFERENCES: Clifford, Thomas and Yong [CTY2014]_; Buch and Samuel [BS2016]_
    """
    (nu, la), mu = read_skew_shape(outer, inner), read_tableau_shape(shape, "the third shape")
    warn_if_meant_otherwise(nu, (la, mu), "outer, inner, shape, so the term of a product comes first")
    return ThomasYongTableaux(nu, la, mu)
