"""Jing's creation operators, which add a part in front of a shape and straighten the result."""

from ...reading.shapes import require_product_size
from ..scalars.coefficients import Combination


def created(terms: Combination, n: int, is_q: bool) -> Combination:
    """Apply the operator of index n. On P, one of positive index is halved, so that it adds its part."""
    result = {}
    for shape, c in terms.items():
        place = sum(1 for part in shape if part > abs(n))
        c = -c if place % 2 else c
        if n < 0 and -n in shape:
            result[shape[:place] + shape[place + 1 :]] = c * (-1 if n % 2 else 1) * (2 if is_q else 1)
        elif n >= 0 and n not in shape:
            require_product_size(sum(shape) + n)
            result[shape[:place] + ((n,) if n else ()) + shape[place:]] = c
    return result
