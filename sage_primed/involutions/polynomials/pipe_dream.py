"""A pipe dream, as a Sage element."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from typing import TYPE_CHECKING

from sage.categories.sets_cat import Sets
from sage.misc.inherit_comparison import InheritComparisonClasscallMetaclass
from sage.misc.lazy_import import lazy_import
from sage.rings.integer_ring import ZZ
from sage.structure.element import Element
from sage.structure.parent import Parent
from sage.structure.richcmp import richcmp
from sage.typeset.ascii_art import AsciiArt

from ..._pickling import Reduction, by_method, by_name
from ..._polynomials import polynomial, polynomial_ring
from ..._signatures import called_as
from ..._unique import Unique
from ...kernels import Pair
from ...kernels.support import resources
from ...reading.text import nested_lists, to_integer
from ...reading.values import MAX_LENGTH, MAX_VARIABLES, brief, read_collection, read_integer, read_items
from ...words.word import PrimedWord, unchecked_word

if TYPE_CHECKING:
    from sage.plot.graphics import Graphics
    from sage.rings.polynomial.multi_polynomial import MPolynomial

    from ...pictures.pipe_dream import draw_pipes, pipe_rows
else:
    lazy_import("sage_primed.pictures.pipe_dream", ["pipe_rows", "draw_pipes"])

Cells = tuple[Pair, ...]


def _read_cells(data: object) -> Cells:
    if isinstance(data, PipeDream):
        return data._codes
    if isinstance(data, str) and not re.search("[0-9[]", data):
        rows = [re.findall(r"\S", line) for line in data.strip().splitlines()]
        if not all(mark in "+." for row in rows for mark in row):
            raise ValueError(f"the picture of a pipe dream has only + and dots, unlike {brief(data)}")
        data = [(i, j) for i, row in enumerate(rows) for j, mark in enumerate(row) if mark == "+"]
    elif isinstance(data, str):
        pairs = nested_lists(data, "the pipe dream")
        pairs = pairs[0] if len(pairs) == 1 and all(isinstance(pair, list) for pair in pairs[0]) else pairs
        data = [[to_integer(x, "a coordinate of a cell") for x in read_items(pair, "a cell")] for pair in pairs]
    cells = set()
    for cell in read_collection(data, "the cells"):
        place = [read_integer(x, "a coordinate of a cell", 0, MAX_LENGTH) for x in read_items(cell, "a cell")]
        if len(place) != 2 or place[0] < place[1]:
            raise ValueError(f"a cell is a row and a column, on or below the diagonal, unlike {brief(cell)}")
        cells.add((place[0], place[1]))
    return tuple(sorted(cells))


class PipeDream(Element, metaclass=InheritComparisonClasscallMetaclass):
    r"""
    An involution pipe dream: the set of the cells, on or below the diagonal, in which two pipes cross.

    Cells are ``(row, column)`` from 0, so that ``(i, j)`` has the letter `i + j + 1` and the factor
    `x_i + x_j`, or `x_i` on the diagonal.

    INPUT:

    - ``cells`` -- pairs of integers, or the text that a pipe dream prints

    EXAMPLES::

        sage: D = Involution("(2,4)").involution_pipe_dreams().first(); D
        [(1, 0), (2, 0)]
        sage: D.pp()
        .
        + .
        + . .
        sage: D == PipeDream([(2, 0), (1, 0)]), D.word(), D.weight()
        (True, word: 23, x0^2 + x0*x1 + x0*x2 + x1*x2)

    REFERENCES: these pipe dreams are those of Hamaker, Marberg and Pawlowski [HMP2022]_
    """

    @staticmethod
    def __classcall_private__(cls: type, cells: str | Iterable[Iterable[int]] = ()) -> PipeDream:
        return PIPE_DREAMS(cells)

    @called_as(__classcall_private__)
    def __init__(self, parent: Parent, cells: Cells) -> None:
        self._codes = cells
        Element.__init__(self, parent)

    def _repr_(self) -> str:
        return repr(list(self._codes))

    def _ascii_art_(self) -> AsciiArt:
        return AsciiArt(list(map(" ".join, pipe_rows(self._codes, "+", "."))))

    def _latex_(self) -> str:
        rows = pipe_rows(self._codes, "+", r"\cdot")
        return rf"\begin{{array}}{{{'c' * len(rows)}}}" + r" \\ ".join(map(" & ".join, rows)) + r"\end{array}"

    def __iter__(self) -> Iterator[Pair]:
        return iter(self._codes)

    def __len__(self) -> int:
        return len(self._codes)

    def __bool__(self) -> bool:
        return bool(self._codes)

    def __hash__(self) -> int:
        return hash(self._codes)

    def _richcmp_(self, other: PipeDream, op: int) -> bool:
        return richcmp(self._codes, other._codes, op)

    def __reduce__(self) -> Reduction:
        return by_name("PipeDream", self._codes)

    def cells(self) -> list[Pair]:
        r"""
        Return the sorted list of the cells.

        EXAMPLES::

            sage: PipeDream("+ \n + .").cells()
            [(0, 0), (1, 0)]
        """
        return list(self._codes)

    def word(self) -> PrimedWord:
        r"""
        Return the word of the letters of the cells, read by rows from the top and each row from the right.

        EXAMPLES::

            sage: PipeDream([(0, 0), (1, 0), (1, 1)]).word()
            word: 132
        """
        return unchecked_word(
            tuple(2 * (i + j + 1) for i, j in sorted(self._codes, key=lambda cell: (cell[0], -cell[1])))
        )

    def weight(self) -> MPolynomial:
        r"""
        Return the polynomial that is the product of the factors of the cells.

        EXAMPLES::

            sage: PipeDream([(0, 0), (1, 0)]).weight()
            x0^2 + x0*x1
        """
        n = read_integer(max(self._codes, default=(0, 0))[0] + 1, "the number of variables", 0, MAX_VARIABLES)
        ring = polynomial_ring(ZZ, n)
        total = ring.one()
        for cell in self._codes:
            resources.require(2 * total.number_of_terms() * (400 + 8 * n))
            total *= sum(map(ring.gen, set(cell)))
        return polynomial(ring, total)

    def pp(self) -> None:
        r"""
        Print the cells as ``+``, and the others on or below the diagonal as dots.

        EXAMPLES::

            sage: PipeDream([(0, 0), (1, 0)]).pp()
            +
            + .
        """
        print(self._ascii_art_())

    def plot(self, **options: object) -> Graphics:
        r"""
        Return a picture of the pipes.

        INPUT:

        - ``options`` -- those of ``show``, such as ``figsize``

        EXAMPLES::

            sage: PipeDream([(0, 0), (1, 0)]).plot()
            Graphics object consisting of ... graphics primitives
        """
        return draw_pipes(self._codes).graphics(**options)


class _AllPipeDreams(Unique, Parent):
    Element = PipeDream

    def __init__(self) -> None:
        Parent.__init__(self, category=Sets().Infinite())

    def _repr_(self) -> str:
        return "Pipe dreams"

    def __reduce__(self) -> Reduction:
        return by_method(self(()), "parent")

    def _unchecked(self, cells: Cells) -> PipeDream:
        return self.element_class(self, cells)

    def _element_constructor_(self, data: object) -> PipeDream:
        return self._unchecked(_read_cells(data))

    def _an_element_(self) -> PipeDream:
        return self([(0, 0), (1, 0)])


PIPE_DREAMS = _AllPipeDreams()
