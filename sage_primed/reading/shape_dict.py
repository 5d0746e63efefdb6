"""The dicts from shapes to numbers that we return. A Sage partition equals its tuple, but hashes differently."""

from __future__ import annotations

import sys
from collections.abc import ItemsView, Iterator, KeysView
from typing import Any

from sage.misc.latex import latex
from sage.version import version

from .._pickling import Reduction, by_name
from .shapes import is_number, is_skew_shape, read_composition, read_shape
from .values import MAX_SIZE


def _key(shape: Any) -> Any:
    """Return the tuple of a shape or a composition, without the zeros at its end. Anything else is its own key."""
    if type(shape) is tuple and shape[-1:] != (0,):
        return shape
    try:
        if is_skew_shape(shape):
            return read_shape(shape)
        parts = read_composition([shape] if is_number(shape) else shape, "the key", MAX_SIZE)
    except (TypeError, ValueError):
        return shape
    return parts[: max((i for i, part in enumerate(parts, 1) if part), default=0)]


def _plain(*terms: Any, **named: Any) -> dict[Any, Any]:
    return {_key(shape): c for shape, c in dict(*terms, **named).items()}


class _View:
    """Lists and prints as the view of a plain dict does, but asks the ``ShapeDict`` for members."""

    def __init__(self, mapping: ShapeDict, plain: Any) -> None:
        self._mapping, self._plain = mapping, plain

    def __iter__(self) -> Iterator[Any]:
        return iter(self._plain)

    def __reversed__(self) -> Iterator[Any]:
        return reversed(self._plain)

    def __repr__(self) -> str:
        return repr(self._plain)


class _Keys(_View, KeysView[Any]):
    pass


class _Items(_View, ItemsView[Any, Any]):
    pass


class ShapeDict(dict[Any, Any]):
    """The keys are tuples, and are looked up in any form of a shape. The constructor trusts them, and only copies."""

    __slots__ = ()

    def __getitem__(self, shape: object) -> Any:
        return super().__getitem__(_key(shape))

    def __setitem__(self, shape: object, value: object) -> None:
        super().__setitem__(_key(shape), value)

    def __delitem__(self, shape: object) -> None:
        super().__delitem__(_key(shape))

    def __contains__(self, shape: object) -> bool:
        return super().__contains__(_key(shape))

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, dict):
            return NotImplemented
        return len(self) == len(other) and (super().__eq__(other) or super().__eq__(_plain(other)))

    def __ne__(self, other: object) -> bool:
        return not self == other

    def __or__(self, other: Any) -> ShapeDict:
        return self.copy().__ior__(other) if isinstance(other, dict) else NotImplemented

    def __ior__(self, other: Any) -> ShapeDict:
        self.update(other)
        return self

    def __reduce__(self) -> Reduction:
        return by_name("_ShapeDict", dict(self))

    def _repr_pretty_(self, printer: Any, cycle: bool) -> None:
        printer.text("{...}") if cycle else printer.pretty(dict(self))

    def __repr__(self) -> str:
        # Doctests show a dict sorted. Sage 9.5 does that for no subclass, and does not ask the method above.
        is_sorted = version.startswith("9.") and getattr(sys.modules.get("sage.doctest"), "DOCTEST_MODE", False)
        return repr(dict(sorted(self.items()))) if is_sorted else super().__repr__()

    def _latex_(self) -> str:
        return latex(dict(self))

    def get(self, shape: object, default: object = None) -> Any:
        return super().get(_key(shape), default)

    def pop(self, shape: object, *default: object) -> Any:
        return super().pop(_key(shape), *default)

    def setdefault(self, shape: object, default: object = None) -> Any:
        return super().setdefault(_key(shape), default)

    def update(self, *terms: Any, **named: Any) -> None:
        super().update(_plain(*terms, **named))

    def copy(self) -> ShapeDict:
        return ShapeDict(self)

    def keys(self) -> Any:
        return _Keys(self, super().keys())

    def items(self) -> Any:
        return _Items(self, super().items())
