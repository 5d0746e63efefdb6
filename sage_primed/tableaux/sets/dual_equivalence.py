"""The dual equivalence graph of the standard tableaux of a straight or skew shape."""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING, Any

from sage.misc.lazy_import import lazy_import

from ...kernels import Rows, Shape
from ...sets.graphs import move_graph
from ...sets.listing import M
from .base import OfShapeMethods

if TYPE_CHECKING:
    from sage.graphs.graph import Graph
    from sage.plot.graphics import Graphics

    from ...pictures.graphs import draw_graph
else:
    lazy_import("sage_primed.pictures.graphs", "draw_graph")


class DualEquivalenceMethods(OfShapeMethods[M, Rows]):
    _inner: Shape = ()
    _primes: bool
    #: Applies the operator of an index to the codes of a member.
    _apply_d: Callable[[Any, int], Any]

    def dual_equivalence_graph(self) -> Graph:
        r"""
        Return the dual equivalence graph, with an edge labelled `i` wherever :meth:`ShiftedTableau.d` changes a
        tableau.

        The labels start at -1, or at 0 if the diagonal has no primes. On a skew shape they start at 1, and each
        component gives a Schur function. Two operators may agree on a tableau, so the graph allows multiple edges.

        EXAMPLES::

            sage: G = StandardShiftedTableaux([3, 1]).dual_equivalence_graph()
            sage: G.order(), G.is_connected(), sorted(set(G.edge_labels()))
            (32, True, [-1, 0, 1, 2])
            sage: StandardSkewShiftedTableaux([3, 1], [1]).dual_equivalence_graph().size()
            6
        """
        if not self._primes:
            raise ValueError("the operators d change primes, so they do not act on the tableaux with none")
        inner = self._inner
        size = self._shape if isinstance(self._shape, int) else sum(self._shape) - sum(inner)
        least = -1 if self._primed_diagonal else 0
        indices = range(1 if inner else least, size - 1)
        return move_graph(self, size, lambda codes: ((i, self._apply_d(codes, i)) for i in indices))

    def plot(self, **options: object) -> Graphics:
        r"""
        Return a picture of :meth:`dual_equivalence_graph`, with its edges coloured and labelled by `i`.

        INPUT:

        - ``options`` -- those of ``show``, such as ``figsize``

        EXAMPLES::

            sage: StandardShiftedTableaux([3, 1], primed_diagonal=False).plot()
            Graphics object consisting of ... graphics primitives
        """
        return draw_graph(self._count_up_to, self.dual_equivalence_graph).graphics(**options)
