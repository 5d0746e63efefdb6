"""What the rings of a Grassmannian share; and cohomology and K-theory, each on its Schubert basis."""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Sequence
from functools import lru_cache, wraps
from importlib.util import find_spec
from itertools import pairwise
from typing import TYPE_CHECKING

from sage.categories.algebras import Algebras
from sage.categories.category import Category
from sage.categories.fields import Fields
from sage.combinat.free_module import CombinatorialFreeModule
from sage.matrix.constructor import matrix
from sage.modules.free_module_element import FreeModuleElement
from sage.rings.integer import Integer
from sage.rings.integer_ring import ZZ
from sage.rings.polynomial.multi_polynomial_ring_base import MPolynomialRing_base
from sage.rings.polynomial.polynomial_element import Polynomial
from sage.rings.polynomial.polynomial_ring_constructor import PolynomialRing
from sage.structure.element import Matrix

from ..._pickling import Reduction, by_method
from ..._portable import portable_ring
from ..._refusal import Unavailable
from ...algebra.k_theory.bases import SchurGP, SchurGQ
from ...algebra.rings.basis import BasedRing
from ...algebra.rings.coefficients import Combination, merged_parts
from ...algebra.rings.element import BasedElement
from ...algebra.rings.ideals import Ideal
from ...algebra.rings.properties import is_domain
from ...algebra.schur.bases import SchurP, SchurQ
from ...algebra.schur.littlewood_richardson import k_sum_terms
from ...kernels import Shape, Terms
from ...kernels.products import PackedSum, multiply_q_sums, q_coefficient
from ...kernels.support import resources
from ...reading.types import SageRing, Scalar, ShapeLike
from ...reading.values import brief, read_items, read_iterable
from ..spaces.shapes import BasisKeys
from .classes import SchubertClass

if TYPE_CHECKING:
    from ..spaces.grassmannians import Grassmannian


@lru_cache(maxsize=4)
def _echelon_rows(ring: SchubertRing, generators: tuple[SchubertClass, ...]) -> tuple[FreeModuleElement, ...]:
    return tuple(ring._multiples(generators, ring.base_ring()).echelon_form().rows())


