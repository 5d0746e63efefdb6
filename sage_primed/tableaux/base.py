"""What the tableaux of all kinds share. They are shown as ``Tableaux.options.convention`` says."""

from __future__ import annotations

import operator
from collections.abc import Callable, Iterable, Iterator
from typing import TYPE_CHECKING, Any, Self

from sage.combinat.partition import Partition
from sage.combinat.shifted_primed_tableau import PrimedEntry
from sage.combinat.tableau import Tableaux
from sage.misc.lazy_import import lazy_import
from sage.structure.list_clone import ClonableArray

from .._pickling import Reduction, by_method
from ..kernels import Codes
from ..reading.boxes import read_box
from ..reading.letters import number, show
from ..reading.rows import row_word, shape_of
from ..reading.values import MAX_LENGTH, read_flag, read_integer
from ..sets.order import OrderedByRelation
from .shape import Diagram, ShiftedShape

if TYPE_CHECKING:
    from sage.plot.graphics import Graphics

    from ..pictures.heat import heat_map
    from ..pictures.latex import array, ytableau
    from ..pictures.text import diagram
else:
    lazy_import("sage_primed.pictures.heat", "heat_map")
    lazy_import("sage_primed.pictures.latex", ["array", "ytableau"])
    lazy_import("sage_primed.pictures.text", "diagram")


def weight_of(codes: Iterable[int]) -> tuple[int, ...]:
    """Count the letters i and i' for i = 1, 2, ..."""
    numbers = [read_integer(number(code), "an entry that is weighed", 1, MAX_LENGTH) for code in codes]
    weight = [0] * max(numbers, default=0)
    for n in numbers:
        weight[n - 1] += 1
    return tuple(weight)


