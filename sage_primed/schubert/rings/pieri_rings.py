"""The four rings of LG and OG whose products all come from the Pieri rule with beta, q and weights."""

from functools import cache, wraps

from sage.rings.polynomial.multi_polynomial import MPolynomial

from ..._polynomials import polynomial
from ...algebra.pieri_rule import PieriRule
from ...algebra.scalars.coefficients import Combination, integer_parts, inverse_of_unit, may_kill_integers
from ...algebra.scalars.word_polynomials import monomial_count
from ...kernels import Shape
from ...kernels.products import add_multiple
from ...kernels.support import resources
from ...reading.types import Scalar, ShapeLike
from .classes import SchubertClass
from .deformed import DeformedRing
from .equivariant import EquivariantRing
from .equivariant_class import EquivariantQuantumClass
from .maximal import KRing, MaximalRing
from .quantum import QuantumRing

#: Up to so many sums of integers are multiplied faster than one sum with the coefficients of the ring.
_FEW_PARTS = 4


class PieriRing(DeformedRing, MaximalRing):
    def _multiply(self, left: Combination, right: Combination) -> Combination:
        return PieriRule(self.base_ring(), self._n, self._is_q, self._is_k_theory, self._t, *self._q).product(
            left, right
        )


class EquivariantKRing(EquivariantRing, PieriRing, KRing):
    def _giambelli(self, x: SchubertClass, name: str) -> MPolynomial:
        """No order makes the products of distinct special classes triangular, so follow the recurrence of products."""
        polynomials = self._in_special_classes(name)

        def expand(terms: Combination) -> MPolynomial:
            return sum((of_shape(shape) * self.base_ring()(c) for shape, c in terms.items()), polynomials.zero())

        @cache
        def of_shape(shape: Shape) -> MPolynomial:
            if not shape:
                return polynomials.one()
            others = self._multiply({shape[:1]: 1}, {shape[1:]: 1})
            unit = self.base_ring()(others.pop(shape))
            f = (polynomials.gen(shape[0] - 1) * of_shape(shape[1:]) - expand(others)) * inverse_of_unit(unit)
            resources.require(200 * (1 + of_shape.cache_info().currsize) * sum(map(monomial_count, f.coefficients())))
            return f

        return polynomial(polynomials, expand(x._terms))


class QuantumKRing(QuantumRing, PieriRing, KRing):
    def dual_class(self, shape: ShapeLike) -> SchubertClass:
        r"""
        Return the element of the dual basis that belongs to ``shape``, for the integral of the quantum product.

        It is `(I - q I') / (1 - q)`. Here `I` is the dual class of the ring without `q`, and `I'` has the first row
        taken off each of its shapes; on `OG`, the first two. So the base ring must have the inverse of `1 - q`.

        EXAMPLES::

            sage: S = LagrangianGrassmannian(2).quantum_k_theory(QQ['q'].fraction_field())
            sage: f = S.dual_class([2])
            sage: (1 - S.q()) * f, [(f * x).integral() for x in S.basis()]
            (S[1] - S[2], [0, 0, 1, 0])
        """
        key, ring = self._read_key(shape), self.base_ring()
        if not (1 - self.q()).is_unit():
            raise ValueError(f"the dual basis of {self} needs the inverse of 1 - q; take a field of fractions")
        sheaf = self._sibling(self._classical_method(), ring, ring).dual_class(key)._terms
        terms = dict(sheaf)
        for nu, c in sheaf.items():
            add_multiple(terms, {nu[2 - self._is_q :]: c}, -self.q())
        return self._unchecked(terms) * inverse_of_unit(1 - self.q())


class QuantumKTheory(QuantumKRing):
    """The quantum `K`-theory ring of a Grassmannian, as its method ``quantum_k_theory`` returns it."""

    _title, _method = "Quantum K-theory", "quantum_k_theory"

    def _giambelli_key(self, shape: Shape) -> tuple[int, Shape]:
        return -len(shape), shape

    def _parts(self, x: SchubertClass) -> list[tuple[Scalar, Combination]]:
        parts = integer_parts(x._terms, self.base_ring(), lambda _: 0)
        return parts if len(parts) <= _FEW_PARTS else [(1, x._terms)]


class EquivariantKTheory(EquivariantKRing):
    """The equivariant `K`-theory ring of a Grassmannian, as its method ``equivariant_k_theory`` returns it."""

    _title, _method = "Equivariant K-theory", "equivariant_k_theory"

    @wraps(KRing.dual_class)
    def dual_class(self, shape: ShapeLike) -> SchubertClass:
        sheaf = self._ideal_sheaf(self._indices._complement(self._read_key(shape)))
        return self._unchecked(self._torus().opposite(sheaf))


class EquivariantQuantumCohomology(QuantumRing, EquivariantRing, PieriRing):
    """The equivariant quantum cohomology ring, as the method ``equivariant_quantum_cohomology`` returns it."""

    Element = EquivariantQuantumClass
    _title, _method = "Equivariant quantum cohomology", "equivariant_quantum_cohomology"

    def _is_reduced(self) -> bool:
        return all(self._are_variables()) and not may_kill_integers(self.base_ring()) and self.base_ring().is_exact()


class EquivariantQuantumKTheory(QuantumKRing, EquivariantKRing):
    """The equivariant quantum `K`-theory ring, as the method ``equivariant_quantum_k_theory`` returns it."""

    Element = EquivariantQuantumClass
    _title, _method = "Equivariant quantum K-theory", "equivariant_quantum_k_theory"

    def _is_reduced(self) -> bool:
        """The lowest part in q of a nilpotent class would restrict to 0 at every fixed point."""
        return self._are_variables()[0] and self._has_free_q() and self.base_ring().is_exact()
