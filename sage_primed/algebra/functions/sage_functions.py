"""Between the Schur P-functions and Sage's symmetric functions."""

from __future__ import annotations

from collections.abc import Callable
from itertools import pairwise
from math import comb, factorial, perm
from typing import TYPE_CHECKING

from sage.combinat.free_module import CombinatorialFreeModule
from sage.misc.lazy_import import lazy_import
from sage.rings.rational_field import QQ
from sage.structure.parent import Parent

from ...kernels import Shape, Terms
from ...kernels.products import (
    add_multiple,
    from_monomials,
    from_power_sums,
    multiply_power_sums,
    schur_terms,
    to_complete,
    to_monomials,
    to_power_sums,
)
from ...kernels.support import resources
from ...reading.shapes import strict_partitions
from ...reading.types import SageRing, Scalar
from ...reading.values import brief
from ..rings.keys import is_based
from ..scalars.coefficients import Combination, by_degree, linear, may_kill_integers
from .strict_partitions import TERM_BYTES, parts, unchecked_partition

if TYPE_CHECKING:
    from sage.combinat.ncsf_qsym.qsym import QuasiSymmetricFunctions
    from sage.combinat.sf.sf import SymmetricFunctions
    from sage.combinat.sf.sfa import SymmetricFunctionAlgebra_generic, SymmetricFunctionAlgebra_generic_Element
else:
    lazy_import("sage.combinat.ncsf_qsym.qsym", "QuasiSymmetricFunctions")
    lazy_import("sage.combinat.sf.sf", "SymmetricFunctions")
    lazy_import("sage.combinat.sf.sfa", "SymmetricFunctionAlgebra_generic")

_CLASSICAL = {"Schur": "s", "monomial": "m", "powersum": "p", "elementary": "e", "homogeneous": "h"}
_OUTSIDE = "the symmetric function is not in the subring of Schur P- and Q-functions"


def is_sage_basis(ring: object) -> bool:
    return isinstance(ring, CombinatorialFreeModule) and isinstance(ring, SymmetricFunctionAlgebra_generic)


def is_quasisymmetric(module: Parent) -> bool:
    return module in QuasiSymmetricFunctions(module.base_ring()).realizations()


def sage_basis(name: str, ring: SageRing) -> SymmetricFunctionAlgebra_generic:
    return getattr(SymmetricFunctions(ring), name)()


def same_basis_over(basis: SymmetricFunctionAlgebra_generic, ring: SageRing) -> SymmetricFunctionAlgebra_generic:
    """Return a classical basis over another ring. The Schur functions stand in for any other."""
    return sage_basis(_CLASSICAL.get(basis.basis_name(), "s"), ring)


def sage_element(
    basis: SymmetricFunctionAlgebra_generic, terms: Combination
) -> SymmetricFunctionAlgebra_generic_Element:
    resources.require(len(terms) * TERM_BYTES + 50 * sum(map(len, terms)))
    ring = basis.base_ring()
    return basis._from_dict({unchecked_partition(shape): ring(c) for shape, c in terms.items()}, remove_zeros=True)


def sage_terms(x: SymmetricFunctionAlgebra_generic_Element) -> Combination:
    return {parts(index): c for index, c in x.monomial_coefficients().items()}


def _to_schur(terms: Terms) -> Terms:
    total: Terms = {}
    for shape, c in terms.items():
        add_multiple(total, schur_terms(shape), c)
    return total


def _to_power_sums(terms: Terms) -> Combination:
    order = factorial(sum(next(iter(terms))))
    longest = max(map(len, terms))
    scaled = to_power_sums({shape: c << (longest - len(shape)) for shape, c in terms.items()})
    return {rho: QQ((c, order << longest)) for rho, c in scaled.items()}


def in_sage_basis(
    p_terms: Combination, ring: SageRing, basis: SymmetricFunctionAlgebra_generic
) -> SymmetricFunctionAlgebra_generic_Element:
    """Return a sum of P-functions over ``ring`` in one of Sage's bases, whose base ring may be larger."""
    name, scalars = _CLASSICAL.get(basis.basis_name()), basis.base_ring()
    if name == "m":
        return sage_element(basis, linear(to_monomials, p_terms, ring))
    if name in ("h", "e"):  # omega exchanges the two, and fixes our functions
        return sage_element(basis, linear(to_complete, p_terms, ring))
    if name == "p" and scalars.has_coerce_map_from(QQ):
        return sage_element(basis, linear(_to_power_sums, {shape: scalars(c) for shape, c in p_terms.items()}, scalars))
    return from_sage_schur(sage_element(sage_basis("s", scalars), linear(_to_schur, p_terms, ring)), basis)


def from_sage_schur(
    x: SymmetricFunctionAlgebra_generic_Element, basis: SymmetricFunctionAlgebra_generic
) -> SymmetricFunctionAlgebra_generic_Element:
    try:
        return basis(x)
    except (TypeError, ArithmeticError):
        raise TypeError(f"{brief(x)} is no combination of the basis of {basis}") from None


def rounding_error(terms: Combination, ring: SageRing) -> Scalar:
    """Return the size up to which a floating-point residue of these terms is taken for zero."""
    if ring.is_exact() or not hasattr(ring, "epsilon") or hasattr(ring, "prime"):
        return 0
    return 64 * ring.epsilon() * sum(map(abs, terms.values()))


