"""A Schubert ring is a space, a theory, a base ring and parameters. It has a finite basis, with Poincaré duality."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterable
from functools import partial
from importlib.util import find_spec
from typing import TYPE_CHECKING, Any

from sage.categories.algebras import Algebras
from sage.categories.category import Category
from sage.categories.fields import Fields
from sage.categories.principal_ideal_domains import PrincipalIdealDomains
from sage.combinat.free_module import CombinatorialFreeModule
from sage.rings.integer import Integer
from sage.rings.integer_ring import ZZ
from sage.rings.polynomial.laurent_polynomial import LaurentPolynomial
from sage.rings.polynomial.multi_polynomial_ring_base import MPolynomialRing_base
from sage.structure.element import Matrix, get_coercion_model
from sage.structure.parent import Parent

from ..._pickling import Reduction, by_method
from ..._polynomials import variables_of
from ..._refusal import Unavailable
from ..._signatures import documented_as
from ...algebra.rings.basis import BasedRing
from ...algebra.rings.conversion import Conversion
from ...algebra.rings.element import BasedElement
from ...algebra.rings.ideals import Ideal
from ...algebra.rings.infinite import InfiniteRing
from ...algebra.rings.keys import Index, Key
from ...algebra.scalars.coefficients import Combination, Parameters, inverse_of_unit, read_scalar
from ...kernels import Terms
from ...kernels.products import PackedSum
from ...kernels.support import resources
from ...reading.types import SageRing, Scalar
from ...reading.values import brief, read_items, read_iterable
from ...workarounds.generic_polynomials import are_equal
from ...workarounds.stored_polynomials import portable, portable_ring
from ..theory import Theory
from .classes import SchubertClass
from .equivariant_class import EquivariantClass, EquivariantQuantumClass
from .linear_algebra import remainder
from .parameters import usual_names

if TYPE_CHECKING:
    from ..indices.graded_keys import SchubertKeys
    from ..spaces.base import Space


class SchubertRing(BasedRing[SchubertClass]):
    """A ring of a space, with the Schubert classes as its basis. The methods of the space return these."""

    Element = SchubertClass
    _name = "S"
    _indices: SchubertKeys

    def __init__(self, space: Space, theory: Theory, ring: SageRing, t: Parameters, q: Parameters) -> None:
        self._space, self._theory, self._t, self._q = space, theory, tuple(t), tuple(q)
        known, (t_names, q_names) = variables_of(ring) if t or q else {}, usual_names(space, theory)
        # Whether the parameters are the variables of their usual names.
        self._has_usual_t = self._t == tuple(map(known.get, t_names))
        self._has_usual_q = self._q == tuple(map(known.get, q_names))
        self._rule = space._rule(self)
        super().__init__(ring, self._category_over(ring), space._keys())

    def _category_over(self, ring: SageRing) -> Category:
        return Algebras(ring).WithBasis().Commutative().FiniteDimensional()

    def _multiply(self, left: Terms, right: Terms) -> Combination | PackedSum:
        return self._rule.multiply(left, right)

    def _parts(self, x: SchubertClass) -> list[tuple[Scalar, Terms]]:
        return self._rule.parts(x)

    def _structure_constant(self, la: Key, mu: Key, nu: Key) -> Scalar:
        return self._rule.coefficient(la, mu, nu)

    def _most_pairs(self, degree: int) -> float:
        return self._rule.most_pairs(degree)

    def _has_proved_product(self) -> bool:
        return self._rule.is_proved()

    def _proved_constant(self, la: Key, mu: Key, nu: Key) -> Scalar:
        if not la or not mu:
            return 1 if nu == (la or mu) else 0
        return self._rule.proved_coefficient(la, mu, nu)

    def _repr_(self) -> str:
        t, q = self._arguments(lambda c: c, omit_usual=True)
        values = [f"{name} = {value}" for name, value in [(self._theory.letter, t), ("q", q)] if value is not None]
        text = f"{self._theory.title} of {self._space._symbol()} over {self.base_ring()}"
        return f"{text} with {' and '.join(values)}" if values else text

    def __reduce__(self) -> Reduction:
        (t, q), theory = self._arguments(portable, omit_usual=True), self._theory
        arguments = [value for value, is_taken in [(t, theory.torus), (q, theory.quantum)] if is_taken]
        return by_method(self._space, theory.method, portable_ring(self.base_ring()), *arguments)

    def _arguments(self, convert: Callable[[Scalar], Scalar], omit_usual: bool) -> tuple[list[Scalar] | None, Scalar]:
        """Return the images of the weights and of q, as the methods of a space take them."""
        t = None if not self._t or (omit_usual and self._has_usual_t) else list(map(convert, self._t))
        if not self._q or (omit_usual and self._has_usual_q):
            return t, None
        return t, tuple(map(convert, self._q)) if len(self._q) > 1 else convert(self._q[0])

    def _sibling(self, theory: Theory, ring: SageRing, convert: Callable[[Scalar], Scalar]) -> SchubertRing:
        """Return the ring of this theory or a smaller one, with the images of those parameters that it takes."""
        t, q = self._arguments(lambda c: ring(convert(c)), omit_usual=False)
        return self._space._ring(theory, ring, t if theory.torus else None, q if theory.quantum else None)

    def _over(self, ring: SageRing) -> SchubertRing:
        return self._space._ring(self._theory, ring, *self._arguments(partial(read_scalar, ring=ring), omit_usual=True))

    def _specialized(self, ring: SageRing, substitute: Callable[[Scalar], Scalar]) -> SchubertRing:
        theory, weights = self._theory, list(map(substitute, self._t))
        if theory.k and not all(ring(a).is_unit() for a in weights):
            if not all(weights):
                raise ValueError(f"the weight T{weights.index(0) + 1} must have an inverse, so it cannot become 0")
            ring = get_coercion_model().common_parent(ring, *(~a for a in weights))
        if all(a == theory.trivial_weight for a in weights):
            theory = theory.without_torus()
        return self._sibling(theory, ring, substitute)

    def _kind(self) -> Hashable:
        return self._space, self._theory

    def _parameters(self) -> tuple[Scalar, ...]:
        return self._t + self._q

    def _conversion_from(self, source: Parent) -> Conversion | None:
        if isinstance(source, SchubertRing) and source._space is self._space:
            return Conversion(self._terms_of, self._extends(source)) if source._theory.k == self._theory.k else None
        return self._space._from_flags(source, self) or self._rule.conversion_from(source)

    def _terms_of(self, x: SchubertClass) -> Combination:
        """Convert a class of another ring of this space."""
        source, letter = x.parent(), self._theory.letter
        if isinstance(x, EquivariantClass | EquivariantQuantumClass) and not self._theory.torus:
            return x.forget_torus()._terms
        are_usual = source._has_usual_t and self._has_usual_t
        if source._theory.torus and not are_usual and not are_equal(source._t, self._t):
            old, new = list(source._t), list(self._t)
            raise ValueError(f"cannot convert from {letter} = {old} to {letter} = {new}; use subs")
        return x._terms

    def _conversion_to(self, target: BasedRing) -> Conversion | None:
        return Conversion() if self._rule.lifts_to(target) else self._space._to_flags(self, target)

    def _degeneracies(self, ring: SageRing) -> list[Scalar]:
        return []  # every class of positive degree is nilpotent

    def _random_index(self) -> Index:
        return self._indices.random_element()

    def _basis_order(self) -> list[Index]:
        return self.get_order()

    def _is_in_ideal(self, x: BasedElement, ideal: Ideal) -> bool:
        return not ideal.reduce(x)

    def _remainder(self, x: BasedElement, ideal: Ideal) -> SchubertClass:
        return remainder(x, ideal.gens())

    @documented_as(BasedRing.some_elements)
    def some_elements(self) -> list[SchubertClass]:
        return [*map(self.monomial, [*self._indices[:2], self._indices.an_element()]), self.an_element()]

    @documented_as(InfiniteRing.is_noetherian)
    def is_noetherian(self) -> bool:
        return bool(self.base_ring().is_zero() or self._ask_base_ring("is_noetherian"))

    @documented_as(InfiniteRing.krull_dimension)
    def krull_dimension(self) -> Integer:
        return self._ask_base_ring("krull_dimension")

    def _ask_base_ring(self, method: str) -> Any:
        """
        Return the answer of the base ring, or of its polynomials if it is a Laurent ring, for which Sage has none.
        """
        ring = self.base_ring()
        try:
            return getattr(ring.polynomial_ring() if isinstance(ring.one(), LaurentPolynomial) else ring, method)()
        except NotImplementedError:
            raise Unavailable(f"Sage has no {method} for {ring}") from None

    @documented_as(BasedRing.gens_dict)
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
        if isinstance(self.base_ring(), MPolynomialRing_base) or self.base_ring() not in PrincipalIdealDomains():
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

    def space(self) -> Space:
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
        In cohomology it is the class of the opposite Schubert variety, and in `K`-theory that of an ideal sheaf on it.

        In quantum `K`-theory it is `(I - q I') / (1 - q)`. Here `I` is the dual class of the ring without `q`, and `I'`
        has the first row taken off each of its shapes; on `OG`, the first two. So `1 - q` must have an inverse.

        EXAMPLES::

            sage: X = LagrangianGrassmannian(2)
            sage: X.cohomology().dual_class([2]), X.k_theory().dual_class([2])
            (S[1], S[1] - S[2])
            sage: S = X.equivariant_cohomology(); S[1] - S.dual_class([2])
            (2*t1+2*t2)*S[]
            sage: S = X.quantum_k_theory(QQ['q'].fraction_field())
            sage: [(S.dual_class([2]) * x).integral() for x in S.basis()]
            [0, 0, 1, 0]
        """
        space, theory, opposite = self._space, self._theory, self._indices._complement(self._read_key(shape))
        terms = space._ideal_sheaf(opposite) if theory.k else {opposite: 1}
        if theory.torus:
            terms = space._torus(self).opposite(terms)
        if not (theory.k and theory.quantum):
            return self._unchecked(terms)
        (q,) = self._q
        if not (1 - q).is_unit():
            raise ValueError(f"the dual basis of {self} needs the inverse of 1 - q; take a field of fractions")
        lines = self.sum_of_terms((space._line_neighbourhood(key), c) for key, c in terms.items())
        return (self._unchecked(terms) - q * lines) * inverse_of_unit(1 - q)
