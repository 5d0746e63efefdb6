"""The signed permutations that index Schubert classes. A key leaves out the last fixed points."""

from __future__ import annotations

from collections.abc import Iterator
from functools import lru_cache
from itertools import count, pairwise
from math import factorial
from typing import Any

from sage.rings.integer import Integer
from sage.rings.integer_ring import ZZ

from ..._pickling import Deferred, Reduction, by_method, by_name
from ...algebra.rings.keys import Key
from ...reading.kinds import IsPermutation
from ...reading.permutations import padded, trimmed
from ...reading.signed_permutations import read_signed_permutation
from ...reading.values import brief, read_integer
from .graded_keys import GradedKeys, IndexKeys, SchubertIndex

#: The largest rank of a flag variety or a Grassmannian, and the most values that a Schubert polynomial may move.
MAX_RANK, MAX_VALUES = 60, 1000


@lru_cache(maxsize=2**14)
def length(w: Key, is_d: bool) -> int:
    inversions = sum(1 for j, b in enumerate(w) for a in w[:j] if a > b)
    return inversions + sum(-value - 1 if is_d else -value for value in w if value < 0)


def with_even_signs(w: list[int], is_d: bool) -> Key:
    """In type D, let the sign of the value 1 make the number of minus signs even."""
    flips = is_d and sum(1 for value in w if value < 0) % 2
    return trimmed([-value if flips and abs(value) == 1 else value for value in w])


def _word_of_signs(w: Key, is_d: bool) -> list[int]:
    """Spell the increasing rearrangement: bring each negative value to the front, in type D two at a time."""
    word: list[int] = []
    for k, value in enumerate(sorted(-value for value in w if value < 0)):
        is_second = is_d and k % 2
        word += [*range(value - 1, int(is_second), -1)] + [0] * (is_second or not is_d)
    return word


class SignedIndex(IsPermutation, SchubertIndex):
    r"""
    A signed permutation that indexes a Schubert class. It equals its list of values.

    The generator `s_i` exchanges the positions `i` and `i + 1`. And `s_0` changes the first sign; in type D it
    exchanges the first two values, and changes both signs.

    EXAMPLES::

        sage: SignedSchubertPolynomialRing(ZZ, 'C')[2, -1].support()[0]
        [2, -1]
    """

    def length(self) -> Integer:
        r"""
        Return the length in the Weyl group, which is the degree of the Schubert class.

        EXAMPLES::

            sage: SignedSchubertPolynomialRing(ZZ, 'C').indices()([2, -1]).length()
            2
        """
        return Integer(self.parent()._degree(self._key))

    def reduced_word(self) -> list[Integer]:
        r"""
        Return a reduced word, which without signs is the one that Sage's permutations give.

        EXAMPLES::

            sage: SignedSchubertPolynomialRing(ZZ, 'C').indices()([2, -1]).reduced_word()
            [0, 1]
        """
        w = self._key
        word = _word_of_signs(w, self.parent()._type == "D")
        for i, value in enumerate(w):
            word += range(i + sum(1 for later in w[i:] if later < value), i, -1)
        return list(map(Integer, word))

    def descents(self) -> list[Integer]:
        r"""
        Return the list of the `i` for which `w s_i` is shorter than this element `w`.

        EXAMPLES::

            sage: SignedSchubertPolynomialRing(ZZ, 'C').indices()([-1, 3, 2]).descents()
            [0, 2]
        """
        w = padded(self._key, 2)
        before = -w[1] if self.parent()._type == "D" else 0
        return [Integer(i) for i, (a, b) in enumerate(pairwise((before, *w))) if a > b]

    def inverse(self) -> SignedIndex:
        r"""
        Return the inverse.

        EXAMPLES::

            sage: SignedSchubertPolynomialRing(ZZ, 'C').indices()([2, -1]).inverse()
            [-2, 1]
        """
        places = {abs(value): i if value > 0 else -i for i, value in enumerate(self._key, 1)}
        return self.parent()._index(tuple(places[value] for value in sorted(places)))


