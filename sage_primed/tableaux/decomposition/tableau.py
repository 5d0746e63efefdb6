"""Decomposition tableaux."""

from __future__ import annotations

from collections.abc import Callable
from itertools import chain, islice, pairwise
from typing import Any

from sage.categories.sets_cat import Sets
from sage.combinat.shifted_primed_tableau import PrimedEntry
from sage.misc.inherit_comparison import InheritComparisonClasscallMetaclass
from sage.rings.integer import Integer
from sage.structure.list_clone import ClonableArray
from sage.structure.parent import Parent

from ..._pickling import Reduction, by_name
from ..._signatures import called_as
from ..._unique import Unique
from ...insertion.mixed_words import mixed_tableau, mixed_word
from ...kernels import Codes, Rows, Shape
from ...kernels.crystals import word_operator
from ...kernels.insertion import Decomposition
from ...reading.domains import require_positive_letters
from ...reading.letters import letters, number, show
from ...reading.rows import read_rows, row_word, shape_of
from ...reading.types import IntegerLike, TableauLike
from ...reading.values import brief, read_crystal_index, read_flag, unwrapped
from ...sets.lazy import MembersByConversion
from ...words.operator_methods import OperatorMethods
from ...words.word import PrimedWord, unchecked_word
from ..base import ImmutableTableau
from ..straight import ShiftedTableau, unchecked_tableau


def reading_codes(rows: Rows, serrano: bool) -> Codes:
    return row_word(rows) if serrano else row_word(rows)[::-1]


def inserted(word: Codes, serrano: bool) -> Rows:
    kernel = Decomposition(serrano)
    kernel.insert_all(word)
    return kernel.rows()


def _cut(word: Codes, shape: Shape, serrano: bool) -> Rows:
    """Undo ``reading_codes``."""
    entries = iter(word if serrano else word[::-1])
    return tuple(tuple(islice(entries, part)) for part in reversed(shape))[::-1]


def decomposition_operator(rows: Rows, i: int, raising: bool, serrano: bool) -> Rows | None:
    word = word_operator(reading_codes(rows, serrano), i, raising)
    return None if word is None else _cut(word, shape_of(rows), serrano)


def _row_fault(row: Codes, serrano: bool) -> str | None:
    falls = [a > b if serrano else a >= b for a, b in pairwise(map(number, row))] + [False]
    middle = falls.index(False)
    if any(falls[middle:]):
        return f"it falls again after its middle {show(row[middle])}, at place {falls.index(True, middle) + 1}"
    stray = next((code for i, code in enumerate(row) if code & 1 and i != middle), None)
    return None if stray is None else f"{show(stray)} is primed, but only its middle, at place {middle}, may be"


