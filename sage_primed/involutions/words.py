"""The words of an involution, as lazy sets."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import count
from math import comb
from typing import TYPE_CHECKING, Any

from sage.misc.randstate import current_randstate
from sage.rings.infinity import Infinity, PlusInfinity
from sage.rings.integer import Integer

from .._pickling import by_method
from ..kernels import Codes, Terms
from ..kernels.insertion import Hecke
from ..kernels.involutions import count_insertion_tableaux, hecke_words, involution_words
from ..kernels.tableaux import StandardSetValued, random_standard_tableau
from ..kernels.words import commutations, symplectic_cycles
from ..reading.letters import number, unprime
from ..reading.values import MAX_LENGTH, read_integer
from ..sets.counting import standard_count
from ..sets.lazy import LazySet
from ..sets.listing import randrange, weighted_choice
from ..words.weak_order import hecke_cycles
from ..words.word import PrimedWord, PrimedWords
from .expansion import p_terms, random_word, word_count
from .tableau_search import TableauSearch

if TYPE_CHECKING:
    from .involution import Involution


class InvolutionWords(LazySet[PrimedWord, Codes]):
    r"""
    The set of the involution words of an involution, or of its primed involution words.

    ``random_element()`` is quick when each direct summand has one unprimed insertion tableau, as the
    longest element and every vexillary involution do. Otherwise it costs many Schur `Q`-expansions.

    EXAMPLES::

        sage: W = Involution([3, 2, 1]).primed_involution_words(); W
        Primed involution words of [3, 2, 1]
        sage: "2'1" in W, "21'" in W
        (True, False)
    """

    def __init__(self, z: Involution, primed: bool) -> None:
        z._require_words()
        self._z, self._primed = z, primed
        method = "primed_involution_words" if primed else "involution_words"
        super().__init__(PrimedWords(), f"{method.replace('_', ' ').capitalize()} of {z}", by_method(z, method))

    def _data(self, backwards: bool = False) -> Iterator[Codes]:
        return involution_words(self._z._one_line, self._primed, backwards)

    def _has(self, element: PrimedWord) -> bool:
        valid = element.is_primed_involution_word() if self._primed else element.is_involution_word()
        return valid and sorted(element._cycles().values()) == self._z.two_cycles()

    def _least_count(self) -> int:
        return standard_count(tuple(map(int, self._z.involution_shape())), False)

    def _count(self) -> Integer:
        """Count them from the Schur Q-expansion."""
        return word_count(self._z._one_line) << (len(self._z.two_cycles()) if self._primed else 0)

    def _sample(self) -> PrimedWord:
        source = current_randstate().python_random()
        codes = list(random_word(self._z._one_line, source))
        for position in commutations(tuple(codes)) if self._primed else ():
            codes[position - 1] -= source.randrange(2)
        return self._universe._unchecked(tuple(codes))


class HeckeWords(LazySet[PrimedWord, Codes]):
    r"""
    The set of the Hecke words of an involution, or of its symplectic Hecke words, of one length or of all.

    EXAMPLES::

        sage: W = FPFInvolution([4, 3, 2, 1]).symplectic_hecke_words(3); W
        Symplectic Hecke words of [4, 3, 2, 1] of length 3
        sage: "213" in W
        True
    """

    def __init__(self, z: Involution, length: int | None, symplectic: bool) -> None:
        z._require_words()
        length = None if length is None else read_integer(length, "the length", 0, MAX_LENGTH)
        self._z, self._symplectic = z, symplectic
        self._least = int(z.involution_length()) - (len(z) // 2 if symplectic else 0)
        self._length = 0 if length is None and not self._least else length
        description = f"Symplectic Hecke words of {z}" if symplectic else f"Hecke words of {z}"
        if length is not None:
            description += f" of length {length}"
        recipe = by_method(z, "symplectic_hecke_words" if symplectic else "hecke_words", length)
        super().__init__(PrimedWords(), description, recipe, finite=self._length is not None)

    def _data(self, backwards: bool = False) -> Iterator[Codes]:
        for length in count(self._least) if self._length is None else [self._length]:
            yield from hecke_words(self._z._one_line, self._symplectic, self._least, length, backwards)

    def _has(self, element: PrimedWord) -> bool:
        codes, cycles = element._codes, self._z.two_cycles()
        if self._length not in (None, len(codes)) or any(code & 1 for code in codes):
            return False
        if not self._symplectic:
            return hecke_cycles(map(number, codes)) == cycles
        return element.is_symplectic_hecke_word() and _nontrivial(symplectic_cycles(codes)) == _nontrivial(cycles)

    def _by_shape(self, recording: StandardSetValued) -> Terms:
        """Count the words by the shape that they insert to: the pairs of a tableau P and a tableau Q."""
        z, length = self._z._one_line, self._length or 0
        if length < self._least:
            return {}
        if length == self._least:
            terms = count_insertion_tableaux(z, reduced=True) if self._symplectic else p_terms(z)
            return {shape: count * int(standard_count(shape, False)) for shape, count in terms.items()}
        terms = count_insertion_tableaux(z, symplectic=self._symplectic)
        return {shape: count * recording.count(shape, length) for shape, count in terms.items()}

    def _least_count(self) -> int:
        """Return a lower bound for the number of words. A word stays one if any of its letters are repeated."""
        return comb(self._length - 1, self._least - 1) if self._length and self._least else 0

    def _sample(self) -> PrimedWord:
        recording, length = StandardSetValued(), self._length or 0
        shape, reduced = weighted_choice(self._by_shape(recording)), length == self._least
        primed = TableauSearch(self._z._one_line, self._symplectic, reduced=reduced).sample(shape)
        P = tuple(tuple(map(unprime, row)) for row in primed)  # all of one shape have as many ways to be primed
        Q: Any
        if reduced:
            Q = random_standard_tableau(shape, False, randrange)
        else:
            Q = recording.tableau(shape, length, randrange(recording.count(shape, length)))
        return self._element(Hecke(self._symplectic, not reduced).invert(P, Q)[1])

    def _count(self) -> Integer | PlusInfinity:
        if self._length is None:
            return Infinity
        return Integer(sum(self._by_shape(StandardSetValued()).values()))


def _nontrivial(cycles: list[tuple[int, int]]) -> list[tuple[int, int]]:
    return [(a, b) for a, b in cycles if not (a % 2 and b == a + 1)]
