"""Shifted mixed insertion."""

from ..kernels.insertion import Bumping, Mixed
from .rule import ShiftedRule


class RuleOrthogonalMixed(ShiftedRule):
    r"""
    Orthogonal mixed insertion of primed words and index-strict sequences ([Mar2023]_, Definition 5.17).

    `P` is semistandard, and `Q` has distinct entries and no primes on its diagonal.

    EXAMPLES::

        sage: CompatibleSequence([2, 3, 4, 5, 7], "2'211'2'").insertion('orthogonal_mixed')
        ([(1, 1, 2', 2), (2',)], [(2, 3, 5', 7'), (4,)])
    """

    name = "orthogonal_mixed"
    index_strict = True
    _unprimed_diagonal = "Q"

    def _kernel(self) -> Bumping:
        return Mixed(True)


class RuleSymplecticMixed(ShiftedRule):
    r"""
    Symplectic mixed insertion of primed words and index-strict sequences ([Mar2023]_, Definition 5.18).

    `P` is semistandard with no primes on its diagonal, and `Q` has distinct entries.

    EXAMPLES::

        sage: CompatibleSequence([2, 3, 4, 5, 7], "2'211'2'").insertion('symplectic_mixed')
        ([(1, 1, 2', 2), (2,)], [(2', 3, 5', 7'), (4,)])
    """

    name = "symplectic_mixed"
    index_strict = True
    _unprimed_diagonal = "P"

    def _kernel(self) -> Bumping:
        return Mixed(False)
