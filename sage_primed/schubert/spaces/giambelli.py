"""A class of LG or OG as a polynomial in the special classes."""

from functools import cache

from sage.rings.polynomial.multi_polynomial import MPolynomial

from ..._polynomials import polynomial, polynomial_ring
from ...algebra.scalars.coefficients import Combination, inverse_of_unit
from ...algebra.scalars.word_polynomials import monomial_count
from ...kernels import Shape
from ...kernels.products import as_dict
from ...kernels.support import resources
from ...reading.types import SageRing
from ..rings.classes import SchubertClass


def in_special_classes(x: SchubertClass, n: int, name: str) -> MPolynomial:
    polynomials = polynomial_ring(x.base_ring(), n, [f"{name}{k + 1}" for k in range(n)], "give another name")
    theory = x.parent()._theory
    return polynomial(polynomials, _by_recurrence(x, polynomials) if theory.k and theory.torus else _by_peeling(x, n))


def _by_peeling(x: SchubertClass, n: int) -> Combination:
    """
    Write a class in the special classes, by taking off one leading term at a time.

    The product of the special classes of the parts of a shape is its class, and others that come later.
    """
    ring, theory, terms = x.parent(), x.parent()._theory, {}

    def place(shape: Shape) -> tuple[int, Shape]:
        if theory.k:
            return -len(shape) if theory.quantum else sum(shape), shape
        return -sum(shape), shape

    while x:
        shape = min(x._terms, key=place)
        exponents = tuple(1 if part in shape else 0 for part in range(1, n + 1))
        terms[exponents] = c = x.coefficient(shape)
        resources.require(len(terms) * (400 + 8 * n))
        x -= c * ring.prod(ring[part] for part in shape)
    return terms


def _by_recurrence(x: SchubertClass, polynomials: SageRing) -> MPolynomial:
    """
    Write a class in the special classes by the recurrence of the products. This serves where no order makes the
    products of distinct special classes triangular.
    """
    scalars = x.base_ring()

    def expand(terms: Combination) -> MPolynomial:
        return sum((of_shape(shape) * scalars(c) for shape, c in terms.items()), polynomials.zero())

    @cache
    def of_shape(shape: Shape) -> MPolynomial:
        if not shape:
            return polynomials.one()
        others = dict(as_dict(x.parent()._multiply({shape[:1]: 1}, {shape[1:]: 1})))
        unit = scalars(others.pop(shape))
        f = (polynomials.gen(shape[0] - 1) * of_shape(shape[1:]) - expand(others)) * inverse_of_unit(unit)
        resources.require(200 * (1 + of_shape.cache_info().currsize) * sum(map(monomial_count, f.coefficients())))
        return f

    return expand(x._terms)
