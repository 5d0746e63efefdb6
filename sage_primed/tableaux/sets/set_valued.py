"""Sets of set-valued and weak set-valued shifted tableaux."""

from __future__ import annotations

from sage.categories.category import Category
from sage.categories.sets_cat import Sets
from sage.structure.parent import Parent

from ..._pickling import Reduction, by_name
from ..._unique import Unique
from ...kernels import Shape
from ...reading.rows import SetRows, inner_of, read_skew_set_rows
from ...reading.shapes import read_tableau_shape
from ...reading.types import ShapeLike, TableauLike
from ...reading.values import MAX_LENGTH, read_flag, read_integer
from ...sets.lazy import MembersByConversion
from ..set_valued import SetValuedShiftedTableau, WeakSetValuedShiftedTableau, all_letters, require_set_valued
from .base import OfShapeMethods, require_entries
from .set_valued_family import SetValued


class _Tableaux(MembersByConversion, Unique, Parent):
    _weak: bool

    @staticmethod
    def __classcall_private__(
        cls: type[_Tableaux],
        shape: ShapeLike | None = None,
        max_entry: int | None = None,
        primed_diagonal: bool = True,
        size: int | None = None,
    ) -> _Tableaux:
        if shape is None:
            if max_entry is not None or size is not None or primed_diagonal is not True:
                raise TypeError("max_entry, primed_diagonal and size need a shape")
            return cls.__classcall__(cls)
        return (_WeakOfShape if cls._weak else _OfShape)(
            read_tableau_shape(shape),
            read_integer(max_entry, "max_entry", 0, MAX_LENGTH),
            read_flag(primed_diagonal, "primed_diagonal"),
            None if size is None else read_integer(size, "the size", 0, MAX_LENGTH),
        )

    def __init__(self, category: Category | None = None) -> None:
        Parent.__init__(self, category=category or Sets().Infinite())

    def _constructor(self) -> str:
        return "Weak" * self._weak + "SetValuedShiftedTableaux"

    def _repr_(self) -> str:
        return "Weak set-valued shifted tableaux" if self._weak else "Set-valued shifted tableaux"

    def __reduce__(self) -> Reduction:
        return by_name(self._constructor())

    def _check(self, codes: SetRows) -> None:
        require_set_valued(codes, self._weak)

    def _element_constructor_(self, rows: TableauLike) -> WeakSetValuedShiftedTableau:
        codes = read_skew_set_rows(rows)
        self._check(codes)
        return self.element_class(self, codes)

    def _an_element_(self) -> WeakSetValuedShiftedTableau:
        return self(["1,2' 2", "3"])


class SetValuedShiftedTableaux(_Tableaux):
    r"""
    The set-valued shifted tableaux: all of them, or the set of those of one shape.

    Their generating function is `GQ_\lambda`, or `GP_\lambda` with no primes on the diagonal.

    INPUT:

    - ``shape`` -- a strict partition
    - ``max_entry`` -- the letters run from `1'` to this
    - ``primed_diagonal`` -- whether letters on the diagonal may be primed
    - ``size`` -- the number of letters, or ``None`` for any

    EXAMPLES::

        sage: SetValuedShiftedTableaux([1], 1).list()
        [[((1',),)], [((1,),)], [((1', 1),)]]
        sage: SetValuedShiftedTableaux([2, 1], 2, primed_diagonal=False).cardinality()
        3
    """

    Element = SetValuedShiftedTableau
    _weak = False
    __classcall_private__ = staticmethod(_Tableaux.__classcall_private__)


class WeakSetValuedShiftedTableaux(_Tableaux):
    r"""
    The weak set-valued shifted tableaux: all of them, or those of one shape.

    Their generating function is `KQ_\lambda`, or `KP_\lambda` with no primes on the diagonal.

    INPUT:

    - ``shape`` -- a strict partition
    - ``max_entry`` -- the letters run from `1'` to this
    - ``primed_diagonal`` -- whether letters on the diagonal may be primed
    - ``size`` -- the number of letters. Without it the set is infinite, and is listed by size.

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
    def __init__(self, shape: Shape, max_entry: int, primed_diagonal: bool, size: int | None) -> None:
        self._shape, self._max_entry, self._primed_diagonal, self._size = shape, max_entry, primed_diagonal, size
        self._family = SetValued(shape, max_entry, primed_diagonal, self._weak, size)
        _Tableaux.__init__(self, self._set_category())

    def _repr_(self) -> str:
        size = "" if self._size is None else f", size {self._size}"
        return (
            f"{_Tableaux._repr_(self)} of shape {list(self._shape)}{size} "
            f"and entries at most {self._max_entry}{self._diagonal_note()}"
        )

    def __reduce__(self) -> Reduction:
        return by_name(self._constructor(), self._shape, self._max_entry, self._primed_diagonal, self._size)

    def _check(self, codes: SetRows) -> None:
        _Tableaux._check(self, codes)
        if inner_of(codes):
            raise ValueError(f"the tableau has the inner shape {list(inner_of(codes))}, not []")
        self._check_shape(codes, set_valued=True)
        entries = all_letters(codes)
        require_entries(entries, self._max_entry)
        if self._size is not None and len(entries) != self._size:
            raise ValueError(f"the tableau has {len(entries)} letters, not {self._size}")


class _OfShape(_Enumerated, SetValuedShiftedTableaux):
    pass


class _WeakOfShape(_Enumerated, WeakSetValuedShiftedTableaux):
    pass
