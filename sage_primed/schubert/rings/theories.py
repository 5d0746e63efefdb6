"""The rings whose theories bring methods of their own."""

from sage.categories.category import Category
from sage.rings.integer import Integer
from sage.rings.integer_ring import ZZ
from sage.rings.polynomial.polynomial_element import Polynomial
from sage.rings.polynomial.polynomial_ring_constructor import PolynomialRing

from ..._refusal import Unavailable
from ..._signatures import documented_as
from ...algebra.scalars.coefficients import is_domain
from ...algebra.scalars.degrees import is_sum_of_monomials
from ...reading.types import SageRing, Scalar, ShapeLike
from ..theory import Theory
from .base import SchubertRing
from .classes import SchubertClass
from .equivariant_class import EquivariantClass, EquivariantQuantumClass
from .parameters import variables_in
from .quantum_class import QuantumClass


class Cohomology(SchubertRing):
    """The cohomology ring of a space, as its method ``cohomology`` returns it. It is graded by codimension."""

    def _category_over(self, ring: SageRing) -> Category:
        return super()._category_over(ring).Graded()

    def hilbert_series(self, prec: int | None = None) -> Polynomial:
        r"""
        Return the Poincaré polynomial, whose coefficients are the Betti numbers.

        INPUT:

        - ``prec`` -- ignored, as in Sage

        EXAMPLES::

            sage: LagrangianGrassmannian(3).cohomology().hilbert_series()
            t^6 + t^5 + t^4 + 2*t^3 + t^2 + t + 1
        """
        return PolynomialRing(ZZ, "t")(self.betti_numbers())

    def top_degree(self) -> Integer:
        r"""
        Return the largest degree of a class, which is the dimension of the space.

        EXAMPLES::

            sage: LagrangianGrassmannian(30).cohomology().top_degree()
            465
        """
        return self._space.dimension()


class QuantumRing(SchubertRing):
    """The small quantum cohomology or quantum `K`-theory of a space."""

    Element = QuantumClass

    def _has_free_q(self) -> bool:
        """Whether the coefficients are polynomials or Laurent polynomials in q, and the weights do not have it."""
        ring, names = self.base_ring(), set(self._space._names_of_q())
        if not self._has_usual_q or not is_sum_of_monomials(ring.one()):
            return False
        return names <= set(ring.variable_names()) and names.isdisjoint(variables_in(self._t, ring))

    @documented_as(SchubertRing.is_integral_domain)
    def is_integral_domain(self, proof: bool = True) -> bool:
        if proof and any(self._q) and is_domain(self.base_ring()) and not self._rule.has_zero_divisors():
            raise Unavailable(f"whether {self} has zero divisors depends on how polynomials factor")
        return False

    @documented_as(SchubertRing.is_field)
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
        return self._q if len(self._q) > 1 else self._q[0]


class EquivariantRing(SchubertRing):
    """The cohomology or `K`-theory of a space that is equivariant for its maximal torus."""

    Element: type[SchubertClass] = EquivariantClass

    def weights(self) -> tuple[Scalar, ...]:
        r"""
        Return the weights of the torus: `t_1, \ldots, t_n` on `LG`, and `t_1, \ldots, t_{n+1}` on `OG`.

        The simple roots are the `t_{i+1} - t_i`, with `2 t_1` on `LG` and `t_1 + t_2` on `OG`. In `K`-theory the
        weights are the characters `T_i`, which stand for `e^{-t_i}`.

        EXAMPLES::

            sage: OrthogonalGrassmannian(2).equivariant_cohomology().weights()
            (t1, t2, t3)
        """
        return self._t

    def tangent_weights(self, shape: ShapeLike) -> list[Scalar]:
        r"""
        Return the weights of the torus on the tangent space at the fixed point of ``shape``, in the base ring.

        The integral of a class is the sum over the fixed points of its restriction, divided by the product of these
        weights `w`. In `K`-theory they are monomials in the `T_i`, and the divisor is the product of the `1 - w`.

        EXAMPLES::

            sage: S = LagrangianGrassmannian(2).equivariant_k_theory()
            sage: S.tangent_weights([2])
            [T1^-2, T1^-1*T2, T2^2]
            sage: f = S[1]^2
            sage: terms = [f.restriction(mu) / prod(1 - w for w in S.tangent_weights(mu)) for mu in S.indices()]
            sage: sum(terms) == f.integral()
            True
        """
        return self._space._torus(self).tangent_weights(self._read_key(shape))


class EquivariantQuantumRing(QuantumRing, EquivariantRing):
    """The equivariant quantum cohomology or `K`-theory of a space."""

    Element = EquivariantQuantumClass


def ring_class(theory: Theory) -> type[SchubertRing]:
    if theory.quantum:
        return EquivariantQuantumRing if theory.torus else QuantumRing
    if theory.torus:
        return EquivariantRing
    return SchubertRing if theory.k else Cohomology
