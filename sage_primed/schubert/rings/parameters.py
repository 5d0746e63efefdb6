"""The parameters of a Schubert ring: the weights t of the torus, and the quantum parameters q."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable
from contextlib import suppress
from typing import TYPE_CHECKING

from sage.rings.polynomial.laurent_polynomial_ring import LaurentPolynomialRing
from sage.rings.polynomial.polynomial_ring_constructor import PolynomialRing

from ..._polynomials import variables_of
from ...algebra.scalars.coefficients import Parameters, is_domain, read_parameters, read_ring, read_scalar
from ...algebra.scalars.degrees import Grading, degrees_in, is_sum_of_monomials
from ...algebra.scalars.substitution import projection, substitution
from ...reading.types import SageRing, Scalar
from ...reading.values import brief
from ..theory import Theory

if TYPE_CHECKING:
    from ..spaces.base import Space
    from .base import SchubertRing
    from .classes import SchubertClass


def usual_names(space: Space, theory: Theory) -> tuple[list[str], list[str]]:
    """Return the names of the weights, and those of the quantum parameters."""
    weights = [f"{theory.letter}{i + 1}" for i in range(space._torus_rank())] if theory.torus else []
    return weights, space._names_of_q() if theory.quantum else []


def read_deformation(
    space: Space, theory: Theory, R: SageRing, t: Iterable[Scalar] | None, q: Scalar
) -> tuple[SageRing, Parameters, Parameters]:
    """Return the base ring, the weights and the quantum parameters. Those that are not given become variables."""
    ring, (t_names, q_names) = read_ring(R), usual_names(space, theory)
    if t is not None:
        t = read_parameters(t, ring, theory.letter)
        if len(t) != len(t_names):
            raise ValueError(f"the torus of {space._symbol()} has {len(t_names)} weights, not {len(t)}")
    if q is not None:
        q = read_parameters(q, ring, "q") if len(q_names) > 1 else (read_scalar(q, ring),)
        if len(q) != len(q_names):
            raise ValueError(f"{space._symbol()} has {len(q_names)} quantum parameters, not {len(q)}")
    wanted = (t_names if t is None else []) + (q_names if q is None else [])
    known = variables_of(ring) if wanted else {}
    if missing := [name for name in wanted if name not in known]:
        ring = read_ring(_with_variables(ring, missing, t_names, theory))
        known = variables_of(ring)
    weights = Parameters(map(known.get, t_names) if t is None else map(ring, t))
    for i, weight in enumerate(weights, 1):
        if theory.k and not weight.is_unit():
            raise ValueError(f"the weight T{i} = {brief(weight)} must have an inverse in the base ring, {ring}")
    return ring, weights, Parameters(map(known.get, q_names) if q is None else map(ring, q))


def _with_variables(ring: SageRing, names: list[str], t_names: list[str], theory: Theory) -> SageRing:
    if set(names).isdisjoint(t_names):
        return PolynomialRing(ring, ",".join(names))
    if theory.k and len(names) > 1 and not is_domain(ring):
        raise ValueError(f"Sage has no Laurent polynomials over {ring}, which is no domain; give the weights T")
    return (LaurentPolynomialRing if theory.k else PolynomialRing)(ring, len(names), names)


def variables_in(parameters: Iterable[Scalar], ring: SageRing) -> list[str]:
    values = list(filter(None, parameters))
    return [name for name in variables_of(ring) if any(degrees_in(a, {name: 1}) != {0} for a in values)]


def weight_variables(ring: SchubertRing) -> list[str]:
    """Return the variables that the weights are linear forms in, or in K-theory monomials."""
    if ring._has_usual_t:
        return usual_names(ring._space, ring._theory)[0]
    names, known = variables_in(ring._t, ring.base_ring()), variables_of(ring.base_ring())
    for a in filter(None, ring._t):
        if not ring._theory.k and degrees_in(a, dict.fromkeys(names, 1)) != {1}:
            raise ValueError(f"the weights of {ring} are not linear in the variables of its base ring")
        if ring._theory.k and a != math.prod(known[name] ** min(degrees_in(a, {name: 1})) for name in names):
            raise ValueError(f"the weights of {ring} are not monomials in the variables of its base ring")
    return names


def grading(ring: SchubertRing) -> Grading:
    """Return the degrees of the variables of the base ring."""
    if ring._theory.k:
        raise ValueError(f"{ring} is not graded")
    if not ring._has_usual_q:
        raise ValueError(f"{ring} is not graded, as q is no variable there")
    q_names = usual_names(ring._space, ring._theory)[1]
    return dict.fromkeys(weight_variables(ring), 1) | {name: ring._space._degree_of_q() for name in q_names}


def limit(x: SchubertClass, theory: Theory, names: list[str], value: int, place: str) -> SchubertClass:
    """Give some variables a value, and return the class in the ring of a smaller theory."""
    ring, scalars = x.parent(), x.base_ring()

    def image(target: SageRing, convert: Callable[[Scalar], Scalar]) -> SchubertClass:
        terms = {key: c if type(c) is int else target(convert(c)) for key, c in x._terms.items()}
        return ring._sibling(theory, target, convert)._unchecked(terms)

    if names and is_sum_of_monomials(scalars.one()) and set(names) <= set(scalars.variable_names()):
        # If all other variables are parameters, the coefficients move to the usual ring of those.
        others, smaller = tuple(name for name in scalars.variable_names() if name not in names), scalars.base_ring()
        usual = ring._space._ring(theory, smaller).base_ring() if others else smaller
        if not others or (usual is not smaller and usual.variable_names() == others):
            with suppress(ZeroDivisionError):
                return image(usual, projection(scalars, usual, names, value))
    try:
        return image(scalars, substitution(scalars, None, dict.fromkeys(names, value)) if names else scalars)
    except ZeroDivisionError:
        raise ValueError(f"a coefficient of {brief(x)} has a pole where {place} is {value}") from None
