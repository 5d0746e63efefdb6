"""The methods of a skew shifted tableau that slide it."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from itertools import pairwise
from typing import TYPE_CHECKING

from sage.misc.lazy_import import lazy_import

from ...kernels import BumpingPath, Pair
from ...kernels.tableaux import Sliding, is_lattice_word
from ...reading.boxes import read_box
from ...reading.letters import show
from ...reading.rows import SkewRows, padded_rows, row_word
from ...reading.values import brief, read_flag
from ..fillings import outer_shape
from ..straight import ShiftedTableau, unchecked_tableau

if TYPE_CHECKING:
    from sage.plot.graphics import Graphics

    from ...pictures.steps import draw_steps
    from ..skew import SkewShiftedTableau
else:
    lazy_import("sage_primed.pictures.steps", "draw_steps")


def skew_labels(codes: SkewRows) -> list[list[str]]:
    return [["." if code is None else show(code) for code in row] for row in padded_rows(codes)]


class SlidingMethods:
    _codes: SkewRows
    _unchecked: Callable[[SkewRows], SkewShiftedTableau]

    def inner_corners(self) -> list[Pair]:
        r"""
        Return the inner boxes into which a slide can start.

        EXAMPLES::

            sage: SkewShiftedTableau(". . . 1 / . 2").inner_corners()
            [(0, 2), (1, 1)]
        """
        inner = self._codes[0]
        return [(r, r + a - 1) for r, (a, b) in enumerate(pairwise((*inner, -1))) if b < a - 1]

    def outside_corners(self) -> list[Pair]:
        r"""
        Return the boxes outside the shape into which a reverse slide can start.

        EXAMPLES::

            sage: SkewShiftedTableau(". . . 1 / . 2").outside_corners()
            [(0, 4), (1, 3), (2, 2)]
        """
        outer = (*outer_shape(self._codes), 0)
        return [(r, r + part) for r, part in enumerate(outer) if not r or part + 1 < outer[r - 1]]

    def _slid(
        self, box: Iterable[int] | None, forwards: bool, return_vacated: bool
    ) -> SkewShiftedTableau | tuple[SkewShiftedTableau, Pair]:
        corners, kind = (self.inner_corners(), "inner") if forwards else (self.outside_corners(), "outside")
        if not corners:
            raise ValueError("the tableau has no inner box to slide into")
        corner = corners[-1] if box is None else read_box(box)
        if corner not in corners:
            raise ValueError(f"the box {corner} is not among the {kind} corners {brief(corners)}")
        sliding = Sliding(*self._codes)
        vacated = sliding.slide(corner[0])[-1] if forwards else sliding.reverse_slide(corner[0])
        result = self._unchecked(sliding.codes())
        return (result, vacated) if read_flag(return_vacated, "return_vacated") else result

    def slide(
        self, box: Iterable[int] | None = None, return_vacated: bool = False
    ) -> SkewShiftedTableau | tuple[SkewShiftedTableau, Pair]:
        r"""
        Return the result of a jeu de taquin slide into an inner corner.

        The smaller of the entries to the right of the hole and below it moves in; in a tie, the right one
        if they are primed. But if the hole is on the diagonal, with `k'` to its right and the value `k` next
        on the diagonal, that entry moves in, and the `k'` loses its prime.

        INPUT:

        - ``box`` -- an inner corner, as a pair ``(row, column)``; by default the lowest
        - ``return_vacated`` -- (default: ``False``) whether to return a pair of the tableau and the box where the hole
          ends

        EXAMPLES::

            sage: SkewShiftedTableau(". . 2' / 1 2' / 3").slide((0, 1))
            [(None, 1, 2'), (2', 3)]
            sage: SkewShiftedTableau(". 1' / 1").slide()
            [(1, 1)]
            sage: SkewShiftedTableau(". 1' / 1").slide(return_vacated=True)
            ([(1, 1)], (1, 1))
        """
        return self._slid(box, True, return_vacated)

    def reverse_slide(
        self, box: Iterable[int] | None = None, return_vacated: bool = False
    ) -> SkewShiftedTableau | tuple[SkewShiftedTableau, Pair]:
        r"""
        Return the result of a reverse slide into an outside corner, which undoes :meth:`slide`.

        INPUT:

        - ``box`` -- an outside corner, as a pair ``(row, column)``; by default the lowest
        - ``return_vacated`` -- (default: ``False``) whether to return a pair of the tableau and the box where the hole
          ends

        EXAMPLES::

            sage: SkewShiftedTableau("1 1").reverse_slide((1, 1))
            [(None, 1'), (1,)]
        """
        return self._slid(box, False, return_vacated)

    def rectify(self) -> ShiftedTableau:
        r"""
        Return the tableau of straight shape that repeated slides lead to. Their order does not matter.

        The result is the tableau `P` of the row word under ``symplectic_sw``.

        EXAMPLES::

            sage: T = SkewShiftedTableau(". . . 1 / . 2' 3 / 2")
            sage: T.rectify() == T.row_word().insertion('symplectic_sw')[0]
            True
        """
        return unchecked_tableau(Sliding(*self._codes).rectify())

    def plot_rectification(self, columns: int = 3, **options: object) -> Graphics:
        r"""
        Return a picture of each slide of :meth:`rectify`, with the path of its hole.

        INPUT:

        - ``columns`` -- (default: ``3``) how many steps stand side by side
        - ``options`` -- those of ``show``, such as ``figsize``

        EXAMPLES::

            sage: SkewShiftedTableau(". . . 1 / . 2' 3 / 2").plot_rectification()
            Graphics object consisting of ... graphics primitives
        """

        def steps() -> Iterator[tuple[str, list[list[str]], BumpingPath, BumpingPath]]:
            sliding = Sliding(*self._codes)
            for n in range(1, sum(self._codes[0]) + 1):
                before = sliding.codes()
                path = sliding.slide(len(before[0]) - 1)
                yield f"{n}: slide into {path[0]}", skew_labels(before), path, path
            yield "rectified", skew_labels(sliding.codes()), [], []

        return draw_steps(steps(), columns).graphics(**options)

    def is_littlewood_richardson(self) -> bool:
        r"""
        Return whether this is one of Stembridge's Littlewood-Richardson tableaux.

        Those are the tableaux that rectify to a tableau with only `k` in row `k`.

        EXAMPLES::

            sage: [SkewShiftedTableau(rows).is_littlewood_richardson() for rows in [". . 1 / 1", ". . 1 / 2"]]
            [True, False]
        """
        return is_lattice_word(row_word(self._codes[1]))
