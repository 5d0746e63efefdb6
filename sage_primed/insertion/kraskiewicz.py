"""Kraśkiewicz insertion."""

from ..kernels import Codes, Rows
from ..kernels.insertion import Bumping, Kraskiewicz, first_descent_of_type_b
from ..reading.domains import require_unprimed_word
from ..reading.letters import number
from ..reading.rows import row_word
from .rule import Labels, ShiftedRule


def _require_reduced(codes: Codes) -> None:
    require_unprimed_word(codes)
    if position := first_descent_of_type_b(codes):
        a = number(codes[position - 1])
        reason = "is negative" if a < 0 else "is already a descent"
        raise ValueError(f"the word is not a reduced word of type B: at position {position}, {a} {reason}")


class RuleKraskiewicz(ShiftedRule):
    r"""
    Kraśkiewicz insertion [Kra1989]_ of the reduced words of type B, whose letter 0 is the sign change.

    Each row of `P` falls strictly and then rises strictly, so `P` is not semistandard. Its row word is a
    reduced word for the same signed permutation. `Q` is standard with no primes.

    EXAMPLES::

        sage: w = PrimedWord("3121034310")
        sage: P, Q = w.insertion('kraskiewicz')
        sage: P.pp()
        4 3 1 0 1 4
          3 2 0
            1
        sage: inverse_insertion(P, Q, 'kraskiewicz') == w
        True

    .. SEEALSO:: :func:`stanley_expansion`, which counts the tableaux `P` by shape
    """

    name = "kraskiewicz"
    index_strict = True

    def _kernel(self) -> Bumping:
        return Kraskiewicz()

    def _check_word(self, codes: Codes, labels: Labels | None) -> None:
        _require_reduced(codes)

    def _check_step(self, rows: Rows, code: int) -> None:
        _require_reduced((*row_word(rows), code))
        kernel = Kraskiewicz()
        kernel.insert_all(row_word(rows))
        if kernel.rows() != rows:
            raise ValueError(f"no word has this P under {self.name}: its row word inserts to another tableau")

    def _check_P(self, rows: Rows) -> None:
        require_unprimed_word(row_word(rows), "the row word of P")
