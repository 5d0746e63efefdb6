"""One component of a queer crystal."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from itertools import product

from .._pickling import by_method
from ..kernels import Terms
from ..kernels.support import resources
from ..sets.listing import C, member_bytes
from .crystal import QueerCrystal
from .element import QueerCrystalElement
from .tableaux import Tableaux


class Component(QueerCrystal[C]):
    r"""
    One component of a queer crystal. It is isomorphic to the tableaux whose shape is its highest weight.

    EXAMPLES::

        sage: queer_crystals.Words(3, 3).component("132")
        Component of 121 in the Queer crystal of the primed words of length 3 for n = 3
    """

    def __init__(self, whole: QueerCrystal[C], top: C) -> None:
        self._whole, self._top = whole, top
        self._model = Tableaux(whole._n, whole._shape_of(top), whole._has_primes)
        recipe = by_method(whole, "component", whole._element(top))
        description = f"Component of {whole._text(top)} in the {whole}"
        super().__init__(whole._n, whole._has_primes, description, recipe, facade=whole)

    # The elements are those of the whole crystal, which knows how to make them, move them and weigh them.

    def _element(self, codes: C) -> QueerCrystalElement:
        return self._whole._element(codes)

    def _apply(self, codes: C, i: int, raising: bool) -> C | None:
        return self._whole._apply(codes, i, raising)

    def _weight(self, codes: C) -> Counter[int]:
        return self._whole._weight(codes)

    def _wholes(self) -> list[QueerCrystal]:
        return [self._whole]

    # The listing is a search outwards from the highest weight element.

    def _has_far_end(self) -> bool:
        return False

    def _data(self, backwards: bool = False) -> Iterator[C]:
        if backwards:
            yield from (x._codes for x in reversed(self.list()))
            return
        seen, layer = {self._top}, [self._top]
        size = member_bytes(self._element(self._top))
        for codes in layer:
            yield codes
            for i, raising in product(self.index_set(), (False, True)):
                image = self._apply(codes, i, raising)
                if image is not None and image not in seen:
                    resources.require(len(seen) * size // 2)
                    seen.add(image)
                    layer.append(image)

    def __iter__(self) -> Iterator[QueerCrystalElement]:
        return map(self._element, self._data())

    def _read(self, data: object) -> C:
        codes = self._whole._read(data)
        if self._element(codes).to_highest_weight()[0]._codes != self._top:
            raise ValueError("it lies in another component")
        return codes

    def _terms(self) -> Terms:
        return self._model._terms()

    def _highest(self) -> Iterator[C]:
        yield self._top

    def _sample(self) -> QueerCrystalElement:
        return self._element(self._lowered(self._top, self._model._sample().to_highest_weight()[1]))
