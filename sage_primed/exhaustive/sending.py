"""What goes with a task to a worker in another process. A thread gets these objects as they are."""

import os
import pickle
import platform
from collections.abc import Callable
from typing import Any

from .. import settings
from .._pickling import Reduction
from ..reading.values import brief
from ..workarounds.launcher import keep_launcher_out_of_workers, send_script_by_value

# At import, as users start their workers before they call us.
keep_launcher_out_of_workers()


def _process() -> tuple[str, int]:
    return platform.node(), os.getpid()


class Settings:
    """The settings that the user has chosen so far. In any other a worker keeps its own default."""

    def __init__(self) -> None:
        self._origin, self._chosen = _process(), dict(settings.chosen)

    def adopt(self) -> None:
        if self._origin != _process():
            for setter, value in self._chosen.items():
                setter(value)


class Portable:
    """
    A function that travels by value if a worker could not import it, as a lambda or one from the prompt.

    Sent by name, it would be unknown to a spawned worker, and a forked one might know an older function of that name.
    """

    def __init__(self, function: Callable[..., Any]) -> None:
        self._function = function

    def __call__(self, *arguments: object) -> Any:
        return self._function(*arguments)

    def __reduce__(self) -> Reduction:
        import cloudpickle

        send_script_by_value()
        try:
            data = cloudpickle.dumps(self._function)
        except Exception as error:  # it uses something like a lock or an open file
            try:
                data = pickle.dumps(self._function)
            except Exception:
                raise TypeError(f"{brief(self._function)} cannot be sent to another process: {error}") from None
        return pickle.loads, (data,)


def portable(function: Callable[..., Any], executor: object) -> Callable[..., Any]:
    """Return what to submit for a function. One that may use the globals of the pool's initializer goes by name."""
    initializer = getattr(executor, "_initializer", None)
    if initializer is not None and getattr(function, "__globals__", None) is getattr(initializer, "__globals__", ()):
        return function
    return function if executor is None else Portable(function)
