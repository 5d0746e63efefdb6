"""The rules that multiply Schubert classes. The method ``_rule`` of a space chooses one for each of its rings."""

from __future__ import annotations

from functools import partial
from math import factorial
from typing import TYPE_CHECKING, cast

from .._abstract import abstract_method
from .._refusal import Unavailable
from ..algebra.factorial.bases import FactorialBasis, FactorialSchurP, FactorialSchurQ
from ..algebra.factorial.product import factorial_product
from ..algebra.functions.ring import FunctionRing
from ..algebra.functions.sage_functions import is_sage_basis
from ..algebra.k_theory.bases import SchurGP, SchurGQ
from ..algebra.pieri_rule import PieriRule
from ..algebra.rings.basis import BasedRing
from ..algebra.rings.conversion import Conversion, conversion
from ..algebra.rings.element import BasedElement
from ..algebra.rings.keys import Key
from ..algebra.scalars.coefficients import Combination, integer_parts, may_kill_integers, merged_parts, times_powers
from ..algebra.schur.bases import SchurBasis, schur_ring
from ..algebra.schur.littlewood_richardson import k_sum_terms
from ..kernels import Shape, Terms
from ..kernels.products import (
    PackedSum,
    multiply_q_sums,
    multiply_quantum_sums,
    q_coefficient,
    q_product,
    quantum_coefficient,
    to_power_sums,
)
from ..kernels.schubert import Monk, grassmannian_permutation, isotropic_product
from ..reading.types import SageParent, Scalar
from ..reading.values import read_integer
from ..workarounds.generic_polynomials import are_equal
from .indices.graded_keys import SchubertKeys
from .indices.signed_permutations import MAX_VALUES, SignedKeys

if TYPE_CHECKING:
    from .rings.base import SchubertRing
    from .rings.theories import QuantumRing

#: Up to so many sums of integers are multiplied faster than one sum with the coefficients of the ring.
_FEW_PARTS = 4
#: A signed permutation up to this length may act as a polynomial on a longer one.
_MOST_BY_VARIABLES = 13


class Rule:
    """How one ring multiplies, and what is known of that product. The first six serve the ring's own methods."""

    def __init__(self, ring: BasedRing) -> None:
        self.ring = ring

    @abstract_method
    def multiply(self, left: Terms, right: Terms) -> Combination | PackedSum:
        """Return the product of two of the sums of ``parts``, as ``BasedRing._multiply`` does."""

    def parts(self, x: BasedElement) -> list[tuple[Scalar, Terms]]:
        return x._integer_parts()

    def coefficient(self, la: Key, mu: Key, nu: Key) -> Scalar:
        return self.multiply({la: 1}, {mu: 1}).get(nu, 0)

    def most_pairs(self, degree: int) -> float:
        return 1

    def is_proved(self) -> bool:
        return True

    def proved_coefficient(self, la: Key, mu: Key, nu: Key) -> Scalar:
        if not self.is_proved():
            raise Unavailable(
                f"proof=True is refused in {self.ring}: the package has no published rule for this coefficient, "
                "only one that is checked and not proved; see the manual's page on unproved results"
            )
        return self.coefficient(la, mu, nu)

    def conversion_from(self, source: SageParent) -> Conversion | None:
        """Return the map from a ring of which this one is a quotient."""
        return None

    def lifts_to(self, target: BasedRing) -> bool:
        """Whether this ring is a quotient of the target, whose basis elements go to those with the same keys."""
        return False

    def is_reduced(self) -> bool:
        """Whether a quantum ring is known to have no nilpotents, given that its base ring is an exact domain."""
        return False

    def has_zero_divisors(self) -> bool:
        """Whether a quantum ring is known to have zero divisors, whatever its base ring and its q."""
        return False

    def degree_of(self, left: Terms, right: Terms) -> int:
        """Return the degree of a product of two homogeneous sums."""
        return sum(self.ring._indices._degree(next(iter(terms))) for terms in (left, right))


