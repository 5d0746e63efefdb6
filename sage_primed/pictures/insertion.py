"""The plot of an insertion, step by step."""

from typing import Any

from ..reading.values import read_integer
from .canvas import Canvas, Point, colour, require_drawable
from .convention import widest
from .tableau import Grid

_PASSED, _LAST = "#FFF1C9", "#FFD166"


def _draw_path(canvas: Canvas, points: list[Point], offset: Point, shade: str, dashed: bool) -> None:
    """Join a corner of each box, which leaves the entries clear."""
    moved = [(x + offset[0], y + offset[1]) for x, y in points]
    if len(moved) > 1:
        canvas.line(moved, shade, 1.6, dashed)
    for point in moved:
        canvas.dot(point, 0.025, shade, shade)


def plot_steps(word: Any, rule: Any, columns: Any) -> Any:
    columns = read_integer(columns, "the number of columns", 1)
    require_drawable(len(word) * (len(word) + 1) // 2, "boxes")
    steps = word.insertion_steps(rule)
    canvas = Canvas()
    if not steps:
        canvas.text("∅", (0, 0))
        return canvas.graphics()
    last = steps[-1][0]
    grid = Grid(len(last), max(widest(P._labels()) for P, _, _ in steps))
    width, height = max(len(last[0]) * grid.box_width, 1.4), len(last) * grid.box_height
    dx, dy = grid.box_width / 2 - 0.07, grid.box_height / 2 - 0.07
    for n, (P, weak, strict) in enumerate(steps):
        corner = (n % columns * (width + 0.4), -(n // columns) * (height + 0.65))
        title = f"{n + 1}: insert {word[n]}"
        canvas.text(title, (corner[0] + 0.045 * len(title), corner[1] + 0.18), scale=0.9)
        grid.draw(canvas, P._labels(), corner, dict.fromkeys(weak + strict, _PASSED) | {weak[-1]: _LAST})
        _draw_path(canvas, [grid.centre(corner, *box) for box in weak], (-dx, dy), colour(1), False)
        if strict != weak:
            _draw_path(canvas, [grid.centre(corner, *box) for box in strict], (dx, -dy), colour(0), True)
    return canvas.graphics()
