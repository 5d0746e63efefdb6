"""What the rules of Edelman-Greene and Hecke type share."""

from ..kernels import Codes, Rows
from ..reading.order import order_fault, refuse_fault
from ..reading.rows import row_word
from .rule import Labels, ShiftedRule


class IncreasingRule(ShiftedRule):
    """A rule whose P is increasing and has a row word that the rule takes."""

    def _require(self, codes: Codes, name: str) -> None:
        raise NotImplementedError

    def _check_word(self, codes: Codes, labels: Labels | None) -> None:
        self._require(codes, "the word")

    def _check_P(self, rows: Rows) -> None:
        refuse_fault(order_fault(rows, strict=True), "P is not increasing")
        self._require(row_word(rows), "the row word of P")
