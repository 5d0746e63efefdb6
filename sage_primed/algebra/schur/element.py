"""Linear combinations of Schur P- and Q-functions."""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING

from sage.modules.with_basis.indexed_element import IndexedFreeModuleElement
from sage.structure.element import Element, get_coercion_model

from ..._signatures import documented_as
from ...kernels.products import add_multiple, as_dict, skew_sum
from ...reading.types import Scalar
from ...reading.values import read_integer
from ..functions.element import FunctionElement
from ..peak.quasisymmetric import fundamental_element, fundamental_of_p
from ..rings.infinite import FiniteSum
from ..scalars.coefficients import Combination, halve, may_kill_integers
from .creation import created
from .plethysm_methods import Operations
from .specializations import Specializations

if TYPE_CHECKING:
    from .bases import SchurBasis


class SchurElement(Operations, Specializations, FunctionElement, FiniteSum):
    r"""
    A linear combination of Schur `P`- or `Q`-functions.

    EXAMPLES::

        sage: Q = SchurQ(ZZ)
        sage: Q[2, 1].coproduct()
        Q[] # Q[2, 1] + Q[1] # Q[2] + Q[2] # Q[1] + Q[2, 1] # Q[]
        sage: Q[2, 1].antipode(), Q[2, 1].degree()
        (-Q[2, 1], 3)
        sage: latex(Q[2, 1] * Q[2])
        2 Q_{3,2} + 2 Q_{4,1}
    """

    parent: Callable[[], SchurBasis]

    def _with_partner(self, other: Element) -> tuple[SchurElement, SchurElement]:
        """Return this and another function, each in the P or Q basis, over one base ring."""
        ring = self.base_ring()
        if isinstance(other, IndexedFreeModuleElement):
            ring = get_coercion_model().common_parent(ring, other.base_ring())
        ours = self.base_extend(ring)
        if isinstance(other, SchurElement):
            return ours, other.base_extend(ring)
        return ours, ours.parent()._relative(False, ring, [])(other)

    @documented_as(FunctionElement.to_quasisymmetric)
    def to_quasisymmetric(self) -> Element:
        return fundamental_element(fundamental_of_p, self.parent()._p_terms(self._terms), self.base_ring())

    def scalar(self, other: Element) -> Scalar:
        r"""
        Return the scalar product with ``other``, under which the `P`- and the `Q`-functions are dual bases.

        This is not the Hall scalar product that ``scalar`` gives in ``SymmetricFunctions``.

        EXAMPLES::

            sage: P, Q = SchurP(ZZ), SchurQ(ZZ)
            sage: P[3, 1].scalar(Q[3, 1]), Q[3, 1].scalar(Q[3, 1]), P[3, 1].scalar(P[3, 1])
            (1, 4, 1/4)
        """
        left, right = self._with_partner(other)
        ring = left.base_ring()
        # P and Q are dual bases, and Q has a factor 2 more than P for each row.
        power = [left.parent()._is_q, right.parent()._is_q].count(True) - 1
        total = ring.zero()
        for shape in left._terms.keys() & right._terms.keys():
            if power < 0 and shape and not ring(2).is_unit() and may_kill_integers(ring):
                raise ValueError(f"two P-functions have no scalar product over {ring}, where 2 has no inverse")
            total += left._terms[shape] * right._terms[shape] * ring(2) ** (power * len(shape))
        return total

    def skew_by(self, other: Element) -> SchurElement:
        r"""
        Return this function skewed by ``other``: the adjoint of multiplication by ``other``, under :meth:`scalar`.

        So skewing `Q_\nu` by `P_\lambda` gives `Q_{\nu/\lambda}`, and `P_\nu` by `Q_\lambda` gives
        `P_{\nu/\lambda}`.

        EXAMPLES::

            sage: P, Q = SchurP(ZZ), SchurQ(ZZ)
            sage: Q[5, 3].skew_by(P[3, 1])
            2*Q[3, 1] + Q[4]
            sage: P[5, 3].skew_by(Q[3, 1])
            8*P[3, 1] + 2*P[4]

        ALGORITHM:

        Each pair of terms gives one skew function, as in :func:`shifted_lr_skew`. But a small shape, of at most 12
        boxes, acts on a sum of 100 or more terms all at once, by the Pieri rule.
        """
        whole, other = self._with_partner(other)
        ring, halvings = whole.parent(), 0
        if ring._is_q:
            by = other.parent()._p_terms(other._terms)
        elif other.parent()._is_q:
            by = other._terms
        else:  # write it in the Q basis over a common power of 2
            halvings = max(map(len, other._terms), default=0)
            by = {shape: c * (1 << (halvings - len(shape))) for shape, c in other._terms.items()}
        total: Combination = {}
        for scalar, part in whole._integer_parts():
            for inner, c in by.items():
                add_multiple(total, skew_sum(as_dict(part), inner, ring._is_q), scalar * c)
        scalars = ring.base_ring()
        return ring._unchecked({la: halve(c, halvings, scalars) for la, c in total.items()} if halvings else total)

    def creation_operator(self, n: int) -> SchurElement:
        r"""
        Return the image under the creation operator `Y_n`, which takes `Q_\lambda` to `Q_{(n, \lambda)}`.

        It is `Y_n f = \sum_k (-1)^k Q_{n+k} \, Q_k^\perp f`, for any integer `n`. On a sum of `P`-functions, the
        operators of positive index are halved, so that they take `P_\lambda` to `P_{(n, \lambda)}`.

        EXAMPLES::

            sage: Q = SchurQ(ZZ)
            sage: [Q[3, 1].creation_operator(n) for n in (4, 3, 2, 0, -1)]
            [Q[4, 3, 1], 0, -Q[3, 2, 1], Q[3, 1], 2*Q[3]]

        .. SEEALSO:: :meth:`SchurQ.straighten`

        REFERENCES: Jing [Jin1991]_
        """
        return self.parent()._unchecked(created(self._terms, read_integer(n, "the index n"), self.parent()._is_q))

    def derivative_with_respect_to_p1(self, n: int = 1) -> SchurElement:
        r"""
        Return the derivative with respect to the power sum `p_1`.

        INPUT:

        - ``n`` -- (default: ``1``) how many times to differentiate

        EXAMPLES::

            sage: SchurP(ZZ)[3, 1].derivative_with_respect_to_p1()
            2*P[2, 1] + P[3]
        """
        ring, result = self.parent(), self
        for _ in range(min(read_integer(n, "n", 0), self.degree() + 1)):
            result = result.skew_by((ring if ring._is_q else ring.dual_basis())[1])
        return result

    def omega(self) -> SchurElement:
        r"""
        Return the image under the involution `\omega`, which fixes every Schur `P`- and `Q`-function.

        EXAMPLES::

            sage: s = SymmetricFunctions(ZZ).s(); f = SchurP(ZZ)[3, 1]
            sage: s(f.omega()) == s(f).omega()
            True
        """
        return self

    omega_involution = omega

    def is_homogeneous(self) -> bool:
        r"""
        Return whether all terms have the same degree.

        EXAMPLES::

            sage: Q = SchurQ(ZZ)
            sage: (Q[3] + Q[2, 1]).is_homogeneous(), (Q[3] + 1).is_homogeneous()
            (True, False)
        """
        return len(set(map(sum, self._terms))) < 2

    def restrict_partition_lengths(self, l: int, exact: bool = True) -> SchurElement:  # noqa: E741
        r"""
        Return the sum of the terms whose shapes have a given number of rows.

        INPUT:

        - ``l`` -- the number of rows
        - ``exact`` -- (default: ``True``) if ``False``, keep the terms with fewer rows too

        EXAMPLES::

            sage: (SchurP(ZZ)[3, 1]^2).restrict_partition_lengths(2)
            2*P[5, 3] + P[6, 2]
        """
        return self._restricted(len, l, exact)

    def restrict_parts(self, n: int) -> SchurElement:
        r"""
        Return the sum of the terms whose shapes have no part greater than ``n``.

        EXAMPLES::

            sage: (SchurP(ZZ)[3, 1]^2).restrict_parts(4)
            2*P[4, 3, 1]
        """
        return self._restricted(lambda shape: max(shape, default=0), n, False)
