"""Primed compatible sequences, which are also the increasing factorizations of primed words."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable
from typing import TYPE_CHECKING, Any

from sage.categories.sets_cat import Sets
from sage.matrix.constructor import matrix
from sage.misc.inherit_comparison import InheritComparisonClasscallMetaclass
from sage.misc.lazy_import import lazy_import
from sage.rings.integer import Integer
from sage.rings.integer_ring import ZZ
from sage.structure.element import Element, Matrix
from sage.structure.parent import Parent
from sage.structure.richcmp import richcmp

from .._pickling import Reduction, by_name
from .._signatures import called_as, documented_as
from .._unique import Unique
from ..insertion.registry import read_rule
from ..insertion.steps import InsertionSteps
from ..kernels import BumpingPath
from ..kernels.insertion import transpose
from ..kernels.support import resources
from ..reading.columns import Columns, read_circled_matrix, read_columns, read_factors
from ..reading.domains import require_positive_letters
from ..reading.letters import number, show
from ..reading.types import RuleLike, WordLike
from ..reading.values import MAX_LENGTH, MAX_SEARCHED, read_flag, read_integer, unwrapped
from .factorization_operators import FactorizationOperators
from .insertion_methods import InsertionMethods
from .word import PrimedWord, unchecked_word

if TYPE_CHECKING:
    from sage.plot.graphics import Graphics

    from ..pictures.latex import circled_matrix
    from ..tableaux.set_valued import WeakSetValuedShiftedTableau
    from ..tableaux.straight import ShiftedTableau
    from .bounded import SequencesUpTo
else:
    lazy_import("sage_primed.pictures.latex", "circled_matrix")
    lazy_import("sage_primed.words.bounded", "SequencesUpTo")


class _CircledMatrix(tuple[Any, Any]):
    """A matrix, and the set of its circled positions. It is copied and stored as a plain pair."""

    def __reduce__(self) -> tuple[type, tuple[list[object]]]:
        return tuple, (list(self),)

    def _latex_(self) -> str:
        entries, circled = self
        return circled_matrix(list(map(list, entries.rows())), circled)


class CompatibleSequence(FactorizationOperators, Element, metaclass=InheritComparisonClasscallMetaclass):
    r"""
    A primed compatible sequence ([Mar2023]_, Section 5.1): a weakly increasing index over a primed word.

    Under equal indices the value weakly increases and repeats no primed letter. The sequence also
    stands for the factorization of its value whose `i`-th factor is the letters under `i`.

    INPUT:

    - ``index`` -- positive integers; or both lines, if there is no ``value``
    - ``value`` -- a primed word of the same length

    EXAMPLES::

        sage: phi = CompatibleSequence([1, 1, 3, 3, 3], "45'2'37'"); phi
        [[1, 1, 3, 3, 3], [4, 5', 2', 3, 7']]
        sage: phi.factors()
        [word: 45', word: , word: 2'37']
        sage: CompatibleSequence([1, 1], "4'4'")
        Traceback (most recent call last):
        ...
        ValueError: column 2 is not compatible: 4' follows 4' under the same index 1

    .. SEEALSO:: :meth:`PrimedWord.increasing_factorizations`, :meth:`insertion`

    REFERENCES: Sections 3.2 and 5.1 of [Mar2023]_
    """

    @staticmethod
    def __classcall_private__(
        cls: type, index: WordLike | Iterable[WordLike], value: WordLike | None = None
    ) -> CompatibleSequence:
        return _SEQUENCES(index if value is None else (index, value))

    @called_as(__classcall_private__)
    def __init__(self, parent: Parent, columns: Columns) -> None:
        self._codes = columns
        Element.__init__(self, parent)

    @staticmethod
    def _unchecked(columns: Columns) -> CompatibleSequence:
        return unchecked_sequence(columns)

    @staticmethod
    def from_factorization(factors: str | Iterable[WordLike]) -> CompatibleSequence:
        r"""
        Return the compatible sequence of a list of words, with the index `i` over each letter of the `i`-th.

        EXAMPLES::

            sage: CompatibleSequence.from_factorization(["45'", "", "2'37'"])
            [[1, 1, 3, 3, 3], [4, 5', 2', 3, 7']]
        """
        return unchecked_sequence(read_factors(factors))

    @staticmethod
    def from_circled_matrix(entries: object, circled: object = None) -> CompatibleSequence:
        r"""
        Return the compatible sequence with a given :meth:`circled_matrix`.

        INPUT:

        - ``entries`` -- a matrix of nonnegative integers, the pair that :meth:`circled_matrix` returns, or an array in
          LaTeX with ``\circled`` entries
        - ``circled`` -- the positions of the circled entries, counted from 0

        EXAMPLES::

            sage: CompatibleSequence.from_circled_matrix([[0, 3], [2, 1], [1, 0]], [(0, 1), (1, 1)])
            [[1, 1, 1, 2, 2, 2, 3], [2', 2, 2, 1, 1, 2', 1]]
        """
        return unchecked_sequence(read_circled_matrix(entries, circled))

    def _lines(self) -> list[list[str]]:
        return [list(map(str, self._codes[0])), list(map(show, self._codes[1]))]

    def _repr_(self) -> str:
        return "[[{}], [{}]]".format(*map(", ".join, self._lines()))

    def _latex_(self) -> str:
        body = r" \\ ".join(map(" & ".join, self._lines()))
        return rf"\left[\begin{{array}}{{{'l' * max(len(self), 1)}}} {body} \end{{array}}\right]"

    def __len__(self) -> int:
        return len(self._codes[0])

    def __bool__(self) -> bool:
        return len(self) > 0

    def __hash__(self) -> int:
        return hash(self._codes)

    def _richcmp_(self, other: CompatibleSequence, op: int) -> bool:
        return richcmp(self._codes, other._codes, op)

    def __reduce__(self) -> Reduction:
        return by_name("CompatibleSequence", list(self._codes[0]), str(self.value()))

    def index(self) -> list[Integer]:
        r"""
        Return the index: the weakly increasing top line.

        EXAMPLES::

            sage: CompatibleSequence([1, 1, 3], "45'2'").index()
            [1, 1, 3]
        """
        return list(map(Integer, self._codes[0]))

    def value(self) -> PrimedWord:
        r"""
        Return the value: the primed word in the bottom line.

        EXAMPLES::

            sage: CompatibleSequence([1, 1, 3], "45'2'").value()
            word: 45'2'
        """
        return unchecked_word(self._codes[1])

    def factors(self, N: int | None = None) -> list[PrimedWord]:
        r"""
        Return the list of the factors. The `i`-th is the word of the letters under the index `i`.

        INPUT:

        - ``N`` -- the number of factors; by default the largest index

        EXAMPLES::

            sage: CompatibleSequence([1, 1, 3], "45'2'").factors(4)
            [word: 45', word: , word: 2', word: ]
        """
        last = max(self._codes[0], default=0)
        count = read_integer(last if N is None else N, "the number of factors", last, MAX_LENGTH)
        factors: list[list[int]] = [[] for _ in range(count)]
        for label, code in zip(*self._codes):
            factors[label - 1].append(code)
        return [unchecked_word(tuple(factor)) for factor in factors]

    def is_index_strict(self) -> bool:
        r"""
        Return whether the index strictly increases.

        EXAMPLES::

            sage: CompatibleSequence([1, 1, 3], "45'2'").is_index_strict()
            False
        """
        return len(set(self._codes[0])) == len(self)

    def is_value_strict(self) -> bool:
        r"""
        Return whether the value is a partial signed permutation.

        EXAMPLES::

            sage: CompatibleSequence([1, 1, 3], "45'2'").is_value_strict()
            True
        """
        return self.value().is_partial_signed_permutation()

    def insertion(
        self, rule: RuleLike = "orthogonal_eg"
    ) -> tuple[ShiftedTableau, ShiftedTableau | WeakSetValuedShiftedTableau]:
        r"""
        Return the pair of the insertion tableau `P` of the value, and the recording tableau `Q`, which holds the
        indices.

        INPUT:

        - ``rule`` -- (default: ``'orthogonal_eg'``) a member of ``rules``, or its name

        EXAMPLES::

            sage: CompatibleSequence([1, 1, 2, 2, 2], "45'2'37'").insertion('orthogonal_sw')
            ([(2, 3, 5', 7'), (4,)], [(1, 1, 2', 2), (2',)])
        """
        return read_rule(rule)._insert(self._codes[1], self._codes[0])

    PO, QO = InsertionMethods.PO, InsertionMethods.QO

    @documented_as(InsertionMethods.insertion_steps)
    def insertion_steps(
        self, rule: RuleLike = "orthogonal_eg"
    ) -> list[tuple[ShiftedTableau, BumpingPath, BumpingPath]]:
        return InsertionSteps(read_rule(rule), self._codes[1], self._codes[0])

    @documented_as(InsertionMethods.plot_insertion)
    def plot_insertion(self, rule: RuleLike = "orthogonal_eg", columns: int = 3, **options: object) -> Graphics:
        return self.value().plot_insertion(rule, columns, **options)

    def transpose(self) -> CompatibleSequence:
        r"""
        Return the transpose: swap the two lines, leave the primes in the lower one, and sort ([Mar2023]_, Section 5.5).

        EXAMPLES::

            sage: CompatibleSequence([2, 3, 4, 5, 7], "2'211'2'").transpose()
            [[1, 1, 2, 2, 2], [4, 5', 2', 3, 7']]
        """
        require_positive_letters(self._codes[1], "the value of a sequence that is transposed")
        return unchecked_sequence(transpose(*self._codes))

    def circled_matrix(self) -> tuple[Matrix, frozenset[tuple[int, int]]]:
        r"""
        Return the pair of the matrix of this sequence and the set of its circled positions ([Mar2023]_, Section 5.2).

        The entry ``[i-1, j-1]`` counts the `j` and `j'` under `i`, and is circled if there is a `j'`. The LaTeX of the
        pair is the matrix with its circles.

        EXAMPLES::

            sage: A, circled = CompatibleSequence([1, 1, 1, 2, 2, 2, 3], "2'22112'1").circled_matrix()
            sage: A
            [0 3]
            [2 1]
            [1 0]
            sage: sorted(circled)
            [(0, 1), (1, 1)]
            sage: latex(CompatibleSequence([1, 1, 2], "2'21").circled_matrix())
            {\def\circled#1{...}
            \left[\begin{array}{cc} 0 & \circled{2} \\ 1 & 0 \end{array}\right]}
        """
        labels, codes = self._codes
        require_positive_letters(codes, "the value of a circled matrix")
        positions = [(label - 1, number(code) - 1) for label, code in zip(labels, codes)]
        height, width = max(labels, default=0), number(max(codes, default=0))
        resources.require(64 * height * width)
        entries = matrix(ZZ, height, width, dict(Counter(positions)), sparse=False)
        return _CircledMatrix([entries, frozenset(position for position, code in zip(positions, codes) if code & 1)])

    @documented_as(PrimedWord.double)
    def double(self) -> CompatibleSequence:
        return unchecked_sequence((self._codes[0], self.value().double()._codes))

    @documented_as(PrimedWord.unprime)
    def unprime(self) -> CompatibleSequence:
        return unchecked_sequence((self._codes[0], self.value().unprime()._codes))

    @documented_as(InsertionMethods.tau_sw)
    def tau_sw(self) -> dict[int, int]:
        return self.value().tau_sw()


def unchecked_sequence(columns: Columns) -> CompatibleSequence:
    """Return the sequence with these labels and codes, unchecked."""
    return _SEQUENCES.element_class(_SEQUENCES, columns)


class CompatibleSequences(Unique, Parent):
    r"""
    The set of all primed compatible sequences. A primed word converts to it with the index `1, 2, \ldots`.

    EXAMPLES::

        sage: CompatibleSequences()(PrimedWord("45'2'"))
        [[1, 2, 3], [4, 5', 2']]
    """

    Element = CompatibleSequence
    _unchecked = staticmethod(unchecked_sequence)

    def __init__(self) -> None:
        Parent.__init__(self, category=Sets().Infinite())

    def _repr_(self) -> str:
        return "Primed compatible sequences"

    def __reduce__(self) -> Reduction:
        return by_name("CompatibleSequences")

    def _element_constructor_(self, data: object) -> CompatibleSequence:
        data = unwrapped(data)
        if isinstance(data, CompatibleSequence):
            return data
        if isinstance(data, PrimedWord):
            return unchecked_sequence((tuple(range(1, len(data) + 1)), data._codes))
        return unchecked_sequence(read_columns(data))

    def _an_element_(self) -> CompatibleSequence:
        return self(([1, 1, 3], "45'2'"))

    def up_to(self, max_length: int, max_letter: int, max_index: int, primes: bool = True) -> SequencesUpTo:
        r"""
        Return the set of the compatible sequences within bounds, the shorter ones first.

        INPUT:

        - ``max_length`` -- the most columns that a sequence has
        - ``max_letter`` -- the letters of the value run from `1'` to this
        - ``max_index`` -- the largest index, which is the number of factors
        - ``primes`` -- (default: ``True``) whether letters may be primed

        EXAMPLES::

            sage: [str(sequence.value()) for sequence in CompatibleSequences().up_to(2, 1, 1)]
            ['', "1'", '1', "1'1", '11']
        """
        bounds = {"max_length": max_length, "max_letter": max_letter, "max_index": max_index}
        length, letter, index = (read_integer(bound, name, 0, MAX_SEARCHED) for name, bound in bounds.items())
        return SequencesUpTo(length, letter, index, read_flag(primes, "primes"))


_SEQUENCES = CompatibleSequences()
