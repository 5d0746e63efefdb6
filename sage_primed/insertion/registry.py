"""The list of rules, and the way from a name to a rule."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING

from ..reading.types import RuleLike, TableauLike
from ..reading.values import read_choice
from .decomposition import RuleDecomposition, RuleSerrano
from .hecke import RuleShiftedHecke, RuleSymplecticEG, RuleSymplecticHecke
from .kraskiewicz import RuleKraskiewicz
from .mixed import RuleOrthogonalMixed, RuleSymplecticMixed
from .orthogonal_eg import RuleOrthogonalEG
from .rule import ShiftedRule
from .sagan_worley import RuleOrthogonalSW, RuleSymplecticSW

if TYPE_CHECKING:
    from ..words.sequence import CompatibleSequence
    from ..words.word import PrimedWord


class _Rules:
    r"""
    The insertion rules, as attributes, for Sage's ``RSK`` and ``RSK_inverse``.

    Iterating gives the rules for words of type A, whose two tableaux are semistandard.
    ``rules.kraskiewicz`` takes the reduced words of type B, and ``rules.decomposition`` and ``rules.serrano``
    give decomposition tableaux.

    EXAMPLES::

        sage: [rule.name for rule in rules]
        ['orthogonal_eg', 'orthogonal_sw', 'symplectic_sw', 'orthogonal_mixed',
         'symplectic_mixed', 'symplectic_eg', 'shifted_hecke', 'symplectic_hecke']
        sage: RSK("21", insertion=rules.orthogonal_eg)
        [[(1, 2)], [(1, 2')]]
        sage: RSK("101", insertion=rules.kraskiewicz)
        [[(1, 0, 1)], [(1, 2, 3)]]
    """

    def __init__(self, *classes: type[ShiftedRule]) -> None:
        vars(self).update((rule.name, rule) for rule in classes)

    def __iter__(self) -> Iterator[type[ShiftedRule]]:
        # A loop over the rules may compare their results, so it never meets one with other tableaux.
        return (rule for rule in vars(self).values() if not issubclass(rule, RuleKraskiewicz | RuleDecomposition))

    if TYPE_CHECKING:

        def __getattr__(self, name: str) -> type[ShiftedRule]: ...

    def __repr__(self) -> str:
        return "Shifted insertion rules: " + ", ".join(vars(self))


rules = _Rules(
    RuleOrthogonalEG,
    RuleOrthogonalSW,
    RuleSymplecticSW,
    RuleOrthogonalMixed,
    RuleSymplecticMixed,
    RuleSymplecticEG,
    RuleShiftedHecke,
    RuleSymplecticHecke,
    RuleKraskiewicz,
    RuleDecomposition,
    RuleSerrano,
)
_INSTANCES = {rule.name: rule() for rule in vars(rules).values()}


def read_rule(rule: RuleLike) -> ShiftedRule:
    """Return the rule for a name, a class or an instance."""
    if isinstance(rule, type) and issubclass(rule, ShiftedRule):
        return rule()
    if isinstance(rule, ShiftedRule):
        return rule
    return _INSTANCES[read_choice(rule, "the rule", _INSTANCES)]


def inverse_insertion(
    P: TableauLike, Q: TableauLike, rule: RuleLike = "orthogonal_eg", output: str = "word"
) -> PrimedWord | CompatibleSequence | list[PrimedWord]:
    r"""
    Return the word or the compatible sequence that inserts to ``P`` and ``Q``, by reverse bumping.

    The largest entry of ``Q`` marks the box that was added last, and its prime tells whether it came from
    a column. The entry of ``P`` there is bumped back until a letter leaves the first row.

    INPUT:

    - ``P``, ``Q`` -- shifted tableaux of the same shape
    - ``rule`` -- (default: ``'orthogonal_eg'``) a member of ``rules``, or its name
    - ``output`` -- (default: ``'word'``) ``'word'`` if ``Q`` is standard, ``'sequence'``, or ``'factors'`` for a
      list of words

    EXAMPLES::

        sage: P = ShiftedTableau(["1 2 4 5", "3 5'"])
        sage: inverse_insertion(P, ["1 2' 4 6'", "3' 5"])
        word: 41'354'2
        sage: inverse_insertion(P, ["2 3' 5 8'", "3' 7"], output='sequence')
        [[2, 3, 3, 5, 7, 8], [4, 1', 3, 5, 4', 2]]

    A pair that no word produces is refused::

        sage: inverse_insertion(["1 2'"], ["1 2"])
        Traceback (most recent call last):
        ...
        ValueError: the row word of P is not a primed involution word:
        2' at position 2 has a prime off a commutation

    .. SEEALSO:: :meth:`PrimedWord.insertion`

    REFERENCES: the bijections are Theorems 3.11, 3.15 and 5.8 of [Mar2023]_
    """
    return read_rule(rule).backward_rule(P, Q, output)
