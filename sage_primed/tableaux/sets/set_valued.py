"""Sets of set-valued and weak set-valued shifted tableaux."""

from __future__ import annotations

from sage.categories.sets_cat import Sets
from sage.combinat.partition import Partition
from sage.combinat.skew_partition import SkewPartition
from sage.structure.parent import Parent

from ..._pickling import Reduction, by_name
from ..._signatures import called_as, documented_as
from ..._unique import Unique
from ...kernels import Shape
from ...reading.rows import SetRows, inner_of, read_skew_set_rows
from ...reading.shapes import read_skew_shape, read_weight
from ...reading.types import ShapeLike, SkewShapeLike, TableauLike
from ...reading.values import MAX_LENGTH, brief, read_flag, read_integer
from ...sets.lazy import MembersByConversion
from ..set_valued import SetValuedShiftedTableau, WeakSetValuedShiftedTableau, all_letters, require_set_valued
from .base import OfShapeMethods, entries_note, require_entries
from .semistandard_family import require_weight_within
from .set_valued_family import SetValued
from .set_valued_of_weight import SetValuedOfWeight


class _Tableaux(MembersByConversion, Unique, Parent):
    _weak: bool

    @staticmethod
    def __classcall_private__(
        cls: type[_Tableaux],
        shape: SkewShapeLike | None = None,
        max_entry: int | None = None,
        primed_diagonal: bool = True,
        size: int | None = None,
        weight: ShapeLike | None = None,
        inner: ShapeLike | None = None,
    ) -> _Tableaux:
        if shape is None:
            if any(x is not None for x in (max_entry, size, weight, inner)) or primed_diagonal is not True:
                raise TypeError("max_entry, primed_diagonal, size, weight and inner need a shape")
            return cls.__classcall__(cls)
        shapes, counts = read_skew_shape(shape, inner), read_weight(weight)
        max_entry = len(counts) if max_entry is None and counts is not None else max_entry
        max_entry = read_integer(max_entry, "max_entry", 0, MAX_LENGTH)
        size = None if size is None else read_integer(size, "the size", 0, MAX_LENGTH)
        if counts is not None:
            require_weight_within(counts, max_entry)
            if size not in (None, sum(counts)):
                raise ValueError(f"the weight {brief(list(counts))} has {sum(counts)} letters, but the size is {size}")
            max_entry, size = len(counts), None
        flag = read_flag(primed_diagonal, "primed_diagonal")
        return (_WeakOfShape if cls._weak else _OfShape)(*shapes, max_entry, flag, size, counts)

    @called_as(__classcall_private__)
    def __init__(self) -> None:
        Parent.__init__(self, category=Sets().Infinite())

    def _constructor(self) -> str:
        return "WeakSetValuedShiftedTableaux" if self._weak else "SetValuedShiftedTableaux"

    def _repr_(self) -> str:
        return "Weak set-valued shifted tableaux" if self._weak else "Set-valued shifted tableaux"

    def __reduce__(self) -> Reduction:
        return by_name(self._constructor())

    def _check(self, codes: SetRows) -> None:
        require_set_valued(codes, self._weak)

    def _read(self, rows: TableauLike, check: bool) -> WeakSetValuedShiftedTableau:
        codes = read_skew_set_rows(rows)
        if read_flag(check, "check"):
            self._check(codes)
        return self.element_class(self, codes)

    def __call__(self, rows: TableauLike) -> WeakSetValuedShiftedTableau:
        """Return a member, checked. Sage's own call would pass a member of this parent unchecked."""
        return self._read(rows, True)

    _element_constructor_ = __call__

    def _an_element_(self) -> WeakSetValuedShiftedTableau:
        return self(["1,2' 2", "3"])


