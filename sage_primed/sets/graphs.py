"""Graphs whose edges are the moves of numbered operators."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from itertools import islice
from typing import TYPE_CHECKING, Any

from sage.misc.lazy_import import lazy_import

from ..kernels.support import resources
from .listing import Listing

if TYPE_CHECKING:
    from ..pictures.graphs import ArrowGraph, MoveGraph
else:
    lazy_import("sage_primed.pictures.graphs", ["ArrowGraph", "MoveGraph"])

#: The most vertices in a picture.
MOST_DRAWN = 400
#: Gives the pairs (i, image) for the codes of a word or a tableau.
Moves = Callable[[Any], Iterable[tuple[int, Any]]]


def _vertices(members: Listing, letters: int) -> dict[Any, Any]:
    each = 600 + 300 * letters
    most = resources.memory_limit // each
    if not members._is_searched():
        resources.require(members._count_up_to(most) * each)
    vertices = {member._codes: member for member in islice(iter(members), most + 1)}
    resources.require(len(vertices) * each)
    return vertices


def move_graph(members: Listing, letters: int, moves: Moves) -> MoveGraph:
    """Return the graph on a set with an edge labelled i for each pair that move i exchanges."""
    vertices, graph = _vertices(members, letters), MoveGraph(multiedges=True)
    graph.add_vertices(vertices.values())
    graph.add_edges(
        (vertex, vertices[image], i) for codes, vertex in vertices.items() for i, image in moves(codes) if codes < image
    )
    return graph


def arrow_graph(members: Listing, letters: int, moves: Moves) -> ArrowGraph:
    """Return the graph on a set with an arrow labelled i from each member to its image under move i."""
    vertices, graph = _vertices(members, letters), ArrowGraph(multiedges=True)
    graph.add_vertices(vertices.values())
    graph.add_edges((vertex, vertices[image], i) for codes, vertex in vertices.items() for i, image in moves(codes))
    return graph
