"""Between our rings and Sage's quasisymmetric functions."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable
from typing import TYPE_CHECKING

from sage.arith.misc import multinomial
from sage.combinat.composition import Composition, Compositions
from sage.misc.lazy_import import lazy_import
from sage.rings.integer import Integer
from sage.structure.element import Element
from sage.structure.parent import Parent

from ...kernels import Shape, Terms
from ...kernels.support import resources
from ...kernels.support.collector import collector_paused
from ...reading.types import SageRing
from ..functions.polynomials import rearrangements
from ..functions.sage_functions import p_terms_of_monomials
from ..functions.strict_partitions import TERM_BYTES
from ..rings.coercion import RingCoercion
from ..scalars.coefficients import Combination, by_degree, linear
from .peak_sets import BySet, over_subsets, peaks_of_tableaux, to_composition, to_fundamental, to_set

if TYPE_CHECKING:
    from sage.combinat.ncsf_qsym.qsym import QuasiSymmetricFunctions
else:
    lazy_import("sage.combinat.ncsf_qsym.qsym", "QuasiSymmetricFunctions")

_COMPOSITIONS = Compositions()


def unchecked_composition(key: Shape) -> Composition:
    return _COMPOSITIONS.element_class(_COMPOSITIONS, list(map(Integer, key)))


def by_composition(sums: BySet, n: int) -> Combination:
    return {to_composition(key, n): c for key, c in sums.items()}


def fundamental_of_peaks(terms: Terms) -> Terms:
    return by_composition(to_fundamental(terms), sum(next(iter(terms))))


def fundamental_of_p(terms: Terms) -> Terms:
    longest = max(map(len, terms))
    peaks = peaks_of_tableaux({shape: c << longest - len(shape) for shape, c in terms.items()})
    return {alpha: c >> longest for alpha, c in fundamental_of_peaks(peaks).items()}


def fundamental_element(expand: Callable[[Terms], Terms], terms: Combination, ring: SageRing) -> Element:
    terms = linear(expand, terms, ring)
    resources.require(len(terms) * TERM_BYTES + 50 * sum(map(len, terms)))
    with collector_paused():
        indexed = {unchecked_composition(alpha): c for alpha, n in terms.items() if (c := ring(n))}
    return QuasiSymmetricFunctions(ring).F()._from_dict(indexed, remove_zeros=False)


def _terms(x: Element) -> Combination:
    return {tuple(map(int, alpha._list)): c for alpha, c in x.monomial_coefficients(False).items()}


def _changed(terms: Combination, sign: int) -> Combination:
    levels = ((n, {to_set(alpha): c for alpha, c in level.items()}) for n, level in by_degree(terms).items())
    return {alpha: c for n, sums in levels for alpha, c in by_composition(over_subsets(sums, n, sign), n).items()}


def fundamental_terms(x: Element) -> Combination:
    functions = x.parent().realization_of()
    return _changed(_terms(x), -1) if x.parent() is functions.M() else _terms(functions.F()(x))


def monomial_terms(x: Element) -> Combination:
    return _terms(x) if x.parent() is x.parent().realization_of().M() else _changed(fundamental_terms(x), 1)


def symmetric_terms(monomials: Combination, ring: SageRing) -> Combination:
    """Return the coefficients of the monomial symmetric functions, or raise ``ValueError`` with two that differ."""
    terms: Combination = {}
    counts, wrong = Counter[Shape](), None
    for alpha, c in monomials.items():
        if c := ring(c):
            rho = tuple(sorted(alpha, reverse=True))
            counts[rho] += 1
            if c != terms.setdefault(rho, ring(monomials.get(rho, 0))):
                wrong = alpha, rho
                break
    else:
        for rho, count in counts.items():
            if count < multinomial(list(Counter(rho).values())):
                wrong = next(a for a in rearrangements(rho, len(rho)) if not ring(monomials.get(a, 0))), rho
                break
    if wrong:
        first, second = (f"M{list(alpha)} has the coefficient {ring(monomials.get(alpha, 0))}" for alpha in wrong)
        raise ValueError(f"the quasisymmetric function is not symmetric: {first}, but {second}")
    return terms


def p_terms_of_quasisymmetric(x: Element) -> Combination:
    return p_terms_of_monomials(symmetric_terms(monomial_terms(x), x.base_ring()), x.base_ring())


class IntoFundamental(RingCoercion):
    """The coercion from one of our rings into Sage's fundamental basis over the same base ring."""

    def __init__(self, source: Parent) -> None:
        super().__init__(source, QuasiSymmetricFunctions(source.base_ring()).F())

    def _call_(self, x: Element) -> Element:
        return x.to_quasisymmetric()
