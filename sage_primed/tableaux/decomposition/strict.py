"""Strict decomposition tableaux. In this file a row is a tuple of the letters themselves, and not of their codes."""

from __future__ import annotations

from itertools import pairwise

from sage.misc.inherit_comparison import InheritComparisonClasscallMetaclass
from sage.rings.integer import Integer
from sage.structure.list_clone import ClonableArray
from sage.structure.parent import Parent

from ..._pickling import Deferred, Reduction, by_method, by_name
from ..._signatures import called_as
from ...kernels import Rows
from ...reading.domains import require_unprimed_word
from ...reading.letters import letters, number
from ...reading.rows import read_rows, row_word
from ...reading.types import TableauLike
from ...reading.values import MAX_LENGTH, read_integer
from ...words.word import PrimedWord, unchecked_word
from ..base import ImmutableTableau
from ..straight import ShiftedTableau
from .tableau import AllOfKind

Row = tuple[int, ...]


def hecke_product(word: Row, size: int) -> list[int]:
    """Return the signed permutation of a Hecke word, in which the letter 0 is the sign change."""
    w = list(range(1, size + 1))
    for a in word:
        if not a:
            w[0] = -abs(w[0])
        elif w[a - 1] < w[a]:
            w[a - 1], w[a] = w[a], w[a - 1]
    return w


def _is_unimodal(row: Row) -> bool:
    dip = row.index(min(row))
    return all(a > b if k < dip else a < b for k, (a, b) in enumerate(pairwise(row)))


def witness(upper: Row, lower: Row) -> tuple[int, int] | None:
    """Return a place of the lower row and a letter that forbids it there, or ``None`` if there is no such letter."""
    upper_dip, lower_dip = upper.index(min(upper)), lower.index(min(lower))
    for k, letter in enumerate(lower):
        bottom = -letter if k <= lower_dip else letter
        top = -upper[k + 1] if k + 1 < upper_dip else upper[k + 1]
        for x in upper[: k + 1] + lower[k + 1 :] if bottom < top else ():
            if bottom < x <= top or bottom < -x <= top:
                return k, x
    return None


class StrictDecompositionTableau(ImmutableTableau, ClonableArray, metaclass=InheritComparisonClasscallMetaclass):
    r"""
    A strict decomposition tableau, in the letters `0, 1, 2, \ldots`.

    A row falls strictly to its *dip*, and then rises strictly. Each letter of a row is less than the first of the row
    above. For a box and the one above it, negate the lower letter up to and at its dip, and the upper one before its
    dip. No letter to the left of the upper box, or to the right of the lower box, may then with either sign be greater
    than the lower letter and at most the upper one.

    INPUT:

    - ``rows`` -- the rows, first row first, in any form that :class:`ShiftedTableau` reads

    EXAMPLES::

        sage: T = StrictDecompositionTableau("2 1 0 2 / 1"); T.pp()
        2 1 0 2
          1
        sage: T.signed_permutation()
        [-3, 2, 1]
        sage: StrictDecompositionTableau("1 2 / 0")
        Traceback (most recent call last):
        ...
        ValueError: this is no strict decomposition tableau: the letter 1 forbids box (1, 1)

    .. SEEALSO:: :func:`strict_decomposition_tableaux`

    REFERENCES: Arroyo, Hamaker, Hawkes and Pan [AHHP]_
    """

    @staticmethod
    def __classcall_private__(cls: type, rows: TableauLike = ()) -> StrictDecompositionTableau:
        return ALL_STRICT(rows)

    @called_as(__classcall_private__)
    def __init__(self, parent: Parent, codes: Rows) -> None:
        self._codes = codes
        ClonableArray.__init__(self, parent, list(map(letters, codes)), False)

    _read_codes = staticmethod(read_rows)

    def __hash__(self) -> int:
        return hash(ShiftedTableau._unchecked(self._codes))  # which it equals

    def __reduce__(self) -> Reduction:
        return by_name("StrictDecompositionTableau", self._labels())

    def row_word(self) -> PrimedWord:
        r"""
        Return the word of the entries, read row by row from left to right, the last row first.

        EXAMPLES::

            sage: StrictDecompositionTableau("2 1 0 2 / 1").row_word()
            word: 12102
        """
        return unchecked_word(self._letters())

    to_word = row_word

    def signed_permutation(self) -> list[Integer]:
        r"""
        Return the signed permutation of which the row word is a Hecke word, in one-line notation.

        EXAMPLES::

            sage: StrictDecompositionTableau("1 0 / 0").signed_permutation()
            [-2, -1]
        """
        word = tuple(map(number, self._letters()))
        size = read_integer(max(word, default=-1), "a letter of a permutation", -1, MAX_LENGTH - 1) + 1
        return list(map(Integer, hecke_product(word, size)))


class AllStrictDecompositionTableaux(AllOfKind):
    Element = StrictDecompositionTableau
    _read_rows = staticmethod(read_rows)

    def _repr_(self) -> str:
        return "Strict decomposition tableaux"

    def __reduce__(self) -> Reduction:
        return by_method(Deferred(by_name("StrictDecompositionTableau")), "parent")

    def _check(self, codes: Rows) -> None:
        require_unprimed_word(row_word(codes), "the row word of a strict decomposition tableau")
        rows, problem = [tuple(map(number, row)) for row in codes], "this is no strict decomposition tableau"
        for r, row in enumerate(rows):
            if min(row) < 0 or not _is_unimodal(row):
                raise ValueError(f"{problem}: row {r} must fall strictly to a letter from 0 on, and then rise strictly")
        for r, (upper, lower) in enumerate(pairwise(rows), 1):
            if max(lower) >= upper[0]:
                raise ValueError(f"{problem}: {max(lower)} in row {r} is not less than the first letter of row {r - 1}")
            if found := witness(upper, lower):
                raise ValueError(f"{problem}: the letter {found[1]} forbids box ({r}, {r + found[0]})")

    def _an_element_(self) -> StrictDecompositionTableau:
        return self("2 1 0 2 / 1")


ALL_STRICT = AllStrictDecompositionTableaux()
