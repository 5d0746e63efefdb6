"""What the finite sets of tableaux of one shape share."""

from collections.abc import Iterator
from typing import Any

from sage.categories.finite_enumerated_sets import FiniteEnumeratedSets
from sage.categories.sets_cat import EmptySetError
from sage.combinat.partition import Partition
from sage.combinat.shifted_primed_tableau import ShiftedPrimedTableaux
from sage.structure.parent import Parent

from ..kernels import Shape
from ..reading.letters import number, show
from ..reading.order import diagonal_prime, refuse_fault
from ..reading.rows import shape_of
from ..sets.listing import Listing
from .tableau import ShiftedTableaux


class OfShapeMethods(Listing):
    """For a parent with ``_shape``, ``_primed_diagonal``, and ``_data()`` to yield the codes of its members."""

    _shape: Shape
    _primed_diagonal: bool
    element_class: Any

    def _data(self) -> Iterator[Any]:
        raise NotImplementedError

    def __iter__(self) -> Iterator[Any]:
        return (self.element_class(self, codes) for codes in self._data())

    def __bool__(self) -> bool:
        return next(self._data(), None) is not None

    def _an_element_(self) -> Any:
        for element in self:
            return element
        raise EmptySetError(f"there are no {self}")

    def _diagonal_note(self) -> str:
        return "" if self._primed_diagonal else " with no primes on the diagonal"

    def _check_shape(self, codes: Any, set_valued: bool = False) -> None:
        if shape_of(codes) != self._shape:
            raise ValueError(f"the tableau has shape {list(shape_of(codes))}, not {list(self._shape)}")
        if not self._primed_diagonal:
            refuse_fault(diagonal_prime(codes, set_valued), "the tableau is not in this set")

    def shape(self) -> Partition:
        r"""
        Return the shape of the tableaux.

        EXAMPLES::

            sage: StandardShiftedTableaux([3, 1, 0]).shape()
            [3, 1]
        """
        return Partition(self._shape)


def require_entries(codes: tuple[int, ...], max_entry: int) -> None:
    for code in codes:
        if not 1 <= number(code) <= max_entry:
            raise ValueError(f"the entry {show(code)} does not lie between 1' and {max_entry}")


class TableauxOfShape(OfShapeMethods, ShiftedTableaux):
    def __init__(self, shape: Shape, primed_diagonal: bool) -> None:
        self._shape = shape
        ShiftedPrimedTableaux.__init__(self, primed_diagonal=primed_diagonal)
        Parent.__init__(self, category=FiniteEnumeratedSets())

    def _check(self, codes: Any) -> None:
        ShiftedTableaux._check(self, codes)
        self._check_shape(codes)
