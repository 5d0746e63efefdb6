"""
The methods that a primed word inherits from Sage's words, made safe.

A ``PrimedEntry`` equals its integer but hashes differently, and has no arithmetic. So a method that
compares letters runs on the word itself, once its arguments are read as primed words and letters. A
method that computes with letters, or that meets something which is no primed word, runs on the plain
word of numbers, in which i' is i - 1/2.
"""

from __future__ import annotations

import inspect
from bisect import bisect_left
from collections import Counter
from collections.abc import Callable
from functools import partial, wraps
from typing import TYPE_CHECKING, Any, cast

from sage.combinat.shifted_primed_tableau import PrimedEntry
from sage.combinat.tableau import Tableau
from sage.combinat.words.abstract_word import Word_class
from sage.combinat.words.finite_word import FiniteWord_class
from sage.combinat.words.morphism import WordMorphism
from sage.combinat.words.word import FiniteWord_tuple, Word
from sage.rings.integer import Integer
from sage.rings.rational import Rational
from sage.rings.rational_field import QQ

from ..kernels import Codes
from ..reading.dicts import LetterDict
from ..reading.domains import require_unprimed_word
from ..reading.letters import letter, read_letter, read_word
from ..reading.values import MAX_LENGTH, read_integer

if TYPE_CHECKING:
    from .word import PrimedWord

#: These compute with the values of the letters, so they refuse a prime.
_NEED_INTEGERS = {
    "finite_differences", "partial_sums", "sum_digits", "shifted_shuffle", "schuetzenberger_involution",
    "apply_permutation_to_letters", "delta_inv", "phi_inv", "is_smooth_prefix", "phi", "to_monoid_element",
    "delta_derivate", "delta_derivate_left", "delta_derivate_right",
}  # fmt: skip
#: These give other answers, or none, over an alphabet that is not made of numbers.
_NEED_NUMBERS = {
    "apply_morphism", "degree", "deg_lex_less", "deg_inv_lex_less", "deg_rev_lex_less", "content", "is_yamanouchi",
    "charge", "cocharge", "is_balanced", "balance", "is_christoffel", "is_sturmian_factor", "is_tangent",
    "topological_entropy", "to_ordered_set_partition",
}  # fmt: skip
#: With this argument, and for a degree without it, these too refuse a prime.
_COUNT_FROM_ONE = {"content": "n", "is_yamanouchi": "n", "shuffle": "overlap"}
#: The results of these are words in the same letters.
_KEEP_LETTERS = {
    "schuetzenberger_involution", "apply_permutation_to_letters", "palindromic_closure", "lps", "palindromes",
    "iterated_left_palindromic_closure", "iterated_right_palindromic_closure", "longest_common_prefix",
    "longest_common_suffix", "longest_common_subword",
}  # fmt: skip
_WORDS = ("other", "fact", "sub")
_MAPS = ("f", "involution", "morphism", "weights")
#: Compiled methods, whose signatures Python cannot always see.
_COMPILED = {
    "find": "sub start end", "rfind": "sub start end", "has_prefix": "other", "has_suffix": "other",
    "is_prefix": "other", "is_suffix": "other", "count": "letter", "number_of_letter_occurrences": "letter",
}  # fmt: skip


def _number(code: int) -> Integer | Rational:
    return QQ((code, 2)) if code & 1 else Integer(code >> 1)


def _codes_of(data: Any) -> Codes | None:
    """Return the codes of a finite primed word, or ``None`` for anything else."""
    if isinstance(data, Word_class) and not isinstance(data, FiniteWord_class):
        return None
    try:
        return read_word(data)
    except (TypeError, ValueError):
        return None


def _plain_letter(value: object) -> object:
    return _number(read_letter(value)) if isinstance(value, PrimedEntry) else value


def _plain_word(data: object) -> Any:
    codes = _codes_of(data)
    if codes is not None:
        return Word(list(map(_number, codes)))
    return Word(data) if isinstance(data, str | list | tuple) else data


def _plain_map(data: object) -> object:
    """Put numbers for the letters in a morphism or a dict of weights."""
    if isinstance(data, WordMorphism):
        if not any(isinstance(a, PrimedEntry) for a in data.domain().alphabet()):
            return data
        return WordMorphism(_plain_map({a: list(data.image(a)) for a in data.domain().alphabet()}))
    if not isinstance(data, dict):
        return data
    return {
        _plain_letter(a): list(map(_plain_letter, b))
        if isinstance(b, list | tuple | FiniteWord_class)
        else _plain_letter(b)
        for a, b in data.items()
    }


def _with_letters(result: object, new: Callable[[Codes], PrimedWord]) -> object:
    if isinstance(result, set):
        return {_with_letters(item, new) for item in result}
    codes = _codes_of(result) if isinstance(result, FiniteWord_class) else None
    return result if codes is None else new(codes)


