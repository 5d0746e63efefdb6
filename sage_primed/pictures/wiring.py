"""The wiring diagram of a primed word."""

from __future__ import annotations

from math import cos, pi
from typing import TYPE_CHECKING

from ..kernels import Codes
from ..reading.letters import number, show
from .canvas import CHARACTER, Canvas, Point, colour, require_drawable

if TYPE_CHECKING:
    from sage.plot.graphics import Graphics

_LOOSE = "#AAAAAA"
_GAP = 0.42


def _heights(codes: Codes) -> dict[int, float]:
    """Place the wires that the word touches, with a wider gap where some are left out."""
    heights: dict[int, float] = {}
    y = 0.0
    for point in sorted({number(code) + k for code in codes for k in (0, 1)}):
        y += _GAP if point - 1 in heights else 1.6 * _GAP
        heights[point] = y
    return heights


def plot_wiring(codes: Codes, cycles: dict[int, tuple[int, int]]) -> Graphics:
    require_drawable(len(codes), "crossings", 1000)
    canvas = Canvas()
    if not codes:
        canvas.text("∅", (0, 0))
        return canvas.graphics()
    heights = _heights(codes)
    step = max(0.5, CHARACTER * max(len(show(code)) for code in codes) + 0.15)
    margin = 0.15 + CHARACTER * max(len(str(point)) for point in heights) / 2
    # For each point, the stretch of wire that ends there so far, with its colour and thickness.
    wires: dict[int, tuple[list[Point], str, float]] = {p: ([(0, y)], _LOOSE, 1.2) for p, y in heights.items()}
    for position, code in enumerate(codes, 1):
        low, left = number(code), (position - 0.75) * step
        middle = (left + step / 2, (heights[low] + heights[low + 1]) / 2)
        curves = [
            [(left + step * t / 12, middle[1] + sign * _GAP / 2 * cos(pi * t / 12)) for t in range(13)]
            for sign in (-1, 1)
        ]
        below, above = wires[low], wires[low + 1]
        if position in cycles:
            shade, thickness = colour(list(cycles).index(position)), 3.2 if code & 1 else 1.4
            for wire, curve in zip((below, above), curves):
                canvas.line(wire[0] + curve[:7], *wire[1:])
            wires[low + 1], wires[low] = ((curve[6:], shade, thickness) for curve in curves)
            canvas.dot(middle, 0.075, shade if code & 1 else "white", shade)
        else:
            below[0].extend(curves[0])
            above[0].extend(curves[1])
            wires[low], wires[low + 1] = above, below
        canvas.text(show(code), (middle[0], min(heights.values()) - 0.35))
    end = (len(codes) + 0.5) * step
    for point, (path, shade, thickness) in wires.items():
        canvas.line([*path, (end, heights[point])], shade, thickness)
        canvas.text(str(point), (-margin, heights[point]), "#555555", 0.85)
        canvas.text(str(point), (end + margin, heights[point]), "#555555" if shade == _LOOSE else shade, 0.85)
    return canvas.graphics()
