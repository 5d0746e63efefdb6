"""Substitution for the variables of a base ring. Sage's ``subs`` reaches only some of them, and refuses others."""

from __future__ import annotations

import re
from collections.abc import Callable, Collection, Iterable, Mapping
from typing import TYPE_CHECKING

from sage.categories.commutative_rings import CommutativeRings
from sage.categories.pushout import construction_tower
from sage.modules.with_basis.indexed_element import IndexedFreeModuleElement
from sage.rings.fraction_field_element import FractionFieldElement
from sage.rings.polynomial.infinite_polynomial_ring import InfinitePolynomialRing_sparse
from sage.rings.polynomial.laurent_polynomial import LaurentPolynomial
from sage.structure.coerce import py_scalar_to_element
from sage.structure.element import get_coercion_model, parent

from ..._polynomials import evaluate, is_polynomial, variables_of
from ..._refusal import Unavailable
from ...reading.types import SageRing, Scalar
from ...reading.values import brief
from ...workarounds.exponents import exponents, has_tuples
from .coefficients import is_misread, read_ring

if TYPE_CHECKING:
    from ..rings.basis import BasedRing

Substitution = Callable[[Scalar], Scalar]


def substitution(
    ring: SageRing, by_variable: Mapping[Scalar, Scalar] | None, by_name: Mapping[str, Scalar]
) -> Substitution:
    """Read the arguments of ``subs``, and return the ring map on the coefficients."""
    if not isinstance(by_variable, Mapping | None):
        raise TypeError(f"give the substitution as a dict or by keywords, not as {brief(by_variable)}")
    values = {}
    for variable, value in [*(by_variable or {}).items(), *by_name.items()]:
        if not str(variable).isidentifier():
            raise ValueError(f"only a variable of the base ring can be substituted, not {brief(variable)}")
        if is_misread(value, ring) or parent(py_scalar_to_element(value)) not in CommutativeRings():
            raise TypeError(f"{variable} cannot become {brief(value)}, which is in no exact commutative ring")
        if isinstance(value, IndexedFreeModuleElement):
            raise TypeError(f"{variable} can become a scalar, but not the function {brief(value)}")
        if _is_out_of_reach(variable, ring):
            raise Unavailable(f"cannot substitute for {variable} in {ring}; use map_coefficients")
        values[str(variable)] = py_scalar_to_element(value)
    image = _ring_map(ring, values)
    return lambda c: py_scalar_to_element(image(ring(c)))


def _is_out_of_reach(variable: object, ring: SageRing) -> bool:
    """Whether this is an element of the ring that has a name, but that the ring does not list."""
    return parent(variable) is ring and not hasattr(ring, "var") and not _variables_among([str(variable)], ring)


def ring_of_images(module: BasedRing, substitute: Substitution, more: Iterable[Scalar]) -> SageRing:
    """Return the ring that holds the images of the variables and the parameters of one of our rings, and some more."""
    scalars = [1, *variables_of(module.base_ring()).values(), *module._parameters()]
    images = [*map(substitute, scalars), *more]
    return read_ring(get_coercion_model().common_parent(*dict.fromkeys(map(parent, images))))


def _variables_among(names: Iterable[str], ring: SageRing) -> set[str]:
    """
    Return those of the names that are variables of a ring.

    An infinite polynomial ring lists only the stems of its variables, such as a for a_0, a_1, ...
    """
    infinite = [floor for _, floor in construction_tower(ring) if isinstance(floor, InfinitePolynomialRing_sparse)]
    stems, known = {stem for floor in infinite for stem in floor.variable_names()}, variables_of(ring)
    return {name for name in names if name in known or re.sub("_[0-9]+$", "", name) in stems - {name}}


def _ring_map(ring: SageRing, values: dict[str, Scalar]) -> Substitution:
    names, one = _variables_among(values, ring), ring.one()
    if not names:  # the symbolic ring does not list its variables
        return (lambda c: c.subs(**values)) if hasattr(ring, "var") else ring
    if isinstance(one, FractionFieldElement):
        image = _ring_map(ring.ring(), values)
        return lambda c: image(c.numerator()) / image(c.denominator())
    below = ring.base_ring()
    if isinstance(ring, InfinitePolynomialRing_sparse):
        return _on_infinite(ring, _ring_map(below, values), values)
    images = [values.get(str(x), x) for x in ring.gens()]
    if hasattr(ring, "cover_ring") or (hasattr(ring, "polynomial_ring") and hasattr(ring, "modulus")):
        return _on_quotient(ring, _evaluation(_ring_map(below, values), images))
    if not (lower := _variables_among(names, below)):
        return lambda c: c.subs(**{name: values[name] for name in names})
    if is_polynomial(one) or isinstance(one, LaurentPolynomial):
        return _evaluation(_ring_map(below, values), images)
    raise Unavailable(f"cannot substitute for {min(lower)}, which lies below {ring}")


def _evaluation(on_coefficients: Substitution, images: list[Scalar]) -> Substitution:
    return lambda f: evaluate(f, lambda i, k: images[i] ** k, on_coefficients)


def _on_infinite(ring: SageRing, on_coefficients: Substitution, values: dict[str, Scalar]) -> Substitution:
    def image(c: Scalar) -> Scalar:
        f = ring(c).polynomial()
        if parent(f) is ring.base_ring():
            return ring.zero() + on_coefficients(f)
        return ring.zero() + _evaluation(on_coefficients, [values.get(str(x), ring(x)) for x in f.parent().gens()])(f)

    return image


def _on_quotient(ring: SageRing, on_polynomials: Substitution) -> Substitution:
    is_univariate = hasattr(ring, "modulus")
    for relation in [ring.modulus()] if is_univariate else ring.defining_ideal().gens():
        if on_polynomials(relation):
            raise ValueError(f"the substitution breaks the relation {brief(relation)} = 0 of the base ring")
    cover = ring.polynomial_ring() if is_univariate else ring.cover_ring()
    return lambda c: on_polynomials(c.lift() if hasattr(c, "lift") else cover(c))


def projection(ring: SageRing, smaller: SageRing, names: Collection[str], value: int) -> Substitution:
    """Return the map that sets some variables to 0 or to 1, into the ring of the others."""
    is_gone = [name in names for name in ring.variable_names()]
    is_univariate = not all(is_gone) and not has_tuples(smaller)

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
