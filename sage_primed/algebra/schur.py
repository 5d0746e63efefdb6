"""The Hopf algebras of Schur P- and Q-functions."""

from typing import TYPE_CHECKING, Any

from sage.categories.homset import Hom
from sage.categories.hopf_algebras import HopfAlgebras
from sage.categories.morphism import SetMorphism
from sage.categories.rings import Rings
from sage.misc.lazy_import import lazy_import
from sage.rings.integer import Integer
from sage.rings.integer_ring import ZZ
from sage.rings.rational_field import QQ
from sage.structure.element import parent

from .._pickling import Reduction, by_name
from ..kernels import Shape
from ..kernels.products import multiply_sums, q_product
from ..kernels.support import resources
from ..reading.shapes import read_shape, subshapes
from .basis import ShiftedBasis, ShiftedBasisElement, Terms, read_ring
from .conversion import from_schur, to_schur
from .littlewood_richardson import skew_terms
from .monomials import tableau_series
from .shapes import parts, unchecked_partition

if TYPE_CHECKING:
    from sage.combinat.sf.sf import SymmetricFunctions
    from sage.combinat.sf.sfa import SymmetricFunctionAlgebra_generic
else:
    lazy_import("sage.combinat.sf.sf", "SymmetricFunctions")
    lazy_import("sage.combinat.sf.sfa", "SymmetricFunctionAlgebra_generic")


class SchurElement(ShiftedBasisElement):
    r"""
    A linear combination of Schur `P`- or `Q`-functions.

    EXAMPLES::

        sage: Q = SchurQ(ZZ)
        sage: Q[2, 1].coproduct()
        Q[] # Q[2, 1] + Q[1] # Q[2] + Q[2] # Q[1] + Q[2, 1] # Q[]
        sage: Q[2, 1].antipode(), Q[2, 1].degree()
        (-Q[2, 1], 3)
        sage: latex(Q[2, 1] * Q[2])
        2 Q_{3,2} + 2 Q_{4,1}
    """

    def _p_terms(self) -> Terms:
        terms = self._terms()
        return {shape: c * (1 << len(shape)) for shape, c in terms.items()} if self.parent()._is_q else terms

    def _partner(self, other: Any) -> "SchurElement":
        return other if isinstance(other, SchurElement) else SchurP(self.base_ring())(other)

    def scalar(self, other: Any) -> Any:
        r"""
        Return the scalar product for which the `P` and `Q` bases are dual.

        This is not the Hall scalar product that ``scalar`` gives in ``SymmetricFunctions``.

        EXAMPLES::

            sage: P, Q = SchurP(ZZ), SchurQ(ZZ)
            sage: P[3, 1].scalar(Q[3, 1]), Q[3, 1].scalar(Q[3, 1]), P[3, 1].scalar(P[3, 1])
            (1, 4, 1/4)
        """
        other = self._partner(other)
        power = self.parent()._is_q + other.parent()._is_q - 1
        theirs = other._terms()
        total = self.base_ring().zero()
        for shape, c in self._terms().items():
            if shape in theirs:
                value = c * theirs[shape]
                if power < 0 and shape and not self.base_ring()(2):
                    raise ValueError(f"two P-functions have no scalar product over {self.base_ring()}, where 2 is 0")
                total += value * Integer(2) ** (power * len(shape))
        return total

    def skew_by(self, other: Any) -> "SchurElement":
        r"""
        Apply the adjoint, under :meth:`scalar`, of multiplication by ``other``.

        So skewing `Q_\nu` by `P_\lambda` gives `Q_{\nu/\lambda}`, and `P_\nu` by `Q_\lambda` gives
        `P_{\nu/\lambda}`.

        EXAMPLES::

            sage: P, Q = SchurP(ZZ), SchurQ(ZZ)
            sage: Q[5, 3].skew_by(P[3, 1])
            2*Q[3, 1] + Q[4]
            sage: P[5, 3].skew_by(Q[3, 1])
            8*P[3, 1] + 2*P[4]
        """
        ring, other = self.parent(), self._partner(other)
        halvings = 0
        if ring._is_q:
            by = other._p_terms()
        elif other.parent()._is_q:
            by = other._terms()
        else:  # write it in the Q basis over a common power of 2
            halvings = max(map(len, other._terms()), default=0)
            by = {shape: c * (1 << (halvings - len(shape))) for shape, c in other._terms().items()}
        terms = multiply_sums(self._terms(), by, lambda outer, inner: skew_terms(outer, inner, ring._is_q))
        return ring._unchecked({shape: ring._halve(c, halvings) for shape, c in terms.items()})

    def omega(self) -> "SchurElement":
        r"""
        Apply the involution `\omega`, which fixes every Schur `P`- and `Q`-function.

        EXAMPLES::

            sage: s = SymmetricFunctions(ZZ).s(); f = SchurP(ZZ)[3, 1]
            sage: s(f.omega()) == s(f).omega()
            True
        """
        return self


