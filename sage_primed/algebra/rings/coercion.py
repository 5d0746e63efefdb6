"""How our rings meet other parents in Sage's coercion model."""

from __future__ import annotations

import operator
from itertools import zip_longest
from typing import TYPE_CHECKING

from sage.categories.commutative_rings import CommutativeRings
from sage.categories.functor import Functor
from sage.categories.homset import Hom
from sage.categories.morphism import Morphism, SetMorphism
from sage.categories.pushout import ConstructionFunctor, construction_tower
from sage.categories.rings import Rings
from sage.combinat.free_module import CombinatorialFreeModule
from sage.structure.coerce import py_scalar_parent
from sage.structure.coerce_exceptions import CoercionException
from sage.structure.element import Element, get_coercion_model
from sage.structure.parent import Parent

from ..._pickling import Deferred, Reduction, by_method
from ...reading.types import SageParent, SageRing
from ...workarounds.coercion import answer_for_sage, widen
from ...workarounds.generic_polynomials import are_equal
from ..functions.sage_functions import (
    is_sage_basis,
    is_symmetric_functions,
    sage_basis,
    sage_element,
    sage_terms,
    same_basis_over,
)
from .keys import is_based

if TYPE_CHECKING:
    from sage.combinat.sf.sfa import SymmetricFunctionAlgebra_generic, SymmetricFunctionAlgebra_generic_Element

    from ..functions.ring import FunctionRing
    from .basis import BasedRing
    from .tensors import TensorProductOfRings


class BasisFunctor(ConstructionFunctor):
    """Makes one of our rings from a base ring. With it, Sage never takes that ring for scalars."""

    rank = 9

    def __init__(self, model: BasedRing) -> None:
        self._model = model
        Functor.__init__(self, CommutativeRings(), CommutativeRings())

    def _apply_functor(self, ring: SageRing) -> BasedRing:
        return self._model._over(ring)

    def _repr_(self) -> str:
        return f"The functor of {self._model}"

    def _apply_functor_to_morphism(self, f: Morphism) -> Morphism:
        source, target = self(f.domain()), self(f.codomain())
        if any(f(a) != b for a, b in zip_longest(source._parameters(), target._parameters(), fillvalue=0)):
            raise ValueError(f"the map changes the parameter of {source}; use subs")
        return SetMorphism(Hom(source, target, Rings()), lambda x: target.sum_of_terms((la, f(c)) for la, c in x))

    def merge(self, other: ConstructionFunctor) -> ConstructionFunctor | None:
        """Let polynomials, series and matrices over our symmetric functions meet Sage's symmetric functions."""
        if type(other).__name__ == "SymmetricFunctionsFunctor" and is_symmetric_functions(self._model):
            return other
        return super().merge(other)

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, BasisFunctor) or self._model._kind() != other._model._kind():
            return False
        return are_equal(self._model._parameters(), other._model._parameters())

    def __ne__(self, other: object) -> bool:
        return not self == other

    def __hash__(self) -> int:
        return hash(self._model._kind())

    def __reduce__(self) -> Reduction:
        return operator.getitem, (Deferred(by_method(self._model, "construction")), 0)


class RingCoercion(Morphism):
    """The one coercion between two rings, so that they determine it."""

    def __init__(self, source: Parent, target: Parent) -> None:
        Morphism.__init__(self, Hom(source, target, Rings()))

    def __eq__(self, other: object) -> bool:
        return isinstance(other, type(self)) and (self.domain(), self.codomain()) == (other.domain(), other.codomain())

    def __ne__(self, other: object) -> bool:
        return not self == other

    def __hash__(self) -> int:
        return hash(self.codomain())

    def __reduce__(self) -> Reduction:
        return by_method(self.codomain(), "coerce_map_from", self.domain())


class _IntoSage(RingCoercion):
    """The coercion into one of Sage's bases, from one of our rings or from a basis of Sage's over a smaller ring."""

    def _call_(self, x: Element) -> SymmetricFunctionAlgebra_generic_Element:
        source, basis = x.parent(), self.codomain()
        if not is_sage_basis(source):
            return source._in_sage_basis(x._terms, basis)
        same = source if source.basis_name() == basis.basis_name() else sage_basis("s", source.base_ring())
        return sage_element(basis, sage_terms(same(x)))


