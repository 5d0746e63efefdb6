"""The rings of LG and OG, which are quotients of rings of functions; among them cohomology and K-theory."""

from __future__ import annotations

from functools import wraps
from itertools import pairwise
from typing import TYPE_CHECKING

from sage.combinat.free_module import CombinatorialFreeModule
from sage.rings.polynomial.multi_polynomial import MPolynomial

from ..._polynomials import polynomial, polynomial_ring
from ...algebra.k_theory.bases import SchurGP, SchurGQ
from ...algebra.rings.basis import BasedRing
from ...algebra.scalars.coefficients import Combination, merged_parts
from ...algebra.schur.bases import SchurP, SchurQ
from ...algebra.schur.littlewood_richardson import k_sum_terms
from ...kernels import Shape, Terms
from ...kernels.products import PackedSum, multiply_q_sums, q_coefficient
from ...kernels.support import resources
from ...reading.types import SageRing, Scalar, ShapeLike
from ..indices.shapes import BasisKeys
from .base import SchubertRing
from .classes import SchubertClass
from .flags import GrassmannianCohomology

if TYPE_CHECKING:
    from ..spaces.grassmannians import Grassmannian


class MaximalRing(SchubertRing):
    """A ring of LG or OG. Its keys are the strict partitions with parts up to n."""

    def __init__(self, space: Grassmannian, ring: SageRing) -> None:
        self._n, self._is_q = space._n, space._is_lagrangian
        super().__init__(space, ring, BasisKeys(self._n))

    def _functions(self) -> BasedRing | None:
        """Return the ring of which this one is a quotient."""
        return None

    def _convert(self, x: object) -> Combination | None:
        functions = self._functions()
        if functions is None or isinstance(x, SchubertClass) or not isinstance(x, CombinatorialFreeModule.Element):
            return super()._convert(x)
        return {shape: c for shape, c in functions(x)._terms.items() if not shape or shape[0] <= self._n}

    def _giambelli_key(self, shape: Shape) -> tuple[int, Shape]:
        return -sum(shape), shape

    def _in_special_classes(self, name: str) -> SageRing:
        names = [f"{name}{k}" for k in range(1, self._n + 1)]
        return polynomial_ring(self.base_ring(), self._n, names, "give another name")

    def _giambelli(self, x: SchubertClass, name: str) -> MPolynomial:
        parts, terms = range(1, self._n + 1), {}
        # The product of the special classes of the parts of a shape is its class, and later ones.
        while x:
            shape = min(x._terms, key=self._giambelli_key)
            terms[tuple(int(part in shape) for part in parts)] = c = x.coefficient(shape)
            resources.require(len(terms) * (400 + 8 * self._n))
            x -= c * self.prod(self[part] for part in shape)
        return polynomial(self._in_special_classes(name), terms)


class MaximalCohomology(GrassmannianCohomology, MaximalRing):
    def _functions(self) -> BasedRing:
        return (SchurQ if self._is_q else SchurP)(self.base_ring())

    def _multiply(self, left: Terms | PackedSum, right: Terms | PackedSum) -> Terms | PackedSum:
        if 2 * (sum(next(iter(left))) + sum(next(iter(right)))) > self._n * (self._n + 1):
            return {}
        return multiply_q_sums(left, right, self._is_q, self._n)

    def _structure_constant(self, la: Shape, mu: Shape, nu: Shape) -> int:
        return q_coefficient(la, mu, nu, self._is_q)


class KRing(MaximalRing):
    """A K-theory, with or without parameters. Every Schubert class has the Euler characteristic 1."""

    _is_k_theory = True

    def _integral(self, terms: Combination) -> Scalar:
        return sum(terms.values())

    def _ideal_sheaf(self, shape: Shape) -> Terms:
        """Return the class of the functions on a Schubert variety that vanish on all smaller ones."""
        terms: Terms = {(): 1}
        for above, part in pairwise((self._n + 1, *shape, 0)):
            resources.require(2 * len(terms) * (250 + 8 * len(shape)))
            gains = [(part,) * bool(part), (part + 1,)][: 1 + (part + 1 < above)]
            terms = {nu + row: (-1) ** i * c for nu, c in terms.items() for i, row in enumerate(gains)}
        return terms


class KTheory(KRing):
    """The Grothendieck ring of a Grassmannian, as its method ``k_theory`` returns it."""

    _title, _method = "K-theory", "k_theory"

    def _functions(self) -> BasedRing:
        return (SchurGQ if self._is_q else SchurGP)(self.base_ring(), -1)

    def _multiply(self, left: Terms, right: Terms) -> Terms:
        degree = sum(next(iter(left))) + sum(next(iter(right)))
        terms = k_sum_terms(left, right, self._is_q, self._n)
        return {shape: -c if (sum(shape) - degree) % 2 else c for shape, c in terms.items()}

    def _parts(self, x: SchubertClass) -> list[tuple[Scalar, Terms]]:
        return merged_parts(x._integer_parts(), -1)

    def _structure_constant(self, la: Shape, mu: Shape, nu: Shape) -> Scalar:
        return self._functions()._structure_constant(la, mu, nu)

    def _giambelli_key(self, shape: Shape) -> tuple[int, Shape]:
        return sum(shape), shape

    @wraps(SchubertRing.dual_class)
    def dual_class(self, shape: ShapeLike) -> SchubertClass:
        return self._unchecked(self._ideal_sheaf(self._indices._complement(self._read_key(shape))))
