"""A set that is in bijection with a family of tableaux, which does its listing, counting, ranking and sampling."""

from collections.abc import Iterator

from sage.rings.integer import Integer
from sage.structure.parent import Parent

from .._pickling import Reduction
from ..kernels import Rows
from .family import TableauFamily
from .lazy import LazySet
from .listing import C, M


class ImageOfFamily(LazySet[M, C]):
    # A subclass gives _image and _preimage, on codes.

    def __init__(self, universe: Parent, description: str, recipe: Reduction, family: TableauFamily[Rows]) -> None:
        self._family = family
        super().__init__(universe, description, recipe)

    def _image(self, rows: Rows) -> C:
        raise NotImplementedError

    def _preimage(self, member: M) -> Rows:
        raise NotImplementedError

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

    def _count(self) -> Integer:
        return self._family.count()
