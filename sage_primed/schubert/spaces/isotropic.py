"""The Grassmannians of isotropic subspaces that are not maximal."""

from __future__ import annotations

from math import prod

from sage.rings.integer import Integer
from sage.rings.integer_ring import ZZ
from sage.rings.rational_field import QQ
from sage.structure.sage_object import SageObject

from ..._pickling import Reduction, by_name
from ..._unique import Unique, unique
from ...algebra.rings.keys import Index, Key
from ...algebra.scalars.coefficients import read_ring
from ...kernels.schubert import isotropic_product
from ...reading.types import SageRing, Scalar
from ...reading.values import brief, read_integer, read_items
from ..indices.graded_keys import SchubertIndex
from ..indices.signed_permutations import MAX_RANK
from ..indices.typed_shapes import TypedShapes
from ..rings.isotropic import IsotropicCohomology, IsotropicQuantumCohomology
from .flags import IsotropicFlagVariety


class IsotropicGrassmannian(Unique, SageObject):
    r"""
    A Grassmannian of isotropic `m`-planes that are not maximal, in a space of dimension `2n` or `2n + 1`.

    :func:`SymplecticGrassmannian` and :class:`OrthogonalGrassmannian` return these. With `k = n - m`, the Schubert
    varieties are indexed by the partitions with at most `m` rows and `n + k` columns, in which no part greater than `k`
    is repeated. In `OG(m, 2n)` there is one column less, and a shape with a part `k` has two varieties. There
    ``S[3, 1]`` has type 1, and the other class is ``S([3, 1], type=2)``. Where a method takes a shape, give that one as
    ``([3, 1], 2)``.

    EXAMPLES::

        sage: S = OrthogonalGrassmannian(2, 6).quantum_cohomology()
        sage: S[1] * S[3, 1]
        q1*S([1, 1], type=2)

    REFERENCES: the Pieri rules are those of Buch, Kresch and Tamvakis [BKT2009]_. The quantum terms of degree 1 on
    `OG(n-1, 2n)` follow a rule that was checked by computer, and not taken from a paper.
    """

    def __init__(self, cartan_type: str, m: int, n: int) -> None:
        self._type, self._m, self._n = cartan_type, m, read_integer(n, "half the dimension", 1, MAX_RANK)

    def _ambient_dimension(self) -> int:
        return 2 * self._n + (self._type == "B")

    def _symbol(self) -> str:
        return f"{'IG' if self._type == 'C' else 'OG'}({self._m}, {self._ambient_dimension()})"

    def _kind(self) -> str:
        return "Symplectic" if self._type == "C" else "Orthogonal"

    def _repr_(self) -> str:
        return f"{self._kind()} Grassmannian {self._symbol()}"

    def _latex_(self) -> str:
        return rf"\mathrm{{{self._symbol()[:2]}}}{self._symbol()[2:]}"

    def __reduce__(self) -> Reduction:
        return by_name(f"{self._kind()}Grassmannian", self._m, self._ambient_dimension())

    def _degree_of_q(self) -> int:
        return 2 * self._n - self._m + {"C": 1, "B": 0, "D": -1}[self._type]

    def _names_of_q(self) -> list[str]:
        return ["q1", "q2"] if self._type == "D" and self._n == self._m + 1 else ["q"]

    def _permutation(self, key: Key) -> Key:
        return self.shapes()._permutation(key)

    def _shape_of(self, w: Key) -> Key:
        return self.shapes()._shape_of(w)

    def dimension(self) -> Integer:
        r"""
        Return the complex dimension.

        EXAMPLES::

            sage: SymplecticGrassmannian(2, 6).dimension(), OrthogonalGrassmannian(1, 6).dimension()
            (7, 4)
        """
        m = self._m
        return Integer(m * (self._ambient_dimension() - m) - m * (m - 1 if self._type == "C" else m + 1) // 2)

    def degree(self) -> Integer:
        r"""
        Return the degree in the Plücker embedding.

        It is the integral of a power of ``S[1]``, or on `OG(n-1, 2n)` of the sum of the two classes of that shape.

        EXAMPLES::

            sage: SymplecticGrassmannian(2, 6).degree(), OrthogonalGrassmannian(1, 7).degree()
            (14, 2)
        """
        # Borel and Hirzebruch: a factor for each positive root, from its products with the weight and with rho.
        rho = [2 * (self._n - i) - {"C": 0, "B": 1, "D": 2}[self._type] for i in range(self._n)]
        degree = QQ(self.dimension().factorial())
        for i, a in enumerate(rho[: self._m]):
            degree *= prod(QQ((4, a + b)) for b in rho[i + 1 : self._m])
            degree *= prod(QQ((4, a * a - b * b)) for b in rho[self._m :]) * (1 if self._type == "D" else QQ((2, a)))
        return Integer(degree)

    def shapes(self) -> TypedShapes:
        r"""
        Return the set of the shapes that index the Schubert classes.

        EXAMPLES::

            sage: SymplecticGrassmannian(2, 6).shapes()[:6]
            [[], [1], [2], [1, 1], [3], [2, 1]]
        """
        return unique(TypedShapes, self)

    def betti_numbers(self) -> list[Integer]:
        r"""
        Return the list of the numbers of Schubert classes of each codimension.

        EXAMPLES::

            sage: SymplecticGrassmannian(2, 6).betti_numbers()
            [1, 1, 2, 2, 2, 2, 1, 1]
        """
        return list(map(Integer, self.shapes()._by_degree()))

    def dual_shape(self, shape: Index) -> SchubertIndex:
        r"""
        Return the shape of the opposite Schubert variety.

        EXAMPLES::

            sage: SymplecticGrassmannian(2, 6).dual_shape([])
            [4, 3]
        """
        shapes = self.shapes()
        return shapes._index(shapes._complement(shapes._read(shape)))

    def flag_variety(self) -> IsotropicFlagVariety:
        r"""
        Return the variety of the complete flags, which maps onto this space.

        EXAMPLES::

            sage: OrthogonalGrassmannian(2, 7).flag_variety()
            Isotropic flag variety Fl(B3)
        """
        return IsotropicFlagVariety(self._type, self._n)

    def cohomology(self, R: SageRing = ZZ) -> IsotropicCohomology:
        r"""
        Return the cohomology ring, with the Schubert classes as its basis.

        INPUT:

        - ``R`` -- (default: ``ZZ``) the commutative ring of the coefficients

        EXAMPLES::

            sage: S = SymplecticGrassmannian(3, 8).cohomology()
            sage: S[2] * S[2, 1]
            2*S[3, 1, 1] + S[3, 2] + 2*S[4, 1] + 2*S[5]
        """
        return unique(IsotropicCohomology, self, read_ring(R))

    def quantum_cohomology(self, R: SageRing = ZZ, q: Scalar = None) -> IsotropicQuantumCohomology:
        r"""
        Return the small quantum cohomology ring, with the Schubert classes as its basis.

        The degree of `q` is `2n - m + 1` on `IG(m, 2n)`, and `N - m - 1` on `OG(m, N)`. The space `OG(n-1, 2n)` has two
        parameters of that degree, ``q1`` and ``q2``.

        INPUT:

        - ``R`` -- (default: ``ZZ``) a commutative ring. The coefficients are polynomials in the parameters over it.
        - ``q`` -- a value of `q` in ``R``, or a pair of values. If it is given, the coefficients lie in ``R``.

        EXAMPLES::

            sage: S = SymplecticGrassmannian(2, 6).quantum_cohomology()
            sage: S[2] * S[2, 1]
            q*S[] + S[3, 2] + 2*S[4, 1]
        """
        return IsotropicQuantumCohomology._of(self, R, q=q)

    def gromov_witten(self, la: Index, mu: Index, nu: Index, d: int | tuple[int, int]) -> Integer:
        r"""
        Return the Gromov-Witten invariant that counts the rational curves through three general Schubert varieties.

        It is 0 unless the codimensions add up to the dimension plus the degree of `q^d`.

        INPUT:

        - ``la``, ``mu``, ``nu`` -- the shapes of the three varieties
        - ``d`` -- the degree of the curves; on `OG(n-1, 2n)`, the pair of the exponents of ``q1`` and ``q2``

        EXAMPLES::

            sage: SymplecticGrassmannian(2, 6).gromov_witten([2], [2, 1], [4, 3], 1)
            1
        """
        shapes, count = self.shapes(), len(self._names_of_q())
        first, second, third = sorted(map(shapes._read, (la, mu, nu)), key=len)
        degrees = [read_integer(e, "the degree d", 0) for e in (read_items(d, "the pair d") if count > 1 else [d])]
        if len(degrees) != count:
            raise ValueError(f"a curve in {self._symbol()} has two degrees, not {brief(d)}")
        if sum(map(shapes._degree, (first, second, third))) != self.dimension() + sum(degrees) * self._degree_of_q():
            return ZZ.zero()
        wanted = shapes._complement(third), sum(degrees[1:])
        terms = isotropic_product({first: 1}, {second: 1}, self._type, self._m, self._n, any(degrees))
        return Integer(sum(c for key, power, c in terms if (key, power) == wanted))
