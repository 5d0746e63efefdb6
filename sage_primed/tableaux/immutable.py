"""What the tableaux that never change share: the skew and the set-valued ones."""

from collections.abc import Callable
from typing import Generic, Protocol, Self, TypeVar

from .._pickling import Reduction, by_method

Codes = TypeVar("Codes", contravariant=True)


class _Checker(Protocol[Codes]):
    def _check(self, codes: Codes) -> None: ...


class KeptByParent(Generic[Codes]):
    """For a tableau that its parent checks, and makes again from the text of its boxes."""

    _codes: Codes
    _labels: Callable[[], list[list[str]]]
    parent: Callable[[], _Checker[Codes]]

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
