"""The polynomials that we return, and what we ask of a ring that has variables."""

import math
from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress

from sage.rings.integer_ring import ZZ
from sage.rings.polynomial.multi_polynomial import MPolynomial
from sage.rings.polynomial.multi_polynomial_element import MPolynomial_polydict
from sage.rings.polynomial.polynomial_element import Polynomial
from sage.rings.polynomial.polynomial_ring_constructor import PolynomialRing

from .reading.types import SageRing, Scalar
from .workarounds.exponents import exponents
from .workarounds.generic_polynomials import GenericPolynomial

#: From the exponents of a monomial to its coefficient.
Monomials = Mapping[tuple[int, ...], Scalar]


def is_polynomial(c: Scalar) -> bool:
    """Whether a scalar is a free polynomial, in one variable or several. A Boolean one is not."""
    return isinstance(c, Polynomial | MPolynomial) and hasattr(c, "dict")


def variables_of(ring: SageRing) -> dict[str, Scalar]:
    """Return the variables of a ring and of the rings below it, by name."""
    below = ring.base_ring()
    variables = {} if below is ring or below is None else variables_of(below)
    with suppress(ValueError, AttributeError):  # it has no names
        variables |= {name: x for name, x in zip(ring.variable_names(), ring.gens()) if name == str(x)}
    return {name: ring(x) for name, x in variables.items()}


def polynomial_ring(scalars: SageRing, n: int, names: str | Sequence[str] | None = None, advice: str = "") -> SageRing:
    """Return a ring in ``n`` new variables, by default x0, x1, ... The advice says how to avoid a clash of names."""
    try:
        ring = PolynomialRing(scalars, n, [f"x{i}" for i in range(n)] if names is None else names)
    except ValueError as error:
        raise ValueError(f"{names!r} cannot name {n} variables: {error}") from None
    if taken := sorted(variables_of(scalars).keys() & ring.variable_names()):
        raise ValueError(f"the variable {taken[0]} is already one of {scalars}; {advice}")
    return ring


def polynomial(ring: SageRing, terms: Monomials | Scalar) -> MPolynomial:
    """Return an element of a polynomial ring in several variables."""
    f = ring(terms.get((), 0) if isinstance(terms, Mapping) and not ring.ngens() else terms)
    return GenericPolynomial(ring, f.element()) if isinstance(f, MPolynomial_polydict) else f


def evaluate(f: Scalar, power: Callable[[int, int], Scalar], coefficient: Callable[[Scalar], Scalar]) -> Scalar:
    """Map a polynomial or a Laurent one term by term. ``power(i, k)`` is the image of its variable i to the k."""
    monomials = ((c, math.prod(power(i, k) for i, k in enumerate(exponents(e)) if k)) for e, c in f.dict().items())
    return sum((coefficient(c) * monomial for c, monomial in monomials), ZZ.zero())
