"""The cohomology ring of any space."""

from sage.categories.category import Category
from sage.rings.integer import Integer
from sage.rings.integer_ring import ZZ
from sage.rings.polynomial.polynomial_element import Polynomial
from sage.rings.polynomial.polynomial_ring_constructor import PolynomialRing

from ...algebra.rings.keys import Index
from ...reading.types import SageRing
from .base import SchubertRing


class Cohomology(SchubertRing):
    """The cohomology ring of a space, as its method ``cohomology`` returns it. It is graded by codimension."""

    _title, _method = "Cohomology", "cohomology"

    def _category_over(self, ring: SageRing) -> Category:
        return super()._category_over(ring).Graded()

    def hilbert_series(self, prec: int | None = None) -> Polynomial:
        r"""
        Return the Poincaré polynomial, whose coefficients are the Betti numbers.

        INPUT:

        - ``prec`` -- ignored, as in Sage

        EXAMPLES::

            sage: LagrangianGrassmannian(3).cohomology().hilbert_series()
            t^6 + t^5 + t^4 + 2*t^3 + t^2 + t + 1
        """
        return PolynomialRing(ZZ, "t")(self.betti_numbers())

    def top_degree(self) -> Integer:
        r"""
        Return the largest degree of a class, which is the dimension of the space.

        EXAMPLES::

            sage: LagrangianGrassmannian(30).cohomology().top_degree()
            465
        """
        return self._space.dimension()

    def degree_on_basis(self, shape: Index) -> Integer:
        r"""
        Return the degree of a Schubert class, which is the codimension of its variety.

        EXAMPLES::

            sage: LagrangianGrassmannian(3).cohomology()[3, 1].degree()
            4
        """
        return Integer(self._indices._degree(self._read_key(shape)))
