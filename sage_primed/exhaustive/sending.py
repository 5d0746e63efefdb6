"""A predicate on its way to the workers, the objects that follow it, and the errors that come back."""

from __future__ import annotations

import pickle
import sys
import threading
import time
import uuid
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import Executor
from contextlib import contextmanager, suppress
from types import FunctionType, ModuleType
from typing import Any, NamedTuple

import cloudpickle

from .._pickling import Reduction
from ..reading.values import brief
from .by_value import ByValue, Referring, Unsure, codes_in, fingerprint, unpickler

Predicate = Callable[[Any], bool]


class Payload(NamedTuple):
    """
    Two pickles in a row.

    The first has the predicate, and the user's classes among the objects. The second lists all that the first holds, so
    that an object can refer to any of it. Then a sentinel or a class is the same for the predicate and for the object.
    """

    token: str
    data: bytes


def _places(shared: Sequence[object]) -> dict[int, int]:
    return {id(x): i for i, x in enumerate(shared)}


def _variables(owner: FunctionType | ModuleType) -> dict[str, Any]:
    return vars(owner) if isinstance(owner, ModuleType) else owner.__globals__


def _is_unset(value: object) -> bool:
    return value is None or (isinstance(value, dict | list | set) and not value)


def _names_in(initializer: object) -> set[str]:
    """Return the names that occur in the initializer of a pool, or in the user's functions that it calls."""
    pickler = ByValue({})
    with suppress(Exception):  # it need not pickle, and the functions up to there will do
        pickler.dump(initializer)
    return {name for function in pickler.functions for code in codes_in(function.__code__) for name in code.co_names}


class _Unsendable:
    """Fails as it is pickled, which tells an executor that sends its tasks away from one that does not."""

    def __init__(self, message: str) -> None:
        self._message = message

    def __reduce__(self) -> Reduction:
        raise TypeError(self._message)


class Parcel:
    """A predicate, as the process that searches keeps it."""

    def __init__(self, predicate: Predicate, executor: Executor) -> None:
        self._predicate = predicate
        self._classes: list[type] = []
        self._shared: list[object] = []
        initializer = getattr(executor, "_initializer", None)
        if initializer is not None:
            executor.submit(int).result()  # in a thread, it sets the variables of this process
        self._prepared_names = _names_in(initializer)
        started = time.monotonic()
        try:
            emptied = self._pack()
        except Unsure:
            raise
        except Exception as error:
            self._require_sendable(executor, error)
            raise Unsure(f"the predicate cannot be copied with all that it reads ({error})") from None
        #: About what it costs to send the predicate with a task.
        self.seconds = time.monotonic() - started
        if emptied:
            raise Unsure(f"a cache cannot be copied until {emptied[0].__name__}.cache_clear() empties it")

    def _require_sendable(self, executor: Executor, cause: Exception) -> None:
        """Refuse a predicate that could not reach the workers even by its name."""
        for dumps in (cloudpickle.dumps, pickle.dumps):
            with suppress(Exception):
                dumps(self._predicate)
                return
        executor.submit(
            bool, _Unsendable(f"{brief(self._predicate)} cannot be sent to another process: {cause}")
        ).result()

    def _pack(self) -> list[Any]:
        """Make the payload, and return the functions whose caches it lacks."""
        pickler, state = ByValue({}), (self._predicate, tuple(self._classes))
        pickler.dump(state)
        known = _places(self._shared)
        self._shared += [x for _, x in pickler.memo.copy().values() if id(x) not in known]
        owners: list[FunctionType | ModuleType] = [*pickler.functions, *pickler.modules]
        # What the initializer names, and what is not set here, a worker takes from its own module.
        prepared = [
            (owner, _variables(owner).get("__name__", ""), name)
            for owner in owners
            for name in self._prepared_names
            if _is_unset(_variables(owner).get(name))
        ]
        self.payload = Payload(uuid.uuid4().hex, pickler.pickled((self._shared, prepared)))
        self._places, self._state, self._fingerprint = _places(self._shared), state, fingerprint(state, {})
        return pickler.emptied

    def has_changed(self) -> bool:
        """Whether anything that the predicate reads is no longer as it was sent."""
        return fingerprint(self._state, {}) != self._fingerprint

    def snapshot(self, x: object) -> bytes:
        """Return an object as it is now. A class of the user's that is new joins the payload."""
        pickler = ByValue(self._places)
        data = pickler.pickled(x)
        if not pickler.classes or self.has_changed():
            return data
        self._classes += pickler.classes
        self._pack()
        return ByValue(self._places).pickled(x)

    def is_snapshot_of(self, snapshot: bytes, x: object) -> bool:
        """Whether an object is still as it was."""
        return ByValue(self._places).pickled(x) == snapshot

    def load(self, data: bytes) -> Any:
        """Return the object of a snapshot, or an error from a worker."""
        return unpickler(data, self._shared)()


def _new_error(kind: type[BaseException], arguments: tuple[object, ...]) -> BaseException:
    error = kind.__new__(kind, *arguments)
    error.args = arguments
    return error


class _ErrorPickler(Referring):
    def reducer_override(self, x: object) -> Any:
        # Python would call the class on the arguments of the error, which its __init__ may not take.
        if isinstance(x, BaseException) and isinstance(type(x).__init__, FunctionType):
            return _new_error, (type(x), x.args), vars(x)
        return super().reducer_override(x)


class Copy:
    """A predicate, as a worker keeps it."""

    def __init__(self, payload: Payload) -> None:
        load = unpickler(payload.data)
        self.token, self._state = payload.token, load()
        self._shared, prepared = load()
        self.predicate: Predicate = self._state[0]
        self._places = _places(self._shared)
        for owner, module, name in prepared:
            if hasattr(sys.modules.get(module), name):
                _variables(owner)[name] = getattr(sys.modules[module], name)
        self._fingerprint = fingerprint(self._state, {})

    def has_changed(self) -> bool:
        return fingerprint(self._state, {}) != self._fingerprint

    def load(self, snapshot: bytes) -> object:
        return unpickler(snapshot, self._shared)()

    def fingerprint(self, x: object) -> bytes:
        return fingerprint(x, self._places)

    def pickled_error(self, error: BaseException) -> bytes:
        """Return an error so that it keeps its class in the process that searches, or nothing if it does not pickle."""
        try:
            return _ErrorPickler(self._places).pickled(error)
        except Exception:
            return b""


#: Each thread of a worker keeps its last copy, so that the caches of a predicate last through a search.
_kept = threading.local()


@contextmanager
def copy_of(payload: Payload) -> Iterator[Copy]:
    """Lend a copy of a predicate, and raise ``Unsure`` if it does not come back as it was."""
    copy, _kept.copy = getattr(_kept, "copy", None), None
    if copy is None or copy.token != payload.token:
        try:
            copy = Copy(payload)
        except Exception as error:
            raise Unsure(f"a worker cannot load the predicate ({error!r})") from None
    yield copy
    if copy.has_changed():
        raise Unsure("the predicate changes a variable, so that its answers may depend on the earlier calls")
    _kept.copy = copy
