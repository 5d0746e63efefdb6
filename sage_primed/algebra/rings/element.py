"""A linear combination as an element of a ring: powers, units, inverses and exact division."""

from contextlib import suppress
from typing import Self

from sage.combinat.free_module import CombinatorialFreeModule
from sage.structure.coerce import py_scalar_to_element
from sage.structure.element import Element, get_coercion_model, parent

from ..._refusal import Unavailable
from ...reading.types import Scalar
from ...reading.values import MAX_SIZE, brief, read_integer
from ..scalars.coefficients import exact_quotient, inverse_of_unit
from .linear_combination import LinearCombination
from .properties import is_domain


class BasedElement(LinearCombination):
    """An element of any of our rings."""

    def _is_constant(self) -> bool:
        return not any(self._stored)

    def _inverse(self) -> Self | None:
        """A unit is a constant unit times 1 less something nilpotent, which a geometric series inverts."""
        if not self.is_unit():
            return None
        ring, inverse = self.parent(), inverse_of_unit(self.coefficient(()))
        rest = 1 - self * inverse
        total, power = ring.one(), rest
        while power:
            total, power = total + power, power * rest
        return total * inverse

    def _over_unit(self, divisor: Self) -> Self | None:
        """Return the quotient if the divisor is a unit."""
        inverse = divisor._inverse()
        return None if inverse is None else self * inverse

    def _quotient(self, divisor: Self) -> Self | None:
        """Return the exact quotient, or ``None`` if none is found."""
        if (quotient := self._over_unit(divisor)) is not None:
            return quotient
        raise Unavailable(f"{self.parent()} divides only by its units")

    def _division_is_decisive(self) -> bool:
        """Whether a division that fails shows that there is no quotient."""
        return True

    def _divides(self, other: Self) -> bool:
        """For two elements of one ring, neither of which is 0."""
        if other._quotient(self) is not None:
            return True
        if not self._division_is_decisive():
            raise Unavailable(f"leading terms do not decide divisibility in {self.parent()}")
        return False

    def _floordiv_(self, other: Self) -> Self:
        r"""
        Return the exact quotient by ``other``, or raise ``ValueError`` if there is none.

        EXAMPLES::

            sage: Q = SchurQ(ZZ)
            sage: (2*Q[3, 2] + 2*Q[4, 1]) // Q[2]
            Q[2, 1]
            sage: Q[3] // Q[2]
            Traceback (most recent call last):
            ...
            ValueError: Q[2] does not divide Q[3] in Schur Q-functions over Integer Ring
        """
        if not other:
            raise ZeroDivisionError("division by zero")
        quotient = self._quotient(other)
        if quotient is None:
            proviso = "" if self._division_is_decisive() else ", as far as leading terms tell"
            raise ValueError(f"{brief(other)} does not divide {brief(self)} in {self.parent()}{proviso}")
        return quotient

    def __truediv__(self, divisor: Scalar) -> Self:
        ring, divisor = self.base_ring(), py_scalar_to_element(divisor)
        if isinstance(divisor, BasedElement):
            ours, theirs = get_coercion_model().canonical_coercion(self, divisor)
            if divisor._is_constant():
                return ours / divisor.coefficient(())
            if isinstance(theirs, BasedElement) and (quotient := ours._over_unit(theirs)) is not None:
                return quotient
        if isinstance(divisor, CombinatorialFreeModule.Element) or not isinstance(divisor, Element):
            raise TypeError(f"only a scalar or a unit can divide with /, not {brief(divisor)}; exact division is //")
        if not divisor:
            raise ZeroDivisionError("division by zero")
        if ring.has_coerce_map_from(parent(divisor)):
            inner = ring(divisor)
            if inner.is_unit():
                return self * inverse_of_unit(inner)
            with suppress(TypeError, ValueError, ArithmeticError):  # stay in the ring if every quotient does
                return self.parent()._unchecked(
                    {shape: exact_quotient(c, inner, ring) for shape, c in self._terms.items()}
                )
            if not inner:
                raise ZeroDivisionError(f"{divisor} is zero in {ring}")
        return self * ~divisor

    def __invert__(self) -> Self:
        return self**-1

    def __pow__(self, exponent: int) -> Self:
        exponent = read_integer(exponent, "the exponent", -MAX_SIZE, MAX_SIZE)
        if self._is_constant():
            c = self.coefficient(())
            return self.parent().one() * (
                inverse_of_unit(c) ** -exponent if exponent < 0 and c.is_unit() else c**exponent
            )
        if exponent >= 0:
            return self.parent()._power(self, exponent)
        inverse = self._inverse()
        if inverse is None:
            raise ValueError(f"{brief(self)} has no inverse in {self.parent()}, so the exponent cannot be {exponent}")
        return inverse**-exponent

    def is_unit(self) -> bool:
        r"""
        Return whether this element has an inverse in its ring.

        EXAMPLES::

            sage: (1 + SchurQ(QQ)[1]).is_unit(), (1 + SchurQ(GF(2))[1]).is_unit()
            (False, True)
            sage: (1 + LagrangianGrassmannian(3).cohomology()[1]).is_unit()
            True
        """
        constant = self.coefficient(())
        return bool(constant.is_unit()) and (self - constant).is_nilpotent()

    def is_nilpotent(self) -> bool:
        r"""
        Return whether a power of this element is 0.

        EXAMPLES::

            sage: SchurP(Zmod(4))[1].is_nilpotent(), SchurQ(Zmod(4))[1].is_nilpotent()
            (False, True)
        """
        constant = self.coefficient(())
        if constant and (is_domain(self.base_ring()) or not constant.is_nilpotent()):
            return False
        return self.parent()._are_nilpotent([c for shape, c in self._terms.items() if shape])

    def divides(self, other: Self) -> bool:
        r"""
        Return whether ``other`` is a multiple of this element.

        EXAMPLES::

            sage: GP = SchurGP(ZZ)
            sage: GP[1].divides(GP[2] * GP[1]), GP[2].divides(GP[3])
            (True, False)
        """
        ours, theirs = get_coercion_model().canonical_coercion(self, other)
        if not isinstance(ours, BasedElement):
            raise TypeError(f"{brief(other)} lies in no ring of ours; convert it first")
        return ours._divides(theirs) if ours and theirs else not theirs
