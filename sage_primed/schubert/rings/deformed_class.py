"""What quantum and equivariant classes share: the parameters of their rings have degrees, and can be made trivial."""

from collections.abc import Callable, Collection
from contextlib import suppress

from sage.rings.integer import Integer

from ..._polynomials import is_polynomial
from ...algebra.scalars.degrees import degrees_in, exponents, is_sum_of_monomials, part_of_degree
from ...algebra.scalars.substitution import substitution
from ...reading.types import SageRing, Scalar
from ...reading.values import brief, read_integer
from .classes import SchubertClass


def _projection(ring: SageRing, smaller: SageRing, names: Collection[str], value: int) -> Callable[[Scalar], Scalar]:
    """Return the map that sets some variables to 0 or to 1, into the ring of the others."""
    is_gone = [name in names for name in ring.variable_names()]
    is_univariate = not all(is_gone) and not hasattr(next(iter(smaller.one().dict())), "__len__")

    def image(c: Scalar) -> Scalar:
        total: dict[tuple[int, ...], Scalar] = {}
        for e, a in ring(c).dict().items():
            gone, kept = ([k for k, flag in zip(exponents(e), is_gone) if flag == side] for side in (True, False))
            if (not value and min(gone) < 0) or (min(kept, default=0) < 0 and is_polynomial(smaller.one())):
                raise ZeroDivisionError
            if value or not any(gone):
                total[tuple(kept)] = total.get(tuple(kept), 0) + a
        if all(is_gone):
            return smaller(total.get((), 0))
        return smaller({e[0] if is_univariate else e: a for e, a in total.items() if a} or 0)

    return image


class DeformedClass(SchubertClass):
    def _limit(self, method: str, names: list[str], value: int, place: str) -> SchubertClass:
        """Give some variables a value, and return the class in the ring of another method of the space."""
        ring, scalars = self.parent(), self.base_ring()

        def image(target: SageRing, convert: Callable[[Scalar], Scalar]) -> SchubertClass:
            terms = {key: c if type(c) is int else target(convert(c)) for key, c in self._terms.items()}
            return ring._sibling(method, target, convert)._unchecked(terms)

        if names and is_sum_of_monomials(scalars.one()) and set(names) <= set(scalars.variable_names()):
            # If all other variables are parameters, the coefficients move to the usual ring of those.
            others, smaller = tuple(name for name in scalars.variable_names() if name not in names), scalars.base_ring()
            usual = getattr(ring._space, method)(smaller).base_ring() if others else smaller
            if not others or (usual is not smaller and usual.variable_names() == others):
                with suppress(ZeroDivisionError):
                    return image(usual, _projection(scalars, usual, names, value))
        try:
            return image(scalars, substitution(scalars, None, dict.fromkeys(names, value)) if names else scalars)
        except ZeroDivisionError:
            raise ValueError(f"a coefficient of {brief(self)} has a pole where {place} is {value}") from None

    def _degrees(self) -> set[int]:
        grading, degree = self.parent()._grading(), self.parent()._indices._degree
        return {degree(key) + k for key in self._terms for k in degrees_in(self[key], grading)}

    def homogeneous_component(self, n: int) -> "DeformedClass":
        r"""
        Return the sum of the terms whose :meth:`degree` is ``n``.

        EXAMPLES::

            sage: S = LagrangianGrassmannian(3).equivariant_cohomology()
            sage: ((1 + S[1])^2).homogeneous_component(2)
            2*t1*S[1] + 2*S[2]
        """
        ring, n = self.parent(), read_integer(n, "the degree")
        grading, degree = ring._grading(), ring._indices._degree
        return ring._unchecked({key: part_of_degree(self[key], grading, n - degree(key)) for key in self._terms})

    def is_homogeneous(self) -> bool:
        r"""
        Return whether all terms have the same :meth:`degree`.

        EXAMPLES::

            sage: S = LagrangianGrassmannian(3).quantum_cohomology()
            sage: (S[3, 1] + S.q()).is_homogeneous(), (S[3, 1] + 1).is_homogeneous()
            (True, False)
        """
        return len(self._degrees()) < 2

    def degree(self) -> Integer:
        r"""
        Return the degree of this homogeneous class: its codimension, plus the degree of its coefficient.

        Each `t_i` counts 1, and `q` has the degree that ``quantum_cohomology`` states. `K`-theory has no degrees.

        EXAMPLES::

            sage: S = LagrangianGrassmannian(3).quantum_cohomology()
            sage: (S[3] * S[3, 2]).degree()
            8
        """
        degrees = self._degrees()
        if len(degrees) != 1:
            raise ValueError(f"{brief(self)} is not homogeneous" if degrees else "zero has no degree")
        return Integer(degrees.pop())
