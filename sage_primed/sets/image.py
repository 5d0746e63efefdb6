"""Sets that are in bijection with a family of tableaux, which does their listing, counting, ranking and sampling."""

from collections.abc import Iterator
from typing import Any

from sage.rings.infinity import PlusInfinity
from sage.rings.integer import Integer

from .family import TableauFamily
from .lazy import ListedByCodes
from .listing import C, M


class ImageOfFamily(ListedByCodes[M, C]):
    """Unless its members have the codes of the family, a subclass gives ``_image`` and ``_preimage``."""

    _family: TableauFamily[Any]

    def _image(self, rows: Any) -> C:
        return rows

    def _preimage(self, member: Any) -> Any:
        return member._codes

    def _data(self, backwards: bool = False) -> Iterator[C]:
        return map(self._image, self._family.data(backwards))

    def _least_count(self) -> int:
        return self._family.least_count()

    def _rank(self, member: M) -> int:
        return self._family.position(self._preimage(member))

    def _unrank(self, rank: int) -> M | None:
        rows = self._family.at(rank)
        return None if rows is None else self._element(self._image(rows))

    def _sample(self) -> M:
        return self._element(self._image(self._family.sample()))

    def _count(self) -> Integer | PlusInfinity:
        return self._family.count()
