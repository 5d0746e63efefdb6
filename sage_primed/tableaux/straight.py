"""Shifted tableaux as Sage tableaux."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from sage.categories.sets_cat import Sets
from sage.combinat.shifted_primed_tableau import ShiftedPrimedTableau, ShiftedPrimedTableaux
from sage.misc.lazy_import import lazy_import
from sage.structure.list_clone import ClonableArray
from sage.structure.parent import Parent

from .._pickling import Reduction, by_method, by_name
from .._signatures import called_as
from .._unique import Unique
from ..kernels import Rows
from ..kernels.insertion import standardize
from ..reading.letters import letters, read_word
from ..reading.order import order_fault, refuse_fault
from ..reading.rows import HasRows, SkewRows, read_rows
from ..reading.types import TableauLike, WordLike
from ..reading.values import read_flag, unwrapped
from ..sets.lazy import MembersByConversion
from .base import TableauMethods
from .methods.bumping import BumpingMethods
from .methods.crystal import CrystalMethods
from .methods.k_knuth import KKnuthMethods
from .methods.letters import LetterMethods
from .methods.moves import MoveMethods
from .methods.standard import StandardMethods

if TYPE_CHECKING:
    from .decomposition.tableau import DecompositionTableau
else:
    lazy_import("sage_primed.tableaux.decomposition.tableau", "DecompositionTableau")


class ShiftedTableau(
    LetterMethods,
    StandardMethods,
    CrystalMethods,
    MoveMethods,
    BumpingMethods,
    KKnuthMethods,
    TableauMethods,
    HasRows,
    ShiftedPrimedTableau,
):
    r"""
    A shifted tableau whose entries are any integers, with primes allowed on the diagonal.

    Row `i` starts in column `i`, so the lengths of the rows form a strict partition.

    Rows and columns weakly increase, no primed entry repeats in a row, and no unprimed entry repeats
    in a column. Boxes are ``(row, column)`` from 0, the diagonal being ``(i, i)``.

    INPUT:

    - ``rows`` -- the rows, first (longest) row first, each read as a primed word is; or a Sage
      tableau; or a dict from boxes to entries; or the text that a tableau prints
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

    @called_as(__classcall_private__)
    def __init__(self, parent: Parent, codes: Rows) -> None:
        self._codes = codes
        ClonableArray.__init__(self, parent, list(map(letters, codes)), False)

    @staticmethod
    def _unchecked(codes: Rows) -> ShiftedTableau:
        return unchecked_tableau(codes)

    @property
    def _skew_codes(self) -> SkewRows:
        return (), self._codes

    @staticmethod
    def _from_skew_codes(codes: SkewRows) -> ShiftedTableau:
        return unchecked_tableau(codes[1])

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

    def standardization(self) -> ShiftedTableau:
        r"""
        Return the standardization: number equal primed entries by row, and equal unprimed ones by column.

        EXAMPLES::

            sage: ShiftedTableau(["2 3' 5 8'", "3' 7"]).standardization()
            [(1, 2', 4, 6'), (3', 5)]
        """
        _TABLEAUX._check(self._codes)
        return unchecked_tableau(standardize(self._codes))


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
        if isinstance(unwrapped(rows), DecompositionTableau):
            raise TypeError(
                "for the image of a decomposition tableau use to_shifted_tableau; for its rows, give list(T)"
            )
        codes = read_rows(rows)
        self._check(codes)
        return self.element_class(self, codes)

    def _an_element_(self) -> ShiftedTableau:
        return self(["1 2 4 5", "3 5'"])


_TABLEAUX = ShiftedTableaux()
