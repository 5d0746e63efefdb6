"""Substitution for the variables of a base ring. Sage's ``subs`` reaches only some of them, and refuses others."""

import math
from collections.abc import Callable, Mapping

from sage.categories.commutative_rings import CommutativeRings
from sage.combinat.free_module import CombinatorialFreeModule
from sage.rings.fraction_field_element import FractionFieldElement
from sage.rings.integer_ring import ZZ
from sage.rings.polynomial.laurent_polynomial import LaurentPolynomial
from sage.structure.coerce import py_scalar_to_element
from sage.structure.element import parent

from ..._polynomials import is_polynomial, variables_of
from ..._refusal import Unavailable
from ...reading.types import SageRing, Scalar
from ...reading.values import brief
from .coefficients import is_misread, power_of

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
        if isinstance(value, CombinatorialFreeModule.Element):
            raise TypeError(f"{variable} can become a scalar, but not the function {brief(value)}")
        values[str(variable)] = py_scalar_to_element(value)
    image = _ring_map(ring, values)
    return lambda c: py_scalar_to_element(image(ring(c)))


def _ring_map(ring: SageRing, values: dict[str, Scalar]) -> Substitution:
    names, one = variables_of(ring).keys() & values.keys(), ring.one()
    if not names:  # the symbolic ring does not list its variables
        return (lambda c: c.subs(**values)) if hasattr(ring, "var") else ring
    if isinstance(one, FractionFieldElement):
        image = _ring_map(ring.ring(), values)
        return lambda c: image(c.numerator()) / image(c.denominator())
    below = ring.base_ring()
    images = [values.get(str(x), x) for x in ring.gens()]
    if hasattr(ring, "cover_ring") or (hasattr(ring, "polynomial_ring") and hasattr(ring, "modulus")):
        return _on_quotient(ring, _evaluation(_ring_map(below, values), images))
    if names.isdisjoint(variables_of(below)):
        return lambda c: c.subs(**{name: values[name] for name in names})
    if is_polynomial(one) or isinstance(one, LaurentPolynomial):
        return _evaluation(_ring_map(below, values), images)
    raise Unavailable(f"cannot substitute for {min(names & variables_of(below).keys())}, which lies below {ring}")


def _evaluation(on_coefficients: Substitution, images: list[Scalar]) -> Substitution:
    def monomial(exponents: Scalar) -> Scalar:
        return math.prod(map(power_of, images, exponents if hasattr(exponents, "__len__") else [exponents]))

    return lambda f: sum((on_coefficients(c) * monomial(e) for e, c in f.dict().items()), ZZ.zero())


def _on_quotient(ring: SageRing, on_polynomials: Substitution) -> Substitution:
    is_univariate = hasattr(ring, "modulus")
    for relation in [ring.modulus()] if is_univariate else ring.defining_ideal().gens():
        if on_polynomials(relation):
            raise ValueError(f"the substitution breaks the relation {brief(relation)} = 0 of the base ring")
    cover = ring.polynomial_ring() if is_univariate else ring.cover_ring()
    return lambda c: on_polynomials(c.lift() if hasattr(c, "lift") else cover(c))
