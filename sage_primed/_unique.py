"""Parents of which there is one for each list of arguments, also when threads ask for it at once."""

from __future__ import annotations

import os
import threading
from typing import Any, TypeVar

from sage.structure.unique_representation import UniqueRepresentation

T = TypeVar("T")
_LOCK = threading.RLock()


def _renew_lock() -> None:
    """
    Replace the lock after a fork.

    A forked child has none of the other threads, so none will release the old lock.
    """
    global _LOCK
    _LOCK = threading.RLock()


os.register_at_fork(after_in_child=_renew_lock)


def making_parents() -> threading.RLock:
    """Return the lock, for work in which Sage makes parents. Two threads that do so at once spoil its categories."""
    return _LOCK


def unique(cls: type[T], *arguments: object, **options: object) -> T:
    """Return the instance with these arguments. Sage's cache alone may hand two threads two unequal ones."""
    with _LOCK:
        return UniqueRepresentation.__classcall__(cls, *arguments, **options)


class Unique(UniqueRepresentation):
    """Sage's class of that purpose, under the lock."""

    __classcall__: Any = staticmethod(unique)
