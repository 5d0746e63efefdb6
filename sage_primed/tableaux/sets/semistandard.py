"""Sets of semistandard shifted tableaux."""

from __future__ import annotations

from functools import partial

from ..._pickling import Reduction, by_name
from ..._signatures import called_as
from ...kernels import Rows, Shape
from ...reading.rows import row_word
from ...reading.shapes import read_shape_or_size, read_weight
from ...reading.types import ShapeLike
from ...reading.values import read_flag, read_integer
from ...sets.family import BySize, TableauFamily, Unbounded
from .base import TableauxOfShape, entries_note, require_entries
from .semistandard_family import SemistandardBySize, semistandard_family


class SemistandardShiftedTableaux(TableauxOfShape):
    r"""
    The set of the semistandard shifted tableaux of a shape, or with a number of boxes.

    Their generating function is `Q_\lambda`, or `P_\lambda` with no primes on the diagonal. The set
    is counted, sampled and ranked without being listed. With neither a largest entry nor a weight it
    is infinite, and is listed by largest entry.

    INPUT:

    - ``shape`` -- a strict partition, or a number of boxes; it may be left out if there is a weight
    - ``max_entry`` -- the entries run from `1'` to this
    - ``primed_diagonal`` -- (default: ``True``) whether entries on the diagonal may be primed
    - ``weight`` -- how many entries have each of the values 1, 2, ...

    EXAMPLES::

        sage: SemistandardShiftedTableaux([2, 1], 2, primed_diagonal=False).list()
        [[(1, 1), (2,)], [(1, 2'), (2,)]]
        sage: SemistandardShiftedTableaux(weight=[2, 1], primed_diagonal=False).list()
        [[(1, 1, 2)], [(1, 1, 2')], [(1, 1), (2,)]]
        sage: S = SemistandardShiftedTableaux([6, 4, 1], 9)
        sage: S.rank(S[10^7])
        10000000
        sage: SemistandardShiftedTableaux([20, 15, 10, 5], 30).random_element().is_semistandard()
        True

    .. SEEALSO:: :class:`SkewShiftedTableaux`, :class:`StandardShiftedTableaux`, and ``queer_crystals.Tableaux``
    """

    @staticmethod
    def __classcall_private__(
        cls: type[SemistandardShiftedTableaux],
        shape: ShapeLike | int | None = None,
        max_entry: int | None = None,
        primed_diagonal: bool = True,
        weight: ShapeLike | None = None,
    ) -> SemistandardShiftedTableaux:
        counts = read_weight(weight)
        if shape is None and counts is None:
            raise TypeError("give a shape, a number of boxes or a weight")
        return cls.__classcall__(
            cls,
            read_shape_or_size(sum(counts or ()) if shape is None else shape),
            None if max_entry is None else read_integer(max_entry, "max_entry", 0),
            read_flag(primed_diagonal, "primed_diagonal"),
            counts,
        )

    @called_as(__classcall_private__)
    def __init__(self, shape: Shape | int, max_entry: int | None, primed_diagonal: bool, weight: Shape | None) -> None:
        self._max_entry, self._weight = max_entry, weight

        def up_to(n: int | None) -> TableauFamily:
            of_shape = partial(
                semistandard_family, inner=(), max_entry=n, primed_diagonal=primed_diagonal, weight=weight
            )
            if not isinstance(shape, int):
                return of_shape(shape)
            if weight is not None:
                return BySize(shape, of_shape, len(weight)) if shape == sum(weight) else of_shape((shape,)[:shape])
            return Unbounded(up_to) if n is None and shape else SemistandardBySize(shape, n or 0, primed_diagonal)

        super().__init__(shape, primed_diagonal, up_to(max_entry))

    def _repr_(self) -> str:
        notes = entries_note(self._max_entry, self._weight) + self._diagonal_note()
        return f"Semistandard shifted tableaux {self._shape_note()}{notes}"

    def __reduce__(self) -> Reduction:
        return by_name("SemistandardShiftedTableaux", self._shape, self._max_entry, self._primed_diagonal, self._weight)

    def _check(self, codes: Rows) -> None:
        super()._check(codes)
        require_entries(row_word(codes), self._max_entry, self._weight)
