"""The plot of a class of words or tableaux, with its edges coloured by the index of the operator."""

from __future__ import annotations

from cmath import phase, rect
from collections.abc import Callable
from itertools import combinations
from math import hypot
from typing import Any

from sage.graphs.digraph import DiGraph
from sage.graphs.graph import Graph
from sage.misc.latex import latex
from sage.misc.randstate import seed

from .canvas import CHARACTER, Canvas, Point, colour, require_drawable
from .convention import widest
from .crystal import draw_crystal
from .tableau import Grid

_MOST_DRAWN = 400


def _layout(graph: Graph, width: float, height: float) -> dict[Any, Point]:
    """Lay the graph out by springs, then push apart the vertices whose labels would overlap."""
    simple = graph.to_simple()
    with seed(0):
        found = simple.layout(layout="spring", iterations=2000)
    places = {vertex: complex(x, y) for vertex, (x, y) in found.items()}
    middle = sum(places.values()) / len(places)
    level = rect(1, -phase(sum((z - middle) ** 2 for z in places.values())) / 2)  # lays the long axis flat
    lengths = sorted(abs(places[u] - places[v]) for u, v, _ in simple.edge_iterator())
    stretch = (max(width, height) + 0.45) / lengths[len(lengths) // 5] if lengths else 1
    points = {vertex: [(z * level * stretch).real, (z * level * stretch).imag] for vertex, z in places.items()}
    room = (width + 0.25, height + 0.25)
    for _ in range(100):
        moved = False
        for a, b in combinations(points.values(), 2):
            overlaps = [room[k] - abs(a[k] - b[k]) for k in (0, 1)]
            if min(overlaps) > 0.01:
                k = overlaps.index(min(overlaps))
                push = overlaps[k] / 2 if a[k] > b[k] else -overlaps[k] / 2
                a[k], b[k], moved = a[k] + push, b[k] - push, True
        if not moved:
            break
    return {vertex: (x, y) for vertex, (x, y) in points.items()}


def _draw_edges(canvas: Canvas, graph: Graph, points: dict[Any, Point]) -> None:
    """Draw parallel edges side by side, and a key to the colours above the graph."""
    for u, v, _ in graph.to_simple().edge_iterator():
        (x, y), (other_x, other_y) = points[u], points[v]
        labels = sorted(graph.edge_label(u, v))
        for n, i in enumerate(labels):
            aside = 0.06 * (n - (len(labels) - 1) / 2) / hypot(other_x - x, other_y - y)
            dx, dy = (y - other_y) * aside, (other_x - x) * aside
            canvas.line([(x + dx, y + dy), (other_x + dx, other_y + dy)], colour(i + 1), 1.8, dashed=i + 1 >= 8)
    left, top = min(x for x, _ in points.values()), max(y for _, y in points.values()) + 0.8
    for n, i in enumerate(sorted(set(graph.edge_labels()))):
        canvas.line([(left + 1.2 * n, top), (left + 1.2 * n + 0.3, top)], colour(i + 1), 2.5, dashed=i + 1 >= 8)
        canvas.text(f"i = {i}", (left + 1.2 * n + 0.66, top), scale=0.85)


def draw_graph(count_up_to: Callable[[int], int], make_graph: Callable[[], Graph]) -> Canvas:
    require_drawable(count_up_to(_MOST_DRAWN), "vertices or more", _MOST_DRAWN)
    return _drawn(make_graph())


class MoveGraph(Graph):
    """Sage's graph has no TikZ for parallel edges."""

    def __reduce__(self) -> tuple[type, tuple[Graph]]:
        return Graph, (Graph(self),)

    def _is_of_moves(self) -> bool:
        """A user may have changed it."""
        has_indices = self.allows_multiple_edges() and all(isinstance(i, int) for i in self.edge_labels())
        return has_indices and self.order() > 0 and not self.has_loops() and all(hasattr(x, "_codes") for x in self)

    def _latex_(self) -> str:
        if not self._is_of_moves():
            return super()._latex_()
        require_drawable(self.order(), "vertices", _MOST_DRAWN)
        latex.add_package_to_preamble_if_available("tikz")
        return _drawn(self).tikz()


class ArrowGraph(DiGraph):
    """Nor has it for parallel arrows. Those between tableaux are drawn by levels, as in a crystal."""

    def __reduce__(self) -> tuple[type, tuple[DiGraph]]:
        return DiGraph, (DiGraph(self),)

    def _is_of_moves(self) -> bool:
        """A user may have changed it."""
        has_indices = all(isinstance(i, int) and i for i in self.edge_labels())
        return has_indices and all(hasattr(x, "_labels") for x in self) and self.is_directed_acyclic()

    def _latex_(self) -> str:
        if not self._is_of_moves():
            return super()._latex_()
        require_drawable(self.order(), "vertices", _MOST_DRAWN)
        latex.add_package_to_preamble_if_available("tikz")
        simple = DiGraph([list(self), {(x, y) for x, y, _ in self.edge_iterator()}], format="vertices_and_edges")
        levels = {x: level for level, members in enumerate(simple.level_sets()) for x in sorted(members)}
        numbers = {x: n for n, x in enumerate(levels)}
        arrows = sorted((numbers[x], numbers[y], i) for x, y, i in self.edge_iterator())
        return draw_crystal([x._labels() or "∅" for x in levels], list(levels.values()), arrows).tikz()


def _drawn(graph: Graph) -> Canvas:
    canvas = Canvas()
    vertices = list(graph)
    if hasattr(vertices[0], "_labels"):
        rows = vertices[0]._labels()
        grid = Grid(len(rows), max(widest(vertex._labels()) for vertex in vertices), 0.65)
        width, height = grid.box_width * max(map(len, rows), default=0), grid.box_height * len(rows)
        points = _layout(graph, width, height)
        for vertex, (x, y) in points.items():
            grid.draw(canvas, vertex._labels(), (x - width / 2, y + height / 2), {}, layer=4)
    else:
        width, height = 0.85 * CHARACTER * max(len(str(vertex)) for vertex in vertices) + 0.15, 0.3
        points = _layout(graph, width, height)
        for vertex, point in points.items():
            canvas.box(point, width, height, layer=4)
            canvas.text(str(vertex) or "∅", point, scale=0.85)
    _draw_edges(canvas, graph, points)
    return canvas
