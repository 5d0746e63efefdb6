"""Steps in the weak order of involutions. A line is a tuple of the values 0, 1, ...."""

from collections.abc import Iterable
from functools import reduce

Line = tuple[int, ...]


def weak_step(z: Line, i: int) -> Line:
    """Go up at an ascent i, or down at a descent: to z s_i if z keeps i and i + 1 together, and else to s_i z s_i."""
    line, (a, b) = list(z), z[i : i + 2]
    line[i], line[i + 1] = b, a
    if {a, b} != {i, i + 1}:
        first, second = line.index(i), line.index(i + 1)
        line[first], line[second] = i + 1, i
    return tuple(line)


def hecke_step(z: Line, i: int) -> Line:
    """Go up at an ascent i, and stay at a descent."""
    return weak_step(z, i) if z[i] < z[i + 1] else z


def hecke_line(positions: Iterable[int], n: int) -> Line:
    """Return the involution of 0, ..., n that the steps at some positions lead up to from the identity."""
    return reduce(hecke_step, positions, tuple(range(n + 1)))


def hecke_cycles(letters: Iterable[int]) -> list[tuple[int, int]]:
    """Return the 2-cycles of the involution that a word leads up to, if each letter at a descent does nothing."""
    z: dict[int, int] = {}
    for a in letters:
        b, c = z.get(a, a), z.get(a + 1, a + 1)
        if (b, c) == (a, a + 1):
            z[a], z[a + 1] = a + 1, a
        elif b < c:
            b, c = a + 1 if b == a else b, a if c == a + 1 else c
            z[a], z[c], z[a + 1], z[b] = c, a, b, a + 1
    return sorted((a, b) for a, b in z.items() if a < b)
