"""
Run a long job on an executor, and hand its results on in order.

Nobody knows beforehand what an item costs. So the first batch has one item and runs alone. Later ones are sized by what
the last took. A worker that runs out of time or memory returns what it has done, and the rest is sent again.
"""

import os
import tempfile
import time
import uuid
from collections.abc import Callable, Generator, Iterable
from concurrent import futures
from concurrent.futures import Executor
from contextlib import suppress
from dataclasses import dataclass
from itertools import islice
from pathlib import Path
from typing import Any, Generic, TypeVar

from ..kernels.support import resources
from ..reading.values import brief
from .worker import Allowance, Outcome, Task, Work

#: The time of one task. It is long beside the cost of sending one, and short beside a user's patience.
TASK_SECONDS = 0.25
#: For each worker, how many tasks may be submitted and not finished, and how many may be not yet read.
_RUNNING_PER_WORKER, _UNREAD_PER_WORKER = 2, 4
#: The most items that one batch takes from an iterator, and the most bytes of any batch.
_MOST_ITEMS, _MOST_BYTES = 1024, 2**24
#: A batch is at most so many times longer than one that has been timed.
_MOST_GROWTH = 16
#: The seconds after which the workers of a cluster are counted again.
_RECOUNT_INTERVAL = 0.5
T = TypeVar("T")


def read_executor(executor: Executor | None) -> Executor | None:
    """Return an executor, or ``None``. A Dask client stands for its executor."""
    if executor is not None and not callable(getattr(executor, "submit", None)):
        raise TypeError(f"the executor must have the submit method of concurrent.futures, but is {brief(executor)}")
    return executor.get_executor() if executor is not None and hasattr(executor, "get_executor") else executor


def _worker_count(executor: Executor) -> int:
    """Ask a pool of the standard library, or the client of a Dask executor. Guess for any other."""
    client = getattr(executor, "_client", executor)
    if hasattr(client, "nthreads"):
        return max(sum(client.nthreads().values()), 1)
    return getattr(executor, "_max_workers", None) or max(os.cpu_count() or 1, 16)


@dataclass
class Job:
    #: Returns the next batch, of at most so many items. It is empty at the end.
    take: Callable[[int, Allowance], Any]
    #: What a worker does with a batch. It must pickle.
    work: Work
    seconds: float = TASK_SECONDS


class Batches(Generic[T]):
    """Cuts an iterable into lists. If reading an item fails, those before it are a list first."""

    def __init__(self, items: Iterable[T], size_of: Callable[[T], int]) -> None:
        self._items, self._size_of = iter(items), size_of
        self._error: Exception | None = None

    def take(self, count: int, allowance: Allowance) -> list[T]:
        if self._error is not None:
            raise self._error
        batch = []
        try:
            for item in islice(self._items, min(count, _MOST_ITEMS)):
                batch.append(item)
                allowance.spent += self._size_of(item)
                if allowance.is_used_up():
                    break
        except Exception as error:
            if not batch:
                raise
            self._error = error
        return batch


@dataclass
class _Entry:
    """A batch that waits to be sent, or runs, or has an outcome or an error."""

    batch: Any
    #: The bytes that it holds, or while it runs those that it is expected to hold.
    size: int = 0
    future: futures.Future[tuple[Outcome, Allowance]] | None = None
    outcome: Outcome | None = None
    error: Exception | None = None

    def is_finished(self) -> bool:
        return self.outcome is not None or self.error is not None

    def is_running(self) -> bool:
        return self.future is not None and not self.is_finished()

    def ends_the_run(self) -> bool:
        return self.error is not None or (self.outcome is not None and self.outcome.is_last)