def peel(terms: Combination, ring: SageRing, expand: Callable[[Shape], Terms], name: str) -> Combination:
    """Rewrite in functions whose lexicographically last terms are their strict shapes, so peel from the last."""
    left, result, noise = dict(terms), {}, rounding_error(terms, ring)
    while left:
        shape = max(left)
        is_strict = all(a > b for a, b in pairwise(shape))
        if noise and abs(left[shape]) <= noise and (not is_strict or left[shape] != terms.get(shape)):
            del left[shape]
        elif not is_strict:
            raise ValueError(
                f"{_OUTSIDE}: taking those away leaves a leading term in {name}{list(shape)}, which is not strict"
                + ("" if ring.is_exact() else f"; over {ring}, rounding may be the cause")
            )
        else:
            result[shape] = left[shape]
            add_multiple(left, expand(shape), -left[shape])
            left.pop(shape, None)
    return result


def peel_schur(terms: Combination, ring: SageRing) -> Combination:
    return peel(terms, ring, schur_terms, "s")


def require_fit(given: Combination, found: Combination, ring: SageRing, name: str, problem: str = _OUTSIDE) -> None:
    """Confirm an expansion that was read off from some of the coefficients."""
    if wrong := [key for key in given.keys() | found.keys() if ring(given.get(key, 0) - found.get(key, 0))]:
        raise ValueError(f"{problem}: its coefficient of {name}{list(max(wrong))} does not fit the others")


def p_terms_of_monomials(terms: Combination, ring: SageRing) -> Combination:
    result: Combination = {}
    for degree, level in by_degree(terms).items():
        # P_la has no term after m_la. And m_rho is made of at most len(rho) power sums, each good for two rows.
        last = max(level)
        if len(set(last)) == len(last):
            result |= from_monomials(level, strict_partitions(degree, sum(last[:1]) + 1, 2 * max(map(len, level))))
    require_fit(terms, linear(to_monomials, result, ring), ring, "m")
    return result


def _odd_generators(most: int) -> dict[int, Terms]:
    """Return n! times the image of each odd h_n under the projection below, in the power sums."""
    # The series T of these is tanh(S), for S the sum of the p_k t^k / k with odd k. So T' = S' (1 - T^2).
    images: dict[int, Terms] = {}
    rest: dict[int, Terms] = {0: {(): 1}}
    for n in range(1, most + 1, 2):
        images[n], rest[n + 1] = {}, {}
        for k in range(1, n + 1, 2):
            add_multiple(images[n], multiply_power_sums({(k,): 1}, rest[n - k]), perm(n - 1, k - 1))
        for k in range(1, n + 1, 2):
            add_multiple(rest[n + 1], multiply_power_sums(images[k], images[n + 1 - k]), -comb(n + 1, k))
    return images


def _project_complete(terms: Terms) -> Terms:
    """Apply the ring map onto the span of the P-functions that fixes those, and kills each even h_n."""
    odd = {rho: c for rho, c in terms.items() if all(part % 2 for part in rho)}
    degree, images = sum(next(iter(terms))), _odd_generators(max((rho[0] for rho in odd if rho), default=0))

    def horner(level: Terms, size: int) -> Terms:
        """Return size! times the image."""
        if not size:
            return level
        groups: dict[int, Terms] = {}
        for rho, c in level.items():
            groups.setdefault(rho[-1], {})[rho[:-1]] = c
        total: Terms = {}
        for part, group in groups.items():
            if inner := horner(group, size - part):
                add_multiple(total, multiply_power_sums(images[part], inner), comb(size, part))
        return total

    return {shape: c // factorial(degree) for shape, c in from_power_sums(horner(odd, degree)).items()}


def _from_complete(terms: Combination, ring: SageRing, name: str) -> Combination:
    result = {shape: c for shape, c in linear(_project_complete, terms, ring).items() if ring(c)}
    require_fit(terms, linear(to_complete, result, ring), ring, name)
    return result


def p_terms_of(x: SymmetricFunctionAlgebra_generic_Element) -> Combination:
    """Expand one of Sage's symmetric functions in the P-functions, or raise ``ValueError``."""
    ring = x.base_ring()
    if x.parent().basis_name() == "monomial" and ring.is_exact():
        return p_terms_of_monomials(sage_terms(x), ring)
    if (name := _CLASSICAL.get(x.parent().basis_name())) in ("h", "e") and ring.is_exact():
        return _from_complete(sage_terms(x), ring, name)
    if x.parent().basis_name() != "powersum" or may_kill_integers(ring):
        return peel_schur(sage_terms(x.parent().realization_of().s()(x)), ring)
    terms = sage_terms(x)
    for rho in terms:
        if not all(part % 2 for part in rho):
            raise ValueError(f"{_OUTSIDE}: it has a term in p{list(rho)}, with an even part")
    return linear(from_power_sums, terms, ring)


def is_symmetric_functions(ring: object) -> bool:
    """Whether a parent is a basis of Sage's symmetric functions, or a ring of ours that is embedded in those."""
    embedding = ring.coerce_embedding() if is_based(ring) else None
    return is_sage_basis(ring if embedding is None else embedding.codomain())