class SchurBasis(ShiftedBasis):
    Element = SchurElement
    _is_q: bool

    @staticmethod
    def __classcall__(cls: Any, R: Any) -> Any:
        return super(ShiftedBasis, cls).__classcall__(cls, read_ring(R))

    def __init__(self, ring: Any) -> None:
        category = HopfAlgebras(ring).WithBasis().Graded().Connected().Commutative()
        super().__init__(ring, category)
        schur = SymmetricFunctions(ring).s()
        # As an embedding, this reaches every basis of Sage's ring and changes none of them.
        self.register_embedding(self._map_to(schur, HopfAlgebras(ring)))
        if ring is ZZ:
            # Expansions of involutions live over ZZ, and most users work over QQ. Older Sage has no
            # coercion between its own symmetric functions over the two.
            rational = SymmetricFunctions(QQ).s()
            if not rational.has_coerce_map_from(schur):
                rational.register_coercion(self._map_to(rational, Rings()))

    def _repr_(self) -> str:
        return f"Schur {self._name}-functions over {self.base_ring()}"

    def __reduce__(self) -> Reduction:
        return by_name(f"Schur{self._name}", self.base_ring())

    def _multiply(self, la: Shape, mu: Shape) -> Terms:
        return q_product(la, mu, self._is_q)

    def _monomial_terms(self, terms: Terms, degree: int | None, variables: int) -> Terms:
        return tableau_series(terms, self._is_q, 0, False, degree, variables)

    def _map_to(self, schur: Any, category: Any) -> SetMorphism:
        def image(x: SchurElement) -> Any:
            ring = schur.base_ring()
            terms = {unchecked_partition(shape): ring(c) for shape, c in to_schur(x._p_terms()).items() if c}
            return schur._from_dict(terms, remove_zeros=False)

        return SetMorphism(Hom(self, schur, category), image)

    def _convert(self, x: Any) -> Terms | None:
        if isinstance(x, SchurElement):
            if x.parent()._is_q == self._is_q:
                return x._terms()
            terms = x._p_terms()
        elif isinstance(parent(x), SymmetricFunctionAlgebra_generic):
            in_schur = parent(x).realization_of().s()(x)
            terms = from_schur({parts(index): c for index, c in in_schur.monomial_coefficients().items()})
        elif isinstance(x, ShiftedBasisElement) and not x.parent().beta():
            return self._convert(x.parent()._classical()._unchecked(x._terms()))
        else:
            return None
        return {shape: self._halve(c, len(shape)) for shape, c in terms.items()} if self._is_q else terms

    def _coerce_map_from_(self, other: Any) -> Any:
        if isinstance(other, SchurBasis):
            needs_half = self._is_q and not other._is_q
            ring = self.base_ring()
            return ring.has_coerce_map_from(other.base_ring()) and (not needs_half or ring(2).is_unit())
        return super()._coerce_map_from_(other)

    def degree_on_basis(self, shape: Any) -> Integer:
        r"""
        Return the number of boxes of a shape.

        EXAMPLES::

            sage: SchurQ(ZZ).degree_on_basis([4, 1])
            5
        """
        return Integer(sum(read_shape(shape)))

    def coproduct_on_basis(self, shape: Any) -> Any:
        r"""
        Return `\sum_\lambda Q_\lambda \otimes Q_{\nu/\lambda}`, or the same for `P`.

        EXAMPLES::

            sage: SchurP(ZZ).coproduct_on_basis([2])
            P[] # P[2] + 2*P[1] # P[1] + P[2] # P[]
        """
        outer, ring = read_shape(shape), self.base_ring()
        terms = {}
        for inner in subshapes(outer):
            if 2 * sum(inner) <= sum(outer):  # the coproduct is symmetric
                for rest, count in skew_terms(outer, inner, self._is_q).items():
                    left, right = unchecked_partition(inner), unchecked_partition(rest)
                    terms[left, right] = terms[right, left] = ring(count)
                resources.require(200 * len(terms))
        return self.tensor_square()._from_dict(terms, remove_zeros=True)

    def antipode_on_basis(self, shape: Any) -> SchurElement:
        r"""
        Return `(-1)^{|\lambda|}` times the basis element.

        EXAMPLES::

            sage: SchurQ(ZZ).antipode_on_basis([2, 1])
            -Q[2, 1]
        """
        return self.term(shape, (-1) ** self.degree_on_basis(shape))

    def dual_basis(self) -> "SchurBasis":
        r"""
        Return the other of the two bases.

        EXAMPLES::

            sage: SchurQ(ZZ).dual_basis()
            Schur P-functions over Integer Ring
        """
        return (SchurP if self._is_q else SchurQ)(self.base_ring())


class SchurQ(SchurBasis):
    r"""
    The graded Hopf algebra with the Schur `Q`-functions as its basis.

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
