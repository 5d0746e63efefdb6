"""The queer crystal of decomposition tableaux."""

from __future__ import annotations

from .._pickling import by_name
from .._signatures import called_as
from .._unique import unique
from ..kernels import Rows, Shape
from ..reading.shapes import read_tableau_shape
from ..reading.types import ShapeLike
from ..reading.values import read_flag
from ..tableaux.decomposition import sets
from ..tableaux.decomposition.tableau import decomposition_operator
from .crystal import highest_rows, read_rank
from .tableaux import OfOneShape


class DecompositionTableaux(OfOneShape):
    r"""
    The connected queer crystal of the decomposition tableaux of one shape.

    The operators act as they do on the reading word.

    INPUT:

    - ``n`` -- the largest value of an entry
    - ``shape`` -- a strict partition
    - ``primes`` -- (default: ``True``) whether the middle of a row may be primed. If not, there is no index 0.
    - ``serrano`` -- (default: ``False``) whether the tableaux are in Serrano's form

    EXAMPLES::

        sage: B = queer_crystals.DecompositionTableaux(3, [3, 1])
        sage: B.highest_weight_vector(), B.character()
        ([(2, 1, 1), (1,)], Q[3, 1])

    REFERENCES: Grantcharov, Jung, Kang, Kashiwara and Kim [GJKKK2014]_; with primes, Marberg and Tong [MT]_
    """

    @staticmethod
    def __classcall_private__(
        cls: type[DecompositionTableaux], n: int, shape: ShapeLike, primes: bool = True, serrano: bool = False
    ) -> DecompositionTableaux:
        flags = read_flag(primes, "primes"), read_flag(serrano, "serrano")
        return unique(cls, read_rank(n), read_tableau_shape(shape), *flags)

    @called_as(__classcall_private__)
    def __init__(self, n: int, shape: Shape, primes: bool, serrano: bool) -> None:
        self._serrano, self._shape = serrano, shape
        self._tableaux = tableaux = sets.DecompositionTableaux(shape, n, primes, serrano)
        self._value = tableaux._element
        notes = (" in Serrano's form" if serrano else "") + ("" if primes else " with no primes")
        description = f"Queer crystal of the decomposition tableaux of shape {list(shape)}{notes} for n = {n}"
        super().__init__(
            n, primes, description, by_name("queer_crystals.DecompositionTableaux", n, shape, primes, serrano)
        )

    def _apply(self, codes: Rows, i: int, raising: bool) -> Rows | None:
        return decomposition_operator(codes, i, raising, self._serrano)

    def _top(self) -> Rows:
        return self._tableaux._image(highest_rows(self._shape))
