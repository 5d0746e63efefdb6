"""The graph of a queer crystal, which is drawn with one level for each height of weight."""

from __future__ import annotations

from sage.graphs.digraph import DiGraph
from sage.structure.element import parent

from ..pictures.canvas import Point
from ..pictures.convention import Labels
from ..pictures.graphs import DrawnGraph, Vertex
from ..pictures.layouts import Arrow, by_levels
from .category import QueerCrystals


class CrystalGraph(DrawnGraph, DiGraph):
    def _is_as_made(self) -> bool:
        indices = all(isinstance(i, int | tuple) for i in self.edge_labels())
        return indices and all(parent(x) in QueerCrystals() for x in self)

    def _drawn_order(self) -> list[Vertex]:
        return sorted(self, key=repr)

    def _label(self, vertex: Vertex) -> str | Labels:
        native = vertex._native()
        return native.parent()._label(native._codes)

    def _layout(self, vertices: list[Vertex], edges: list[Arrow], box: Point) -> list[Point]:
        natives = [x._native() for x in vertices]
        levels = [sum(value * n for value, n in x.parent()._weight(x._codes).items()) for x in natives]
        return by_levels(levels, edges, box)
