"""Between Sage's polynomials in several variables and the kernel's, whose coefficients are machine words."""

import math

from sage.rings.fraction_field_element import FractionFieldElement
from sage.rings.integer_ring import ZZ
from sage.rings.polynomial.laurent_polynomial import LaurentPolynomial
from sage.rings.rational_field import QQ

from ...kernels.polynomials import WordPolynomial
from ...kernels.support import resources
from ...reading.types import SageRing, Scalar
from ...workarounds.exponents import has_tuples
from .coefficients import Combination
from .degrees import is_sum_of_monomials


def monomial_count(c: Scalar) -> int:
    """Count the terms of any scalar, for the memory limit."""
    if isinstance(c, FractionFieldElement):
        return monomial_count(c.numerator()) + monomial_count(c.denominator())
    return int(c.number_of_terms()) if hasattr(c, "number_of_terms") else 1


def has_word_polynomials(ring: SageRing) -> bool:
    return is_sum_of_monomials(ring.one()) and ring.base_ring() in (ZZ, QQ) and has_tuples(ring)


def without_denominators(terms: Combination, ring: SageRing) -> tuple[int, Combination]:
    """Return the least integer that clears the denominators of a sum, and that multiple of the sum."""
    if ring.base_ring() is ZZ:
        return 1, terms
    scale = math.lcm(*{int(a.denominator()) for c in terms.values() for a in ring(c).coefficients()})
    return scale, {shape: c * scale for shape, c in terms.items()}


def packed(c: Scalar) -> WordPolynomial:
    """Raise ``OverflowError`` if the polynomial does not fit."""
    terms = c.dict()
    if any(a.denominator() != 1 for a in terms.values()):
        raise OverflowError("a coefficient is no integer")
    return WordPolynomial(c.parent().ngens(), {tuple(e): int(a) for e, a in terms.items()})


def unpacked(values: list[Scalar], ring: SageRing) -> list[Scalar]:
    """Bring the word polynomials among some values into a ring. Integers stay as they are."""
    resources.require(sum(len(c) for c in values if type(c) is WordPolynomial) * (100 + 2 * ring.ngens()))
    polynomials = ring.polynomial_ring() if isinstance(ring.one(), LaurentPolynomial) else ring

    def element(c: WordPolynomial) -> Scalar:
        shift, monomials = c.shifted_terms()
        f = ring(polynomials(monomials))
        return f * ring.monomial(*shift) if any(shift) else f

    return [element(c) if type(c) is WordPolynomial else c for c in values]
