"""Primed words as Sage words: reading, printing, and letter-by-letter changes."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import pairwise
from types import NotImplementedType
from typing import TYPE_CHECKING, Any

from sage.combinat.words.abstract_word import Word_class
from sage.combinat.words.finite_word import FiniteWord_class
from sage.combinat.words.word import FiniteWord_tuple
from sage.combinat.words.word_options import word_options
from sage.combinat.words.words import FiniteWords
from sage.misc.lazy_import import lazy_import
from sage.rings.infinity import Infinity
from sage.rings.integer import Integer

from .._pickling import Reduction, by_name
from .._unique import Unique
from ..reading.domains import require_unprimed_word
from ..reading.letters import (
    Codes,
    HasCodes,
    double,
    letters,
    number,
    read_letter,
    read_word,
    show_word,
    unprime,
    unprime_first_of_each,
)
from ..reading.types import WordLike
from ..reading.values import MAX_LENGTH, MAX_LETTER, MAX_SEARCHED, read_flag, read_integer, require_length
from .alphabet import PrimedLetters
from .inherited_methods import InheritedMethods
from .insertion_methods import InsertionMethods
from .involution_methods import InvolutionMethods
from .little_bumps import LittleBumpMethods
from .operator_methods import OperatorMethods

if TYPE_CHECKING:
    from .bounded import BoundedWords, WordsUpTo
    from .factorizations import IncreasingFactorizations, WeakFactorizations
else:
    lazy_import("sage_primed.words.bounded", ["BoundedWords", "WordsUpTo"])
    lazy_import("sage_primed.words.factorizations", ["IncreasingFactorizations", "WeakFactorizations"])


class PrimedWord(
    LittleBumpMethods,
    InsertionMethods,
    InvolutionMethods,
    OperatorMethods,
    InheritedMethods,
    HasCodes,
    FiniteWord_tuple,
):
    r"""
    A finite word in the alphabet `\cdots < 0' < 0 < 1' < 1 < 2' < 2 < \cdots`.

    A primed word is the input of every insertion. If it is an involution word with primes on some of
    its commutations, as 41'354'2 is, it also has an :meth:`involution` and the tableaux :meth:`PO` and
    :meth:`QO`. The methods of Sage's words answer as for the word of integers, or in the order above;
    one that computes with letters refuses a prime.

    It is a Sage word whose letters are ``PrimedEntry`` objects. Methods that follow [Mar2023]_ count
    positions from 1; indexing and slicing are Python's.

    INPUT:

    - ``data`` -- a string, or a sequence of letters. A string with no separator has one digit a
      letter; otherwise spaces or commas separate. The letter `i'` is also the number `i - 1/2`.

    EXAMPLES::

        sage: w = PrimedWord("41'354'2"); w
        word: 41'354'2
        sage: w == PrimedWord("4, 1p, 3, 5, 4^{\\prime}, 2") == PrimedWord([4, 1/2, 3, 5, "4'", 2])
        True
        sage: w[1], w[1:4] * w[:1]
        (1', word: 1'354)
        sage: PrimedWord("10 -2 0'"), PrimedWord([12])
        (word: 10,-2,0', word: 12,)
        sage: PrimedWord("34''")
        Traceback (most recent call last):
        ...
        ValueError: cannot read "4''" at position 2 of the word: a letter has at most one prime

    .. SEEALSO:: :class:`ShiftedTableau`, :class:`Involution`, :class:`CompatibleSequence`

    REFERENCES: primed words are defined in Section 2.2 of [Mar2023]_
    """

    def __init__(self, data: WordLike = ()) -> None:
        self._set(read_word(data))

    def _set(self, codes: Codes) -> None:
        require_length(len(codes), "the word")
        self._codes = codes
        FiniteWord_tuple.__init__(self, _WORDS, letters(codes))

    @staticmethod
    def _unchecked(codes: Codes) -> PrimedWord:
        return unchecked_word(codes)

    def __str__(self) -> str:
        return show_word(self._codes)

    def _repr_(self) -> str:
        # Never cut short, unlike Sage's words, so that what is printed can be read back.
        return word_options["identifier"] + str(self)

    def _latex_(self) -> str:
        return str(self) or r"\emptyset"

    def __reduce__(self) -> Reduction:
        return by_name("PrimedWord", str(self))

    def __eq__(self, other: object) -> bool:
        if isinstance(other, PrimedWord):
            return self._codes == other._codes
        try:
            return isinstance(other, FiniteWord_class) and tuple(self) == tuple(other)
        except (TypeError, IndexError):  # PrimedEntry raises when it meets a foreign letter
            return False

    def __ne__(self, other: object) -> bool:
        return not self == other

    __hash__ = FiniteWord_tuple.__hash__

    def __contains__(self, value: object) -> bool:
        return value in _WORDS.alphabet() and read_letter(value) in self._codes

    def __getitem__(self, key: object) -> Any:
        return unchecked_word(self._codes[key]) if isinstance(key, slice) else self._data[key]

    def concatenate(self, other: WordLike) -> Any:
        r"""
        Return this word followed by ``other``, as ``*`` and ``+`` do.

        EXAMPLES::

            sage: PrimedWord("41'") * PrimedWord("3") + "54'2"
            word: 41'354'2
        """
        if isinstance(other, Word_class) and other.length() is Infinity:
            return FiniteWord_class.concatenate(self, other)
        return unchecked_word(self._codes + read_word(other))

    __mul__ = __add__ = concatenate

    def __rmul__(self, other: object) -> NotImplementedType:
        """
        Decline to be the right operand, so that Python raises ``TypeError``.

        Sage's compiled word would take whatever stands on the left for another word.
        """
        return NotImplemented

    __radd__ = __rmul__

    def descents(self) -> list[int]:
        r"""
        Return the positions `i` with `a_i > a_{i+1}`, counted from 1.

        EXAMPLES::

            sage: PrimedWord("41'354'2").descents()
            [1, 4, 5]
        """
        return [i for i, (a, b) in enumerate(pairwise(self._codes), 1) if a > b]

    def peaks(self) -> list[int]:
        r"""
        Return the positions `i` with `a_{i-1} \le a_i > a_{i+1}`, counted from 1.

        EXAMPLES::

            sage: PrimedWord("41'354'2").peaks()
            [4]
        """
        return peaks_of(self.descents())

    def integers(self) -> list[Integer]:
        r"""
        Return the letters of an unprimed word as Sage integers, for the functions of Sage that need them.

        A ``WordMorphism``, a finite alphabet, and a plain ``Word`` on the left of a product do not take our letters for
        integers. Give them ``Word(w.integers())``.

        EXAMPLES::

            sage: WordMorphism({1: [1, 2], 2: [1]})(Word(PrimedWord("12").integers()))
            word: 121
            sage: RSK(PrimedWord("312").integers())
            [[[1, 2], [3]], [[1, 3], [2]]]
            sage: PrimedWord("31'2").integers()
            Traceback (most recent call last):
            ...
            ValueError: the word is not unprimed: 1' at position 2 is primed
        """
        require_unprimed_word(self._codes)
        return [Integer(number(code)) for code in self._codes]

    def unprime(self) -> PrimedWord:
        r"""
        Return the word with all primes removed. A sequence keeps its indices.

        EXAMPLES::

            sage: PrimedWord("41'354'2").unprime()
            word: 413542
        """
        return unchecked_word(tuple(map(unprime, self._codes)))

    def canonical_form(self) -> PrimedWord:
        r"""
        Return the word in which, for each `i`, the first of the letters `i` and `i'` has lost its prime.

        In [Mar2023]_ this is `\mathsf{unprime}_{init}`.

        EXAMPLES::

            sage: PrimedWord("2'1'2'12").canonical_form()
            word: 212'12
        """
        return unchecked_word(unprime_first_of_each(self._codes))

    def initially_primed(self) -> list[int]:
        r"""
        Return the integers `i` for which the first of the letters `i` and `i'` is primed.

        EXAMPLES::

            sage: PrimedWord("2'12'1'3'").initially_primed()
            [2, 3]
        """
        return sorted(number(a) for a, b in zip(self._codes, unprime_first_of_each(self._codes)) if a != b)

    def double(self) -> PrimedWord:
        r"""
        Return the word with `i` replaced by `2i` and `i'` by `(2i)'`. A sequence keeps its indices.

        EXAMPLES::

            sage: PrimedWord("45'2'").double()
            word: 8,10',4'
        """
        return unchecked_word(tuple(map(double, self._codes)))

    def shift_letters(self, k: int) -> PrimedWord:
        r"""
        Return the word with ``k`` added to every letter.

        EXAMPLES::

            sage: PrimedWord("-1 1' 0").shift_letters(2)
            word: 13'2
        """
        low, high = number(min(self._codes, default=0)), number(max(self._codes, default=0))
        k = read_integer(k, "the shift", -MAX_LETTER - low, MAX_LETTER - high)
        return unchecked_word(tuple(code + 2 * k for code in self._codes))

    def is_partial_signed_permutation(self) -> bool:
        r"""
        Return whether the letters are distinct once their primes are removed.

        EXAMPLES::

            sage: [PrimedWord(w).is_partial_signed_permutation() for w in ["52'3", "52'2"]]
            [True, False]
        """
        return len(set(map(unprime, self._codes))) == len(self._codes)

    def increasing_factorizations(self, N: int) -> IncreasingFactorizations:
        r"""
        Return the set of the ways to cut this word into ``N`` weakly increasing, possibly empty factors.

        Each is a :class:`~sage_primed.CompatibleSequence`, so no factor repeats a primed letter.

        EXAMPLES::

            sage: F = PrimedWord("1'32").increasing_factorizations(3)
            sage: F.cardinality()
            4
            sage: F.first().factors(3)
            [word: 1'3, word: 2, word: ]
        """
        return IncreasingFactorizations(self, read_integer(N, "the number of factors", 0))

    def weakly_increasing_factorizations(self, N: int) -> WeakFactorizations:
        r"""
        Return the set of the ways to cut this word into ``N`` weakly increasing factors, which may repeat any letter.

        Each is a tuple of words, which ``RSK`` takes under a set-valued rule.

        EXAMPLES::

            sage: PrimedWord("1'1'").weakly_increasing_factorizations(2).list()
            [(word: 1'1', word: ), (word: 1', word: 1'), (word: , word: 1'1')]
        """
        return WeakFactorizations(self, read_integer(N, "the number of factors", 0, MAX_LENGTH))


def peaks_of(descents: list[int]) -> list[int]:
    """Return the descents that follow an ascent."""
    return [i for before, i in pairwise([0, *descents]) if i > before + 1]


def unchecked_word(codes: Codes) -> PrimedWord:
    """Return the word with these codes, unchecked."""
    result = PrimedWord.__new__(PrimedWord)
    result._set(codes)
    return result


class PrimedWords(Unique, FiniteWords):
    r"""
    The set of all primed words.

    EXAMPLES::

        sage: W = PrimedWords(); W
        Primed words
        sage: W("1'2") in W
        True
    """

    _unchecked = staticmethod(unchecked_word)

    def __init__(self) -> None:
        FiniteWords.__init__(self, PrimedLetters())

    def _repr_(self) -> str:
        return "Primed words"

    def __reduce__(self) -> Reduction:
        return by_name("PrimedWords")

    def __call__(
        self,
        data: WordLike | None = None,
        length: object = None,
        datatype: object = None,
        caching: bool = True,
        check: bool = True,
    ) -> PrimedWord:
        # Sage's word methods build their results with all of these arguments.
        if isinstance(data, PrimedWord):
            return data
        if callable(data) and (datatype == "callable" or not hasattr(data, "__iter__")):
            data = map(data, range(read_integer(length, "the length of the word", 0, MAX_LENGTH)))
        return PrimedWord(() if data is None else data)

    def __contains__(self, data: object) -> bool:
        return isinstance(data, PrimedWord) or (
            isinstance(data, FiniteWord_class) and all(value in self.alphabet() for value in data)
        )

    def __iter__(self) -> Iterator[PrimedWord]:
        raise NotImplementedError("the alphabet is infinite; use of_length(length, max_letter) for a finite set")

    def _an_element_(self) -> PrimedWord:
        return PrimedWord("41'354'2")

    def of_length(self, length: int, max_letter: int) -> BoundedWords:
        r"""
        Return the set of the primed words of one length, with bounded letters.

        INPUT:

        - ``length`` -- the length of the words
        - ``max_letter`` -- the letters run from `1'` to this

        EXAMPLES::

            sage: PrimedWords().of_length(2, 1).list()
            [word: 1'1', word: 1'1, word: 11', word: 11]
            sage: PrimedWords().of_length(7, 4).cardinality()
            2097152
        """
        return BoundedWords(
            read_integer(length, "the length", 0, MAX_LENGTH), read_integer(max_letter, "max_letter", 0, MAX_LENGTH)
        )

    def up_to(
        self, max_length: int, max_letter: int | None = None, packed: bool = False, primes: bool = True
    ) -> WordsUpTo:
        r"""
        Return the set of the words within bounds, in the order in which :func:`find_counterexample` takes them.

        INPUT:

        - ``max_length`` -- the most letters that a word has
        - ``max_letter`` -- the letters run from `1'` to this
        - ``packed`` -- (default: ``False``) whether to take only the words whose numbers are `1, \ldots, k` for some
          `k`; ``max_letter`` is then optional
        - ``primes`` -- (default: ``True``) whether letters may be primed

        EXAMPLES::

            sage: PrimedWords().up_to(2, packed=True, primes=False).list()
            [word: , word: 1, word: 11, word: 12, word: 21]
            sage: PrimedWords().up_to(4, 3).cardinality()
            1555
        """
        length, packed = read_integer(max_length, "max_length", 0, MAX_SEARCHED), read_flag(packed, "packed")
        most = length if packed and max_letter is None else read_integer(max_letter, "max_letter", 0, MAX_SEARCHED)
        return WordsUpTo(length, most, packed, read_flag(primes, "primes"))


_WORDS = PrimedWords()
