"""The Grassmannians of isotropic subspaces that are not maximal."""

from __future__ import annotations

from math import prod

from sage.rings.integer import Integer
from sage.rings.rational_field import QQ

from ..._pickling import Reduction, by_name
from ...algebra.rings.keys import Key
from ...kernels.schubert import isotropic_product
from ...reading.values import read_integer
from ..indices.signed_permutations import MAX_RANK
from ..indices.typed_shapes import TypedShapes
from ..rings.base import SchubertRing
from ..rules import IsotropicRule, Rule
from .grassmannians import Grassmannian


class IsotropicGrassmannian(Grassmannian):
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
        self._type, self._m, self._rank = cartan_type, m, read_integer(n, "half the dimension", 1, MAX_RANK)
        self._k = n - m

    def _ambient_dimension(self) -> int:
        return 2 * self._rank + 1 if self._type == "B" else 2 * self._rank

    def _symbol(self) -> str:
        return f"{'IG' if self._type == 'C' else 'OG'}({self._m}, {self._ambient_dimension()})"

    def _title(self) -> str:
        return "Symplectic Grassmannian" if self._type == "C" else "Orthogonal Grassmannian"

    def __reduce__(self) -> Reduction:
        return by_name(self._title().replace(" ", ""), self._m, self._ambient_dimension())

    def _keys(self) -> TypedShapes:
        return TypedShapes(self)

    def _rule(self, ring: SchubertRing) -> Rule:
        return IsotropicRule(ring, self._type, self._m, self._rank)

    def _count_curves(self, keys: list[Key], degrees: list[int]) -> int:
        first, second, third = sorted(keys, key=len)
        wanted = self._keys()._complement(third), sum(degrees[1:])
        terms = isotropic_product({first: 1}, {second: 1}, self._type, self._m, self._rank, quantum=any(degrees))
        return sum(c for key, power, c in terms if (key, power) == wanted)

    def _degree_of_q(self) -> int:
        return 2 * self._rank - self._m + {"C": 1, "B": 0, "D": -1}[self._type]

    def _names_of_q(self) -> list[str]:
        return ["q1", "q2"] if self._type == "D" and self._k == 1 else ["q"]

    def degree(self) -> Integer:
        r"""
        Return the degree in the Plücker embedding.

        It is the integral of a power of ``S[1]``, or on `OG(n-1, 2n)` of the sum of the two classes of that shape.

        EXAMPLES::

            sage: SymplecticGrassmannian(2, 6).degree(), OrthogonalGrassmannian(1, 7).degree()
            (14, 2)
        """
        # Borel and Hirzebruch: a factor for each positive root, from its products with the weight and with rho.
        rho = [2 * (self._rank - i) - {"C": 0, "B": 1, "D": 2}[self._type] for i in range(self._rank)]
        degree = QQ(self.dimension().factorial())
        for i, a in enumerate(rho[: self._m]):
            degree *= prod(QQ((4, a + b)) for b in rho[i + 1 : self._m])
            degree *= prod(QQ((4, a * a - b * b)) for b in rho[self._m :]) * (1 if self._type == "D" else QQ((2, a)))
        return Integer(degree)