class TableauMethods(Diagram, OrderedByRelation):
    """Tableaux compare by their ``_codes``, whatever sets they came from."""

    _codes: Any
    #: Finds the codes of anything that stands for a tableau of this kind.
    _read_codes: Callable[[Any], Any]
    parent: Callable[[], Any]
    __len__: Callable[..., int]
    __getitem__: Callable[..., Any]
    __iter__: Callable[..., Iterator[tuple[PrimedEntry, ...]]]

    def _labels(self) -> list[list[str]]:
        """Return the text of each box."""
        return [list(map(show, row)) for row in self._codes]

    def _letters(self) -> Codes:
        return row_word(self._codes)

    def _values(self) -> list[list[int | None]]:
        """Return the least value in each box, and ``None`` for an inner box."""
        return [list(map(number, row)) for row in self._codes]

    def _compare(self, other: object, relation: Callable[[Any, Any], bool]) -> Any:
        try:
            if isinstance(other, list | tuple | ClonableArray):
                return relation(self._codes, self._read_codes(other))
        except (TypeError, ValueError):
            pass
        return NotImplemented

    def __eq__(self, other: object) -> bool:
        return self._compare(other, operator.eq) is True

    def __ne__(self, other: object) -> bool:
        return not self == other

    def _repr_(self) -> str:
        return Tableaux.options._dispatch(self, "_repr_", "display")

    def _repr_list(self) -> str:
        return repr(list(self))

    def _repr_diagram(self) -> str:
        return diagram(self._labels())

    _repr_compact = _repr_diagram

    def _latex_(self) -> str:
        return array(self._labels())

    def shape(self) -> Partition:
        r"""
        Return the shape, as a partition of Sage's.

        Its cells, corners and hook lengths are those of the unshifted diagram. :meth:`shifted_shape` has the shifted
        ones.

        EXAMPLES::

            sage: T = SetValuedShiftedTableau(["1,2 3", "4"]); T.shape()
            [2, 1]
            sage: T.shape().hook_lengths(), T.shifted_shape().hook_lengths()
            ([[3, 1], [1]], [[3, 2], [1]])
        """
        return Partition(shape_of(self._codes))

    def entry(self, box: Iterable[int]) -> PrimedEntry | tuple[PrimedEntry, ...]:
        r"""
        Return the entry in a box. ``T(row, column)`` and ``T(box)`` do the same.

        INPUT:

        - ``box`` -- a pair ``(row, column)`` as :meth:`cells` gives them: from 0, with the diagonal at ``(i, i)``

        EXAMPLES::

            sage: T = ShiftedTableau("1 2' 4 / 3 5")
            sage: T.entry((0, 1)), T(1, 1), SetValuedShiftedTableau("1,2' 3")(0, 0)
            (2', 3, (1, 2'))
            sage: T == ShiftedTableau({box: T(box) for box in T.cells()})
            True
            sage: T(1, 0)
            Traceback (most recent call last):
            ...
            ValueError: the tableau has no box (1, 0): row 1 has the columns 1 to 2
        """
        r, c = read_box(box)
        if r >= len(self):
            raise ValueError(f"the tableau has no box {r, c}: it has no row {r}")
        row = self[r]
        if not 0 <= c - r < len(row):
            raise ValueError(f"the tableau has no box {r, c}: row {r} has the columns {r} to {r + len(row) - 1}")
        if row[c - r] is None:
            raise ValueError(f"the box {r, c} is an inner box, which has no entry")
        return row[c - r]

    def __call__(self, *box: Any) -> PrimedEntry | tuple[PrimedEntry, ...]:
        return self.entry(box[0] if len(box) == 1 else box)

    def size(self) -> int:
        r"""
        Return the number of letters.

        EXAMPLES::

            sage: SetValuedShiftedTableau(["1,2 3", "4"]).size(), SkewShiftedTableau(". . 2 / 1").size()
            (4, 2)
        """
        return len(self._letters())

    def weight(self) -> tuple[int, ...]:
        r"""
        Return the number of letters `i` or `i'`, for `i = 1, 2, \ldots`. The letters must be positive.

        EXAMPLES::

            sage: ShiftedTableau(["1 1 3'", "3'"]).weight(), SetValuedShiftedTableau(["1,3' 3", "4"]).weight()
            ((2, 0, 2), (1, 0, 2, 1))
        """
        return weight_of(self._letters())

    def is_standard(self) -> bool:
        r"""
        Return whether there is one of `i` and `i'` for each `i` up to the size, as in [Mar2023]_.

        EXAMPLES::

            sage: SetValuedShiftedTableau(["1,2 3'", "4"]).is_standard(), SkewShiftedTableau(". 3").is_standard()
            (True, False)
        """
        return sorted(map(number, self._letters())) == list(range(1, self.size() + 1))

    def shifted_shape(self) -> ShiftedShape:
        r"""
        Return the shifted diagram that this tableau fills.

        EXAMPLES::

            sage: SkewShiftedTableau(". . 1 / 2").shifted_shape().is_connected()
            False
        """
        labels = self._labels()
        return ShiftedShape(list(map(len, labels)), [row.count(".") for row in labels])

    def plot(self, heat: bool = False, **options: object) -> Graphics:  # type: ignore[override]
        r"""
        Return a picture of the tableau.

        INPUT:

        - ``heat`` -- (default: ``False``) whether to show colours in place of letters, which suits a tableau of any
          size. The colour of a box is that of its value, or of its least value if it has several; primes do not show.
        - ``options`` -- those of ``show``, such as ``figsize``

        EXAMPLES::

            sage: ShiftedTableau(["1 2 4 5", "3 5'"]).plot(figsize=2)
            Graphics object consisting of ... graphics primitives
            sage: StandardShiftedTableaux(range(100, 0, -1)).random_element().plot(heat=True)
            Graphics object consisting of 1 graphics primitive
        """
        if read_flag(heat, "heat") and self._letters():
            return heat_map(self._values(), **options)
        return super().plot(**options)

    def pp(self) -> None:
        r"""
        Print the tableau as a diagram.

        EXAMPLES::

            sage: T = ShiftedTableau(["1 2 4 5", "3 5'"])
            sage: T.pp()
            1  2  4  5
               3  5'
            sage: Tableaux.options.convention = 'French'
            sage: print(ascii_art(T))
                 +----+----+
                 | 3  | 5' |
            +----+----+----+----+
            | 1  | 2  | 4  | 5  |
            +----+----+----+----+
            sage: Tableaux.options._reset()
        """
        print(self._repr_diagram())

    def ytableau(self) -> str:
        r"""
        Return LaTeX code that draws this tableau with the package ``ytableau``.

        EXAMPLES::

            sage: print(ShiftedTableau(["1 2 4 5", "3 5'"]).ytableau())
            \begin{ytableau}
            1 & 2 & 4 & 5 \\
            \none & 3 & 5'
            \end{ytableau}
        """
        return ytableau(self._labels())


class ImmutableTableau(TableauMethods):
    """A tableau that its parent checks, and makes again from the text of its boxes."""

    def __copy__(self) -> Self:
        return self

    def __reduce__(self) -> Reduction:
        return by_method(self.parent(), "__call__", self._labels())

    def check(self) -> None:
        r"""
        Raise ``ValueError`` unless the tableau belongs to its parent.

        EXAMPLES::

            sage: SkewShiftedTableau(". 2 / 3").check(), SetValuedShiftedTableau(["1,2 3"]).check()
            (None, None)
        """
        self.parent()._check(self._codes)
