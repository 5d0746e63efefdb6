"""Involutions as Sage permutations."""

from __future__ import annotations

from collections import deque
from collections.abc import Iterator
from functools import partial
from typing import TYPE_CHECKING

from sage.combinat.partition import Partition
from sage.combinat.permutation import Permutation, StandardPermutations_n_abstract
from sage.misc.lazy_import import lazy_import
from sage.misc.prandom import randrange as sage_randrange
from sage.rings.integer import Integer
from sage.rings.integer_ring import ZZ
from sage.structure.list_clone import ClonableArray
from sage.structure.parent import Parent

from .._pickling import Reduction, by_method, by_name
from .._signatures import called_as
from .._unique import Unique
from ..kernels import Rows, Shape
from ..kernels.involutions import all_involutions, count_insertion_tableaux, rothe_boxes, rothe_row_sizes
from ..kernels.support import resources
from ..kernels.words import commutations
from ..reading.permutations import OneLine, from_cycles, read_involution
from ..reading.rows import row_word
from ..reading.shapes import read_shape
from ..reading.types import InvolutionLike, ShapeLike
from ..reading.values import MAX_LENGTH, brief, read_integer, require_length
from ..sets.listing import Listing
from .expansion import p_terms, shape_of_involution
from .polynomials.methods import SchubertMethods
from .tableau_search import TableauSearch
from .tableaux import InsertionTableaux
from .words import HeckeWords, InvolutionWords

if TYPE_CHECKING:
    from ..algebra.schur.bases import SchurQ
    from ..algebra.schur.element import SchurElement
else:
    lazy_import("sage_primed.algebra.schur.bases", "SchurQ")


