"""Numbers, choices and sequences, and the limits on them."""

import operator
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence, Set
from itertools import islice
from typing import Any

from sage.categories.sets_cat import Sets
from sage.rings.integer import Integer
from sage.structure.element import RingElement
from sage.structure.element_wrapper import ElementWrapper
from sage.structure.parent import Parent

from .types import IntegerLike

#: The largest absolute value of a letter. Four times this fits a 64-bit kernel word.
MAX_LETTER = 10**18
#: The most letters in a word, boxes in a tableau, or points in an involution.
MAX_LENGTH = 10**6
#: The most boxes in a shape that is only multiplied or skewed, and in a product.
MAX_SIZE = 10**7
#: The most variables of a polynomial.
MAX_VARIABLES = 10**4
_MOST_BITS_SHOWN = 128


class HasValue:
    """Marks an element of a crystal, which stands for the word, tableau or sequence that it wraps."""

    @property
    def value(self) -> Any:
        raise NotImplementedError


def unwrapped(data: object) -> Any:
    while isinstance(data, HasValue | ElementWrapper):
        data = data.value
    return data


#: The bound on the length and on the letters of the words of a search.
MAX_SEARCHED = 1000


def brief(value: object, most: int = 60) -> str:
    """Return a short description of a value, for an error message."""
    if isinstance(value, int | Integer) and int(value).bit_length() > _MOST_BITS_SHOWN:
        return f"a number of {int(value).bit_length()} bits"
    try:
        text = repr(value)
    except ValueError:  # Python refuses to print very long integers
        return f"a {type(value).__name__}"
    return text if len(text) <= most else text[: most - 3] + "..."


def read_integer(value: Any, name: str, least: int = -MAX_LETTER, most: int = MAX_LETTER) -> int:
    try:
        if isinstance(value, bool):
            raise TypeError
        number = operator.index(value)
    except (TypeError, ValueError):
        raise TypeError(f"{name} must be an integer, not {brief(value)}") from None
    if number < least:
        raise ValueError(f"{name} must be at least {least}, not {brief(number)}")
    if number > most:
        raise ValueError(f"{name} must be at most {most}, not {brief(number)}")
    return number


def read_large_integer(value: Any, name: str) -> int:
    """Read an integer of any size."""
    large = isinstance(value, int | Integer) and abs(value) > 1
    return int(value) if large else read_integer(value, name)


def read_count(value: object, name: str) -> int:
    """Read a nonnegative integer of any size."""
    count = read_large_integer(value, name)
    return count if count >= 0 else read_integer(count, name, 0)


def read_operator_index(i: IntegerLike) -> int:
    """Read the index of an operator that is defined for all integers and fixes everything when far out."""
    return max(-2, min(read_integer(i, "the index i"), MAX_LENGTH))


def read_crystal_index(i: IntegerLike) -> int:
    """Read the index of a crystal operator on an object that belongs to crystals of every rank."""
    return read_integer(i, "the index i, which is -1, 0 or positive,", -1, MAX_LETTER - 1)


def is_flag(value: object) -> bool:
    """Whether this is a truth value of Python's or of NumPy's."""
    return type(value).__name__ in ("bool", "bool_")


def read_flag(value: object, name: str) -> bool:
    if not isinstance(value, bool):
        raise TypeError(f"{name} must be True or False, not {brief(value)}")
    return value


def read_choice(value: object, name: str, choices: Collection[str]) -> str:
    if not isinstance(value, str) or value not in choices:
        raise ValueError(f"{name} must be one of {', '.join(map(repr, choices))}, not {brief(value)}")
    return value


def read_items(data: Any, name: str) -> list[Any] | tuple[Any, ...]:
    """Return the items of an ordered, finite collection."""
    if type(data) is list or type(data) is tuple:
        items = data
    else:
        try:
            # Sage's numbers can be iterated over, but are no sequences.
            is_number = hasattr(type(data), "_mul_") and not hasattr(type(data), "__len__")
            # The support of a linear combination is a set that keeps an order.
            is_unordered = isinstance(data, Set | Mapping) and not isinstance(data, Sequence)
            if is_number or is_unordered or isinstance(data, str | bytes | bytearray):
                raise TypeError
            iterator = iter(data)
        except (TypeError, NotImplementedError):
            raise TypeError(f"{name} must be a list or another ordered sequence, not {brief(data)}") from None
        if isinstance(data, Parent) and data in Sets().Infinite():
            require_length(MAX_LENGTH + 1, name)
        items = list(islice(iterator, MAX_LENGTH + 1))
    require_length(len(items), name)
    return items


def is_plain_sequence(data: object) -> bool:
    """Whether this is a list or one of Python's stand-ins for a list, such as a range or a generator."""
    return isinstance(data, list | tuple | range | Iterator)


def read_collection(data: object, name: str) -> list[Any] | tuple[Any, ...]:
    """As ``read_items``, where order does not matter, so that a set will do."""
    return read_items(list(data) if isinstance(data, set | frozenset) else data, name)


def read_iterable(data: object, name: str) -> Iterator[Any]:
    """Iterate over a collection in any order and of any length, but refuse text and sets known to be infinite."""
    if isinstance(data, str) or not isinstance(data, Iterable) or isinstance(data, RingElement):
        raise TypeError(f"{name} must be a collection, not {brief(data)}")
    if isinstance(data, Parent) and data in Sets().Infinite():
        raise ValueError(f"{name} must be finitely many, not {brief(data)}")
    return iter(data)


def read_pairs(data: object, name: str) -> Iterator[tuple[Any, Any]]:
    for i, pair in enumerate(read_iterable(data, name), 1):
        items = pair if type(pair) is tuple else read_items(pair, f"item {i} of {name}")
        if len(items) != 2:
            raise ValueError(f"item {i} of {name} must be a pair, not {brief(pair)}")
        yield items[0], items[1]


def require_length(length: int, name: str) -> None:
    if length > MAX_LENGTH:
        raise ValueError(f"{name} is too long: the limit is {MAX_LENGTH} items")
