"""The equivalence relations on primed words: their moves, and the theorems that describe their classes."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from typing import TYPE_CHECKING, NamedTuple

from ..kernels import Codes
from ..kernels.support import resources
from ..kernels.words import braid_moves, ock, okn, spkn, strict_knuth_moves
from ..sets.graphs import Moves

if TYPE_CHECKING:
    from .word import PrimedWord


class Relation(NamedTuple):
    title: str
    moves: Moves
    #: The public method, with its arguments, that returns a class.
    call: tuple[str, ...]
    #: For a word, the rule whose fibre is its class by a theorem, if there is one.
    rule: Callable[[PrimedWord], str | None] = lambda word: None


def _each(operator: Callable[[Codes, int], Codes]) -> Moves:
    return lambda codes: ((i, operator(codes, i)) for i in range(-1, len(codes) - 1))


def _braid(relation: str, front_swap: bool, front_prime: bool) -> Relation:
    return Relation(
        f"{relation.capitalize()} braid",
        lambda codes: braid_moves(codes, front_swap, front_prime),
        ("braid_class", relation),
    )


RELATIONS = {
    "coxeter_knuth": Relation(
        "Orthogonal Coxeter-Knuth",
        _each(ock),
        ("coxeter_knuth_class",),
        lambda word: "orthogonal_eg" if word.is_primed_involution_word() else None,  # Corollary 3.25
    ),
    "orthogonal_knuth": Relation(
        "Orthogonal shifted Knuth",
        _each(okn),
        ("orthogonal_knuth_class",),
        lambda word: "orthogonal_sw" if word.is_partial_signed_permutation() else None,  # Corollary 5.15
    ),
    "symplectic_knuth": Relation(
        "Symplectic shifted Knuth",
        _each(spkn),
        ("symplectic_knuth_class",),
        lambda word: "symplectic_sw",  # Worley's Theorem 6.2.2
    ),
    "strict_knuth": Relation("Strict Knuth", strict_knuth_moves, ("strict_knuth_class",)),
    "coxeter": _braid("coxeter", False, False),
    "involution": _braid("involution", True, False),
    "primed": _braid("primed", True, True),
}


def closure(start: Codes, moves: Moves) -> Iterator[Codes]:
    """Yield the words that the moves reach, nearest first."""
    # Every move can be undone, so a word's neighbours lie in its own layer or the two beside it.
    before: dict[Codes, None] = {}
    layer = {start: None}
    yield start
    while layer:
        after: dict[Codes, None] = {}
        for codes in layer:
            for _, image in moves(codes):
                if image not in layer and image not in before and image not in after:
                    resources.require((len(before) + len(layer) + len(after)) * (150 + 8 * len(start)))
                    after[image] = None
                    yield image
        before, layer = layer, after