class MonkRule(Rule):
    """For signed permutations of a type: those of one rank, or with the rank 0 those of all."""

    def __init__(self, ring: BasedRing, cartan_type: str, rank: int) -> None:
        super().__init__(ring)
        self.type, self.rank = cartan_type, rank
        largest = rank - 1 if cartan_type == "D" else rank
        self.largest_part = largest if rank else None

    def functions(self) -> SchurBasis:
        return schur_ring(self.type == "C", self.ring.base_ring())

    def multiply(self, left: Terms, right: Terms) -> Terms:
        monk, degree = Monk(self.type, self.rank), self.ring._indices._degree
        short, long = sorted((left, right), key=lambda terms: degree(next(iter(terms))))
        low = degree(next(iter(short)))
        # As a polynomial, the short factor costs about what 2^low classes of the long one cost in the recurrence.
        # benchmarks/choices.py checks this.
        polynomial_is_cheaper = low <= _MOST_BY_VARIABLES and monk.has_more_nodes(long, 2**low)
        if polynomial_is_cheaper:
            terms = self._by_variables(short, long, low)
        else:
            terms = monk.product(left, right, partial(q_product, q_basis=self.type == "C", max_part=self.largest_part))
        read_integer(max(map(len, terms), default=0), "the last value that a term of the product moves", 0, MAX_VALUES)
        return terms

    def _by_variables(self, short: Terms, long: Terms, degree: int) -> Terms:
        """
        Multiply by Monk's rule alone. In a finite rank, each power sum of the x is -1/2 times that of the z.

        A product has no descent that its factors lack, so each step up in length moves at most one more value.
        """
        rank = max(2, *map(len, short), *map(len, long)) + degree
        scale = factorial(degree) * 4**degree  # clears every denominator

        def power_sums(la: Shape) -> Terms:
            count = scale // factorial(sum(la))
            factor = count if self.type == "C" else count // 2 ** len(la)
            terms = to_power_sums({la: factor}) if la else {(): factor}
            return {rho: c // (-2) ** len(rho) for rho, c in terms.items()}

        terms = Monk(self.type, min(self.rank or rank, rank)).product_by_variables(short, long, power_sums)
        return {w: c // scale for w, c in terms.items()}

    def of_function(self, f: object) -> Combination:
        """
        Return a symmetric function as a sum of classes.

        Each Q- or P-function is the class of a signed permutation with no descent.
        """
        terms = _up_to(self.largest_part, self.functions()(f)._terms)
        read_integer(max((shape[0] for shape in terms if shape), default=0), "the largest part", 0, MAX_VALUES - 1)
        return {grassmannian_permutation(shape, 0, self.type == "D"): c for shape, c in terms.items()}

    def conversion_from(self, source: SageParent) -> Conversion | None:
        keys = source.indices()
        if isinstance(keys, SignedKeys) and keys._type == self.type:
            most = self.rank or MAX_VALUES
            return Conversion(lambda x: {w: c for w, c in x._terms.items() if len(w) <= most})
        is_functions = is_sage_basis(source) or isinstance(source, FunctionRing)
        way = conversion(source, self.functions()) if is_functions else None
        return way and Conversion(self.of_function, way.is_coercion and not self.rank)


class IsotropicRule(Rule):
    """The Pieri rules of the Grassmannians that are not maximal, with or without q."""

    ring: SchubertRing

    def __init__(self, ring: SchubertRing, cartan_type: str, m: int, rank: int) -> None:
        super().__init__(ring)
        self.type, self.m, self.rank = cartan_type, m, rank

    def multiply(self, left: Terms, right: Terms) -> Combination:
        terms = isotropic_product(left, right, self.type, self.m, self.rank, quantum=self.ring._theory.quantum)
        if not self.ring._theory.quantum:
            return {key: c for key, _, c in terms}
        degree, size, step = self.degree_of(left, right), self.ring._indices._degree, self.ring._space._degree_of_q()
        return times_powers(self.ring._q, ((key, ((degree - size(key)) // step - d, d), c) for key, d, c in terms))

    def is_proved(self) -> bool:
        """
        Whether the rule is published.

        The quantum terms of OG(n - 1, 2n), which has two parameters, are from no paper.
        """
        return len(self.ring._q) < 2

    def proved_coefficient(self, la: Key, mu: Key, nu: Key) -> Scalar:
        degree_in_q = self.degree_of({la: 1}, {mu: 1}) - self.ring._indices._degree(nu)
        if degree_in_q == 0:
            terms = isotropic_product({la: 1}, {mu: 1}, self.type, self.m, self.rank, quantum=False)
            return sum(c for key, _, c in terms if key == nu)
        if degree_in_q < 0 or not self.ring._theory.quantum or degree_in_q % self.ring._space._degree_of_q():
            return 0
        return super().proved_coefficient(la, mu, nu)


def _up_to(largest_part: int | None, terms: Combination) -> Combination:
    return terms if largest_part is None else {la: c for la, c in terms.items() if not la or la[0] <= largest_part}


class MaximalRule(Rule):
    """A rule of LG or OG."""

    ring: SchubertRing

    def __init__(self, ring: SchubertRing, n: int, is_q: bool) -> None:
        super().__init__(ring)
        self.n, self.is_q = n, is_q


class QuotientRule(MaximalRule):
    """The ring is one of functions, without the shapes that have a part over n."""

    @abstract_method
    def functions(self) -> FunctionRing:
        """Return that ring."""

    def most_pairs(self, degree: int) -> float:
        return self.functions()._most_pairs(degree)

    def is_proved(self) -> bool:
        return self.functions()._has_proved_product()

    def proved_coefficient(self, la: Shape, mu: Shape, nu: Shape) -> Scalar:
        return self.functions()._proved_constant(la, mu, nu)

    def conversion_from(self, source: SageParent) -> Conversion | None:
        functions = self.functions()
        if isinstance(source.indices(), SchubertKeys) or not conversion(source, functions):
            return None
        return Conversion(lambda x: _up_to(self.n, functions(x)._terms))


class SchurRule(QuotientRule):
    def functions(self) -> FunctionRing:
        return schur_ring(self.is_q, self.ring.base_ring())

    def multiply(self, left: Terms, right: Terms) -> Terms | PackedSum:
        if 2 * self.degree_of(left, right) > self.n * (self.n + 1):
            return {}
        return multiply_q_sums(left, right, self.is_q, self.n)

    def coefficient(self, la: Shape, mu: Shape, nu: Shape) -> int:
        return q_coefficient(la, mu, nu, self.is_q)


class KRule(QuotientRule):
    def functions(self) -> FunctionRing:
        return (SchurGQ if self.is_q else SchurGP)(self.ring.base_ring(), -1)

    def multiply(self, left: Terms, right: Terms) -> Terms:
        degree, terms = self.degree_of(left, right), k_sum_terms(left, right, self.is_q, self.n)
        return {shape: -c if (sum(shape) - degree) % 2 else c for shape, c in terms.items()}

    def parts(self, x: BasedElement) -> list[tuple[Scalar, Terms]]:
        return merged_parts(x._integer_parts(), -1)

    def coefficient(self, la: Shape, mu: Shape, nu: Shape) -> Scalar:
        return self.functions()._structure_constant(la, mu, nu)

    def most_pairs(self, degree: int) -> float:
        return min(super().most_pairs(degree), 20 + 2**self.n)


class FactorialRule(QuotientRule):
    def functions(self) -> FunctionRing:
        return (FactorialSchurQ if self.is_q else FactorialSchurP)(self.ring.base_ring(), self.ring._t)

    def multiply(self, left: Combination, right: Combination, floor: Shape = ()) -> Combination:
        return factorial_product(left, right, self.ring.base_ring(), self.ring._t, self.is_q, self.n, floor)

    def parts(self, x: BasedElement) -> list[tuple[Scalar, Combination]]:
        return [(1, x._terms)] if x else []

    def coefficient(self, la: Shape, mu: Shape, nu: Shape) -> Scalar:
        return self.multiply({la: 1}, {mu: 1}, nu).get(nu, 0)

    def lifts_to(self, target: BasedRing) -> bool:
        t = self.ring._t
        if not isinstance(target, FactorialBasis) or target._is_q != self.is_q:
            return False
        return are_equal((target._a + (0,) * len(t))[: len(t)], t)


class QuantumRule(MaximalRule):
    """The Pieri and Giambelli formulas of quantum cohomology."""

    ring: QuantumRing

    def multiply(self, left: Terms, right: Terms) -> Combination:
        degree, step = self.degree_of(left, right), self.ring._space._degree_of_q()
        terms = multiply_quantum_sums(left, right, self.n, self.is_q)
        return times_powers(self.ring._q, ((la, ((degree - sum(la)) // step,), c) for la, c in terms.items()))

    def coefficient(self, la: Shape, mu: Shape, nu: Shape) -> Scalar:
        count = quantum_coefficient(la, mu, nu, self.n, self.is_q)
        power = (sum(la + mu) - sum(nu)) // self.ring._space._degree_of_q()
        return count * self.ring.q() ** power if count and power else count

    def most_pairs(self, degree: int) -> float:
        return 20 + 2**self.n

    def is_reduced(self) -> bool:
        return bool(self.ring.q()) and not may_kill_integers(self.ring.base_ring())

    def has_zero_divisors(self) -> bool:
        """Whether there is a known zero divisor. The square of the point, or of its product with S[n], shows one."""
        return self.n > 1 and self.n % 2 == (0 if self.is_q else 1)


class CarrierRule(MaximalRule):
    """The Pieri rule with beta, q and weights. It serves every theory, but is far slower than the special rules."""

    def multiply(self, left: Combination, right: Combination) -> Combination:
        ring = self.ring
        return PieriRule(ring.base_ring(), self.n, self.is_q, ring._theory.k, ring._t, *ring._q).product(left, right)

    def is_proved(self) -> bool:
        return False

    def parts(self, x: BasedElement) -> list[tuple[Scalar, Combination]]:
        if not self.ring._theory.torus:
            parts = integer_parts(x._terms, x.base_ring(), lambda _: 0)
            if len(parts) <= _FEW_PARTS:
                return parts
        return [(1, x._terms)] if x else []

    def is_reduced(self) -> bool:
        """
        Whether the ring is known to have no nilpotents.

        With a torus, the lowest part in q of a nilpotent class of K-theory would restrict to 0 at every fixed point.
        Without one, its part of the lowest degree would be nilpotent in quantum cohomology.
        """
        ring = cast("QuantumRing", self.ring)
        is_torsion_free = not may_kill_integers(self.ring.base_ring())
        if not ring._theory.torus:
            return is_torsion_free and ring._has_free_q()
        if not (ring._has_usual_t and ring._has_usual_q):
            return False
        return ring._has_free_q() if ring._theory.k else is_torsion_free
