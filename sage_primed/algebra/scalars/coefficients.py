"""Coefficients: reading them, and splitting sums so that the kernels see only integers."""

import math
import operator
from collections.abc import Callable, Iterable, Mapping, Sequence
from contextlib import suppress
from functools import cache
from typing import Any

from sage.categories.commutative_rings import CommutativeRings
from sage.categories.fields import Fields
from sage.rings.finite_rings.integer_mod_ring import IntegerModRing_generic
from sage.rings.integer_ring import ZZ
from sage.rings.polynomial.laurent_polynomial import LaurentPolynomial
from sage.rings.polynomial.multi_polynomial import MPolynomial
from sage.rings.polynomial.multi_polynomial_element import MPolynomial_polydict
from sage.rings.polynomial.polynomial_element import Polynomial
from sage.rings.rational_field import QQ
from sage.structure.element import parent

from ..._polynomials import is_polynomial
from ...kernels import Shape, Terms
from ...kernels.products import PackedSum, add_multiple, is_plain
from ...reading.types import SageRing, Scalar
from ...reading.values import brief, read_items
from ...workarounds.laurent_polynomials import by_names, needs_names
from ...workarounds.twin_rings import twin_in_use

#: A linear combination of shapes, or of other keys. A coefficient is in a base ring, or is a Python integer.
Combination = dict[Shape, Scalar]
_GROUPS_TRIED = 8


def read_ring(ring: SageRing) -> SageRing:
    """Return the base ring to build on. It equals the argument, but may be another object."""
    if ring not in CommutativeRings():
        raise TypeError(f"the base ring must be a commutative ring, not {brief(ring)}")
    # Sage moves a ring such as Zmod(2) to the fields when it is first asked. Categories made before that clash later.
    _ = ring in Fields()
    return twin_in_use(ring)


def is_domain(ring: SageRing) -> bool:
    """Whether a base ring is known to be an integral domain."""
    try:
        return bool(ring.is_integral_domain())
    except NotImplementedError:
        return False


def may_kill_integers(ring: SageRing) -> bool:
    """Whether the characteristic is not known to be 0. Sage's quotient rings do not know theirs."""
    try:
        return bool(ring.characteristic())
    except NotImplementedError:
        return not (ring.has_coerce_map_from(QQ) and ring.one())


def may_kill_q_functions(ring: SageRing) -> bool:
    """Whether 2 may be a zero divisor. A Q-function may then be 0 as a symmetric function."""
    return may_kill_integers(ring) and not ring(2).is_unit()


def is_misread(value: object, ring: SageRing) -> bool:
    """Whether the ring would take this for a number although it is none, or is not exact."""
    return isinstance(value, str | bool) or (isinstance(value, float | complex) and ring.is_exact())


def read_scalar(value: Scalar, ring: SageRing) -> Scalar:
    if not is_misread(value, ring):
        with suppress(TypeError, ValueError, ArithmeticError, NotImplementedError):
            return by_names(value, ring) if needs_names(value, ring) else ring(value)
    raise ValueError(f"the coefficient {brief(value)} is not in {ring}")


def is_scalar_of(value: object, ring: SageRing) -> bool:
    if not needs_names(value, ring):
        return not is_misread(value, ring) and value in ring
    with suppress(ValueError):
        read_scalar(value, ring)
        return True
    return False


def read_parameters(values: Iterable[Scalar], ring: SageRing, name: str) -> tuple[Scalar, ...]:
    endless = hasattr(values, "__getitem__") and not hasattr(values, "__len__") and not hasattr(values, "__iter__")
    if endless or isinstance(values, str | Polynomial | MPolynomial):
        raise TypeError(f"the parameters {name} must be a list of elements of {ring}, not {brief(values)}")
    items = read_items(values, f"the parameters {name}")
    for i, value in enumerate(items, 1):
        if not is_scalar_of(value, ring):
            raise ValueError(f"the parameter {name}{i} = {brief(value)} is not in {ring}")
    return tuple(read_scalar(value, ring) for value in items)


