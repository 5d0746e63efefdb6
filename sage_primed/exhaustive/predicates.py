"""
Test a predicate of the user's on one object after another, here or on an executor.

A worker tests a batch with its own copy of the predicate. If that leaves the copy as it was, the next batch starts from
the state that it would have without an executor, so the batches may run in any order. If not, the batch does not count,
and the search goes on in this process.
"""

import traceback
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Executor, ThreadPoolExecutor
from contextlib import closing, suppress
from functools import partial
from typing import Any, NamedTuple, NoReturn

from ..kernels import Codes
from ..reading.text import warn_at_the_callers_line
from ..reading.values import brief
from ..words.word import unchecked_word
from .by_value import Unsure
from .progress import Progress
from .sending import Copy, Parcel, Payload, Predicate, copy_of
from .sources import ListedWords, Source, WordsWithinBounds
from .streaming import TASK_SECONDS, Batches, Job, run_in_order
from .verdicts import FALSE, Failure, holds, search_here
from .worker import Allowance, Outcome

#: A predicate that is slow to send gets tasks of so many times that time, up to so many seconds.
_WORK_PER_SENDING, _LONGEST_TASK = 5, 1.0


class _Raised(NamedTuple):
    """An error of the predicate in a worker."""

    pickled: bytes
    traceback: str


class WorkerTraceback(Exception):
    """Shows where an error was raised in a worker."""


def _test_word(copy: Copy, codes: Codes, allowance: Allowance) -> bool:
    return holds(copy.predicate, unchecked_word(codes))


def _test_object(copy: Copy, snapshot: bytes, allowance: Allowance) -> bool:
    allowance.spent += len(snapshot)
    try:
        x = copy.load(snapshot)
        before = copy.fingerprint(x)
    except Exception as error:
        raise Unsure(f"a worker cannot load an object ({error!r})") from None
    verdict = holds(copy.predicate, x)
    if copy.fingerprint(x) != before:
        raise Unsure("the predicate changes the object that it is given")
    return verdict


def _test_batch(test: Callable[..., bool], payload: Payload, batch: Iterable[Any], allowance: Allowance) -> Outcome:
    """Count the items that pass. If the run ends after those, the value is ``FALSE`` or an error."""
    passed = 0
    with copy_of(payload) as copy:
        allowance.start_clock()  # to load the copy says nothing of what an item costs
        try:
            for item in batch:
                if not test(copy, item, allowance):
                    return Outcome(passed, FALSE, is_last=True)
                passed += 1
                if allowance.is_used_up():
                    break
        except (Unsure, KeyboardInterrupt):
            raise
        except BaseException as error:
            return Outcome(passed, _Raised(copy.pickled_error(error), traceback.format_exc()), is_last=True)
    return Outcome(passed)


class _RemoteSearch:
    """The search among words, which go to the workers as their codes."""

    _test: Callable[..., bool] = staticmethod(_test_word)

    def __init__(self, predicate: Predicate, source: Any, executor: Executor) -> None:
        self._predicate, self._source, self._executor = predicate, source, executor
        self._parcel, self._next_batch = Parcel(predicate, executor), self._taker()
        seconds = min(max(TASK_SECONDS, _WORK_PER_SENDING * self._parcel.seconds), _LONGEST_TASK)
        self._job = Job(self._take, self._work(), seconds)

    def _taker(self) -> Callable[[int, Allowance], Any]:
        return self._source.taker()

    def _first_after(self, batch: Any, passed: int) -> object:
        """Return the item of a batch that follows those that have passed."""
        return unchecked_word(next(iter(batch[passed:])))

    def _forget(self, passed: int) -> None:
        """Let go of the items that have passed."""

    def _work(self) -> Callable[[Any, Allowance], Outcome]:
        return partial(_test_batch, self._test, self._parcel.payload)

    def _take(self, count: int, allowance: Allowance) -> Any:
        batch = self._next_batch(count, allowance)
        if len(batch) and self._parcel.has_changed():
            cause = "what the predicate reads has changed during the search"
            # Only a single item is sure to belong to the state that the predicate has now.
            raise Unsure(cause) if len(batch) == 1 else ValueError(f"{cause}; search without an executor")
        self._job.work = self._work()
        return batch

    def run(self, report: Progress) -> Failure | None:
        with closing(run_in_order(self._job, self._executor)) as results:
            for batch, (passed, value, is_last) in results:
                self._forget(passed)
                report.advance(passed)
                if is_last:
                    x = self._first_after(batch, passed)
                    if isinstance(value, _Raised):
                        self._raise(value, x)
                    return Failure(x, FALSE)
        return None

    def _raise(self, raised: _Raised, x: object) -> NoReturn:
        try:
            error = self._parcel.load(raised.pickled)
        except Exception:
            error = None
        if error is None:
            holds(self._predicate, x)  # which raises it here
            error = RuntimeError(f"the predicate fails on {brief(x)} in a worker, but not in this process")
        raise error from WorkerTraceback("\n" + raised.traceback)


class _RemoteObjectSearch(_RemoteSearch):
    """Each object is pickled as it is read, since a generator may change it in place to make the next."""

    _test = staticmethod(_test_object)

    def _taker(self) -> Callable[[int, Allowance], Any]:
        self._originals: deque[object] = deque()
        return Batches(self._snapshots(), len).take

    def _snapshots(self) -> Iterator[bytes]:
        for x in self._source:
            try:
                snapshot = self._parcel.snapshot(x)
            except Exception as error:
                raise Unsure(f"the object {brief(x)} cannot be copied ({error})") from None
            self._originals.append(x)
            yield snapshot

    def _forget(self, passed: int) -> None:
        for _ in range(passed):
            self._originals.popleft()

    def _first_after(self, batch: list[bytes], passed: int) -> object:
        """Return the object itself if it is still as it was, and otherwise a copy of what it was."""
        original, snapshot = self._originals[0], batch[passed]
        with suppress(Exception):  # it may no longer pickle
            if self._source.is_stored or self._parcel.is_snapshot_of(snapshot, original):
                return original
        return self._parcel.load(snapshot)


def search_on_executor(predicate: Predicate, source: Source, executor: Executor, report: Progress) -> Failure | None:
    kind = _RemoteSearch if isinstance(source, ListedWords | WordsWithinBounds) else _RemoteObjectSearch
    try:
        return kind(predicate, source, executor).run(report)
    except Unsure as unsure:
        cause = str(unsure)
    rest = source.rest(report.done)
    if rest is None:
        raise ValueError(f"{cause}, and the iterator cannot go back; give a list, or search without an executor")
    warn_at_the_callers_line(f"the search goes on in this process, one call at a time, as {cause}")
    test = partial(holds, predicate)
    if isinstance(executor, ThreadPoolExecutor):  # whose initializer may have prepared its threads
        return search_here(lambda x: executor.submit(test, x).result(), rest, report)
    return search_here(test, rest, report)
