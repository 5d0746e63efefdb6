"""The picture of a graph of words or tableaux. An edge has the colour of its index, and that index as a label."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from math import hypot

from .canvas import CHARACTER, Canvas, Point, colour
from .convention import Labels, widest
from .layouts import Arrow
from .tableau import Grid

#: A point, and how far from it the middle of a label must stay, sideways or up and down.
Area = tuple[Point, float, float]

#: The size of the lettering in a vertex, and on an edge.
_VERTEX_SCALE, _EDGE_SCALE = 0.8, 0.65
#: The side of a box of a tableau.
_SIDE = 0.21
#: The width that one index takes in the key.
_KEY_WIDTH = 1.3


class GraphDrawing:
    """A vertex is text, or the boxes of a tableau. All vertices take a box of the same size."""

    def __init__(self, labels: Sequence[str | Labels], edges: list[Arrow], directed: bool) -> None:
        self._labels, self._directed = [label or "∅" for label in labels], directed
        self._indices: dict[tuple[int, int], list[int]] = defaultdict(list)
        for u, v, i in sorted(edges):
            self._indices[u, v].append(i)
        tableaux = [label for label in self._labels if not isinstance(label, str)]
        rows, characters = max(map(len, tableaux), default=0), max(map(widest, tableaux), default=0)
        self._grid = Grid(rows, characters, _VERTEX_SCALE, _SIDE)
        self.box = max(map(self._width, self._labels), default=0), max(self._grid.rows * self._grid.box_height, 0.24)

    def _width(self, label: str | Labels) -> float:
        if isinstance(label, str):
            return _VERTEX_SCALE * CHARACTER * len(label) + 0.08
        return self._grid.box_width * len(label[0])

    def _ends(self, start: Point, end: Point) -> tuple[Point, Point]:
        """
        Return the points between which an edge is drawn.

        An edge joins the middles of two boxes and passes behind them. An arrow stops short of their sides.
        """
        if not self._directed:
            return start, end
        (x, y), (other_x, other_y), (width, height) = start, end, self.box
        are_side_by_side = abs(other_y - y) < height + 0.2
        if are_side_by_side:
            dx, dy = (width / 2 + 0.04) * (1 if other_x > x else -1), 0.0
        else:
            dx = max(-width / 3, min(width / 3, 0.08 * (other_x - x)))
            dy = (height / 2 + 0.04) * (1 if other_y > y else -1)
        return (x + dx, y + dy), (other_x - dx, other_y - dy)

    def _draw_edge(self, canvas: Canvas, start: Point, end: Point, i: int, shade: str | None) -> None:
        if self._directed:
            canvas.arrow(start, end, shade or colour(i + 1), dashed=i <= 0)
        else:
            canvas.line([start, end], shade or colour(i + 1), 1.6)

    def _draw_parallel_edges(
        self, canvas: Canvas, start: Point, end: Point, indices: list[int], shade: str | None
    ) -> None:
        (x, y), (other_x, other_y) = start, end
        for n, i in enumerate(indices):
            aside = 0.07 * (n - (len(indices) - 1) / 2) / hypot(other_x - x, other_y - y)
            dx, dy = (y - other_y) * aside, (other_x - x) * aside
            self._draw_edge(canvas, (x + dx, y + dy), (other_x + dx, other_y + dy), i, shade)

    def _label_place(self, start: Point, end: Point, taken: list[Area]) -> Point:
        """Return a point near the middle of an edge, where a label covers no vertex and no other label if possible."""
        fractions = [0.36, 0.6, 0.2, 0.8] if self._directed else [0.5, 0.4, 0.6, 0.3, 0.7, 0.2, 0.8]
        points = [(start[0] + t * (end[0] - start[0]), start[1] + t * (end[1] - start[1])) for t in fractions]

        def is_free(point: Point) -> bool:
            return all(abs(point[0] - x) > dx or abs(point[1] - y) > dy for (x, y), dx, dy in taken)

        return next(filter(is_free, points), points[0])

    def _draw_key(self, canvas: Canvas, points: list[Point], shade: str | None) -> None:
        """Draw one arrow of each index above the graph, in as many lines as its width needs."""
        indices = sorted({i for parallel in self._indices.values() for i in parallel})
        xs, top = [x for x, _ in points], max(y for _, y in points) + self.box[1] / 2
        across = max(3, int((max(xs) - min(xs) + self.box[0]) / _KEY_WIDTH))
        for n, i in enumerate(indices):
            x = min(xs) - self.box[0] / 2 + _KEY_WIDTH * (n % across)
            y = top + 0.35 + 0.25 * ((len(indices) - 1) // across - n // across)
            self._draw_edge(canvas, (x, y), (x + 0.4, y), i, shade)
            canvas.text(f"i = {i}", (x + 0.76, y), scale=_VERTEX_SCALE)

    def at(self, points: list[Point], edge_labels: bool = True, shade: str | None = None) -> Canvas:
        """Draw the vertices at these points. With a ``shade``, all edges have that colour."""
        canvas, (width, height) = Canvas(), self.box
        if not points:
            canvas.text("∅", (0, 0))
            return canvas
        for label, (x, y) in zip(self._labels, points):
            if isinstance(label, str):
                canvas.box((x, y), width, height, layer=4)
                canvas.text(label, (x, y), scale=_VERTEX_SCALE)
            else:
                self._grid.draw(canvas, label, (x - self._width(label) / 2, y + height / 2), {}, layer=4)
        taken: list[Area] = [(point, width / 2 + 0.05, height / 2 + 0.05) for point in points]
        for (u, v), indices in self._indices.items():
            if points[u] != points[v]:
                start, end = self._ends(points[u], points[v])
                self._draw_parallel_edges(canvas, start, end, indices, shade)
                if edge_labels:
                    place = self._label_place(start, end, taken)
                    taken.append((place, 0.2, 0.13))
                    canvas.text(",".join(map(str, indices)), place, scale=_EDGE_SCALE, on_white=True)
        if self._directed:
            self._draw_key(canvas, points, shade)
        return canvas
