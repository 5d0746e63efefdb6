"""The K-theoretic jeu de taquin of Thomas and Yong, on a dict from boxes to codes."""

from collections.abc import Iterable

from ..kernels import Pair, Shape
from .fillings import Filling


def resized(shape: Shape, boxes: Iterable[Pair], change: int) -> Shape:
    """Add some corners to a shape, or take them off."""
    parts = [*shape, 0]
    for r, _ in boxes:
        parts[r] += change
    return tuple(filter(None, parts))


def minimal_filling(shape: Shape) -> Filling:
    return {(r, c): 2 * (r + c + 1) for r, part in enumerate(shape) for c in range(r, r + part)}


def slide(filling: Filling, holes: set[Pair], step: int) -> list[set[Pair]]:
    """
    Slide in place: forwards if ``step`` is 1, and in reverse if it is -1. Return the holes at each stage.

    The values take turns. Every hole beside the value gets it, and every such value leaves a hole.
    """
    stages = [holes]
    while pairs := [
        (step * filling[box], (r, c), box) for r, c in holes for box in ((r + step, c), (r, c + step)) if box in filling
    ]:
        value = min(pairs)[0]
        filled = {hole for entry, hole, _ in pairs if entry == value}
        emptied = {box for entry, _, box in pairs if entry == value}
        for box in emptied:
            del filling[box]
        filling.update(dict.fromkeys(filled, step * value))
        stages.append(holes := (holes - filled) | emptied)
    return stages
