"""
Principal and exponential specializations.

A sum with few terms for its degree is specialized term by term, by the two formulas here. Any other goes to Sage's
power sums, of which it has about as many as it has terms.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import cache
from itertools import accumulate, combinations
from typing import TYPE_CHECKING

from sage.categories.pushout import pushout
from sage.combinat.free_module import CombinatorialFreeModule
from sage.misc.misc_c import prod
from sage.rings.infinity import Infinity, PlusInfinity
from sage.rings.integer import Integer
from sage.rings.integer_ring import ZZ
from sage.rings.polynomial.polynomial_ring_constructor import PolynomialRing
from sage.rings.rational_field import QQ
from sage.structure.coerce import py_scalar_to_element
from sage.structure.element import RingElement, get_coercion_model, parent

from ...kernels import Shape
from ...kernels.support import resources
from ...reading.types import SageRing, Scalar
from ...reading.values import MAX_LETTER, brief, read_integer
from ...sets.counting import about_strict_partitions, semistandard_count
from ..functions.sage_functions import sage_basis
from ..scalars.coefficients import Combination, integer_parts, may_kill_integers
from .plethysm_methods import in_power_sums

if TYPE_CHECKING:
    from .bases import SchurBasis

#: The formulas for one term take about as long as so many power sums.
_POWER_SUMS_PER_TERM = 50


def _one_row_values(q: Scalar, n: int, most: int) -> list[Scalar]:
    """
    Return P_r(1, q, ..., q^(n - 1)) for each r up to ``most``, with 0 in place of P_0.

    The series 1 + 2 sum P_r t^r is a product over the variables. So their number can be doubled, without any division.
    """
    zero = q.parent().zero()

    def joined(first: list[Scalar], second: list[Scalar], shift: Scalar) -> list[Scalar]:
        second = [shift**r * value if r else zero for r, value in enumerate(second)]
        mixed = (sum((first[k] * second[r - k] for k in range(1, r)), zero) for r in range(most + 1))
        return [a + b + 2 * c for a, b, c in zip(first, second, mixed)]

    one_variable = [zero] + [zero + 1] * most
    values, count = one_variable, 1
    for digit in bin(n)[3:]:
        values, count = joined(values, values, q**count), 2 * count
        if digit == "1":
            values, count = joined(values, one_variable, q**count), count + 1
    return values


def _values_at_powers(terms: Combination, q: Scalar, n: int) -> Scalar:
    """Return the value of a sum of P at 1, q, ..., q^(n - 1). Schur's Pfaffian is expanded along its first row."""
    ring = q.parent()
    if q == 1 and ring.is_exact():
        return sum((ring(c) * semistandard_count(shape, n, False) for shape, c in terms.items()), ring.zero())
    terms = {shape: c for shape, c in terms.items() if len(shape) <= n}
    most = max((sum(shape[:2]) for shape in terms), default=0)
    if ring.is_exact() and q not in (-1, 0) and not ring.is_finite():
        resources.require(4 * most**2 * n)  # the powers of q have so many digits or terms
    row = _one_row_values(q, n, most) if most else []

    @cache
    def value(shape: Shape) -> Scalar:
        resources.require(value.cache_info().currsize * 300)
        if len(shape) < 2:
            return row[shape[0]] if shape else ring.one()
        if len(shape) == 2:
            a, b = shape
            between = sum(((-1) ** i * row[a + i] * row[b - i] for i in range(1, b)), ring.zero())
            return row[a] * row[b] + 2 * between + (-1) ** b * row[a + b]
        first = shape[: 1 - len(shape) % 2]  # an odd number of rows is made even by an empty one
        rest = shape[len(first) :]
        products = (value((*first, part)) * value(rest[:i] + rest[i + 1 :]) for i, part in enumerate(rest))
        return sum(((-1) ** i * product for i, product in enumerate(products)), ring.zero())

    return sum((ring(c) * value(shape) for shape, c in terms.items()), ring.zero())


def _exponential_value(shape: Shape, q: Scalar) -> Scalar:
    """Return the image of P under h_n -> 1 / [n]_q!, by Kawanaka's product formula."""
    powers = [q**k for k in range(sum(shape[:2]))]
    brackets = [q.parent().zero(), *accumulate(powers)]  # [k] = 1 + q + ... + q^(k - 1)
    above = [1 + powers[k] for a in shape for k in range(1, a)]
    above += [powers[b] * brackets[a - b] for a, b in combinations(shape, 2)]
    below = [brackets[k] for a in shape for k in range(1, a + 1)]
    below += [brackets[a + b] for a, b in combinations(shape, 2)]
    return prod(above, q.parent().one()) / prod(below, q.parent().one())


def _exponential_levels(terms: Combination, ring: SageRing, q: Scalar) -> list[tuple[int, Scalar]]:
    """
    Return pairs of a degree and a value, which add up to the image of a sum of P under h_n -> 1 / [n]_q!.

    A denominator of the formula may be 0 at q and yet cancel. So q is put in last, unless it is a rational number at
    which none is 0.
    """
    generic = PolynomialRing(ZZ, "q").gen()
    if q == 1 and q.parent().is_exact():
        generic = QQ.one()
    elif q.parent() in (ZZ, QQ) and q != -1:
        generic = QQ(q)
    degree = max(map(sum, terms))
    if generic != 1:  # a denominator is then about q to the power degree^2 / 2
        resources.require(degree**2 * (4 if generic in QQ else degree))
    levels = []
    for scalar, part in integer_parts(terms, ring):
        value: Scalar = sum(c * _exponential_value(shape, generic) for shape, c in part.items())
        above, below = (q.parent()(x if x in ZZ else x(q)) for x in (value.numerator(), value.denominator()))
        levels.append((sum(next(iter(part))), scalar * (above / below)))
    return levels


