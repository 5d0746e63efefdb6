"""The plot of a crystal graph: one level for each height of weight, with the arrows of index 0 along the levels."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence

from .canvas import CHARACTER, Canvas, colour
from .convention import Labels, widest
from .tableau import Grid

#: An arrow, from the number of one vertex to that of another, with its index.
Arrow = tuple[int, int, int]


def _components(size: int, arrows: list[Arrow]) -> list[list[int]]:
    owner = {v: [v] for v in range(size)}
    for u, v, _ in arrows:
        if owner[u] is not owner[v]:
            merged = owner[u] + owner[v]
            owner.update(dict.fromkeys(merged, merged))
    return sorted({id(group): sorted(group) for group in owner.values()}.values())


def _places(vertices: list[int], levels: list[int], arrows: list[Arrow]) -> dict[int, float]:
    """Order each level by the mean place of the neighbours. The two ends of an arrow 0 stay side by side."""
    beside = {u: v for u, v, i in arrows if i == 0}
    neighbours = defaultdict(list)
    for u, v, i in arrows:
        if i:
            neighbours[u].append(v)
            neighbours[v].append(u)
    rows = defaultdict(list)
    for v in vertices:
        if v not in beside.values():
            rows[levels[v]].append([v, beside[v]] if v in beside else [v])
    places: dict[int, float] = {}

    def pull(group: list[int]) -> float:
        near = [places[u] for v in group for u in neighbours[v] if u in places]
        return sum(near) / len(near) if near else places.get(group[0], 0)

    for sweep in range(12):
        for level in sorted(rows, reverse=sweep % 2 == 1):
            groups = sorted(rows[level], key=pull)
            order = [v for group in groups for v in sorted(group, key=lambda v: pull([v]))]
            places.update({v: n - (len(order) - 1) / 2 for n, v in enumerate(order)})
    return places


def draw_crystal(labels: Sequence[str | Labels], levels: list[int], arrows: list[Arrow]) -> Canvas:
    """Draw vertices that are text or the boxes of tableaux."""
    canvas = Canvas()
    if not labels:
        canvas.text("∅", (0, 0))
        return canvas
    drawn = [label for label in labels if not isinstance(label, str)]
    grid = Grid(max(map(len, drawn), default=0), max(map(widest, drawn), default=0), 0.65)
    width = max(0.85 * CHARACTER * len(x) + 0.15 if isinstance(x, str) else grid.box_width * len(x[0]) for x in labels)
    height = max(grid.rows * grid.box_height, 0.3)
    points, left = {}, 0.0
    for vertices in _components(len(labels), arrows):
        places, top = _places(vertices, levels, arrows), min(levels[v] for v in vertices)
        half = max(places.values()) + 0.5
        for v in vertices:
            points[v] = (left + half + places[v]) * (width + 0.45), (top - levels[v]) * (height + 0.6 + 0.06 * half)
        left += 2 * half + 0.3
    for v, (x, y) in points.items():
        label = labels[v]
        if isinstance(label, str):
            canvas.box((x, y), width, height, layer=4)
            canvas.text(label, (x, y), scale=0.85)
        else:
            grid.draw(canvas, label, (x - width / 2, y + height / 2), {}, layer=4)
    for u, v, i in arrows:
        (x, y), (other_x, other_y) = points[u], points[v]
        if i == 0:
            gap = (width / 2 + 0.04) * (1 if other_x > x else -1)
            canvas.arrow((x + gap, y), (other_x - gap, y), colour(1), True)
        else:
            aside = 0.08 * (i < 0) - 0.04 * (abs(i) == 1)  # the arrows 1 and -1 often join the same two vertices
            lean = max(-width / 3, min(width / 3, 0.08 * (other_x - x)))
            start, end = (
                (x + aside + lean, y - height / 2 - 0.04),
                (other_x + aside - lean, other_y + height / 2 + 0.04),
            )
            canvas.arrow(start, end, colour(i + 1), i < 0)
    for n, i in enumerate(sorted({i for _, _, i in arrows})):
        canvas.arrow((1.3 * n, height / 2 + 0.4), (1.3 * n + 0.4, height / 2 + 0.4), colour(i + 1), i <= 0)
        canvas.text(f"i = {i}", (1.3 * n + 0.76, height / 2 + 0.4), scale=0.85)
    return canvas