def _on_numbers(word: PrimedWord, name: str, given: dict[str, object]) -> object:
    by_value = name.startswith("deg") and not isinstance(given.get("weights"), dict)
    if name in _NEED_INTEGERS or by_value or given.get(_COUNT_FROM_ONE.get(name, "")):
        for operand in (word, *(given[key] for key in _WORDS if key in given)):
            require_unprimed_word(_codes_of(operand) or (), f"{name}() needs integers, but the word")
    if given.get("n") is not None and name in _COUNT_FROM_ONE:
        read_integer(given["n"], "n", 0, MAX_LENGTH)
    plain = {
        key: _plain_word(x) if key in _WORDS else _plain_map(x) if key in _MAPS else _plain_letter(x)
        for key, x in given.items()
    }
    result = _call(getattr(_plain_word(word), name), name, plain)
    return _with_letters(result, word._unchecked) if name in _KEEP_LETTERS else result


def _call(method: Callable[..., object], name: str, given: dict[str, object]) -> object:
    if name in _COMPILED:
        first, *rest = _COMPILED[name].split()
        return method(given[first], **{key: given[key] for key in rest if key in given})
    return method(**given)


def _guarded(name: str, parameters: list[str]) -> Callable[..., object]:
    inherited = getattr(FiniteWord_class if hasattr(FiniteWord_class, name) else FiniteWord_tuple, name)

    @wraps(inherited)
    def method(self: PrimedWord, *arguments: object, **options: object) -> object:
        if len(arguments) > len(parameters) or options.keys() - parameters[len(arguments) :]:
            raise TypeError(f"{name}() takes the arguments ({', '.join(parameters)})")
        given = dict(zip(parameters, arguments)) | options
        if name in _COMPILED and parameters[0] not in given:
            raise TypeError(f"{name}() needs the argument {parameters[0]!r}")
        read = {key: _codes_of(given[key]) for key in _WORDS if key in given}
        mapped = any(given.get(key) is not None for key in _MAPS) or given.get("overlap")
        if name in _NEED_INTEGERS or name in _NEED_NUMBERS or mapped or None in read.values():
            return _on_numbers(self, name, given)
        if "letter" in given:
            return Integer(self._codes.count(read_letter(given["letter"])) if given["letter"] in self else 0)
        return _call(
            partial(inherited, self), name, given | {key: self._unchecked(cast(Codes, x)) for key, x in read.items()}
        )

    return method


class InheritedMethods:
    _codes: Codes
    _unchecked: Callable[[Codes], PrimedWord]

    def evaluation_dict(self) -> LetterDict:
        r"""
        Return the dict from each letter to the number of times that it occurs.

        EXAMPLES::

            sage: d = PrimedWord("12'11").evaluation_dict()
            sage: d[1], d["2'"], d.get(2)
            (3, 1, None)
        """
        return LetterDict((letter(code), count) for code, count in Counter(self._codes).items())

    def last_position_dict(self) -> LetterDict:
        r"""
        Return the dict from each letter to the last index at which it occurs.

        EXAMPLES::

            sage: PrimedWord("1211").last_position_dict()[1]
            3
        """
        return LetterDict((letter(code), i) for i, code in enumerate(self._codes))

    def squares(self) -> set[PrimedWord]:
        r"""
        Return the set of the factors that are squares.

        EXAMPLES::

            sage: sorted(PrimedWord("11'21'2").squares())
            [word: , word: 1'21'2]
        """
        # Sage searches the printed word, so give it one in which a letter is a character.
        order = sorted(set(self._codes))
        text = Word("".join(chr(0x10000 + bisect_left(order, code)) for code in self._codes))
        return {self._unchecked(tuple(order[ord(x) - 0x10000] for x in square)) for square in text.squares()}

    def is_square_free(self) -> bool:
        r"""
        Return whether no factor but the empty one is a square.

        EXAMPLES::

            sage: PrimedWord("11'").is_square_free(), PrimedWord([22, 3]).is_square_free()
            (True, True)
        """
        return len(self.squares()) == 1

    def robinson_schensted(self) -> list[Any]:
        r"""
        Return the two tableaux of ordinary RSK, in the order `1' < 1 < 2' < \cdots`.

        EXAMPLES::

            sage: PrimedWord("312").robinson_schensted()
            [[[1, 2], [3]], [[1, 3], [2]]]
            sage: PrimedWord("21'").robinson_schensted()
            [[[1'], [2]], [[1], [2]]]
        """
        if not any(code & 1 for code in self._codes):
            return _plain_word(self).robinson_schensted()
        order = sorted(set(self._codes))
        P, Q = Word([bisect_left(order, code) + 1 for code in self._codes]).robinson_schensted()
        return [Tableau([[letter(order[i - 1]) for i in row] for row in P]), Q]


def _guard_all() -> None:
    for name in dir(FiniteWord_tuple):
        function = inspect.getattr_static(FiniteWord_class, name, None)
        if name in _COMPILED:
            parameters = _COMPILED[name].split()
        elif inspect.isfunction(function) and name[0] != "_" and name not in ("concatenate", "coerce"):
            parameters = list(inspect.signature(function).parameters)[1:]
        else:
            continue
        if name in _NEED_INTEGERS | _NEED_NUMBERS or {*_WORDS, *_MAPS, "letter"}.intersection(parameters):
            setattr(InheritedMethods, name, _guarded(name, parameters))


_guard_all()
