"""Seeded random triples of shapes, of many kinds, and skew shapes."""

import random
from itertools import pairwise


def parts(source, top, rows):
    return sorted(source.sample(range(1, top + 1), rows), reverse=True)


def _near_staircase(source, rows):
    shape = list(range(rows, 0, -1))
    return grown(source, shape, source.randint(1, 4), rows)


def grown(source, shape, boxes, most_rows):
    """Add boxes at random corners."""
    shape = shape + [0] * (most_rows - len(shape))
    for _ in range(boxes):
        shape[source.choice([r for r in range(most_rows) if not r or shape[r] + 1 < shape[r - 1]])] += 1
    return [part for part in shape if part]


def _term(source, la, mu):
    """Move boxes down from the sum of the factors, which mostly stays within their product."""
    nu = [sum(shape[r] for shape in (la, mu) if r < len(shape)) for r in range(len(la) + len(mu))]
    rows = min(len(nu), max(len(la), len(mu)) + source.randint(0, 3))
    for _ in range(source.randint(1, min(sum(la), sum(mu)))):
        upper, lower = sorted(source.sample(range(rows), 2)) if rows > 1 else (0, 0)
        moved = [part - (r == upper) + (r == lower) for r, part in enumerate(nu)]
        is_strict = all(a > b or a == b == 0 for a, b in pairwise(moved)) and min(moved) >= 0
        if is_strict and all(a >= b for shape in (la, mu) for a, b in zip(moved, shape)):
            nu = moved
    return [part for part in nu if part]


KINDS = {
    "tiny": lambda s: (parts(s, 6, s.randint(1, 3)), parts(s, 6, s.randint(1, 3))),
    "small": lambda s: (parts(s, 10, s.randint(2, 5)), parts(s, 9, s.randint(2, 4))),
    "many rows": lambda s: (parts(s, 16, s.randint(5, 8)), parts(s, 15, s.randint(5, 8))),
    "few rows": lambda s: (parts(s, 28, s.randint(2, 5)), parts(s, 28, s.randint(2, 4))),
    "long rows": lambda s: (parts(s, 120, s.randint(2, 3)), parts(s, 90, s.randint(2, 3))),
    "large by small": lambda s: (parts(s, 80, s.randint(5, 14)), parts(s, 11, s.randint(2, 5))),
    "near staircases": lambda s: (_near_staircase(s, s.randint(6, 12)), _near_staircase(s, s.randint(5, 10))),
    "thin": lambda s: ([s.randint(60, 900), *parts(s, 6, 2)], [s.randint(60, 900), *parts(s, 6, s.randint(0, 2))]),
}


def triples(count):
    source = random.Random(0)
    for kind, draw in KINDS.items():
        for _ in range(count):
            la, mu = draw(source)
            yield kind, (la, mu, _term(source, la, mu))


def skew_shapes(count):
    """Yield shapes with 3 to 12 rows and up to 85 boxes. The inner shape is the outer one less random corners."""
    source = random.Random(0)
    for _ in range(count):
        rows = source.randint(3, 12)
        outer = parts(source, source.randint(rows + 4, 30), rows)
        inner = list(outer)
        for _ in range(source.randint(min(10, sum(outer)), min(85, sum(outer)))):
            corners = [r for r, (a, b) in enumerate(pairwise([*inner, 0])) if a > b + 1 or (a, b) == (1, 0)]
            inner[source.choice(corners)] -= 1
        yield outer, [part for part in inner if part]