class _Run:
    """The batches whose results have not yet been handed on, in order."""

    def __init__(self, job: Job, executor: Executor) -> None:
        self._job, self._executor = job, executor
        self.entries: list[_Entry] = []
        self.has_more, self.is_first = True, True
        self._batch_length, self._last_size = 1, 0
        self._workers, self._counted_at = _worker_count(executor), time.monotonic()
        self._stop = Path(tempfile.gettempdir(), f"sage_primed-stop-{uuid.uuid4().hex}")

    def _budget(self) -> int:
        """Return the bytes that all entries may hold. The rest of the limit is for copies that are under way."""
        return resources.memory_limit // 4

    def _room(self) -> int:
        """Return the bytes that one entry may hold."""
        return min(self._budget() // (_UNREAD_PER_WORKER * self._workers) + 1, _MOST_BYTES)

    def collect(self) -> None:
        """Note the tasks that have finished. What one has left undone becomes the entry after it."""
        for i, entry in reversed(list(enumerate(self.entries))):
            if entry.future is None or entry.is_finished() or not entry.future.done():
                continue
            try:
                outcome, allowance = entry.future.result()
            except Exception as error:
                entry.error = error
                continue
            entry.outcome = outcome
            entry.size = self._last_size = allowance.spent
            fitting = max(int(outcome.done / max(allowance.share, 1 / _MOST_GROWTH)), 1)
            self._batch_length = fitting if allowance.share >= 1 else max(self._batch_length, fitting)
            if not outcome.is_last:
                self._split(i, outcome.done)

    def _split(self, i: int, length: int) -> None:
        batch = self.entries[i].batch
        if length < len(batch):
            self.entries[i].batch = batch[:length]
            self.entries.insert(i + 1, _Entry(batch[length:]))

    def _next_place(self) -> int | None:
        """Return the place of the entry that may be sent now, which is the end of the list for a new one."""
        place = next((i for i, entry in enumerate(self.entries) if entry.future is None), len(self.entries))
        if place == len(self.entries) and not self.has_more:
            return None
        if place == 0:  # all others wait for it
            return place
        if self.is_first or any(entry.ends_the_run() for entry in self.entries[: place + 1]):
            return None
        is_busy = sum(1 for entry in self.entries if entry.is_running()) >= _RUNNING_PER_WORKER * self._workers
        is_far_ahead = place >= _UNREAD_PER_WORKER * self._workers
        is_full = sum(entry.size for entry in self.entries) + self._last_size > self._budget()
        return None if is_busy or is_far_ahead or is_full else place

    def send_next(self) -> bool:
        """Send one batch if there is room for it, and return whether there was. An error waits for its turn."""
        place = self._next_place()
        if place is None:
            return False
        if place == len(self.entries):
            self.entries.append(_Entry(None))
        entry, job = self.entries[place], self._job
        try:
            if entry.batch is None:
                allowance = Allowance(job.seconds, self._room())
                entry.batch = job.take(self._batch_length, allowance)
                entry.size = allowance.spent
            if not len(entry.batch):
                self.has_more = False
                self.entries.pop()
                return True
            self._split(place, self._batch_length)
            entry.size = max(entry.size, self._last_size)
            entry.future = self._executor.submit(
                Task.run, Task(job.work, entry.batch, job.seconds, self._room(), self._stop)
            )
        except Exception as error:
            entry.error = error
        return True

    def wait(self) -> None:
        running = [entry.future for entry in self.entries if entry.future is not None and entry.is_running()]
        futures.wait(running, _RECOUNT_INTERVAL, futures.FIRST_COMPLETED)
        if time.monotonic() - self._counted_at >= _RECOUNT_INTERVAL:
            self._workers, self._counted_at = _worker_count(self._executor), time.monotonic()

    def stop(self) -> None:
        """Cancel the tasks that wait. Those that have begun see a file, which the last of them takes away."""
        sent = [entry.future for entry in self.entries if entry.future is not None]
        begun, stop = [future for future in sent if not future.cancel() and not future.done()], self._stop

        def tidy(_: object) -> None:
            if all(future.done() for future in begun):
                stop.unlink(missing_ok=True)

        if begun:
            with suppress(OSError):  # then they run to their end
                stop.touch()
                for future in begun:
                    future.add_done_callback(tidy)


def run_in_order(job: Job, executor: Executor) -> Generator[tuple[Any, Outcome], None, None]:
    """
    Yield each batch with its outcome. Closing the iterator frees the workers.

    An error is raised in its turn, after the results before it, as it is without an executor.
    """
    run = _Run(job, executor)
    try:
        while run.entries or run.has_more:
            run.collect()
            if run.entries and run.entries[0].is_finished():
                entry, run.is_first = run.entries.pop(0), False
                if entry.error is not None:
                    raise entry.error
                if entry.outcome is not None:
                    yield entry.batch, entry.outcome
            elif not run.send_next():
                run.wait()
    finally:
        run.stop()
