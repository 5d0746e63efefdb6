"""A ring with infinitely many generators, as the symmetric functions have."""

from collections.abc import Iterable

from sage.modules.with_basis.indexed_element import IndexedFreeModuleElement
from sage.rings.infinity import Infinity, PlusInfinity
from sage.rings.integer import Integer
from sage.structure.element import Element

from ..._abstract import abstract_method
from ..._refusal import Unavailable
from ...kernels.support import resources
from ...reading.shapes import require_product_size
from ...reading.types import Scalar
from ..functions.sage_functions import is_quasisymmetric, is_sage_basis
from ..scalars.coefficients import may_kill_q_functions
from .basis import BasedRing, E
from .element import BasedElement
from .ideals import Ideal
from .keys import Index, Key
from .tensors import Tensor


class FiniteSum(BasedElement):
    """An element that has a largest degree, as a power series has not."""

    def __eq__(self, other: object) -> bool:
        if isinstance(other, IndexedFreeModuleElement) and not isinstance(other, BasedElement):
            ring, theirs = self.base_ring(), other.parent()
            is_faithful = theirs.base_ring() is ring and ring.is_exact() and not may_kill_q_functions(ring)
            if is_faithful and (is_sage_basis(theirs) or is_quasisymmetric(theirs)):
                return self._equals_function(other)
        return super().__eq__(other)

    def __ne__(self, other: object) -> bool:
        return not self == other

    __hash__ = BasedElement.__hash__

    def _equals_function(self, f: Element) -> bool:
        """
        Whether this equals a function of Sage's. The degrees are compared first.

        Sage compares in the basis of its own function, where one term of ours may have very many.
        """
        return self.degree() <= max(map(sum, f.support()), default=0) and super().__eq__(f)

    def degree(self) -> Integer:
        r"""
        Return the largest degree of a term, or 0 if there is none. The coefficients count for nothing.

        EXAMPLES::

            sage: (SchurQ(ZZ)[3, 1] + 1).degree(), SignedSchubertPolynomialRing(ZZ, 'D')[-1, -2].degree()
            (4, 2)
        """
        return Integer(max(map(self.parent()._indices._degree, self._terms), default=0))


class InfiniteRing(BasedRing[E]):
    def _power(self, x: E, exponent: int) -> E:
        require_product_size(exponent * max(map(self._indices._degree, x._terms)))
        return super()._power(x, exponent)

    def _is_in_ideal(self, x: BasedElement, ideal: Ideal) -> bool:
        generators = [g for g in ideal.gens() if g]
        return any(g.divides(x) for g in generators) if len(generators) < 2 else not self._remainder(x, ideal)

    def _basis_order(self) -> list[Index]:
        raise ValueError(f"{self} has infinite dimension")

    def _remainder(self, x: BasedElement, ideal: Ideal) -> BasedElement:
        raise Unavailable(f"{self} has no normal form modulo an ideal")

    def is_noetherian(self) -> bool:
        r"""
        Return whether every ideal is finitely generated. In a Schubert ring, that is so if it is in the base ring.

        EXAMPLES::

            sage: SchurQ(QQ).is_noetherian(), LagrangianGrassmannian(3).cohomology().is_noetherian()
            (False, True)
        """
        return bool(self.base_ring().is_zero())

    def krull_dimension(self) -> PlusInfinity:
        r"""
        Return the Krull dimension: infinite for a ring of functions, and for a Schubert ring that of its base ring.

        EXAMPLES::

            sage: SchurQ(QQ).krull_dimension(), LagrangianGrassmannian(3).equivariant_k_theory().krull_dimension()
            (+Infinity, 4)
        """
        if not self.is_integral_domain():
            raise Unavailable(f"the Krull dimension of {self}, which has zero divisors, is not known")
        return Infinity


class Bialgebra(InfiniteRing[E]):
    """A bialgebra whose counit is the constant term."""

    @abstract_method
    def _coproduct(self, key: Key) -> Iterable[tuple[Key, Key, Scalar]]:
        """Yield the terms of the coproduct of a basis element. One that comes again is not added, but replaced."""

    def coproduct_on_basis(self, shape: Index) -> Tensor:
        r"""
        Return the coproduct of a basis element.

        For `Q_\nu` it is `\sum_\lambda Q_\lambda \otimes Q_{\nu/\lambda}`. In `K`-theory its coefficients are the
        structure constants of the dual basis. For a peak function it sums over the ways to cut a word in two.

        EXAMPLES::

            sage: SchurP(ZZ).coproduct_on_basis([2])
            P[] # P[2] + 2*P[1] # P[1] + P[2] # P[]
            sage: SchurGQ(ZZ)[2].coproduct()
            GQ[] # GQ[2] + GQ[1] # GQ[1] + GQ[1] # GQ[2] + GQ[2] # GQ[] + GQ[2] # GQ[1]
        """
        index, terms = self._indices._index, {}
        for left, right, c in self._coproduct(self._read_key(shape)):
            terms[index(left), index(right)] = c
            resources.require(600 * len(terms))
        return self.tensor_square()._from_dict(terms)

    def counit_on_basis(self, i: Index) -> Scalar:
        r"""
        Return the counit of a basis element: 1 for the empty index, and otherwise 0.

        EXAMPLES::

            sage: SchurQ(ZZ).counit_on_basis([]), (DualSchurGP(ZZ)[2] + 5).counit()
            (1, 5)
        """
        return self.base_ring()(not self._read_key(i))
