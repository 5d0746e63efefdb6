"""Decomposition insertion."""

from __future__ import annotations

from typing import TYPE_CHECKING

from sage.misc.lazy_import import lazy_import

from ..kernels import Codes, Rows
from ..kernels.insertion import Bumping, Decomposition
from ..reading.types import TableauLike
from .rule import ShiftedRule

if TYPE_CHECKING:
    from ..tableaux.decomposition.tableau import DecompositionTableau, all_decomposition_tableaux
else:
    lazy_import("sage_primed.tableaux.decomposition.tableau", "all_decomposition_tableaux")


class RuleDecomposition(ShiftedRule):
    r"""
    Decomposition insertion of any primed word, whose letters enter from the right.

    `P` is a :class:`DecompositionTableau`. `Q` has no primes on its diagonal, and records the letters in the order
    in which they enter. Two words have one `P` exactly when they do under ``orthogonal_mixed``.

    EXAMPLES::

        sage: P, Q = PrimedWord("41'354'2").insertion('decomposition'); P, Q
        ([(5, 3, 1', 4), (2, 4)], [(1, 2', 3, 6), (4, 5)])
        sage: inverse_insertion(P, Q, 'decomposition')
        word: 41'354'2

    REFERENCES: Grantcharov, Jung, Kang, Kashiwara and Kim [GJKKK2014]_; with primes, Marberg and Tong [MT]_
    """

    name = "decomposition"
    index_strict = True
    _unprimed_diagonal = "Q"
    _has_plain_steps = False
    _serrano = False

    def _kernel(self) -> Bumping:
        return Decomposition(self._serrano)

    def _entering(self, codes: Codes) -> Codes:
        return codes if self._serrano else codes[::-1]

    def _insertion_tableau(self, rows: Rows) -> DecompositionTableau:
        return all_decomposition_tableaux(self._serrano)._unchecked(rows)

    def _read_P(self, P: TableauLike) -> Rows:
        return all_decomposition_tableaux(self._serrano)._read_rows(P)

    def _check_P(self, rows: Rows) -> None:
        all_decomposition_tableaux(self._serrano)._check(rows)


class RuleSerrano(RuleDecomposition):
    r"""
    Decomposition insertion in Serrano's form, whose letters enter from the left. `Q` is that of ``orthogonal_mixed``.

    EXAMPLES::

        sage: PrimedWord("41'354'2").insertion('serrano')
        ([(5, 3, 2, 4), (4, 1')], [(1, 2, 3, 4), (5, 6')])

    REFERENCES: Serrano [Ser2010]_, whose words have no primes
    """

    name = "serrano"
    _serrano = True