class Parameters(tuple[Scalar, ...]):
    """Parameters as the key of a cached ring. In Sage u + O(u^2) equals u, but here the precision counts."""

    def __eq__(self, other: object) -> bool:
        return tuple.__eq__(self, other) is True and (
            all(parent(c).is_exact() for c in self) or repr(self) == repr(other)
        )

    __hash__ = tuple.__hash__


def _monomial_times_polynomial(f: LaurentPolynomial) -> tuple[LaurentPolynomial, MPolynomial]:
    ring, terms = f.parent(), f.dict()
    least = list(map(min, zip(*terms))) or [0] * ring.ngens()
    shifted = {tuple(map(operator.sub, e, least)): c for e, c in terms.items()}
    return ring.monomial(*least), ring.polynomial_ring()(shifted)


def exact_quotient(a: Scalar, b: Scalar, ring: SageRing) -> Scalar:
    """Divide within a ring, or raise. Without Singular, Sage does not cancel polynomials in several variables."""
    a, b = ring(a), ring(b)
    if b.is_unit():
        return a * inverse_of_unit(b)
    if isinstance(b, LaurentPolynomial) and ring.ngens() > 1 and b:
        (above, first), (below, second) = map(_monomial_times_polynomial, (a, b))
        return ring(exact_quotient(first, second, ring.polynomial_ring())) * above * inverse_of_unit(below)
    if isinstance(b, MPolynomial) and b and b.is_constant():  # to divide, Sage would build a ring for each variable
        return ring({e: exact_quotient(c, b.constant_coefficient(), ring.base_ring()) for e, c in a.dict().items()})
    if not isinstance(b, MPolynomial_polydict):
        return ring(a / b)
    if not b:
        raise ZeroDivisionError("division by zero")
    left, divisor = ({tuple(e): c for e, c in f.dict().items()} for f in (a, b))
    last, quotient = max(divisor), {}
    while left:
        top = max(left)
        shift = tuple(map(operator.sub, top, last))
        if min(shift, default=0) < 0:
            raise ArithmeticError("the division leaves a remainder")
        quotient[shift] = c = exact_quotient(left[top], divisor[last], ring.base_ring())
        add_multiple(left, {tuple(map(operator.add, e, shift)): d for e, d in divisor.items()}, -c)
        left.pop(top, None)
    return ring(quotient)


def halve(value: Scalar, times: int, ring: SageRing) -> Scalar:
    """Divide by a power of 2 within a ring."""
    if type(value) is int and ring in (ZZ, QQ) and not value % (1 << times):
        return value >> times
    try:
        return exact_quotient(read_scalar(value, ring), 2**times, ring) if times else ring(value)
    except (TypeError, ValueError, ArithmeticError):
        if may_kill_q_functions(ring):
            raise ValueError(
                f"2 is a zero divisor in {ring}, and the leading coefficient of a function of the kind of Q is a power "
                "of 2, so no expansion in those can be read off; use the kind of P, or work over ZZ and change the ring"
            ) from None
        raise ValueError(f"the coefficient ({brief(value)})/{2**times} is not in {ring}") from None


def inverse_of_unit(c: Scalar) -> Scalar:
    """
    Return the inverse of a unit in its own ring.

    Sage's ``~`` goes by a field of fractions, which a ring with zero divisors lacks.
    """
    return c.inverse_of_unit() if hasattr(c, "inverse_of_unit") else c.parent()(~c)


def power_of(beta: Scalar, n: int) -> Scalar:
    """Return a power of a scalar, with 0^0 = 1. Some rings of older Sage refuse 0^0."""
    return beta**n if n else 1


def times_powers(parameters: Sequence[Scalar], terms: Iterable[tuple[Shape, tuple[int, ...], Scalar]]) -> Combination:
    """Add up terms, each of which is given with the exponents of some parameters."""
    monomial = cache(lambda exponents: math.prod(map(power_of, parameters, exponents)))
    total: Combination = {}
    for key, exponents, c in terms:
        if any(exponents):
            c = monomial(exponents) * c
        total[key] = total[key] + c if key in total else c
    return total


