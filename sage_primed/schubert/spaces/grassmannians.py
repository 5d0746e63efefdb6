"""The two families of Grassmannians whose Schubert classes multiply as Q- and P-functions."""

from __future__ import annotations

import math
from math import isqrt

from sage.combinat.partition import Partition
from sage.rings.integer import Integer
from sage.rings.integer_ring import ZZ
from sage.structure.sage_object import SageObject

from ..._pickling import Reduction, by_name
from ..._unique import Unique, unique
from ...algebra.functions.strict_partitions import unchecked_partition
from ...kernels import Shape
from ...kernels.products import quantum_coefficient
from ...kernels.schubert import grassmannian_permutation
from ...kernels.support import resources
from ...reading.types import Scalar, ShapeLike
from ...reading.values import MAX_SIZE, read_integer
from ...sets.counting import partition_counts
from ..indices.shapes import SchubertShapes
from .flags import IsotropicFlagVariety
from .isotropic import IsotropicGrassmannian
from .maximal_rings import EightRings


class Grassmannian(EightRings, Unique, SageObject):
    _is_lagrangian: bool

    @staticmethod
    def __classcall__(
        cls: type[Grassmannian], n: int, dimension: int | None = None
    ) -> Grassmannian | IsotropicGrassmannian:
        # The class of a point must be a shape that can be multiplied.
        most = isqrt(MAX_SIZE) - 1
        if dimension is not None:
            k, dimension = read_integer(n, "the dimension of a subspace", 1), read_integer(dimension, "the dimension")
            # The maximal subspaces in dimension 2k + 1 are one family of those in dimension 2k + 2.
            if dimension < 2 * k:
                raise ValueError(
                    f"subspaces of dimension {k} are not the maximal isotropic ones in dimension {dimension}"
                )
            if cls._is_lagrangian and dimension != 2 * k:
                raise ValueError(
                    f"subspaces of dimension {k} are not the maximal isotropic ones in dimension {dimension}; "
                    "use SymplecticGrassmannian"
                )
            if dimension > 2 * k + 1:
                return unique(IsotropicGrassmannian, "DB"[dimension % 2], k, dimension // 2)
            n = k if cls._is_lagrangian else (dimension - 1) // 2
        return unique(cls, read_integer(n, "n", 1, most))

    def __init__(self, n: int) -> None:
        self._n = n

    def _symbol(self) -> str:
        return f"LG({self._n}, {2 * self._n})" if self._is_lagrangian else f"OG({self._n + 1}, {2 * self._n + 2})"

    def _repr_(self) -> str:
        return f"{'Lagrangian' if self._is_lagrangian else 'Orthogonal'} Grassmannian {self._symbol()}"

    def _latex_(self) -> str:
        return rf"\mathrm{{{self._symbol()[:2]}}}{self._symbol()[2:]}"

    def __reduce__(self) -> Reduction:
        return by_name("LagrangianGrassmannian" if self._is_lagrangian else "OrthogonalGrassmannian", self._n)

    def _degree_of_q(self) -> int:
        return self._n + 1 if self._is_lagrangian else 2 * self._n

    def _names_of_q(self) -> list[str]:
        return ["q"]

    def _permutation(self, key: Shape) -> Shape:
        return grassmannian_permutation(key, 0, not self._is_lagrangian)

    def _shape_of(self, w: Shape) -> Shape:
        return tuple(part for value in sorted(w) if (part := -value - (not self._is_lagrangian)) > 0)

    def _weight_names(self, letter: str) -> list[str]:
        return [f"{letter}{i}" for i in range(1, self._n + 2 - self._is_lagrangian)]

    def dimension(self) -> Integer:
        r"""
        Return the complex dimension, `n(n+1)/2`.

        EXAMPLES::

            sage: LagrangianGrassmannian(3).dimension(), OrthogonalGrassmannian(4).dimension()
            (6, 10)
        """
        return Integer(self._n * (self._n + 1) // 2)

    def degree(self) -> Integer:
        r"""
        Return the degree in the least projective embedding: the integral of ``S[1]^dimension``.

        EXAMPLES::

            sage: LagrangianGrassmannian(4).degree(), OrthogonalGrassmannian(4).degree()
            (768, 12)
        """
        boxes, n = int(self.dimension()), self._n
        above = Integer(boxes).factorial() * math.prod(Integer(i - 1).factorial() for i in range(1, n + 1))
        count = above // math.prod(Integer(2 * i - 1).factorial() for i in range(1, n + 1))
        return count << (boxes - n) if self._is_lagrangian else count

    def betti_numbers(self) -> list[Integer]:
        r"""
        Return the number of Schubert classes of each codimension, which are the even Betti numbers.

        EXAMPLES::

            sage: OrthogonalGrassmannian(4).betti_numbers()
            [1, 1, 1, 2, 2, 2, 2, 2, 1, 1, 1]
        """
        resources.require(self.dimension() * (150 + self._n // 3))
        return list(map(Integer, partition_counts(int(self.dimension()), self._n, strict=True)))

    def shapes(self) -> SchubertShapes:
        r"""
        Return the set of the shapes that index the Schubert classes.

        EXAMPLES::

            sage: LagrangianGrassmannian(2).shapes().list()
            [[], [1], [2], [2, 1]]
        """
        return SchubertShapes(self._n)

    def dual_shape(self, shape: ShapeLike) -> Partition:
        r"""
        Return the shape of the opposite Schubert variety: the parts up to `n` that this one lacks.

        EXAMPLES::

            sage: LagrangianGrassmannian(5).dual_shape([4, 1])
            [5, 3, 2]
        """
        return unchecked_partition(self.shapes()._complement(self.shapes()._read(shape)))

    def flag_variety(self) -> IsotropicFlagVariety:
        r"""
        Return the variety of the complete flags, of type C or D, which maps onto this space.

        EXAMPLES::

            sage: LagrangianGrassmannian(3).flag_variety(), OrthogonalGrassmannian(3).flag_variety()
            (Isotropic flag variety Fl(C3), Isotropic flag variety Fl(D4))
        """
        return IsotropicFlagVariety("C", self._n) if self._is_lagrangian else IsotropicFlagVariety("D", self._n + 1)

    def tangent_weights(self, shape: ShapeLike) -> list[Scalar]:
        r"""
        Return the weights of the torus on the tangent space at the fixed point of ``shape``.

        They are linear forms in the variables of :meth:`equivariant_cohomology`. Each equivariant ring has a method of
        this name too, for its own weights.

        EXAMPLES::

            sage: X = LagrangianGrassmannian(2)
            sage: X.tangent_weights([2])
            [-2*t1, -t1 + t2, 2*t2]
            sage: f = X.equivariant_cohomology()[1]^3
            sage: sum(f.restriction(mu) / prod(X.tangent_weights(mu)) for mu in X.shapes())
            2
        """
        return self.equivariant_cohomology().tangent_weights(shape)

    def gromov_witten(self, la: ShapeLike, mu: ShapeLike, nu: ShapeLike, d: int) -> Integer:
        r"""
        Return the Gromov-Witten invariant that counts the rational curves through three general Schubert varieties.

        It is 0 unless the codimensions add up to the dimension plus ``d`` times the degree of `q`.

        INPUT:

        - ``la``, ``mu``, ``nu`` -- the shapes of the three varieties
        - ``d`` -- the degree of the curves

        EXAMPLES:

        One twisted cubic passes through three general points of `LG(3, 6)`::

            sage: LagrangianGrassmannian(3).gromov_witten([3, 2, 1], [3, 2, 1], [3, 2, 1], 3)
            1
        """
        shapes = list(map(self.shapes()._read, (la, mu, nu)))
        if sum(map(sum, shapes)) != self.dimension() + read_integer(d, "the degree d", 0) * self._degree_of_q():
            return ZZ.zero()
        term = self.shapes()._complement(shapes.pop(shapes.index(max(shapes, key=sum))))
        return Integer(quantum_coefficient(shapes[0], shapes[1], term, self._n, self._is_lagrangian))


class LagrangianGrassmannian(Grassmannian):
    r"""
    The space `LG(n, 2n)` of the maximal isotropic subspaces of a symplectic space of dimension `2n`.

    Its Schubert varieties are indexed by the strict partitions with parts up to `n`, and their classes multiply as
    Schur `Q`-functions do.

    INPUT:

    - ``n`` -- the dimension of a subspace
    - ``dimension`` -- that of the whole space, which must be `2n`; it may be left out

    EXAMPLES::

        sage: X = LagrangianGrassmannian(3); X
        Lagrangian Grassmannian LG(3, 6)
        sage: S = X.cohomology()
        sage: S[2] * S[1], (S[2]^3).integral()
        (S[2, 1] + 2*S[3], 2)

    .. SEEALSO:: :class:`OrthogonalGrassmannian`, :class:`SchurQ`
    """

    _is_lagrangian = True


class OrthogonalGrassmannian(Grassmannian):
    r"""
    The space `OG(n+1, 2n+2)`: one family of maximal isotropic subspaces of an orthogonal space of dimension `2n+2`.

    Its Schubert varieties are indexed by the strict partitions with parts up to `n`, and their classes multiply as
    Schur `P`-functions do. It is the same space as `OG(n, 2n+1)`.

    INPUT:

    - ``n`` -- alone, the largest part `n` of a shape; with ``dimension``, the dimension of a subspace
    - ``dimension`` -- that of the whole space. If the subspaces are not maximal, the result is an
      :class:`IsotropicGrassmannian`.

    EXAMPLES::

        sage: X = OrthogonalGrassmannian(4); X
        Orthogonal Grassmannian OG(5, 10)
        sage: (X.cohomology()[1]^10).integral()
        12
        sage: OrthogonalGrassmannian(2, 7).dimension()
        7

    .. SEEALSO:: :class:`LagrangianGrassmannian`, :class:`SchurP`
    """

    _is_lagrangian = False


def SymplecticGrassmannian(m: int, dimension: int) -> Grassmannian | IsotropicGrassmannian:
    r"""
    Return the space `IG(m, 2n)` of the isotropic subspaces of one dimension in a symplectic space.

    INPUT:

    - ``m`` -- the dimension of a subspace
    - ``dimension`` -- that of the whole space, which is even and at least `2m`

    OUTPUT: an :class:`IsotropicGrassmannian`, or for `m = n` the :class:`LagrangianGrassmannian`

    EXAMPLES::

        sage: SymplecticGrassmannian(2, 6), SymplecticGrassmannian(3, 6)
        (Symplectic Grassmannian IG(2, 6), Lagrangian Grassmannian LG(3, 6))
    """
    m = read_integer(m, "the dimension of a subspace", 1)
    n, is_odd = divmod(read_integer(dimension, f"the dimension of a space with isotropic {m}-planes", 2 * m), 2)
    if is_odd:
        raise ValueError(f"a symplectic space has even dimension, not {dimension}")
    return LagrangianGrassmannian(n) if m == n else unique(IsotropicGrassmannian, "C", m, n)
