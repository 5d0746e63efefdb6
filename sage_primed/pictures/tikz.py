"""The items of a canvas as commands of TikZ."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

Point = tuple[float, float]

_SYMBOLS = str.maketrans({"′": "'", "−": "-", "∅": r"\emptyset ", "⊗": r"\otimes ", "|": r"\mid ", " ": r"\,"})


def _colour(name: str) -> str:
    if name[0] != "#":
        return name
    red, green, blue = bytes.fromhex(name[1:])
    return f"{{rgb,255:red,{red};green,{green};blue,{blue}}}"


def _path(points: Sequence[Point]) -> str:
    return " -- ".join(f"({x:.3f},{y:.3f})" for x, y in points)


def command(kind: str, arguments: tuple[Any, ...], options: dict[str, Any]) -> str:
    colour = _colour(options["color"])
    if kind == "text":
        label, centre = arguments
        return rf"\node[scale={options['fontsize'] / 10:.2f}] at {_path([centre])} {{${label.translate(_SYMBOLS)}$}};"
    if kind == "polygon":
        return rf"\filldraw[fill={colour}] {_path(arguments[0])} -- cycle;"
    style = "dashed, " * (options["linestyle"] == "--") + "->, " * (kind == "arrow")
    return rf"\draw[{style}color={colour}, line width={options['thickness']}pt] {_path(arguments[0])};"


def picture(commands: list[str]) -> str:
    return "\n".join([r"\begin{tikzpicture}[x=1in, y=1in, >=latex]", *commands, r"\end{tikzpicture}"])
