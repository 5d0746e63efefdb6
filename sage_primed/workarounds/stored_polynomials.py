"""
Rings and scalars that open in any Sage, whichever libraries it has.

Sage pickles a polynomial with the name of its implementation, such as Singular's or FLINT's. So we store the call
that builds it. Files that name the generic implementation are mended as they are read.

That mending is an override in Sage's ``load``, and so sees everyone's generic polynomials. It cannot be kept to our
own: version 0.3 stored fractions that fail before any code of ours runs, and bare polynomials that never reach it. It
changes only a polynomial that would come out broken, and is not installed without Singular, where none does.

Needed by Sage 9.5, 10.8 and 10.9.
"""

from __future__ import annotations

import gc
import operator
from collections.abc import Callable
from functools import lru_cache, partial
from importlib.util import find_spec
from typing import TYPE_CHECKING, Any

from sage.misc.persist import dumps, loads, register_unpickle_override
from sage.rings.fraction_field import FractionField
from sage.rings.fraction_field_element import FractionFieldElement
from sage.rings.integer import Integer
from sage.rings.laurent_series_ring import LaurentSeriesRing
from sage.rings.laurent_series_ring_element import LaurentSeries
from sage.rings.polynomial.laurent_polynomial import LaurentPolynomial
from sage.rings.polynomial.laurent_polynomial_ring import LaurentPolynomialRing
from sage.rings.polynomial.multi_polynomial import MPolynomial
from sage.rings.polynomial.multi_polynomial_element import MPolynomial_polydict
from sage.rings.polynomial.multi_polynomial_ring import MPolynomialRing_polydict
from sage.rings.polynomial.multi_polynomial_ring_base import unpickle_MPolynomialRing_generic_v1
from sage.rings.polynomial.polynomial_element import Polynomial
from sage.rings.polynomial.polynomial_quotient_ring_element import PolynomialQuotientRingElement
from sage.rings.polynomial.polynomial_ring_constructor import PolynomialRing, unpickle_PolynomialRing
from sage.rings.polynomial.term_order import TermOrder
from sage.rings.power_series_ring import PowerSeriesRing
from sage.rings.power_series_ring_element import PowerSeries
from sage.rings.quotient_ring_element import QuotientRingElement
from sage.rings.rational import Rational
from sage.structure.element import RingElement

from .exponents import has_tuples

if TYPE_CHECKING:
    from ..reading.types import SageRing, Scalar


class Deferred:
    """Pickles as the result of a call, given as a function and its arguments."""

    def __init__(self, call: tuple[Callable[..., object], tuple[object, ...]]) -> None:
        self._call = call

    def __reduce__(self) -> tuple[Callable[..., object], tuple[object, ...]]:
        return self._call


def _call(function: Callable[..., object], *arguments: object, **options: object) -> Deferred:
    return Deferred((partial(function, **options) if options else function, arguments))


def _method(owner: object, name: str, *arguments: object) -> Deferred:
    return _call(operator.methodcaller(name, *arguments), owner)


def _portable_order(order: TermOrder) -> Deferred:
    if order.is_block_order():
        return _call(TermOrder, "block", list(map(_portable_order, order.blocks())))
    if order.matrix() is not None:
        return _call(TermOrder, tuple(map(int, order.matrix().list())))
    return _call(TermOrder, order.name(), order.weights() or len(order))


