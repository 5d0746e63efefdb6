"""The semistandard shifted tableaux of a shape."""

from collections.abc import Iterator
from typing import Any

from sage.rings.integer import Integer

from .._pickling import Reduction, by_name
from ..kernels import Rows, Shape
from ..kernels.tableaux import semistandard_tableaux
from ..reading.rows import row_word
from ..reading.shapes import read_tableau_shape
from ..reading.values import read_flag, read_integer
from ..sets.counting import semistandard_count
from .of_shape import TableauxOfShape, require_entries


class SemistandardShiftedTableaux(TableauxOfShape):
    r"""
    The lazy set of the semistandard shifted tableaux of a shape.

    Their generating function is `Q_\lambda`, or `P_\lambda` with no primes on the diagonal.

    INPUT:

    - ``shape`` -- a strict partition
    - ``max_entry`` -- the entries run from `1'` to this
    - ``primed_diagonal`` -- whether entries on the diagonal may be primed

    EXAMPLES::

        sage: SemistandardShiftedTableaux([2, 1], 2, primed_diagonal=False).list()
        [[(1, 1), (2,)], [(1, 2'), (2,)]]
    """

    @staticmethod
    def __classcall_private__(
        cls: Any, shape: Any, max_entry: int, primed_diagonal: bool = True
    ) -> "SemistandardShiftedTableaux":
        max_entry = read_integer(max_entry, "max_entry", 0)
        return cls.__classcall__(
            cls, read_tableau_shape(shape), max_entry, read_flag(primed_diagonal, "primed_diagonal")
        )

    def __init__(self, shape: Shape, max_entry: int, primed_diagonal: bool) -> None:
        self._max_entry = max_entry
        super().__init__(shape, primed_diagonal)

    def _repr_(self) -> str:
        return (
            f"Semistandard shifted tableaux of shape {list(self._shape)} "
            f"and entries at most {self._max_entry}{self._diagonal_note()}"
        )

    def __reduce__(self) -> Reduction:
        return by_name("SemistandardShiftedTableaux", self._shape, self._max_entry, self._primed_diagonal)

    def _data(self) -> Iterator[Rows]:
        return semistandard_tableaux(self._shape, self._max_entry, self._primed_diagonal)

    def _check(self, codes: Rows) -> None:
        super()._check(codes)
        require_entries(row_word(codes), self._max_entry)

    def cardinality(self) -> Integer:
        r"""
        Return the number of tableaux, by Schur's Pfaffian.

        EXAMPLES::

            sage: SemistandardShiftedTableaux([4, 2, 1], 3).cardinality()
            192
        """
        return semistandard_count(self._shape, self._max_entry, self._primed_diagonal)
