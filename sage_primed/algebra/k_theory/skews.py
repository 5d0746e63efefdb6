"""Skew functions in K-theory, as plain dicts at beta = 1."""

from itertools import pairwise, zip_longest

from ...kernels import Shape, Terms
from ...kernels.products import dual_skews, shape_contains, thin_dual_skew
from ...kernels.support import resources
from ...reading.shapes import subshapes


def listed_subshapes(shape: Shape) -> list[Shape]:
    shapes = []
    for inner in subshapes(shape):
        shapes.append(inner)
        resources.require(1000 * len(shapes))
    return shapes


def _slid(outer: Shape, inner: Shape) -> tuple[Shape, Shape]:
    """Slide the pieces of a skew shape together, as far as leaves the inner shape its corners and no more."""
    rows, slide = [], 0
    pairs = [*zip_longest(outer, inner, fillvalue=0), (0, 0)]
    for (a, b), (below, inner_below) in reversed(list(pairwise(pairs))):
        if a == b == inner_below + 1 > 1:  # the row has no box that a letter could take
            slide += 1
        else:
            slide += max(b - below - 2, 0)
            rows.append((a - slide, b - slide))
    return tuple(a for a, _ in reversed(rows)), tuple(b for _, b in reversed(rows) if b)


def skewed(outer: Shape, shapes: list[Shape], is_q: bool) -> list[Terms]:
    """List GQ of a shape skewed by gp of each of some shapes, or GP by gq."""
    inside = [inner for inner in shapes if shape_contains(outer, inner)]
    # One run over all shapes inside the outer one serves any number of them. A few thin skew shapes need far less.
    thin = [inner for inner in inside if len(inside) < 5 and 3 * sum(inner) > 2 * sum(outer)]
    others = [inner for inner in inside if inner not in thin]
    found = dict(zip(others, dual_skews(outer, others, not is_q)))
    for inner in thin:
        nu, la = _slid(outer, inner)
        found[inner] = thin_dual_skew(nu, la, listed_subshapes(nu), not is_q)
    return [found.get(inner, {}) for inner in shapes]
