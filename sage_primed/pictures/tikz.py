"""The items of a canvas as commands of TikZ."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

Point = tuple[float, float]

_SYMBOLS = str.maketrans(
    {"′": "'", "−": "-", "∅": r"\emptyset ", "⊗": r"\otimes ", "|": r"\mid ", ",": "{,}", " ": r"\,"}
)


def _colour(name: str) -> str:
    if name[0] != "#":
        return name
    red, green, blue = bytes.fromhex(name[1:])
    return f"{{rgb,255:red,{red};green,{green};blue,{blue}}}"


def _path(points: Sequence[Point], scale: float) -> str:
    return " -- ".join(f"({scale * x:.4f},{scale * y:.4f})" for x, y in points)


def command(kind: str, arguments: tuple[Any, ...], options: dict[str, Any], scale: float) -> str:
    """
    Return the TikZ for one item of a drawing.

    The numbers are scaled here, as TeX holds no length of more than 19 feet.
    """
    colour = _colour(options["color"])
    if kind == "text":
        label, centre = arguments
        fill = ", fill=white" if "bounding_box" in options else ""
        style = f"scale={scale * options['fontsize'] / 10:.3f}{fill}"
        return rf"\node[{style}] at {_path([centre], scale)} {{${label.translate(_SYMBOLS)}$}};"
    path, width = _path(arguments[0], scale), scale * options["thickness"]
    if kind == "polygon":
        return rf"\filldraw[fill={colour}, line width={width / 2:.3f}pt] {path} -- cycle;"
    dashes = f"dash pattern=on {3 * scale:.3f}pt off {2 * scale:.3f}pt, " if options["linestyle"] == "--" else ""
    head = "->, " if kind == "arrow" else ""
    return rf"\draw[{dashes}{head}color={colour}, line width={0.7 * width:.3f}pt] {path};"


def picture(commands: list[str]) -> str:
    return "\n".join([r"\begin{tikzpicture}[x=1in, y=1in, >=latex, inner sep=0.8pt]", *commands, r"\end{tikzpicture}"])
