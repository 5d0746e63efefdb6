"""The Hopf algebras of the dual K-theoretic Schur P- and Q-functions."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from functools import partial
from typing import TYPE_CHECKING

from sage.categories.hopf_algebras import HopfAlgebras
from sage.rings.integer_ring import ZZ
from sage.structure.element import parent
from sage.structure.parent import Parent

from ..._refusal import Unavailable
from ..._signatures import called_as, documented_as
from ...kernels import Shape, Terms
from ...kernels.products import add_multiple, dual_monomials, dual_product, dual_schur_terms, k_coefficient
from ...kernels.support import resources
from ...reading.shapes import read_shape, subshapes
from ...reading.types import SageRing, Scalar, ShapeLike
from ...reading.values import brief
from ..functions.ring import FunctionRing
from ..functions.sage_functions import (
    from_sage_schur,
    is_symmetric_functions,
    p_terms_of,
    peel_schur,
    sage_basis,
    sage_element,
    sage_terms,
)
from ..rings.basis import BasedRing
from ..rings.coercion import embed
from ..rings.conversion import Conversion, conversion
from ..scalars.coefficients import Combination, Parameters, halve, power_of, read_scalar
from ..schur.bases import SchurBasis, SchurP
from .bases import KBasis, SchurGP, SchurGQ
from .beta_basis import BetaBasis
from .dual_element import DualElement
from .gq_in_gp import gq_in_gp
from .skews import skew_dual

if TYPE_CHECKING:
    from sage.combinat.sf.sfa import SymmetricFunctionAlgebra_generic, SymmetricFunctionAlgebra_generic_Element


def _gq_in_gp(shape: Shape) -> Terms:
    """Return gq of a shape in the gp, at beta = 1. It is the transpose of the expansion of GQ in the GP."""
    smaller: list[Shape] = [()]
    for part in shape:
        resources.require(2 * len(smaller) * (200 + 8 * len(shape)))
        smaller = [mu + (n,) for mu in smaller for n in (part, part - 1) if n and (not mu or n < mu[-1])]
    return {mu: gq_in_gp(mu)[shape] for mu in smaller}


class DualBasis(BetaBasis[DualElement]):
    """The methods of :class:`~sage_primed.DualSchurGP` and :class:`~sage_primed.DualSchurGQ`."""

    Element = DualElement

    @called_as(BetaBasis.__classcall__)
    def __init__(self, ring: SageRing, parameters: Parameters) -> None:
        super().__init__(ring, parameters, HopfAlgebras(ring).WithBasis().Commutative())
        embed(self)

    def _repr_(self) -> str:
        return f"Dual Schur {self._name}-functions over {self.base_ring()} with beta = {self._beta}"

    def _multiply_at_one(self, left: Terms, right: Terms) -> Terms:
        right, left = sorted((left, right), key=lambda terms: (len(terms), sum(next(iter(terms)))))
        total: Terms = {}
        for mu, c in right.items():
            add_multiple(total, dual_product(left, mu, self._is_q), c)
        return total

    def _skew_at_one(self, outer: Shape, inner: Shape) -> Terms:
        return skew_dual(outer, inner, self._is_q)

    def _are_nilpotent(self, coefficients: list[Scalar]) -> bool:
        nilpotent, with_beta = super()._are_nilpotent(coefficients), [c * self._beta for c in coefficients]
        if nilpotent and not SchurP(self.base_ring())._are_nilpotent(with_beta):
            raise Unavailable(f"the units and nilpotents of {self} are not known, as 2 is a zero divisor")
        return nilpotent

    def _expanded(self, terms: Combination, expansion: Callable[[Shape], Terms]) -> Combination:
        """Extend linearly an expansion that is given at beta = -1."""
        total: Combination = {}
        for shape, c in terms.items():
            size = sum(shape)
            signed = {key: -n if (size - sum(key)) % 2 else n for key, n in expansion(shape).items()}
            add_multiple(total, self._with_beta(signed, size), c)
        return total

    def _monomial_terms(self, terms: Combination, variables: int) -> Combination:
        return self._expanded(terms, lambda shape: dual_monomials(shape, self._is_q, variables))

    def _schur_terms(self, terms: Combination) -> Combination:
        return self._expanded(terms, lambda shape: dual_schur_terms(shape, self._is_q))

    def _relative(self, is_q: bool, ring: SageRing, parameters: list[Scalar]) -> DualBasis:
        return (DualSchurGQ if is_q else DualSchurGP)(ring, *parameters)

    def _with_halves(self) -> list[FunctionRing]:
        return [*super()._with_halves(), SchurP(self.base_ring())]

    def _in_sage_basis(
        self, terms: Combination, basis: SymmetricFunctionAlgebra_generic
    ) -> SymmetricFunctionAlgebra_generic_Element:
        return from_sage_schur(sage_element(sage_basis("s", basis.base_ring()), self._schur_terms(terms)), basis)

    def _in_gp(self, terms: Combination) -> Combination:
        total: Combination = {}
        for shape, c in terms.items():
            add_multiple(total, self._with_beta(_gq_in_gp(shape), sum(shape)), c)
        return total

    def _peel(
        self, terms: Combination, leading: Callable[..., Combination], expand: Callable[..., Combination]
    ) -> Combination:
        """Rewrite from the top degree down, where gp and gq start as P and Q do."""
        ring = self.base_ring()
        left, result = {shape: read_scalar(c, ring) for shape, c in terms.items()}, {}
        for degree in range(max(map(sum, left), default=0), -1, -1):
            top = leading({shape: c for shape, c in left.items() if sum(shape) == degree and c})
            top = {shape: halve(c, len(shape) if self._is_q else 0, ring) for shape, c in top.items()}
            add_multiple(left, expand(top), -1)
            result.update(top)
        return result

    def _conversion_from(self, source: Parent) -> Conversion | None:
        if isinstance(source, DualBasis) and self._has_beta_of(source):
            way = Conversion(is_coercion=self._holds_halves_of(source))
            if source._is_q == self._is_q:
                return way
            return way.then(partial(self._peel, leading=dict, expand=self._in_gp) if self._is_q else source._in_gp)
        if not is_symmetric_functions(source):
            return None
        classical = conversion(source, self._classical())
        return Conversion(self._of_function) if self._beta else classical and classical.on_request()

    def _conversion_to(self, target: BasedRing) -> Conversion | None:
        if not isinstance(target, SchurBasis):
            return None
        if not self._beta:
            return conversion(self._classical(), target)

        def terms(x: DualElement) -> Combination:
            target._require_faithful(self)
            return target._of_p_terms(p_terms_of(x.to_symmetric_function()))

        ring = target.base_ring()
        loses_beta = ring.has_coerce_map_from(self.base_ring()) and not ring(self._beta)
        return Conversion(terms, loses_beta and target._holds_halves_of(self))

    def _of_function(self, x: object) -> Combination:
        source = parent(x)
        self._require_faithful(source)
        terms = sage_terms(sage_basis("s", source.base_ring())(x))
        try:
            return self._peel(terms, partial(peel_schur, ring=self.base_ring()), self._schur_terms)
        except ValueError as error:
            raise ValueError(f"{brief(x)} is not in {self}: with its higher terms taken off, {error}") from None

    @documented_as(SchurBasis.dual_basis)
    def dual_basis(self) -> KBasis:
        return (SchurGP if self._is_q else SchurGQ)(self.base_ring(), self._beta)

    def _coproduct(self, nu: Shape) -> Iterator[tuple[Shape, Shape, Scalar]]:
        for la in subshapes(nu):
            for mu in subshapes(nu):
                if mu <= la and sum(la + mu) <= sum(nu) and (count := k_coefficient(la, mu, nu, not self._is_q)):
                    c = count * power_of(self._beta, sum(nu) - sum(la + mu))
                    yield from [(la, mu, c), (mu, la, c)]

    def antipode_on_basis(self, shape: ShapeLike) -> DualElement:
        r"""
        Return the antipode of a basis element, as a symmetric function has it.

        EXAMPLES::

            sage: DualSchurGP(ZZ).antipode_on_basis([2])
            2*gp[1] + gp[2]
        """
        nu, integral = read_shape(shape), (DualSchurGQ if self._is_q else DualSchurGP)(ZZ, 1)
        image = integral(sage_basis("s", ZZ)(integral[nu]).antipode())
        return self._unchecked(self._with_beta(image._terms, sum(nu)))


class DualSchurGP(DualBasis):
    r"""
    The Hopf algebra with the dual `K`-theoretic Schur `P`-functions `gp_\lambda` as its basis.

    Fill the shifted shape with primed letters so that rows and columns weakly increase, with any
    repeats and with only primed letters on the diagonal. The exponent of `x_k` is the number of
    columns with `k` plus the number of rows with `k'`, and a filling of degree `d` has the coefficient
    `(-\beta)^{|\lambda| - d}`. The sum is `gp_\lambda`, which is `P_\lambda` and terms of lower degree.
    ``gp[[3, 1], [1]]`` is that sum for a skew shape.

    The ring coerces into every basis of ``SymmetricFunctions(R)``, and calling it converts back.
    The lower terms need not be sums of `P`-functions, so it coerces into :class:`SchurP` only at
    `\beta = 0`; otherwise that is a conversion, which may fail.

    INPUT:

    - ``R`` -- a commutative ring
    - ``beta`` -- an element of ``R``

    EXAMPLES::

        sage: R.<b> = ZZ[]
        sage: gp, s = DualSchurGP(R, b), SymmetricFunctions(R).s()
        sage: gp[2] * gp[1]
        b*gp[2] + gp[2, 1] + gp[3]
        sage: s(gp[2, 1])
        -b*s[2] + s[2, 1]
        sage: gp(_)
        gp[2, 1]

    .. SEEALSO:: :class:`DualSchurGQ`, and :class:`SchurGQ`, to which this basis is dual

    REFERENCES: Nakagawa and Naruse [NN]_; Lewis and Marberg [LM2024]_
    """

    _name, _constructor = "gp", "DualSchurGP"
    _is_q = False


class DualSchurGQ(DualBasis):
    r"""
    The Hopf algebra with the dual `K`-theoretic Schur `Q`-functions `gq_\lambda` as its basis.

    They are defined as in :class:`DualSchurGP`, but with any letters on the diagonal. This basis is dual to that of
    :class:`SchurGP`, and the ring coerces into :class:`DualSchurGP`.

    INPUT:

    - ``R`` -- a commutative ring
    - ``beta`` -- an element of ``R``, by default 1

    EXAMPLES::

        sage: gq = DualSchurGQ(ZZ)
        sage: gq[1] * gq[1]
        gq[1] + 2*gq[2]
        sage: DualSchurGP(ZZ)(gq[2])
        gp[1] + 2*gp[2]
    """

    _name, _constructor = "gq", "DualSchurGQ"
    _is_q = True
