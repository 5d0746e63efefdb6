"""An element that is a symmetric function or power series."""

from __future__ import annotations

import operator
from collections.abc import Callable, Sequence
from itertools import zip_longest
from typing import TYPE_CHECKING, Self

from sage.misc.lazy_import import lazy_import
from sage.structure.element import Element

from ...kernels import Shape
from ...kernels.products import add_multiple
from ...reading.shapes import read_shape
from ...reading.values import MAX_VARIABLES, read_flag, read_integer
from ..rings.element import BasedElement
from ..scalars.coefficients import Combination, by_degree, exact_quotient, is_domain
from ..scalars.signs import numbers_in
from .polynomials import symmetric_polynomial
from .sage_functions import sage_basis

if TYPE_CHECKING:
    from sage.combinat.ncsf_qsym.qsym import QuasiSymmetricFunctions
    from sage.combinat.sf.sfa import SymmetricFunctionAlgebra_generic_Element
    from sage.rings.polynomial.multi_polynomial import MPolynomial

    from ..peak.ring import PeakElement
    from .ring import FunctionRing
else:
    lazy_import("sage_primed.algebra.peak.ring", "PeakElement")
    lazy_import("sage.combinat.ncsf_qsym.qsym", "QuasiSymmetricFunctions")


class FunctionElement(BasedElement):
    """An element that is a symmetric function or power series."""

    parent: Callable[[], FunctionRing]

    def __eq__(self, other: object) -> bool:
        return other == self if isinstance(other, PeakElement) else super().__eq__(other)

    def __ne__(self, other: object) -> bool:
        return not self == other

    __hash__ = BasedElement.__hash__

    def _leading_function(self) -> Combination:
        levels = by_degree(self._terms)
        return levels[max(levels)]

    def _quotient(self, divisor: Self) -> Self | None:
        """
        Return the exact quotient, or ``None``.

        The leading term of a product adds the leading shapes, so take the terms of the quotient off in turn.
        """
        basis, ring, left, quotient = self.parent(), self.base_ring(), dict(self._terms), {}
        mu = max(divisor._terms, key=basis._leading_key)
        # The first part is the degree in one variable, up to a constant.
        longest = max(left, default=())[:1] or (0,)
        while left:
            nu = max(left, key=basis._leading_key)
            try:
                shape = read_shape([a - b for a, b in zip_longest(nu, mu, fillvalue=0)])
                product = (basis[shape] * divisor)._terms
                quotient[shape] = c = exact_quotient(left[nu], product.get(nu, 0), ring)
            except (ValueError, TypeError, ArithmeticError):
                return None
            if shape[:1] > longest or not c:
                return None
            add_multiple(left, product, -c)
            left.pop(nu, None)
        return basis._unchecked(quotient)

    def _division_is_decisive(self) -> bool:
        ring = self.base_ring()
        return ring.is_exact() and is_domain(ring) and bool(ring(2) or not self.parent()._is_q)

    def _restricted(self, measure: Callable[[Shape], int], bound: int, exact: bool) -> Self:
        bound = read_integer(bound, "the bound")
        holds = operator.eq if read_flag(exact, "exact") else operator.le
        return self.parent()._unchecked({shape: c for shape, c in self._terms.items() if holds(measure(shape), bound)})

    def restrict_degree(self, d: int, exact: bool = True) -> Self:
        r"""
        Return the sum of the terms of one degree, which here is the size of a shape.

        In `K`-theory and for factorial functions that is no homogeneous part, as a basis element has several degrees.

        INPUT:

        - ``d`` -- the degree
        - ``exact`` -- (default: ``True``) if ``False``, keep the terms of lower degree too

        EXAMPLES::

            sage: SchurQ(ZZ).an_element().restrict_degree(1, exact=False)
            2*Q[] + Q[1]
            sage: (SchurGQ(ZZ)[1]^2).restrict_degree(3)
            GQ[2, 1] + GQ[3]
        """
        return self._restricted(sum, d, exact)

    def expand(self, n: int, alphabet: str | Sequence[str] = "x") -> MPolynomial:
        r"""
        Return this function as a polynomial in finitely many variables.

        INPUT:

        - ``n`` -- the number of variables
        - ``alphabet`` -- (default: ``'x'``) a name, to which the numbers from 0 are appended; or ``n`` names

        EXAMPLES::

            sage: SchurP(ZZ)[2, 1].expand(3)
            x0^2*x1 + x0*x1^2 + x0^2*x2 + 2*x0*x1*x2 + x1^2*x2 + x0*x2^2 + x1*x2^2
            sage: SchurGP(ZZ)[1].expand(2, 'y')
            y0*y1 + y0 + y1
        """
        n = read_integer(n, "the number of variables", 0, MAX_VARIABLES)
        return symmetric_polynomial(self.parent()._monomial_terms(self._terms, n), self.base_ring(), n, alphabet)

    def to_symmetric_function(self, max_degree: int | None = None) -> SymmetricFunctionAlgebra_generic_Element:
        r"""
        Return this function in the Schur basis of Sage's symmetric functions.

        INPUT:

        - ``max_degree`` -- if given, the terms of higher degree are left out

        EXAMPLES::

            sage: SchurP(ZZ)[3, 1].to_symmetric_function()
            s[2, 1, 1] + s[2, 2] + s[3, 1]
        """
        f = sage_basis("s", self.base_ring())(self)
        return f if max_degree is None else f.restrict_degree(read_integer(max_degree, "max_degree", 0), exact=False)

    def to_quasisymmetric(self) -> Element:
        r"""
        Return this function in the fundamental basis of Sage's quasisymmetric functions.

        EXAMPLES::

            sage: SchurP(ZZ)[2, 1].to_quasisymmetric()
            F[1, 2] + F[2, 1]
        """
        return QuasiSymmetricFunctions(self.base_ring()).F()(self.to_symmetric_function())

    def is_schur_positive(self) -> bool:
        r"""
        Return whether the expansion in ordinary Schur functions has no negative coefficient.

        EXAMPLES::

            sage: P = SchurP(ZZ)
            sage: (P[3] - P[2, 1]).is_schur_positive(), (P[2, 1] - P[3]).is_schur_positive()
            (True, False)
        """
        return all(number >= 0 for c in self.to_symmetric_function().coefficients() for number in numbers_in(c))
