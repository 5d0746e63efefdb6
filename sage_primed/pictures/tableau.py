"""The plot of a tableau."""

from __future__ import annotations

from collections.abc import Mapping

from .canvas import CHARACTER, Canvas, Point, require_drawable
from .convention import INNER, Labels, is_french, widest


class Grid:
    """The places of the boxes of tableaux with up to ``rows`` rows and labels up to ``characters`` long."""

    def __init__(self, rows: int, characters: int, scale: float = 1, side: float = 0.42) -> None:
        """The ``scale`` is that of the lettering. A box is a square of this ``side``, unless a label needs more."""
        self.rows, self.scale = rows, scale
        self.box_height = side
        self.box_width = max(side, CHARACTER * scale * (characters - 1) + 0.58 * side)

    def centre(self, corner: Point, r: int, c: int) -> Point:
        """Return the middle of a box, given the top left corner of the grid."""
        line = self.rows - 1 - r if is_french() else r
        return corner[0] + (c + 0.5) * self.box_width, corner[1] - (line + 0.5) * self.box_height

    def draw(
        self, canvas: Canvas, labels: Labels, corner: Point, fills: Mapping[tuple[int, int], str], layer: int = 1
    ) -> None:
        for r, row in enumerate(labels):
            for c, label in enumerate(row, r):
                centre = self.centre(corner, r, c)
                fill = fills.get((r, c), "#DDDDDD" if label == INNER else "white")
                canvas.box(centre, self.box_width, self.box_height, fill, layer)
                if label != INNER:
                    canvas.text(label, centre, scale=self.scale)


def draw_tableau(labels: Labels) -> Canvas:
    require_drawable(sum(map(len, labels)), "boxes", advice="a tableau of any size has plot(heat=True)")
    canvas = Canvas()
    Grid(len(labels), widest(labels)).draw(canvas, labels, (0, 0), {})
    if not labels:
        canvas.text("∅", (0, 0))
    return canvas
