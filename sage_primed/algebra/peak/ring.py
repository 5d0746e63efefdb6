"""The Hopf algebra of the peak functions."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import suppress
from typing import TYPE_CHECKING

from sage.categories.hopf_algebras import HopfAlgebras
from sage.rings.integer import Integer
from sage.structure.element import Element, get_coercion_model
from sage.structure.parent import Parent

from ..._pickling import Reduction, by_name
from ..._signatures import called_as, documented_as
from ..._unique import unique
from ...kernels import Shape, Terms
from ...kernels.products import multiply_sums
from ...kernels.support import resources
from ...reading.types import SageRing, Scalar, ShapeLike
from ...reading.values import MAX_LENGTH, MAX_VARIABLES, read_collection, read_integer
from ...workarounds.stored_polynomials import portable_ring
from ..functions.element import FunctionElement
from ..functions.polynomials import quasisymmetric_polynomial
from ..functions.sage_functions import (
    is_quasisymmetric,
    is_symmetric_functions,
    p_terms_of_monomials,
    peel,
    require_fit,
)
from ..rings.basis import BasedRing
from ..rings.conversion import Conversion, conversion
from ..rings.hashing import LAST_DEGREE_HASHED_WHOLE
from ..rings.infinite import Bialgebra, FiniteSum
from ..rings.tensors import Tensor
from ..scalars.coefficients import (
    Combination,
    by_degree,
    halve,
    linear,
    may_kill_integers,
    may_kill_q_functions,
    read_ring,
    read_scalar,
)
from ..schur.bases import SchurBasis, SchurQ
from .compositions import PeakCompositions
from .peak_sets import (
    cuts,
    mirrored,
    peak_coefficients,
    peaks_of_tableaux,
    shuffle_product,
    to_composition,
    to_monomial,
    to_set,
)
from .quasisymmetric import (
    IntoFundamental,
    by_composition,
    fundamental_element,
    fundamental_of_peaks,
    fundamental_terms,
    symmetric_terms,
)

if TYPE_CHECKING:
    from sage.rings.polynomial.multi_polynomial import MPolynomial

#: Up to this degree, an error is worth an expansion in monomials.
_MOST_EXPANDED = 16


class PeakElement(FiniteSum):
    r"""
    A linear combination of peak functions.

    EXAMPLES::

        sage: K = PeakFunctions(ZZ)
        sage: K[2, 1].coproduct()
        K[] # K[2, 1] + K[1] # K[2] + K[2] # K[1] + K[2, 1] # K[]
        sage: K[3, 1].antipode(), K[3, 1].degree()
        (K[2, 2], 4)
    """

    parent: Callable[[], PeakFunctions]

    def __eq__(self, other: object) -> bool:
        """Compare with a symmetric function of ours by converting that, also if the base rings differ."""
        if isinstance(other, FunctionElement) and is_symmetric_functions(other.parent()):
            with suppress(TypeError):  # the base rings may have no common one
                ring = get_coercion_model().common_parent(self.base_ring(), other.base_ring())
                if ring.is_exact() and not may_kill_q_functions(ring):
                    return self.change_ring(ring)._equals_function(other.change_ring(ring))
        return super().__eq__(other)

    __hash__ = FiniteSum.__hash__

    def _equals_function(self, f: Element) -> bool:
        """
        Whether this equals a symmetric or quasisymmetric function.

        Sage would compare in the basis F, where a peak function of degree n has up to 2^(n - 1) terms.
        """
        try:
            return self == self.parent()(f)
        except ValueError:
            return False

    def _quasisymmetric_monomials(self, most_parts: int = MAX_LENGTH) -> Combination:
        def expand(terms: Terms) -> Terms:
            return by_composition(to_monomial(terms, most_parts), sum(next(iter(terms))))

        return linear(expand, self._terms, self.base_ring())

    def _symmetric_monomials(self) -> Combination:
        return symmetric_terms(self._quasisymmetric_monomials(), self.base_ring())

    def _peeled(self) -> Combination:
        """
        Return the expansion in Q-functions, or raise ``ValueError``.

        The lexicographically last peak function in a Q-function is that of its shape.
        """
        return peel(
            self._terms, self.base_ring(), lambda shape: peaks_of_tableaux({shape: 1}) if shape else {(): 1}, "K"
        )

    def _leading_function(self) -> Combination:
        levels = by_degree(self._terms)
        degree = max(levels)
        if degree <= LAST_DEGREE_HASHED_WHOLE:
            with suppress(ValueError):  # if it is not symmetric, its own terms will do
                return self.parent()._unchecked(levels[degree])._peeled()
        return levels[degree]

    def _q_terms(self) -> Combination:
        try:
            return self._peeled()
        except ValueError:
            if self.degree() <= _MOST_EXPANDED:
                self._symmetric_monomials()  # which names two coefficients that differ
            raise

    def _p_terms(self) -> Combination:
        ring = self.base_ring()
        if may_kill_q_functions(ring):  # then more peak functions are symmetric
            return p_terms_of_monomials(self._symmetric_monomials(), ring)
        return {shape: c * (1 << len(shape)) for shape, c in self._q_terms().items()}

    @documented_as(FunctionElement.to_quasisymmetric)
    def to_quasisymmetric(self) -> Element:
        return fundamental_element(fundamental_of_peaks, self._terms, self.base_ring())

    def is_symmetric(self) -> bool:
        r"""
        Return whether this function is symmetric. Over the rationals, it is then a sum of `Q`-functions.

        EXAMPLES::

            sage: K = PeakFunctions(ZZ)
            sage: K[2, 2].is_symmetric(), (K[2, 2] + K[3, 1]).is_symmetric()
            (False, True)
        """
        try:
            self._symmetric_monomials() if may_kill_integers(self.base_ring()) else self._peeled()
        except ValueError:
            return False
        return True

    def omega_involution(self) -> PeakElement:
        r"""
        Return the image under `\omega`, as on Sage's quasisymmetric functions. It mirrors each set of peaks.

        EXAMPLES::

            sage: PeakFunctions(ZZ)[3, 1].omega_involution()
            K[2, 2]
        """
        return self.parent()._unchecked({mirrored(alpha): c for alpha, c in self._terms.items()})

    star_involution = omega_involution

    def psi_involution(self) -> PeakElement:
        r"""
        Return the image under `\psi`, which complements descent sets and so fixes every peak function.

        EXAMPLES::

            sage: PeakFunctions(ZZ)[3, 1].psi_involution()
            K[3, 1]
        """
        return self

    @documented_as(FunctionElement.expand)
    def expand(self, n: int, alphabet: str | Sequence[str] = "x") -> MPolynomial:
        n = read_integer(n, "the number of variables", 0, MAX_VARIABLES)
        return quasisymmetric_polynomial(self._quasisymmetric_monomials(n), self.base_ring(), n, alphabet)


class PeakFunctions(Bialgebra[PeakElement]):
    r"""
    The graded Hopf algebra with the peak functions `K_\alpha` as its basis.

    A peak set `\Lambda` lies in `\{2, \ldots, n-1\}` and has no two neighbours. It is indexed by the composition
    `\alpha` of `n` with those partial sums. `K_\alpha` is `2^{|\Lambda| + 1}` times the sum of the fundamental
    quasisymmetric functions `F_D` for which `D` has exactly one of `i - 1` and `i`, for each `i \in \Lambda`.

    :class:`SchurQ` coerces into this ring, and this ring into Sage's ``QuasiSymmetricFunctions``. Calling a ring
    converts back, or names a coefficient that shows why it cannot.

    INPUT:

    - ``R`` -- a commutative ring

    EXAMPLES::

        sage: K, Q = PeakFunctions(ZZ), SchurQ(ZZ)
        sage: K[2] * K[1], K(Q[3, 1])
        (K[2, 1] + 2*K[3], K[2, 2] + K[3, 1])
        sage: Q(K[2, 2])
        Traceback (most recent call last):
        ...
        ValueError: the quasisymmetric function is not symmetric: M[...] has the coefficient ...

    REFERENCES: Stembridge [Ste1997]_
    """

    Element = PeakElement
    _name = "K"

    @staticmethod
    def __classcall__(cls: type[PeakFunctions], R: SageRing) -> PeakFunctions:
        return unique(cls, read_ring(R))

    @called_as(__classcall__)
    def __init__(self, ring: SageRing) -> None:
        super().__init__(ring, HopfAlgebras(ring).WithBasis().Graded().Connected().Commutative(), PeakCompositions())
        self.register_embedding(IntoFundamental(self))

    def _repr_(self) -> str:
        return f"Peak functions over {self.base_ring()}"

    def __reduce__(self) -> Reduction:
        return by_name("PeakFunctions", portable_ring(self.base_ring()))

    def _over(self, ring: SageRing) -> PeakFunctions:
        return PeakFunctions(ring)

    def _multiply(self, left: Terms, right: Terms) -> Terms:
        return multiply_sums(left, right, shuffle_product)

    def _degeneracies(self, ring: SageRing) -> list[Scalar]:
        return [ring(2)]

    def _pushout_(self, other: Parent) -> Parent | None:
        """Meet other symmetric or quasisymmetric functions in Sage's basis F."""
        if is_symmetric_functions(other) and other.base_ring() is self.base_ring():
            return self.coerce_embedding().codomain()
        return super()._pushout_(other)

    def _conversion_from(self, source: Parent) -> Conversion | None:
        if isinstance(source, PeakFunctions):
            return Conversion(is_coercion=True)
        if is_quasisymmetric(source):
            return Conversion(self._of_quasisymmetric)
        Q = SchurQ(self.base_ring())
        way = conversion(source, Q)
        return way and Conversion(lambda x: linear(peaks_of_tableaux, Q(x)._terms, self.base_ring()), way.is_coercion)

    def _conversion_to(self, target: BasedRing) -> Conversion | None:
        if not isinstance(target, SchurBasis):
            return None
        return Conversion(PeakElement._q_terms if target._is_q else PeakElement._p_terms)

    def _of_quasisymmetric(self, x: object) -> Combination:
        ring = self.base_ring()
        left = {alpha: read_scalar(c, ring) for alpha, c in fundamental_terms(x).items()}
        terms: Combination = {}
        for n, level in by_degree(left).items():
            if 4 * len(level) ** 2 < 2**n:
                raise ValueError(f"{_OUTSIDE}: it has {len(level)} terms of degree {n} in F, which is too few")
            terms |= peak_coefficients({to_set(alpha): c for alpha, c in level.items()}, n)
        require_fit(left, linear(_fundamental_without_twos, terms, ring), ring, "F", _OUTSIDE)
        return {alpha: halve(c, len(alpha), ring) for alpha, c in terms.items()}

    def from_peaks(self, peaks: Iterable[int], n: int) -> PeakElement:
        r"""
        Return the peak function of a set of peaks.

        INPUT:

        - ``peaks`` -- positions from 2 to `n - 1`, of which no two are neighbours
        - ``n`` -- the degree

        EXAMPLES::

            sage: w = PrimedWord("13254")
            sage: PeakFunctions(ZZ).from_peaks(w.peaks(), len(w))
            K[2, 2, 1]
        """
        n = read_integer(n, "the degree", 0, MAX_LENGTH)
        positions = {read_integer(i, "a peak", 2, n - 1) for i in read_collection(peaks, "the peaks")}
        if neighbours := [i for i in positions if i + 1 in positions]:
            raise ValueError(f"the peaks {min(neighbours)} and {min(neighbours) + 1} are neighbours")
        return self._unchecked({to_composition(sum(1 << i for i in positions), n): 1})

    # These two were released with another name for their argument.
    @documented_as(BasedRing.degree_on_basis)
    def degree_on_basis(self, alpha: ShapeLike) -> Integer:
        return super().degree_on_basis(alpha)

    @documented_as(Bialgebra.coproduct_on_basis)
    def coproduct_on_basis(self, alpha: ShapeLike) -> Tensor:
        return super().coproduct_on_basis(alpha)

    def _coproduct(self, key: Shape) -> Iterator[tuple[Shape, Shape, int]]:
        resources.require(sum(key) * (2000 + 60 * len(key)))
        return ((left, right, 1) for left, right in cuts(key))

    def antipode_on_basis(self, alpha: ShapeLike) -> PeakElement:
        r"""
        Return the antipode of a basis element: the peak function of the reversed word, with a sign for each letter.

        EXAMPLES::

            sage: PeakFunctions(ZZ).antipode_on_basis([2, 3])
            -K[4, 1]
        """
        key = self._read_key(alpha)
        return self._unchecked({mirrored(key): (-1) ** sum(key)})


_OUTSIDE = "the quasisymmetric function is no combination of peak functions"


def _fundamental_without_twos(terms: Terms) -> Terms:
    longest = max(map(len, terms))
    scaled = fundamental_of_peaks({alpha: c << longest - len(alpha) for alpha, c in terms.items()})
    return {alpha: c >> longest for alpha, c in scaled.items()}
