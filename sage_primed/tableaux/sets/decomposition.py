"""The decomposition tableaux of a shape."""

from __future__ import annotations

from sage.misc.classcall_metaclass import ClasscallMetaclass, typecall

from ..._pickling import by_name
from ...insertion.mixed_words import mixed_word
from ...kernels import Rows, Shape
from ...reading.letters import number
from ...reading.rows import row_word, shape_of
from ...reading.shapes import read_tableau_shape
from ...reading.types import ShapeLike
from ...reading.values import read_flag, read_integer
from ...sets.image import ImageOfFamily
from ..decomposition import AllDecompositionTableaux, DecompositionTableau, all_decomposition_tableaux, inserted
from .semistandard_family import Semistandard


class DecompositionTableaux(ImageOfFamily[DecompositionTableau, Rows], metaclass=ClasscallMetaclass):
    r"""
    The lazy set of the decomposition tableaux of a shape; with no shape, all of them.

    Their generating function is `Q_\lambda`, or `P_\lambda` without primes. They are listed as the images of
    :class:`SemistandardShiftedTableaux`.

    INPUT:

    - ``shape`` -- a strict partition
    - ``max_entry`` -- the values run from 1 to this
    - ``primes`` -- whether the middle of a row may be primed
    - ``serrano`` -- whether they are in Serrano's form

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
    ) -> DecompositionTableaux | AllDecompositionTableaux:
        flags = read_flag(primes, "primes"), read_flag(serrano, "serrano")
        if shape is None:
            if max_entry is not None or not primes:
                raise TypeError("max_entry and primes need a shape")
            return all_decomposition_tableaux(serrano)
        return typecall(cls, read_tableau_shape(shape), read_integer(max_entry, "max_entry", 0), *flags)

    def __init__(self, shape: Shape, max_entry: int, primes: bool, serrano: bool) -> None:
        self._shape, self._max_entry, self._primes, self._serrano = shape, max_entry, primes, serrano
        universe = all_decomposition_tableaux(serrano)
        description = f"{universe} of shape {list(shape)} and entries at most {max_entry}" + " with no primes" * (
            not primes
        )
        recipe = by_name("DecompositionTableaux", shape, max_entry, primes, serrano)
        super().__init__(universe, description, recipe, Semistandard(shape, (), max_entry, primes))

    def _image(self, rows: Rows) -> Rows:
        return inserted(mixed_word(rows), self._serrano)

    def _preimage(self, member: DecompositionTableau) -> Rows:
        return member.to_shifted_tableau()._codes

    def _has(self, element: DecompositionTableau) -> bool:
        return shape_of(element._codes) == self._shape and all(
            1 <= number(code) <= self._max_entry and (self._primes or not code & 1) for code in row_word(element._codes)
        )
