"""What the rings of all spaces share: a finite basis of Schubert classes, with Poincaré duality."""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Sequence
from functools import lru_cache, wraps
from importlib.util import find_spec
from typing import Any

from sage.categories.algebras import Algebras
from sage.categories.category import Category
from sage.categories.fields import Fields
from sage.combinat.free_module import CombinatorialFreeModule
from sage.matrix.constructor import matrix
from sage.modules.free_module_element import FreeModuleElement
from sage.rings.integer import Integer
from sage.rings.integer_ring import ZZ
from sage.rings.polynomial.laurent_polynomial import LaurentPolynomial
from sage.rings.polynomial.multi_polynomial import MPolynomial
from sage.rings.polynomial.multi_polynomial_ring_base import MPolynomialRing_base
from sage.structure.element import Matrix

from ..._pickling import Reduction, by_method
from ..._refusal import Unavailable
from ...algebra.rings.basis import BasedRing
from ...algebra.rings.element import BasedElement
from ...algebra.rings.ideals import Ideal
from ...algebra.rings.keys import Index, Keys
from ...algebra.rings.properties import is_domain
from ...algebra.scalars.coefficients import Combination
from ...kernels.support import resources
from ...reading.types import SageRing, Scalar
from ...reading.values import brief, read_items, read_iterable
from ...workarounds.stored_polynomials import portable_ring
from .classes import SchubertClass


@lru_cache(maxsize=4)
def _echelon_rows(ring: SchubertRing, generators: tuple[SchubertClass, ...]) -> tuple[FreeModuleElement, ...]:
    return tuple(ring._multiples(generators, ring.base_ring()).echelon_form().rows())


