"""The varieties of complete isotropic flags."""

from __future__ import annotations

from ..._pickling import Reduction, by_name
from ..._signatures import called_as
from ..._unique import unique
from ...reading.signed_permutations import read_type
from ...reading.types import CartanTypeLike
from ...reading.values import read_integer
from ..indices.signed_permutations import MAX_RANK, WeylGroupKeys
from ..rings.base import SchubertRing
from ..rules import MonkRule, Rule
from .base import Space


class IsotropicFlagVariety(Space):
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

    ALGORITHM:

    Products are computed in one of the two ways of :class:`SignedSchubertPolynomialRing`, without the signed
    permutations that need a higher rank.

    .. SEEALSO:: :class:`SignedSchubertPolynomialRing`
    """

    @staticmethod
    def __classcall__(cls: type, cartan_type: CartanTypeLike, n: int | None = None) -> IsotropicFlagVariety:
        letter, rank = read_type(cartan_type)
        n = read_integer(rank if n is None else n, "the rank n", 2 if letter == "D" else 1, MAX_RANK)
        if rank not in (None, n):
            raise ValueError(f"cartan_type has the rank {rank}, but n is {n}")
        return unique(cls, letter, n)

    @called_as(__classcall__)
    def __init__(self, cartan_type: str, n: int) -> None:
        self._type, self._n = cartan_type, n

    def _symbol(self) -> str:
        return f"Fl({self._type}{self._n})"

    def _title(self) -> str:
        return "Isotropic flag variety"

    def _keys(self) -> WeylGroupKeys:
        return WeylGroupKeys(self._type, self._n)

    def _rule(self, ring: SchubertRing) -> Rule:
        return MonkRule(ring, self._type, self._n)

    def _latex_(self) -> str:
        return rf"\mathrm{{Fl}}({self._type}_{{{self._n}}})"

    def __reduce__(self) -> Reduction:
        return by_name("IsotropicFlagVariety", self._type, self._n)

    def permutations(self) -> WeylGroupKeys:
        r"""
        Return the set of the signed permutations that index the Schubert classes.

        EXAMPLES::

            sage: IsotropicFlagVariety('C', 2).permutations().last()
            [-1, -2]
        """
        return self._keys()
