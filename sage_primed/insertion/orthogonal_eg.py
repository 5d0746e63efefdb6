"""Orthogonal Edelman-Greene insertion."""

from ..kernels.bumping import Bumping
from ..kernels.orthogonal_eg import OrthogonalEG
from ..reading.domains import require_involution_word
from ..reading.letters import Codes
from ..reading.rows import Rows, order_fault, refuse_fault, row_word
from .rule import Labels, ShiftedRule


class RuleOrthogonalEG(ShiftedRule):
    r"""
    Orthogonal Edelman-Greene insertion of primed involution words (``o'-eg-def``).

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

    def _check_word(self, codes: Codes, labels: Labels | None) -> None:
        require_involution_word(codes)

    def _check_P(self, rows: Rows) -> None:
        refuse_fault(order_fault(rows, strict=True), "P is not increasing")
        require_involution_word(row_word(rows), "the row word of P")
