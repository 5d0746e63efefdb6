"""
Products with a small factor, by a Pieri rule. Nothing on the way is much larger than the answer.

A shape is a set of full sites: the part k is the site k for Q, and k + 1 for P, whose site 1 makes the count even.
A carrier crosses the sites downwards and moves a vertical strip, and then upwards and moves a horizontal one. The
sum of the weights of all its paths is a series in s, from which the product with each single row can be read off.
"""

from collections.abc import Sequence

from ...kernels import Shape
from ...kernels.products import add_multiple
from ...kernels.support import resources
from ...reading.types import SageRing, Scalar
from ..rings.coefficients import Combination, halve

#: The first coefficients of a series in s, for each set of sites and state of the carrier.
Paths = dict[tuple[int, int], list[Scalar]]


def _times(series: list[Scalar], b: Scalar) -> list[Scalar]:
    """Multiply by 1 + b s."""
    return [c + b * before if before else c for before, c in zip([0, *series], series)] if b else series


def _over(series: list[Scalar], b: Scalar) -> list[Scalar]:
    """Divide by 1 - b s."""
    quotient = series[:1]
    for c in series[1:]:
        quotient.append(c + b * quotient[-1] if b and quotient[-1] else c)
    return quotient


def _raised(series: list[Scalar]) -> list[Scalar]:
    return [0, *series[:-1]]


def _add(paths: Paths, sites: int, carrier: int, series: list[Scalar]) -> None:
    if (before := paths.get((sites, carrier))) is not None:
        paths[sites, carrier] = [a + b if a and b else a or b for a, b in zip(before, series)]
    elif any(series):
        paths[sites, carrier] = series


def _down(paths: Paths, site: int, b: Scalar) -> Paths:
    after: Paths = {}
    for (sites, carrier), series in paths.items():
        if not carrier and sites & site:
            _add(after, sites, 0, _times(series, b))
        elif not carrier:
            _add(after, sites, 0, series)
            _add(after, sites ^ site, 1, series)
        elif sites & site:
            _add(after, sites, 1, _raised(series))
            _add(after, sites ^ site, 0, _raised(series))
    return after


def _up(paths: Paths, site: int, b: Scalar) -> Paths:
    after: Paths = {}
    for (sites, carrier), series in paths.items():
        if not carrier and not sites & site:
            _add(after, sites, 0, series)
        elif not carrier or not sites & site:
            moved = _over(_raised(series) if carrier else series, b)
            _add(after, sites, carrier, moved)
            _add(after, sites ^ site, 1 - carrier, moved)
    return after


def _turn(paths: Paths, is_q: bool, b: Scalar) -> Paths:
    """Let the carrier start upwards. For P it does so at site 1, whose parameter is b."""
    after: Paths = {}
    for (sites, carrier), series in paths.items():
        if not is_q and bool(sites & 2) != carrier:
            series = _over(_times(series, b), b)
        if not carrier:
            _add(after, sites, 0, series)
            _add(after, sites ^ 2 * (not is_q), 1, series)
        elif not is_q:
            _add(after, sites ^ 2, 0, _raised(series))
    return after


class Pieri:
    """One computation. For P, the ring must be able to halve."""

    def __init__(self, ring: SageRing, a: Sequence[Scalar], is_q: bool, largest: int | None) -> None:
        self._ring, self._a, self._is_q, self._largest = ring, a, is_q, largest

    def _parameter(self, site: int) -> Scalar:
        return self._a[site - 1] if site <= len(self._a) else 0

    def _times_row(self, terms: Combination, k: int) -> Combination:
        offset, paths = not self._is_q, {}
        for shape, c in terms.items():
            paths[sum(1 << part + offset for part in shape) + 2 * offset * (len(shape) % 2), 0] = [c] + [0] * k
        top = max((shape[0] for shape in terms if shape), default=0) + k
        bulk = range(1 + offset, min(top, self._largest or top) + 1 + offset)
        for j in reversed(bulk):
            paths = _down(paths, 1 << j, self._parameter(j))
        paths = _turn(paths, self._is_q, self._parameter(1))
        for j in bulk:
            paths = _up(paths, 1 << j, self._parameter(j))
            resources.require(len(paths) * 400 * (k + 1))
        product = {}
        for (sites, carrier), series in paths.items():
            if not carrier:
                # The series is the sum over k of the row k times s^k, over the product of k factors 1 - b s.
                series = _times([0, *series[1:]], -self._parameter(1) * offset)
                for j in range(1 + offset, k + 1 + offset):
                    series = _times([0, *series[1:]], -self._parameter(j))[1:]
                if series[0]:
                    shape = tuple(j - offset for j in reversed(bulk) if sites >> j & 1)
                    product[shape] = halve(series[0], offset, self._ring)
        return product

    def product(self, terms: Combination, small: Combination) -> Combination:
        """The first row times the other rows is the shape and earlier ones, which are taken off."""
        known: dict[Shape, Combination] = {(): terms}

        def times(shape: Shape) -> Combination:
            if shape not in known:
                total = self._times_row(times(shape[1:]), shape[0])
                for other, c in self._times_row({shape[1:]: 1}, shape[0]).items():
                    if other != shape:
                        add_multiple(total, times(other), -c)
                known[shape] = total
            return known[shape]

        total: Combination = {}
        for shape, c in small.items():
            add_multiple(total, times(shape), c)
        return total
