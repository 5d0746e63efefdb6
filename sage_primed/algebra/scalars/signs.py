"""The signs of scalars. A polynomial counts as nonnegative if all its coefficients do."""

from collections.abc import Iterator

from sage.rings.rational_field import QQ
from sage.rings.real_mpfr import RealField

from ...reading.types import Scalar
from ...reading.values import brief
from .coefficients import may_kill_integers
from .degrees import is_sum_of_monomials


def numbers_in(c: Scalar) -> Iterator[Scalar]:
    """Yield the coefficients of a polynomial, down to those that are no polynomials."""
    if is_sum_of_monomials(c):
        for inner in c.coefficients():
            yield from numbers_in(inner)
    else:
        yield c


def is_negative(number: Scalar) -> bool:
    """
    Whether a real number is negative. Anything that has no sign is refused.

    Sage orders the elements of every ring, also where that says nothing about a sign.
    """
    ring = number.parent()
    if RealField(2).has_coerce_map_from(ring):
        return bool(number < 0)
    if not may_kill_integers(ring) and number in QQ:
        return bool(QQ(number) < 0)
    raise ValueError(
        f"the coefficient {brief(number)} of {ring} has no sign; only real numbers and their polynomials do"
    )
