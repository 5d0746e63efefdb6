"""What the finite sets of tableaux of one shape share."""

from collections import Counter
from collections.abc import Callable, Iterator
from typing import Any

from sage.categories.category import Category
from sage.categories.finite_enumerated_sets import FiniteEnumeratedSets
from sage.categories.infinite_enumerated_sets import InfiniteEnumeratedSets
from sage.combinat.partition import Partition
from sage.combinat.shifted_primed_tableau import ShiftedPrimedTableaux
from sage.structure.parent import Parent

from ...kernels import Codes, Rows, Shape
from ...reading.letters import number, show
from ...reading.order import diagonal_prime, refuse_fault
from ...reading.rows import shape_of
from ...reading.values import MAX_LETTER, brief
from ...sets.family import TableauFamily
from ...sets.image import ImageOfFamily
from ...sets.listing import C, M
from ..straight import ShiftedTableau, ShiftedTableaux


class OfShapeMethods(ImageOfFamily[M, C]):
    """A set of the tableaux of one shape."""

    #: The shape, or the number of boxes.
    _shape: Shape | int
    _primed_diagonal: bool
    element_class: Callable[..., M]

    def _set_category(self) -> Category:
        return FiniteEnumeratedSets() if self._family.finite else InfiniteEnumeratedSets()

    def _data(self, backwards: bool = False) -> Iterator[C]:
        return self._family.data(backwards)  # quicker without _image

    def _element(self, codes: C) -> M:
        return self.element_class(self, codes)

    def _shape_note(self) -> str:
        return f"with {self._shape} boxes" if isinstance(self._shape, int) else f"of shape {list(self._shape)}"

    def _diagonal_note(self) -> str:
        return "" if self._primed_diagonal else " with no primes on the diagonal"

    def _check_shape(self, codes: Any, set_valued: bool = False) -> None:
        shape = shape_of(codes)
        if isinstance(self._shape, int) and sum(shape) != self._shape:
            raise ValueError(f"the tableau has {sum(shape)} boxes, not {self._shape}")
        if isinstance(self._shape, tuple) and shape != self._shape:
            raise ValueError(f"the tableau has shape {list(shape)}, not {list(self._shape)}")
        if not self._primed_diagonal:
            refuse_fault(diagonal_prime(codes, set_valued), "the tableau is not in this set")

    def shape(self) -> Partition:
        r"""
        Return the shape of the tableaux.

        EXAMPLES::

            sage: StandardShiftedTableaux([3, 1, 0]).shape()
            [3, 1]
        """
        if isinstance(self._shape, int):
            raise ValueError(f"the {self} have several shapes")
        return Partition(self._shape)


def require_entries(codes: Codes, max_entry: int | None, weight: Shape | None = None) -> None:
    for code in codes:
        if not 1 <= number(code) <= (MAX_LETTER if max_entry is None else max_entry):
            bounds = "is not positive" if max_entry is None else f"does not lie between 1' and {max_entry}"
            raise ValueError(f"the entry {show(code)} {bounds}")
    if weight is not None and Counter(map(number, codes)) != Counter(dict(enumerate(weight, 1))):
        raise ValueError(f"the tableau does not have the weight {brief(list(weight))}")


def has_entries(codes: Codes, max_entry: int, weight: Shape | None) -> bool:
    try:
        require_entries(codes, max_entry, weight)
    except ValueError:
        return False
    return True


def entries_note(max_entry: int | None, weight: Shape | None) -> str:
    if weight is not None:
        return f" and weight {list(weight)}"
    return "" if max_entry is None else f" and entries at most {max_entry}"


class TableauxOfShape(OfShapeMethods[ShiftedTableau, Rows], ShiftedTableaux):
    def __init__(self, shape: Shape | int, primed_diagonal: bool, family: TableauFamily) -> None:
        self._shape, self._family = shape, family
        ShiftedPrimedTableaux.__init__(self, primed_diagonal=primed_diagonal)
        Parent.__init__(self, category=self._set_category())

    def _check(self, codes: Rows) -> None:
        ShiftedTableaux._check(self, codes)
        self._check_shape(codes)