class SetValuedShiftedTableaux(_Tableaux):
    r"""
    The set-valued shifted tableaux: all of them, or the set of those of one shape.

    Their generating function is `GQ_\lambda`, or `GP_\lambda` with no primes on the diagonal.

    INPUT:

    - ``shape`` -- a strict partition, or a skew shape
    - ``max_entry`` -- the letters run from `1'` to this
    - ``primed_diagonal`` -- whether letters on the diagonal may be primed
    - ``size`` -- the number of letters, or ``None`` for any
    - ``weight`` -- how many letters have each of the numbers 1, 2, ...; ``max_entry`` is then optional. The standard
      tableaux have the weight `(1, \ldots, 1)`.
    - ``inner`` -- the inner shape, if ``shape`` is only the outer one

    EXAMPLES::

        sage: SetValuedShiftedTableaux([1], 1).list()
        [[((1',),)], [((1,),)], [((1', 1),)]]
        sage: SetValuedShiftedTableaux([2, 1], 2, primed_diagonal=False).cardinality()
        3
        sage: SetValuedShiftedTableaux([3, 2], weight=[1] * 7).cardinality()
        5632
        sage: SetValuedShiftedTableaux([[2, 1], [2]], 1, primed_diagonal=False).list()
        [[(None, None), ((1,),)]]
    """

    Element = SetValuedShiftedTableau
    _weak = False
    __classcall_private__ = staticmethod(_Tableaux.__classcall_private__)


class WeakSetValuedShiftedTableaux(_Tableaux):
    r"""
    The weak set-valued shifted tableaux: all of them, or those of one shape.

    Their generating function is `KQ_\lambda`, or `KP_\lambda` with no primes on the diagonal.

    INPUT:

    - ``shape`` -- a strict partition, or a skew shape
    - ``max_entry`` -- the letters run from `1'` to this
    - ``primed_diagonal`` -- whether letters on the diagonal may be primed
    - ``size`` -- the number of letters. Without it or a weight, the set is infinite, and is listed by size.
    - ``weight``, ``inner`` -- as for :class:`SetValuedShiftedTableaux`

    EXAMPLES::

        sage: WeakSetValuedShiftedTableaux([1], 1, size=2).list()
        [[((1', 1'),)], [((1', 1),)], [((1, 1),)]]
        sage: WeakSetValuedShiftedTableaux([1], 1).cardinality()
        +Infinity
    """

    Element = WeakSetValuedShiftedTableau
    _weak = True
    __classcall_private__ = staticmethod(_Tableaux.__classcall_private__)


class _Enumerated(OfShapeMethods, _Tableaux):
    _shape: Shape

    def __init__(
        self, shape: Shape, inner: Shape, max_entry: int, primed_diagonal: bool, size: int | None, weight: Shape | None
    ) -> None:
        self._shape, self._inner, self._primed_diagonal = shape, inner, primed_diagonal
        self._max_entry, self._size, self._weight = max_entry, size, weight
        if weight is None:
            self._family = SetValued(shape, inner, max_entry, primed_diagonal, self._weak, size)
        else:
            self._family = SetValuedOfWeight(shape, inner, weight, primed_diagonal, self._weak)
        Parent.__init__(self, category=self._set_category())

    def _repr_(self) -> str:
        inner = f" / {list(self._inner)}" if self._inner else ""
        size = "" if self._size is None else f", size {self._size}"
        notes = entries_note(self._max_entry, self._weight) + self._diagonal_note()
        return f"{_Tableaux._repr_(self)} of shape {list(self._shape)}{inner}{size}{notes}"

    def __reduce__(self) -> Reduction:
        later = (self._weight, self._inner) if self._inner or self._weight is not None else ()
        return by_name(self._constructor(), self._shape, self._max_entry, self._primed_diagonal, self._size, *later)

    def _element(self, codes: SetRows) -> WeakSetValuedShiftedTableau:
        if self._inner:
            codes = tuple(((),) * (part - len(row)) + row for part, row in zip(self._shape, codes))
        return self.element_class(self, codes)

    def _preimage(self, member: WeakSetValuedShiftedTableau) -> SetRows:
        return tuple(tuple(filter(None, row)) for row in member._codes)

    def _check(self, codes: SetRows) -> None:
        _Tableaux._check(self, codes)
        if inner_of(codes) != self._inner:
            raise ValueError(f"the tableau has the inner shape {list(inner_of(codes))}, not {list(self._inner)}")
        self._check_shape(codes, set_valued=True)
        entries = all_letters(codes)
        require_entries(entries, self._max_entry, self._weight)
        if self._size is not None and len(entries) != self._size:
            raise ValueError(f"the tableau has {len(entries)} letters, not {self._size}")

    @documented_as(OfShapeMethods.shape)
    def shape(self) -> Partition | SkewPartition:
        return SkewPartition([list(self._shape), list(self._inner)]) if self._inner else super().shape()


class _OfShape(_Enumerated, SetValuedShiftedTableaux):
    pass


class _WeakOfShape(_Enumerated, WeakSetValuedShiftedTableaux):
    pass
