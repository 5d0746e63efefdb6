"""What all equivariant rings share, and equivariant cohomology."""

from ...algebra.factorial.bases import FactorialBasis, FactorialSchurP, FactorialSchurQ
from ...algebra.factorial.product import factorial_product
from ...algebra.rings.basis import BasedRing
from ...algebra.scalars.coefficients import Combination
from ...kernels import Shape
from ...reading.types import Scalar, ShapeLike
from ...workarounds.generic_polynomials import are_equal
from .classes import SchubertClass
from .deformed import DeformedRing
from .equivariant_class import EquivariantClass
from .localization import Torus
from .maximal import MaximalRing


class EquivariantRing(DeformedRing, MaximalRing):
    Element: type[SchubertClass] = EquivariantClass

    def _torus(self) -> Torus:
        return Torus(self.base_ring(), self._t, self._is_q, self._is_k_theory)

    def _parts(self, x: SchubertClass) -> list[tuple[Scalar, Combination]]:
        return [(1, x._terms)] if x else []

    def dual_class(self, shape: ShapeLike) -> SchubertClass:
        r"""
        Return the element of the Poincaré dual basis that belongs to ``shape``.

        It is the class of the opposite Schubert variety. Without the torus, that would be the Schubert class of the
        dual shape.

        EXAMPLES::

            sage: S = LagrangianGrassmannian(2).equivariant_cohomology()
            sage: S[1] - S.dual_class([2])
            (2*t1+2*t2)*S[]
        """
        dual = self._indices._complement(self._read_key(shape))
        return self._unchecked(self._torus().opposite({dual: 1}))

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
        return self._torus().tangent_weights(self._read_key(shape))


class EquivariantCohomology(EquivariantRing):
    """The equivariant cohomology ring, which is a quotient of that of the factorial functions."""

    _title, _method = "Equivariant cohomology", "equivariant_cohomology"

    def _functions(self) -> FactorialBasis:
        return (FactorialSchurQ if self._is_q else FactorialSchurP)(self.base_ring(), self._t)

    def _lifts_to(self, other: BasedRing) -> bool:
        if not isinstance(other, FactorialBasis) or other._is_q != self._is_q:
            return False
        return are_equal((other._a + (0,) * len(self._t))[: len(self._t)], self._t)

    def _structure_constant(self, la: Shape, mu: Shape, nu: Shape) -> Scalar:
        return factorial_product({la: 1}, {mu: 1}, self.base_ring(), self._t, self._is_q, self._n, nu).get(nu, 0)

    def _multiply(self, left: Combination, right: Combination) -> Combination:
        return factorial_product(left, right, self.base_ring(), self._t, self._is_q, self._n)
