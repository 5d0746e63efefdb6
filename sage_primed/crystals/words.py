"""The queer crystal of words."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator

from sage.rings.integer import Integer

from .._pickling import by_name
from .._signatures import called_as
from .._unique import unique
from ..kernels import Codes, Terms
from ..kernels.crystals import word_operator
from ..kernels.insertion import Mixed
from ..kernels.support import resources
from ..kernels.tableaux import standard_tableaux
from ..reading.letters import number
from ..reading.shapes import strict_partitions
from ..reading.types import WordLike
from ..reading.values import MAX_LENGTH, read_integer
from ..sets.counting import standard_count
from ..words.word import PrimedWords, unchecked_word
from .crystal import QueerCrystal, highest_rows, read_rank
from .element import QueerCrystalElement


class Words(QueerCrystal[Codes]):
    r"""
    The queer crystal of the primed words of one length in the letters from `1'` to `n`.

    It is a tensor power of the letters. Under ``orthogonal_mixed``, the operators act on `P` and keep `Q`.

    INPUT:

    - ``n`` -- the largest value of a letter
    - ``length`` -- the length of the words

    EXAMPLES::

        sage: B = queer_crystals.Words(3, 4); B
        Queer crystal of the primed words of length 4 for n = 3
        sage: x = B("21'13")
        sage: x.f(1).value.insertion('orthogonal_mixed')[0] == x.value.insertion('orthogonal_mixed')[0].f(1)
        True

    REFERENCES: Marberg and Tong [MT2023]_
    """

    @staticmethod
    def __classcall_private__(cls: type[Words], n: int, length: int) -> Words:
        return unique(cls, read_rank(n), read_integer(length, "the length", 0, MAX_LENGTH))

    @called_as(__classcall_private__)
    def __init__(self, n: int, length: int) -> None:
        self._length, self._words = length, PrimedWords().of_length(length, n)
        description = f"Queer crystal of the primed words of length {length} for n = {n}"
        super().__init__(n, True, description, by_name("queer_crystals.Words", n, length))

    _apply = staticmethod(word_operator)
    _value = staticmethod(unchecked_word)

    def _data(self, backwards: bool = False) -> Iterator[Codes]:
        return self._words._data(backwards)

    def _rank(self, member: QueerCrystalElement) -> int:
        return self._words._rank(member.value)

    def _unrank(self, rank: int) -> QueerCrystalElement | None:
        word = self._words._unrank(rank)
        return None if word is None else self._element(word._codes)

    def _read(self, data: WordLike) -> Codes:
        return self._words(data)._codes

    def _weight(self, codes: Codes) -> Counter[int]:
        return Counter(map(number, codes))

    def _terms(self) -> Terms:
        terms = {}
        for shape in strict_partitions(self._length, rows=self._n):
            terms[shape] = int(standard_count(shape, False))
            resources.require(len(terms) * (300 + self._length))
        return terms

    def _highest(self) -> Iterator[Codes]:
        for shape in strict_partitions(self._length, rows=self._n):
            yield from (Mixed(True).invert(highest_rows(shape), Q)[1] for Q in standard_tableaux(shape, False))

    def _sample(self) -> QueerCrystalElement:
        return self._element(self._words._sample()._codes)

    def _count(self) -> Integer:
        return self._words.cardinality()
