"""Small quantum cohomology."""

from __future__ import annotations

from collections.abc import Callable
from functools import cache, partial, wraps
from typing import TYPE_CHECKING, Any, Self

from sage.rings.polynomial.polynomial_ring_constructor import PolynomialRing

from ..._pickling import Reduction, by_method
from ..._polynomials import is_polynomial, variables_of
from ..._refusal import Unavailable
from ..._unique import unique
from ...algebra.rings.coefficients import (
    Combination,
    exact_quotient,
    may_kill_integers,
    power_of,
    read_parameters,
    read_ring,
    read_scalar,
)
from ...algebra.rings.properties import is_domain
from ...kernels import Shape, Terms
from ...kernels.products import multiply_quantum_sums, quantum_coefficient
from ...reading.types import SageRing, Scalar
from ...workarounds.stored_polynomials import portable, portable_ring
from .base import SchubertRing
from .classes import SchubertClass
from .maximal import MaximalRing
from .quantum_class import QuantumClass

if TYPE_CHECKING:
    from ..spaces.grassmannians import Grassmannian


class QuantumRing(SchubertRing):
    """A ring with the quantum parameters of its space, which the space names and gives a degree."""

    Element = QuantumClass
    _q: tuple[Scalar, ...]

    @classmethod
    def _of(cls, space: Any, R: SageRing, q: Scalar) -> Self:
        """Read the arguments of the method of the space."""
        ring, names = read_ring(R), space._names_of_q()
        if q is None:
            if missing := [name for name in names if name not in variables_of(ring)]:
                ring = PolynomialRing(ring, ",".join(missing))
            return unique(cls, space, ring, tuple(map(variables_of(ring).get, names)))
        values = read_parameters(q, ring, "q") if names[1:] else (read_scalar(q, ring),)
        if len(values) != len(names):
            raise ValueError(f"{space._symbol()} has {len(names)} quantum parameters, not {len(values)}")
        return unique(cls, space, ring, values)

    def _given(self, convert: Callable[[Scalar], Scalar]) -> Scalar:
        """Return the images of the parameters, in the form in which a user gives them."""
        values = tuple(map(convert, self._q))
        return values if values[1:] else values[0]

    def _is_graded(self) -> bool:
        return self._q == tuple(map(variables_of(self.base_ring()).get, self._space._names_of_q()))

    def _is_polynomial(self) -> bool:
        return self._is_graded() and all(is_polynomial(q) and not q.is_unit() for q in self._q)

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

    def _repr_(self) -> str:
        return super()._repr_() + ("" if self._is_graded() else f" with q = {self.q()}")

    def __reduce__(self) -> Reduction:
        value = [] if self._is_graded() else [self._given(portable)]
        return by_method(self._space, self._method, portable_ring(self.base_ring()), *value)

    def _over(self, ring: SageRing) -> QuantumRing:
        q = None if self._is_graded() else self._given(partial(read_scalar, ring=ring))
        return getattr(self._space, self._method)(ring, q)

    def _specialized(self, ring: SageRing, substitute: Callable[[Scalar], Scalar]) -> QuantumRing:
        return getattr(self._space, self._method)(ring, self._given(substitute))

    def _parameters(self) -> tuple[Scalar, ...]:
        return self._q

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
        return self._given(self.base_ring())


class QuantumCohomology(MaximalRing, QuantumRing):
    """The small quantum cohomology ring of a Grassmannian, as its method ``quantum_cohomology`` returns it."""

    _title, _method = "Quantum cohomology", "quantum_cohomology"

    def __init__(self, space: Grassmannian, ring: SageRing, q: tuple[Scalar, ...]) -> None:
        self._q = q
        super().__init__(space, ring)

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
