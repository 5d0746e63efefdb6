"""The graph of a queer crystal. Sage's digraph has no TikZ for parallel arrows."""

from __future__ import annotations

from collections.abc import Sequence
from importlib.util import find_spec
from typing import Any

from sage.graphs.digraph import DiGraph
from sage.structure.element import Element, parent

from ..pictures.canvas import Canvas, require_drawable
from ..pictures.crystal import draw_crystal
from .category import QueerCrystals
from .parent_methods import MOST_DRAWN


class CrystalGraph(DiGraph):
    def __reduce__(self) -> tuple[type, tuple[DiGraph]]:
        return DiGraph, (DiGraph(self),)

    def _is_of_crystal(self) -> bool:
        """A user may have relabelled it."""
        indices = all(isinstance(i, int | tuple) for i in self.edge_labels())
        return indices and all(parent(x) in QueerCrystals() for x in self)

    def _drawing(self, members: Sequence[Element]) -> Canvas:
        require_drawable(len(members), "vertices", MOST_DRAWN)
        natives = [x._native() for x in members]
        labels = [x.parent()._label(x._codes) or "∅" for x in natives]
        levels = [sum(value * n for value, n in x.parent()._weight(x._codes).items()) for x in natives]
        numbers = {x: k for k, x in enumerate(members)}
        arrows = [(numbers[u], numbers[v], i) for u, v, i in self.edge_iterator()]
        if any(isinstance(i, tuple) for _, _, i in arrows):
            raise ValueError("the arrows of the indices (0, i) cannot be drawn")
        return draw_crystal(labels, levels, sorted(arrows, key=lambda arrow: (arrow[2], arrow[0])))

    def _latex_(self) -> str:
        if not self._is_of_crystal():
            return super()._latex_()
        return self._drawing(sorted(self, key=repr)).tikz()

    def tikz(self, *arguments: object, **options: object) -> Any:
        r"""
        Return the crystal graph as Sage's ``TikzPicture``; in Sage 9.5, which has none, as text.

        EXAMPLES::

            sage: str(queer_crystals.Words(2, 1).digraph().tikz()).count('->')  # with the three of the legend
            8
        """
        if arguments or options or not self._is_of_crystal():
            return super().tikz(*arguments, **options)
        if find_spec("sage.misc.latex_standalone") is None:
            return self._latex_()
        from sage.misc.latex_standalone import TikzPicture

        return TikzPicture(self._latex_(), standalone_config=["border=4mm"])
