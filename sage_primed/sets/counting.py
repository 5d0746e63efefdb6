"""Numbers of shifted tableaux, by formula."""

import math
from collections.abc import Iterator
from functools import lru_cache
from itertools import accumulate, combinations
from math import comb, factorial

from sage.matrix.constructor import matrix
from sage.misc.misc_c import prod
from sage.rings.integer import Integer
from sage.rings.integer_ring import ZZ
from sage.rings.rational_field import QQ

from .._unique import making_parents
from ..kernels import Shape
from ..kernels.support import resources
from ..reading.shapes import strict_partitions


def standard_count(shape: Shape, primed_diagonal: bool) -> Integer:
    """Return the number of standard shifted tableaux: Thrall's formula, times the choices of primes."""
    above = Integer(sum(shape)).factorial() * prod(Integer(a - b) for a, b in combinations(shape, 2))
    below = prod(Integer(a).factorial() for a in shape) * prod(Integer(a + b) for a, b in combinations(shape, 2))
    return (above // below) << (sum(shape) - (0 if primed_diagonal else len(shape)))


def recorded_word_count(tableaux: dict[Shape, int]) -> Integer:
    """Return the number of unprimed words, given how many insertion tableaux each shape has."""
    return sum((count * standard_count(shape, False) for shape, count in tableaux.items()), ZZ.zero())


def semistandard_count(shape: Shape, max_entry: int, primed_diagonal: bool) -> Integer:
    """Return Q or P of the shape at ``max_entry`` ones, by Schur's Pfaffian."""
    if len(shape) > max_entry:
        return ZZ.zero()
    if not shape:
        return ZZ.one()
    parts = shape + (0,) * (len(shape) % 2)
    top = parts[0] + parts[1]
    resources.require(top * (64 + min(top, max_entry) * (top + max_entry).bit_length() / 8))
    # The coefficients of ((1 + t) / (1 - t))^max_entry.
    q = [ZZ.one(), Integer(2 * max_entry)]
    for r in range(1, top):
        q.append((2 * max_entry * q[r] + (r - 1) * q[r - 1]) // (r + 1))

    def two_rows(a: int, b: int) -> Integer:
        return q[a] * q[b] + 2 * sum((-1) ** i * q[a + i] * q[b - i] for i in range(1, b + 1))

    rows = [[two_rows(a, b) if a > b else 0 for b in parts] for a in parts]
    with making_parents():
        upper = matrix(ZZ, rows)
        count = (upper - upper.transpose()).determinant().isqrt()
    return count if primed_diagonal else count >> len(shape)


def semistandard_counts(sizes: range, max_entry: int, primed_diagonal: bool) -> Integer:
    """
    Return the number of semistandard tableaux of all shapes with some numbers of boxes.

    In n variables the sum of all P or Q is a rational function of degree at most 0, whose denominator is the product
    of the 1 - x_i and the 1 - x_i x_j. So the counts up to n^2 boxes tell all others.
    """

    def by_shapes(size: int) -> Integer:
        shapes = strict_partitions(size, rows=max_entry)
        return sum((semistandard_count(shape, max_entry, primed_diagonal) for shape in shapes), ZZ.zero())

    known = max_entry**2 + 1
    if sizes.stop <= 2 * known:
        return sum(map(by_shapes, sizes), ZZ.zero())
    resources.require(sizes.stop * (60 + known * sizes.stop.bit_length() // 8))
    steps, counts = [1] * max_entry + [2] * comb(max_entry, 2), [int(by_shapes(size)) for size in range(known)]
    for step in steps:
        counts = [count - before for count, before in zip(counts, [0] * step + counts)]
    counts += [0] * (sizes.stop - known)
    for step in steps:
        for start in range(step):
            counts[start::step] = accumulate(counts[start::step])
    return Integer(sum(counts[sizes.start :]))


def partition_counts(most: int, max_part: int | None = None, strict: bool = False) -> list[int]:
    """Return the number of partitions of each size up to ``most``. Sage's count needs FLINT, which may be absent."""
    counts = [1] + [0] * most
    for part in range(1, (most if max_part is None else max_part) + 1):
        for size in range(most, part - 1, -1) if strict else range(part, most + 1):
            counts[size] += counts[size - part]
    return counts


def skew_standard_count(outer: Shape, inner: Shape) -> Integer:
    """Return the number of unprimed standard skew tableaux, by the Pfaffian of Jozefiak and Pragacz."""
    inner += (0,) * ((len(outer) + len(inner)) % 2)
    size = sum(outer) - sum(inner)
    # Row and column a are multiplied by a!, and those of an inner part b divided by b!.
    left = [[QQ((a - b, a + b)) for b in outer] + [comb(a, b) for b in inner] for a in outer]
    right = [[-comb(a, b) for a in outer] + [0] * len(inner) for b in inner]
    scale = QQ((factorial(size) * math.prod(map(factorial, inner)), math.prod(map(factorial, outer))))
    with making_parents():
        return ZZ(matrix(QQ, left + right).determinant() * scale**2).isqrt()


def strict_partition_counts(most: int, max_part: int, max_length: int) -> list[int]:
    """Return the number of each size up to ``most``. Those of r rows are a staircase plus a partition in a box."""
    counts = level = [1] + [0] * most
    for r in range(1, min(max_part, max_length, math.isqrt(2 * most)) + 1):
        # Multiply by q^r (1 - q^(max_part - r + 1)) / (1 - q^r).
        gap, level = max_part - r + 1, ([0] * r + level)[: most + 1]
        level = [c - (level[size - gap] if size >= gap else 0) for size, c in enumerate(level)]
        for start in range(r):
            level[start::r] = accumulate(level[start::r])
        counts = [a + b for a, b in zip(counts, level)]
    return counts


def about_strict_partitions(size: int) -> float:
    """Return roughly how many there are, by the formula of Hardy and Ramanujan."""
    return math.exp(min(math.pi * math.sqrt(size / 3), 100)) / (5.3 * (size + 1) ** 0.75)


def packed_word_counts(max_length: int, max_letter: int) -> Iterator[list[int]]:
    """For each length from 0, yield the numbers of the unprimed packed words by their greatest letter, from 0."""
    counts = [1]
    yield counts
    for length in range(1, max_length + 1):
        shorter = [*counts, 0]
        counts = [0] + [k * (shorter[k] + shorter[k - 1]) for k in range(1, min(length, max_letter) + 1)]
        yield counts


def word_count(max_length: int, max_letter: int, packed: bool, primes: bool) -> int:
    forms = 2 if primes else 1
    if not packed:
        return sum((forms * max_letter) ** n for n in range(max_length + 1))
    return sum(forms**n * sum(counts) for n, counts in enumerate(packed_word_counts(max_length, max_letter)))


@lru_cache(maxsize=2**14)
def packed_ending_count(length: int, present: int, missing: int, max_letter: int) -> int:
    """Count the unprimed endings that pack a word which has so many numbers, and lacks so many below its largest."""
    newcomers = range(missing, min(length, max_letter - present) + 1)
    return sum((-1) ** j * comb(k, j) * (present + k - j) ** length for k in newcomers for j in range(k + 1))