def by_degree(terms: Combination, degree: Callable[[Shape], int] = sum) -> dict[int, Combination]:
    degrees = set(map(degree, terms))
    if len(degrees) == 1:
        return {degrees.pop(): terms}
    levels: dict[int, Combination] = {}
    for shape, c in terms.items():
        levels.setdefault(degree(shape), {})[shape] = c
    return levels


def _split(terms: Combination, ring: SageRing) -> list[tuple[Scalar, Terms]]:
    if set(map(type, terms.values())) == {int}:
        return [(1, terms)]
    if ring is ZZ or isinstance(ring, IntegerModRing_generic):
        return [(1, {shape: int(c) for shape, c in terms.items()})]
    if ring is QQ:
        scale = math.lcm(*{int(QQ(c).denominator()) for c in terms.values()})
        return [(1 if scale == 1 else 1 / QQ(scale), {shape: int(c * scale) for shape, c in terms.items()})]
    if is_polynomial(ring.one()):
        levels: dict[Any, Combination] = {}
        for shape, c in terms.items():
            for exponents, inner in ring(c).dict().items():
                levels.setdefault(exponents, {})[shape] = inner
        if len(levels) < len(terms):
            return [
                (ring({exponents: 1}) * scalar, part)
                for exponents, level in levels.items()
                for scalar, part in _split(level, ring.base_ring())
            ]
    return [(c, {shape: 1}) for shape, c in terms.items()]


def integer_parts(
    terms: Combination | PackedSum, ring: SageRing, degree: Callable[[Shape], int] = sum
) -> list[tuple[Scalar, Any]]:
    """Write a sum as a few multiples of homogeneous sums with integer coefficients."""
    if isinstance(terms, PackedSum) or (degree is sum and is_plain(terms)):
        return [(1, terms)] if terms else []
    return [part for level in by_degree(terms, degree).values() for part in _split(level, ring)]


def merged_parts(parts: list[tuple[Scalar, Terms]], beta: Scalar) -> list[tuple[Scalar, Terms]]:
    """
    Join homogeneous parts into as few sums as is easy, each with its lowest terms first.

    In such a sum, a term stands with beta to the number of boxes that it has more than the first.
    """
    groups: list[tuple[Scalar, int, Terms]] = []
    for scalar, terms in sorted(parts, key=lambda part: sum(next(iter(part[1])))):
        degree = sum(next(iter(terms)))
        for factor, least, total in reversed(groups[-_GROUPS_TRIED:]):
            multiple = _integer_multiple(terms, scalar, factor * power_of(beta, degree - least))
            if multiple is not None and total.keys().isdisjoint(terms):
                total.update(multiple)
                break
        else:
            groups.append((scalar, degree, dict(terms)))
    return [(scalar, total) for scalar, _, total in groups]


def _integer_multiple(terms: Terms, scalar: Scalar, divisor: Scalar) -> Terms | None:
    """Return the terms times the quotient of two scalars, if that plainly gives integers."""
    if scalar == divisor:
        return terms
    if scalar == -divisor:
        return {shape: -c for shape, c in terms.items()}
    if divisor and {parent(scalar), parent(divisor)} <= {int, ZZ, QQ}:
        above, below = map(int, (QQ(scalar) / divisor).as_integer_ratio())
        if not any(c % below for c in terms.values()):
            return {shape: c // below * above for shape, c in terms.items()}
    return None


def linear(image: Callable[[Terms], Mapping[Any, Any]], terms: Combination, ring: SageRing) -> dict[Any, Any]:
    """Extend a linear map, given on homogeneous integer sums, to the base ring."""
    total: dict[Any, Any] = {}
    for scalar, part in integer_parts(terms, ring):
        add_multiple(total, image(part), scalar)
    return total
