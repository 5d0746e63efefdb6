"""The wiring diagram of a primed word."""

from __future__ import annotations

from itertools import pairwise
from math import cos, pi

from ..kernels import Codes, Pair
from ..reading.letters import number, show
from .canvas import CHARACTER, Canvas, Point, colour, require_drawable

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


def _draw_wires(
    canvas: Canvas, codes: Codes, cycles: dict[int, Pair], heights: dict[int, float], start: float
) -> list[float]:
    """Draw from the abscissa ``start``. Return that of each crossing, and then that of the right margin."""
    require_drawable(len(codes), "crossings", 1000)
    step, places = max(0.5, CHARACTER * max(len(show(code)) for code in codes) + 0.15), []
    margin = 0.15 + CHARACTER * max(len(str(point)) for point in heights) / 2
    # For each point, the stretch of wire that ends there so far, with its colour and thickness.
    wires: dict[int, tuple[list[Point], str, float]] = {p: ([(start, y)], _LOOSE, 1.2) for p, y in heights.items()}
    for position, code in enumerate(codes, 1):
        low, left = number(code), start + (position - 0.75) * step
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
        places.append(middle[0])
        canvas.text(show(code), (middle[0], min(heights.values()) - 0.35))
    end = start + (len(codes) + 0.5) * step
    for point, (path, shade, thickness) in wires.items():
        canvas.line([*path, (end, heights[point])], shade, thickness)
        canvas.text(str(point), (start - margin, heights[point]), "#555555", 0.85)
        canvas.text(str(point), (end + margin, heights[point]), "#555555" if shade == _LOOSE else shade, 0.85)
    return [*places, end + 2 * margin]


def draw_wiring(codes: Codes, cycles: dict[int, Pair]) -> Canvas:
    canvas = Canvas()
    if codes:
        _draw_wires(canvas, codes, cycles, _heights(codes), 0)
    else:
        canvas.text("∅", (0, 0))
    return canvas


def draw_bump(words: list[tuple[Codes, dict[int, Pair]]], trail: list[int], down: bool) -> Canvas:
    """Draw a word and its bump. A numbered arrow moves a crossing, and a dashed line leads on to the next."""
    letters, moves = list(map(number, words[0][0])), []
    for position in trail:
        moves.append((position, letters[position - 1], letters[position - 1] + (-1 if down else 1)))
        letters[position - 1] = moves[-1][2]
    canvas, heights = Canvas(), _heights(words[0][0] + tuple(2 * letter for _, _, letter in moves))
    *places, margin = _draw_wires(canvas, *words[0], heights, 0)
    middle = (min(heights.values()) + max(heights.values())) / 2
    canvas.arrow((margin + 0.1, middle), (margin + 0.6, middle), "black")
    _draw_wires(canvas, *words[1], heights, margin + 1.1)
    arrows = [[(places[position - 1], heights[letter] + _GAP / 2) for letter in ends] for position, *ends in moves]
    for n, (tail, head) in enumerate(arrows, 1):
        canvas.arrow(tail, head, "black")
        canvas.text(f"({n})", (tail[0] - 0.17, (tail[1] + head[1]) / 2 + 0.09), scale=0.75)
    for (_, head), (tail, _) in pairwise(arrows):
        canvas.line([head, tail], "black", 0.9, dashed=True)
    return canvas