class DecompositionTableau(ImmutableTableau, ClonableArray, metaclass=InheritComparisonClasscallMetaclass):
    r"""
    A decomposition tableau: a shifted tableau whose rows are hook words.

    A hook word falls weakly up to its *middle*, and then rises strictly. In Serrano's form it falls strictly and rises
    weakly. Only values are compared, and only a middle may be primed. Each row must be a longest hook subword of the
    word made of the next row followed by this one.

    INPUT:

    - ``rows`` -- the rows, first row first, in any form that :class:`ShiftedTableau` reads
    - ``serrano`` -- (default: ``False``) whether it is in Serrano's form

    EXAMPLES::

        sage: T = DecompositionTableau("5 3 1' 4 / 2 4"); T.pp()
        5  3  1' 4
           2  4
        sage: T.reading_word().insertion('decomposition')[0] == T
        True
        sage: DecompositionTableau("2 1 / 3")
        Traceback (most recent call last):
        ...
        ValueError: this is no decomposition tableau: rows 1 and 0 together have a hook subword longer than row 0

    .. SEEALSO:: :class:`DecompositionTableaux`, :class:`ShiftedPlacticMonoid`

    REFERENCES: Serrano [Ser2010]_; Grantcharov, Jung, Kang, Kashiwara and Kim [GJKKK2014]_; with primes, Marberg and
    Tong [MT]_
    """

    @staticmethod
    def __classcall_private__(cls: type, rows: TableauLike = (), serrano: bool = False) -> DecompositionTableau:
        return all_decomposition_tableaux(read_flag(serrano, "serrano"))(rows)

    @called_as(__classcall_private__)
    def __init__(self, parent: AllDecompositionTableaux, codes: Rows) -> None:
        self._codes, self._serrano = codes, parent._serrano
        ClonableArray.__init__(self, parent, list(map(letters, codes)), False)

    def _read_codes(self, other: TableauLike) -> Rows:
        return all_decomposition_tableaux(self._serrano)._read_rows(other)

    def __hash__(self) -> int:
        return hash(ShiftedTableau._unchecked(self._codes))  # which it equals

    @staticmethod
    def from_shifted_tableau(T: TableauLike, serrano: bool = False) -> DecompositionTableau:
        r"""
        Return the decomposition tableau that corresponds to a shifted tableau; see :meth:`to_shifted_tableau`.

        INPUT:

        - ``T`` -- a semistandard shifted tableau
        - ``serrano`` -- (default: ``False``) whether to return Serrano's form

        EXAMPLES::

            sage: DecompositionTableau.from_shifted_tableau("1 2' 3'")
            [(1, 2, 3)]
        """
        word = mixed_word(ShiftedTableau(T)._codes)
        return all_decomposition_tableaux(read_flag(serrano, "serrano"))._unchecked(inserted(word, serrano))

    def to_shifted_tableau(self) -> ShiftedTableau:
        r"""
        Return the insertion tableau of the reading word under ``orthogonal_mixed``.

        This is a bijection that keeps shapes and weights, and commutes with the crystal operators.

        EXAMPLES::

            sage: DecompositionTableau("1 2 3").to_shifted_tableau()
            [(1, 2', 3')]
        """
        return unchecked_tableau(mixed_tableau(reading_codes(self._codes, self._serrano)))

    def reading_word(self) -> PrimedWord:
        r"""
        Return the reading word, which inserts to this tableau.

        It is the row word reversed, or in Serrano's form the row word itself.

        EXAMPLES::

            sage: DecompositionTableau("5 3 1' 4 / 2 4").reading_word()
            word: 41'3542
        """
        return unchecked_word(reading_codes(self._codes, self._serrano))

    to_word = reading_word

    def is_serrano(self) -> bool:
        r"""
        Return whether this tableau is in Serrano's form.

        EXAMPLES::

            sage: PrimedWord("11").insertion('serrano')[0].is_serrano()
            True
        """
        return self._serrano

    def entries(self) -> tuple[PrimedEntry, ...]:
        r"""
        Return the entries, row by row from the first.

        EXAMPLES::

            sage: DecompositionTableau("4 2 / 1'").entries()
            (4, 2, 1')
        """
        return tuple(chain.from_iterable(self))

    def _crystal_operator(self, i: IntegerLike, raising: bool) -> DecompositionTableau | None:
        require_positive_letters(row_word(self._codes), "a crystal operator")
        rows = decomposition_operator(self._codes, read_crystal_index(i), raising, self._serrano)
        return None if rows is None else all_decomposition_tableaux(self._serrano)._unchecked(rows)

    e = OperatorMethods.e

    def f(self, i: IntegerLike) -> DecompositionTableau | None:
        r"""
        Return the image under the crystal's lowering operator `f_i`, for `i = -1, 0, 1, \ldots`, or ``None``.

        EXAMPLES::

            sage: DecompositionTableau("4 2 / 1'").f(2)
            [(4, 3), (1',)]
        """
        return self._crystal_operator(i, False)

    def _string_length(self, i: IntegerLike, raising: bool) -> Integer:
        length, moved = Integer(0), self._crystal_operator(i, raising)
        while moved is not None:
            length, moved = length + 1, moved._crystal_operator(i, raising)
        return length

    def epsilon(self, i: Any) -> Integer:
        r"""
        Return the number of times that `e_i` can be applied.

        EXAMPLES::

            sage: DecompositionTableau("2 2 2").epsilon(1), queer_crystals.Words(2, 3)("122").epsilon(1)
            (3, 2)
        """
        return self._string_length(i, True)

    def phi(self, i: Any) -> Integer:
        r"""
        Return the number of times that `f_i` can be applied.

        EXAMPLES::

            sage: DecompositionTableau("2 2 2").phi(2)
            3
        """
        return self._string_length(i, False)


class AllOfKind(MembersByConversion, Unique, Parent):
    """All the tableaux of one class. A subclass gives ``_read_rows``, and ``_check`` for what that returns."""

    _read_rows: Callable[[TableauLike], Any]
    _check: Callable[[Any], None]

    def __init__(self) -> None:
        Parent.__init__(self, category=Sets().Infinite())

    def _unchecked(self, codes: Any) -> Any:
        return self.element_class(self, codes)

    def __call__(self, rows: TableauLike) -> Any:
        codes = self._read_rows(rows)
        self._check(codes)
        return self._unchecked(codes)

    def _element_constructor_(self, rows: TableauLike) -> Any:
        return self(rows)


class AllDecompositionTableaux(AllOfKind):
    Element = DecompositionTableau

    def __init__(self, serrano: bool) -> None:
        self._serrano = serrano
        super().__init__()

    def _repr_(self) -> str:
        return "Decomposition tableaux in Serrano's form" if self._serrano else "Decomposition tableaux"

    def __reduce__(self) -> Reduction:
        return by_name("DecompositionTableaux", None, None, True, self._serrano)

    def _read_rows(self, rows: TableauLike) -> Rows:
        rows = unwrapped(rows)
        if not isinstance(rows, DecompositionTableau):
            return read_rows(rows)
        if rows._serrano != self._serrano:
            raise ValueError(f"{brief(rows)} is in the other form; convert it by way of to_shifted_tableau")
        return rows._codes

    def _check(self, codes: Rows) -> None:
        for r, row in enumerate(codes):
            if fault := _row_fault(row, self._serrano):
                raise ValueError(f"row {r} is no hook word: {fault}")
        for r, pair in enumerate(pairwise(codes)):
            if inserted(reading_codes(pair, self._serrano), self._serrano) != pair:
                raise ValueError(
                    f"this is no decomposition tableau: rows {r + 1} and {r} together have a hook subword "
                    f"longer than row {r}"
                )

    def __call__(self, rows: TableauLike) -> DecompositionTableau:
        if isinstance(unwrapped(rows), ShiftedTableau):
            raise TypeError("for the image of a ShiftedTableau use from_shifted_tableau; for its rows, give list(T)")
        return super().__call__(rows)

    def _an_element_(self) -> DecompositionTableau:
        return self._unchecked(inserted((8, 1, 6, 10, 7, 4), self._serrano))


_FORMS = {serrano: AllDecompositionTableaux(serrano) for serrano in (False, True)}


def all_decomposition_tableaux(serrano: bool) -> AllDecompositionTableaux:
    return _FORMS[serrano]
