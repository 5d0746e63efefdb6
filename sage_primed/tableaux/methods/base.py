"""What the methods in this folder may ask of a tableau."""

from collections.abc import Callable
from typing import Self

from ...kernels import Rows
from ...reading.order import order_fault, refuse_fault
from ...reading.rows import SkewRows, padded_rows


class StraightOrSkew:
    """A tableau with one letter in each box. A straight one is taken for a skew one without inner boxes."""

    @property
    def _skew_codes(self) -> SkewRows:
        raise NotImplementedError

    #: Makes a tableau of the same class, unchecked.
    _from_skew_codes: Callable[[SkewRows], Self]

    def _refilled(self, rows: Rows) -> Self:
        """Return the tableau of the same shape with these rows, unchecked."""
        return self._from_skew_codes((self._skew_codes[0], rows))

    def _mapped(self, change: Callable[[int], int]) -> Self:
        return self._refilled(tuple(tuple(map(change, row)) for row in self._skew_codes[1]))

    def _order_fault(self, strict: bool = False) -> str | None:
        return order_fault(padded_rows(self._skew_codes), strict)

    def _semistandard_codes(self) -> SkewRows:
        refuse_fault(self._order_fault(), "the tableau is not semistandard")
        return self._skew_codes