class SchubertRing(BasedRing[SchubertClass]):
    r"""
    A ring of a Grassmannian, whose basis ``S[3, 1]``, ... is indexed by the strict partitions with parts up to `n`.

    Calling it on a sum of `Q`-functions, for the Lagrangian Grassmannian, or of `P`-functions, for the
    orthogonal one, leaves out the larger shapes. `K`-theory takes `GQ` or `GP` at `\beta = -1`.

    EXAMPLES::

        sage: S = LagrangianGrassmannian(4).cohomology()
        sage: S(SchurQ(ZZ)[3, 1]^2) == S[3, 1]^2
        True
        sage: S[5]
        Traceback (most recent call last):
        ...
        ValueError: the shape [5] has the part 5, but no part may pass n = 4
    """

    Element = SchubertClass
    _name = "S"
    _title: str
    #: The method of the space that returns this ring.
    _method: str

    def __init__(self, space: Grassmannian, ring: SageRing) -> None:
        self._space, self._n, self._is_q = space, space._n, space._is_lagrangian
        super().__init__(ring, self._category_over(ring), BasisKeys(self._n))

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

    def _functions(self) -> BasedRing | None:
        """Return the ring of which this one is a quotient."""
        return None

    def _convert(self, x: object) -> Combination | None:
        if isinstance(x, SchubertClass):
            same = x.parent()._space is self._space and isinstance(x.parent(), KTheory) == isinstance(self, KTheory)
            return x._convertible_terms(self) if same else None
        functions = self._functions()
        if functions is None or not isinstance(x, CombinatorialFreeModule.Element):
            return None
        return {shape: c for shape, c in functions(x)._terms.items() if not shape or shape[0] <= self._n}

    def _integral(self, terms: Combination) -> Scalar:
        return terms.get(self._indices._complement(()), 0)

    def _degeneracies(self, ring: SageRing) -> list[Scalar]:
        return []  # every class of positive degree is nilpotent

    def _giambelli_key(self, shape: Shape) -> tuple[int, Shape]:
        return -sum(shape), shape

    def _fraction_field(self) -> SageRing:
        ring = self.base_ring()
        if not ring.is_exact() or not is_domain(ring):
            raise Unavailable(f"linear algebra in {self} needs a base ring that is an exact integral domain")
        return ring.fraction_field()

    def _multiples(self, generators: Sequence[SchubertClass], ring: SageRing) -> Matrix:
        """Return a matrix whose rows span an ideal."""
        resources.require(100 * len(generators) * 4**self._n)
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

    def _an_element_(self) -> SchubertClass:
        return 2 * self.one() + self[1] + 3 * self[self._n]

    def some_elements(self) -> list[SchubertClass]:
        r"""
        Return a few elements, for ``TestSuite``.

        EXAMPLES::

            sage: OrthogonalGrassmannian(3).cohomology().some_elements()
            [S[], S[1], S[3], 2*S[] + S[1] + 3*S[3]]
        """
        return [self.one(), self[1], self[self._n], self.an_element()]

    def set_order(self, order: Iterable[ShapeLike]) -> None:
        r"""
        Refuse any order of the basis but that of its listing, since Sage's matrices would not follow it.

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
        Return the whole basis, as the ring is commutative.

        EXAMPLES::

            sage: LagrangianGrassmannian(1).quantum_cohomology().center_basis()
            (S[], S[1])
        """
        return tuple(map(self.monomial, self._indices.list()))

    def derivations_basis(self) -> tuple[Matrix, ...]:
        r"""
        Return Sage's basis of the derivations, as matrices. The base ring must be a field, or with FLINT the integers.

        EXAMPLES::

            sage: len(LagrangianGrassmannian(2).cohomology(QQ).derivations_basis())
            3
        """
        ring = self.base_ring()
        if ring not in Fields() and not (ring is ZZ and find_spec("sage.matrix.matrix_integer_dense")):
            raise Unavailable(f"Sage solves for the derivations of {self} only over a field; use change_ring")
        resources.require(30 * 32**self._n)
        return super().derivations_basis()

    def subalgebra(
        self, gens: Iterable[SchubertClass], category: Category | None = None, *arguments: object, **options: object
    ) -> CombinatorialFreeModule:
        r"""
        Return the subalgebra that some classes generate, as Sage's submodule.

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
        Return the number of Schubert classes of each codimension. The space has this method too.

        EXAMPLES::

            sage: LagrangianGrassmannian(3).cohomology().betti_numbers()
            [1, 1, 1, 2, 1, 1, 1]
        """
        return self._space.betti_numbers()

    def space(self) -> Grassmannian:
        r"""
        Return the Grassmannian.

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
        return self[self._indices._complement(())]

    def dual_class(self, shape: ShapeLike) -> SchubertClass:
        r"""
        Return the class whose product with ``S[shape]`` has integral 1, and with any other Schubert class 0.

        Its shape has the parts that ``shape`` lacks. In `K`-theory it is the class of an ideal sheaf,
        an alternating sum over the ways to add boxes to different corners of that shape.

        EXAMPLES::

            sage: X = LagrangianGrassmannian(3)
            sage: X.cohomology().dual_class([3, 1]), X.k_theory().dual_class([3, 1])
            (S[2], S[2] - S[2, 1] - S[3] + S[3, 1])
        """
        return self[self._indices._complement(self._read_key(shape))]


class Cohomology(SchubertRing):
    """The cohomology ring, which is graded by codimension."""

    _title, _method = "Cohomology", "cohomology"

    def _category_over(self, ring: SageRing) -> Category:
        return super()._category_over(ring).Graded()

    def _functions(self) -> BasedRing:
        return (SchurQ if self._is_q else SchurP)(self.base_ring())

    def _multiply(self, left: Terms | PackedSum, right: Terms | PackedSum) -> Terms | PackedSum:
        if 2 * (sum(next(iter(left))) + sum(next(iter(right)))) > self._n * (self._n + 1):
            return {}
        return multiply_q_sums(left, right, self._is_q, self._n)

    def _structure_constant(self, la: Shape, mu: Shape, nu: Shape) -> int:
        return q_coefficient(la, mu, nu, self._is_q)

    def hilbert_series(self, prec: int | None = None) -> Polynomial:
        r"""
        Return the polynomial whose coefficients are the Betti numbers. As in Sage, ``prec`` is ignored.

        EXAMPLES::

            sage: LagrangianGrassmannian(3).cohomology().hilbert_series()
            t^6 + t^5 + t^4 + 2*t^3 + t^2 + t + 1
        """
        return PolynomialRing(ZZ, "t")(self.betti_numbers())

    def top_degree(self) -> Integer:
        r"""
        Return the dimension of the space.

        EXAMPLES::

            sage: LagrangianGrassmannian(30).cohomology().top_degree()
            465
        """
        return self._space.dimension()

    def degree_on_basis(self, shape: ShapeLike) -> Integer:
        r"""
        Return the codimension of a Schubert variety.

        EXAMPLES::

            sage: LagrangianGrassmannian(3).cohomology()[3, 1].degree()
            4
        """
        return Integer(sum(self._read_key(shape)))


class KTheory(SchubertRing):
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

    def _integral(self, terms: Combination) -> Scalar:
        return sum(terms.values())

    @wraps(SchubertRing.dual_class)
    def dual_class(self, shape: ShapeLike) -> SchubertClass:
        terms: Terms = {(): 1}
        rows = self._indices._complement(self._read_key(shape))
        for above, part in pairwise((self._n + 1, *rows, 0)):
            resources.require(2 * len(terms) * (250 + 8 * len(rows)))
            gains = (0, 1) if part + 1 < above else (0,)
            terms = {nu + (part + gain,): (-1) ** gain * c for nu, c in terms.items() for gain in gains}
        return self.sum_of_terms(terms.items())
