"""Cohomology, quantum cohomology and K-theory, each on its Schubert basis."""

from collections.abc import Hashable, Iterable
from functools import cache, wraps
from itertools import pairwise
from typing import Any

from sage.categories.algebras import Algebras
from sage.combinat.free_module import CombinatorialFreeModule
from sage.rings.integer import Integer

from .._pickling import Reduction, by_method
from ..algebra.basis import ShiftedBasis
from ..algebra.coefficients import Combination
from ..algebra.element import ShiftedBasisElement
from ..algebra.k_theory import SchurGP, SchurGQ
from ..algebra.schur import SchurP, SchurQ
from ..kernels import Terms
from ..kernels.products import k_product, multiply_sums, q_product, quantum_product
from ..kernels.support import resources
from ..reading.types import SageRing, Scalar, ShapeLike
from ..reading.values import MAX_SIZE, brief, read_integer, read_items
from .shapes import BasisKeys


class SchubertClass(ShiftedBasisElement):
    r"""
    A linear combination of Schubert classes.

    EXAMPLES::

        sage: S = LagrangianGrassmannian(3).k_theory()
        sage: S[2]^2
        2*S[3, 1] - S[3, 2]
        sage: ~(1 - S[3])
        S[] + S[3]
    """

    def integral(self) -> Scalar:
        r"""
        Return the coefficient of the class of a point; in `K`-theory, the Euler characteristic.

        EXAMPLES::

            sage: X = LagrangianGrassmannian(3)
            sage: (X.cohomology()[1]^6).integral(), (X.k_theory()[2]^2).integral()
            (16, 1)
        """
        return self.base_ring()(self.parent()._integral(self._terms))

    def dual(self) -> "SchubertClass":
        r"""
        Replace each Schubert class by its :meth:`~SchubertRing.dual_class`.

        EXAMPLES::

            sage: LagrangianGrassmannian(4).cohomology()[3, 1].dual()
            S[4, 2]
        """
        ring = self.parent()
        return ring.linear_combination((ring.dual_class(shape), c) for shape, c in self._terms.items())

    def __pow__(self, exponent: int) -> "SchubertClass":
        exponent = read_integer(exponent, "the exponent", -MAX_SIZE, MAX_SIZE)
        if exponent < 0 and any(self._terms):
            return self.parent()._inverse(self) ** -exponent
        return super().__pow__(exponent)


class SchubertRing(ShiftedBasis):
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

    def __init__(self, space: Any, ring: SageRing) -> None:
        self._space, self._n, self._is_q = space, space._n, space._is_lagrangian
        super().__init__(ring, self._category_over(ring), BasisKeys(self._n))

    def _category_over(self, ring: SageRing) -> Any:
        return Algebras(ring).WithBasis().Commutative().FiniteDimensional()

    def _repr_(self) -> str:
        return f"{self._title} of {self._space._symbol()} over {self.base_ring()}"

    def __reduce__(self) -> Reduction:
        return by_method(self._space, self._method, self.base_ring())

    def _over(self, ring: SageRing) -> "SchubertRing":
        return getattr(self._space, self._method)(ring)

    def _kind(self) -> Hashable:
        return self._space, self._method

    def _functions(self) -> ShiftedBasis | None:
        """Return the ring of which this one is a quotient."""
        return None

    def _convert(self, x: Any) -> Combination | None:
        if isinstance(x, SchubertClass):
            same = x.parent()._space is self._space and isinstance(x.parent(), KTheory) == isinstance(self, KTheory)
            return x._terms if same else None
        functions = self._functions()
        if functions is None or not isinstance(x, CombinatorialFreeModule.Element):
            return None
        return {shape: c for shape, c in functions(x)._terms.items() if not shape or shape[0] <= self._n}

    def _integral(self, terms: Combination) -> Scalar:
        return terms.get(self._indices._complement(()), 0)

    def _inverse(self, x: SchubertClass) -> SchubertClass:
        constant = x.coefficient(())
        if not constant.is_unit():
            raise ValueError(f"{brief(x)} has no inverse, as its constant term has none in {self.base_ring()}")
        rest = 1 - x / constant  # which is nilpotent
        total, power = self.one(), rest
        while power:
            total, power = total + power, power * rest
        return total / constant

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

    def space(self) -> Any:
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
        return self[self._indices._complement(self._read_shape(shape))]


class Cohomology(SchubertRing):
    _title, _method = "Cohomology", "cohomology"

    def _category_over(self, ring: SageRing) -> Any:
        return super()._category_over(ring).Graded()

    def _functions(self) -> ShiftedBasis:
        return (SchurQ if self._is_q else SchurP)(self.base_ring())

    def _multiply(self, left: Terms, right: Terms) -> Terms:
        return multiply_sums(left, right, lambda la, mu: q_product(la, mu, self._is_q, self._n))

    def degree_on_basis(self, shape: ShapeLike) -> Integer:
        r"""
        Return the codimension of a Schubert variety.

        EXAMPLES::

            sage: LagrangianGrassmannian(3).cohomology()[3, 1].degree()
            4
        """
        return Integer(sum(self._read_shape(shape)))


class KTheory(SchubertRing):
    _title, _method = "K-theory", "k_theory"

    def _functions(self) -> ShiftedBasis:
        return (SchurGQ if self._is_q else SchurGP)(self.base_ring(), -1)

    def _multiply(self, left: Terms, right: Terms) -> Terms:
        degree = sum(next(iter(left))) + sum(next(iter(right)))
        terms = multiply_sums(left, right, lambda la, mu: k_product(la, mu, self._is_q, self._n))
        return {shape: -c if (sum(shape) - degree) % 2 else c for shape, c in terms.items()}

    def _integral(self, terms: Combination) -> Scalar:
        return sum(terms.values())

    @wraps(SchubertRing.dual_class)
    def dual_class(self, shape: ShapeLike) -> SchubertClass:
        terms: Terms = {(): 1}
        rows = self._indices._complement(self._read_shape(shape))
        for above, part in pairwise((self._n + 1, *rows, 0)):
            resources.require(2 * len(terms) * (250 + 8 * len(rows)))
            gains = (0, 1) if part + 1 < above else (0,)
            terms = {nu + (part + gain,): (-1) ** gain * c for nu, c in terms.items() for gain in gains}
        return self.sum_of_terms(terms.items())


class QuantumCohomology(SchubertRing):
    _title, _method = "Quantum cohomology", "quantum_cohomology"

    def _multiply(self, left: Terms, right: Terms) -> Combination:
        degree, step = sum(next(iter(left))) + sum(next(iter(right))), self._space._degree_of_q()
        terms = multiply_sums(left, right, lambda la, mu: quantum_product(la, mu, self._n, self._is_q))
        power = cache(self.q().__pow__)
        return {
            shape: c if sum(shape) == degree else power((degree - sum(shape)) // step) * c for shape, c in terms.items()
        }

    def _inverse(self, x: SchubertClass) -> SchubertClass:
        resources.require(100 * 4**self._n)
        try:
            return self.from_vector(x.to_matrix().solve_right(self.one().to_vector()))
        except (TypeError, ValueError):
            raise ValueError(f"{brief(x)} has no inverse in {self}") from None

    def q(self) -> Scalar:
        r"""
        Return the quantum parameter, an element of the base ring.

        EXAMPLES::

            sage: S = OrthogonalGrassmannian(3).quantum_cohomology()
            sage: S[3]^2 == S.q()
            True
        """
        return self.base_ring()(self.base_ring().gens_dict_recursive()["q"])
