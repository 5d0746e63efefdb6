"""Tell the user how far a long run is, while it goes on and when it is cut short."""

import sys
import time
from collections.abc import Callable
from typing import Self

from ..reading.values import brief

#: The seconds before the first progress line, and between two.
PROGRESS_INTERVAL = 5.0
#: A function that is not told of every step hears from a run after so many seconds in any case.
_LONGEST_SILENCE = 0.25
#: How the note begins that names the object on which a predicate has failed.
PREDICATE_NOTE = "The predicate raised this on "

#: True for lines on standard error, False for none, or a function of the number done and the total.
ProgressLike = bool | Callable[[int, int | None], object]


def require_progress(progress: object) -> None:
    if not isinstance(progress, bool) and not callable(progress):
        raise TypeError(f"progress must be True, False or a function of (done, total), not {brief(progress)}")


class Progress:
    """Counts what is done. As a context, it notes on an error where the run can be taken up again."""

    def __init__(self, progress: ProgressLike, unit: str, start: int, total: int | None, step: int = 1) -> None:
        """Start a report. If ``progress`` is a function, it is called whenever ``step`` more items are done."""
        self._progress, self._unit, self._total, self._step = progress, unit, total, step
        self.done = self._told = start
        self._last = time.monotonic()

    def advance(self, count: int) -> None:
        self.done += count
        self.tell()

    def tell(self) -> None:
        """Report, if that is due."""
        if self._progress is False:
            return
        silence = time.monotonic() - self._last
        if callable(self._progress):
            if self.done - self._told >= self._step or silence >= _LONGEST_SILENCE:
                self._call()
        elif silence >= PROGRESS_INTERVAL:
            self._last = time.monotonic()
            total = "" if self._total is None else f" of {self._total:,}"
            print(f"{self.done:,}{total} {self._unit} done", file=sys.stderr, flush=True)

    def _call(self) -> None:
        if callable(self._progress) and self.done > self._told:
            self._told, self._last = self.done, time.monotonic()
            self._progress(self.done, self._total)

    def __enter__(self) -> Self:
        return self

    def __exit__(self, kind: object, error: BaseException | None, traceback: object) -> None:
        if error is None:
            self._call()
        elif not any(note.startswith(PREDICATE_NOTE) for note in getattr(error, "__notes__", ())):
            error.add_note(f"The first {self.done} {self._unit} are done. To go on from there, pass start={self.done}")
