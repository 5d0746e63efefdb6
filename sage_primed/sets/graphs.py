"""Graphs whose edges are the moves of numbered operators."""

from collections.abc import Callable, Iterable
from typing import TYPE_CHECKING, Any

from sage.misc.lazy_import import lazy_import

from ..kernels.support import resources

if TYPE_CHECKING:
    from sage.graphs.graph import Graph
else:
    lazy_import("sage.graphs.graph", "Graph")

#: Gives the pairs (i, image) for the codes of a word or a tableau.
Moves = Callable[[Any], Iterable[tuple[int, Any]]]


def move_graph(members: Iterable[Any], count: int, letters: int, moves: Moves) -> Any:
    """Return the graph on ``count`` elements with an edge labelled i for each pair that move i exchanges."""
    resources.require(int(count) * (600 + 300 * letters))
    vertices = {member._codes: member for member in members}
    graph = Graph(multiedges=True)
    graph.add_vertices(vertices.values())
    graph.add_edges(
        (vertex, vertices[image], i) for codes, vertex in vertices.items() for i, image in moves(codes) if codes < image
    )
    return graph
