"""Parents of which there is one for each list of arguments, also when threads ask for it at once."""

import threading
from typing import Any

from sage.structure.unique_representation import UniqueRepresentation

_LOCK = threading.RLock()


def unique(cls: type, *arguments: object) -> Any:
    """Return the instance with these arguments. Sage's cache alone may hand two threads two unequal ones."""
    with _LOCK:
        return UniqueRepresentation.__classcall__(cls, *arguments)
