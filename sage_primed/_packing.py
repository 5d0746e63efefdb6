"""Sage's polynomials in several variables, to and from the form that the kernel ``polynomials`` works on."""

from typing import Any

from sage.rings.fraction_field_element import FractionFieldElement
from sage.rings.integer import Integer
from sage.rings.integer_ring import ZZ
from sage.rings.polynomial.multi_polynomial_ring import MPolynomialRing_polydict
from sage.rings.polynomial.multi_polynomial_ring_base import MPolynomialRing_base
from sage.rings.polynomial.polydict import ETuple, PolyDict
from sage.rings.rational_field import QQ

from .kernels.polynomials import PolynomialWork, exponents_of
from .reading.types import SageRing, Scalar

#: From the exponents of a monomial, each in some bits of one integer, to its coefficient.
Packed = dict[int, Any]


def total_degree(c: Scalar) -> int:
    """Return the degree of a polynomial in several variables, and 0 for any other scalar."""
    return max(int(c.degree()), 0) if isinstance(getattr(c, "parent", int)(), MPolynomialRing_base) else 0


class Packing:
    """For one computation, in which no exponent passes ``most``. In any other ring, every scalar is a constant."""

    def __init__(self, ring: SageRing, most: int) -> None:
        self.ring, self.bits = ring, max(most.bit_length(), 1)
        self.variables = int(ring.ngens()) if isinstance(ring, MPolynomialRing_base) else 0
        self.work = PolynomialWork(160 + self.variables * self.bits // 8)
        scalars = ring.base_ring() if self.variables else ring
        self._nested = scalars.base_ring() is not scalars
        self._monomials: dict[int, ETuple] = {}

    def hidden_terms(self, f: Packed) -> int:
        """Weigh the scalars that have terms of their own, such as fractions. The kernel counts each as one."""
        return 2 * sum(map(_term_count, f.values())) if self._nested else 0

    def pack(self, c: Scalar) -> Packed:
        if not self.variables or not c:
            return {0: int(c) if self.ring is ZZ else self.ring(c)} if c else {}
        return {
            sum(int(power) << self.bits * i for i, power in e.sparse_iter()): int(d) if _is_integer(d) else d
            for e, d in self.ring(c).dict().items()
        }

    def unpack(self, f: Packed) -> Scalar:
        if not self.variables:
            return self.ring(f.get(0, 0))
        scalars, new = self.ring.base_ring(), set(f).difference(self._monomials)
        self.work.hold(len(f) + 2 * len(new))
        self._monomials.update((key, ETuple(exponents_of(key, self.bits), self.variables)) for key in new)
        terms = dict(zip(map(self._monomials.__getitem__, f), map(Integer if scalars is ZZ else scalars, f.values())))
        if self.ring.characteristic():  # an integer may have become 0
            terms = {e: c for e, c in terms.items() if c}
        # Without Singular, the ring would convert every term of a plain dict twice.
        return self.ring(PolyDict(terms) if isinstance(self.ring, MPolynomialRing_polydict) else terms)


def _is_integer(c: Scalar) -> bool:
    """Python's integers are the quickest coefficients."""
    return c.parent() is ZZ or (c.parent() is QQ and c.denominator() == 1)


def _term_count(c: Scalar) -> int:
    if isinstance(c, FractionFieldElement):
        return _term_count(c.numerator()) + _term_count(c.denominator())
    return int(c.number_of_terms()) if hasattr(c, "number_of_terms") else 0