class SchubertRing(BasedRing[SchubertClass]):
    """
    A ring of a space, which has a method to return it. The keys give ``_complement``, the key of the opposite variety.

    A subclass sets ``_title`` and ``_method``, and gives ``_multiply``.
    """

    Element = SchubertClass
    _name = "S"
    _title: str
    #: The method of the space that returns this ring.
    _method: str
    _is_k_theory = False

    def __init__(self, space: Any, ring: SageRing, keys: Keys) -> None:
        self._space = space
        super().__init__(ring, self._category_over(ring), keys)

    def _category_over(self, ring: SageRing) -> Category:
        return Algebras(ring).WithBasis().Commutative().FiniteDimensional()

    def _repr_(self) -> str:
        return f"{self._title} of {self._space._symbol()} over {self.base_ring()}"

    def __reduce__(self) -> Reduction:
        return by_method(self._space, self._method, portable_ring(self.base_ring()))

    def _over(self, ring: SageRing) -> SchubertRing:
        return getattr(self._space, self._method)(ring)

    def _kind(self) -> Hashable:
        return self._space, self._method

    def _convert(self, x: object) -> Combination | None:
        if not isinstance(x, SchubertClass):
            return None
        same = x.parent()._space is self._space and x.parent()._is_k_theory == self._is_k_theory
        return x._convertible_terms(self) if same else None

    def _integral(self, terms: Combination) -> Scalar:
        return terms.get(self._indices._complement(()), 0)

    def _degeneracies(self, ring: SageRing) -> list[Scalar]:
        return []  # every class of positive degree is nilpotent

    def _giambelli(self, x: SchubertClass, name: str) -> MPolynomial:
        raise Unavailable(f"{self} has no Giambelli formula")

    def _random_index(self) -> Index:
        return self._indices.random_element()

    def _basis_order(self) -> list[Index]:
        return self.get_order()

    def _is_in_ideal(self, x: BasedElement, ideal: Ideal) -> bool:
        return not ideal.reduce(x)

    def _fraction_field(self) -> SageRing:
        ring = self.base_ring()
        if not ring.is_exact() or not is_domain(ring):
            raise Unavailable(f"linear algebra in {self} needs a base ring that is an exact integral domain")
        return ring.fraction_field()

    def _multiples(self, generators: Sequence[SchubertClass], ring: SageRing) -> Matrix:
        """Return a matrix whose rows span an ideal."""
        resources.require(100 * len(generators) * int(self._indices.cardinality()) ** 2)
        return matrix(ring, [(g * x).to_vector(ring) for g in generators for x in self.basis()])

    def _remainder(self, x: BasedElement, ideal: Ideal) -> SchubertClass:
        ring = self.base_ring()
        if ring is not ZZ and not (ring.is_exact() and ring in Fields()):
            raise Unavailable(f"an ideal of {self} has normal forms only over an exact field or the integers")
        left = x.to_vector()
        for row in filter(None, _echelon_rows(self, ideal.gens())):
            pivot = row.nonzero_positions()[0]
            left -= (left[pivot] // row[pivot] if ring is ZZ else left[pivot] / row[pivot]) * row
        return self.from_vector(left)

    def some_elements(self) -> list[SchubertClass]:
        r"""
        Return a few elements, for ``TestSuite``.

        EXAMPLES::

            sage: OrthogonalGrassmannian(3).cohomology().some_elements()
            [S[], S[1], S[3], 2*S[] + S[1] + 3*S[3]]
        """
        return [*map(self.monomial, [*self._indices[:2], self._indices.an_element()]), self.an_element()]

    def is_noetherian(self) -> bool:
        r"""
        Return whether every ideal is finitely generated, which is so if it is in the base ring.

        EXAMPLES::

            sage: LagrangianGrassmannian(3).cohomology().is_noetherian()
            True
        """
        return bool(self.base_ring().is_zero() or self._ask_base_ring("is_noetherian"))

    def krull_dimension(self) -> Integer:
        r"""
        Return the Krull dimension, which is that of the base ring.

        EXAMPLES::

            sage: X = LagrangianGrassmannian(3)
            sage: X.quantum_cohomology().krull_dimension(), X.equivariant_k_theory().krull_dimension()
            (2, 4)
        """
        return self._ask_base_ring("krull_dimension")

    def _ask_base_ring(self, method: str) -> Any:
        """To invert variables changes neither answer, but Sage does not know that."""
        ring = self.base_ring()
        try:
            return getattr(ring.polynomial_ring() if isinstance(ring.one(), LaurentPolynomial) else ring, method)()
        except NotImplementedError:
            raise Unavailable(f"Sage has no {method} for {ring}") from None

    @wraps(BasedRing.gens_dict)
    def gens_dict(self, *arguments: object, **options: object) -> dict[str, BasedElement]:
        return {repr(x): x for x in self.basis()}

    def set_order(self, order: Iterable[Index]) -> None:
        r"""
        Accept the order in which the basis is listed, and refuse any other, as Sage's matrices would not follow it.

        EXAMPLES::

            sage: LagrangianGrassmannian(1).cohomology().set_order([[1], []])
            Traceback (most recent call last):
            ...
            ValueError: the order of a Schubert basis is fixed; give order= to to_vector and from_vector instead
        """
        keys = self._indices.list()
        if list(map(self._indices, read_items(order, "the order"))) != keys:
            raise ValueError("the order of a Schubert basis is fixed; give order= to to_vector and from_vector instead")
        super().set_order(keys)

    def center_basis(self) -> tuple[SchubertClass, ...]:
        r"""
        Return a basis of the centre, which is the whole basis.

        EXAMPLES::

            sage: LagrangianGrassmannian(1).quantum_cohomology().center_basis()
            (S[], S[1])
        """
        return tuple(map(self.monomial, self._indices.list()))

    def derivations_basis(self) -> tuple[Matrix, ...]:
        r"""
        Return a basis of the derivations of this ring, as matrices.

        The base ring must be a field, or the integers if Sage has FLINT.

        EXAMPLES::

            sage: len(LagrangianGrassmannian(2).cohomology(QQ).derivations_basis())
            3
        """
        ring = self.base_ring()
        if ring not in Fields() and not (ring is ZZ and find_spec("sage.matrix.matrix_integer_dense")):
            raise Unavailable(f"Sage solves for the derivations of {self} only over a field; use change_ring")
        resources.require(30 * int(self._indices.cardinality()) ** 5)
        return super().derivations_basis()

    def subalgebra(
        self, gens: Iterable[SchubertClass], category: Category | None = None, *arguments: object, **options: object
    ) -> CombinatorialFreeModule:
        r"""
        Return the subalgebra that some classes generate, as a submodule.

        INPUT:

        - ``gens`` -- the generators
        - ``category`` -- a category for the result; further options are ignored

        EXAMPLES::

            sage: S = LagrangianGrassmannian(3).cohomology(QQ)
            sage: S.subalgebra([S[1]]).dimension()
            7
        """
        if not isinstance(category, Category | None):
            raise TypeError(f"expected a category, not {brief(category)}")
        if isinstance(self.base_ring(), MPolynomialRing_base):
            raise Unavailable(f"a subalgebra of {self} need not have a basis; change the ring to a field")
        generators = list(map(self, read_iterable(gens, "the generators")))
        basis, larger = None, [self.one()]
        while larger != basis:
            basis, larger = larger, self.echelon_form(larger + [g * x for g in generators for x in larger])
        category = Algebras(self.base_ring()).WithBasis().FiniteDimensional().Subobjects().or_subcategory(category)
        return self.submodule(basis, check=False, already_echelonized=True, category=category)

    def betti_numbers(self) -> list[Integer]:
        r"""
        Return the list of the numbers of Schubert classes of each codimension.

        EXAMPLES::

            sage: LagrangianGrassmannian(3).cohomology().betti_numbers()
            [1, 1, 1, 2, 1, 1, 1]
        """
        return self._space.betti_numbers()

    def space(self) -> Any:
        r"""
        Return the variety that this is a ring of.

        EXAMPLES::

            sage: OrthogonalGrassmannian(4).k_theory().space()
            Orthogonal Grassmannian OG(5, 10)
        """
        return self._space

    def point_class(self) -> SchubertClass:
        r"""
        Return the class of a point.

        EXAMPLES::

            sage: LagrangianGrassmannian(3).cohomology().point_class()
            S[3, 2, 1]
        """
        return self._unchecked({self._indices._complement(()): 1})

    def dual_class(self, shape: Index) -> SchubertClass:
        r"""
        Return the element of the Poincaré dual basis that belongs to the index ``shape``.

        Its product with the Schubert class of ``shape`` has integral 1, and its product with any other has integral 0.
        In cohomology it is again a Schubert class. In `K`-theory it is the class of an ideal sheaf.

        EXAMPLES::

            sage: X = LagrangianGrassmannian(3)
            sage: X.cohomology().dual_class([3, 1]), X.k_theory().dual_class([3, 1])
            (S[2], S[2] - S[2, 1] - S[3] + S[3, 1])
        """
        return self._unchecked({self._indices._complement(self._read_key(shape)): 1})
