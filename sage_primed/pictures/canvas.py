"""A drawing in inches, so that boxes and lettering keep their proportions at any size."""

from collections.abc import Sequence
from typing import Any

from ..reading.values import brief

Point = tuple[float, float]

#: Okabe and Ito's colours, which stay distinct to colour-blind readers.
_COLOURS = ["#0072B2", "#D55E00", "#009E73", "#CC79A7", "#E69F00", "#56B4E9", "#000000", "#999933"]
#: The longest side of a figure. A larger drawing is shrunk, lettering and all.
_MOST_INCHES = 24
#: The most boxes, crossings or vertices in a picture. More could not be read, and take minutes.
MAX_ITEMS = 5000
FONT_SIZE = 13
#: The width of a character in that size.
CHARACTER = 0.105


def colour(i: int) -> str:
    return _COLOURS[i % len(_COLOURS)]


def require_drawable(count: int, what: str, most: int = MAX_ITEMS) -> None:
    if count > most:
        raise ValueError(f"the picture would have {brief(count)} {what}; the limit is {most}")


class Canvas:
    def __init__(self) -> None:
        self._items: list[tuple[str, tuple[Any, ...], dict[str, Any]]] = []
        self._points: list[Point] = []

    def _add(self, kind: str, extent: Sequence[Point], *arguments: Any, **options: Any) -> None:
        self._points += extent
        self._items.append((kind, arguments, options))

    def line(self, points: Sequence[Point], colour: str, thickness: float = 1.2, dashed: bool = False) -> None:
        style = "--" if dashed else "-"
        self._add("line", points, points, color=colour, thickness=thickness, linestyle=style, zorder=2)

    def arrow(self, start: Point, end: Point, colour: str, dashed: bool = False) -> None:
        tip = complex(*end)
        back = 0.11 * (complex(*start) - tip) / abs(complex(*start) - tip)
        head = [(z.real, z.imag) for z in (tip, tip + back * (1 + 0.35j), tip + back * (1 - 0.35j))]
        self.line([start, ((tip + back).real, (tip + back).imag)], colour, 1.4, dashed)
        self._add("polygon", head, head, color=colour, thickness=0, zorder=3)

    def box(self, centre: Point, width: float, height: float, fill: str = "white", layer: int = 1) -> None:
        x, y = centre
        corners = [(x + i * width / 2, y + j * height / 2) for i, j in [(-1, -1), (1, -1), (1, 1), (-1, 1)]]
        self._add("polygon", corners, corners, color=fill, edgecolor="black", thickness=0.9, zorder=layer)

    def dot(self, centre: Point, radius: float, fill: str, edge: str) -> None:
        self._add(
            "circle", [centre], centre, radius, fill=True, facecolor=fill, edgecolor=edge, thickness=1.5, zorder=3
        )

    def text(self, label: str, centre: Point, colour: str = "black", scale: float = 1) -> None:
        x, y = centre
        half = scale * CHARACTER * len(label) / 2
        shown = label.replace("'", "′").replace("-", "−")
        extent = [(x - half, y - 0.12), (x + half, y + 0.12)]
        self._add("text", extent, shown, centre, color=colour, fontsize=FONT_SIZE * scale, zorder=5)

    def graphics(self) -> Any:
        from sage.plot.circle import circle
        from sage.plot.graphics import Graphics
        from sage.plot.line import line2d
        from sage.plot.polygon import polygon2d
        from sage.plot.text import text

        makers = {"line": line2d, "polygon": polygon2d, "circle": circle, "text": text}
        xs, ys = zip(*self._points or [(0, 0)])
        left, right, bottom, top = min(xs) - 0.1, max(xs) + 0.1, min(ys) - 0.1, max(ys) + 0.1
        shrink = min(1, _MOST_INCHES / max(right - left, top - bottom))
        picture = Graphics()
        for kind, arguments, options in self._items:
            sized = {
                key: value * shrink if key in ("fontsize", "thickness") else value for key, value in options.items()
            }
            if "fontsize" in sized:
                sized["fontsize"] = max(1, round(sized["fontsize"]))
            picture.add_primitive(makers[kind](*arguments, **sized)[0])
        picture.set_aspect_ratio(1)
        picture.axes(False)
        picture.set_axes_range(left, right, bottom, top)
        # Sage's layout keeps a margin of about 0.15 inch on each side.
        picture._set_extra_kwds({"figsize": [shrink * (right - left) + 0.3, shrink * (top - bottom) + 0.3]})
        return picture
