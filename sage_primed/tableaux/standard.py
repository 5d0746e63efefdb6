"""The standard shifted tableaux of a shape."""

from collections.abc import Iterator
from typing import TYPE_CHECKING, Any

from sage.misc.lazy_import import lazy_import
from sage.rings.integer import Integer

from .._pickling import Reduction, by_name
from ..kernels import Rows
from ..kernels.tableaux import apply_d, random_standard_tableau, standard_tableaux
from ..reading.shapes import read_tableau_shape
from ..reading.values import read_flag
from ..sets.counting import standard_count
from ..sets.graphs import move_graph
from ..sets.listing import randrange
from .of_shape import TableauxOfShape
from .tableau import ShiftedTableau, unchecked_tableau

if TYPE_CHECKING:
    from ..pictures.graphs import plot_graph
else:
    lazy_import("sage_primed.pictures.graphs", "plot_graph")


class StandardShiftedTableaux(TableauxOfShape):
    r"""
    The lazy set of the standard shifted tableaux of a shape, in which any entry may be primed.

    INPUT:

    - ``shape`` -- a strict partition
    - ``primed_diagonal`` -- whether entries on the diagonal may be primed too

    EXAMPLES::

        sage: S = StandardShiftedTableaux([2, 1], primed_diagonal=False)
        sage: S.list()
        [[(1, 2), (3,)], [(1, 2'), (3,)]]
        sage: ["1' 2", "3"] in S
        False
    """

    @staticmethod
    def __classcall_private__(cls: Any, shape: Any, primed_diagonal: bool = True) -> "StandardShiftedTableaux":
        return cls.__classcall__(cls, read_tableau_shape(shape), read_flag(primed_diagonal, "primed_diagonal"))

    def _repr_(self) -> str:
        return f"Standard shifted tableaux of shape {list(self._shape)}{self._diagonal_note()}"

    def __reduce__(self) -> Reduction:
        return by_name("StandardShiftedTableaux", self._shape, self._primed_diagonal)

    def _data(self) -> Iterator[Rows]:
        return standard_tableaux(self._shape, self._primed_diagonal)

    def _check(self, codes: Rows) -> None:
        super()._check(codes)
        unchecked_tableau(codes)._standard_rows()

    def cardinality(self) -> Integer:
        r"""
        Return the number of tableaux, by Thrall's formula.

        EXAMPLES::

            sage: StandardShiftedTableaux([9, 7, 5, 3, 1]).cardinality() / 2^25
            701149020
        """
        return standard_count(self._shape, self._primed_diagonal)

    def _sample(self) -> ShiftedTableau:
        return self.element_class(self, random_standard_tableau(self._shape, self._primed_diagonal, randrange))

    def dual_equivalence_graph(self) -> Any:
        r"""
        Return the Sage graph with an edge labelled `i` wherever :meth:`ShiftedTableau.d` changes a tableau.

        The labels start at -1, or at 0 if the diagonal has no primes. Two operators may agree on a
        tableau, so the graph allows multiple edges.

        EXAMPLES::

            sage: G = StandardShiftedTableaux([3, 1]).dual_equivalence_graph()
            sage: G.order(), G.is_connected(), sorted(set(G.edge_labels()))
            (32, True, [-1, 0, 1, 2])
        """
        size = sum(self._shape)
        indices = range(-1 if self._primed_diagonal else 0, size - 1)
        return move_graph(self, size, lambda T: ((i, apply_d(T, i)) for i in indices))

    def plot(self) -> Any:
        r"""
        Draw :meth:`dual_equivalence_graph`, with its edges coloured by `i`.

        EXAMPLES::

            sage: StandardShiftedTableaux([3, 1], primed_diagonal=False).plot()
            Graphics object consisting of ... graphics primitives
        """
        return plot_graph(self._count_up_to, self.dual_equivalence_graph)
