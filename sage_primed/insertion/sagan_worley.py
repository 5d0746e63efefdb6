"""Sagan-Worley insertion."""

from ..kernels.insertion import Bumping, SaganWorley
from .rule import ShiftedRule


class RuleOrthogonalSW(ShiftedRule):
    r"""
    Orthogonal Sagan-Worley insertion of primed words and compatible sequences ([Mar2023]_, Definition 5.1).

    Both tableaux are semistandard, and `P` has no primes on its diagonal.

    EXAMPLES::

        sage: PrimedWord("41'354'2").insertion('orthogonal_sw')
        ([(1, 2, 4', 5), (3, 4)], [(1, 2', 4, 6'), (3', 5)])
    """

    name = "orthogonal_sw"
    _unprimed_diagonal = "P"

    def _kernel(self) -> Bumping:
        return SaganWorley(True)


class RuleSymplecticSW(ShiftedRule):
    r"""
    Sagan and Worley's original insertion of primed words and compatible sequences.

    Both tableaux are semistandard, and `Q` has no primes on its diagonal.

    EXAMPLES::

        sage: PrimedWord("41'354'2").insertion('symplectic_sw')
        ([(1', 2, 4', 5), (3, 4)], [(1, 2', 4, 6'), (3, 5)])
    """

    name = "symplectic_sw"
    _unprimed_diagonal = "Q"

    def _kernel(self) -> Bumping:
        return SaganWorley(False)
