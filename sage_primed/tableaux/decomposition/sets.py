"""The decomposition tableaux of a shape."""

from __future__ import annotations

from sage.misc.classcall_metaclass import ClasscallMetaclass, typecall

from ..._pickling import by_name
from ..._signatures import called_as
from ...insertion.mixed_words import mixed_word
from ...kernels import Rows, Shape
from ...reading.rows import row_word, shape_of
from ...reading.shapes import read_tableau_shape, read_weight
from ...reading.types import ShapeLike
from ...reading.values import read_flag, read_integer
from ...sets.image import ImageOfFamily
from ...sets.lazy import LazySet
from ..sets.base import entries_note, has_entries
from ..sets.semistandard_family import semistandard_family
from .tableau import AllDecompositionTableaux, DecompositionTableau, all_decomposition_tableaux, inserted


class DecompositionTableaux(
    ImageOfFamily[DecompositionTableau, Rows], LazySet[DecompositionTableau, Rows], metaclass=ClasscallMetaclass
):
    r"""
    The set of the decomposition tableaux of a shape; with no shape, all of them.

    Their generating function is `Q_\lambda`, or `P_\lambda` without primes. They are listed as the images of
    :class:`SemistandardShiftedTableaux`.

    INPUT:

    - ``shape`` -- a strict partition
    - ``max_entry`` -- the values run from 1 to this
    - ``primes`` -- (default: ``True``) whether the middle of a row may be primed
    - ``serrano`` -- (default: ``False``) whether they are in Serrano's form
    - ``weight`` -- how many entries have each of the values 1, 2, ...; ``max_entry`` is then optional

    EXAMPLES::

        sage: DecompositionTableaux([2, 1], 2, primes=False).list()
        [[(2, 1), (1,)], [(2, 2), (1,)]]
        sage: DecompositionTableaux([20, 10, 5], 12, serrano=True).random_element().shape()
        [20, 10, 5]
    """

    @staticmethod
    def __classcall_private__(
        cls: type,
        shape: ShapeLike | None = None,
        max_entry: int | None = None,
        primes: bool = True,
        serrano: bool = False,
        weight: ShapeLike | None = None,
    ) -> DecompositionTableaux | AllDecompositionTableaux:
        flags = read_flag(primes, "primes"), read_flag(serrano, "serrano")
        if shape is None:
            if max_entry is not None or weight is not None or not primes:
                raise TypeError("max_entry, weight and primes need a shape")
            return all_decomposition_tableaux(serrano)
        counts = read_weight(weight)
        max_entry = len(counts) if max_entry is None and counts is not None else max_entry
        return typecall(cls, read_tableau_shape(shape), read_integer(max_entry, "max_entry", 0), *flags, counts)

    @called_as(__classcall_private__)
    def __init__(self, shape: Shape, max_entry: int, primes: bool, serrano: bool, weight: Shape | None = None) -> None:
        self._shape, self._max_entry, self._primes, self._weight = shape, max_entry, primes, weight
        self._serrano, universe = serrano, all_decomposition_tableaux(serrano)
        notes = entries_note(max_entry, weight) + ("" if primes else " with no primes")
        later = () if weight is None else (weight,)
        recipe = by_name("DecompositionTableaux", shape, max_entry, primes, serrano, *later)
        self._family = semistandard_family(shape, (), max_entry, primes, weight)
        super().__init__(universe, f"{universe} of shape {list(shape)}{notes}", recipe)

    def _image(self, rows: Rows) -> Rows:
        return inserted(mixed_word(rows), self._serrano)

    def _preimage(self, member: DecompositionTableau) -> Rows:
        return member.to_shifted_tableau()._codes

    def _has(self, element: DecompositionTableau) -> bool:
        codes = row_word(element._codes)
        fits = shape_of(element._codes) == self._shape and has_entries(codes, self._max_entry, self._weight)
        return fits and (self._primes or not any(code & 1 for code in codes))
