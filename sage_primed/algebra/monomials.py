"""From monomial expansions to polynomials and to Sage's symmetric functions."""

from collections import Counter
from collections.abc import Iterator
from typing import TYPE_CHECKING, Any

from sage.arith.misc import multinomial
from sage.misc.lazy_import import lazy_import
from sage.rings.polynomial.polynomial_ring_constructor import PolynomialRing

from ..kernels import Shape
from ..kernels.products import monomials
from ..kernels.support import resources
from ..reading.values import brief, read_items
from .shapes import unchecked_partition

if TYPE_CHECKING:
    from sage.combinat.sf.sf import SymmetricFunctions
else:
    lazy_import("sage.combinat.sf.sf", "SymmetricFunctions")


def tableau_series(
    terms: dict[Shape, Any], primed_diagonal: bool, beta: Any, weak: bool, degree: int | None, variables: int
) -> dict[Shape, Any]:
    """
    Sum the generating functions of the set-valued tableaux of some shapes, by dominant weight.

    Each letter beyond one a box counts ``beta``. Without a ``degree``, the tableaux are not weak.
    """
    total: dict[Shape, Any] = {}
    for shape, coefficient in terms.items():
        size = sum(shape)
        # A letter and its prime each appear at most once on a diagonal.
        most = (2 * variables * max(shape, default=0) if degree is None else degree) if beta else size
        if size > most or (degree is not None and size > degree) or len(shape) > variables:
            continue
        counts = monomials(shape, primed_diagonal, bool(beta), weak, min(most, 2**30), variables)
        for weight, count in counts.items():
            factor = beta ** (sum(weight) - size) if sum(weight) > size else 1
            total[weight] = total.get(weight, 0) + coefficient * count * factor
    return total


def _rearrangements(weight: Shape, n: int) -> Iterator[tuple[int, ...]]:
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


def _variable_names(alphabet: Any, n: int) -> Any:
    if isinstance(alphabet, str) and "," not in alphabet:
        return alphabet
    names = alphabet.split(",") if isinstance(alphabet, str) else read_items(alphabet, "the alphabet")
    if len(names) != n or not all(isinstance(name, str) for name in names):
        raise ValueError(f"the alphabet must be one name to number, or {n} names, not {brief(alphabet)}")
    return [name.strip() for name in names]


def polynomial(terms: dict[Shape, Any], ring: Any, n: int, alphabet: Any) -> Any:
    """Return a sum of monomial symmetric functions as a polynomial."""
    size = sum(multinomial([n - len(weight), *Counter(weight).values()]) for weight in terms)
    resources.require(int(size) * (400 + 8 * n))
    polynomials = PolynomialRing(ring, n, _variable_names(alphabet, n))
    if n == 0:
        return polynomials(terms.get((), 0))
    return polynomials({exponents: c for weight, c in terms.items() for exponents in _rearrangements(weight, n)})


def in_schur_basis(terms: dict[Shape, Any], ring: Any) -> Any:
    """Return a sum of monomial symmetric functions in Sage's Schur basis."""
    functions = SymmetricFunctions(ring)
    coefficients = {unchecked_partition(weight): ring(c) for weight, c in terms.items()}
    return functions.s()(functions.m()._from_dict(coefficients, remove_zeros=True))
