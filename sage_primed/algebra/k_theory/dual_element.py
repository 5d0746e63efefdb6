"""Linear combinations of the dual K-theoretic Schur P- and Q-functions."""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING

from sage.categories.pushout import pushout
from sage.rings.rational_field import QQ
from sage.structure.element import get_coercion_model

from ..._signatures import documented_as
from ...reading.types import Scalar
from ...reading.values import brief
from ..functions.element import FunctionElement
from ..rings.infinite import FiniteSum
from ..scalars.coefficients import may_kill_integers
from .bases import KElement

if TYPE_CHECKING:
    from .dual_bases import DualBasis


class DualElement(FunctionElement, FiniteSum):
    r"""
    A linear combination of `gp`- or `gq`-functions.

    EXAMPLES::

        sage: gq = DualSchurGQ(ZZ)
        sage: gq[2].coproduct()
        gq[] # gq[2] + gq[1] # gq[1] + gq[2] # gq[]
        sage: gq[2].antipode()
        gq[1] + gq[2]
    """

    parent: Callable[[], DualBasis]

    def _pair_with(self, series: KElement) -> Scalar:
        ring = get_coercion_model().common_parent(self.base_ring(), series.base_ring())
        if not may_kill_integers(ring) and not self.parent()._is_q and not series.parent()._is_q:
            ring = pushout(ring, QQ)  # as for two P-functions, there are halves
        basis = series.parent().change_ring(ring)
        self.parent().change_ring(ring)._require_beta_of(basis)
        ours, theirs = basis.dual_basis()(self)._terms, basis(series)._terms
        return sum((ours[shape] * theirs[shape] for shape in ours.keys() & theirs.keys()), ring.zero())

    @documented_as(KElement.scalar)
    def scalar(self, other: KElement) -> Scalar:
        if not isinstance(other, KElement):
            raise TypeError(f"a gp or gq pairs with a GP or GQ, not with {brief(other)}")
        return self._pair_with(other)
