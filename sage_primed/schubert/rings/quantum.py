"""Small quantum cohomology."""

from __future__ import annotations

from functools import cache, partial, wraps

from ..._refusal import Unavailable
from ...algebra.rings.properties import is_domain
from ...algebra.scalars.coefficients import (
    Combination,
    exact_quotient,
    may_kill_integers,
    power_of,
)
from ...algebra.scalars.degrees import is_sum_of_monomials
from ...kernels import Shape, Terms
from ...kernels.products import multiply_quantum_sums, quantum_coefficient
from ...reading.types import Scalar
from .base import SchubertRing
from .classes import SchubertClass
from .deformed import DeformedRing
from .maximal import MaximalRing
from .quantum_class import QuantumClass


class QuantumRing(DeformedRing):
    """A ring with the quantum parameters of its space, which the space names and gives a degree."""

    Element = QuantumClass

    def _classical_method(self) -> str:
        return self._method.replace("quantum_", "")

    def _has_free_q(self) -> bool:
        """Whether the coefficients are polynomials or Laurent polynomials in q, and the weights do not have it."""
        ring, names = self.base_ring(), self._space._names_of_q()
        if not self._are_variables()[1] or not is_sum_of_monomials(ring.one()):
            return False
        return set(names) <= set(ring.variable_names()) and set(names).isdisjoint(self._variables_in(self._t))

    def _is_reduced(self) -> bool:
        """Whether the ring is known to have no nilpotents, given that its base ring is a domain."""
        return False

    def _may_be_domain(self) -> bool:
        return any(self._q) and is_domain(self.base_ring())

    def _divided(self, x: SchubertClass, scalar: Scalar) -> SchubertClass | None:
        try:
            return self._unchecked({key: exact_quotient(c, scalar, self.base_ring()) for key, c in x._terms.items()})
        except (TypeError, ValueError, ArithmeticError):
            return None

    @wraps(SchubertRing.is_integral_domain)
    def is_integral_domain(self, proof: bool = True) -> bool:
        if self._may_be_domain() and proof:
            raise Unavailable(f"whether {self} has zero divisors depends on how polynomials factor")
        return False

    @wraps(SchubertRing.is_field)
    def is_field(self, proof: bool = True) -> bool:
        return self.base_ring().is_field() and self.is_integral_domain(proof)

    def q(self) -> Scalar:
        r"""
        Return the quantum parameter, an element of the base ring; on `OG(n-1, 2n)`, the pair of the two.

        EXAMPLES::

            sage: S = OrthogonalGrassmannian(3).quantum_cohomology()
            sage: S[3]^2 == S.q()
            True
        """
        return self._q if self._q[1:] else self._q[0]


class QuantumCohomology(QuantumRing, MaximalRing):
    """The small quantum cohomology ring of a Grassmannian, as its method ``quantum_cohomology`` returns it."""

    _title, _method = "Quantum cohomology", "quantum_cohomology"

    def _multiply(self, left: Terms, right: Terms) -> Combination:
        degree, step = sum(next(iter(left))) + sum(next(iter(right))), self._space._degree_of_q()
        terms = multiply_quantum_sums(left, right, self._n, self._is_q)
        power = cache(partial(power_of, self.q()))
        return {
            shape: c if sum(shape) == degree else power((degree - sum(shape)) // step) * c for shape, c in terms.items()
        }

    def _structure_constant(self, la: Shape, mu: Shape, nu: Shape) -> Scalar:
        count = quantum_coefficient(la, mu, nu, self._n, self._is_q)
        return count and count * power_of(self.q(), (sum(la + mu) - sum(nu)) // self._space._degree_of_q())

    def _is_reduced(self) -> bool:
        return bool(self.q()) and not may_kill_integers(self.base_ring()) and self.base_ring().is_exact()

    def _may_be_domain(self) -> bool:
        """The class of a point, or its product with S[n], has a square that shows a zero divisor in the other cases."""
        return super()._may_be_domain() and (self._n == 1 or self._n % 2 == self._is_q)
