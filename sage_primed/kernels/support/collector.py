"""The one place that pauses Python's garbage collector."""

import gc
import os
import threading
from collections.abc import Iterator
from contextlib import contextmanager

#: The threads that have turned the collector off.
_pausing: set[int] = set()


def _resume_in_child() -> None:
    """
    Turn the collector on again after a fork.

    A forked child has none of the other threads, so their pauses end at once.
    """
    if _pausing:
        _pausing.clear()
        gc.enable()


os.register_at_fork(after_in_child=_resume_in_child)


@contextmanager
def collector_paused() -> Iterator[None]:
    """
    Rest the collector while many objects are made, as a full collection in Sage takes longer than most work.

    Only a caller that finds it on turns it off, and that one turns it on again. So with several threads a
    pause may end early, but never outlasts them.
    """
    pausing = gc.isenabled()
    try:
        if pausing:
            _pausing.add(threading.get_ident())
            gc.disable()
        yield
    finally:
        if pausing:
            gc.enable()
            _pausing.discard(threading.get_ident())
