"""Increasing shifted tableaux, with their K-theoretic slides."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import TYPE_CHECKING, Any, Self

from sage.misc.lazy_import import lazy_import

from .._refusal import Refusal
from ..kernels import BumpingPath, Pair
from ..reading.boxes import read_box
from ..reading.order import refuse_fault
from ..reading.rows import SkewRows, shape_of
from ..reading.shapes import is_number
from ..reading.types import TableauLike
from ..reading.values import brief, read_collection, read_flag
from .fillings import Filling, codes_of, filling_of
from .k_slides import infusion, k_evacuation, levels, minimal_filling, resized, slide
from .methods.sliding import skew_labels
from .skew import SkewShiftedTableau

if TYPE_CHECKING:
    from sage.plot.graphics import Graphics

    from ..pictures.steps import draw_steps
    from .sets.increasing import all_increasing_tableaux
else:
    lazy_import("sage_primed.pictures.steps", "draw_steps")
    lazy_import("sage_primed.tableaux.sets.increasing", "all_increasing_tableaux")

#: One box, or several.
Boxes = Iterable[int] | Iterable[Iterable[int]]

_LEAVES = "it does not keep a tableau increasing and unprimed; call it on SkewShiftedTableau(T)"


class IncreasingShiftedTableau(SkewShiftedTableau):
    r"""
    A skew shifted tableau without primes whose rows and columns increase strictly.

    Its slides are those of `K`-theory: they start in several corners at once, and may change the number of entries.

    INPUT:

    - ``rows`` -- as for :class:`SkewShiftedTableau`, with ``None`` or a dot in each inner box

    EXAMPLES::

        sage: T = IncreasingShiftedTableau(". . . 1 3 / . 1 2 5 / 2 4")
        sage: T.rectify(), T.rectify("1 2 4 / 3")
        ([(1, 2, 3, 5), (4,)], [(1, 2, 3, 5), (4, 5)])

    .. SEEALSO:: :class:`IncreasingShiftedTableaux`, :func:`thomas_yong_tableaux`

    REFERENCES: Thomas and Yong [TY2009]_; Clifford, Thomas and Yong [CTY2014]_; Buch and Samuel [BS2016]_
    """

    @staticmethod
    def __classcall_private__(cls: type, rows: TableauLike = ()) -> IncreasingShiftedTableau:
        return all_increasing_tableaux()._element_constructor_(rows)

    @staticmethod
    def _unchecked(codes: SkewRows) -> IncreasingShiftedTableau:
        return all_increasing_tableaux()._unchecked(codes)

    is_littlewood_richardson = Refusal("ask whether it is in thomas_yong_tableaux")  # type: ignore[assignment]

    d = s = e = f = Refusal(_LEAVES)  # type: ignore[assignment]

    _switch = staticmethod(infusion)
    _evacuation = staticmethod(k_evacuation)

    def _mapped(self, change: Callable[[int], int]) -> Self:
        image = super()._mapped(change)
        refuse_fault(image._order_fault(strict=True), "the result would not be increasing")
        return image

    def _reversal(self, n: int) -> SkewRows:
        inner, rows = self._codes
        if inner:
            raise ValueError(
                f"an increasing tableau with the inner shape {list(inner)} has no reversal, "
                "as its rectification depends on the order of the slides"
            )
        return (), k_evacuation(rows, n)

    def _k_slid(
        self, boxes: Boxes | None, step: int, return_vacated: bool
    ) -> IncreasingShiftedTableau | tuple[IncreasingShiftedTableau, list[Pair]]:
        corners, kind = (self.inner_corners(), "inner") if step > 0 else (self.outside_corners(), "outside")
        given: Sequence[Any] = corners[-1:] if boxes is None else read_collection(boxes, "the boxes")
        holes = {read_box(given)} if given and is_number(given[0]) else set(map(read_box, given))
        if not holes:
            raise ValueError("a slide needs a box" if corners else "the tableau has no inner box to slide into")
        if strays := holes.difference(corners):
            raise ValueError(f"the box {min(strays)} is not among the {kind} corners {brief(corners)}")
        filling = filling_of(self._codes)
        vacated = slide(filling, holes, step)[-1]
        result = self._unchecked(codes_of(filling, resized(self._codes[0], holes if step > 0 else vacated, -step)))
        return (result, sorted(vacated)) if read_flag(return_vacated, "return_vacated") else result

    def slide(  # type: ignore[override]
        self, boxes: Boxes | None = None, return_vacated: bool = False
    ) -> IncreasingShiftedTableau | tuple[IncreasingShiftedTableau, list[Pair]]:
        r"""
        Return the result of a `K`-theoretic slide into some inner corners at once.

        For each value in increasing order, every hole beside that value gets it, and every such value leaves a hole.

        INPUT:

        - ``boxes`` -- inner corners, as pairs ``(row, column)``; by default the lowest alone
        - ``return_vacated`` -- (default: ``False``) whether to return a pair of the tableau and the boxes where the
          holes end

        EXAMPLES::

            sage: IncreasingShiftedTableau(". . 1 / 1").slide([(0, 1)], return_vacated=True)
            ([(None, 1)], [(0, 2), (1, 1)])
        """
        return self._k_slid(boxes, 1, return_vacated)

    def reverse_slide(  # type: ignore[override]
        self, boxes: Boxes | None = None, return_vacated: bool = False
    ) -> IncreasingShiftedTableau | tuple[IncreasingShiftedTableau, list[Pair]]:
        r"""
        Return the result of a reverse slide into some outside corners at once, which undoes :meth:`slide`.

        INPUT:

        - ``boxes`` -- outside corners, as pairs ``(row, column)``; by default the lowest alone
        - ``return_vacated`` -- (default: ``False``) whether to return a pair of the tableau and the boxes where the
          holes end

        EXAMPLES::

            sage: IncreasingShiftedTableau(". 1").reverse_slide([(0, 2), (1, 1)])
            [(None, None, 1), (1,)]
        """
        return self._k_slid(boxes, -1, return_vacated)

    def _order(self, order: TableauLike | None) -> list[set[Pair]]:
        """Return the holes of each slide."""
        inner = self._codes[0]
        numbers: Filling = minimal_filling(inner)
        if order is None or (isinstance(order, str) and order == "superstandard"):
            numbers = {box: n for n, box in enumerate(numbers)}
        elif not (isinstance(order, str) and order == "minimal"):
            codes = all_increasing_tableaux()._element_constructor_(order)._codes
            if codes[0] or shape_of(codes[1]) != inner:
                raise ValueError(f"the order must fill the inner shape {list(inner)}, which {brief(order)} does not")
            numbers = filling_of(codes)
        return [holes for _, holes in reversed(levels(numbers))]

    def rectify(self, order: TableauLike | None = None) -> IncreasingShiftedTableau:
        r"""
        Return the tableau of straight shape that repeated slides lead to. It depends on their order.

        INPUT:

        - ``order`` -- an increasing tableau on the inner shape, whose greatest value is slid into first; or
          ``'minimal'``, with `r + c + 1` in box `(r, c)`. The default ``'superstandard'`` is numbered row by row.
          It takes a word on an antidiagonal to its `P` under ``shifted_hecke``.

        EXAMPLES::

            sage: T = IncreasingShiftedTableau(". . . . 1 / . . 2 / 1")
            sage: T.rectify() == PrimedWord("121").insertion('shifted_hecke')[0]
            True
        """
        filling = filling_of(self._codes)
        for holes in self._order(order):
            slide(filling, holes, 1)
        return self._unchecked(codes_of(filling, ()))

    def plot_rectification(self, order: TableauLike | None = None, columns: int = 3, **options: object) -> Graphics:  # type: ignore[override]
        r"""
        Return a picture of each slide of :meth:`rectify`, with the boxes that its holes pass.

        INPUT:

        - ``order`` -- as for :meth:`rectify`
        - ``columns`` -- (default: ``3``) how many steps stand side by side
        - ``options`` -- those of ``show``, such as ``figsize``

        EXAMPLES::

            sage: IncreasingShiftedTableau(". . . 1 3 / . 1 2 5 / 2 4").plot_rectification('minimal')
            Graphics object consisting of ... graphics primitives
        """

        def steps() -> Iterator[tuple[str, list[list[str]], BumpingPath, BumpingPath]]:
            filling, inner = filling_of(self._codes), self._codes[0]
            for n, holes in enumerate(self._order(order), 1):
                labels = skew_labels(codes_of(filling, inner))
                passed = set().union(*slide(filling, holes, 1))
                yield f"{n}: slide into {' '.join(map(str, sorted(holes)))}", labels, sorted(holes), sorted(passed)
                inner = resized(inner, holes, -1)
            yield "rectified", skew_labels(codes_of(filling, ())), [], []

        return draw_steps(steps(), columns, joined=False).graphics(**options)