def _new_variable(ring: SageRing, name: str) -> Scalar:
    if name in ring.gens_dict_recursive():
        raise ValueError(f"the variable {name} is in the base ring, pass it explicitly")
    return PolynomialRing(ring, name).gen()


def _q_for_formula(ring: SageRing, q: Scalar) -> Scalar:
    """Return q, or a new variable, in a ring where the integers are what they are in ``ring``."""
    if may_kill_integers(ring):
        return _new_variable(ring, "q") if q is None else ring(q)
    return _new_variable(pushout(ring, QQ), "q") if q is None else q


def _read_parameter(value: Scalar, name: str) -> Scalar:
    value = py_scalar_to_element(value)
    is_ring_element = isinstance(value, RingElement) or hasattr(value, "is_unit")
    if value is not None and (not is_ring_element or isinstance(parent(value), CombinatorialFreeModule.Tensor)):
        raise TypeError(f"{name} must be an element of a ring, not {brief(value)}")
    return value


class Specializations:
    """The methods of a sum of `P`- or `Q`-functions that give values to its variables."""

    _terms: Combination
    parent: Callable[[], SchurBasis]
    base_ring: Callable[[], SageRing]

    def _has_few_terms(self) -> bool:
        degree = max(map(sum, self._terms), default=0)
        return bool(self._terms) and _POWER_SUMS_PER_TERM * len(self._terms) < about_strict_partitions(degree)

    @contextmanager
    def _dividing(self, ring: SageRing) -> Iterator[None]:
        try:
            yield
        except ZeroDivisionError:
            raise ValueError(f"this specialization of {brief(self)} has a denominator that is 0 in {ring}") from None

    def _in_p(self) -> Combination:
        return self.parent()._p_terms(self._terms)

    def _ring_with(self, *values: Scalar) -> SageRing:
        """Return the ring of the coefficients and of the values that are given."""
        given = [parent(value) for value in values if value is not None]
        return get_coercion_model().common_parent(self.base_ring(), *given)

    def _specialized(self, method: str, ring: SageRing, **arguments: Scalar) -> Scalar:
        """Call a method of Sage's, in a basis that serves over the ring. The power sums need the rationals."""
        if may_kill_integers(ring):
            f = sage_basis("s", ring)(self.parent().change_ring(ring)(self))
            arguments |= {name: ring(value) for name, value in arguments.items() if name != "n" and value is not None}
        else:
            f = in_power_sums(self, pushout(self.base_ring(), QQ))
        with self._dividing(ring):
            return getattr(f, method)(**arguments)

    def principal_specialization(self, n: int | PlusInfinity = Infinity, q: Scalar = None) -> Scalar:
        r"""
        Return the value at `x_1 = 1, x_2 = q, \ldots, x_n = q^{n-1}`, with all other variables 0.

        INPUT:

        - ``n`` -- (default: ``Infinity``) the number of variables
        - ``q`` -- an element of a ring; a new variable if it is left out

        EXAMPLES::

            sage: P = SchurP(ZZ)
            sage: P[2, 1].principal_specialization(3)
            q^5 + 2*q^4 + 2*q^3 + 2*q^2 + q
            sage: P[2, 1].principal_specialization(10, q=1)
            330
            sage: P[100].principal_specialization(2, q=1)
            200

        ALGORITHM:

        A sum with few terms for its degree takes Schur's Pfaffian of each term, or for infinitely many variables
        Kawanaka's product formula. Any other is expanded in power sums.
        """
        if n is not Infinity:
            n = Integer(read_integer(n, "n", 0, MAX_LETTER if q == 1 else 10**4))
        elif q == 1:
            raise ValueError("with q = 1 the number n of variables must be finite")
        q = _read_parameter(q, "q")
        ring = self._ring_with(q)
        if self._has_few_terms() and n is Infinity:
            q = _q_for_formula(ring, q)
            with self._dividing(ring):
                levels = _exponential_levels(self._in_p(), self.base_ring(), q)
                return sum(value / (1 - q) ** degree for degree, value in levels)
        if self._has_few_terms():
            q = _new_variable(ring, "q") if q is None else ring(q)
            return _values_at_powers(self._in_p(), q, int(n))
        value = self._specialized("principal_specialization", ring, n=n, q=q)
        if n is Infinity:
            return value
        return PolynomialRing(ring, "q")(value) if q is None else ring(value)  # it has no denominator

    def exponential_specialization(self, t: Scalar = None, q: Scalar = 1) -> Scalar:
        r"""
        Return the image under the ring map that sends `h_n` to `t^n / [n]_q!`.

        INPUT:

        - ``t`` -- an element of a ring; a new variable if it is left out
        - ``q`` -- (default: ``1``) an element of a ring, or ``None`` for a new variable

        EXAMPLES::

            sage: SchurQ(ZZ)[3, 1].exponential_specialization()
            4/3*t^4

        ALGORITHM:

        A sum with few terms for its degree takes a product formula for each term. Any other is expanded in power sums.
        """
        t, q = _read_parameter(t, "t"), _read_parameter(q, "q")
        ring = self._ring_with(t, q)
        if self._has_few_terms():
            with self._dividing(ring):
                levels = _exponential_levels(self._in_p(), self.base_ring(), _q_for_formula(ring, q))
            t = _new_variable(pushout(ring, parent(levels[0][1])), "t") if t is None else t
            return sum(value * t**degree for degree, value in levels)
        return self._specialized("exponential_specialization", ring, t=t, q=q)
