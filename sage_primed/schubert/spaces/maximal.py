"""The Grassmannians LG and OG of maximal isotropic subspaces, which have all eight theories."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator
from itertools import pairwise
from typing import cast

from sage.rings.integer import Integer
from sage.rings.integer_ring import ZZ
from sage.rings.polynomial.multi_polynomial import MPolynomial

from ..._signatures import documented_as
from ...kernels import Shape, Terms
from ...kernels.products import quantum_coefficient
from ...kernels.support import resources
from ...reading.types import SageRing, Scalar, ShapeLike
from ..indices.shapes import BasisKeys, SchubertShapes
from ..rings.base import SchubertRing
from ..rings.classes import SchubertClass
from ..rings.theories import EquivariantQuantumRing, EquivariantRing, QuantumRing
from ..rules import CarrierRule, FactorialRule, KRule, MaximalRule, QuantumRule, Rule, SchurRule
from ..theory import COHOMOLOGY, Theory
from .giambelli import in_special_classes
from .grassmannians import Grassmannian
from .localization import Torus

#: The theories that have a quicker rule than the one for all.
_SPECIAL_RULES: dict[Theory, type[MaximalRule]] = {
    COHOMOLOGY: SchurRule,
    Theory(k=True): KRule,
    Theory(torus=True): FactorialRule,
    Theory(quantum=True): QuantumRule,
}


class MaximalGrassmannian(Grassmannian):
    """Its shapes are the strict partitions with parts up to n. On OG, the part k stands for the value k + 1."""

    def __init__(self, n: int) -> None:
        self._n, self._is_lagrangian = n, self._type == "C"
        self._offset = 0 if self._is_lagrangian else 1
        self._rank = n + self._offset

    def _keys(self) -> BasisKeys:
        return BasisKeys(self._n)

    @documented_as(Grassmannian.shapes)
    def shapes(self) -> SchubertShapes:
        return SchubertShapes(self._n)

    def _rule(self, ring: SchubertRing) -> Rule:
        return _SPECIAL_RULES.get(ring._theory, CarrierRule)(ring, self._n, self._is_lagrangian)

    def _degree_of_q(self) -> int:
        return self._n + 1 if self._is_lagrangian else 2 * self._n

    def _count_curves(self, keys: list[Shape], degrees: list[int]) -> int:
        la, mu, nu = sorted(keys, key=sum)
        return quantum_coefficient(la, mu, self._keys()._complement(nu), self._n, self._is_lagrangian)

    def _ideal_sheaf(self, key: Shape) -> Terms:
        """Add at most one box to each row, with a sign for each."""
        terms: Terms = {(): 1}
        for above, part in pairwise((self._n + 1, *key, 0)):
            resources.require(2 * len(terms) * (250 + 8 * len(key)))
            rows: Terms = {(part,) if part else (): 1}
            if part + 1 < above:
                rows[part + 1,] = -1
            terms = {nu + row: sign * c for nu, c in terms.items() for row, sign in rows.items()}
        return terms

    def _line_neighbourhood(self, key: Shape) -> Shape:
        return key[1 + self._offset :]

    def _torus_rank(self) -> int:
        return self._rank

    def _torus(self, ring: SchubertRing) -> Torus:
        return Torus(ring.base_ring(), ring._t, self._is_lagrangian, ring._theory.k)

    def _small_fixed_points(self) -> Iterator[tuple[int, Iterable[Shape]]]:
        # On OG, each later part also turns the first weight on or off, as the largest of these parts does.
        return ((most, SchubertShapes(most)._data()) for most in range(self._offset, self._rank))

    def _giambelli(self, x: SchubertClass, name: str) -> MPolynomial:
        return in_special_classes(x, self._n, name)

    def degree(self) -> Integer:
        r"""
        Return the degree in the least projective embedding: the integral of ``S[1]^dimension``.

        EXAMPLES::

            sage: LagrangianGrassmannian(4).degree(), OrthogonalGrassmannian(4).degree()
            (768, 12)
        """
        boxes, n = int(self.dimension()), self._n
        above = Integer(boxes).factorial() * math.prod(Integer(i - 1).factorial() for i in range(1, n + 1))
        count = above // math.prod(Integer(2 * i - 1).factorial() for i in range(1, n + 1))
        return count << (boxes - n) if self._is_lagrangian else count

    def tangent_weights(self, shape: ShapeLike) -> list[Scalar]:
        r"""
        Return the weights of the torus on the tangent space at the fixed point of ``shape``.

        They are linear forms in the variables of :meth:`equivariant_cohomology`. Each equivariant ring has a method of
        this name too, for its own weights.

        EXAMPLES::

            sage: X = LagrangianGrassmannian(2)
            sage: X.tangent_weights([2])
            [-2*t1, -t1 + t2, 2*t2]
            sage: f = X.equivariant_cohomology()[1]^3
            sage: sum(f.restriction(mu) / prod(X.tangent_weights(mu)) for mu in X.shapes())
            2
        """
        return self.equivariant_cohomology().tangent_weights(shape)

    def equivariant_cohomology(self, R: SageRing = ZZ, t: Iterable[Scalar] | None = None) -> EquivariantRing:
        r"""
        Return the torus-equivariant cohomology ring, with the Schubert classes as its basis.

        The torus has `n` weights on `LG`, and `n + 1` on `OG`. The classes multiply as the factorial `Q`- or
        `P`-functions with the weights as their parameters.

        INPUT:

        - ``R`` -- (default: ``ZZ``) a commutative ring. The coefficients lie in ``R[t1, t2, ...]``, or in ``R`` if that
          has these variables.
        - ``t`` -- values of the weights in ``R``. If they are given, the coefficients lie in ``R``.

        EXAMPLES::

            sage: OrthogonalGrassmannian(3).equivariant_cohomology()[1]^2
            (t1+t2)*S[1] + S[2]
            sage: LagrangianGrassmannian(3).equivariant_cohomology(QQ, t=[1, 2, 3])[1]^2
            2*S[1] + 2*S[2]

        ALGORITHM:

        Products are computed in one of the two ways of :class:`FactorialSchurQ`. The Pieri rule is also taken if most
        weights are nonzero numbers, or if the space is so small that it cuts off much of the product.

        REFERENCES: Ikeda and Naruse [IN2009]_
        """
        return cast(EquivariantRing, self._ring(Theory(torus=True), R, t))

    def k_theory(self, R: SageRing = ZZ) -> SchubertRing:
        r"""
        Return the Grothendieck ring, with the structure sheaves of the Schubert varieties as its basis.

        Calling it on a sum of `GQ`-functions, for `LG`, or of `GP`-functions, for `OG`, at `\beta = -1` drops the
        shapes with a part greater than `n`.

        INPUT:

        - ``R`` -- (default: ``ZZ``) the commutative ring of the coefficients

        EXAMPLES::

            sage: S = OrthogonalGrassmannian(4).k_theory()
            sage: S[2] * S[1]
            S[2, 1] + S[3] - S[3, 1]

        REFERENCES: Ikeda and Naruse [IN2013]_ identify it with a quotient of the `GQ`- or `GP`-functions at
        `\beta = -1`
        """
        return self._ring(Theory(k=True), R)

    def quantum_k_theory(self, R: SageRing = ZZ, q: Scalar = None) -> QuantumRing:
        r"""
        Return the small quantum `K`-theory ring, with the structure sheaves of the Schubert varieties as its basis.

        Its products come from a rule that is in no paper; :doc:`/pieri_rule` says how it was checked.

        INPUT:

        - ``R``, ``q`` -- as for :meth:`quantum_cohomology`

        EXAMPLES::

            sage: S = LagrangianGrassmannian(2).quantum_k_theory()
            sage: S[1]^2, (S[1]^2).integral()
            (-q*S[] + q*S[1] + 2*S[2] - S[2, 1], 1)

        REFERENCES: Buch, Chaput, Mihalcea and Perrin [BCMP2018]_
        """
        return cast(QuantumRing, self._ring(Theory(k=True, quantum=True), R, q=q))

    def equivariant_k_theory(self, R: SageRing = ZZ, T: Iterable[Scalar] | None = None) -> EquivariantRing:
        r"""
        Return the torus-equivariant `K`-theory ring, with the structure sheaves of the Schubert varieties as its basis.

        The weight `T_i` is the character `e^{-t_i}`, with `t_i` as in :meth:`equivariant_cohomology`. The products
        come from a rule that is in no paper; :doc:`/pieri_rule` says how it was checked.

        INPUT:

        - ``R`` -- (default: ``ZZ``) a commutative ring. The coefficients are Laurent polynomials over ``R`` in ``T1``,
          ``T2``, ..., or lie in ``R`` if that has these variables. Sage has such polynomials only over an integral
          domain; over another ring, give ``T``.
        - ``T`` -- values of the weights, which are units of ``R``. If they are given, the coefficients lie in ``R``.

        EXAMPLES::

            sage: S = LagrangianGrassmannian(2).equivariant_k_theory()
            sage: S[1] * S[2], S[1].restriction([2])
            ((-T2^2+1)*S[2] + T2^2*S[2, 1], -T2^2 + 1)
            sage: LagrangianGrassmannian(2).equivariant_k_theory(QQ, T=[2, 3])[2]^2
            4*S[2] - 12*S[2, 1]

        REFERENCES: Ikeda and Naruse [IN2013]_, with `\beta = -1` and `b_i = 1 - T_i`
        """
        return cast(EquivariantRing, self._ring(Theory(k=True, torus=True), R, T))

    def equivariant_quantum_cohomology(
        self, R: SageRing = ZZ, t: Iterable[Scalar] | None = None, q: Scalar = None
    ) -> EquivariantQuantumRing:
        r"""
        Return the torus-equivariant small quantum cohomology ring, with the Schubert classes as its basis.

        Its products come from a rule that is in no paper; :doc:`/pieri_rule` says how it was checked.

        INPUT:

        - ``R`` -- (default: ``ZZ``) a commutative ring. The coefficients lie in ``R[t1, t2, ..., q]``, without the
          variables that ``R`` has and those that are given values.
        - ``t`` -- values of the weights in ``R``
        - ``q`` -- a value of `q` in ``R``

        EXAMPLES::

            sage: S = LagrangianGrassmannian(2).equivariant_quantum_cohomology()
            sage: S[1] * S[2]
            q*S[] + 2*t2*S[2] + S[2, 1]
            sage: LagrangianGrassmannian(2).equivariant_quantum_cohomology(t=[1, 3])[2]^2
            2*q*S[] + q*S[1] + 12*S[2] + 6*S[2, 1]
        """
        return cast(EquivariantQuantumRing, self._ring(Theory(torus=True, quantum=True), R, t, q))

    def equivariant_quantum_k_theory(
        self, R: SageRing = ZZ, T: Iterable[Scalar] | None = None, q: Scalar = None
    ) -> EquivariantQuantumRing:
        r"""
        Return the torus-equivariant small quantum `K`-theory ring, with the structure sheaves as its basis.

        Its products come from a rule that is in no paper; :doc:`/pieri_rule` says how it was checked.

        INPUT:

        - ``R`` -- (default: ``ZZ``) a commutative ring. The coefficients are Laurent polynomials over ``R`` in ``T1``,
          ``T2``, ... and ``q``, without the variables that ``R`` has and those that are given values. If ``q`` alone
          is left, they are polynomials. If ``R`` is no integral domain, give ``T``.
        - ``T`` -- values of the weights, which are units of ``R``
        - ``q`` -- a value of `q` in ``R``

        EXAMPLES::

            sage: S = LagrangianGrassmannian(2).equivariant_quantum_k_theory()
            sage: S[1] * S[2]
            T2^2*q*S[] + (-T2^2*q)*S[1] + (-T2^2+1)*S[2] + T2^2*S[2, 1]

        REFERENCES: Buch, Chaput, Mihalcea and Perrin [BCMP2018]_
        """
        return cast(EquivariantQuantumRing, self._ring(Theory(k=True, torus=True, quantum=True), R, T, q))
