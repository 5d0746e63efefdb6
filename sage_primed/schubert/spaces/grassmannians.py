"""What all isotropic Grassmannians share: shapes, a flag variety above them, and quantum cohomology."""

from __future__ import annotations

from functools import partial
from typing import cast

from sage.rings.integer import Integer
from sage.rings.integer_ring import ZZ
from sage.structure.parent import Parent

from ..._abstract import abstract_method
from ...algebra.rings.conversion import Conversion, conversion
from ...algebra.rings.keys import Index, Key
from ...algebra.scalars.coefficients import Combination
from ...kernels.schubert import grassmannian_permutation
from ...reading.signed_permutations import read_type
from ...reading.types import CartanTypeLike, SageParent, SageRing, Scalar
from ...reading.values import brief, read_integer, read_items
from ..indices.graded_keys import SchubertKeys
from ..indices.signed_permutations import SignedKeys
from ..indices.typed_shapes import shape_of_coset
from ..rings.base import SchubertRing
from ..rings.classes import SchubertClass
from ..rings.theories import QuantumRing
from ..theory import COHOMOLOGY, Theory
from .base import Space
from .flags import IsotropicFlagVariety


class Grassmannian(Space):
    """The isotropic subspaces of one dimension, for a group of some type and rank."""

    _type: str
    _rank: int
    #: The rank less the dimension of a subspace.
    _k: int = 0

    @abstract_method
    def _count_curves(self, keys: list[Key], degrees: list[int]) -> int:
        """Return the Gromov-Witten invariant of three shapes whose sizes fit the degrees."""

    def _flag_ranks(self) -> dict[str, int]:
        """Return the rank of each type of flags that maps onto this space."""
        return {self._type: self._rank}

    def _pullback(self, x: SchubertClass, cartan_type: CartanTypeLike | None) -> SchubertClass:
        if x.parent()._theory != COHOMOLOGY:
            return super()._pullback(x, cartan_type)
        flags = self.flag_variety(cartan_type)
        terms = {grassmannian_permutation(key, self._k, flags._type == "D"): c for key, c in x._terms.items()}
        return flags.cohomology(x.base_ring())._unchecked(terms)

    def _to_flags(self, ring: SchubertRing, target: Parent) -> Conversion | None:
        flags = target._space if isinstance(target, SchubertRing) else None
        if ring._theory != COHOMOLOGY or not isinstance(flags, IsotropicFlagVariety):
            return None
        if self._flag_ranks().get(flags._type) != flags._n:
            return None
        return Conversion(lambda x: self._pullback(x, flags._type)._terms)

    def _from_flags(self, source: SageParent, ring: SchubertRing) -> Conversion | None:
        keys = source.indices()
        if ring._theory != COHOMOLOGY or not isinstance(keys, SignedKeys) or keys._type not in self._flag_ranks():
            return None
        way = conversion(source, self.flag_variety(keys._type).cohomology())
        return way and way.on_request().then(partial(self._of_permutations, keys._type == "D"))

    def _of_permutations(self, is_d: bool, terms: Combination) -> Combination:
        shapes = {w: shape_of_coset(w, self._k, is_d) for w in terms}
        for w, shape in shapes.items():
            if grassmannian_permutation(shape, self._k, is_d) != w:
                raise ValueError(f"the class of {brief(list(w))} does not come from {self._symbol()}")
        return {shapes[w]: c for w, c in terms.items()}

    def shapes(self) -> SchubertKeys:
        r"""
        Return the set of the shapes that index the Schubert classes.

        EXAMPLES::

            sage: LagrangianGrassmannian(2).shapes().list(), SymplecticGrassmannian(2, 6).shapes()[:6]
            ([[], [1], [2], [2, 1]], [[], [1], [2], [1, 1], [3], [2, 1]])
        """
        return self._keys()

    def dual_shape(self, shape: Index) -> Index:
        r"""
        Return the shape of the opposite Schubert variety. On `LG` and `OG` it has the parts that this one lacks.

        EXAMPLES::

            sage: LagrangianGrassmannian(5).dual_shape([4, 1]), SymplecticGrassmannian(2, 6).dual_shape([])
            ([5, 3, 2], [4, 3])
        """
        shapes = self.shapes()
        return shapes._index(shapes._complement(shapes._read(shape)))

    def flag_variety(self, cartan_type: CartanTypeLike | None = None) -> IsotropicFlagVariety:
        r"""
        Return the variety of the complete flags, which maps onto this space.

        INPUT:

        - ``cartan_type`` -- the type of the flags. Only a maximal orthogonal space has a choice: it is `OG(n+1, 2n+2)`
          under ``'D'``, which is the default, and `OG(n, 2n+1)` under ``'B'``.

        EXAMPLES::

            sage: LagrangianGrassmannian(3).flag_variety(), OrthogonalGrassmannian(3).flag_variety()
            (Isotropic flag variety Fl(C3), Isotropic flag variety Fl(D4))
            sage: OrthogonalGrassmannian(3, 7).flag_variety('B')
            Isotropic flag variety Fl(B3)
        """
        ranks = self._flag_ranks()
        letter, rank = (self._type, None) if cartan_type is None else read_type(cartan_type)
        if letter not in ranks or rank not in (None, ranks[letter]):
            types = " or ".join(f"{name}{n}" for name, n in ranks.items())
            raise ValueError(f"the flags above {self._symbol()} have the type {types}, not {brief(cartan_type)}")
        return IsotropicFlagVariety(letter, ranks[letter])

    def quantum_cohomology(self, R: SageRing = ZZ, q: Scalar = None) -> QuantumRing:
        r"""
        Return the small quantum cohomology ring, with the Schubert classes as its basis.

        The degree of `q` is `2n - m + 1` on `IG(m, 2n)`, so `n + 1` on `LG(n, 2n)`. It is `2n` on `OG(n+1, 2n+2)`, and
        `N - m - 1` on any other `OG(m, N)`. The space `OG(n-1, 2n)` has two parameters, ``q1`` and ``q2``.

        INPUT:

        - ``R`` -- (default: ``ZZ``) a commutative ring. The coefficients lie in ``R[q]``, or in ``R`` if that has a
          variable ``q``.
        - ``q`` -- a value of `q` in ``R``, or a pair of values. If it is given, the coefficients lie in ``R``.

        EXAMPLES::

            sage: S = SymplecticGrassmannian(2, 6).quantum_cohomology()
            sage: S[2] * S[2, 1]
            q*S[] + S[3, 2] + 2*S[4, 1]
            sage: LagrangianGrassmannian(3).quantum_cohomology(QQ, q=1)[3]^-1
            S[1] - S[3, 2]

        ALGORITHM:

        On `LG` and `OG`, one factor is expanded by the quantum Giambelli formula, and acts on the other by the quantum
        Pieri rule. On the other Grassmannians, a recurrence reduces one factor to special classes, which act by the
        Pieri rules of [BKT2009]_. On `IG(m, 2n)`, a factor is first replaced by its product with Seidel's class if that
        shortens the recurrence [CMP2009]_.

        REFERENCES: on `LG` and `OG`, the Pieri and Giambelli formulas of Kresch and Tamvakis [KT2003]_, [KT2004]_
        """
        return cast(QuantumRing, self._ring(Theory(quantum=True), R, q=q))

    def gromov_witten(self, la: Index, mu: Index, nu: Index, d: int | tuple[int, int]) -> Integer:
        r"""
        Return the Gromov-Witten invariant that counts the rational curves through three general Schubert varieties.

        It is 0 unless the codimensions add up to the dimension plus the degree of `q^d`.

        INPUT:

        - ``la``, ``mu``, ``nu`` -- the shapes of the three varieties
        - ``d`` -- the degree of the curves; on `OG(n-1, 2n)`, the pair of the exponents of ``q1`` and ``q2``

        EXAMPLES:

        One twisted cubic passes through three general points of `LG(3, 6)`::

            sage: LagrangianGrassmannian(3).gromov_witten([3, 2, 1], [3, 2, 1], [3, 2, 1], 3)
            1

        ALGORITHM:

        The invariant is a coefficient in the quantum product of two of the three classes. On `LG` and `OG`, an
        invariant of degree 0 is found as by :func:`shifted_lr_coefficient`. One of positive degree comes from the
        cheapest of those products, or from a formula of Vafa and Intriligator's kind, which has about `2^n / n` terms;
        the estimated times decide.
        """
        shapes, count = self.shapes(), len(self._names_of_q())
        keys = list(map(shapes._read, (la, mu, nu)))
        degrees = [read_integer(e, "the degree d", 0) for e in (read_items(d, "the pair d") if count > 1 else [d])]
        if len(degrees) != count:
            raise ValueError(f"a curve in {self._symbol()} has two degrees, not {brief(d)}")
        if sum(map(shapes._degree, keys)) != self.dimension() + sum(degrees) * self._degree_of_q():
            return ZZ.zero()
        return Integer(self._count_curves(keys, degrees))
