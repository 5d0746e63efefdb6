"""Decorators that tell a type checker how a class is called, and a reader what a method does."""

from collections.abc import Callable
from typing import Any, Concatenate, ParamSpec, TypeVar

Arguments = ParamSpec("Arguments")
Function = TypeVar("Function", bound=Callable[..., object])


def called_as(
    classcall: Callable[Concatenate[Any, Arguments], object],
) -> Callable[[Callable[..., None]], Callable[Concatenate[Any, Arguments], None]]:
    """
    Mark an ``__init__`` as having the arguments of the ``__classcall__`` or ``__classcall_private__`` of its class.

    Sage hands a user's arguments to that method, but a type checker compares them with ``__init__``. At run time this
    changes nothing.
    """
    return lambda init: init


def documented_as(model: object) -> Callable[[Function], Function]:
    """Give a method the docstring of another. Unlike ``functools.wraps``, this leaves ``??`` showing its own source."""

    def document(method: Function) -> Function:
        method.__doc__ = model.__doc__
        return method

    return document
