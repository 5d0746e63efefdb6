"""The one place that pauses Python's garbage collector."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager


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
            gc.disable()
        yield
    finally:
        if pausing:
            gc.enable()
