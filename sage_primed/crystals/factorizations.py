"""The queer crystals of increasing factorizations."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator
from typing import TYPE_CHECKING, cast

from .._pickling import by_name
from .._signatures import called_as
from .._unique import unique
from ..involutions.fixed_point_free import FPFInvolution
from ..involutions.involution import Involution, unchecked_involution
from ..involutions.tableau_search import TableauSearch
from ..kernels import Rows, Shape, Terms
from ..kernels.crystals import factorization_operator
from ..kernels.insertion import Hecke, OrthogonalEG
from ..reading.columns import Columns, read_factors
from ..reading.letters import show_words
from ..reading.permutations import read_involution
from ..reading.rows import shape_of
from ..reading.types import InvolutionLike, WordLike
from ..sets.listing import weighted_choice
from ..tableaux.sets.semistandard_family import Semistandard
from ..words.sequence import CompatibleSequence, unchecked_sequence
from ..words.word import PrimedWord, unchecked_word
from .crystal import QueerCrystal, highest_rows, read_rank
from .element import QueerCrystalElement


class _Factorizations(QueerCrystal[Columns]):
    """The pairs of an insertion tableau and a semistandard recording tableau, inverted."""

    def __init__(self, n: int, z: Involution, symplectic: bool) -> None:
        self._z, self._search = z, TableauSearch(z._one_line, symplectic, reduced=True)
        self._words = z.fpf_involution_words() if symplectic else z.primed_involution_words()
        kind = "symplectic factorizations" if symplectic else "factorizations"
        description = f"Queer crystal of the {kind} of {z} for n = {n}"
        name = "SymplecticFactorizations" if symplectic else "Factorizations"
        recipe = by_name(f"queer_crystals.{name}", n, z)
        super().__init__(n, not symplectic, description, recipe)

    _value = staticmethod(unchecked_sequence)

    def _inverse(self, P: Rows, Q: Rows) -> Columns:
        return (OrthogonalEG() if self._has_primes else Hecke(True, False)).invert(P, Q)

    def _recordings(self, shape: Shape) -> Semistandard:
        return Semistandard(shape, (), self._n, self._has_primes)

    def _recording_count(self, shape: Shape) -> int:
        return int(self._recordings(shape).count())

    def _data(self, backwards: bool = False) -> Iterator[Columns]:
        for P in self._search.by_shape(self._terms(), backwards):
            yield from (self._inverse(P, Q) for Q in self._recordings(shape_of(P)).data(backwards))

    def _rank(self, member: QueerCrystalElement) -> int:
        P, Q = (T._codes for T in member.value.insertion("orthogonal_eg" if self._has_primes else "symplectic_eg"))
        return self._search.rank(self._terms(), P, self._recording_count) + self._recordings(shape_of(P)).position(Q)

    def _unrank(self, rank: int) -> QueerCrystalElement | None:
        found = self._search.unrank(self._terms(), rank, self._recording_count)
        if found is None:
            return None
        P, rank = found
        return self._element(self._inverse(P, cast(Rows, self._recordings(shape_of(P)).at(rank))))

    def _read(self, data: CompatibleSequence | str | Iterable[WordLike]) -> Columns:
        codes = data._codes if isinstance(data, CompatibleSequence) else read_factors(data)
        if max(codes[0], default=0) > self._n:
            raise ValueError(f"it has {max(codes[0])} factors")
        self._words(unchecked_word(codes[1]))
        return codes

    def _factors(self, codes: Columns) -> list[PrimedWord]:
        return unchecked_sequence(codes).factors(self._n)

    def _factor_texts(self, codes: Columns) -> list[str]:
        return show_words([factor._codes for factor in self._factors(codes)])

    def _text(self, codes: Columns) -> str:
        return "(" + " | ".join(text or "∅" for text in self._factor_texts(codes)) + ")"

    def _latex_of(self, codes: Columns) -> str:
        return "(" + r" \mid ".join(text or r"\emptyset" for text in self._factor_texts(codes)) + ")"

    def _apply(self, codes: Columns, i: int, raising: bool) -> Columns | None:
        return factorization_operator(codes, i, raising, not self._has_primes)

    def _weight(self, codes: Columns) -> Counter[int]:
        return Counter(codes[0])

    def _terms(self) -> Terms:
        terms = self._z._q_terms() if self._has_primes else self._z._reduced_terms()
        return {shape: count for shape, count in terms.items() if len(shape) <= self._n}

    def _highest(self) -> Iterator[Columns]:
        return (self._inverse(P, highest_rows(shape_of(P))) for P in self._search.by_shape(self._terms()))

    def _sample(self) -> QueerCrystalElement:
        shape = weighted_choice({shape: c * self._recording_count(shape) for shape, c in self._terms().items()})
        return self._element(self._inverse(self._search.sample(shape), self._recordings(shape).sample()))


class Factorizations(_Factorizations):
    r"""
    The queer crystal of the increasing factorizations of the primed involution words of an involution.

    The operators act on ``QO()`` and keep ``PO()``, so the character is `Q_z`. Give an element as a
    :class:`CompatibleSequence`, or by its factors.

    INPUT:

    - ``n`` -- the number of factors
    - ``z`` -- the involution

    EXAMPLES::

        sage: B = queer_crystals.Factorizations(2, "(1,3)(4,5)")
        sage: x = B("14' | 2"); x.f(1), x.f(1).value.QO() == x.value.QO().f(1)
        ((4' | 12), True)
        sage: B.character()
        Q[2, 1] + 2*Q[3]

    REFERENCES: Marberg and Tong [MT2023]_
    """

    @staticmethod
    def __classcall_private__(cls: type[Factorizations], n: int, z: InvolutionLike) -> Factorizations:
        return unique(cls, read_rank(n), unchecked_involution(read_involution(z)), False)

    if TYPE_CHECKING:

        @called_as(__classcall_private__)
        def __init__(self) -> None: ...


class SymplecticFactorizations(_Factorizations):
    r"""
    The queer crystal of the increasing factorizations of the fpf-involution words of an involution.

    It has no primes and no index 0. The operators act on `Q` of ``symplectic_eg``, and keep `P`.

    INPUT:

    - ``n`` -- the number of factors
    - ``y`` -- an involution with no fixed points

    EXAMPLES::

        sage: B = queer_crystals.SymplecticFactorizations(2, [4, 3, 2, 1])
        sage: B.list()
        [(23 | ∅), (2 | 1), (2 | 3), (∅ | 23)]
    """

    @staticmethod
    def __classcall_private__(
        cls: type[SymplecticFactorizations], n: int, y: InvolutionLike
    ) -> SymplecticFactorizations:
        return unique(cls, read_rank(n), FPFInvolution(y), True)

    if TYPE_CHECKING:

        @called_as(__classcall_private__)
        def __init__(self) -> None: ...
