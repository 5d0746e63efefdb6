"""
A queer crystal that Sage has made from ours, such as a sum or a subcrystal, as a factor of our tensor product.

Sage's own product cannot serve, as it takes its indices from the Cartan type, whose type Q has no 0.

Needed by Sage 9.5, 10.8 and 10.9.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from typing import TYPE_CHECKING, Any

from sage.structure.element import Element, parent
from sage.structure.parent import Parent

from ..crystals.crystal import QueerCrystal
from ..crystals.element import QueerCrystalElement
from ..kernels import Terms
from ..reading.types import SageParent
from ..reading.values import brief

if TYPE_CHECKING:
    from ..pictures.convention import Labels


class ForeignCrystal(QueerCrystal[Element]):
    """The codes of an element are Sage's element."""

    def __init__(self, crystal: SageParent) -> None:
        self._crystal = crystal
        has_primes = 0 in crystal.index_set()
        super().__init__(crystal._rank_of_algebra(), has_primes, str(crystal), crystal.__reduce__())

    def _as_given(self) -> Parent:
        return self._crystal

    def _given(self, codes: Element) -> Element:
        return codes

    def __call__(self, data: Any) -> QueerCrystalElement:
        if parent(data) is self:
            return data
        if data not in self._crystal:
            raise ValueError(f"{brief(data)} is not in the {self}")
        return self._element(data if parent(data) is self._crystal else self._crystal(data))

    def _data(self, backwards: bool = False) -> Iterator[Element]:
        return reversed(self._crystal.list()) if backwards else iter(self._crystal)

    def _has_far_end(self) -> bool:
        return False

    def _value(self, codes: Element) -> Element:
        return codes

    def _label(self, codes: Element) -> str | Labels:
        x = codes._native()
        return x.parent()._label(x._codes)

    def _apply(self, codes: Element, i: int, raising: bool) -> Element | None:
        return codes.e(i) if raising else codes.f(i)

    def _weight(self, codes: Element) -> Counter[int]:
        return Counter({int(k) + 1: int(count) for k, count in codes.weight()})

    def _terms(self) -> Terms:
        return {shape: int(c) for shape, c in self._crystal.character()._terms.items()}

    def _highest(self) -> Iterator[Element]:
        return iter(self._crystal.highest_weight_vectors())
