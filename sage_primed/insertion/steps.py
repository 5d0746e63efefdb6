"""The steps of an insertion, as a list with LaTeX of its own."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from sage.misc.latex import latex
from sage.misc.lazy_import import lazy_import

from ..kernels import BumpingPath, Codes
from ..kernels.support import resources
from ..reading.letters import number, show
from ..reading.rows import SetRows, read_set_rows

if TYPE_CHECKING:
    from ..pictures.latex import insertion_steps
    from ..tableaux.straight import ShiftedTableau
    from .rule import ShiftedRule
else:
    lazy_import("sage_primed.pictures.latex", "insertion_steps")


def _recorded_so_far(Q: SetRows, steps: int, index: Sequence[int]) -> list[list[str]]:
    """Return the labels of the first steps in a standard recording tableau, with the index of each for its number."""

    def label(box: Codes) -> str:
        return ",".join(show(2 * index[number(code) - 1] - code % 2) for code in box if number(code) <= steps)

    return [[label(box) for box in row if number(box[0]) <= steps] for row in Q if number(row[0][0]) <= steps]


class InsertionSteps(list[tuple["ShiftedTableau", BumpingPath, BumpingPath]]):
    """For each letter, the tableau P after it and the two bumping paths. It is copied and stored as a plain list."""

    def __init__(self, rule: ShiftedRule, codes: Codes, index: Sequence[int]) -> None:
        rule._require_domain(codes, None)
        resources.require(30 * len(codes) ** 2)
        kernel = rule._runner()
        for code in rule._entering(codes):
            weak, strict = kernel.insert_traced(code)
            self.append((rule._insertion_tableau(kernel.rows()), weak, strict))
        self._rule, self._codes, self._index, self._as_made = rule, codes, index, list(self)

    def __reduce__(self) -> tuple[type, tuple[list[object]]]:
        return list, (list(self),)

    def _latex_(self) -> str:
        if self != self._as_made:
            return latex(list(self))
        Q = read_set_rows(self._rule._insert(self._codes)[1])
        return insertion_steps(
            [(P._labels(), _recorded_so_far(Q, k, self._index)) for k, (P, _, _) in enumerate(self, 1)]
        )
