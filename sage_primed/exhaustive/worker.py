"""A task as a worker runs it: with the user's settings, for a short time, and only while it is wanted."""

import os
import platform
import signal
import sys
import threading
import time
import traceback
import uuid
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any, NamedTuple

from sage.combinat.partition import Partitions
from sage.combinat.permutation import Permutations
from sage.combinat.tableau import Tableaux

from .. import settings
from ..workarounds.launcher import keep_launcher_out_of_workers

# At import, as users start their workers before they call us.
keep_launcher_out_of_workers()

#: The options of Sage's on which a product or the text of an object depends.
_SAGE_OPTIONS = [
    (Permutations, "mult"),
    (Permutations, "display"),
    (Partitions, "display"),
    (Tableaux, "convention"),
    (Tableaux, "display"),
]
#: The seconds between two looks at whether a task is still wanted. An ordinary task ends before the first.
_WATCH_INTERVAL = 0.5


class Allowance:
    """The time and the bytes that one batch may take. Its first item is done whatever that costs."""

    def __init__(self, seconds: float, room: int) -> None:
        self._seconds, self._room = seconds, room
        self.spent = 0
        #: The part of the time or of the bytes, whichever is more, that was used when ``is_used_up`` was last asked.
        self.share = 0.0
        self.start_clock()

    def start_clock(self) -> None:
        self._started = time.monotonic()

    def is_used_up(self) -> bool:
        self.share = max(self.spent / self._room, (time.monotonic() - self._started) / self._seconds)
        return self.share >= 1


class Outcome(NamedTuple):
    """What a worker has made of a batch."""

    #: How many of the first items are done. The others are sent again.
    done: int
    value: Any = None
    #: Whether the run ends here, so that no later item matters.
    is_last: bool = False


#: Takes a batch, which is anything with a length and slices.
Work = Callable[[Any, Allowance], Outcome]


def _process() -> tuple[str, int]:
    return platform.node(), os.getpid()


class Task:
    """All that is sent for one batch. The run creates the file ``stop`` when it wants no more results."""

    def __init__(self, work: Work, batch: object, seconds: float, room: int, stop: Path) -> None:
        self._work, self._batch, self._allowed, self._stop = work, batch, (seconds, room), stop
        self._origin, self._chosen = _process(), dict(settings.chosen)
        self._options = [cls.options[name] for cls, name in _SAGE_OPTIONS]
        self._token = uuid.uuid4().hex  # Dask names a task by its contents, and would merge two equal ones

    def run(self) -> tuple[Outcome, Allowance]:
        if os.path.exists(self._stop):
            raise InterruptedError("the run has ended")
        if self._origin != _process():
            self._adopt_settings()
        allowance = Allowance(*self._allowed)
        with _interrupted_by(self._stop):
            outcome = self._work(self._batch, allowance)
        return outcome, allowance

    def _adopt_settings(self) -> None:
        """Give this worker the settings that the user has chosen. In any other, it keeps its own default."""
        for setter, value in self._chosen.items():
            setter(value)
        for (cls, name), value in zip(_SAGE_OPTIONS, self._options):
            cls.options[name] = value


def _can_be_interrupted() -> bool:
    """Whether Ctrl-C would raise ``KeyboardInterrupt`` here, as it does in a worker of a process pool."""
    handler = signal.getsignal(signal.SIGINT)
    is_usual = handler is signal.default_int_handler or getattr(handler, "__module__", "") == "cysignals.signals"
    return is_usual and threading.current_thread() is threading.main_thread()


def _is_importing(thread: int) -> bool:
    """
    Whether a thread is in the middle of an import.

    An import that is cut short may leave the worker unfit for the next run.
    """
    stack = traceback.walk_stack(sys._current_frames()[thread])
    return any(frame.f_code.co_filename.startswith("<frozen importlib") for frame, _ in stack)


@contextmanager
def _interrupted_by(stop: Path) -> Iterator[None]:
    """Interrupt a long call, as Ctrl-C does, once a file exists."""
    if not _can_be_interrupted():
        yield
        return
    worker, finished = threading.get_ident(), threading.Event()

    def watch() -> None:
        while not finished.wait(_WATCH_INTERVAL):
            if os.path.exists(stop) and not _is_importing(worker):
                signal.pthread_kill(worker, signal.SIGINT)
                return

    watcher = threading.Thread(target=watch, daemon=True)
    watcher.start()
    try:
        yield
    finally:
        finished.set()
        watcher.join()  # so that no signal can arrive after the task
