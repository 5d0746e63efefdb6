"""Sage's graphs, with pictures of their own. Sage has no TikZ for parallel edges."""

from __future__ import annotations

from collections.abc import Callable
from importlib.util import find_spec
from typing import Any

from sage.graphs.digraph import DiGraph
from sage.graphs.generic_graph import GenericGraph
from sage.graphs.graph import Graph
from sage.misc.latex import LatexExpr

from ..sets.graphs import MOST_DRAWN
from .canvas import PAGE, Canvas, Point, require_drawable
from .convention import Labels
from .graph_drawing import GraphDrawing
from .layouts import Arrow, as_given, by_levels, by_springs

#: A word, a tableau or an element of a crystal, unless the user has changed the graph.
Vertex = Any

#: The options of ``set_latex_options`` that our picture obeys. With any other, Sage draws the graph.
_OUR_OPTIONS = {"graphic_size", "units", "scale", "edge_labels", "edge_color", "color_by_label"}
_INCHES = {"in": 1, "cm": 1 / 2.54, "mm": 1 / 25.4, "pt": 1 / 72.27, "em": 10 / 72.27, "ex": 4.3 / 72.27}


class DrawnGraph(GenericGraph):
    """Goes before Sage's ``Graph`` or ``DiGraph`` among the bases. The edges are labelled by indices."""

    def __reduce__(self) -> tuple[type, tuple[Graph | DiGraph]]:
        return self._plain_class(), (self._plain_class()(self),)

    def _plain_class(self) -> type[Graph] | type[DiGraph]:
        return DiGraph if self.is_directed() else Graph

    def _is_as_made(self) -> bool:
        """Whether the vertices and the edges are of the kinds that we can draw. A user may have changed them."""
        raise NotImplementedError

    def _drawn_order(self) -> list[Vertex]:
        return sorted(self)

    def _label(self, vertex: Vertex) -> str | Labels:
        return vertex._labels() if hasattr(vertex, "_labels") else str(vertex)

    def _layout(self, vertices: list[Vertex], edges: list[Arrow], box: Point) -> list[Point]:
        raise NotImplementedError

    def _laid_out(self) -> tuple[GraphDrawing, dict[Vertex, Point]]:
        require_drawable(self.order(), "vertices", MOST_DRAWN)
        vertices = self._drawn_order()
        numbers = {vertex: n for n, vertex in enumerate(vertices)}
        edges = [(numbers[u], numbers[v], i) for u, v, i in self.edge_iterator()]
        if any(isinstance(i, tuple) for _, _, i in edges):
            raise ValueError("the arrows of the indices (0, i) cannot be drawn")
        edges.sort(key=lambda edge: (edge[2], edge[0]))
        drawing, given = GraphDrawing(list(map(self._label, vertices)), edges, self.is_directed()), self.get_pos()
        if given is None:
            return drawing, dict(zip(vertices, self._layout(vertices, edges, drawing.box)))
        if missing := [vertex for vertex in vertices if vertex not in given]:
            raise ValueError(f"set_pos was given no position for the vertex {missing[0]}")
        points = [(float(given[vertex][0]), float(given[vertex][1])) for vertex in vertices]
        return drawing, dict(zip(vertices, as_given(points, drawing.box)))

    def _canvas(self) -> Canvas:
        drawing, points = self._laid_out()
        return drawing.at(list(points.values()))

    def _latex_(self) -> str:
        if not self._is_as_made():
            return self._plain_class()._latex_(self)
        drawing, points = self._laid_out()
        options, get = self.latex_options()._options, self.latex_options().get_option
        if set(options) - _OUR_OPTIONS:
            return self._latex_by_sage(points, options)
        from matplotlib.colors import to_hex

        has_colours = options.get("color_by_label", "edge_color" not in options)
        shade = None if has_colours else to_hex(get("edge_color"))
        canvas = drawing.at(list(points.values()), options.get("edge_labels", True), shade)
        if "graphic_size" not in options:
            return canvas.tikz(scale=float(get("scale")))
        width, height = (float(length) * _INCHES[get("units")] for length in get("graphic_size"))
        return canvas.tikz((width, height), float(get("scale")))

    def _latex_by_sage(self, points: dict[Vertex, Point], options: dict[str, object]) -> str:
        """Let Sage draw the graph that has one edge for each set of parallel ones, with all their indices."""
        merged = self._plain_class()()
        merged.add_vertices(points)
        for u, v, _ in self.edge_iterator():
            indices = sorted(i for _, _, i in self.edge_boundary([u], [v]))
            merged.add_edge(u, v, LatexExpr(",".join(map(str, indices))))
        merged.set_pos(points)
        size = tuple(0.7 * length / _INCHES[str(options.get("units", "cm"))] for length in PAGE)
        usual = {"graphic_size": size, "vertex_shape": "rectangle", "edge_labels": True, "edge_label_sloped": False}
        merged.set_latex_options(**usual | options)
        box = r"\newsavebox{\vertex}"  # which is an error in the second graph of a document
        return merged._latex_().replace(box, rf"\ifdefined\vertex\else{box}\fi")

    def tikz(self, *arguments: object, **options: object) -> Any:
        r"""
        Return the picture of ``latex(G)`` as Sage's ``TikzPicture``; in Sage 9.5, which has none, as text.

        EXAMPLES::

            sage: str(queer_crystals.Words(2, 1).digraph().tikz()).count('->')  # with the three of the legend
            8
        """
        if arguments or options or not self._is_as_made():
            return self._plain_class().tikz(self, *arguments, **options)
        if find_spec("sage.misc.latex_standalone") is None:
            return self._latex_()
        from sage.misc.latex_standalone import TikzPicture

        is_by_sage = bool(set(self.latex_options()._options) - _OUR_OPTIONS)
        return TikzPicture(self._latex_(), standalone_config=["border=4mm"], use_sage_preamble=is_by_sage)


class MoveGraph(DrawnGraph, Graph):
    """A graph of words or tableaux, which is laid out by springs."""

    def _is_as_made(self) -> bool:
        has_indices = self.allows_multiple_edges() and all(isinstance(i, int) for i in self.edge_labels())
        return has_indices and self.order() > 0 and not self.has_loops() and all(hasattr(x, "_codes") for x in self)

    def _layout(self, vertices: list[Vertex], edges: list[Arrow], box: Point) -> list[Point]:
        return by_springs(len(vertices), edges, box)


class ArrowGraph(DrawnGraph, DiGraph):
    """A directed graph of tableaux. If it has no cycle, it is drawn by levels as a crystal is."""

    def _is_as_made(self) -> bool:
        has_indices = all(isinstance(i, int) and i for i in self.edge_labels())
        return has_indices and all(hasattr(x, "_labels") for x in self) and not self.has_loops()

    def _layout(self, vertices: list[Vertex], edges: list[Arrow], box: Point) -> list[Point]:
        if not self.is_directed_acyclic():
            return by_springs(len(vertices), edges, box)
        simple = DiGraph([range(len(vertices)), {(u, v) for u, v, _ in edges}], format="vertices_and_edges")
        levels = {v: level for level, members in enumerate(simple.level_sets()) for v in members}
        return by_levels([levels[v] for v in range(len(vertices))], edges, box)


def draw_graph(count_up_to: Callable[[int], int], make_graph: Callable[[], MoveGraph]) -> Canvas:
    require_drawable(count_up_to(MOST_DRAWN), "vertices or more", MOST_DRAWN)
    return make_graph()._canvas()
