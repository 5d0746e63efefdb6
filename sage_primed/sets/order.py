"""An order that a class gives by one method."""

import operator
from collections.abc import Callable
from typing import Any


class OrderedByRelation:
    """``_compare(other, relation)`` applies a relation of the module ``operator``, or returns ``NotImplemented``."""

    _compare: Callable[[object, Callable[[Any, Any], bool]], Any]

    def __lt__(self, other: object) -> bool:
        return self._compare(other, operator.lt)

    def __le__(self, other: object) -> bool:
        return self._compare(other, operator.le)

    def __gt__(self, other: object) -> bool:
        return self._compare(other, operator.gt)

    def __ge__(self, other: object) -> bool:
        return self._compare(other, operator.ge)
