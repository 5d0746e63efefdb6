"""Places in inches for the vertices 0, 1, ... of a graph, whose labels all take a box of one size."""

from __future__ import annotations

from cmath import phase, polar, rect
from collections import defaultdict
from itertools import combinations
from math import copysign, inf, pi, sqrt

from sage.graphs.graph import Graph
from sage.misc.randstate import seed

from .tikz import Point

#: An edge or an arrow, from the number of one vertex to that of another, with its index.
Arrow = tuple[int, int, int]

#: The least distance between two boxes, which leaves room for the label of an edge.
_GAP = 0.32
#: In a graph with more vertices, some edges pass behind boxes in any case.
_MOST_TIDIED = 64
_TIDYING_STEPS = 50
#: Coordinates that differ by less are equal.
_ROUNDING = 1e-9


def _spread(values: list[float], length: float) -> list[float]:
    low, high = min(values), max(values)
    return [length * (x - low) / (high - low) if high - low > _ROUNDING else 0.0 for x in values]


def _bent_if_thin(places: list[complex]) -> list[complex]:
    """Bend a long and flat layout into a horseshoe, which takes less of the width of a page."""
    xs, ys = [z.real for z in places], [z.imag for z in places]
    length = max(xs) - min(xs)
    is_long_and_flat = len(places) >= 5 and max(ys) - min(ys) <= length / 4
    if not is_long_and_flat:
        return places
    radius, middle = length / (1.6 * pi), complex(max(xs) + min(xs), max(ys) + min(ys)) / 2
    return [rect(radius + (z - middle).imag, pi / 2 - (z - middle).real / radius) for z in places]


def _push_boxes_apart(places: list[complex]) -> bool:
    """Move overlapping boxes apart, each being a unit square. Return whether any has moved."""
    moved = False
    for u, v in combinations(range(len(places)), 2):
        apart = places[u] - places[v]
        distance = max(abs(apart.real), abs(apart.imag))
        boxes_overlap = distance < 0.99
        if boxes_overlap:
            direction = copysign(1, apart.real) if distance == abs(apart.real) else 1j * copysign(1, apart.imag)
            push = direction * (1 - distance) / 2
            places[u], places[v], moved = places[u] + push, places[v] - push, True
    return moved


def _push_boxes_off_edges(places: list[complex], pairs: set[tuple[int, int]]) -> bool:
    """Move boxes off the edges that would seem to end at them. Return whether any has moved."""
    moved = False
    for u, v in sorted(pairs):
        length, angle = polar(places[v] - places[u])
        for w in set(range(len(places))) - {u, v}:
            seen = (places[w] - places[u]) * rect(1, -angle)  # along the edge, and beside it
            is_on_edge = 0 < seen.real < length and abs(seen.imag) < 0.5
            if is_on_edge:
                places[w] += rect(copysign(0.55, seen.imag) - seen.imag, angle + pi / 2)
                moved = True
    return moved


def by_springs(size: int, edges: list[Arrow], box: Point) -> list[Point]:
    """Lay the graph out by springs, stretch it to fill a rectangle, and push apart what would overlap."""
    pairs = {(u, v) for u, v, _ in edges}
    with seed(0):
        found = Graph([range(size), pairs], format="vertices_and_edges").layout(layout="spring", iterations=2000)
    places = [complex(*found[v]) for v in range(size)]
    middle = sum(places) / size
    turn = rect(1, -phase(sum((z - middle) ** 2 for z in places)) / 2)  # lays the long axis flat
    places = _bent_if_thin([z * turn for z in places])
    across = 1.5 * (sqrt(size) - 1)  # the side of the rectangle, in boxes
    places = list(map(complex, _spread([z.real for z in places], across), _spread([z.imag for z in places], across)))
    for step in range(2 * _TIDYING_STEPS):
        # The last steps only part the boxes, which matters most.
        has_left_edges = step < _TIDYING_STEPS and size <= _MOST_TIDIED and _push_boxes_off_edges(places, pairs)
        if not _push_boxes_apart(places) and not has_left_edges:
            break
    return [(z.real * (box[0] + _GAP), z.imag * (box[1] + _GAP)) for z in places]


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
