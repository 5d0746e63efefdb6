"""The Hopf algebras of Schur P- and Q-functions."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import pairwise
from typing import TYPE_CHECKING, Any

from sage.categories.hopf_algebras import HopfAlgebras
from sage.combinat.partition import Partitions
from sage.matrix.constructor import matrix
from sage.misc.lazy_import import lazy_import
from sage.structure.element import Matrix
from sage.structure.parent import Parent

from ..._pickling import Reduction, by_name
from ..._refusal import Refusal, Unavailable
from ..._signatures import called_as
from ..._unique import unique
from ...kernels import Shape, Terms
from ...kernels.products import PackedSum, multiply_q_sums, q_coefficient, q_skew
from ...kernels.support import resources
from ...reading.shapes import (
    is_skew_shape,
    read_composition,
    shape_of_subscript,
    strict_partitions,
    subshapes,
)
from ...reading.types import SageRing, Scalar, ShapeLike
from ...reading.values import MAX_LETTER, brief, read_flag, read_integer
from ...sets.counting import about_strict_partitions, partition_counts
from ...workarounds.stored_polynomials import portable_ring
from ..functions.polynomials import dominant_terms, peel_polynomial, tableau_polynomial
from ..functions.ring import FunctionRing
from ..functions.sage_functions import in_sage_basis, is_quasisymmetric, is_sage_basis, p_terms_of
from ..functions.strict_partitions import unchecked_partition
from ..peak.quasisymmetric import IntoFundamental, p_terms_of_quasisymmetric
from ..rings.coercion import embed
from ..rings.conversion import Conversion
from ..rings.infinite import Bialgebra
from ..scalars.coefficients import Combination, halve, read_ring
from .creation import created
from .element import SchurElement

if TYPE_CHECKING:
    from sage.combinat.free_module import CombinatorialFreeModule
    from sage.combinat.sf.sfa import SymmetricFunctionAlgebra_generic, SymmetricFunctionAlgebra_generic_Element
    from sage.rings.polynomial.multi_polynomial import MPolynomial

    from ...workarounds.completions import SchurCompletion
else:
    lazy_import("sage_primed.workarounds.completions", "SchurCompletion")


class SchurBasis(FunctionRing[SchurElement], Bialgebra[SchurElement]):
    """The methods of :class:`~sage_primed.SchurP` and :class:`~sage_primed.SchurQ`."""

    Element = SchurElement
    _has_from_polynomial = True

    @staticmethod
    def __classcall__(cls: type[SchurBasis], R: SageRing) -> SchurBasis:
        return unique(cls, read_ring(R))

    @called_as(__classcall__)
    def __init__(self, ring: SageRing) -> None:
        super().__init__(ring, HopfAlgebras(ring).WithBasis().Graded().Connected().Commutative())
        embed(self)
        # Sage would go through the Schur functions, and list the standard tableaux of each.
        direct = IntoFundamental(self)
        direct.codomain().register_coercion(direct)

    def _repr_(self) -> str:
        return f"Schur {self._name}-functions over {self.base_ring()}"

    def __reduce__(self) -> Reduction:
        return by_name(f"Schur{self._name}", portable_ring(self.base_ring()))

    def _relative(self, is_q: bool, ring: SageRing, parameters: list[Scalar]) -> SchurBasis:
        return schur_ring(is_q, ring)

    def _multiply(self, left: Terms | PackedSum, right: Terms | PackedSum) -> Terms | PackedSum:
        return multiply_q_sums(left, right, self._is_q)

    def _structure_constant(self, la: Shape, mu: Shape, nu: Shape) -> int:
        return q_coefficient(la, mu, nu, self._is_q)

    def _most_pairs(self, degree: int) -> float:
        return 20 + about_strict_partitions(degree)

    def _monomial_terms(self, terms: Combination, variables: int) -> Combination:
        return tableau_polynomial(terms, self._is_q, 0, variables)

    def _p_terms(self, terms: Combination) -> Combination:
        return {shape: c * (1 << len(shape)) for shape, c in terms.items()} if self._is_q else terms

    def _in_sage_basis(
        self, terms: Combination, basis: SymmetricFunctionAlgebra_generic
    ) -> SymmetricFunctionAlgebra_generic_Element:
        return in_sage_basis(self._p_terms(terms), self.base_ring(), basis)

    def _of_p_terms(self, terms: Combination) -> Combination:
        ring = self.base_ring()
        return {shape: halve(c, len(shape), ring) for shape, c in terms.items()} if self._is_q else terms

    def _conversion_from(self, source: Parent) -> Conversion | None:
        if isinstance(source, SchurBasis):
            way = Conversion(is_coercion=self._holds_halves_of(source))
            return way if source._is_q == self._is_q else way.then(source._p_terms).then(self._of_p_terms)
        if is_quasisymmetric(source):
            return Conversion(p_terms_of_quasisymmetric).then(self._of_p_terms)
        return Conversion(p_terms_of).then(self._of_p_terms) if is_sage_basis(source) else None

    def _skew_terms(self, outer: Shape, inner: Shape) -> Terms:
        return q_skew(outer, inner, self._is_q)

    def __getitem__(self, shape: Any) -> SchurElement:
        try:
            return super().__getitem__(shape)
        except ValueError as error:
            if is_skew_shape(shape):
                raise
            parts = read_composition(shape_of_subscript(shape), "the shape", MAX_LETTER, -MAX_LETTER)
            if any(b < 0 or 0 < b >= a for a, b in pairwise((MAX_LETTER, *parts))):
                raise ValueError(f"{error}; for any sequence of integers, use straighten") from None
            raise

    def straighten(self, parts: ShapeLike) -> SchurElement:
        r"""
        Return the function of any sequence of integers, which is a multiple of one basis element.

        `Q_{(a, b, \ldots)}` is `Y_a Y_b \cdots 1`, for the :meth:`creation operators
        <SchurQ.Element.creation_operator>` `Y`. And `P` of a sequence is its `Q`, over 2 for each positive entry.

        EXAMPLES::

            sage: Q = SchurQ(ZZ)
            sage: Q.straighten([1, 2]), Q.straighten([3, 0, 1]), Q.straighten([-2, 5, 2])
            (-Q[2, 1], -Q[3, 1], -2*Q[5])
            sage: SchurP(ZZ).straighten([-2, 5, 2])
            -P[5]
        """
        terms: Combination = {(): 1}
        for n in reversed(read_composition(parts, "the sequence", MAX_LETTER, -MAX_LETTER)):
            terms = created(terms, n, self._is_q)
        return self._unchecked(terms)

    def _coproduct(self, nu: Shape) -> Iterator[tuple[Shape, Shape, int]]:
        for la in subshapes(nu):
            if 2 * sum(la) <= sum(nu):  # the coproduct is symmetric
                for mu, count in q_skew(nu, la, self._is_q).items():
                    yield from [(la, mu, count), (mu, la, count)]

    def antipode_on_basis(self, shape: ShapeLike) -> SchurElement:
        r"""
        Return the antipode of the basis element of the shape `\lambda`, which is `(-1)^{|\lambda|}` times it.

        EXAMPLES::

            sage: SchurQ(ZZ).antipode_on_basis([2, 1])
            -Q[2, 1]
        """
        return self.term(shape, (-1) ** self.degree_on_basis(shape))

    def dual_basis(self) -> SchurBasis:
        r"""
        Return the ring whose basis is dual to this one. The pairs are `P` and `Q`, `GP` and `gq`, `GQ` and `gp`.

        EXAMPLES::

            sage: SchurQ(ZZ).dual_basis()
            Schur P-functions over Integer Ring
            sage: SchurGQ(ZZ).dual_basis()
            Dual Schur gp-functions over Integer Ring with beta = 1
        """
        return schur_ring(not self._is_q, self.base_ring())

    def formal_series_ring(self) -> Parent:
        r"""
        Return the ring of the infinite sums of these functions, whose terms are computed on demand.

        It coerces into Sage's ``LazySymmetricFunctions``. Sage 9.5 has no such rings.

        EXAMPLES::

            sage: Q = SchurQ(QQ)
            sage: L = Q.formal_series_ring()  # optional - lazy_series
            sage: (1 / (1 - L(Q[1])))[3]  # optional - lazy_series
            2*Q[2, 1] + 4*Q[3]
        """
        try:
            return SchurCompletion(self)
        except ImportError:
            raise Unavailable("this Sage has no completions of graded algebras") from None

    completion = formal_series_ring
    realization_of = Refusal("convert to Sage's symmetric functions first, or a series to their completion")

    def from_polynomial(self, poly: MPolynomial, check: bool = True) -> SchurElement:
        r"""
        Return the function whose expansion in finitely many variables is a given polynomial.

        No shape of the result has more rows than the polynomial has variables.

        INPUT:

        - ``poly`` -- a symmetric polynomial that is a linear combination of Schur `P`-polynomials
        - ``check`` -- (default: ``True``) whether to test that ``poly`` is symmetric

        EXAMPLES::

            sage: Q = SchurQ(ZZ)
            sage: Q.from_polynomial(Q[2].expand(2) * Q[2, 1].expand(2))
            2*Q[3, 2] + 2*Q[4, 1]
        """
        ring = self.base_ring()
        left = dominant_terms(poly, ring, read_flag(check, "check"))
        return self._unchecked(self._of_p_terms(peel_polynomial(poly, left, "P", 0, ring)))

    def transition_matrix(self, basis: CombinatorialFreeModule, n: int) -> Matrix:
        r"""
        Return the matrix that expands this basis in another, in one degree.

        INPUT:

        - ``basis`` -- ``SchurP(R)``, ``SchurQ(R)`` or a basis of ``SymmetricFunctions(R)``
        - ``n`` -- the degree

        OUTPUT: a matrix with a row for each strict partition of ``n``, and a column for each index of ``basis``, both
        in the order of ``Partitions(n)``

        EXAMPLES::

            sage: SchurP(ZZ).transition_matrix(SymmetricFunctions(ZZ).s(), 4)
            [1 1 0 1 1]
            [0 1 1 1 0]
        """
        n = read_integer(n, "n", 0, 200)
        if not isinstance(basis, SchurBasis) and not is_sage_basis(basis):
            raise TypeError(f"expected P, Q or a basis of the symmetric functions, not {brief(basis)}")
        strict, height = isinstance(basis, SchurBasis), partition_counts(n, strict=True)[n]
        resources.require(100 * height * (height if strict else partition_counts(n)[n]))
        columns = list(map(unchecked_partition, strict_partitions(n)) if strict else iter(Partitions(n)))
        images = (basis(self[shape]).monomial_coefficients(False) for shape in strict_partitions(n))
        return matrix(basis.base_ring(), [[image.get(column, 0) for column in columns] for image in images])


class SchurQ(SchurBasis):
    r"""
    The graded Hopf algebra with the Schur `Q`-functions as its basis.

    `Q_\lambda` sums `x^T` over the :class:`SemistandardShiftedTableaux` of the strict partition `\lambda`.
    Over the rationals these span the subring that the odd power sums generate. ``Q[[5, 3], [2]]`` is the
    function of a shifted skew shape.

    It coerces into :class:`SchurP` and into every basis of ``SymmetricFunctions(R)``. Calling it on
    a symmetric function converts back.

    INPUT:

    - ``R`` -- a commutative ring

    EXAMPLES::

        sage: Q = SchurQ(QQ)
        sage: Q[2, 1] * Q[2]
        2*Q[3, 2] + 2*Q[4, 1]
        sage: Sym = SymmetricFunctions(QQ); s, p = Sym.s(), Sym.p()
        sage: s(Q[2, 1]), p(Q[2, 1])
        (4*s[2, 1], 4/3*p[1, 1, 1] - 4/3*p[3])
        sage: Q(p[3])
        -1/2*Q[2, 1] + 1/2*Q[3]
        sage: Q(p[2])
        Traceback (most recent call last):
        ...
        ValueError: the symmetric function is not in the subring of Schur P- and Q-functions: ...

    .. SEEALSO:: :class:`SchurP`, :class:`SchurGQ`, :func:`shifted_lr_product`

    REFERENCES: [Mar2023]_ gives a rule for the products in Corollary 3.18
    """

    _name = "Q"
    _is_q = True


class SchurP(SchurBasis):
    r"""
    The graded Hopf algebra with the functions `P_\lambda = 2^{-\ell(\lambda)} Q_\lambda` as its basis.

    It coerces into every basis of ``SymmetricFunctions(R)``, and into :class:`SchurQ` if 2 is a unit.

    INPUT:

    - ``R`` -- a commutative ring

    EXAMPLES::

        sage: P = SchurP(ZZ)
        sage: P[2, 1] * P[2]
        P[3, 2] + P[4, 1]
        sage: P(SchurQ(ZZ)[2, 1]), SchurQ(QQ)(P[2, 1])
        (4*P[2, 1], 1/4*Q[2, 1])
    """

    _name = "P"
    _is_q = False


def schur_ring(is_q: bool, ring: SageRing) -> SchurBasis:
    return SchurQ(ring) if is_q else SchurP(ring)
