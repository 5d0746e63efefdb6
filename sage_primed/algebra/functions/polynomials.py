"""Our functions as polynomials in finitely many variables."""

from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import combinations
from math import comb, inf

from sage.arith.misc import multinomial
from sage.rings.polynomial.multi_polynomial import MPolynomial

from ..._polynomials import is_polynomial, polynomial, polynomial_ring
from ...kernels import Shape
from ...kernels.products import add_multiple, monomials
from ...kernels.support import resources
from ...reading.types import SageRing, Scalar
from ...reading.values import brief, read_items
from ...workarounds.exponents import exponents
from ..scalars.coefficients import Combination, halve, power_of, read_scalar
from .sage_functions import rounding_error


def tableau_polynomial(terms: Combination, primed_diagonal: bool, beta: Scalar, variables: int) -> Combination:
    """
    Sum the generating functions of the set-valued tableaux of some shapes, by dominant weight.

    Each letter beyond one a box counts ``beta``.
    """
    total: Combination = {}
    for shape, coefficient in terms.items():
        size = sum(shape)
        if len(shape) <= variables:
            for weight, count in monomials(shape, primed_diagonal, bool(beta), variables).items():
                factor = power_of(beta, sum(weight) - size)
                total[weight] = total.get(weight, 0) + coefficient * count * factor
    return total


def rearrangements(weight: Shape, n: int) -> Iterator[tuple[int, ...]]:
    """Yield the distinct orders of a weight padded to n entries, in lexicographic order."""
    entries = [0] * (n - len(weight)) + sorted(weight)
    while True:
        yield tuple(entries)
        i = next((i for i in reversed(range(n - 1)) if entries[i] < entries[i + 1]), None)
        if i is None:
            return
        j = next(j for j in reversed(range(n)) if entries[j] > entries[i])
        entries[i], entries[j] = entries[j], entries[i]
        entries[i + 1 :] = entries[:i:-1]


def _variable_names(alphabet: str | Sequence[str], n: int) -> str | list[str]:
    if isinstance(alphabet, str) and "," not in alphabet:
        return alphabet
    names = alphabet.split(",") if isinstance(alphabet, str) else read_items(alphabet, "the alphabet")
    if len(names) != n or not all(isinstance(name, str) for name in names):
        raise ValueError(f"the alphabet must be one name to number, or {n} names, not {brief(alphabet)}")
    return [name.strip() for name in names]


def symmetric_polynomial(terms: Combination, ring: SageRing, n: int, alphabet: str | Sequence[str]) -> MPolynomial:
    """Return a sum of monomial symmetric functions as a polynomial."""
    size = sum(multinomial([n - len(weight), *Counter(weight).values()]) for weight in terms)
    resources.require(int(size) * (400 + 8 * n))
    polynomials = polynomial_ring(ring, n, _variable_names(alphabet, n), "give another alphabet")
    return polynomial(polynomials, {e: c for weight, c in terms.items() for e in rearrangements(weight, n)})


def quasisymmetric_polynomial(terms: Combination, ring: SageRing, n: int, alphabet: str | Sequence[str]) -> MPolynomial:
    """Return a sum of monomial quasisymmetric functions as a polynomial."""
    resources.require(sum(comb(n, len(alpha)) for alpha in terms) * (400 + 8 * n))
    polynomials, monomials = polynomial_ring(ring, n, _variable_names(alphabet, n), "give another alphabet"), {}
    for alpha, c in terms.items():
        for places in combinations(range(n), len(alpha)):
            by_place = dict(zip(places, alpha))
            monomials[tuple(by_place.get(i, 0) for i in range(n))] = c
    return polynomial(polynomials, monomials)


def dominant_terms(poly: MPolynomial, ring: SageRing, check: bool, max_degree: float = inf) -> Combination:
    """Return the coefficients of the monomials of a symmetric polynomial whose exponents fall."""
    if not is_polynomial(poly):
        raise TypeError(f"expected a polynomial, not {brief(poly)}")
    n = poly.parent().ngens()
    terms = {exponents(e): read_scalar(c, ring) for e, c in poly.dict().items() if sum(exponents(e)) <= max_degree}
    left = {tuple(filter(None, e)): c for e, c in terms.items() if c and list(e) == sorted(e, reverse=True)}
    noise = rounding_error(terms, ring)
    for e, c in terms.items() if check else ():
        for i in range(n - 1):
            mirrored = terms.get(e[:i] + (e[i + 1], e[i]) + e[i + 2 :], 0)
            if mirrored != c and not (noise and abs(mirrored - c) <= noise):
                raise ValueError(f"{brief(poly)} is not symmetric in the variables {i} and {i + 1}")
    return left


def peel_polynomial(
    poly: MPolynomial, left: Combination, name: str, beta: Scalar, ring: SageRing, max_degree: float = inf
) -> Combination:
    """
    Expand the dominant terms of a polynomial in the functions of a name: P, Q, GP or GQ.

    Among the monomials of the least degree in each, the lexicographically last is that of its shape.
    """
    n, is_q, result = poly.parent().ngens(), name.endswith("Q"), {}
    given, noise = dict(left), rounding_error(left, ring)
    # A finite sum has at least the degree of its longest first row in one variable.
    longest = max(left, default=())[:1] if max_degree == inf else (inf,)
    while left:
        shape = max(left, key=lambda e: (-sum(e), e))
        is_strict = len(set(shape)) == len(shape)
        if noise and abs(left[shape]) <= noise and (not is_strict or left[shape] != given.get(shape)):
            del left[shape]
            continue
        if not is_strict:
            raise ValueError(
                f"{brief(poly)} is no combination of Schur {name}-polynomials: taking those away leaves a "
                f"leading monomial with the exponents {list(shape)}, which are not distinct"
            )
        if shape[:1] > longest:
            raise ValueError(f"{brief(poly)} is no finite sum of {name}-polynomials; give max_degree")
        result[shape] = c = halve(left[shape], len(shape) if is_q else 0, ring)
        terms = tableau_polynomial({shape: 1}, is_q, beta, n)
        add_multiple(left, {e: count for e, count in terms.items() if sum(e) <= max_degree}, -c)
        left.pop(shape, None)
    return result
