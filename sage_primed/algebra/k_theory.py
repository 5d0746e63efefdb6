"""The rings of K-theoretic Schur P- and Q-functions."""

from typing import Any

from sage.categories.algebras import Algebras

from .._pickling import Reduction, by_name
from ..kernels import Shape
from ..reading.values import brief
from .basis import ShiftedBasis, ShiftedBasisElement, Terms, is_misread, read_ring
from .k_constants import gp_product, gq_in_gp, gq_product, peel_gq
from .k_series import read_degree
from .monomials import in_schur_basis, tableau_series
from .schur import SchurBasis, SchurElement, SchurP, SchurQ


class KElement(ShiftedBasisElement):
    r"""
    A linear combination of `GP`- or `GQ`-functions.

    EXAMPLES::

        sage: latex(SchurGP(ZZ)[2] * SchurGP(ZZ)[1])
        GP_{2,1} + GP_{3} + GP_{3,1}
    """

    def to_symmetric_function(self, max_degree: int) -> Any:
        r"""
        Return the terms of this power series up to a degree, in Sage's Schur functions.

        EXAMPLES::

            sage: R.<b> = ZZ[]
            sage: SchurGP(R, b)[1].to_symmetric_function(3)
            s[1] + b*s[1, 1] + b^2*s[1, 1, 1]
        """
        degree = read_degree(max_degree)
        return in_schur_basis(self.parent()._monomial_terms(self._terms(), degree, degree), self.base_ring())


class KBasis(ShiftedBasis):
    Element = KElement
    _is_q: bool

    @staticmethod
    def __classcall__(cls: Any, R: Any, beta: Any = 1) -> Any:
        if is_misread(beta, read_ring(R)) or beta not in R:
            raise ValueError(
                f"beta = {brief(beta)} is not in {R}; for an indeterminate, take the generator of a polynomial ring"
            )
        return super(ShiftedBasis, cls).__classcall__(cls, R, R(beta))

    def __init__(self, ring: Any, beta: Any) -> None:
        self._beta = beta
        super().__init__(ring, Algebras(ring).WithBasis().Commutative())

    def _repr_(self) -> str:
        return f"Schur {self._name}-functions over {self.base_ring()} with beta = {self._beta}"

    def __reduce__(self) -> Reduction:
        return by_name(f"Schur{self._name}", self.base_ring(), self._beta)

    def _classical(self) -> SchurBasis:
        return (SchurQ if self._is_q else SchurP)(self.base_ring())

    def _with_beta(self, terms: dict[Shape, int], degree: int) -> Terms:
        if self._beta == 1:
            return terms
        return {shape: count * self._beta ** (sum(shape) - degree) for shape, count in terms.items()}

    def _multiply(self, la: Shape, mu: Shape) -> Terms:
        if not self._beta:
            return self._classical()._multiply(la, mu)
        return self._with_beta((gq_product if self._is_q else gp_product)(la, mu), sum(la) + sum(mu))

    def _monomial_terms(self, terms: Terms, degree: int | None, variables: int) -> Terms:
        return tableau_series(terms, self._is_q, self._beta, False, degree, variables)

    def _convert(self, x: Any) -> Terms | None:
        if isinstance(x, SchurElement) and not self._beta:
            return self._classical()(x)._terms()
        if not isinstance(x, KElement):
            return None
        if x.parent()._beta != self._beta:
            raise ValueError(f"cannot convert from beta = {x.parent()._beta} to beta = {self._beta}")
        terms = {shape: self._scalar(c) for shape, c in x._terms().items()}
        if x.parent()._is_q == self._is_q:
            return terms
        if self._is_q:
            return peel_gq(terms, self._beta, self._halve)
        total: Terms = {}
        for mu, c in terms.items():
            for shape, factor in self._with_beta(gq_in_gp(mu), sum(mu)).items():
                total[shape] = total.get(shape, 0) + c * factor
        return total

    def _coerce_map_from_(self, other: Any) -> Any:
        if isinstance(other, SchurBasis):
            return not self._beta and self._classical().has_coerce_map_from(other)
        if isinstance(other, KBasis):
            return (
                self.base_ring().has_coerce_map_from(other.base_ring())
                and self._beta == other._beta
                and other._is_q >= self._is_q
            )
        return super()._coerce_map_from_(other)

    def beta(self) -> Any:
        r"""
        Return the parameter `\beta`.

        EXAMPLES::

            sage: SchurGP(ZZ).beta(), SchurGQ(QQ, -1).beta()
            (1, -1)
        """
        return self._beta


class SchurGP(KBasis):
    r"""
    The ring with Ikeda and Naruse's `K`-theoretic Schur `P`-functions as its basis.

    `GP_\lambda` sums `\beta^{|T| - |\lambda|} x^T` over the set-valued shifted tableaux with no
    primes on the diagonal. A product counts :func:`symplectic_lr_tableaux` without listing them.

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
    """

    _name = "GP"
    _is_q = False


class SchurGQ(KBasis):
    r"""
    The ring with the `K`-theoretic Schur `Q`-functions as its basis: primes are allowed on the diagonal.

    It coerces into :class:`SchurGP`, and takes the same arguments. A single `GP` need not be a
    finite sum of `GQ`, so the way back is a conversion that may fail.

    EXAMPLES::

        sage: R.<b> = ZZ[]
        sage: GP, GQ = SchurGP(R, b), SchurGQ(R, b)
        sage: GQ[1] * GQ[1]
        2*GQ[2] + b*GQ[2, 1] + b*GQ[3] + b^2*GQ[3, 1]
        sage: GP(GQ[1])
        2*GP[1] + b*GP[2]
        sage: GQ(_)
        GQ[1]
    """

    _name = "GQ"
    _is_q = True
