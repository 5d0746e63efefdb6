"""Stembridge's Littlewood-Richardson tableaux."""

from collections.abc import Iterator
from itertools import pairwise

from sage.rings.integer import Integer

from ..._pickling import by_name
from ...kernels import Codes, Shape
from ...kernels.products import q_coefficient, q_skew
from ...kernels.tableaux import lattice_strips
from ...reading.rows import SkewRows, shape_of
from ...reading.shapes import read_skew_shape, read_weight, warn_if_meant_otherwise
from ...reading.types import ShapeLike, SkewShapeLike
from ...sets.listing import weighted_choice
from ...sets.trees import ChoiceSet
from ..skew import SkewShiftedTableau
from .base import entries_note
from .skew import SkewShiftedTableaux

#: The shape so far, the last strip, and the number of values.
State = tuple[Shape, Codes, int]


class StembridgeTableaux(ChoiceSet[SkewShiftedTableau, SkewRows, State, Codes]):
    r"""
    A set of Stembridge's Littlewood-Richardson tableaux, as :func:`stembridge_tableaux` returns it.

    EXAMPLES::

        sage: stembridge_tableaux([5, 3], [3, 1])
        Stembridge tableaux of shape [5, 3] / [3, 1]
    """

    def __init__(self, outer: Shape, inner: Shape, weight: Shape | None) -> None:
        self._outer, self._inner, self._weight = outer, inner, weight
        self._state_bytes = 300 + 16 * len(outer)
        description = f"Stembridge tableaux of shape {list(outer)} / {list(inner)}{entries_note(None, weight)}"
        super().__init__(SkewShiftedTableaux(), description, by_name("stembridge_tableaux", outer, inner, weight))

    def _may_have_members(self) -> bool:
        """Whether the weight is a strict partition of the size, as that of every such tableau is."""
        weight = self._weight
        if weight is None:
            return True
        return sum(weight) == sum(self._outer) - sum(self._inner) and all(a > b for a, b in pairwise(weight))

    def _root(self) -> State | None:
        if self._outer == self._inner and not self._weight:
            return None
        return self._inner + (0,) * (len(self._outer) - len(self._inner)), (0,) * len(self._outer), 0

    def _choices(self, state: State) -> Iterator[tuple[Codes, State | None]]:
        if self._may_have_members():
            size = None if self._weight is None else self._weight[state[2]]
            for strip, shape in lattice_strips(self._outer, *state, size):
                yield strip, None if shape == self._outer else (shape, strip, state[2] + 1)

    def _codes_of(self, labels: list[Codes]) -> SkewRows:
        rows: list[Codes] = [() for _ in self._outer]
        for k, strip in enumerate(labels, 1):
            rows = [row + (2 * k - 1,) * (n & 1) + (2 * k,) * (n >> 1) for row, n in zip(rows, strip)]
        return self._inner, tuple(rows)

    def _chooses(self, member: SkewShiftedTableau, state: State, label: Codes) -> bool:
        code = 2 * state[2] + 2
        return label == tuple(2 * row.count(code) + row.count(code - 1) for row in member._codes[1])

    def _has(self, element: SkewShiftedTableau) -> bool:
        return (
            (shape_of(element), element._codes[0]) == (self._outer, self._inner)
            and element.is_littlewood_richardson()
            and self._weight in (None, element.weight())
        )

    def _sample(self) -> SkewShiftedTableau:
        if self._weight is not None:
            return super()._sample()
        weight = weighted_choice(q_skew(self._outer, self._inner, True))
        return StembridgeTableaux(self._outer, self._inner, weight)._sample()

    def _count(self) -> Integer:
        if self._weight is None:
            return Integer(sum(q_skew(self._outer, self._inner, True).values()))
        return Integer(self._may_have_members() and q_coefficient(self._inner, self._weight, self._outer, False))


def stembridge_tableaux(
    outer: SkewShapeLike, inner: ShapeLike | None = None, weight: ShapeLike | None = None
) -> StembridgeTableaux:
    r"""
    Return the set of Stembridge's Littlewood-Richardson tableaux of a shifted skew shape.

    The number of those of shape `\nu/\mu` and weight `\lambda` is the coefficient of `Q_\lambda` in `Q_{\nu/\mu}`, and
    that of `P_\nu` in `P_\mu P_\lambda`. In the row word of such a tableau the first letter of each value is unprimed,
    and a lattice condition holds along the word read backwards and then forwards.

    INPUT:

    - ``outer``, ``inner`` -- strict partitions
    - ``weight`` -- if given, only the tableaux of this weight

    EXAMPLES::

        sage: for T in stembridge_tableaux([5, 3], [3, 1], [3, 1]):
        ....:     T.pp()
        .  .  .  1' 1
           .  1  2
        . . . 1 1
          . 1 2
        sage: shifted_lr_skew([5, 3], [3, 1])[3, 1]
        2

    .. SEEALSO:: :func:`shifted_lr_tableaux` for the rule of [Mar2023]_, and
        :meth:`SkewShiftedTableau.is_littlewood_richardson`

    REFERENCES: the rule is that of Stembridge [Ste1989]_
    """
    (nu, mu), la = read_skew_shape(outer, inner), read_weight(weight)
    if la is not None:
        warn_if_meant_otherwise(nu, (mu, la), "outer, inner, weight, so the term of a product comes first")
    return StembridgeTableaux(nu, mu, la)
