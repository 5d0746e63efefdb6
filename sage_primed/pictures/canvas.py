"""A drawing in inches, so that boxes and lettering keep their proportions at any size."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING, Any

from sage.misc.latex import latex

from ..reading.values import brief
from . import tikz
from .tikz import Point

if TYPE_CHECKING:
    from sage.plot.graphics import Graphics

#: What is drawn, with the arguments and the options of that in Sage.
Item = tuple[str, tuple[Any, ...], dict[str, Any]]

#: Okabe and Ito's colours, which stay distinct to colour-blind readers.
_COLOURS = ["#0072B2", "#D55E00", "#009E73", "#CC79A7", "#E69F00", "#56B4E9", "#000000", "#999933"]
#: The most boxes, crossings or vertices in a picture. More could not be read, and take minutes.
MAX_ITEMS = 5000
#: The width and the height in inches that fit on a page of LaTeX's article, with room for a caption.
PAGE = 4.7, 7.0
FONT_SIZE = 13
#: The width of a character in that size.
CHARACTER = 0.105


def colour(i: int) -> str:
    return _COLOURS[i % len(_COLOURS)]


def require_drawable(count: int, what: str, most: int = MAX_ITEMS, advice: str | None = None) -> None:
    if count > most:
        reason = f"the picture would have {brief(count)} {what}; the limit is {most}"
        raise ValueError(f"{reason}, but {advice}" if advice else reason)


class Canvas:
    def __init__(self) -> None:
        self._items: list[Item] = []
        self._points: list[Point] = []

    def _add(self, kind: str, extent: Sequence[Point], *arguments: object, **options: object) -> None:
        self._points += extent
        self._items.append((kind, arguments, options))

    def line(self, points: Sequence[Point], colour: str, thickness: float = 1.2, dashed: bool = False) -> None:
        style = "--" if dashed else "-"
        self._add("line", points, points, color=colour, thickness=thickness, linestyle=style, zorder=2)

    def arrow(self, start: Point, end: Point, colour: str, dashed: bool = False) -> None:
        style = "--" if dashed else "-"
        self._add("arrow", [start, end], [start, end], color=colour, thickness=1.4, linestyle=style, zorder=2)

    def box(self, centre: Point, width: float, height: float, fill: str = "white", layer: int = 1) -> None:
        x, y = centre
        corners = [(x + i * width / 2, y + j * height / 2) for i, j in [(-1, -1), (1, -1), (1, 1), (-1, 1)]]
        self._add("polygon", corners, corners, color=fill, edgecolor="black", thickness=0.9, zorder=layer)

    def dot(self, centre: Point, radius: float, fill: str, edge: str) -> None:
        self._add(
            "circle", [centre], centre, radius, fill=True, facecolor=fill, edgecolor=edge, thickness=1.5, zorder=3
        )

    def text(self, label: str, centre: Point, colour: str = "black", scale: float = 1, on_white: bool = False) -> None:
        x, y = centre
        half = scale * CHARACTER * len(label) / 2
        shown = label.replace("'", "′").replace("-", "−")
        extent = [(x - half, y - 0.12), (x + half, y + 0.12)]
        background = {"bounding_box": {"facecolor": "white", "edgecolor": "none", "pad": 0.8}} if on_white else {}
        self._add("text", extent, shown, centre, color=colour, fontsize=FONT_SIZE * scale, zorder=5, **background)

    def _bounds(self, margin: float) -> tuple[float, float, float, float]:
        """Return the left, right, bottom and top."""
        xs, ys = zip(*self._points or [(0, 0)])
        return min(xs) - margin, max(xs) + margin, min(ys) - margin, max(ys) + margin

    def _primitives(self) -> Iterator[Item]:
        """
        Yield the items of the drawing as Sage can draw them.

        Sage's arrows keep no size in inches, so make each of a line and a head.
        """
        for kind, arguments, options in self._items:
            if kind != "arrow":
                yield kind, arguments, options
                continue
            start, tip = (complex(*point) for point in arguments[0])
            back = 0.11 * (start - tip) / abs(start - tip)
            points = start, tip + back, tip, tip + back * (1 + 0.35j), tip + back * (1 - 0.35j)
            yield "line", ([(z.real, z.imag) for z in points[:2]],), options
            head = {"color": options["color"], "thickness": 0, "zorder": 3}
            yield "polygon", ([(z.real, z.imag) for z in points[2:]],), head

    def tikz(self, size: Point | None = None, scale: float = 1) -> str:
        """Fit the drawing into a ``size`` in inches, or else shrink it to a page if it is larger. Then scale it."""
        left, right, bottom, top = self._bounds(0.03)
        width, height = size or PAGE
        factor = min(width / (right - left), height / (top - bottom))
        if size is None:
            factor = min(factor, 1)
        latex.add_package_to_preamble_if_available("tikz")
        items = sorted(self._items, key=lambda item: item[2]["zorder"])
        return tikz.picture([tikz.command(*item, scale * factor) for item in items])

    def graphics(self, figsize: Any = None, **shown: Any) -> Graphics:
        """
        Return the drawing as Sage's ``Graphics``.

        With a ``figsize``, the lettering grows or shrinks with the drawing. Other options go to ``show``.
        """
        from sage.plot.circle import circle
        from sage.plot.line import line2d
        from sage.plot.polygon import polygon2d
        from sage.plot.text import text

        from .figure import Figure, shrinkage

        makers = {"line": line2d, "polygon": polygon2d, "circle": circle, "text": text}
        left, right, bottom, top = self._bounds(0.1)
        shrink = shrinkage(right - left, top - bottom, figsize)
        picture = Figure(shrink * (right - left), shrink * (top - bottom), shown)
        for kind, arguments, options in self._primitives():
            sized = {
                key: value * shrink if key in ("fontsize", "thickness") else value for key, value in options.items()
            }
            if "fontsize" in sized:
                sized["fontsize"] = max(1, round(sized["fontsize"]))
            picture.add_primitive(makers[kind](*arguments, **sized)[0])
        picture.set_axes_range(left, right, bottom, top)
        return picture
