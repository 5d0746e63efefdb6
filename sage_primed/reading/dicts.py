"""The dicts that we return. A partition equals its tuple, and a letter its integer, but their hashes differ."""

from __future__ import annotations

import operator
from collections.abc import Callable, ItemsView, Iterable, Iterator, KeysView, Set
from functools import partialmethod
from typing import Any, Self

from sage.combinat.permutation import Permutation
from sage.misc.latex import latex
from sage.rings.integer import Integer

from .._pickling import Reduction, by_name
from ..workarounds.doctest_dicts import must_sort_itself
from .kinds import refuse_permutation
from .letters import letter, read_letter
from .permutations import read_permutation, trimmed
from .shapes import is_number, is_skew_shape, read_composition, read_shape
from .values import MAX_SIZE


class _View:
    """Lists and prints as the view of a plain dict does, but reads the members of another set as the dict would."""

    #: Gives the form in which a member is kept.
    _member: Callable[[Any], Any]

    def __init__(self, mapping: KeyedDict, plain: Any) -> None:
        self._mapping, self._plain = mapping, plain

    def __iter__(self) -> Iterator[Any]:
        return iter(self._plain)

    def __reversed__(self) -> Iterator[Any]:
        return reversed(self._plain)

    def __repr__(self) -> str:
        return repr(self._plain)

    def _combine(self, operation: Callable[[Any, Any], Any], other: object) -> Any:
        return operation(self._plain, set(map(self._member, other))) if isinstance(other, Iterable) else NotImplemented

    def _compare(self, relation: Callable[[Any, Any], bool], other: object) -> Any:
        return self._combine(relation, other) if isinstance(other, Set) else NotImplemented

    __sub__ = partialmethod(_combine, operator.sub)
    __or__ = __ror__ = partialmethod(_combine, operator.or_)
    __xor__ = __rxor__ = partialmethod(_combine, operator.xor)
    __eq__ = partialmethod(_compare, operator.eq)
    __le__ = partialmethod(_compare, operator.le)
    __lt__ = partialmethod(_compare, operator.lt)
    __ge__ = partialmethod(_compare, operator.ge)
    __gt__ = partialmethod(_compare, operator.gt)


class _Keys(_View, KeysView[Any]):
    def _member(self, key: Any) -> Any:
        return self._mapping._key(key)


class _Items(_View, ItemsView[Any, Any]):
    def _member(self, item: Any) -> Any:
        is_pair = isinstance(item, tuple) and len(item) == 2
        return (self._mapping._key(item[0]), item[1]) if is_pair else item


class KeyedDict(dict[Any, Any]):
    """A key is looked up in any form. The constructor trusts its keys, and only copies."""

    __slots__ = ()
    #: Gives the form in which a key is kept. What is no shape or letter is kept as it is.
    _key: Callable[[Any], Any]

    def _keyed(self, *terms: object, **named: object) -> dict[Any, Any]:
        return {self._key(key): c for key, c in dict(*terms, **named).items()}

    def __getitem__(self, key: object) -> Any:
        return super().__getitem__(self._key(key))

    def __setitem__(self, key: object, value: object) -> None:
        super().__setitem__(self._key(key), value)

    def __delitem__(self, key: object) -> None:
        super().__delitem__(self._key(key))

    def __contains__(self, key: object) -> bool:
        return super().__contains__(self._key(key))

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, dict):
            return NotImplemented
        return len(self) == len(other) and (super().__eq__(other) or super().__eq__(self._keyed(other)))

    def __ne__(self, other: object) -> bool:
        return not self == other

    def __or__(self, other: object) -> Self:
        return self.copy().__ior__(other) if isinstance(other, dict) else NotImplemented

    def __ror__(self, other: object) -> Self:
        return type(self)(self._keyed(other)).__ior__(self) if isinstance(other, dict) else NotImplemented

    def __ior__(self, other: object) -> Self:
        self.update(other)
        return self

    def _repr_pretty_(self, printer: Any, cycle: bool) -> None:
        printer.text("{...}") if cycle else printer.pretty(dict(self))

    def _latex_(self) -> str:
        return latex(dict(self))

    def get(self, key: object, default: object = None) -> Any:
        return super().get(self._key(key), default)

    def pop(self, key: object, *default: object) -> Any:
        return super().pop(self._key(key), *default)

    def setdefault(self, key: object, default: object = None) -> Any:
        return super().setdefault(self._key(key), default)

    def update(self, *terms: object, **named: object) -> None:
        super().update(self._keyed(*terms, **named))

    def copy(self) -> Self:
        return type(self)(self)

    def keys(self) -> Any:
        return _Keys(self, super().keys())

    def items(self) -> Any:
        return _Items(self, super().items())


class ShapeDict(KeyedDict):
    __slots__ = ()

    @staticmethod
    def _key(shape: Any) -> Any:
        """Return the tuple of a shape or a composition, without the zeros at its end."""
        if type(shape) is tuple and shape[-1:] != (0,):
            return shape
        try:
            refuse_permutation(shape, "the key")
            if is_skew_shape(shape):
                return read_shape(shape)
            parts = read_composition([shape] if is_number(shape) else shape, "the key", MAX_SIZE)
        except (TypeError, ValueError):
            return shape
        return parts[: max((i for i, part in enumerate(parts, 1) if part), default=0)]

    def __reduce__(self) -> Reduction:
        return by_name("_ShapeDict", dict(self))

    def __repr__(self) -> str:
        return repr(dict(sorted(self.items()))) if must_sort_itself() else super().__repr__()


class PermutationDict(KeyedDict):
    """The keys are Sage's permutations, without the fixed points at their ends. A tuple is one-line notation here."""

    __slots__ = ()

    @staticmethod
    def _key(w: Any) -> Any:
        is_flat_tuple = isinstance(w, tuple) and all(map(is_number, w))
        try:
            one_line = read_permutation(list(w) if is_flat_tuple else w)
        except (TypeError, ValueError):
            return w
        return Permutation(list(map(Integer, trimmed(one_line))))

    def __reduce__(self) -> tuple[Any, ...]:
        # A permutation would bring along its hash, which differs in another process.
        return (*by_name("_PermutationDict"), None, None, ((tuple(map(int, w)), c) for w, c in self.items()))


class LetterDict(KeyedDict):
    @staticmethod
    def _key(value: object) -> object:
        try:
            return letter(read_letter(value))
        except (TypeError, ValueError):
            return value

    def __reduce__(self) -> Reduction:
        return dict, (list(self.items()),)
