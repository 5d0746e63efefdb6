"""Run many tasks in order, here or on an executor, and tell the user how far they are."""

import os
import sys
import time
import uuid
from collections import deque
from collections.abc import Callable, Generator, Iterable, Iterator
from typing import Any, TypeVar

from ..reading.values import brief
from .sending import Settings

#: How many tasks may be submitted and not yet read, for each worker.
_TASKS_PER_WORKER = 4
#: The seconds before the first progress line, and between two.
PROGRESS_INTERVAL = 5.0
T = TypeVar("T")


def batches(items: Iterable[T], size: int) -> Iterator[list[T]]:
    """Yield the items in lists. If reading one fails, those before it are yielded first."""
    batch = []
    try:
        for item in items:
            batch.append(item)
            if len(batch) == size:
                yield batch
                batch = []
    except Exception:
        if batch:
            yield batch
        raise
    if batch:
        yield batch


def require_executor(executor: object) -> None:
    if executor is not None and not callable(getattr(executor, "submit", None)):
        raise TypeError(f"the executor must have the submit method of concurrent.futures, but is {brief(executor)}")


def _worker_count(executor: Any) -> int:
    """Ask a pool of the standard library, or a Dask client or its executor. Guess for any other."""
    client = getattr(executor, "_client", executor)
    if hasattr(client, "nthreads"):
        return max(sum(client.nthreads().values()), 1)
    return getattr(executor, "_max_workers", None) or max(os.cpu_count() or 1, 16)


def _call(function: Callable[..., T], task: tuple[object, ...], settings: Settings, token: str) -> T:
    # Dask names a task by its arguments. The token keeps equal tasks of two runs apart.
    settings.adopt()
    return function(*task)


def run_in_order(
    function: Callable[..., T], tasks: Iterable[tuple[object, ...]], executor: Any
) -> Generator[T, None, None]:
    """
    Yield ``function(*task)`` for each task. Closing the iterator cancels what is still waiting.

    An error in making a task is raised in its turn, after the results before it, as it is without an executor.
    """
    if executor is None:
        yield from (function(*task) for task in tasks)
        return
    window = _TASKS_PER_WORKER * _worker_count(executor)
    waiting: deque[Any] = deque()
    source, failure = iter(tasks), None
    try:
        while True:
            try:
                task = next(source)
            except StopIteration:
                break
            except Exception as error:
                failure = error
                break
            waiting.append(executor.submit(_call, function, task, Settings(), uuid.uuid4().hex))
            if len(waiting) >= window:
                yield waiting.popleft().result()
        while waiting:
            yield waiting.popleft().result()
        if failure is not None:
            raise failure
    finally:
        for future in waiting:
            future.cancel()


class Progress:
    """Reports to a function after each task, or on standard error every few seconds."""

    def __init__(self, progress: Any, unit: str, total: int | None) -> None:
        if not isinstance(progress, bool) and not callable(progress):
            raise TypeError(f"progress must be True, False or a function of (done, total), not {brief(progress)}")
        self._progress, self._unit, self._total = progress, unit, total
        self._last = time.monotonic()
        self.done = 0

    def advance(self, count: int) -> None:
        self.done += count
        if callable(self._progress):
            self._progress(self.done, self._total)
        elif self._progress and time.monotonic() - self._last >= PROGRESS_INTERVAL:
            self._last = time.monotonic()
            total = "" if self._total is None else f" of {self._total:,}"
            print(f"{self.done:,}{total} {self._unit} done", file=sys.stderr, flush=True)
