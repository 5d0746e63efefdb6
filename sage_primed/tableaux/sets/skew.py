"""Sets of skew shifted tableaux."""

from __future__ import annotations

from typing import cast

from sage.categories.category import Category
from sage.categories.sets_cat import Sets
from sage.combinat.shifted_primed_tableau import ShiftedPrimedTableaux
from sage.combinat.skew_partition import SkewPartition
from sage.structure.parent import Parent

from ..._pickling import Reduction, by_name
from ..._signatures import called_as
from ..._unique import Unique
from ...kernels import Rows, Shape
from ...kernels.tableaux import apply_d
from ...reading.domains import require_unprimed_word
from ...reading.order import order_fault, refuse_fault
from ...reading.rows import SkewRows, padded_rows, read_skew_rows, row_word
from ...reading.shapes import is_number, is_skew_shape, read_skew_shape, read_weight
from ...reading.types import ShapeLike, SkewShapeLike, TableauLike
from ...reading.values import read_flag, read_integer
from ...sets.lazy import MembersByConversion
from ...sets.standard_family import Standard
from ..skew import SkewShiftedTableau
from .base import OfShapeMethods, entries_note, require_entries
from .dual_equivalence import DualEquivalenceMethods
from .semistandard_family import semistandard_family


class SkewShiftedTableaux(MembersByConversion, ShiftedPrimedTableaux, Unique):
    r"""
    The set of the semistandard tableaux of a shifted skew shape; with no arguments, all skew tableaux.

    Their generating function is `Q_{\nu/\mu}`, or `P_{\nu/\mu}` with no primes on the diagonal.

    INPUT:

    - ``outer``, ``inner`` -- strict partitions; or one ``SkewPartition``, which ``max_entry`` may follow
    - ``max_entry``, ``primed_diagonal``, ``weight`` -- as for :class:`SemistandardShiftedTableaux`

    EXAMPLES::

        sage: SkewShiftedTableaux([2, 1], [1], 1).list()
        [[(None, 1'), (1',)], [(None, 1'), (1,)]]
        sage: SkewShiftedTableaux([6, 4, 1], [3], 3).cardinality() == SchurQ(ZZ)[[6, 4, 1], [3]].expand(3)(1, 1, 1)
        True
    """

    Element = SkewShiftedTableau

    @staticmethod
    def __classcall_private__(
        cls: type[SkewShiftedTableaux],
        outer: SkewShapeLike | None = None,
        inner: ShapeLike | None = None,
        max_entry: int | None = None,
        primed_diagonal: bool = True,
        weight: ShapeLike | None = None,
    ) -> SkewShiftedTableaux:
        if outer is None:
            if any(x is not None for x in (inner, max_entry, weight)) or primed_diagonal is not True:
                raise TypeError("inner, max_entry, primed_diagonal and weight need an outer shape")
            return cls.__classcall__(cls)
        if is_skew_shape(outer) and is_number(inner) and max_entry is None:
            inner, max_entry = None, cast(int, inner)
        return _OfSkewShape(
            *read_skew_shape(outer, inner),
            None if max_entry is None else read_integer(max_entry, "max_entry", 0),
            read_flag(primed_diagonal, "primed_diagonal"),
            read_weight(weight),
        )

    @called_as(__classcall_private__)
    def __init__(self) -> None:
        self._start(True, Sets().Infinite())

    def _start(self, primed_diagonal: bool, category: Category) -> None:
        ShiftedPrimedTableaux.__init__(self, primed_diagonal=primed_diagonal)
        Parent.__init__(self, category=category)

    def _repr_(self) -> str:
        return "Skew shifted tableaux"

    def __reduce__(self) -> Reduction:
        return by_name("SkewShiftedTableaux")

    def _check(self, codes: SkewRows) -> None:
        refuse_fault(order_fault(padded_rows(codes)), "the tableau is not semistandard")

    def _unchecked(self, codes: SkewRows) -> SkewShiftedTableau:
        return self.element_class(self, codes)

    def _element_constructor_(self, rows: TableauLike) -> SkewShiftedTableau:
        codes = read_skew_rows(rows)
        self._check(codes)
        return self._unchecked(codes)

    def _an_element_(self) -> SkewShiftedTableau:
        return self(". . 1' 1 / 1 2")


