"""Shifted mixed insertion."""

from itertools import pairwise
from typing import Any

from ..kernels import Codes, Rows
from ..kernels.insertion import Bumping, Mixed
from ..reading.letters import number
from ..reading.rows import row_word
from .rule import Labels, ShiftedRule


class _MixedRule(ShiftedRule):
    def _check_word(self, codes: Codes, labels: Labels | None) -> None:
        for column, (a, b) in enumerate(pairwise(labels or ()), 2):
            if a == b:
                raise ValueError(
                    f"mixed insertion needs an index-strict sequence, but the index {b} repeats in column {column}"
                )

    def _check_pair(self, p: Rows, q: Any) -> None:
        super()._check_pair(p, q)
        for a, b in pairwise(sorted(map(number, row_word(q)))):
            if a == b:
                raise ValueError(f"mixed insertion records each index once, but Q has {a} twice")


class RuleOrthogonalMixed(_MixedRule):
    r"""
    Orthogonal mixed insertion of primed words and index-strict sequences (``hm-def``).

    `P` is semistandard, and `Q` has distinct entries and no primes on its diagonal.

    EXAMPLES::

        sage: CompatibleSequence([2, 3, 4, 5, 7], "2'211'2'").insertion('orthogonal_mixed')
        ([(1, 1, 2', 2), (2',)], [(2, 3, 5', 7'), (4,)])
    """

    name = "orthogonal_mixed"
    _unprimed_diagonal = "Q"

    def _kernel(self) -> Bumping:
        return Mixed(True)


class RuleSymplecticMixed(_MixedRule):
    r"""
    Symplectic mixed insertion of primed words and index-strict sequences (``hm-def2``).

    `P` is semistandard with no primes on its diagonal, and `Q` has distinct entries.

    EXAMPLES::

        sage: CompatibleSequence([2, 3, 4, 5, 7], "2'211'2'").insertion('symplectic_mixed')
        ([(1, 1, 2', 2), (2,)], [(2', 3, 5', 7'), (4,)])
    """

    name = "symplectic_mixed"
    _unprimed_diagonal = "P"

    def _kernel(self) -> Bumping:
        return Mixed(False)
