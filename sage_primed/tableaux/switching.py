"""
Switching on the codes of tableaux, and the moves that are built from it, after Choi, Nam and Oh.

The slides of semistandard tableaux and those of K-theory each give a switch. Both give Bender-Knuth involutions and
promotion in the same way.
"""

from collections.abc import Callable
from itertools import zip_longest

from ..kernels.tableaux import Sliding, evacuation
from ..reading.letters import unprime
from ..reading.rows import SkewRows
from .fillings import codes_of, filling_of, free_boxes, split

#: Takes a tableau and one around it. Returns the second slid in, and the first slid out.
Switch = Callable[[SkewRows, SkewRows], tuple[SkewRows, SkewRows]]


def _rows_in_standard_order(codes: SkewRows) -> list[int]:
    """Return the row of each letter, from the least. Equal primed letters go down the rows, and unprimed ones up."""
    letters = sorted((code, r if code % 2 else -r) for r, row in enumerate(codes[1]) for code in row)
    return [abs(r) for _, r in letters]


def switch(inside: SkewRows, outside: SkewRows) -> tuple[SkewRows, SkewRows]:
    """
    Return the two tableaux after they have moved through each other.

    Each tableau slides into the boxes of the other, beginning with the letter of the other that is nearest.
    """
    going_in, going_out = Sliding(*outside), Sliding(*inside)
    going_in.slide_into(_rows_in_standard_order(inside)[::-1])
    for r in _rows_in_standard_order(outside):
        going_out.reverse_slide(r)
    return going_in.codes(), going_out.codes()


def _raised(codes: SkewRows, amount: int) -> SkewRows:
    inner, rows = codes
    return inner, tuple(tuple(code + 2 * amount for code in row) for row in rows)


def _joined(inside: SkewRows, outside: SkewRows) -> SkewRows:
    return inside[0], tuple(left + right for left, right in zip_longest(inside[1], outside[1], fillvalue=()))


def _with_free_primes_of(before: SkewRows, after: SkewRows) -> SkewRows:
    """
    Return ``after``, which has the shape of ``before`` and its values in reverse order, with the free primes of that.

    A diagonal box keeps its prime. The other free boxes are paired in reverse order of their values.
    """
    old, new = filling_of(before), filling_of(after)
    old_boxes, new_boxes = free_boxes(old), free_boxes(new)
    sources = {(r, c): (r, c) for r, c in new_boxes if r == c}
    off_diagonal = [box for box in new_boxes if box not in sources]
    sources.update(zip(off_diagonal, [box for box in reversed(old_boxes) if box not in sources]))
    for box, source in sources.items():
        new[box] = unprime(new[box]) - old[source] % 2
    return codes_of(new, after[0])


def bender_knuth(codes: SkewRows, i: int, switch: Switch) -> SkewRows:
    below, rest = split(codes, 2 * (i - 1))
    moving, above = split(rest, 2 * (i + 1))
    slid_in, slid_out = switch(*split(moving, 2 * i))
    moved = _with_free_primes_of(moving, _joined(_raised(slid_in, -1), _raised(slid_out, 1)))
    return _joined(_joined(below, moved), above)


def promotion(codes: SkewRows, n: int, switch: Switch) -> SkewRows:
    greatest, others = switch(*split(codes, 2 * (n - 1)))
    return _joined(_raised(greatest, 1 - n), _raised(others, 1))


def promotion_inverse(codes: SkewRows, n: int, switch: Switch) -> SkewRows:
    others, ones = switch(*split(codes, 2))
    return _joined(_raised(others, -1), _raised(ones, n - 1))


def reversal(codes: SkewRows, n: int) -> SkewRows:
    """
    Return the reversal: rectify, evacuate, and slide back.

    The rectification switches with any tableau of the inner shape. Switching back then undoes the same slides.
    """
    inside = tuple((2 * k,) * part for k, part in enumerate(codes[0], 1))
    (_, rectified), record = switch(((), inside), codes)
    _, reversed_codes = switch(((), evacuation(rectified, n)), record)
    return _with_free_primes_of(codes, reversed_codes)
