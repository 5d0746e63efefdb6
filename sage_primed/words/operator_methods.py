"""The methods of a primed word that rewrite it: the Knuth-like and the crystal operators, and their classes."""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING, Any, cast

from sage.misc.lazy_import import lazy_import

from ..kernels import Codes
from ..kernels.crystals import word_operator
from ..kernels.words import ock, okn, spkn
from ..reading.domains import require_positive_letters, require_unprimed_word
from ..reading.letters import read_word
from ..reading.types import IntegerLike, WordLike
from ..reading.values import read_choice, read_crystal_index, read_operator_index
from .k_knuth import are_k_knuth_equivalent

if TYPE_CHECKING:
    from .classes import WordClass
    from .word import PrimedWord
else:
    lazy_import("sage_primed.words.classes", "WordClass")


class OperatorMethods:
    _codes: Codes
    _unchecked: Callable[[Codes], PrimedWord]

    def ock(self, i: int) -> PrimedWord:
        r"""
        Return the image under the orthogonal Coxeter-Knuth operator `\mathsf{ock}_i` ([Mar2023]_, Section 3.4).

        On three letters with values `A < B < C` it exchanges `ACB` with `CAB`, and `BCA` with `BAC`. If the
        first and the last have one value it is a braid move, which sends `XYX` to `YXY` and `X'YX` to `YXY'`.
        On a primed involution word it keeps :meth:`PO`, and acts on :meth:`QO` as :meth:`ShiftedTableau.d`.

        ``ock(-1)`` toggles the first prime, ``ock(0)`` swaps the first two numbers, and ``ock(i)``
        acts on the letters `i, i+1, i+2`. Any other index leaves the word as it is.

        EXAMPLES::

            sage: w = PrimedWord("45'7121'")
            sage: [w.ock(i) for i in [-1, 0, 2, 4]]
            [word: 4'5'7121', word: 54'7121', word: 45'1721', word: 45'72'12]

        .. SEEALSO:: :meth:`coxeter_knuth_class`, :meth:`okn`

        REFERENCES: that action on the two tableaux is Theorem 3.24 of [Mar2023]_
        """
        return self._unchecked(ock(self._codes, read_operator_index(i)))

    def okn(self, i: int) -> PrimedWord:
        r"""
        Return the image under the orthogonal Knuth operator `\mathsf{okn}_i` ([Mar2023]_, Section 5.3).

        The index ``i`` means what it does for :meth:`ock`.

        EXAMPLES::

            sage: w = PrimedWord("1121")
            sage: [w.okn(i) for i in [-1, 0, 1, 2]]
            [word: 1'121, word: 11'21, word: 1121, word: 1211]
        """
        return self._unchecked(okn(self._codes, read_operator_index(i)))

    def spkn(self, i: int) -> PrimedWord:
        r"""
        Return the image under Worley's shifted Knuth operator `\mathsf{spkn}_i` ([Mar2023]_, Section 5.3).

        It differs from :meth:`okn` only at the front, where primes move with their letters.

        EXAMPLES::

            sage: w = PrimedWord("1'32")
            sage: w.spkn(-1), w.spkn(0), w.okn(0)
            (word: 1'32, word: 31'2, word: 3'12)
        """
        return self._unchecked(spkn(self._codes, read_operator_index(i)))

    def _crystal_operator(self, i: int, raising: bool) -> PrimedWord | None:
        require_positive_letters(self._codes, "a crystal operator")
        codes = word_operator(self._codes, read_crystal_index(i), raising)
        return None if codes is None else self._unchecked(codes)

    def e(self: Any, i: IntegerLike) -> Any:
        r"""
        Return the image under the crystal's raising operator `e_i`, which undoes :meth:`f`, or ``None``.

        EXAMPLES::

            sage: PrimedWord("2'12").e(-1)
            word: 11'2
            sage: ShiftedTableau("1 2' 2 / 3").e(-1), DecompositionTableau("4 2 / 1'").e(-1)
            ([(1, 1, 2), (3,)], [(4, 1'), (1,)])
        """
        return self._crystal_operator(i, True)

    def f(self, i: int) -> PrimedWord | None:
        r"""
        Return the image under the crystal's lowering operator `f_i`, for `i = -1, 0, 1, \ldots`, or ``None``.

        For `i > 0`, read the value `i + 1` as an opening bracket and `i` as a closing one, and raise the
        last unmatched `i`. `f_0` primes the first 1. `f_{-1}` raises the first 1 if no 2 comes before it,
        after it has traded primes with the next 1.

        EXAMPLES::

            sage: w = PrimedWord("11'2")
            sage: w.f(1), w.f(0), w.f(-1), w.f(3)
            (word: 12'2, word: 1'1'2, word: 2'12, None)

        .. SEEALSO:: ``queer_crystals.Words``
        """
        return self._crystal_operator(i, False)

    def coxeter_knuth_class(self) -> WordClass:
        r"""
        Return the Coxeter-Knuth class: the set of the words that the operators :meth:`ock` reach from this one.

        For a primed involution word these are the words with the same :meth:`PO`, by Corollary 3.25 of [Mar2023]_.

        EXAMPLES::

            sage: C = PrimedWord("41'354'2").coxeter_knuth_class()
            sage: C.cardinality(), "134524'" in C
            (320, True)
        """
        return WordClass(cast("PrimedWord", self), "coxeter_knuth")

    def orthogonal_knuth_class(self) -> WordClass:
        r"""
        Return the set of the words that the operators :meth:`okn` reach from this one.

        That these are the words with the same `P` under ``orthogonal_sw`` is a conjecture ([Mar2023]_, Conjecture
        5.12). So unless the word is a partial signed permutation, the class is searched.

        EXAMPLES::

            sage: sorted(PrimedWord("11").orthogonal_knuth_class())
            [word: 1'1', word: 1'1, word: 11', word: 11]
        """
        return WordClass(cast("PrimedWord", self), "orthogonal_knuth")

    def symplectic_knuth_class(self) -> WordClass:
        r"""
        Return the set of the words that the operators :meth:`spkn` reach from this one.

        By Worley's theorem these are the words with the same `P` under ``symplectic_sw``.

        EXAMPLES::

            sage: sorted(PrimedWord("11").symplectic_knuth_class())
            [word: 11', word: 11]
        """
        return WordClass(cast("PrimedWord", self), "symplectic_knuth")

    def strict_knuth_class(self) -> WordClass:
        r"""
        Return the set of the words that the moves `ACB \sim CAB` and `BCA \sim BAC`, for `A < B < C`, reach from this
        one.

        The row word and the column word of an increasing tableau are equivalent, by Lemma 2.7 of [Mar2023]_.

        EXAMPLES::

            sage: sorted(PrimedWord("13'2").strict_knuth_class())
            [word: 13'2, word: 3'12]
        """
        return WordClass(cast("PrimedWord", self), "strict_knuth")

    def is_k_knuth_equivalent(self, other: WordLike) -> bool:
        r"""
        Return whether this unprimed word is weakly `K`-Knuth equivalent to another.

        The relations are `aa \sim a` and `aba \sim bab`; `acb \sim cab` and `bac \sim bca` for `a < b < c`; and the
        exchange of the first two letters of a word. Words with one tableau `P` under ``shifted_hecke`` are equivalent,
        but equivalent words may have different tableaux; see :meth:`ShiftedTableau.k_knuth_class`.

        INPUT:

        - ``other`` -- a word without primes

        EXAMPLES::

            sage: u, v = PrimedWord("41235"), PrimedWord("451235")
            sage: u.is_k_knuth_equivalent(v), u.insertion('shifted_hecke')[0] == v.insertion('shifted_hecke')[0]
            (True, False)
            sage: PrimedWord("123").is_k_knuth_equivalent("132")
            False

        REFERENCES: Buch and Samuel [BS2016]_
        """
        codes = read_word(other, "the other word")
        require_unprimed_word(self._codes)
        require_unprimed_word(codes, "the other word")
        return are_k_knuth_equivalent(self._codes, codes)

    def braid_class(self, relation: str = "primed") -> WordClass:
        r"""
        Return the set of the words that braid relations reach from this one.

        INPUT:

        - ``relation`` -- (default: ``'primed'``) one of

          - ``'coxeter'``: `XY \sim YX` for distant letters, `XYX \sim YXY` and `X'YX \sim YXY'`
          - ``'involution'``: also the swap of two unprimed first letters; these classes are the
            involution words, by Proposition 2.2
          - ``'primed'``: also the prime on the first letter; these classes are the primed
            involution words, by Proposition 2.5

        EXAMPLES::

            sage: w = PrimedWord("123")
            sage: sorted(w.braid_class('involution'))
            [word: 123, word: 213, word: 231, word: 321]
            sage: w.braid_class('coxeter').cardinality(), w.braid_class().cardinality()
            (1, 8)
        """
        return WordClass(
            cast("PrimedWord", self), read_choice(relation, "the relation", ("coxeter", "involution", "primed"))
        )
