"""
Sage cannot convert a Laurent polynomial to a ring that nests its variables otherwise, and recurses without end if the
ring lacks one of them.

Needed by Sage 9.5, 10.8 and 10.9.
"""

from sage.rings.polynomial.laurent_polynomial import LaurentPolynomial
from sage.rings.polynomial.polynomial_element import Polynomial

from .._polynomials import evaluate, variables_of
from ..reading.types import SageRing, Scalar


def needs_names(value: Scalar, ring: SageRing) -> bool:
    """Whether this has Laurent polynomials in several variables, of which the ring has some, but no true coercion."""
    inner = value.base_ring().one() if isinstance(value, Polynomial) else value
    if not isinstance(inner, LaurentPolynomial) or len(names := inner.parent().variable_names()) < 2:
        return False
    # A field of rational functions claims a coercion from any Laurent polynomials, and hands that on to rings over it.
    is_falsely_claimed = ring.base_ring().has_coerce_map_from(value.parent())
    needs_help = is_falsely_claimed or not ring.has_coerce_map_from(value.parent())
    return needs_help and not variables_of(ring).keys().isdisjoint(names)


def by_names(value: Scalar, ring: SageRing) -> Scalar:
    """Put the variables of the ring for those of the same names."""
    known, names = variables_of(ring), value.parent().variable_names()

    def power(i: int, k: int) -> Scalar:
        if names[i] not in known:
            raise ValueError(f"{ring} has no variable {names[i]}")
        return ring(known[names[i]] ** k)

    return ring(evaluate(value, power, lambda c: by_names(c, ring) if needs_names(c, ring) else ring(c)))
