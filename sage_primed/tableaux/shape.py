"""Shifted diagrams, straight and skew. Sage's partitions answer for the diagram without the shift."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterator
from itertools import pairwise, zip_longest
from typing import TYPE_CHECKING

from sage.combinat.partition import Partition
from sage.misc.lazy_import import lazy_import
from sage.rings.integer import Integer
from sage.structure.sage_object import SageObject

from .._pickling import Reduction, by_name
from ..kernels import Pair
from ..kernels.products import shape_contains
from ..kernels.support import resources
from ..reading.shapes import HasShapes, read_shape, read_skew_shape
from ..reading.types import ShapeLike, SkewShapeLike
from ..reading.values import read_choice, read_integer

if TYPE_CHECKING:
    from sage.combinat.posets.posets import FinitePoset, Poset
    from sage.plot.graphics import Graphics
    from sage.typeset.ascii_art import AsciiArt
    from sage.typeset.unicode_art import UnicodeArt

    from ..pictures.latex import array
    from ..pictures.tableau import draw_tableau
    from ..pictures.text import art, diagram
else:
    lazy_import("sage_primed.pictures.latex", "array")
    lazy_import("sage_primed.pictures.tableau", "draw_tableau")
    lazy_import("sage_primed.pictures.text", ["art", "diagram"])
    lazy_import("sage.combinat.posets.posets", "Poset")

#: The steps in the row and in the column that lead up in the poset of the boxes.
_ORIENTATIONS = {"SE": (1, 1), "SW": (1, -1), "NE": (-1, 1), "NW": (-1, -1)}


class Diagram:
    """Rows of boxes with text in them. An inner box of a skew shape has a dot."""

    _labels: Callable[..., list[list[str]]]

    def _ascii_art_(self) -> AsciiArt:
        return art(self._labels(), unicode=False)

    def _unicode_art_(self) -> UnicodeArt:
        return art(self._labels(), unicode=True)

    def cells(self) -> list[tuple[int, int]]:
        r"""
        Return the boxes that are not inner ones, row by row. The diagonal is at ``(i, i)``.

        EXAMPLES::

            sage: SkewShiftedTableau(". 1 / 2").cells(), ShiftedTableau("1 2 / 3").cells()
            ([(0, 1), (1, 1)], [(0, 0), (0, 1), (1, 1)])
        """
        return [(r, c) for r, row in enumerate(self._labels()) for c, label in enumerate(row, r) if label != "."]

    def plot(self, **options: object) -> Graphics:
        r"""
        Return a picture of the boxes.

        INPUT:

        - ``options`` -- those of ``show``, such as ``figsize``

        EXAMPLES::

            sage: ShiftedShape([5, 3], [2]).plot()
            Graphics object consisting of ... graphics primitives
        """
        return draw_tableau(self._labels()).graphics(**options)


class ShiftedShape(Diagram, HasShapes, SageObject):
    r"""
    The shifted diagram of a strict partition, or the boxes of one such diagram that are not in another.

    Boxes are ``(row, column)`` from 0, and row `i` starts in column `i`. It is accepted wherever a shape is.

    INPUT:

    - ``outer``, ``inner`` -- strict partitions; or one skew shape, or the text that one prints

    EXAMPLES::

        sage: D = ShiftedShape([5, 3, 1], [2]); D
        [5, 3, 1] / [2]
        sage: D.pp()
        . . * * *
          * * *
            *
        sage: SchurQ(ZZ)[D]
        2*Q[4, 2, 1] + 2*Q[4, 3] + 2*Q[5, 2]
    """

    def __init__(self, outer: SkewShapeLike, inner: ShapeLike | None = ()) -> None:
        self._outer, self._inner = read_skew_shape(outer, None if isinstance(inner, tuple) and not inner else inner)

    def _repr_(self) -> str:
        return f"{list(self._outer)} / {list(self._inner)}" if self._inner else str(list(self._outer))

    def __reduce__(self) -> Reduction:
        return by_name("ShiftedShape", self._outer, self._inner)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, ShiftedShape) and (self._outer, self._inner) == (other._outer, other._inner)

    def __hash__(self) -> int:
        return hash((self._outer, self._inner))

    def __iter__(self) -> Iterator[Integer]:
        return map(Integer, read_shape(self, "a shape that is read as its parts"))

    def __len__(self) -> int:
        return len(self._outer)

    def _rows(self) -> list[Pair]:
        return list(zip_longest(self._outer, self._inner, fillvalue=0))

    def _labels(self, box: str = " ") -> list[list[str]]:
        return [["."] * b + [box] * (a - b) for a, b in self._rows()]

    def _latex_(self) -> str:
        return array(self._labels("x")).replace("x", r"\phantom{x}")

    def pp(self) -> None:
        r"""
        Print the diagram, with a dot in each inner box.

        EXAMPLES::

            sage: ShiftedShape([3, 1]).pp()
            * * *
              *
        """
        print(diagram(self._labels("*")))

    def outer(self) -> Partition:
        r"""
        Return the strict partition of all the boxes, the inner ones included.

        EXAMPLES::

            sage: ShiftedShape([3, 1], [2]).outer()
            [3, 1]
        """
        return Partition(self._outer)

    def inner(self) -> Partition:
        r"""
        Return the strict partition of the boxes that are left out.

        EXAMPLES::

            sage: ShiftedShape([3, 1], [2]).inner()
            [2]
        """
        return Partition(self._inner)

    def size(self) -> Integer:
        r"""
        Return the number of boxes.

        EXAMPLES::

            sage: ShiftedShape([3, 1], [2]).size()
            2
        """
        return Integer(sum(self._outer) - sum(self._inner))

    def contains(self, other: ShapeLike) -> bool:
        r"""
        Return whether every box of the shape ``other`` is a box of this one.

        EXAMPLES::

            sage: ShiftedShape([4, 2]).contains([3, 1]), ShiftedShape([4, 2], [1]).contains([3, 1])
            (True, False)
        """
        shape = ShiftedShape(other)
        if not self._inner and not shape._inner:
            return shape_contains(self._outer, shape._outer)
        return set(shape.cells()) <= set(self.cells())

    def corners(self) -> list[Pair]:
        r"""
        Return the boxes that can be removed from the outer shape: those with no box to their right or below them.

        EXAMPLES::

            sage: ShiftedShape([5, 3, 2]).corners()
            [(0, 4), (2, 3)]
        """
        rows = enumerate(pairwise([*self._rows(), (-1, 0)]))
        return [(r, r + a - 1) for r, ((a, b), (below, _)) in rows if a > max(b, below + 1)]

    def outside_corners(self) -> list[Pair]:
        r"""
        Return the boxes that can be added to the outer shape.

        EXAMPLES::

            sage: ShiftedShape([5, 3, 2]).outside_corners()
            [(0, 5), (1, 4), (3, 3)]
        """
        parts = (*self._outer, 0)
        return [(r, r + part) for r, part in enumerate(parts) if not r or part + 1 < parts[r - 1]]

    def is_connected(self) -> bool:
        r"""
        Return whether any two boxes are joined by a path through boxes that share a side.

        EXAMPLES::

            sage: ShiftedShape([3, 1], [1]).is_connected(), ShiftedShape([3, 1], [2]).is_connected()
            (True, False)
        """
        rows = [(r, a, b) for r, (a, b) in enumerate(self._rows()) if a > b]
        return all(s == r + 1 and below >= b for (r, _, b), (s, below, _) in pairwise(rows))

    def cell_poset(self, orientation: str = "SE") -> FinitePoset:
        r"""
        Return the poset of the boxes. Its linear extensions are the standard tableaux without primes.

        INPUT:

        - ``orientation`` -- (default: ``'SE'``) one of ``'SE'``, ``'SW'``, ``'NE'`` and ``'NW'``, as for Sage's
          partitions. A box is covered by its neighbours in these two directions, in English notation.

        EXAMPLES::

            sage: P = ShiftedShape([4, 2, 1]).cell_poset()
            sage: sorted(P.upper_covers((0, 1)))
            [(0, 2), (1, 1)]
            sage: P.linear_extensions().cardinality(), StandardShiftedTableaux([4, 2, 1], primes=False).cardinality()
            (7, 7)
        """
        down, right = _ORIENTATIONS[read_choice(orientation, "the orientation", _ORIENTATIONS)]
        resources.require(3000 * sum(self._outer) + self.size() ** 2 // 8)  # Sage keeps a bit for each pair of boxes
        cells = self.cells()
        present = set(cells)
        covers = [((r, c), box) for r, c in cells for box in [(r + down, c), (r, c + right)] if box in present]
        return Poset((cells, covers), cover_relations=True)

    def hook_lengths(self) -> list[list[Integer]]:
        r"""
        Return the rows of the shifted hook lengths of this straight shape.

        The hook of the box ``(i, j)`` is that box, those to its right and below it, and all of row `j + 1`. The number
        of standard tableaux without primes is the factorial of the size, over the product of the hook lengths.

        EXAMPLES::

            sage: ShiftedShape([4, 2, 1]).hook_lengths()
            [[6, 5, 4, 1], [3, 2], [1]]

        They are in no order that a tableau allows, so pass ``check=False`` to draw them::

            sage: ShiftedTableau(ShiftedShape([4, 2, 1]).hook_lengths(), check=False).pp()
            6 5 4 1
              3 2
                1
        """
        parts, rows = read_shape(self, "a shape with hook lengths"), []
        for r, a in enumerate(parts):
            hooks = {*range(1, a + 1), *(a + b for b in parts[r + 1 :])}.difference(a - b for b in parts[r + 1 :])
            rows.append(sorted(map(Integer, hooks), reverse=True))
        return rows

    def bar_core(self, p: int) -> ShiftedShape:
        r"""
        Return what is left of this straight shape when no more bars of the odd length ``p`` can be removed.

        To remove a bar, lower a part by `p`, to 0 or to a number that is no part; or drop two parts whose sum is `p`.

        EXAMPLES::

            sage: ShiftedShape([9, 7, 4, 2, 1]).bar_core(5)
            [7, 4, 2]
        """
        if not (p := read_integer(p, "the length of a bar", 1)) % 2:
            raise ValueError(f"the length of a bar must be odd, not {p}")
        counts = Counter(part % p for part in read_shape(self, "a shape with a bar core"))
        parts = (r + p * k for r, count in counts.items() if r for k in range(count - counts[p - r]))
        return ShiftedShape(sorted(parts, reverse=True))