def _is_series_of_ours(ring: Parent) -> bool:
    """Whether a parent is a ring of lazy series over one of our rings, which no construction shows."""
    terms = getattr(ring, "_laurent_poly_ring", None)
    return terms is not None and any(map(is_based, (terms, terms.base_ring())))


def _map_into_sage(basis: SymmetricFunctionAlgebra_generic, other: Parent) -> Morphism | bool | None:
    """Answer in place of one of Sage's bases, as its ``_coerce_map_from_`` would, or return ``NotImplemented``."""
    scalars = basis.base_ring()
    if is_sage_basis(other) and _is_series_of_ours(scalars) and not _is_series_of_ours(other.base_ring()):
        raise TypeError(f"{scalars} holds no scalars of {other}; use formal_series_ring of P or Q")
    if not is_based(other):
        return NotImplemented
    if scalars.has_coerce_map_from(other):  # the user has made our ring the scalars
        return None
    fits = is_symmetric_functions(other) and scalars.has_coerce_map_from(other.base_ring())
    return _IntoSage(other, basis) if fits else False


def embed(source: BasedRing) -> None:
    """Let a new ring of ours coerce into every basis of Sage's symmetric functions."""
    answer_for_sage(_map_into_sage)
    source.register_embedding(_IntoSage(source, sage_basis("s", source.base_ring())))


def _is_over_functions(ring: Parent) -> bool:
    """Whether a parent is built on a ring of functions, as polynomials, series or matrices over one are."""
    if isinstance(ring, CombinatorialFreeModule):
        return True
    # Lazy series show what they are built on in no construction.
    below = [floor for _, floor in construction_tower(ring)[1:]]
    below += [ring.base_ring(), getattr(ring, "_laurent_poly_ring", None)]
    return any(_is_over_functions(floor) for floor in below if isinstance(floor, Parent) and floor is not ring)


def _scalars(first: SageRing, second: SageRing) -> SageRing:
    try:
        return get_coercion_model().common_parent(first, second)
    except TypeError as error:
        raise CoercionException(str(error)) from None


def common_ring(ours: BasedRing | TensorProductOfRings, other: Parent | type) -> Parent | None:
    """Return the ring in which one of ours meets another parent, or ``None`` to leave that to Sage."""
    if isinstance(other, type):
        other = py_scalar_parent(other)
    if not isinstance(other, Parent):
        return None
    if not isinstance(other, CombinatorialFreeModule):
        if ours.base_ring().has_coerce_map_from(other):
            return ours
        if _is_over_functions(other):  # and so no scalars
            if other.has_coerce_map_from(ours):
                return other
            if any(isinstance(floor, CombinatorialFreeModule) for _, floor in construction_tower(other)):
                return None
            raise CoercionException(f"{other} does not hold {ours}; build it over a larger base ring")
        if other not in CommutativeRings():
            return None
        return ours.change_ring(_scalars(ours.base_ring(), other))
    ring = _scalars(ours.base_ring(), other.base_ring())
    return _first_host(ours, other, [ours.change_ring(ring), other.change_ring(ring)] if is_based(other) else [])


def _first_host(ours: Parent, other: Parent, hosts: list[Parent]) -> Parent:
    for host in hosts:
        if host.has_coerce_map_from(ours) and host.has_coerce_map_from(other):
            return host
    raise CoercionException(f"{ours} and {other} lie in no common ring")


def common_functions(ours: FunctionRing, other: SageParent) -> Parent:
    """Meet another ring of functions in one of the two, in one with halves, or at last in Sage's."""
    ring = _scalars(ours.base_ring(), other.base_ring())
    first = ours.change_ring(ring)
    if is_sage_basis(other):
        if not is_symmetric_functions(first):
            return _first_host(ours, other, [])
        target = other if ring is other.base_ring() else same_basis_over(other, ring)
        widen(other, target, _IntoSage)
        return target
    second = other.change_ring(ring)
    return _first_host(ours, other, [*first._with_halves(), *second._with_halves(), sage_basis("s", ring)])
