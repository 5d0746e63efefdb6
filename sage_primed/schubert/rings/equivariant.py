"""Cohomology that is equivariant for the maximal torus."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import suppress
from functools import wraps
from itertools import chain
from typing import TYPE_CHECKING

from sage.rings.polynomial.multi_polynomial_ring_base import MPolynomialRing_base

from ..._pickling import Reduction, by_method
from ..._polynomials import variables_of
from ...algebra.factorial.bases import FactorialBasis, FactorialSchurP, FactorialSchurQ
from ...algebra.factorial.product import factorial_product
from ...algebra.rings.basis import BasedRing
from ...algebra.rings.coefficients import Combination, read_scalar
from ...algebra.rings.properties import is_domain
from ...algebra.rings.substitution import substitution
from ...kernels import Shape
from ...reading.types import SageRing, Scalar, ShapeLike
from ...reading.values import brief
from ...workarounds.generic_polynomials import are_equal
from ...workarounds.stored_polynomials import portable, portable_ring
from ..spaces.shapes import SchubertShapes
from .base import SchubertRing
from .classes import SchubertClass
from .deformed import DeformedClass, degrees_in
from .localization import opposite_class, restriction
from .maximal import MaximalRing

if TYPE_CHECKING:
    from ..spaces.grassmannians import Grassmannian


class EquivariantClass(DeformedClass):
    r"""
    A linear combination of Schubert classes in equivariant cohomology.

    EXAMPLES::

        sage: S = LagrangianGrassmannian(2).equivariant_cohomology()
        sage: (S[1]^4).integral(), (S[1]^4).degree()
        (8*t1 + 8*t2, 4)
    """

    def _grading(self) -> tuple[list[str], int]:
        return self.parent()._weight_variables(), 1

    def _restrictions(self) -> Iterator[Scalar]:
        """Yield the eigenvalues of multiplication by this class; those at its own shapes come first."""
        shapes = [()] if self._is_constant() else chain([()], self._terms, self.parent()._indices._data())
        return map(self.restriction, shapes)

    def _inverse(self) -> SchubertClass | None:
        return self.parent().one()._quotient(self) if self.is_unit() else None

    def _diagonal(self, shape: Shape) -> Scalar:
        return self.restriction(shape)

    def _is_zero_divisor(self) -> bool:
        """
        Whether a restriction is 0. That is first tried on the fixed points with small parts.

        With the later weights set to 0, every fixed point has the restriction of one of those. So if none of them
        is 0 even then, the others need not be visited.
        """
        ring, scalars = self.parent(), self.base_ring()
        for n in range(ring._n if ring._is_graded() else 0):
            # On OG, each later part also turns the first weight on or off, as the part n + 1 does.
            most = n + 1 - ring._is_q
            values = [self.restriction(shape) for shape in SchubertShapes(most)._data()]
            if not all(values):
                return True
            with suppress(ZeroDivisionError):
                if all(map(substitution(scalars, None, dict.fromkeys(ring._space._weight_names()[most:], 0)), values)):
                    return False
        return not all(self._restrictions())

    @wraps(SchubertClass.is_unit)
    def is_unit(self) -> bool:
        return all(c.is_unit() for c in self._restrictions())

    @wraps(SchubertClass.is_nilpotent)
    def is_nilpotent(self) -> bool:
        return all(not c if is_domain(self.base_ring()) else c.is_nilpotent() for c in self._restrictions())

    def restriction(self, shape: ShapeLike) -> Scalar:
        r"""
        Return the restriction of this class to the torus-fixed point of the shape `\mu`.

        It is the value of the factorial function at the `t_{\mu_i}` on `LG`. On `OG` it is the value at the
        `t_{\mu_i + 1}`, and at `t_1` too if `\mu` has an odd number of parts.

        EXAMPLES::

            sage: S = LagrangianGrassmannian(3).equivariant_cohomology()
            sage: S[1].restriction([3, 1]), S[2].restriction([2]), S[2].restriction([1])
            (2*t1 + 2*t3, -2*t1*t2 + 2*t2^2, 0)

        REFERENCES: the formula is that of Billey [Bil1999]_
        """
        ring = self.parent()
        return restriction(self._terms, ring._read_key(shape), ring.base_ring(), ring._t, ring._is_q)

    def forget_torus(self) -> SchubertClass:
        r"""
        Return the image in ordinary cohomology, where every weight `t_i` is 0.

        If the weights are linear forms in other variables, those are set to 0.

        EXAMPLES::

            sage: f = LagrangianGrassmannian(3).equivariant_cohomology()[1]^2
            sage: f, f.forget_torus(), f.forget_torus().parent()
            (2*t1*S[1] + 2*S[2], 2*S[2], Cohomology of LG(3, 6) over Integer Ring)
        """
        ring, scalars = self.parent(), self.base_ring()
        names = ring._weight_variables()
        substitute = substitution(scalars, None, dict.fromkeys(names, 0)) if names else scalars
        if isinstance(scalars, MPolynomialRing_base) and set(scalars.variable_names()) == set(names):
            scalars = scalars.base_ring()
        try:
            return ring._space.cohomology(scalars).sum_of_terms((la, substitute(c)) for la, c in self._terms.items())
        except ZeroDivisionError:
            raise ValueError(f"a coefficient of {brief(self)} has a pole where every weight is 0") from None

    def _convertible_terms(self, target: SchubertRing) -> Combination:
        if not isinstance(target, EquivariantCohomology):
            return self.forget_torus()._terms
        if not are_equal(self.parent()._t, target._t):
            raise ValueError(f"cannot convert from t = {list(self.parent()._t)} to t = {list(target._t)}; use subs")
        return self._terms


class EquivariantCohomology(MaximalRing):
    """The equivariant cohomology ring, which is a quotient of that of the factorial functions."""

    Element = EquivariantClass
    _title, _method = "Equivariant cohomology", "equivariant_cohomology"

    def __init__(self, space: Grassmannian, ring: SageRing, t: tuple[Scalar, ...]) -> None:
        self._t = t
        super().__init__(space, ring)

    def _is_graded(self) -> bool:
        return self._t == tuple(map(variables_of(self.base_ring()).get, self._space._weight_names()))

    def _weight_variables(self) -> list[str]:
        """Return the variables that the weights are linear forms in."""
        if self._is_graded():
            return self._space._weight_names()
        weights = list(filter(None, self._t))
        names = [name for name in variables_of(self.base_ring()) if any(degrees_in(a, [name]) != {0} for a in weights)]
        if any(degrees_in(a, names) != {1} for a in weights):
            raise ValueError(f"the weights of {self} are not linear in the variables of its base ring")
        return names

    def _repr_(self) -> str:
        return super()._repr_() + ("" if self._is_graded() else f" with t = {list(self._t)}")

    def __reduce__(self) -> Reduction:
        return by_method(self._space, self._method, portable_ring(self.base_ring()), list(map(portable, self._t)))

    def _over(self, ring: SageRing) -> EquivariantCohomology:
        return self._space.equivariant_cohomology(
            ring, None if self._is_graded() else [read_scalar(a, ring) for a in self._t]
        )

    def _specialized(self, ring: SageRing, substitute: Callable[[Scalar], Scalar]) -> SchubertRing:
        t = [ring(substitute(a)) for a in self._t]
        return self._space.equivariant_cohomology(ring, t) if any(t) else self._space.cohomology(ring)

    def _parameters(self) -> tuple[Scalar, ...]:
        return self._t

    def _functions(self) -> FactorialBasis:
        return (FactorialSchurQ if self._is_q else FactorialSchurP)(self.base_ring(), self._t)

    def _lifts_to(self, other: BasedRing) -> bool:
        if not isinstance(other, FactorialBasis) or other._is_q != self._is_q:
            return False
        return are_equal((other._a + (0,) * len(self._t))[: len(self._t)], self._t)

    def _structure_constant(self, la: Shape, mu: Shape, nu: Shape) -> Scalar:
        return factorial_product({la: 1}, {mu: 1}, self.base_ring(), self._t, self._is_q, self._n, nu).get(nu, 0)

    def _parts(self, x: SchubertClass) -> list[tuple[Scalar, Combination]]:
        return [(1, x._terms)] if x else []

    def _multiply(self, left: Combination, right: Combination) -> Combination:
        return factorial_product(left, right, self.base_ring(), self._t, self._is_q, self._n)

    def dual_class(self, shape: ShapeLike) -> SchubertClass:
        r"""
        Return the element of the Poincaré dual basis that belongs to ``shape``.

        It is the class of the opposite Schubert variety. Without the torus, that would be the Schubert class of the
        dual shape.

        EXAMPLES::

            sage: S = LagrangianGrassmannian(2).equivariant_cohomology()
            sage: S[1] - S.dual_class([2])
            (2*t1+2*t2)*S[]
        """
        dual = self._indices._complement(self._read_key(shape))
        return self._unchecked(opposite_class(dual, self.base_ring(), self._t, self._is_q))

    def weights(self) -> tuple[Scalar, ...]:
        r"""
        Return the weights of the torus: `t_1, \ldots, t_n` on `LG`, and `t_1, \ldots, t_{n+1}` on `OG`.

        The simple roots are the `t_{i+1} - t_i`, with `2 t_1` on `LG` and `t_1 + t_2` on `OG`.

        EXAMPLES::

            sage: OrthogonalGrassmannian(2).equivariant_cohomology().weights()
            (t1, t2, t3)
        """
        return self._t
