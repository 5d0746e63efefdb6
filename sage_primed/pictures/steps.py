"""The plot of an insertion or a rectification, step by step."""

from __future__ import annotations

from collections.abc import Iterable

from ..kernels import BumpingPath
from ..reading.values import read_integer
from .canvas import Canvas, Point, colour, require_drawable
from .convention import Labels, is_french, widest
from .tableau import Grid

_PASSED, _LAST = "#FFF1C9", "#FFD166"


def _draw_path(canvas: Canvas, points: list[Point], offset: Point, shade: str, dashed: bool) -> None:
    """Join a corner of each box, which leaves the entries clear."""
    moved = [(x + offset[0], y + offset[1]) for x, y in points]
    if len(moved) > 1:
        canvas.line(moved, shade, 1.6, dashed)
    for point in moved:
        canvas.dot(point, 0.025, shade, shade)


def draw_steps(
    steps: Iterable[tuple[str, Labels, BumpingPath, BumpingPath]], columns: int, joined: bool = True
) -> Canvas:
    """
    Draw the steps of an algorithm side by side.

    A step has a title, a tableau, a path, and another path that is dashed where it differs. If not ``joined``, the two
    are only sets of boxes to shade, the first darker.
    """
    columns = read_integer(columns, "the number of columns", 1)
    shown, boxes = [], 0
    for step in steps:
        boxes += sum(map(len, step[1]))
        require_drawable(boxes, "boxes or more")
        shown.append(step)
    canvas = Canvas()
    if not boxes:
        canvas.text("∅", (0, 0))
        return canvas
    grid = Grid(max(len(step[1]) for step in shown), max(widest(step[1]) for step in shown))
    longest = max(len(row) for step in shown for row in step[1])
    width = max(longest * grid.box_width, 1.4, *(0.09 * len(step[0]) for step in shown))
    height = grid.rows * grid.box_height
    dx, dy = grid.box_width / 2 - 0.07, grid.box_height / 2 - 0.07
    if is_french():  # the picture is reflected, and so must be the corners that a path joins
        dy = -dy
    for n, (title, labels, weak, strict) in enumerate(shown):
        corner = (n % columns * (width + 0.4), -(n // columns) * (height + 0.65))
        canvas.text(title, (corner[0] + 0.045 * len(title), corner[1] + 0.18), scale=0.9)
        darker = weak[-1:] if joined else weak
        grid.draw(canvas, labels, corner, dict.fromkeys(weak + strict, _PASSED) | dict.fromkeys(darker, _LAST))
        if not joined:
            continue
        _draw_path(canvas, [grid.centre(corner, *box) for box in weak], (-dx, dy), colour(1), False)
        if strict != weak:
            _draw_path(canvas, [grid.centre(corner, *box) for box in strict], (dx, -dy), colour(0), True)
    return canvas
