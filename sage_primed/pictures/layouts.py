"""Places in inches for the vertices 0, 1, ... of a graph, whose labels all take a box of one size."""

from __future__ import annotations

from cmath import phase, rect
from collections import defaultdict
from itertools import combinations
from math import inf, pi, sqrt

from sage.graphs.graph import Graph
from sage.misc.randstate import seed

from .tikz import Point

#: An edge or an arrow, from the number of one vertex to that of another, with its index.
Arrow = tuple[int, int, int]

#: The least distance between two boxes, which leaves room for the label of an edge.
_GAP = 0.32


def _spread(values: list[float], length: float) -> list[float]:
    low, high = min(values), max(values)
    return [length * (x - low) / (high - low) if high - low > 1e-9 else 0.0 for x in values]


def _bent_if_thin(places: list[complex]) -> list[complex]:
    """Bend a long and flat layout into a horseshoe, which takes less of the width of a page."""
    xs, ys = [z.real for z in places], [z.imag for z in places]
    length = max(xs) - min(xs)
    if len(places) < 5 or max(ys) - min(ys) > length / 4:
        return places
    radius, middle = length / (1.6 * pi), complex(max(xs) + min(xs), max(ys) + min(ys)) / 2
    return [rect(radius + (z - middle).imag, pi / 2 - (z - middle).real / radius) for z in places]


def _pushed_apart(points: list[list[float]], room: Point) -> list[Point]:
    for _ in range(100):
        moved = False
        for a, b in combinations(points, 2):
            overlaps = [room[k] - abs(a[k] - b[k]) for k in (0, 1)]
            if min(overlaps) > 0.01:
                k = overlaps.index(min(overlaps))
                push = overlaps[k] / 2 if a[k] > b[k] else -overlaps[k] / 2
                a[k], b[k], moved = a[k] + push, b[k] - push, True
        if not moved:
            break
    return [(x, y) for x, y in points]


def by_springs(size: int, edges: list[Arrow], box: Point) -> list[Point]:
    """Lay the graph out by springs, stretch it to fill a rectangle, and push apart the boxes that would overlap."""
    graph = Graph([range(size), {(u, v) for u, v, _ in edges}], format="vertices_and_edges")
    with seed(0):
        found = graph.layout(layout="spring", iterations=2000)
    places = [complex(*found[v]) for v in range(size)]
    middle = sum(places) / size
    turn = rect(1, -phase(sum((z - middle) ** 2 for z in places)) / 2)  # lays the long axis flat
    places = _bent_if_thin([z * turn for z in places])
    room = box[0] + _GAP, box[1] + _GAP
    across = 1.5 * (sqrt(size) - 1)  # the side of the rectangle, in boxes
    xs = _spread([z.real for z in places], across * room[0])
    ys = _spread([z.imag for z in places], across * room[1])
    return _pushed_apart([[x, y] for x, y in zip(xs, ys)], room)


def as_given(points: list[Point], box: Point) -> list[Point]:
    """Scale the points by the least factor that keeps the boxes of any two different ones apart."""

    def factor(p: Point, q: Point) -> float:
        return min((box[k] + _GAP) / abs(p[k] - q[k]) if p[k] != q[k] else inf for k in (0, 1))

    scale = max((factor(p, q) for p, q in combinations(set(points), 2)), default=1)
    return [(scale * x, scale * y) for x, y in points]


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


def by_levels(levels: list[int], arrows: list[Arrow], box: Point) -> list[Point]:
    """Put each vertex on its level, with the arrows of index 0 along the levels, and the components side by side."""
    width, height = box
    points, left = {}, 0.0
    for vertices in _components(len(levels), arrows):
        places, top = _places(vertices, levels, arrows), min(levels[v] for v in vertices)
        half = max(places.values()) + 0.5
        for v in vertices:
            points[v] = (left + half + places[v]) * (width + 0.4), (top - levels[v]) * (height + 0.45 + 0.06 * half)
        left += 2 * half + 0.3
    return [points[v] for v in range(len(levels))]
