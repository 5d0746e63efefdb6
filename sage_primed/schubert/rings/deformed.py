"""Rings with parameters: the weights of the torus, the quantum parameters, or both."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable
from functools import partial
from typing import Any, Self

from sage.rings.polynomial.laurent_polynomial_ring import LaurentPolynomialRing
from sage.rings.polynomial.polynomial_ring_constructor import PolynomialRing
from sage.structure.element import get_coercion_model

from ..._pickling import Reduction, by_method
from ..._polynomials import variables_of
from ..._unique import unique
from ...algebra.rings.properties import is_domain
from ...algebra.scalars.coefficients import Parameters, read_parameters, read_ring, read_scalar
from ...algebra.scalars.degrees import Grading, degrees_in
from ...reading.types import SageRing, Scalar
from ...reading.values import brief
from ...workarounds.stored_polynomials import portable, portable_ring
from .base import SchubertRing

Map = Callable[[Scalar], Scalar]


class DeformedRing(SchubertRing):
    """
    The name of the method of the space says which parameters there are. It takes the weights first, and then q.

    This class comes before the one that gives the keys.
    """

    def __init__(self, space: Any, ring: SageRing, t: tuple[Scalar, ...], q: tuple[Scalar, ...]) -> None:
        self._t, self._q = tuple(t), tuple(q)
        super().__init__(space, ring)  # type: ignore[call-arg]

    @classmethod
    def _letter(cls) -> str:
        return "T" if cls._is_k_theory else "t"

    @classmethod
    def _names(cls, space: Any) -> tuple[list[str], list[str]]:
        """Return the usual names of the weights, and those of the quantum parameters."""
        weights = space._weight_names(cls._letter()) if "equivariant" in cls._method else []
        return weights, space._names_of_q() if "quantum" in cls._method else []

    @classmethod
    def _of(cls, space: Any, R: SageRing, t: Iterable[Scalar] | None = None, q: Scalar = None) -> Self:
        """Read the arguments of the method of the space."""
        ring, (weights, names), letter = read_ring(R), cls._names(space), cls._letter()
        given_t = None if t is None else read_parameters(t, ring, letter)
        given_q = None if q is None else read_parameters(q, ring, "q") if names[1:] else (read_scalar(q, ring),)
        if given_t is not None and len(given_t) != len(weights):
            raise ValueError(f"the torus of {space._symbol()} has {len(weights)} weights, not {len(given_t)}")
        if given_q is not None and len(given_q) != len(names):
            raise ValueError(f"{space._symbol()} has {len(names)} quantum parameters, not {len(given_q)}")
        known = variables_of(ring)
        missing = [name for name in weights * (t is None) + names * (q is None) if name not in known]
        if not set(missing).isdisjoint(weights):
            if cls._is_k_theory and missing[1:] and not is_domain(ring):
                raise ValueError(f"Sage has no Laurent polynomials over {ring}, which is no domain; give the weights T")
            ring = (LaurentPolynomialRing if cls._is_k_theory else PolynomialRing)(ring, len(missing), missing)
        elif missing:
            ring = PolynomialRing(ring, ",".join(missing))
        known = variables_of(ring)
        torus, quantum = (
            tuple(known[name] for name in usual) if given is None else tuple(map(ring, given))
            for usual, given in [(weights, given_t), (names, given_q)]
        )
        for i, weight in enumerate(torus, 1):
            if cls._is_k_theory and not weight.is_unit():
                raise ValueError(f"the weight T{i} = {brief(weight)} must have an inverse in the base ring, {ring}")
        return unique(cls, space, ring, Parameters(torus), Parameters(quantum))

    def _are_variables(self) -> tuple[bool, bool]:
        """Whether the weights are the variables of their usual names, and whether the quantum parameters are."""
        known, (weights, names) = variables_of(self.base_ring()), self._names(self._space)
        return self._t == tuple(map(known.get, weights)), self._q == tuple(map(known.get, names))

    def _arguments(self, convert: Map, method: str, omit_variables: bool) -> list[Any]:
        """Return the images of the parameters, as a method of the space takes them."""
        omit_t, omit_q = self._are_variables() if omit_variables else (False, False)
        weights = [None if omit_t else list(map(convert, self._t))] if "equivariant" in method else []
        if "quantum" not in method:
            return weights
        return [*weights, None if omit_q else tuple(map(convert, self._q)) if self._q[1:] else convert(self._q[0])]

    def _sibling(self, method: str, ring: SageRing, convert: Map) -> Any:
        """Return the ring of a method of the space, with the images of those parameters that it takes."""
        return getattr(self._space, method)(ring, *self._arguments(lambda c: ring(convert(c)), method, False))

    def _repr_(self) -> str:
        plain_t, plain_q = self._are_variables()
        values = [] if plain_t else [f"{self._letter()} = {list(self._t)}"]
        values += [] if plain_q else [f"q = {self._q if self._q[1:] else self._q[0]}"]
        return super()._repr_() + (" with " + " and ".join(values) if values else "")

    def __reduce__(self) -> Reduction:
        arguments = self._arguments(portable, self._method, True)
        return by_method(self._space, self._method, portable_ring(self.base_ring()), *arguments)

    def _over(self, ring: SageRing) -> DeformedRing:
        arguments = self._arguments(partial(read_scalar, ring=ring), self._method, True)
        return getattr(self._space, self._method)(ring, *arguments)

    def _specialized(self, ring: SageRing, substitute: Map) -> SchubertRing:
        weights = list(map(substitute, self._t))
        if self._is_k_theory and not all(ring(a).is_unit() for a in weights):
            if not all(weights):
                raise ValueError(f"the weight T{weights.index(0) + 1} must have an inverse, so it cannot become 0")
            ring = get_coercion_model().common_parent(ring, *(~a for a in weights))
        is_trivial = all(a == int(self._is_k_theory) for a in weights)
        return self._sibling(self._method.removeprefix("equivariant_" * is_trivial), ring, substitute)

    def _parameters(self) -> tuple[Scalar, ...]:
        return self._t + self._q

    def _variables_in(self, parameters: Iterable[Scalar]) -> list[str]:
        values = list(filter(None, parameters))
        return [name for name in variables_of(self.base_ring()) if any(degrees_in(a, {name: 1}) != {0} for a in values)]

    def _weight_variables(self) -> list[str]:
        """Return the variables that the weights are linear forms in, or in K-theory monomials."""
        if self._are_variables()[0]:
            return self._names(self._space)[0]
        names, known = self._variables_in(self._t), variables_of(self.base_ring())
        for a in filter(None, self._t):
            if not self._is_k_theory and degrees_in(a, dict.fromkeys(names, 1)) != {1}:
                raise ValueError(f"the weights of {self} are not linear in the variables of its base ring")
            if self._is_k_theory and a != math.prod(known[name] ** min(degrees_in(a, {name: 1})) for name in names):
                raise ValueError(f"the weights of {self} are not monomials in the variables of its base ring")
        return names

    def _grading(self) -> Grading:
        if self._is_k_theory:
            raise ValueError(f"{self} is not graded")
        if not self._are_variables()[1]:
            raise ValueError(f"{self} is not graded, as q is no variable there")
        degrees = dict.fromkeys(self._weight_variables(), 1)
        return degrees | {name: self._space._degree_of_q() for name in self._names(self._space)[1]}