class _OfSkewShape(OfShapeMethods[SkewShiftedTableau, Rows], SkewShiftedTableaux):
    _shape: Shape

    def __init__(
        self, outer: Shape, inner: Shape, max_entry: int | None, primed_diagonal: bool, weight: Shape | None
    ) -> None:
        self._shape, self._inner, self._max_entry, self._weight = outer, inner, max_entry, weight
        self._family = semistandard_family(outer, inner, max_entry, primed_diagonal, weight)
        self._start(primed_diagonal, self._set_category())

    def _repr_(self) -> str:
        notes = entries_note(self._max_entry, self._weight) + self._diagonal_note()
        return f"Skew shifted tableaux of shape {list(self._shape)} / {list(self._inner)}{notes}"

    def __reduce__(self) -> Reduction:
        return by_name(
            "SkewShiftedTableaux", self._shape, self._inner, self._max_entry, self._primed_diagonal, self._weight
        )

    def _element(self, codes: Rows) -> SkewShiftedTableau:
        return self._unchecked((self._inner, codes))

    def _preimage(self, member: SkewShiftedTableau) -> Rows:
        return member._codes[1]

    def _check(self, codes: SkewRows) -> None:
        SkewShiftedTableaux._check(self, codes)
        if codes[0] != self._inner:
            raise ValueError(f"the tableau has the inner shape {list(codes[0])}, not {list(self._inner)}")
        self._check_shape(padded_rows(codes))
        require_entries(row_word(codes[1]), self._max_entry, self._weight)

    def shape(self) -> SkewPartition:
        r"""
        Return the skew shape of the tableaux.

        EXAMPLES::

            sage: SkewShiftedTableaux([3, 1], [2]).shape()
            [3, 1] / [2]
        """
        return SkewPartition([list(self._shape), list(self._inner)])


class StandardSkewShiftedTableaux(DualEquivalenceMethods[SkewShiftedTableau], _OfSkewShape):
    r"""
    The set of the standard tableaux of a shifted skew shape, in which any entry may be primed.

    INPUT:

    - ``outer``, ``inner`` -- strict partitions; or one ``SkewPartition``
    - ``primed_diagonal``, ``primes`` -- as for :class:`StandardShiftedTableaux`, which gives this set for a skew shape

    EXAMPLES::

        sage: StandardSkewShiftedTableaux([4, 2], [3], primes=False).list()
        [[(None, None, None, 1), (2, 3)], [(None, None, None, 2), (1, 3)], [(None, None, None, 3), (1, 2)]]
    """

    @staticmethod
    def __classcall_private__(  # type: ignore[override]
        cls: type[StandardSkewShiftedTableaux],
        outer: SkewShapeLike,
        inner: ShapeLike | None = None,
        primed_diagonal: bool = True,
        primes: bool = True,
    ) -> StandardSkewShiftedTableaux:
        primed_diagonal = all([read_flag(primed_diagonal, "primed_diagonal"), read_flag(primes, "primes")])
        return cls.__classcall__(cls, *read_skew_shape(outer, inner), primed_diagonal, primes)

    @called_as(__classcall_private__)
    def __init__(self, outer: Shape, inner: Shape, primed_diagonal: bool, primes: bool) -> None:
        self._shape, self._inner, self._primes = outer, inner, primes
        self._max_entry, self._weight = None, (1,) * (sum(outer) - sum(inner))
        self._family = Standard(outer, primed_diagonal, primes, inner)
        self._start(primed_diagonal, self._set_category())

    def _repr_(self) -> str:
        note = self._diagonal_note() if self._primes else " with no primes"
        return f"Standard skew shifted tableaux of shape {list(self._shape)} / {list(self._inner)}{note}"

    def __reduce__(self) -> Reduction:
        return by_name("StandardSkewShiftedTableaux", self._shape, self._inner, self._primed_diagonal, self._primes)

    def _check(self, codes: SkewRows) -> None:
        super()._check(codes)
        if not self._primes:
            require_unprimed_word(row_word(codes[1]), "the row word of the tableau")

    @staticmethod
    def _apply_d(codes: SkewRows, i: int) -> SkewRows:
        inner, rows = codes
        return inner, apply_d(rows, i, inner)