class SignedKeys(IndexKeys):
    Element = SignedIndex
    _has_digits = True
    _type: str

    def _degree(self, key: Key) -> int:
        return length(key, self._type == "D")

    def _subscript(self, key: Key) -> str:
        return ",".join(rf"\overline{{{-value}}}" if value < 0 else str(value) for value in self._shown(key))

    def _read(self, data: Any, reading: str | None = None) -> Key:
        if isinstance(data, SignedIndex):
            data = data._key
        w = trimmed(read_signed_permutation(data, self._type, None, reading))
        read_integer(len(w), "the last value that the signed permutation moves", 0, MAX_VALUES)
        return w


class WeylGroupKeys(SignedKeys, GradedKeys):
    r"""
    The signed permutations of one rank, listed by length.

    EXAMPLES::

        sage: IsotropicFlagVariety('D', 2).cohomology().indices().list()
        [[1, 2], [2, 1], [-2, -1], [-1, -2]]
    """

    def __init__(self, cartan_type: str, n: int) -> None:
        self._type, self._n = cartan_type, n
        GradedKeys.__init__(self)

    def _repr_(self) -> str:
        return f"Signed permutations of type {self._type}{self._n}"

    def __reduce__(self) -> Reduction:
        return by_method(Deferred(by_name("IsotropicFlagVariety", self._type, self._n)), "permutations")

    def _read(self, data: Any, reading: str | None = None) -> Key:
        w = super()._read(data, reading)
        if len(w) > self._n:
            raise ValueError(f"{brief(list(w))} moves {len(w)} values, but the rank is {self._n}")
        return w

    def _shown(self, key: Key) -> Key:
        return padded(key, self._n)

    def _complement(self, key: Key) -> Key:
        return with_even_signs([-value for value in self._shown(key)], self._type == "D")

    # Put in j = 1, 2, .... A label below j puts j with so many on its right, and the others -j, from the left.

    def _root(self) -> int:
        return 1

    def _steps(self, j: int) -> Iterator[tuple[int, int, int | None]]:
        is_d = self._type == "D"
        for label in range(1 if is_d and j == 1 else 2 * j):
            length = label - 1 if is_d and label >= j else label
            yield label, length, j + 1 if j < self._n else None

    def _key_of(self, labels: list[int]) -> Key:
        w: list[int] = []
        for j, label in enumerate(labels, 1):
            w.insert(*((j - 1 - label, j) if label < j else (label - j, -j)))
        return with_even_signs(w, self._type == "D")

    def _labels_of(self, key: Key) -> list[int]:
        w, labels = list(self._shown(key)), []
        for j in range(self._n, 0, -1):
            is_positive = j in w or (j == 1 and self._type == "D")
            w.pop(place := w.index(j if j in w else -j))
            labels.append(j - 1 - place if is_positive else j + place)
        return labels[::-1]

    def _count(self) -> Integer:
        free_signs = self._n - 1 if self._type == "D" else self._n
        return Integer(factorial(self._n) * 2**free_signs)


class AllSignedKeys(SignedKeys):
    """The signed permutations of all ranks, listed by rank."""

    def __init__(self, cartan_type: str) -> None:
        self._type = cartan_type
        super().__init__()

    def _repr_(self) -> str:
        return f"Signed permutations of type {self._type}"

    def __reduce__(self) -> Reduction:
        return by_method(Deferred(by_name("SignedSchubertPolynomialRing", ZZ, self._type)), "indices")

    def _shown(self, key: Key) -> Key:
        return key or (1,)

    def _place(self, key: Key) -> Any:
        return len(key), key and WeylGroupKeys(self._type, len(key))._place(key)

    def _data(self) -> Iterator[Key]:
        yield ()
        yield from (w for n in count(1) for w in WeylGroupKeys(self._type, n)._data() if len(w) == n)

    def _an_element_(self) -> SchubertIndex:
        return self._index((-1, -2))
