"""Orthogonal Edelman-Greene insertion."""

from ..kernels import Codes
from ..kernels.insertion import Bumping, OrthogonalEG
from ..reading.domains import require_involution_word
from .increasing import IncreasingRule


class RuleOrthogonalEG(IncreasingRule):
    r"""
    Orthogonal Edelman-Greene insertion of primed involution words ([Mar2023]_, Definition 3.3).

    `P` is increasing with no primes on its diagonal, and its row word is a primed involution word
    for the same involution. `Q` is standard, or semistandard for an increasing factorization.

    EXAMPLES::

        sage: PrimedWord("134524'").insertion('orthogonal_eg')
        ([(1, 2, 4, 5), (3, 5')], [(1, 2, 3, 4), (5, 6)])
    """

    name = "orthogonal_eg"
    _unprimed_diagonal = "P"

    def _kernel(self) -> Bumping:
        return OrthogonalEG()

    def _require(self, codes: Codes, name: str) -> None:
        require_involution_word(codes, name)
