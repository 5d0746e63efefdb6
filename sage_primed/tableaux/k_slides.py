"""The K-theoretic jeu de taquin of Thomas and Yong, on a dict from boxes to codes."""

from collections.abc import Iterable
from itertools import groupby

from ..kernels import Pair, Rows, Shape
from ..reading.rows import SkewRows
from .fillings import Filling, codes_of, filling_of, outer_shape


def resized(shape: Shape, boxes: Iterable[Pair], change: int) -> Shape:
    """Add some corners to a shape, or take them off."""
    parts = [*shape, 0]
    for r, _ in boxes:
        parts[r] += change
    return tuple(filter(None, parts))


def minimal_filling(shape: Shape) -> Filling:
    return {(r, c): 2 * (r + c + 1) for r, part in enumerate(shape) for c in range(r, r + part)}


def levels(filling: Filling) -> list[tuple[int, set[Pair]]]:
    """Return each entry with the boxes that have it, from the least."""
    boxes = sorted(filling, key=filling.__getitem__)
    return [(code, set(level)) for code, level in groupby(boxes, filling.__getitem__)]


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


def infusion(inside: SkewRows, outside: SkewRows) -> tuple[SkewRows, SkewRows]:
    """Slide ``outside`` into each value of ``inside``, from the greatest. The value takes the vacated boxes."""
    going_in, gone_out = filling_of(outside), {}
    for code, holes in reversed(levels(filling_of(inside))):
        gone_out.update(dict.fromkeys(slide(going_in, holes, 1)[-1], code))
    gone_in = codes_of(going_in, inside[0])
    return gone_in, codes_of(gone_out, outer_shape(gone_in))


def k_evacuation(rows: Rows, max_entry: int) -> Rows:
    """Remove the first entry k and slide, again and again. The boxes that are vacated get max_entry + 1 - k."""
    filling, evacuated = filling_of(((), rows)), {}
    while filling:
        code = filling.pop((0, 0))
        evacuated.update(dict.fromkeys(slide(filling, {(0, 0)}, 1)[-1], 2 * (max_entry + 1) - code))
    return codes_of(evacuated, ())[1]