@lru_cache(maxsize=32, typed=True)  # so that the coefficients of one pickle share their ring
def portable_ring(ring: SageRing) -> object:
    """Return what to pickle for a ring. One that is not built from polynomials is left to Sage."""
    one = ring.one()
    if isinstance(one, FractionFieldElement):
        return _call(FractionField, portable_ring(ring.ring()))
    if isinstance(one, PolynomialQuotientRingElement):
        modulus = portable(ring.modulus())
        return _method(portable_ring(ring.polynomial_ring()), "quotient", modulus, ring.variable_names())
    if type(ring).__module__ == "sage.rings.quotient_ring" and isinstance(one.lift(), MPolynomial):
        relations = list(map(portable, ring.defining_ideal().gens()))
        return _method(portable_ring(ring.cover_ring()), "quotient", relations, ring.variable_names())
    if not _has_terms(one) or not one:
        return ring
    below, names = portable_ring(ring.base_ring()), ring.variable_names()
    if isinstance(one, LaurentSeries):
        return _call(LaurentSeriesRing, below, names=names, default_prec=ring.default_prec(), sparse=ring.is_sparse())
    order = _portable_order(ring.term_order()) if has_tuples(ring) else None
    if isinstance(one, PowerSeries):
        options = {"sparse": ring.is_sparse()} if order is None else {"order": order, "num_gens": len(names)}
        return _call(PowerSeriesRing, below, names=names, default_prec=ring.default_prec(), **options)
    if isinstance(one, LaurentPolynomial):
        if order is None:
            return _call(LaurentPolynomialRing, below, names=names, sparse=ring.polynomial_ring().is_sparse())
        return _call(LaurentPolynomialRing, below, len(names), names=names, order=order)
    # Both of these ask for the default implementation.
    if order is None:
        return _call(unpickle_PolynomialRing, below, names[0], None, ring.is_sparse())
    return _call(unpickle_MPolynomialRing_generic_v1, below, len(names), names, order)


def _has_terms(c: object) -> bool:
    return isinstance(c, LaurentSeries) or (
        isinstance(c, Polynomial | MPolynomial | LaurentPolynomial | PowerSeries) and hasattr(c, "dict")
    )


def portable(c: Scalar) -> object:
    """Return what to pickle for a scalar."""
    if isinstance(c, Integer | Rational) or not isinstance(ring := portable_ring(c.parent()), Deferred):
        return c
    if isinstance(c, FractionFieldElement):
        return _method(ring, "__call__", portable(c.numerator()), portable(c.denominator()))
    if isinstance(c, PolynomialQuotientRingElement | QuotientRingElement):
        return _method(ring, "__call__", portable(c.lift()))
    if isinstance(c, LaurentSeries):
        return _method(_method(ring, "__call__", portable(c.valuation_zero_part())), "shift", c.valuation() if c else 0)
    plain = tuple if has_tuples(c.parent()) else int
    terms = {plain(e): portable(d) for e, d in c.dict().items()}
    exact = _method(ring, "__call__", terms)
    return _method(exact, "add_bigoh", c.prec()) if isinstance(c, PowerSeries) and c.prec() < float("inf") else exact


class _StoredPolynomial(MPolynomial_polydict):
    """A generic polynomial that is being read. If Singular now serves its ring, it moves to a generic twin of that."""

    def __setstate__(self, state: tuple[SageRing, dict[str, object]]) -> None:
        ring, attributes = state
        if not isinstance(ring, MPolynomialRing_polydict):
            names, order = ring.variable_names(), ring.term_order()
            ring = PolynomialRing(ring.base_ring(), len(names), names, order=order, implementation="generic")
        self.__class__ = MPolynomial_polydict
        self.__setstate__((ring, attributes))


if find_spec("sage.rings.polynomial.multi_polynomial_libsingular"):
    register_unpickle_override(MPolynomial_polydict.__module__, "MPolynomial_polydict", _StoredPolynomial)


def _is_broken(x: object) -> bool:
    if isinstance(x, Integer | Rational) or not isinstance(x, RingElement | dict | list | tuple):
        return False
    if isinstance(x, MPolynomial_polydict):
        return not isinstance(x.parent(), MPolynomialRing_polydict) or _is_broken(x.element().dict())
    return any(map(_is_broken, x.values() if isinstance(x, dict) else gc.get_referents(x)))


def mended(data: Any) -> Any:
    """
    Return stored data with its polynomials whole.

    Python's own ``pickle`` does not use the override above. So read again, with Sage's, what it has left broken.
    """
    return loads(dumps(data)) if _is_broken(data) else data
