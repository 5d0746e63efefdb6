"""The order of tableaux, whatever sets they came from."""

import operator
from collections.abc import Callable
from typing import Any

from sage.structure.list_clone import ClonableArray

from ..sets.order import OrderedByRelation


class ComparedByCodes(OrderedByRelation):
    """For a tableau with ``_codes``, and ``_read_codes`` to find those of anything that stands for one of its kind."""

    _codes: Any
    _read_codes: Callable[[Any], Any]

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
