"""Linear combinations of Schubert classes."""

from typing import TYPE_CHECKING

from sage.rings.fraction_field_element import FractionFieldElement
from sage.rings.polynomial.multi_polynomial import MPolynomial
from sage.structure.element import Matrix

from ...algebra.rings.coefficients import Combination, exact_quotient
from ...algebra.rings.element import BasedElement
from ...reading.types import Scalar
from ...reading.values import brief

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

    def _convertible_terms(self, target: "SchubertRing") -> Combination:
        """Return the terms of this class in another ring of its space."""
        return self._terms

    def integral(self) -> Scalar:
        r"""
        Return the integral of this class over the space.

        In cohomology that is the coefficient of the class of a point. In `K`-theory it is the Euler characteristic.

        EXAMPLES::

            sage: X = LagrangianGrassmannian(3)
            sage: (X.cohomology()[1]^6).integral(), (X.k_theory()[2]^2).integral()
            (16, 1)
        """
        return self.base_ring()(self.parent()._integral(self._terms))

    def dual(self) -> "SchubertClass":
        r"""
        Return the result of replacing each Schubert class by its ``dual_class``.

        EXAMPLES::

            sage: LagrangianGrassmannian(4).cohomology()[3, 1].dual()
            S[4, 2]
        """
        ring = self.parent()
        return ring.linear_combination((ring.dual_class(shape), c) for shape, c in self._terms.items())

    def giambelli(self, name: str = "s") -> MPolynomial:
        r"""
        Return this class as a polynomial in the special classes ``S[1]``, ..., ``S[n]``.

        It is the only such polynomial in which no variable is squared.

        INPUT:

        - ``name`` -- (default: ``'s'``) the name of the variables, to which the numbers from 1 are appended

        EXAMPLES::

            sage: X = LagrangianGrassmannian(3)
            sage: X.cohomology()[2, 1].giambelli()
            s1*s2 - 2*s3
            sage: X.quantum_cohomology()[3, 1].giambelli()
            s1*s3 - q
        """
        if not isinstance(name, str) or not name.isidentifier():
            raise ValueError(f"the name of the variables must be a word, not {brief(name)}")
        return self.parent()._giambelli(self, name)

    def _divides(self, other: "SchubertClass") -> bool:
        return other in self.parent().ideal(self)

    def _quotient(self, divisor: "SchubertClass") -> "SchubertClass | None":
        if (inverse := divisor._inverse()) is not None:
            return self * inverse
        ring = self.parent()
        multiples = ring._multiples([divisor], ring._fraction_field())
        if multiples.rank() < ring.dimension():
            raise ValueError(f"{brief(divisor)} is a zero divisor, so a quotient by it would not be unique")
        return self._solved(multiples)

    def _solved(self, multiples: Matrix) -> "SchubertClass | None":
        """Return the class that a matrix over the field of fractions takes to this one, if there is one."""
        ring, scalars = self.parent(), self.base_ring()
        try:
            solution = list(multiples.solve_left(self.to_vector(multiples.base_ring())))
            if scalars is not multiples.base_ring() and isinstance(solution[0], FractionFieldElement):
                solution = [exact_quotient(c.numerator(), c.denominator(), scalars) for c in solution]
            return ring.sum_of_terms(zip(ring.get_order(), solution))
        except (TypeError, ValueError, ArithmeticError):  # there is no solution, or it has denominators
            return None
