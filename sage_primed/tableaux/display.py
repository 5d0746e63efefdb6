"""The ways to show a tableau of any kind. All follow ``Tableaux.options.convention``."""

from __future__ import annotations

from typing import TYPE_CHECKING

from sage.misc.lazy_import import lazy_import

from .shape import ShiftedShape

if TYPE_CHECKING:
    from sage.plot.graphics import Graphics
    from sage.typeset.ascii_art import AsciiArt
    from sage.typeset.unicode_art import UnicodeArt

    from ..pictures.latex import array, ytableau
    from ..pictures.tableau import plot_tableau
    from ..pictures.text import art, diagram
else:
    lazy_import("sage_primed.pictures.latex", ["array", "ytableau"])
    lazy_import("sage_primed.pictures.tableau", "plot_tableau")
    lazy_import("sage_primed.pictures.text", ["art", "diagram"])


class DisplayMethods:
    def _labels(self) -> list[list[str]]:
        """Return the text of each box."""
        raise NotImplementedError

    def _repr_diagram(self) -> str:
        return diagram(self._labels())

    _repr_compact = _repr_diagram

    def _ascii_art_(self) -> AsciiArt:
        return art(self._labels(), unicode=False)

    def _unicode_art_(self) -> UnicodeArt:
        return art(self._labels(), unicode=True)

    def _latex_(self) -> str:
        return array(self._labels())

    def shifted_shape(self) -> ShiftedShape:
        r"""
        Return the shifted diagram that this tableau fills.

        EXAMPLES::

            sage: SkewShiftedTableau(". . 1 / 2").shifted_shape().is_connected()
            False
        """
        labels = self._labels()
        return ShiftedShape(list(map(len, labels)), [row.count(".") for row in labels])

    def cells(self) -> list[tuple[int, int]]:
        r"""
        Return the boxes that hold entries, row by row. The diagonal is at ``(i, i)``.

        EXAMPLES::

            sage: SkewShiftedTableau(". 1 / 2").cells(), ShiftedTableau("1 2 / 3").cells()
            ([(0, 1), (1, 1)], [(0, 0), (0, 1), (1, 1)])
        """
        return [(r, c) for r, row in enumerate(self._labels()) for c, label in enumerate(row, r) if label != "."]

    def pp(self) -> None:
        r"""
        Print the tableau as a diagram.

        EXAMPLES::

            sage: T = ShiftedTableau(["1 2 4 5", "3 5'"])
            sage: T.pp()
            1  2  4  5
               3  5'
            sage: Tableaux.options.convention = 'French'
            sage: print(ascii_art(T))
                 +----+----+
                 | 3  | 5' |
            +----+----+----+----+
            | 1  | 2  | 4  | 5  |
            +----+----+----+----+
            sage: Tableaux.options._reset()
        """
        print(self._repr_diagram())

    def ytableau(self) -> str:
        r"""
        Return LaTeX code that draws this tableau with the package ``ytableau``.

        EXAMPLES::

            sage: print(ShiftedTableau(["1 2 4 5", "3 5'"]).ytableau())
            \begin{ytableau}
            1 & 2 & 4 & 5 \\
            \none & 3 & 5'
            \end{ytableau}
        """
        return ytableau(self._labels())

    def plot(self) -> Graphics:
        r"""
        Return a picture of the tableau.

        EXAMPLES::

            sage: ShiftedTableau(["1 2 4 5", "3 5'"]).plot()
            Graphics object consisting of ... graphics primitives
        """
        return plot_tableau(self._labels())
