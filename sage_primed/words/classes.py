"""Equivalence classes of primed words, as lazy sets and as graphs."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING, cast

from sage.misc.lazy_import import lazy_import
from sage.rings.integer import Integer

from .._pickling import by_method
from ..insertion.registry import read_rule
from ..insertion.rule import ShiftedRule
from ..kernels import Codes, Rows
from ..reading.rows import shape_of
from ..sets.graphs import move_graph
from ..sets.lazy import LazySet
from ..sets.standard_family import Standard
from .relations import RELATIONS, closure
from .word import PrimedWord, PrimedWords

if TYPE_CHECKING:
    from sage.graphs.graph import Graph
    from sage.plot.graphics import Graphics

    from ..pictures.graphs import draw_graph
else:
    lazy_import("sage_primed.pictures.graphs", "draw_graph")


class WordClass(LazySet[PrimedWord, Codes]):
    r"""
    An equivalence class of primed words, as :meth:`PrimedWord.coxeter_knuth_class` and similar methods return it.

    Where a theorem says that the class is the set of words with one insertion tableau, it is
    counted by formula and listed by reverse bumping. Otherwise it is found by applying the moves.

    EXAMPLES::

        sage: C = PrimedWord("132").coxeter_knuth_class(); C
        Orthogonal Coxeter-Knuth class of 132
        sage: C == PrimedWord("3'12").coxeter_knuth_class()
        True
    """

    def __init__(self, word: PrimedWord, relation: str) -> None:
        self._word = word
        self._relation = RELATIONS[relation]
        rule = self._relation.rule(word)
        self._rule = None if rule is None else read_rule(rule)
        self._P = () if rule is None else word.insertion(rule)[0]._codes
        primed_diagonal = self._rule is not None and "Q" not in self._rule._unprimed_diagonal
        self._recordings = Standard(shape_of(self._P), primed_diagonal)
        super().__init__(
            PrimedWords(), f"{self._relation.title} class of {word}", by_method(word, *self._relation.call)
        )

    def _word_of(self, Q: Rows) -> Codes:
        return cast(ShiftedRule, self._rule)._kernel().invert(self._P, Q)[1]

    def _data(self, backwards: bool = False) -> Iterator[Codes]:
        if self._rule is not None:
            return map(self._word_of, self._recordings.data(backwards))
        words = closure(self._word._codes, self._relation.moves)
        return reversed(list(words)) if backwards else words

    def _ranks_directly(self) -> bool:
        return self._rule is not None

    def _rank(self, member: PrimedWord) -> int:
        if self._rule is None:
            return super()._rank(member)
        return self._recordings.position(cast(Rows, member.insertion(self._rule)[1]._codes))

    def _unrank(self, rank: int) -> PrimedWord | None:
        if self._rule is None:
            return super()._unrank(rank)
        Q = self._recordings.at(rank)
        return None if Q is None else self._element(self._word_of(Q))

    def _has(self, element: PrimedWord) -> bool:
        if len(element) != len(self._word):
            return False
        if self._rule is None:
            return element._codes in self._data()
        return self._relation.rule(element) is not None and element.insertion(self._rule)[0]._codes == self._P

    def _is_searched(self) -> bool:
        return self._rule is None

    def __eq__(self, other: object) -> bool:
        return isinstance(other, WordClass) and self._relation is other._relation and self._has(other._word)

    def __hash__(self) -> int:
        return hash((self._relation.title, len(self._word), self._P))

    def _count(self) -> Integer:
        if self._rule is None:
            return Integer(sum(1 for _ in self._data()))
        return self._recordings.count()

    def _sample(self) -> PrimedWord:
        if self._rule is None:
            return super()._sample()
        return self._element(self._word_of(self._recordings.sample()))

    def graph(self) -> Graph:
        r"""
        Return the Sage graph on the class with an edge labelled `i` wherever move `i` changes a word.

        Two moves may agree on a word, so the graph allows multiple edges.

        EXAMPLES::

            sage: G = PrimedWord("132").coxeter_knuth_class().graph()
            sage: G.order(), sorted(set(G.edge_labels()))
            (8, [-1, 0, 1])
        """
        return move_graph(self, len(self._word), self._relation.moves)

    def plot(self, **options: object) -> Graphics:
        r"""
        Return a picture of :meth:`graph`, with its edges coloured and labelled by `i`.

        INPUT:

        - ``options`` -- those of ``show``, such as ``figsize``

        EXAMPLES::

            sage: PrimedWord("132").coxeter_knuth_class().plot()
            Graphics object consisting of ... graphics primitives
        """
        return draw_graph(self._count_up_to, self.graph).graphics(**options)
