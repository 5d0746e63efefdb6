"""Shifted tableaux as Sage tableaux: reading, comparing, and box-by-box changes."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from sage.categories.sets_cat import Sets
from sage.combinat.shifted_primed_tableau import ShiftedPrimedTableau, ShiftedPrimedTableaux
from sage.structure.list_clone import ClonableArray
from sage.structure.parent import Parent

from .._pickling import Reduction, by_method, by_name
from .._unique import Unique
from ..kernels import Rows
from ..kernels.insertion import standardize
from ..reading.letters import double, letters, read_letter, read_word, unprime, unprime_first_of_each
from ..reading.order import order_fault, refuse_fault
from ..reading.rows import HasRows, column_word, read_rows, row_word
from ..reading.types import LetterLike, TableauLike, WordLike
from ..reading.values import read_flag, unwrapped
from ..sets.lazy import MembersByConversion
from ..words.word import PrimedWord, unchecked_word
from .base import TableauMethods
from .methods.bumping import BumpingMethods
from .methods.crystal import CrystalMethods
from .methods.k_knuth import KKnuthMethods
from .methods.standard import StandardMethods


class ShiftedTableau(
    StandardMethods, CrystalMethods, BumpingMethods, KKnuthMethods, TableauMethods, HasRows, ShiftedPrimedTableau
):
    r"""
    A shifted tableau whose entries are any integers, with primes allowed on the diagonal.

    Row `i` starts in column `i`, so the lengths of the rows form a strict partition.

    Rows and columns weakly increase, no primed entry repeats in a row, and no unprimed entry repeats
    in a column. Boxes are ``(row, column)`` from 0, the diagonal being ``(i, i)``.

    INPUT:

    - ``rows`` -- the rows, first (longest) row first, each read as a primed word is; or a Sage
      tableau; or the text that a tableau prints
    - ``check`` -- (default: ``True``) if ``False``, allow entries in any order, as [Mar2023]_ does

    EXAMPLES::

        sage: T = ShiftedTableau([["1'", "2'", "4'", 6], [3, "5'", 7]]); T
        [(1', 2', 4', 6), (3, 5', 7)]
        sage: T == ShiftedTableau(["1'2'4'6", "35'7"]) == ShiftedTableau(str(T))
        True
        sage: T.shape()
        [4, 3]
        sage: ShiftedTableau([[1, 2], [2]])
        Traceback (most recent call last):
        ...
        ValueError: the tableau is not semistandard: 2 in box (1, 1) follows 2 in column 1

    .. SEEALSO:: :class:`StandardShiftedTableaux`, :class:`SemistandardShiftedTableaux`, :class:`SkewShiftedTableau`

    REFERENCES: shifted tableaux are defined in Section 2.3 of [Mar2023]_
    """

    _skew = None

    @staticmethod
    def __classcall_private__(cls: type, rows: TableauLike = (), check: bool = True) -> ShiftedTableau:
        return (
            _TABLEAUX._element_constructor_(rows) if read_flag(check, "check") else unchecked_tableau(read_rows(rows))
        )

    def __init__(self, parent: Parent, codes: Rows) -> None:
        self._codes = codes
        ClonableArray.__init__(self, parent, list(map(letters, codes)), False)

    @staticmethod
    def _unchecked(codes: Rows) -> ShiftedTableau:
        return unchecked_tableau(codes)

    def _mapped(self, change: Callable[[int], int]) -> ShiftedTableau:
        return unchecked_tableau(tuple(tuple(map(change, row)) for row in self._codes))

    _read_codes = staticmethod(read_rows)

    __hash__ = ShiftedPrimedTableau.__hash__

    def __reduce__(self) -> Reduction:
        if self.parent() is _TABLEAUX:
            return by_name("ShiftedTableau", self._labels(), False)
        return by_method(self.parent(), "__call__", self._labels())

    def __setitem__(self, index: int, row: WordLike) -> None:
        # Only a copy or a clone is mutable.
        ClonableArray.__setitem__(self, index, letters(read_word(row)))
        self._codes = read_rows(list(self))

    def check(self) -> None:
        r"""
        Raise ``ValueError`` unless the tableau belongs to its parent.

        EXAMPLES::

            sage: ShiftedTableau([[2, 1]], check=False).check()
            Traceback (most recent call last):
            ...
            ValueError: the tableau is not semistandard: 1 in box (0, 1) follows 2 in row 0
        """
        self.parent()._check(self._codes)

    def is_increasing(self) -> bool:
        r"""
        Return whether the rows and the columns strictly increase.

        EXAMPLES::

            sage: ShiftedTableau(["1 2' 2", "3"]).is_increasing(), ShiftedTableau(["1 1"]).is_increasing()
            (True, False)
        """
        return order_fault(self._codes, strict=True) is None

    def is_semistandard(self) -> bool:
        r"""
        Return whether the entries are positive and in semistandard order.

        EXAMPLES::

            sage: ShiftedTableau(["1 1 2'", "2'"]).is_semistandard(), ShiftedTableau(["0 1"]).is_semistandard()
            (True, False)
        """
        return order_fault(self._codes) is None and (not self._codes or self._codes[0][0] > 0)

    def row_word(self) -> PrimedWord:
        r"""
        Return the word of the entries, read row by row from left to right, the last row first.

        EXAMPLES::

            sage: ShiftedTableau(["1' 2' 4' 6", "3 5' 7", "8'"]).row_word()
            word: 8'35'71'2'4'6
        """
        return unchecked_word(self._letters())

    to_word = row_word

    def column_word(self) -> PrimedWord:
        r"""
        Return the word of the entries, read column by column, each from its last row to its first.

        EXAMPLES::

            sage: ShiftedTableau(["1' 2' 4' 6", "3 5' 7", "8'"]).column_word()
            word: 1'32'8'5'4'76
        """
        return unchecked_word(column_word(self._codes))

    def standardization(self) -> ShiftedTableau:
        r"""
        Return the standardization: number equal primed entries by row, and equal unprimed ones by column.

        EXAMPLES::

            sage: ShiftedTableau(["2 3' 5 8'", "3' 7"]).standardization()
            [(1, 2', 4, 6'), (3', 5)]
        """
        _TABLEAUX._check(self._codes)
        return unchecked_tableau(standardize(self._codes))

    def restrict(self, n: LetterLike) -> ShiftedTableau:
        r"""
        Return the tableau of the entries up to the letter ``n``.

        EXAMPLES::

            sage: ShiftedTableau(["1' 2' 4' 6", "3 5' 7"]).restrict(4)
            [(1', 2', 4'), (3,)]
        """
        _TABLEAUX._check(self._codes)
        most = read_letter(n)
        return unchecked_tableau(
            tuple(tuple(code for code in row if code <= most) for row in self._codes if row[0] <= most)
        )

    def unprime(self) -> ShiftedTableau:
        r"""
        Return the tableau with all primes removed. It need not be semistandard.

        EXAMPLES::

            sage: ShiftedTableau(["1' 2' 4'", "3'"]).unprime()
            [(1, 2, 4), (3,)]
        """
        return self._mapped(unprime)

    def unprime_diagonal(self) -> ShiftedTableau:
        r"""
        Return the tableau with the primes on its diagonal removed.

        EXAMPLES::

            sage: ShiftedTableau(["1' 2' 4'", "3'"]).unprime_diagonal()
            [(1, 2', 4'), (3,)]
        """
        return unchecked_tableau(tuple((unprime(row[0]),) + row[1:] for row in self._codes))

    def double(self) -> ShiftedTableau:
        r"""
        Return the tableau with `i` replaced by `2i` and `i'` by `(2i)'`.

        EXAMPLES::

            sage: ShiftedTableau(["2 3 5' 7'", "4"]).double()
            [(4, 6, 10', 14'), (8,)]
        """
        return self._mapped(double)

    def free_positions(self) -> list[tuple[int, int]]:
        r"""
        Return the free boxes ([Mar2023]_, Section 5.2): for each `i`, that of the first `i` or `i'` in the row word.

        EXAMPLES::

            sage: ShiftedTableau(["1 1 2' 2", "2'"]).free_positions()
            [(0, 0), (1, 1)]
        """
        first: dict[int, tuple[int, int]] = {}
        for r in reversed(range(len(self._codes))):
            for c, code in enumerate(self._codes[r], r):
                first.setdefault(unprime(code), (r, c))
        return sorted(first.values())

    def canonical_form(self) -> ShiftedTableau:
        r"""
        Return the tableau in which the :meth:`free_positions` have lost their primes.

        In [Mar2023]_ this is `\mathsf{unprime}_{free}`.

        EXAMPLES::

            sage: ShiftedTableau(["1' 1 2' 2", "2'"]).canonical_form()
            [(1, 1, 2', 2), (2,)]
        """
        entries = iter(unprime_first_of_each(row_word(self._codes)))
        return unchecked_tableau(tuple(tuple(next(entries) for _ in row) for row in reversed(self._codes))[::-1])


def unchecked_tableau(codes: Rows) -> ShiftedTableau:
    """Return the tableau with these codes, unchecked."""
    return _TABLEAUX.element_class(_TABLEAUX, codes)


class ShiftedTableaux(MembersByConversion, ShiftedPrimedTableaux, Unique):
    r"""
    The set of all shifted tableaux.

    EXAMPLES::

        sage: [["1'", 2], [3]] in ShiftedTableaux(), [[2, 1]] in ShiftedTableaux()
        (True, False)
    """

    Element = ShiftedTableau
    _unchecked = staticmethod(unchecked_tableau)

    @staticmethod
    def __classcall_private__(cls: Any, *arguments: Any, **options: Any) -> ShiftedTableaux:
        if arguments or options:
            raise TypeError(
                "ShiftedTableaux() is the set of all shifted tableaux, and takes no arguments; for those of a shape, "
                "use StandardShiftedTableaux(shape) or SemistandardShiftedTableaux(shape, max_entry)"
            )
        return cls.__classcall__(cls)

    def __init__(self) -> None:
        ShiftedPrimedTableaux.__init__(self, primed_diagonal=True)
        Parent.__init__(self, category=Sets().Infinite())

    def _repr_(self) -> str:
        return "Shifted tableaux"

    def __reduce__(self) -> Reduction:
        return by_name("ShiftedTableaux")

    def _check(self, codes: Rows) -> None:
        refuse_fault(order_fault(codes), "the tableau is not semistandard")

    def _element_constructor_(self, rows: TableauLike) -> ShiftedTableau:
        if hasattr(unwrapped(rows), "from_shifted_tableau"):
            raise TypeError(
                "for the image of a decomposition tableau use to_shifted_tableau; for its rows, give list(T)"
            )
        codes = read_rows(rows)
        self._check(codes)
        return self.element_class(self, codes)

    def _an_element_(self) -> ShiftedTableau:
        return self(["1 2 4 5", "3 5'"])


_TABLEAUX = ShiftedTableaux()
