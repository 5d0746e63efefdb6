"""The varieties of complete isotropic flags."""

from __future__ import annotations

from sage.rings.integer import Integer
from sage.rings.integer_ring import ZZ
from sage.structure.sage_object import SageObject

from ..._pickling import Reduction, by_name
from ..._unique import Unique, unique
from ...algebra.scalars.coefficients import read_ring
from ...reading.signed_permutations import read_type
from ...reading.types import CartanTypeLike, SageRing
from ...reading.values import read_integer
from ..indices.signed_permutations import MAX_RANK, WeylGroupKeys
from ..rings.flags import FlagCohomology


class IsotropicFlagVariety(Unique, SageObject):
    r"""
    The variety of the complete flags of isotropic subspaces: `G/B`, for a group `G` of type B, C or D.

    Its Schubert varieties are indexed by signed permutations, whose length is the codimension. In type D they have an
    even number of minus signs.

    INPUT:

    - ``cartan_type`` -- ``'B'``, ``'C'`` or ``'D'``; or a type with its rank, such as ``['C', 3]``
    - ``n`` -- the rank

    EXAMPLES::

        sage: X = IsotropicFlagVariety('C', 2); X
        Isotropic flag variety Fl(C2)
        sage: S = X.cohomology()
        sage: S[2, -1] * S[-1, 2]
        S[-2, -1] + 2*S[1, -2]
        sage: ((S[-1, 2] + S[2, 1])^4).integral()
        24

    .. SEEALSO:: :class:`SignedSchubertPolynomialRing`
    """

    @staticmethod
    def __classcall__(cls: type, cartan_type: CartanTypeLike, n: int | None = None) -> IsotropicFlagVariety:
        letter, rank = read_type(cartan_type)
        n = read_integer(rank if n is None else n, "the rank n", 1 + (letter == "D"), MAX_RANK)
        if rank not in (None, n):
            raise ValueError(f"cartan_type has the rank {rank}, but n is {n}")
        return unique(cls, letter, n)

    def __init__(self, cartan_type: str, n: int) -> None:
        self._type, self._n = cartan_type, n

    def _symbol(self) -> str:
        return f"Fl({self._type}{self._n})"

    def _repr_(self) -> str:
        return f"Isotropic flag variety {self._symbol()}"

    def _latex_(self) -> str:
        return rf"\mathrm{{Fl}}({self._type}_{{{self._n}}})"

    def __reduce__(self) -> Reduction:
        return by_name("IsotropicFlagVariety", self._type, self._n)

    def dimension(self) -> Integer:
        r"""
        Return the complex dimension, which is the number of positive roots.

        EXAMPLES::

            sage: IsotropicFlagVariety('B', 3).dimension(), IsotropicFlagVariety('D', 3).dimension()
            (9, 6)
        """
        return Integer(self._n * (self._n - (self._type == "D")))

    def permutations(self) -> WeylGroupKeys:
        r"""
        Return the set of the signed permutations that index the Schubert classes.

        EXAMPLES::

            sage: IsotropicFlagVariety('C', 2).permutations().last()
            [-1, -2]
        """
        return unique(WeylGroupKeys, self._type, self._n)

    def betti_numbers(self) -> list[Integer]:
        r"""
        Return the list of the numbers of Schubert classes of each codimension.

        EXAMPLES::

            sage: IsotropicFlagVariety('C', 2).betti_numbers()
            [1, 2, 2, 2, 1]
        """
        return list(map(Integer, self.permutations()._by_degree()))

    def cohomology(self, R: SageRing = ZZ) -> FlagCohomology:
        r"""
        Return the cohomology ring, with the Schubert classes as its basis.

        Calling it on a Schubert polynomial of this type drops the terms beyond the rank.

        INPUT:

        - ``R`` -- (default: ``ZZ``) the commutative ring of the coefficients

        EXAMPLES::

            sage: S = IsotropicFlagVariety('C', 2).cohomology()
            sage: S(SignedSchubertPolynomialRing(ZZ)[2, 1]^2) == S[2, 1]^2
            True
        """
        return unique(FlagCohomology, self, read_ring(R))
