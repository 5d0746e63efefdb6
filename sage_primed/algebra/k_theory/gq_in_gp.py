"""GQ-functions in terms of GP-functions, and back."""

from collections.abc import Callable, Iterator

from ...kernels import Shape
from ...kernels.support import resources
from ...reading.types import Scalar


def _vertical_strips(mu: Shape) -> Iterator[tuple[Shape, int]]:
    """Yield mu with at most a box added to each row, and how many columns the new boxes meet."""
    shapes: list[tuple[Shape, int]] = [((), 0)]
    for r, part in enumerate(mu):
        resources.require(2 * len(shapes) * (200 + 8 * len(mu)))
        shapes = [
            (shape + (part + gain,), columns + (gain and not (r and mu[r - 1] == part + 1)))
            for shape, columns in shapes
            for gain in (0, 1)
            if not r or part + gain < shape[-1]
        ]
    return iter(shapes)


def gq_in_gp(mu: Shape) -> dict[Shape, int]:
    """Expand GQ in the GP, after Chiu and Marberg, *Expanding K-theoretic Schur Q-functions*."""
    terms = {}
    for shape, columns in _vertical_strips(mu):
        added = sum(shape) - sum(mu)
        terms[shape] = (-1) ** (columns + added) << (len(mu) - added)
    return terms


def peel_gq(terms: dict[Shape, Scalar], beta: Scalar, halve: Callable[[Scalar, int], Scalar]) -> dict[Shape, Scalar]:
    """
    Rewrite a sum of GPs as a sum of GQs, from the lowest degree up.

    ``halve(c, k)`` divides by 2^k. Raise ``ValueError`` if the sum of GQs is infinite.
    """
    by_degree: dict[int, dict[Shape, Scalar]] = {}
    for shape, coefficient in terms.items():
        by_degree.setdefault(sum(shape), {})[shape] = coefficient
    top = max(by_degree, default=0)
    result = {}
    while by_degree:
        degree = min(by_degree)
        for shape, coefficient in by_degree.pop(degree).items():
            if not coefficient:
                continue
            if degree > top:  # the last GQ of a finite sum would leave a GP of higher degree
                raise ValueError("this is not a finite sum of GQ-functions")
            result[shape] = factor = halve(coefficient, len(shape))
            for larger, count in gq_in_gp(shape).items():
                if larger != shape:
                    level = by_degree.setdefault(sum(larger), {})
                    level[larger] = level.get(larger, 0) - factor * count * beta ** (sum(larger) - degree)
    return result
