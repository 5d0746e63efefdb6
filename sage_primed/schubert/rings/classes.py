"""Linear combinations of Schubert classes."""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING, Self

from sage.rings.integer import Integer
from sage.rings.polynomial.multi_polynomial import MPolynomial

from ..._refusal import Unavailable
from ...algebra.rings.element import BasedElement
from ...algebra.rings.keys import Key
from ...algebra.scalars.coefficients import Combination, by_degree, exact_quotient, is_domain
from ...algebra.scalars.degrees import degrees_in, part_of_degree
from ...kernels.products import add_multiple
from ...reading.types import CartanTypeLike, Scalar
from ...reading.values import brief, read_integer
from .parameters import grading

if TYPE_CHECKING:
    from .base import SchubertRing


class SchubertClass(BasedElement):
    r"""
    A linear combination of Schubert classes.

    EXAMPLES::

        sage: S = LagrangianGrassmannian(3).k_theory()
        sage: S[2]^2
        2*S[3, 1] - S[3, 2]
        sage: ~(1 - S[3])
        S[] + S[3]
    """

    parent: Callable[[], SchubertRing]

    def integral(self) -> Scalar:
        r"""
        Return the integral of this class over the space.

        In cohomology that is the coefficient of the class of a point. In `K`-theory it is the Euler characteristic.

        EXAMPLES::

            sage: X = LagrangianGrassmannian(3)
            sage: (X.cohomology()[1]^6).integral(), (X.k_theory()[2]^2).integral()
            (16, 1)
        """
        ring = self.parent()
        if ring._theory.k:  # every Schubert class has the Euler characteristic 1
            return self.base_ring()(sum(self._terms.values()))
        return self.coefficient(ring._indices._complement(()))

    def dual(self) -> SchubertClass:
        r"""
        Return the result of replacing each Schubert class by its ``dual_class``.

        EXAMPLES::

            sage: LagrangianGrassmannian(4).cohomology()[3, 1].dual()
            S[4, 2]
        """
        ring = self.parent()
        return ring.linear_combination((ring.dual_class(shape), c) for shape, c in self._terms.items())

    def pullback(self, cartan_type: CartanTypeLike | None = None) -> SchubertClass:
        r"""
        Return the pull-back of this class, in the cohomology of a Grassmannian, to that of its flag variety.

        Calling the ring of the flags on the class does the same. To go back, or to come from a Schubert polynomial,
        call the ring of the Grassmannian on it.

        INPUT:

        - ``cartan_type`` -- the type of the flags. For a maximal orthogonal space it is ``'D'`` by default, or ``'B'``.

        EXAMPLES::

            sage: SymplecticGrassmannian(2, 6).cohomology()[2].pullback()
            S[2, -1, 3]
            sage: lines, planes = (OrthogonalGrassmannian(m, 5).cohomology() for m in [1, 2])
            sage: lines[1].pullback() * planes[1].pullback('B')
            S[-2, 1] + S[2, -1]
        """
        return self.parent()._space._pullback(self, cartan_type)

    def giambelli(self, name: str = "s") -> MPolynomial:
        r"""
        Return this class as a polynomial in the special classes ``S[1]``, ..., ``S[n]``.

        It is the only such polynomial in which no variable is squared, except in equivariant `K`-theory.

        INPUT:

        - ``name`` -- (default: ``'s'``) the name of the variables, to which the numbers from 1 are appended

        EXAMPLES::

            sage: X = LagrangianGrassmannian(3)
            sage: X.cohomology()[2, 1].giambelli()
            s1*s2 - 2*s3
            sage: X.quantum_cohomology()[3, 1].giambelli()
            s1*s3 - q

        ALGORITHM:

        The product of the special classes of the parts of a shape is the class of that shape plus later ones, so
        leading terms are taken off in turn. In the two equivariant `K`-theories no order makes that true, and a
        recurrence on the first part is used.
        """
        if not isinstance(name, str) or not name.isidentifier():
            raise ValueError(f"the name of the variables must be a word, not {brief(name)}")
        return self.parent()._space._giambelli(self, name)

    def _degrees(self) -> set[int]:
        variables, degree = grading(self.parent()), self.parent()._indices._degree
        if not variables:
            return set(map(degree, self._terms))
        return {degree(key) + k for key in self._terms for k in degrees_in(self[key], variables)}

    def homogeneous_component(self, n: int) -> SchubertClass:
        r"""
        Return the sum of the terms whose :meth:`degree` is ``n``.

        EXAMPLES::

            sage: S = LagrangianGrassmannian(3).equivariant_cohomology()
            sage: ((1 + S[1])^2).homogeneous_component(2)
            2*t1*S[1] + 2*S[2]
        """
        ring, n = self.parent(), read_integer(n, "the degree")
        variables, degree = grading(ring), ring._indices._degree
        return ring._unchecked({key: part_of_degree(self[key], variables, n - degree(key)) for key in self._terms})

    def is_homogeneous(self) -> bool:
        r"""
        Return whether all terms have the same :meth:`degree`.

        EXAMPLES::

            sage: S = LagrangianGrassmannian(3).quantum_cohomology()
            sage: (S[3, 1] + S.q()).is_homogeneous(), (S[3, 1] + 1).is_homogeneous()
            (True, False)
        """
        return len(self._degrees()) < 2

    def degree(self) -> Integer:
        r"""
        Return the degree of this homogeneous class: its codimension, plus the degree of its coefficient.

        Each `t_i` counts 1, and `q` has the degree that ``quantum_cohomology`` states. `K`-theory has no degrees.

        EXAMPLES::

            sage: S = LagrangianGrassmannian(3).quantum_cohomology()
            sage: (S[3] * S[3, 2]).degree()
            8
        """
        degrees = self._degrees()
        if len(degrees) != 1:
            raise ValueError(f"{brief(self)} is not homogeneous" if degrees else "zero has no degree")
        return Integer(degrees.pop())

    def _diagonal(self, key: Key) -> Scalar:
        """Return the coefficient of a basis element in its product with this class. The other terms come later."""
        return self.coefficient(())

    def _is_zero_divisor(self) -> bool:
        return not self.coefficient(())

    def _divides(self, other: SchubertClass) -> bool:
        if is_domain(self.base_ring()) and self.base_ring().is_exact() and not self._is_zero_divisor():
            return other._quotient(self) is not None
        return other in self.parent().ideal(self)

    def _over_unit(self, divisor: Self) -> SchubertClass | None:
        # The inverse may be far longer than the quotient.
        return self._quotient(divisor) if divisor.is_unit() else None

    def _require_regular(self) -> None:
        if self._is_zero_divisor():
            raise ValueError(f"{brief(self)} is a zero divisor, so a quotient by it would not be unique")

    def _quotient(self, divisor: Self) -> SchubertClass | None:
        """Divide from the lowest degree up, which visits no class that the quotient and its multiple lack."""
        divisor._require_regular()
        ring, left = self.parent(), dict(self._terms)
        quotient: Combination = {}
        if not self._division_is_decisive() and not divisor.is_unit():
            raise Unavailable(f"{ring} divides only by units, as its base ring has zero divisors")
        while left:
            levels = by_degree(left, ring._indices._degree)
            try:
                step = {
                    key: exact_quotient(c, divisor._diagonal(key), ring.base_ring())
                    for key, c in levels[min(levels)].items()
                }
            except (TypeError, ValueError, ArithmeticError):
                return None
            quotient |= step
            add_multiple(left, (ring._unchecked(step) * divisor)._terms, -1)
            for key in step:  # what rounding has left
                left.pop(key, None)
        return ring._unchecked(quotient)

    def _division_is_decisive(self) -> bool:
        return is_domain(self.base_ring())
