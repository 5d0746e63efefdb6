"""An element that is a symmetric function or power series."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from ...reading.values import MAX_VARIABLES, read_integer
from .element import ShiftedBasisElement
from .polynomials import symmetric_polynomial

if TYPE_CHECKING:
    from sage.rings.polynomial.multi_polynomial import MPolynomial


class FunctionElement(ShiftedBasisElement):
    """An element that is a symmetric function or power series."""

    def expand(self, n: int, alphabet: str | Sequence[str] = "x") -> MPolynomial:
        r"""
        Return this function as a polynomial in ``n`` variables, named as Sage's ``expand`` names them.

        EXAMPLES::

            sage: SchurP(ZZ)[2, 1].expand(3)
            x0^2*x1 + x0*x1^2 + x0^2*x2 + 2*x0*x1*x2 + x1^2*x2 + x0*x2^2 + x1*x2^2
            sage: SchurGP(ZZ)[1].expand(2, 'y')
            y0*y1 + y0 + y1
        """
        n = read_integer(n, "the number of variables", 0, MAX_VARIABLES)
        return symmetric_polynomial(self.parent()._monomial_terms(self._terms, n), self.base_ring(), n, alphabet)
