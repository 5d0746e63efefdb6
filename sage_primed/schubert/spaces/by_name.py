"""The Grassmannians by the names that users call."""

from __future__ import annotations

from math import isqrt
from typing import TYPE_CHECKING

from ..._pickling import Reduction, by_name
from ..._signatures import called_as
from ..._unique import unique
from ...reading.values import MAX_SIZE, read_integer
from .grassmannians import Grassmannian
from .isotropic import IsotropicGrassmannian
from .maximal import MaximalGrassmannian

#: The class of a point must be a shape that can be multiplied.
_MAX_N = isqrt(MAX_SIZE) - 1


def _read_dimensions(k: int, dimension: int, must_be_maximal: bool) -> tuple[int, int]:
    k, dimension = read_integer(k, "the dimension of a subspace", 1), read_integer(dimension, "the dimension")
    problem = f"subspaces of dimension {k} are not the maximal isotropic ones in dimension {dimension}"
    if dimension < 2 * k:
        raise ValueError(problem)
    if must_be_maximal and dimension > 2 * k:
        raise ValueError(f"{problem}; use SymplecticGrassmannian")
    return k, dimension


class LagrangianGrassmannian(MaximalGrassmannian):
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

    _type = "C"

    @staticmethod
    def __classcall__(cls: type, n: int, dimension: int | None = None) -> LagrangianGrassmannian:
        if dimension is not None:
            n, _ = _read_dimensions(n, dimension, must_be_maximal=True)
        return unique(cls, read_integer(n, "n", 1, _MAX_N))

    if TYPE_CHECKING:

        @called_as(__classcall__)
        def __init__(self) -> None: ...

    def _title(self) -> str:
        return "Lagrangian Grassmannian"

    def _symbol(self) -> str:
        return f"LG({self._n}, {2 * self._n})"

    def __reduce__(self) -> Reduction:
        return by_name("LagrangianGrassmannian", self._n)


class OrthogonalGrassmannian(MaximalGrassmannian):
    r"""
    The space `OG(n+1, 2n+2)`: one family of maximal isotropic subspaces of an orthogonal space of dimension `2n+2`.

    Its Schubert varieties are indexed by the strict partitions with parts up to `n`, and their classes multiply as
    Schur `P`-functions do. It is the same space as `OG(n, 2n+1)`, so a class may also be pulled back to the flags of
    type B, by ``pullback('B')``.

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

    _type = "D"

    @staticmethod
    def __classcall__(cls: type, n: int, dimension: int | None = None) -> Grassmannian:
        if dimension is not None:
            k, dimension = _read_dimensions(n, dimension, must_be_maximal=False)
            if dimension > 2 * k + 1:
                return unique(IsotropicGrassmannian, "B" if dimension % 2 else "D", k, dimension // 2)
            # The maximal subspaces in dimension 2k + 1 are one family of those in dimension 2k + 2.
            n = (dimension - 1) // 2
        return unique(cls, read_integer(n, "n", 1, _MAX_N))

    if TYPE_CHECKING:

        @called_as(__classcall__)
        def __init__(self) -> None: ...

    def _flag_ranks(self) -> dict[str, int]:
        return {"D": self._rank, "B": self._n}

    def _title(self) -> str:
        return "Orthogonal Grassmannian"

    def _symbol(self) -> str:
        return f"OG({self._rank}, {2 * self._rank})"

    def __reduce__(self) -> Reduction:
        return by_name("OrthogonalGrassmannian", self._n)


def SymplecticGrassmannian(m: int, dimension: int) -> Grassmannian:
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
