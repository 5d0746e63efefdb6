"""The rings of K-theoretic Schur P- and Q-functions."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from functools import partial
from math import inf
from typing import TYPE_CHECKING, Any, NoReturn

from sage.categories.bialgebras import Bialgebras
from sage.misc.lazy_import import lazy_import
from sage.modules.with_basis.indexed_element import IndexedFreeModuleElement
from sage.structure.element import get_coercion_model, parent
from sage.structure.parent import Parent

from ..._signatures import called_as, documented_as
from ...kernels import Shape, Terms
from ...kernels.products import add_multiple, k_coefficient
from ...reading.types import SageRing, Scalar
from ...reading.values import brief, read_flag, read_integer
from ...sets.counting import about_strict_partitions
from ..functions.element import FunctionElement
from ..functions.polynomials import dominant_terms, peel_polynomial, tableau_polynomial
from ..functions.sage_functions import (
    is_quasisymmetric,
    is_sage_basis,
    is_symmetric_functions,
    rounding_error,
    sage_basis,
    sage_element,
    sage_terms,
)
from ..peak.quasisymmetric import monomial_terms, symmetric_terms
from ..peak.ring import PeakElement
from ..rings.basis import BasedRing
from ..rings.coercion import embed
from ..rings.conversion import Conversion, conversion
from ..scalars.coefficients import Combination, Parameters, by_degree, halve, merged_parts, power_of, read_scalar
from ..schur.bases import SchurBasis
from ..schur.littlewood_richardson import k_sum_terms, proved_k_coefficient
from .beta_basis import BetaBasis
from .gq_in_gp import gq_in_gp, peel_gq
from .series import read_degree, schur_series
from .skews import listed_subshapes, skew_series, skewed

if TYPE_CHECKING:
    from sage.combinat.sf.sfa import SymmetricFunctionAlgebra_generic_Element
    from sage.rings.polynomial.multi_polynomial import MPolynomial

    from .dual_bases import DualBasis, DualSchurGP, DualSchurGQ
    from .dual_element import DualElement
else:
    lazy_import("sage_primed.algebra.k_theory.dual_bases", ["DualSchurGP", "DualSchurGQ"])
    lazy_import("sage_primed.algebra.k_theory.dual_element", "DualElement")


class KElement(FunctionElement):
    r"""
    A linear combination of `GP`- or `GQ`-functions.

    EXAMPLES::

        sage: latex(SchurGP(ZZ)[2] * SchurGP(ZZ)[1])
        GP_{2,1} + GP_{3} + GP_{3,1}
    """

    parent: Callable[[], KBasis]

    def _leading_function(self) -> Combination:
        """Return the terms of the least positive degree, which are the ones that lead in a series."""
        if not self.parent()._beta:
            return super()._leading_function()
        levels = by_degree(self._terms)
        return levels[min(degree for degree in levels if degree > 0)]

    def to_symmetric_function(self, max_degree: int | None = None) -> SymmetricFunctionAlgebra_generic_Element:
        r"""
        Return the terms of this power series up to a degree, in the Schur basis of Sage's symmetric functions.

        INPUT:

        - ``max_degree`` -- the largest degree that is kept; it may be left out only if `\beta = 0`

        EXAMPLES::

            sage: R.<b> = ZZ[]
            sage: SchurGP(R, b)[1].to_symmetric_function(3)
            s[1] + b*s[1, 1] + b^2*s[1, 1, 1]
        """
        ring = self.parent()
        if max_degree is None:
            if ring._beta:
                raise TypeError(
                    f"{brief(self)} is an infinite series; truncate it by to_symmetric_function(max_degree)"
                )
            return super().to_symmetric_function()
        return schur_series(self._terms, ring._is_q, ring._beta, max_degree, self.base_ring())

    def scalar(self, other: DualElement) -> Scalar:
        r"""
        Return the pairing of a series and a dual function, under which `GQ` is dual to `gp`, and `GP` to `gq`.

        EXAMPLES::

            sage: SchurGP(ZZ)[2, 1].scalar(DualSchurGQ(ZZ)[2, 1])
            1
        """
        if not isinstance(other, DualElement):
            raise TypeError(f"a GP or GQ pairs with a gp or gq, not with {brief(other)}")
        return other._pair_with(self)

    def skew_by(self, other: DualElement) -> KElement:
        r"""
        Return this function skewed by a dual one: the adjoint of multiplication by ``other``, under :meth:`scalar`.

        So ``GQ[la].skew_by(gp[mu])`` is the function of `\lambda /\!/ \mu`, and so is ``GP[la].skew_by(gq[mu])``. Its
        tableaux may also have letters in the corners of `\mu`. The function of `\lambda / \mu` is ``GQ[la, mu]``.

        INPUT:

        - ``other`` -- a sum of `gp` if this is a sum of `GQ`, and of `gq` if it is one of `GP`; or what converts to
          that

        EXAMPLES::

            sage: GQ, gp = SchurGQ(ZZ), DualSchurGP(ZZ)
            sage: GQ[2].skew_by(gp[1])
            GQ[1] + GQ[2]
            sage: GQ[2, 1].skew_by(gp[2]), GQ[[2, 1], [2]]
            (GQ[1] + GQ[2], GQ[1])
            sage: GQ[4, 2].skew_by(gp[2]).scalar(gp[3, 1]) == GQ[4, 2].scalar(gp[2] * gp[3, 1])
            True

        ALGORITHM:

        One pass over all shapes inside that of a term serves all terms of ``other``. If those are fewer than five, any
        that leaves less than a third of the boxes is treated by itself, on the thin shape that remains.
        """
        ring = self.base_ring()
        if is_symmetric_functions(parent(other)):
            ring = get_coercion_model().common_parent(ring, other.base_ring())
        basis = self.parent().change_ring(ring)
        if isinstance(other, DualElement):
            other.parent().change_ring(ring)._require_beta_of(basis)
        by = basis.dual_basis()(other)._terms
        total: Combination = {}
        for nu, c in basis(self)._terms.items():
            for terms, d in zip(basis._skews(nu, list(by)), by.values()):
                add_multiple(total, terms, c * d)
        return basis._unchecked(total)


class KBasis(BetaBasis[KElement]):
    """The methods of :class:`~sage_primed.SchurGP` and :class:`~sage_primed.SchurGQ`."""

    Element = KElement
    _has_from_polynomial = True

    @called_as(BetaBasis.__classcall__)
    def __init__(self, ring: SageRing, parameters: Parameters) -> None:
        super().__init__(ring, parameters, Bialgebras(ring).WithBasis().Commutative())
        if not self._beta:
            embed(self)

    def _repr_(self) -> str:
        return f"Schur {self._name}-functions over {self.base_ring()} with beta = {self._beta}"

    def _multiply_at_one(self, left: Terms, right: Terms) -> Terms:
        return k_sum_terms(left, right, self._is_q)

    def _skew_at_one(self, outer: Shape, inner: Shape) -> Terms:
        return skew_series(outer, inner, self._is_q)

    def _parts(self, x: KElement) -> list[tuple[Scalar, Terms]]:
        return merged_parts(x._integer_parts(), self._beta) if self._beta else x._integer_parts()

    def _structure_constant(self, la: Shape, mu: Shape, nu: Shape) -> Scalar:
        return self._constant_by(k_coefficient, la, mu, nu)

    def _proved_constant(self, la: Shape, mu: Shape, nu: Shape) -> Scalar:
        return self._constant_by(proved_k_coefficient, la, mu, nu)

    def _constant_by(self, at_one: Callable[..., int], la: Shape, mu: Shape, nu: Shape) -> Scalar:
        """Return a structure constant, given a function that computes it at beta = 1."""
        if not self._beta:
            return self._classical()._structure_constant(la, mu, nu)
        count = at_one(la, mu, nu, self._is_q) if sum(nu) >= sum(la + mu) else 0
        return count and count * power_of(self._beta, sum(nu) - sum(la + mu))

    def _most_pairs(self, degree: int) -> float:
        return 20 + about_strict_partitions(2 * degree)

    def _degeneracies(self, ring: SageRing) -> list[Scalar]:
        # Modulo 2, each GQ is a power of beta times one GP.
        return super()._degeneracies(ring) + [self._beta]

    def _leading_key(self, shape: Shape) -> tuple[int, Shape]:
        return -sum(shape), shape

    def _monomial_terms(self, terms: Combination, variables: int) -> Combination:
        return tableau_polynomial(terms, self._is_q, self._beta, variables)

    def _in_sage_basis(self, terms: Combination, basis: Parent) -> SymmetricFunctionAlgebra_generic_Element:
        return self._classical()._in_sage_basis(terms, basis)

    def _relative(self, is_q: bool, ring: SageRing, parameters: list[Scalar]) -> KBasis:
        return (SchurGQ if is_q else SchurGP)(ring, *parameters)

    def _conversion_from(self, source: Parent) -> Conversion | None:
        if isinstance(source, KBasis):
            return Conversion(self._of_series, self._has_beta_of(source) and (source._is_q or not self._is_q))
        if not self._beta:
            return conversion(source, self._classical())
        return None if self.base_ring().has_coerce_map_from(source) else Conversion(self._refuse)

    def _conversion_to(self, target: BasedRing) -> Conversion | None:
        # Sage needs the coercions to go one way, and that is from P and Q to here.
        way = conversion(self._classical(), target) if isinstance(target, SchurBasis) and not self._beta else None
        return way and way.on_request()

    def _refuse(self, x: object) -> NoReturn:
        raise TypeError(f"{brief(x)} is no finite sum in {self}; see from_symmetric_function")

    def _of_series(self, x: KElement) -> Combination:
        self._require_beta_of(x.parent())
        if x.parent()._is_q == self._is_q:
            return x._terms
        ring = self.base_ring()
        terms = {shape: read_scalar(c, ring) for shape, c in x._terms.items()}
        if self._is_q:
            return peel_gq(terms, self._beta, partial(halve, ring=ring))
        total: Combination = {}
        for mu, c in terms.items():
            add_multiple(total, self._with_beta(gq_in_gp(mu), sum(mu)), c)
        return total

    def _skews(self, nu: Shape, shapes: list[Shape]) -> list[Combination]:
        found = skewed(nu, shapes, self._is_q)
        return [self._with_beta(terms, sum(nu) - sum(la)) for la, terms in zip(shapes, found)]

    def _coproduct(self, nu: Shape) -> Iterator[tuple[Shape, Shape, Scalar]]:
        shapes = listed_subshapes(nu)
        return ((la, mu, c) for la, skew in zip(shapes, self._skews(nu, shapes)) for mu, c in skew.items())

    @documented_as(SchurBasis.dual_basis)
    def dual_basis(self) -> DualBasis:
        return (DualSchurGP if self._is_q else DualSchurGQ)(self.base_ring(), self._beta)

    def from_polynomial(self, poly: MPolynomial, check: bool = True, max_degree: int | None = None) -> KElement:
        r"""
        Return the sum whose expansion in finitely many variables is a given polynomial.

        No shape of the result has more rows than the polynomial has variables.

        INPUT:

        - ``poly`` -- a symmetric polynomial
        - ``check`` -- (default: ``True``) whether to test that ``poly`` is symmetric
        - ``max_degree`` -- if given, the result agrees with ``poly`` only up to this degree, and has no shape with more
          boxes. That suits a sum over the words up to a length.

        EXAMPLES::

            sage: GQ = SchurGQ(ZZ)
            sage: GQ.from_polynomial(GQ[1].expand(2)^2)
            2*GQ[2] + GQ[2, 1] + GQ[3] + GQ[3, 1]
            sage: x = polygen(ZZ); GQ.from_polynomial(4 * x, max_degree=2)
            2*GQ[1] - GQ[2]
        """
        ring, degree = self.base_ring(), inf if max_degree is None else read_integer(max_degree, "max_degree", 0)
        left = dominant_terms(poly, ring, read_flag(check, "check"), degree)
        return self._unchecked(peel_polynomial(poly, left, self._name, self._beta, ring, degree))

    def from_symmetric_function(self, f: Any, max_degree: int) -> KElement:
        r"""
        Return the expansion of a symmetric function in this basis, up to a degree.

        This undoes ``to_symmetric_function``.

        INPUT:

        - ``f`` -- a symmetric function, of Sage's or of ours; or a quasisymmetric or peak function that is symmetric up
          to the degree
        - ``max_degree`` -- the result agrees with ``f`` up to this degree, and has no shape with more boxes

        EXAMPLES::

            sage: GP, s = SchurGP(ZZ), SymmetricFunctions(ZZ).s()
            sage: GP.from_symmetric_function(GP[1].to_symmetric_function(4)^3, 4)
            GP[2, 1] + GP[3] + GP[3, 1]
            sage: GP.from_symmetric_function(s[1], 2)
            Traceback (most recent call last):
            ...
            ValueError: there is no expansion in GP-functions: what is left in degree 2, -s[1, 1],
            is no combination of Schur P-functions over Integer Ring
        """
        degree, ring, classical = read_degree(max_degree), self.base_ring(), self._classical()
        schur = sage_basis("s", ring)
        self._require_faithful(parent(f))
        if isinstance(f, KElement):
            f = f.to_symmetric_function(degree)
        if isinstance(f, PeakElement):
            f = f.truncate(degree + 1).to_quasisymmetric()
        if isinstance(f, IndexedFreeModuleElement) and is_quasisymmetric(f.parent()):
            terms = symmetric_terms(monomial_terms(f.truncate(degree + 1)), f.base_ring())
            f = sage_element(sage_basis("m", f.base_ring()), terms)
        if isinstance(f, FunctionElement) or is_sage_basis(parent(f)):
            f = sage_element(
                schur,
                {shape: read_scalar(c, ring) for shape, c in sage_terms(sage_basis("s", f.base_ring())(f)).items()},
            )
        elif not schur.has_coerce_map_from(parent(f)):
            raise TypeError(f"expected a symmetric function over {ring}, not {brief(f)}")
        left, result = schur(f), self.zero()
        noise = rounding_error(sage_terms(left), ring)
        for n in range(degree + 1):
            terms = sage_terms(left.restrict_degree(n))
            lowest = sage_element(schur, {la: c for la, c in terms.items() if not noise or abs(c) > noise})
            try:
                part = self._unchecked(classical(lowest)._terms)
            except ValueError:
                raise ValueError(
                    f"there is no expansion in {self._name}-functions: what is left in degree {n}, {brief(lowest)}, "
                    f"is no combination of {classical}"
                ) from None
            result, left = result + part, left - part.to_symmetric_function(degree)
        return result


class SchurGP(KBasis):
    r"""
    The ring with Ikeda and Naruse's `K`-theoretic Schur `P`-functions as its basis.

    `GP_\lambda` sums `\beta^{|T| - |\lambda|} x^T` over the set-valued shifted tableaux with no
    primes on the diagonal. The structure constants count :func:`symplectic_lr_tableaux`, and are computed
    from a Pieri rule and a Pfaffian. ``GP[[3, 1], [1]]`` is the function of a skew shape.

    INPUT:

    - ``R`` -- a commutative ring
    - ``beta`` -- an element of ``R``; at 0 this is :class:`SchurP`

    EXAMPLES::

        sage: R.<b> = ZZ[]
        sage: GP = SchurGP(R, b)
        sage: GP[2] * GP[1]
        GP[2, 1] + GP[3] + b*GP[3, 1]
        sage: SchurGP(ZZ, 0)[2, 1] == SchurP(ZZ)[2, 1]
        True

    .. SEEALSO:: :class:`SchurGQ`, :class:`DualSchurGQ`, :meth:`OrthogonalGrassmannian.k_theory`

    REFERENCES: Section 1.2 of [Mar2023]_; the Pieri rule of Buch and Ravikumar [BR2012]_; and the Pfaffian of Hudson,
    Ikeda, Matsumura and Naruse [HIMN2017]_
    """

    _name, _constructor = "GP", "SchurGP"
    _is_q = False


class SchurGQ(KBasis):
    r"""
    The ring with the `K`-theoretic Schur `Q`-functions as its basis.

    `GQ_\lambda` sums `\beta^{|T| - |\lambda|} x^T` over the set-valued shifted tableaux, with primes allowed on the
    diagonal. ``GQ[[3, 1], [1]]`` is that sum for a skew shape.

    The ring coerces into :class:`SchurGP`. A single `GP` need not be a finite sum of `GQ`, so the way back is a
    conversion that may fail.

    INPUT:

    - ``R`` -- a commutative ring
    - ``beta`` -- an element of ``R``, by default 1; at 0 this is :class:`SchurQ`

    EXAMPLES::

        sage: R.<b> = ZZ[]
        sage: GP, GQ = SchurGP(R, b), SchurGQ(R, b)
        sage: GQ[1] * GQ[1]
        2*GQ[2] + b*GQ[2, 1] + b*GQ[3] + b^2*GQ[3, 1]
        sage: GP(GQ[1])
        2*GP[1] + b*GP[2]
        sage: GQ(_)
        GQ[1]

    REFERENCES: Ikeda and Naruse [IN2013]_; the expansion in `GP` is that of Chiu and Marberg [CM2023]_
    """

    _name, _constructor = "GQ", "SchurGQ"
    _is_q = True
