"""The eight rings of LG and of OG: cohomology or K-theory, with or without q, and with or without the torus."""

from collections.abc import Iterable

from sage.rings.integer_ring import ZZ

from ..._unique import unique
from ...algebra.scalars.coefficients import read_ring
from ...reading.types import SageRing, Scalar
from ..rings.equivariant import EquivariantCohomology
from ..rings.maximal import KTheory, MaximalCohomology
from ..rings.pieri_rings import (
    EquivariantKTheory,
    EquivariantQuantumCohomology,
    EquivariantQuantumKTheory,
    QuantumKTheory,
)
from ..rings.quantum import QuantumCohomology


class EightRings:
    def cohomology(self, R: SageRing = ZZ) -> MaximalCohomology:
        r"""
        Return the cohomology ring, with the Schubert classes as its basis.

        Calling it on a sum of `Q`-functions, for `LG`, or of `P`-functions, for `OG`, drops the shapes with a part
        greater than `n`.

        INPUT:

        - ``R`` -- (default: ``ZZ``) the commutative ring of the coefficients

        EXAMPLES::

            sage: S = LagrangianGrassmannian(4).cohomology(); S
            Cohomology of LG(4, 8) over Integer Ring
            sage: S[3, 1] * S[2], S.dimension()
            (S[3, 2, 1] + 4*S[4, 2], 16)
        """
        return unique(MaximalCohomology, self, read_ring(R))

    def quantum_cohomology(self, R: SageRing = ZZ, q: Scalar = None) -> QuantumCohomology:
        r"""
        Return the small quantum cohomology ring, with the Schubert classes as its basis.

        The degree of `q` is `n + 1` on the Lagrangian Grassmannian, and `2n` on the orthogonal one.

        INPUT:

        - ``R`` -- (default: ``ZZ``) a commutative ring. The coefficients lie in ``R[q]``, or in ``R`` if that has a
          variable ``q``.
        - ``q`` -- a value of `q` in ``R``. If it is given, the coefficients lie in ``R``.

        EXAMPLES::

            sage: S = LagrangianGrassmannian(3).quantum_cohomology()
            sage: S[3] * S[3, 2]
            q*S[3, 1]
            sage: LagrangianGrassmannian(3).quantum_cohomology(QQ, q=1)[3]^-1
            S[1] - S[3, 2]

        REFERENCES: the Pieri and Giambelli formulas are those of Kresch and Tamvakis [KT2003]_, [KT2004]_
        """
        return QuantumCohomology._of(self, R, q=q)

    def equivariant_cohomology(self, R: SageRing = ZZ, t: Iterable[Scalar] | None = None) -> EquivariantCohomology:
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

        REFERENCES: Ikeda and Naruse [IN2009]_
        """
        return EquivariantCohomology._of(self, R, t)

    def k_theory(self, R: SageRing = ZZ) -> KTheory:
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
        return unique(KTheory, self, read_ring(R))

    def quantum_k_theory(self, R: SageRing = ZZ, q: Scalar = None) -> QuantumKTheory:
        r"""
        Return the small quantum `K`-theory ring, with the structure sheaves of the Schubert varieties as its basis.

        Its products come from a rule that is in no paper; :doc:`/pieri_rule` says how it was checked.

        INPUT:

        - ``R`` -- (default: ``ZZ``) a commutative ring. The coefficients lie in ``R[q]``, or in ``R`` if that has a
          variable ``q``.
        - ``q`` -- a value of `q` in ``R``. If it is given, the coefficients lie in ``R``.

        EXAMPLES::

            sage: S = LagrangianGrassmannian(2).quantum_k_theory()
            sage: S[1]^2, (S[1]^2).integral()
            (-q*S[] + q*S[1] + 2*S[2] - S[2, 1], 1)

        REFERENCES: Buch, Chaput, Mihalcea and Perrin [BCMP2018]_
        """
        return QuantumKTheory._of(self, R, q=q)

    def equivariant_k_theory(self, R: SageRing = ZZ, T: Iterable[Scalar] | None = None) -> EquivariantKTheory:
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
        return EquivariantKTheory._of(self, R, T)

    def equivariant_quantum_cohomology(
        self, R: SageRing = ZZ, t: Iterable[Scalar] | None = None, q: Scalar = None
    ) -> EquivariantQuantumCohomology:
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
        return EquivariantQuantumCohomology._of(self, R, t, q)

    def equivariant_quantum_k_theory(
        self, R: SageRing = ZZ, T: Iterable[Scalar] | None = None, q: Scalar = None
    ) -> EquivariantQuantumKTheory:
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
        return EquivariantQuantumKTheory._of(self, R, T, q)
