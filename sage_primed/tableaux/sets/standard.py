"""The standard shifted tableaux of a shape."""

from __future__ import annotations

from ..._pickling import Reduction, by_name
from ..._signatures import called_as
from ...kernels import Rows, Shape
from ...kernels.tableaux import apply_d
from ...reading.domains import require_unprimed_word
from ...reading.rows import row_word
from ...reading.shapes import is_skew_shape, read_shape_or_size
from ...reading.types import SkewShapeLike
from ...reading.values import read_flag
from ...sets.standard_family import Standard, StandardBySize
from ..straight import ShiftedTableau, unchecked_tableau
from .base import TableauxOfShape
from .dual_equivalence import DualEquivalenceMethods
from .skew import StandardSkewShiftedTableaux


class StandardShiftedTableaux(DualEquivalenceMethods[ShiftedTableau], TableauxOfShape):
    r"""
    The set of the standard shifted tableaux of a shape, in which any entry may be primed.

    A sample comes from Sagan's hook walk, and a rank from a Pfaffian for the skew shapes.

    INPUT:

    - ``shape`` -- a strict partition, or a number of boxes. With more than 140, the set is not counted or sampled.
    - ``primed_diagonal`` -- (default: ``True``) whether entries on the diagonal may be primed too
    - ``primes`` -- (default: ``True``) if ``False``, the classical standard tableaux, with no primes at all

    EXAMPLES::

        sage: S = StandardShiftedTableaux([2, 1], primed_diagonal=False)
        sage: S.list()
        [[(1, 2), (3,)], [(1, 2'), (3,)]]
        sage: ["1' 2", "3"] in S
        False
        sage: StandardShiftedTableaux(4, primes=False).list()
        [[(1, 2, 3, 4)], [(1, 2, 3), (4,)], [(1, 2, 4), (3,)]]

    .. SEEALSO:: :class:`SemistandardShiftedTableaux`, :meth:`ShiftedTableau.d`
    """

    @staticmethod
    def __classcall_private__(
        cls: type[StandardShiftedTableaux],
        shape: SkewShapeLike | int,
        primed_diagonal: bool = True,
        primes: bool = True,
    ) -> StandardShiftedTableaux | StandardSkewShiftedTableaux:
        if is_skew_shape(shape):
            return StandardSkewShiftedTableaux(shape, None, primed_diagonal, primes)  # type: ignore[arg-type]
        primed_diagonal = all([read_flag(primed_diagonal, "primed_diagonal"), read_flag(primes, "primes")])
        return cls.__classcall__(cls, read_shape_or_size(shape), primed_diagonal, primes)

    @called_as(__classcall_private__)
    def __init__(self, shape: Shape | int, primed_diagonal: bool, primes: bool) -> None:
        self._primes = primes
        family = StandardBySize if isinstance(shape, int) else Standard
        super().__init__(shape, primed_diagonal, family(shape, primed_diagonal, primes))  # type: ignore[arg-type]

    def _repr_(self) -> str:
        return f"Standard shifted tableaux {self._shape_note()}" + (
            self._diagonal_note() if self._primes else " with no primes"
        )

    def __reduce__(self) -> Reduction:
        return by_name("StandardShiftedTableaux", self._shape, self._primed_diagonal, self._primes)

    _apply_d = staticmethod(apply_d)

    def _check(self, codes: Rows) -> None:
        super()._check(codes)
        unchecked_tableau(codes)._standard_codes()
        if not self._primes:
            require_unprimed_word(row_word(codes), "the row word of the tableau")