class Involution(SchubertMethods, Permutation):
    r"""
    A permutation that is its own inverse.

    Its involution words build it from the identity: the letter `a` makes the 2-cycle `(a, a+1)` if both
    points are fixed, which is called a commutation, and otherwise conjugates by `s_a`. The words, their
    insertion tableaux and the function `Q_z` that counts them are methods of this class.

    INPUT:

    - ``data`` -- a list or a string in one-line notation; cycles, as tuples or as a string; a Sage
      permutation; or an element of a permutation group. As in Sage, a flat tuple is one cycle.

    EXAMPLES::

        sage: z = Involution([3, 4, 1, 2]); z
        [3, 4, 1, 2]
        sage: z == Involution("3412") == Involution([(1, 3), (2, 4)]) == Permutation("(1,3)(2,4)")
        True
        sage: Involution([2, 3, 1])
        Traceback (most recent call last):
        ...
        ValueError: [2, 3, 1] is not an involution: it sends 1 to 2, but 2 to 3

    .. SEEALSO:: :class:`FPFInvolution`, :func:`dominant_involution`, :meth:`PrimedWord.involution`

    REFERENCES: involution words are defined in Section 2.1 of [Mar2023]_
    """

    @staticmethod
    def __classcall_private__(cls: type, data: InvolutionLike = ()) -> Involution:
        return unchecked_involution(read_involution(data))

    @called_as(__classcall_private__)
    def __init__(self, parent: Parent, z: OneLine) -> None:
        self._one_line = z
        Permutation.__init__(self, parent, list(map(Integer, z)))

    @staticmethod
    def _unchecked(z: OneLine) -> Involution:
        return unchecked_involution(z)

    def __reduce__(self) -> Reduction:
        return by_name("Involution", list(self._one_line))

    def __eq__(self, other: object) -> bool:
        # Sage's empty permutation equals the empty tableau, which has another hash.
        return not isinstance(other, ClonableArray) and super().__eq__(other)

    def __ne__(self, other: object) -> bool:
        return not self == other

    __hash__ = Permutation.__hash__

    def _require_words(self) -> None:
        require_length(self.involution_length(), f"a word of {brief(self)}")

    def _q_terms(self) -> dict[Shape, int]:
        self._require_words()
        cycles = len(self.two_cycles())
        return {shape: count << (cycles - len(shape)) for shape, count in p_terms(self._one_line).items()}

    # Sage builds the results of these three in the parent of the permutation, but they are seldom involutions.
    def reverse(self) -> Permutation:
        r"""
        Return the one-line notation read backwards, as a plain permutation.

        EXAMPLES::

            sage: Involution([2, 1, 3]).reverse()
            [3, 1, 2]
        """
        return Permutation(list(self)).reverse()

    def complement(self) -> Permutation:
        r"""
        Return the plain permutation with each value `i` replaced by `n + 1 - i`.

        EXAMPLES::

            sage: Involution([2, 1, 3]).complement()
            [2, 3, 1]
        """
        return Permutation(list(self)).complement()

    def sylvester_class(self, left_to_right: bool = False) -> Iterator[Permutation]:
        r"""
        Iterate over the sylvester class of this permutation, whose members are plain permutations.

        INPUT:

        - ``left_to_right`` -- (default: ``False``) as for Sage's method of this name

        EXAMPLES::

            sage: sorted(Involution([1, 3, 2]).sylvester_class())
            [[1, 3, 2], [3, 1, 2]]
        """
        return Permutation(list(self)).sylvester_class(left_to_right)

    def __call__(self, i: int) -> Integer:
        r"""
        Return the image of a positive integer. As in [Mar2023]_, those past the last point are fixed.

        EXAMPLES::

            sage: z = Involution([2, 1]); z(1), z(5)
            (2, 5)
        """
        if not isinstance(i, int | Integer) or i < 1:  # Sage raises this kind of error for both
            raise TypeError(f"an involution acts on positive integers, not on {brief(i)}")
        return Integer(i) if i > len(self) else self[i - 1]

    def __pow__(self, exponent: int) -> Permutation:
        return self if read_integer(exponent, "the exponent") % 2 else Involutions(len(self)).one()

    def two_cycles(self) -> list[tuple[int, int]]:
        r"""
        Return the sorted list of the 2-cycles.

        EXAMPLES::

            sage: Involution([5, 4, 3, 2, 1]).two_cycles()
            [(1, 5), (2, 4)]
        """
        return [(i, image) for i, image in enumerate(self._one_line, 1) if i < image]

    def involution_length(self) -> Integer:
        r"""
        Return the length of the involution words.

        EXAMPLES::

            sage: Involution([4, 3, 2, 1]).involution_length()
            4
        """
        return Integer(sum(rothe_row_sizes(self._one_line)))

    def involution_rothe_diagram(self) -> list[tuple[int, int]]:
        r"""
        Return the involution Rothe diagram: the sorted boxes `(i - 1, j - 1)` with `z(i) > j \le i < z(j)` ([Mar2023]_,
        Section 3.3).

        EXAMPLES::

            sage: dominant_involution([3, 1]).involution_rothe_diagram()
            [(0, 0), (1, 0), (1, 1), (2, 0)]
        """
        return rothe_boxes(self._one_line)

    def involution_shape(self) -> Partition:
        r"""
        Return the transpose of the partition that sorts the row sizes of the involution Rothe diagram.

        EXAMPLES::

            sage: Involution("(1,5)(2,4)(3,6)").involution_shape()
            [4, 2, 1]
        """
        self._require_words()
        return shape_of_involution(self._one_line)

    def direct_sum(self, other: InvolutionLike) -> Involution:
        r"""
        Return the direct sum `z \times y`, which acts as this involution and then, on later points, as ``other``.

        EXAMPLES::

            sage: Involution([2, 1, 3]).direct_sum([3, 2, 1])
            [2, 1, 3, 6, 5, 4]
        """
        return unchecked_involution(self._one_line + tuple(len(self) + image for image in read_involution(other)))

    def involution_words(self) -> InvolutionWords:
        r"""
        Return the set of the involution words.

        These are the shortest `a` with `z = s_{a_n} \circ \cdots \circ s_{a_1} \circ \cdots \circ s_{a_n}`.

        EXAMPLES::

            sage: sorted(Involution([4, 2, 3, 1]).involution_words())
            [word: 123, word: 213, word: 231, word: 321]
        """
        return InvolutionWords(self, primed=False)

    def primed_involution_words(self) -> InvolutionWords:
        r"""
        Return the set of the involution words with primes on any of their commutations.

        EXAMPLES::

            sage: sorted(Involution([3, 2, 1]).primed_involution_words())
            [word: 1'2, word: 12, word: 2'1, word: 21]
        """
        return InvolutionWords(self, primed=True)

    def hecke_words(self, length: int | None = None) -> HeckeWords:
        r"""
        Return the set of the Hecke words: those whose Demazure product `v` has `v^{-1} \circ v = z`.

        The shortest are the :meth:`involution_words`.

        INPUT:

        - ``length`` -- the length of the words. Without it the set is infinite, and is listed by length.

        EXAMPLES::

            sage: sorted(Involution([3, 2, 1]).hecke_words(3))
            [word: 112, word: 121, word: 122, word: 211, word: 212, word: 221]
            sage: Involution(range(8, 0, -1)).hecke_words(20).cardinality()
            79259456520192
        """
        return HeckeWords(self, length, symplectic=False)

    def hecke_tableaux(self) -> InsertionTableaux:
        r"""
        Return the set of the tableaux `P` of the :meth:`hecke_words` under ``shifted_hecke``.

        EXAMPLES::

            sage: Involution([2, 1, 4, 3]).hecke_tableaux().list()
            [[(1, 3)]]
        """
        z, recipe = self._one_line, by_method(self, "hecke_tableaux")
        counts = partial(count_insertion_tableaux, z, symplectic=False)
        description = f"Shifted Hecke insertion tableaux of {self}"
        return InsertionTableaux(description, recipe, self.hecke_words(), counts, TableauSearch(z, False))

    def insertion_tableaux(self) -> InsertionTableaux:
        r"""
        Return the set of the tableaux :meth:`PrimedWord.PO` of the primed involution words.

        EXAMPLES::

            sage: Involution([3, 2, 1, 5, 4]).insertion_tableaux().list()
            [[(1, 2, 4)], [(1, 2, 4')], [(1, 2), (4,)]]
        """
        recipe = by_method(self, "insertion_tableaux")
        words = self.primed_involution_words()
        return InsertionTableaux(
            f"Insertion tableaux of {self}",
            recipe,
            words,
            self._q_terms,
            TableauSearch(self._one_line, False, reduced=True),
        )

    def schur_q_expansion(self) -> SchurElement:
        r"""
        Return the involution Stanley symmetric function `Q_z`, as an element of ``SchurQ(ZZ)``.

        `Q_z` sums `x^{\mathrm{wt}}` over the increasing factorizations of the primed involution words. Insertion
        turns each into one of the :meth:`insertion_tableaux` and a semistandard tableau of the same shape.

        Each direct summand is expanded by transition, and the results are multiplied.

        EXAMPLES::

            sage: Involution([3, 2, 1, 5, 4]).schur_q_expansion()
            Q[2, 1] + 2*Q[3]

        .. SEEALSO:: :meth:`involution_schubert_polynomial`, :func:`stanley_expansion`

        REFERENCES: the expansion is Corollary 3.16 of [Mar2023]_, and the transition is that of Hamaker, Marberg and
        Pawlowski [HMP2019]_
        """
        return SchurQ(ZZ)._unchecked(self._q_terms())


