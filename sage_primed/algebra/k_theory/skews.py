"""Skew functions in K-theory, as plain dicts at beta = 1."""

from functools import partial, reduce
from itertools import pairwise, zip_longest
from math import comb

from ...kernels import Shape, Terms
from ...kernels.products import add_multiple, compacted, dual_skews, k_coefficient, shape_contains, thin_dual_skew
from ...kernels.support import resources
from ...reading.shapes import complement, strict_partitions, subshapes
from ..schur.littlewood_richardson import k_sum_terms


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


def _is_thin(outer: Shape, inner: Shape) -> bool:
    """Whether a skew shape has less than a third of the boxes of its outer shape."""
    return 3 * sum(inner) > 2 * sum(outer)


def skewed(outer: Shape, shapes: list[Shape], is_q: bool) -> list[Terms]:
    """List GQ of a shape skewed by gp of each of some shapes, or GP by gq."""
    inside = [inner for inner in shapes if shape_contains(outer, inner)]
    # One run over all shapes inside the outer one serves any number of them. A few thin skew shapes need far less.
    are_few = len(inside) < 5
    thin = [inner for inner in inside if _is_thin(outer, inner)] if are_few else []
    others = [inner for inner in inside if inner not in thin]
    found = dict(zip(others, dual_skews(outer, others, not is_q)))
    for inner in thin:
        nu, la = _slid(outer, inner)
        found[inner] = thin_dual_skew(nu, la, listed_subshapes(nu), not is_q)
    return [found.get(inner, {}) for inner in shapes]


def skew_series(outer: Shape, inner: Shape, is_q: bool) -> Terms:
    """Return GQ or GP of a skew shape, by inverting the sum over the corners that gives the skewed function."""
    outer, inner = compacted(outer, inner)
    cuts = [r for r in range(1, len(outer)) if inner[r - 1 : r] > outer[r : r + 1]]
    if cuts:  # the pieces are filled independently
        pieces = (skew_series(outer[a:b], inner[a:b], is_q) for a, b in pairwise([0, *cuts, len(outer)]))
        return reduce(partial(k_sum_terms, q_basis=is_q), pieces)
    # A reflection in an antidiagonal, with the alphabet reversed, is a bijection of the tableaux.
    width = max(outer, default=0)
    if comb(width + 1, 2) - sum(inner) < sum(outer):  # the outer shape becomes smaller
        return skew_series(complement(inner, width), complement(outer, width), is_q)
    shapes = listed_subshapes(inner)
    total: Terms = {}
    for la, terms in zip(shapes, dual_skews(outer, shapes, not is_q)):
        add_multiple(total, terms, (-1) ** (sum(inner) - sum(la)))
    return {nu: c for nu, c in total.items() if c}


def skew_dual(outer: Shape, inner: Shape, is_q: bool) -> Terms:
    """Return gq or gp of a skew shape, whose coefficients are structure constants of GP or GQ."""
    outer, inner = compacted(outer, inner)
    boxes = sum(outer) - sum(inner)
    terms = {}
    for size in range(boxes + 1):
        for nu in strict_partitions(size, sum(outer[:1]) + 1, len(outer)):
            if c := k_coefficient(inner, nu, outer, not is_q):
                terms[nu] = c
                resources.require(300 * len(terms))
    return terms
