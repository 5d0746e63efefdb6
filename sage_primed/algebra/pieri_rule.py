"""
Products by the Pieri rule that has beta, q and the weights of the torus; kernels/schubert/carrier_rule.hpp runs it.

Here we choose the numbers that it computes with.
"""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cache

from sage.rings.integer_ring import ZZ
from sage.rings.polynomial.laurent_polynomial_ring import LaurentPolynomialRing
from sage.rings.rational_field import QQ

from .._polynomials import evaluate
from ..kernels import Shape
from ..kernels.polynomials import WordPolynomial
from ..kernels.products import add_multiple, times_point
from ..kernels.schubert import maximal_product
from ..reading.types import SageRing, Scalar
from .scalars.coefficients import Combination, halve, inverse_of_unit, is_domain, power_of, times_powers
from .scalars.word_polynomials import has_word_polynomials, monomial_count, packed, unpacked, without_denominators

#: The largest part that the kernel takes.
MAX_PART = 30000


def can_halve(ring: SageRing) -> bool:
    with suppress(NotImplementedError):  # a quotient ring may not know its units
        return bool((is_domain(ring) and ring(2)) or ring(2).is_unit())
    return False


@dataclass(frozen=True)
class PieriRule:
    """A ring of LG or OG. The weights are the t in cohomology and the T in K-theory; those left out are trivial."""

    ring: SageRing
    n: int
    is_q: bool
    k_theory: bool
    weights: Sequence[Scalar]
    q: Scalar = 0
    #: Whether the kernel has word polynomials in place of the elements of the ring.
    packs: bool = False

    def product(self, left: Combination, right: Combination) -> Combination:
        if self.weights and not (self.ring.is_exact() and (self.k_theory or can_halve(self.ring))):
            return self._specialized_product(left, right)
        if self.weights and has_word_polynomials(self.ring):
            with suppress(OverflowError):
                (a, first), (b, second) = (without_denominators(terms, self.ring) for terms in (left, right))
                terms = replace(self, packs=True)._product(first, second)
                return terms if a * b == 1 else {shape: self.ring(c) * QQ((1, a * b)) for shape, c in terms.items()}
        return self._product(left, right)

    def _product(self, left: Combination, right: Combination) -> Combination:
        left, right = ({shape: self._number(c) for shape, c in terms.items()} for terms in (left, right))
        left, right = sorted((left, right), key=len)
        is_tall = len(left) == 1 and all(2 * max(map(len, factor)) > self.n + 1 for factor in (left, right))
        terms = self._turned(left, right) if is_tall and self.q and not self.weights else self._run(left, right)
        values = [c for _, _, c in terms]
        values = unpacked(values, self.ring) if self.packs else values
        return times_powers([self.q], ((shape, (d,), c) for (shape, d, _), c in zip(terms, values)))

    def _run(self, left: Combination, right: Combination) -> list[tuple[Shape, int, Scalar]]:
        theory = {"k_theory": self.k_theory, "torus": bool(self.weights), "quantum": bool(self.q)}
        return maximal_product(left, right, self.n, self, lagrangian=self.is_q, **theory)

    def _turned(self, left: Combination, right: Combination) -> list[tuple[Shape, int, Scalar]]:
        """
        Return a product by way of Seidel's symmetry, as triples of a shape, a power of q and a coefficient. Without a
        torus, the class of a point permutes the basis up to powers of q, and so trades a factor of many rows for one of
        few.
        """
        ((mu, c),) = left.items()
        turned, degree_of_q = times_point(mu, self.n, self.is_q, False), self.n + 1 if self.is_q else 2 * self.n
        terms = []
        for nu, d, value in self._run({turned: c}, right):
            back = times_point(nu, self.n, self.is_q, True)
            terms.append((back, d + (sum(mu) - sum(turned) + sum(nu) - sum(back)) // degree_of_q, value))
        return terms

    def _specialized_product(self, left: Combination, right: Combination) -> Combination:
        """
        Return a product that is computed with variables over the integers, and then specialized. That serves the rings
        in which the rule could not halve, or its terms would not cancel.
        """
        universal = LaurentPolynomialRing(ZZ, len(self.weights) + 1, "v")
        *weights, q = universal.gens()
        rule, values = replace(self, ring=universal, weights=weights, q=q if self.q else 0), (*self.weights, self.q)
        power = cache(lambda i, e: power_of(values[i] if e >= 0 else inverse_of_unit(values[i]), abs(e)))
        total: Combination = {}
        for la, a in left.items():
            for mu, b in right.items():
                terms = rule.product({la: 1}, {mu: 1})
                add_multiple(total, {nu: evaluate(universal(c), power, int) for nu, c in terms.items()}, a * b)
        return total

    def _number(self, c: Scalar) -> Scalar:
        if type(c) is int or not self.packs:
            return int(c) if (self.ring is ZZ or self.ring is QQ) and c in ZZ else c
        return packed(self.ring(c))

    # What the kernel asks.

    def weight(self, site: int) -> Scalar:
        trivial = 1 if self.k_theory else 0
        return self._number(self.weights[site - 1] if site <= len(self.weights) else trivial)

    def inverse(self, c: Scalar) -> Scalar:
        return self._number(inverse_of_unit(self.ring(unpacked([c], self.ring)[0] if self.packs else c)))

    def half(self, c: Scalar) -> Scalar:
        return c.half() if self.packs else halve(c, 1, self.ring)

    def bytes(self, c: Scalar) -> int:
        return 100 + 40 * len(c) if type(c) is WordPolynomial else 200 * monomial_count(c)
