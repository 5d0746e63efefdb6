"""
The stored form of our objects.

A pickle names a function of this module, a public constructor or method, and plain data. So every
other module may move, but this one and its two ``restore`` functions stay for good.
"""

from importlib import import_module
from operator import attrgetter
from typing import Any

from .workarounds.stored_polynomials import Deferred as Deferred
from .workarounds.stored_polynomials import mended

#: Raise this when the data stored for a constructor changes, and convert the older data below.
FORMAT = 1

Reduction = tuple[Any, tuple[Any, ...]]


def by_name(name: str, *arguments: object) -> Reduction:
    """Store an object as the call of the public constructor ``name``."""
    return restore, (FORMAT, name, arguments)


def by_method(owner: object, method: str, *arguments: object, **options: object) -> Reduction:
    """Store an object as the call of a public method of another."""
    call = FORMAT, owner, method, arguments
    return restore_from, (*call, options) if options else call


def restore(version: int, name: str, arguments: tuple[object, ...]) -> object:
    return restore_from(version, import_module("sage_primed"), name, arguments)


def restore_from(
    version: int, owner: object, method: str, arguments: tuple[object, ...], options: dict[str, object] | None = None
) -> object:
    if version > FORMAT:
        raise ValueError(f"this object was stored in format {version} by a later sage_primed; upgrade to open it")
    return attrgetter(method)(owner)(*mended(arguments), **options or {})
