"""Coefficients as sums of homogeneous parts, when some of their variables have degrees."""

import operator
from collections.abc import Iterator, Mapping
from typing import Any

from sage.rings.fraction_field_element import FractionFieldElement
from sage.rings.polynomial.laurent_polynomial import LaurentPolynomial

from ..._polynomials import is_polynomial, variables_of
from ..._refusal import Unavailable
from ...reading.types import Scalar
from ...reading.values import brief
from ...workarounds.exponents import exponents

#: The degree of each variable that has one, by its name.
Grading = Mapping[str, int]


def is_sum_of_monomials(c: Scalar) -> bool:
    return is_polynomial(c) or isinstance(c, LaurentPolynomial)


def _monomials(c: Scalar, variables: Grading) -> Iterator[tuple[Any, int, Scalar]]:
    """Yield the exponents of each term, their degree, and the coefficient."""
    if not hasattr(c, "dict"):
        raise Unavailable(f"the elements of {c.parent()} have no degrees")
    degrees = [variables.get(name, 0) for name in c.parent().variable_names()]
    for e, inner in c.dict().items():
        yield e, int(sum(map(operator.mul, exponents(e), degrees))), inner


def degrees_in(c: Scalar, variables: Grading) -> set[int]:
    """Return the degrees of the terms of a coefficient in some variables. Several stand for no homogeneous function."""
    if variables_of(c.parent()).keys().isdisjoint(variables):
        return {0}
    if isinstance(c, FractionFieldElement):
        return {a - b for a in degrees_in(c.numerator(), variables) for b in degrees_in(c.denominator(), variables)}
    return {k + rest for _, k, inner in _monomials(c, variables) for rest in degrees_in(inner, variables)}


def part_of_degree(c: Scalar, variables: Grading, degree: int) -> Scalar:
    if variables_of(c.parent()).keys().isdisjoint(variables):
        return c if degree == 0 else c.parent().zero()
    if isinstance(c, FractionFieldElement) and len(below := degrees_in(c.denominator(), variables)) == 1:
        return part_of_degree(c.numerator(), variables, degree + below.pop()) / c.denominator()
    if not is_sum_of_monomials(c):
        raise ValueError(f"the coefficient {brief(c)} is no finite sum of homogeneous parts")
    return c.parent()({e: part_of_degree(inner, variables, degree - k) for e, k, inner in _monomials(c, variables)})
