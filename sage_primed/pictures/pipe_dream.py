"""Pipe dreams as text, in LaTeX and as plots."""

from __future__ import annotations

from collections.abc import Collection
from math import cos, pi, sin

from ..kernels import Pair
from .canvas import Canvas, Point, colour, require_drawable

_SIDE = 0.42


def _size(cells: Collection[Pair]) -> int:
    size = max((i + j + 2 for i, j in cells), default=1)
    require_drawable(size * (size + 1) // 2, "cells")
    return size


def pipe_rows(cells: Collection[Pair], cross: str, bump: str) -> list[list[str]]:
    """Return a mark for each cell on or below the diagonal, down to the last row that has a cross."""
    return [
        [cross if (i, j) in cells else bump for j in range(i + 1)]
        for i in range(_size(cells))
        if i <= max(cells, default=(0, 0))[0]
    ]


def draw_pipes(cells: Collection[Pair]) -> Canvas:
    """Draw the pipes from the left edge to the top. The cells above the diagonal, which hold no cross, are grey."""
    size, canvas = _size(cells), Canvas()

    def point(x: float, y: float) -> Point:
        return x * _SIDE, -y * _SIDE

    def arc(x: int, y: int, sign: int) -> list[Point]:
        return [point(x + sign * cos(pi * t / 16) / 2, y + sign * sin(pi * t / 16) / 2) for t in range(9)]

    for i in range(size):
        canvas.text(str(i + 1), point(-0.4, i + 0.5), "#555555", 0.85)
        canvas.text(str(i + 1), point(i + 0.5, -0.4), "#555555", 0.85)
        for j in range(size - i):
            fill = "#FFD166" if (i, j) in cells else "white" if j <= i else "#EEEEEE"
            canvas.box(point(j + 0.5, i + 0.5), _SIDE, _SIDE, fill)
            if (i, j) in cells:
                lines = [[point(j, i + 0.5), point(j + 1, i + 0.5)], [point(j + 0.5, i), point(j + 0.5, i + 1)]]
            else:
                lines = [arc(j, i, 1), arc(j + 1, i + 1, -1)] if i + j + 1 < size else [arc(j, i, 1)]
            for line in lines:
                canvas.line(line, colour(0), 2)
    return canvas
