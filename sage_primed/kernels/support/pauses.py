"""
The calls that ``watch.hpp`` makes into Python.
There other threads may run, and a kernel ends if the interpreter does.

Python ends a daemon thread by unwinding it, which crashes in code built with libc++ on Linux. So at exit
each kernel in another thread is made to leave by an ordinary exception first.
"""

import atexit
import sys
import threading
import time

from . import resources

_exiting_thread: int | None = None


def _leave_at_exit() -> None:
    if _exiting_thread not in (None, threading.get_ident()):
        raise SystemExit


def pause() -> None:
    _leave_at_exit()
    time.sleep(0)
    _leave_at_exit()


def require(size: float) -> int:
    _leave_at_exit()
    return resources.require(size)


@atexit.register
def _stop_kernels() -> None:
    global _exiting_thread
    _exiting_thread = threading.get_ident()
    # A kernel lets go of the GIL in these calls, so that is where a thread inside one now stands.
    calls = [function.__code__ for function in (_leave_at_exit, pause, require, resources.require)]
    while any(frame.f_code in calls for frame in sys._current_frames().values()):
        time.sleep(0.01)
