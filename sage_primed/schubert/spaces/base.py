"""What a space must give, to have rings. ``tests/example_space.py`` is a whole one."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import cast

from sage.rings.integer import Integer
from sage.rings.integer_ring import ZZ
from sage.rings.polynomial.multi_polynomial import MPolynomial
from sage.structure.parent import Parent
from sage.structure.sage_object import SageObject

from ..._abstract import abstract_method
from ..._pickling import Reduction
from ..._refusal import Unavailable
from ..._unique import Unique, unique
from ...algebra.rings.conversion import Conversion
from ...algebra.rings.keys import Key
from ...kernels import Terms
from ...reading.types import CartanTypeLike, SageRing, Scalar
from ..indices.graded_keys import SchubertKeys
from ..rings.base import SchubertRing
from ..rings.classes import SchubertClass
from ..rings.parameters import read_deformation
from ..rings.theories import Cohomology, ring_class
from ..rules import Rule
from ..theory import COHOMOLOGY, Theory
from .localization import Torus


class Space(Unique, SageObject):
    """
    A variety with Schubert classes. A subclass gives the abstract methods, and so has its cohomology.

    For another theory it adds the public method that ``Theory.method`` names, which calls ``_ring``, and it overrides
    the private methods under the heading of that theory.
    """

    @abstract_method
    def _title(self) -> str:
        """Say what kind of space this is."""

    @abstract_method
    def _symbol(self) -> str:
        """Return the short name, which starts with two letters, as LG(3, 6) does."""

    @abstract_method
    def __reduce__(self) -> Reduction:
        """Store the space as a call of public names."""

    @abstract_method
    def _keys(self) -> SchubertKeys:
        """Return the indices of the Schubert classes. They sort as they are listed."""

    @abstract_method
    def _rule(self, ring: SchubertRing) -> Rule:
        """Choose how a ring multiplies, by its ``_theory``. The ring is not yet ready for anything else."""

    # For quantum theories.

    def _names_of_q(self) -> list[str]:
        return ["q"]

    def _degree_of_q(self) -> int:
        raise NotImplementedError

    # For K-theories.

    def _ideal_sheaf(self, key: Key) -> Terms:
        """Return the class of the functions on a Schubert variety that vanish on all smaller ones."""
        raise NotImplementedError

    def _line_neighbourhood(self, key: Key) -> Key:
        """Return the union of the lines that meet a Schubert variety. Only quantum K-theory asks."""
        raise NotImplementedError

    # For equivariant theories.

    def _torus_rank(self) -> int:
        raise NotImplementedError

    def _torus(self, ring: SchubertRing) -> Torus:
        raise NotImplementedError

    def _small_fixed_points(self) -> Iterator[tuple[int, Iterable[Key]]]:
        """Yield pairs of m and of fixed points that stand for all, once the weights after the m-th are trivial."""
        return iter(())

    # For a space that has more.

    def _giambelli(self, x: SchubertClass, name: str) -> MPolynomial:
        raise Unavailable(f"{x.parent()} has no Giambelli formula")

    def _pullback(self, x: SchubertClass, cartan_type: CartanTypeLike | None) -> SchubertClass:
        raise ValueError(f"only a class in the cohomology of a Grassmannian is pulled back, not one in {x.parent()}")

    def _to_flags(self, ring: SchubertRing, target: Parent) -> Conversion | None:
        """Return ``_pullback``, if the target is the cohomology of flags above this space."""
        return None

    def _from_flags(self, source: Parent, ring: SchubertRing) -> Conversion | None:
        """Undo ``_pullback``, if the source is the cohomology of flags or a ring of Schubert polynomials."""
        return None

    def _ring(self, theory: Theory, R: SageRing, t: Iterable[Scalar] | None = None, q: Scalar = None) -> SchubertRing:
        return unique(ring_class(theory), self, theory, *read_deformation(self, theory, R, t, q))

    def _repr_(self) -> str:
        return f"{self._title()} {self._symbol()}"

    def _latex_(self) -> str:
        return rf"\mathrm{{{self._symbol()[:2]}}}{self._symbol()[2:]}"

    def dimension(self) -> Integer:
        r"""
        Return the complex dimension, which is the codimension of a point.

        EXAMPLES::

            sage: LagrangianGrassmannian(3).dimension(), SymplecticGrassmannian(2, 6).dimension()
            (6, 7)
        """
        keys = self._keys()
        return Integer(keys._degree(keys._complement(())))

    def betti_numbers(self) -> list[Integer]:
        r"""
        Return the list of the numbers of Schubert classes of each codimension, which are the even Betti numbers.

        EXAMPLES::

            sage: IsotropicFlagVariety('C', 2).betti_numbers()
            [1, 2, 2, 2, 1]
        """
        return list(map(Integer, self._keys()._by_degree()))

    def cohomology(self, R: SageRing = ZZ) -> Cohomology:
        r"""
        Return the cohomology ring, with the Schubert classes as its basis.

        It is a quotient of the `Q`-functions on `LG`, of the `P`-functions on `OG`, and of the Schubert polynomials on
        a flag variety. Calling it on one of those drops the terms that do not fit the space.

        INPUT:

        - ``R`` -- (default: ``ZZ``) the commutative ring of the coefficients

        EXAMPLES::

            sage: S = LagrangianGrassmannian(4).cohomology(); S
            Cohomology of LG(4, 8) over Integer Ring
            sage: S[3, 1] * S[2], S.dimension()
            (S[3, 2, 1] + 4*S[4, 2], 16)
            sage: F = IsotropicFlagVariety('C', 2).cohomology()
            sage: F(SignedSchubertPolynomialRing(ZZ)[2, 1]^2) == F[2, 1]^2
            True
        """
        return cast(Cohomology, self._ring(COHOMOLOGY, R))
