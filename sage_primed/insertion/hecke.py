"""Symplectic Hecke insertion, and the two rules that are special cases of it."""

from ..kernels import Codes
from ..kernels.insertion import Bumping, Hecke
from ..reading.domains import require_symplectic_word, require_unprimed_word
from .increasing import IncreasingRule


class _HeckeRule(IncreasingRule):
    _unprimed_diagonal = "Q"
    set_valued = True


class RuleSymplecticHecke(_HeckeRule):
    r"""
    Symplectic Hecke insertion [Mar2020]_ of symplectic Hecke words and their weakly increasing factorizations.

    `P` is increasing, and its row word is a symplectic Hecke word for the same involution. `Q` is
    set-valued for a word and weak set-valued for a factorization, with no primes on its diagonal.

    EXAMPLES::

        sage: PrimedWord("2243").insertion('symplectic_hecke')
        ([(2, 3), (4,)], [((1, 2), (3,)), ((4,),)])
    """

    name = "symplectic_hecke"

    def _kernel(self) -> Bumping:
        return Hecke(True)

    def _require(self, codes: Codes, name: str) -> None:
        require_symplectic_word(codes, False, name)


class RuleSymplecticEG(_HeckeRule):
    r"""
    Symplectic Edelman-Greene insertion: symplectic Hecke insertion of fpf-involution words.

    Every step adds a box, so `Q` is an ordinary shifted tableau.

    EXAMPLES::

        sage: PrimedWord("2146").insertion('symplectic_eg')
        ([(2, 3, 4, 6)], [(1, 2', 3, 4)])
    """

    name = "symplectic_eg"
    set_valued = False

    def _kernel(self) -> Bumping:
        return Hecke(True, False)

    def _require(self, codes: Codes, name: str) -> None:
        require_symplectic_word(codes, True, name)


class RuleShiftedHecke(_HeckeRule):
    r"""
    The shifted Hecke insertion of Patrias and Pylyavskyy [PP2018]_, for any unprimed word or factorization.

    EXAMPLES::

        sage: PrimedWord("553162").insertion('shifted_hecke')
        ([(1, 2, 5, 6), (3,)], [((1, 2), (3',), (4',), (5,)), ((6,),)])
        sage: rows = [[1, 2]]
        sage: rules.shifted_hecke().bump(rows, 2), rows
        ((0, False), [[1, 2]])
    """

    name = "shifted_hecke"

    def _kernel(self) -> Bumping:
        return Hecke(False)

    def _require(self, codes: Codes, name: str) -> None:
        require_unprimed_word(codes, name)
