"""The primed words of one length in a finite alphabet."""

from collections.abc import Iterator
from functools import reduce
from itertools import product

from sage.misc.prandom import randint
from sage.rings.integer import Integer

from .._pickling import by_method
from ..kernels import Codes
from ..sets.lazy import LazySet
from .word import PrimedWord, PrimedWords, unchecked_word


class BoundedWords(LazySet[PrimedWord, Codes]):
    r"""
    The set of the primed words of one length with bounded letters, as :meth:`PrimedWords.of_length` returns it.

    EXAMPLES::

        sage: PrimedWords().of_length(3, 2)
        Primed words of length 3 with letters from 1' to 2
    """

    def __init__(self, length: int, max_letter: int) -> None:
        self._length, self._top = length, 2 * max_letter
        description = f"Primed words of length {length} with letters from 1' to {max_letter}"
        super().__init__(PrimedWords(), description, by_method(PrimedWords(), "of_length", length, max_letter))

    def _data(self, backwards: bool = False) -> Iterator[Codes]:
        return product(range(1, self._top + 1)[:: -1 if backwards else 1], repeat=self._length)

    def _has(self, element: PrimedWord) -> bool:
        return len(element) == self._length and all(1 <= code <= self._top for code in element._codes)

    def _rank(self, member: PrimedWord) -> int:
        return reduce(lambda rank, code: rank * self._top + code - 1, member._codes, 0)

    def _unrank(self, rank: int) -> PrimedWord | None:
        if rank >= self.cardinality():
            return None
        digits = Integer(rank).digits(self._top, padto=self._length) if self._length else []
        return unchecked_word(tuple(int(digit) + 1 for digit in reversed(digits)))

    def _count(self) -> Integer:
        return Integer(self._top) ** self._length

    def _sample(self) -> PrimedWord:
        return unchecked_word(tuple(randint(1, self._top) for _ in range(self._length)))
