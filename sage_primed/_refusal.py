"""For a method that Sage gives a class, and that has no answer there."""

from collections.abc import Callable
from typing import NoReturn


class Unavailable(NotImplementedError, ValueError):
    """A question that has no answer here. Sage's algorithms look for the first kind, and our callers for the second."""


class Refusal:
    """Stands for methods that raise ``Unavailable`` with a reason."""

    def __init__(self, reason: str) -> None:
        self.__doc__ = self._reason = reason

    def __get__(self, owner: object, cls: type) -> "Refusal | Callable[..., NoReturn]":
        def refuse(*arguments: object, **options: object) -> NoReturn:
            raise Unavailable(f"this method is not available for {owner}: {self._reason}")

        return self if owner is None else refuse