class Involutions(Listing, StandardPermutations_n_abstract, Unique):
    r"""
    The set of the involutions in `S_n`.

    EXAMPLES::

        sage: Involutions(3).list()
        [[1, 2, 3], [1, 3, 2], [2, 1, 3], [3, 2, 1]]
        sage: Involutions(4)("(1,2)")
        [2, 1, 3, 4]
    """

    Element = Involution
    _fixed_points = True

    @staticmethod
    def __classcall_private__(cls: type[Involutions], n: int) -> Involutions:
        return cls.__classcall__(cls, read_integer(n, "n", 0, MAX_LENGTH))

    if TYPE_CHECKING:

        @called_as(__classcall_private__)
        def __init__(self) -> None: ...

    def _repr_(self) -> str:
        return f"Involutions of {self.n}"

    def __reduce__(self) -> Reduction:
        return by_name("Involutions", int(self.n))

    def _unchecked(self, z: OneLine) -> Involution:
        return self.element_class(self, z)

    def _element_constructor_(self, data: InvolutionLike) -> Involution:
        z = read_involution(data)
        if len(z) > self.n:
            raise ValueError(f"{brief(data)} permutes {len(z)} points, not {self.n}")
        return self._unchecked(z + tuple(range(len(z) + 1, self.n + 1)))

    def __contains__(self, data: InvolutionLike) -> bool:
        try:
            z = read_involution(data)
            return len(z) == self.n and self._element_constructor_(list(z)) is not None
        except (TypeError, ValueError):
            return False

    def __iter__(self) -> Iterator[Involution]:
        return map(self._unchecked, all_involutions(self.n, self._fixed_points))

    def _counts(self) -> Iterator[Integer]:
        """Yield the number of members for 0, 1, ..., n points."""
        before, count = Integer(0), Integer(1)
        for k in range(self.n + 1):
            yield count
            before, count = count, self._fixing_first(count) + k * before

    def _fixing_first(self, count: Integer) -> Integer:
        """Return how many members fix the first point, given the number of members on the other points."""
        return count if self._fixed_points else Integer(0)

    def _least_count(self) -> int:
        return 1 << max(int(self.n) // 2 - 1, 0)

    def _all_counts(self) -> list[Integer]:
        resources.require(int(self.n) ** 2)
        return list(self._counts())

    def _rank(self, member: Involution) -> int:
        # The first free point stays fixed, or else takes each of the others in turn.
        counts, points, rank = self._all_counts(), list(range(1, self.n + 1)), 0
        while points:
            k, point = len(points), points.pop(0)
            if member(point) != point:
                place = points.index(member(point))
                rank += self._fixing_first(counts[k - 1]) + place * counts[k - 2]
                del points[place]
        return rank

    def _unrank(self, rank: int) -> Involution | None:
        counts, points, cycles = self._all_counts(), list(range(1, self.n + 1)), []
        if rank >= counts[-1]:
            return None
        while points:
            k, point = len(points), points.pop(0)
            if rank >= self._fixing_first(counts[k - 1]):
                place, rank = divmod(rank - self._fixing_first(counts[k - 1]), counts[k - 2])
                cycles.append((point, points.pop(place)))
        return self._unchecked(from_cycles(cycles, self.n))

    def _count(self) -> Integer:
        return deque(self._counts(), maxlen=1)[0]

    def one(self) -> Involution:
        r"""
        Return the member whose involution word is empty.

        EXAMPLES::

            sage: Involutions(4).one(), FPFInvolutions(4).one()
            ([1, 2, 3, 4], [2, 1, 4, 3])
        """
        return next(iter(self))

    def _sample(self) -> Involution:
        counts = self._all_counts()
        points, cycles = list(range(1, self.n + 1)), []
        while points:
            k, point = len(points), points.pop()
            if not self._fixed_points or sage_randrange(counts[k]) >= counts[k - 1]:
                cycles.append((points.pop(sage_randrange(k - 1)), point))
        return self._unchecked(from_cycles(cycles, self.n))


def unchecked_involution(z: OneLine) -> Involution:
    """Return the involution with this one-line notation, unchecked."""
    return Involutions(len(z))._unchecked(z)


def minimal_rows(shape: Shape, corner: int) -> Rows:
    """Return the codes of the tableau with ``corner`` in its first box that grows by one along rows and columns."""
    return tuple(tuple(range(2 * (corner + 2 * r), 2 * (corner + 2 * r + part), 2)) for r, part in enumerate(shape))


def dominant_involution(shape: ShapeLike) -> Involution:
    r"""
    Return the involution `z_\lambda` whose involution Rothe diagram is the transposed shifted diagram of a shape.

    Its Schur `Q`-expansion is `Q_\lambda` ([Mar2023]_, Lemma 3.17).

    EXAMPLES::

        sage: z = dominant_involution([4, 2, 1]); z.two_cycles()
        [(1, 5), (2, 4), (3, 6)]
        sage: z.schur_q_expansion()
        Q[4, 2, 1]
    """
    rows = minimal_rows(read_shape(shape, most=MAX_LENGTH - 1), 1)
    return unchecked_involution(from_cycles(commutations(row_word(rows)).values()))
