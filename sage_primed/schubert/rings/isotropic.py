"""The cohomology and quantum cohomology of the isotropic Grassmannians that are not maximal."""

from __future__ import annotations

from functools import cache
from math import prod
from typing import TYPE_CHECKING, Any

from ...algebra.rings.keys import Index
from ...algebra.scalars.coefficients import Combination, power_of
from ...kernels import Terms
from ...kernels.schubert import isotropic_product
from ...reading.types import SageRing, Scalar
from .base import SchubertRing
from .flags import GrassmannianCohomology
from .quantum import QuantumRing

if TYPE_CHECKING:
    from ..spaces.isotropic import IsotropicGrassmannian


class IsotropicRing(SchubertRing):
    """A ring whose keys are typed shapes."""

    def __init__(self, space: IsotropicGrassmannian, ring: SageRing) -> None:
        super().__init__(space, ring, space.shapes())

    def _terms_of_product(self, left: Terms, right: Terms, quantum: bool) -> list[tuple[tuple[int, ...], int, int]]:
        return isotropic_product(left, right, self._space._type, self._space._m, self._space._n, quantum)

    def _element_constructor_(self, x: Any, type: int | None = None) -> Any:
        return super()._element_constructor_(x) if type is None else self._unchecked({self._indices._read(x, type): 1})

    def _repr_term(self, index: Index) -> str:
        return super()._repr_term(index) if min(index, default=0) >= 0 else f"S({list(map(abs, index))}, type=2)"


class IsotropicCohomology(GrassmannianCohomology, IsotropicRing):
    def _multiply(self, left: Terms, right: Terms) -> Terms:
        return {key: c for key, _, c in self._terms_of_product(left, right, False)}


class IsotropicQuantumCohomology(QuantumRing, IsotropicRing):
    _title, _method = "Quantum cohomology", "quantum_cohomology"

    def _multiply(self, left: Terms, right: Terms) -> Combination:
        size, step = self._indices._degree, self._space._degree_of_q()
        degree = size(next(iter(left))) + size(next(iter(right)))

        @cache
        def monomial(d: int, second: int) -> Scalar:
            return prod(map(power_of, self._q, (d - second, second))) if d else 1

        total: Combination = {}
        for key, second, c in self._terms_of_product(left, right, True):
            term = monomial((degree - size(key)) // step, second) * c
            total[key] = total[key] + term if key in total else term
        return total
