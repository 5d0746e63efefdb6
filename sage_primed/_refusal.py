"""For a method that Sage gives a class, and that has no answer there."""

from collections.abc import Callable
from typing import Any, NoReturn


class Refusal:
    """Stands for methods that raise ``NotImplementedError`` with a reason."""

    def __init__(self, reason: str) -> None:
        self.__doc__ = self._reason = reason

    def __get__(self, owner: object, cls: type) -> "Refusal | Callable[..., NoReturn]":
        def refuse(*arguments: Any, **options: Any) -> NoReturn:
            raise NotImplementedError(f"this method of Sage's is not available for {owner}: {self._reason}")

        return self if owner is None else refuse
