"""Sets whose members are made by a sequence of choices, where what may follow depends only on a small state."""

from collections.abc import Hashable, Iterable, Iterator
from functools import lru_cache
from typing import Any, Generic, TypeVar

from sage.rings.integer import Integer

from ..kernels.support import resources
from .lazy import LazySet
from .listing import C, M, randrange
from .walks import Walks

#: A state, and the label of a choice.
S = TypeVar("S", bound=Hashable)
L = TypeVar("L")
#: The most dead ends that a listing remembers.
_DEAD_ENDS = 2**18


class ChoiceSet(LazySet[M, C], Generic[M, C, S, L]):
    """
    A member is a path from ``_root()`` to the state ``None``.

    A subclass gives ``_choices(state)``, the pairs of a label and the next state, ``_codes_of(labels)``, and
    ``_chooses(member, state, label)``, which tells the path of a member.
    """

    #: What a state takes in memory.
    _state_bytes = 400

    def _root(self) -> S | None:
        raise NotImplementedError

    def _choices(self, state: S) -> Iterable[tuple[L, S | None]]:
        raise NotImplementedError

    def _codes_of(self, labels: list[L]) -> C:
        raise NotImplementedError

    def _chooses(self, member: M, state: S, label: L) -> bool:
        raise NotImplementedError

    def _data(self, backwards: bool = False) -> Iterator[C]:
        dead: set[Hashable] = set()
        found = 0
        stack: list[tuple[Any, Hashable, int, Iterator[Any]]] = [(None, (), 0, iter([(None, self._root())]))]
        while stack:
            for label, state in stack[-1][3]:
                if state is None:
                    found += 1
                    yield self._codes_of([frame[0] for frame in stack[2:]] + [label] * (len(stack) > 1))
                elif state not in dead:
                    choices = self._choices(state)
                    stack.append((label, state, found, reversed(list(choices)) if backwards else iter(choices)))
                    break
            else:
                _, state, before, _ = stack.pop()
                if before == found:
                    if len(dead) >= min(_DEAD_ENDS, resources.memory_limit // (2 * self._state_bytes)):
                        dead.clear()
                    dead.add(state)

    def _walks(self) -> Walks[M]:
        # A step may run into many dead ends, so few are taken.
        return Walks(self.__iter__, None, self._path_count, 10)

    def _rank(self, member: M) -> int:
        return self._walks().rank(member, self._counted_rank)

    def _counted_rank(self, member: M) -> int:
        counts, state, rank = _path_counts(self), self._root(), 0
        while state is not None:
            for label, after in self._choices(state):
                if self._chooses(member, state, label):
                    break
                rank += counts[after]
            state = after
        return rank

    def _unrank(self, rank: int) -> M | None:
        return self._walks().unrank(rank, lambda rank: self._element(self._codes_at(rank)))

    def _sample(self) -> M:
        return self._element(self._codes_at(randrange(self._path_count())))

    def _path_count(self) -> int:
        return _path_counts(self)[self._root()]

    def _codes_at(self, rank: int) -> C:
        counts, state, labels = _path_counts(self), self._root(), []
        while state is not None:
            for label, after in self._choices(state):
                if rank < counts[after]:
                    labels.append(label)
                    break
                rank -= counts[after]
            state = after
        return self._codes_of(labels)

    def _count(self) -> Integer:
        return Integer(self._path_count())


@lru_cache(maxsize=1)
def _path_counts(members: ChoiceSet) -> dict[Hashable, int]:
    """Count the paths from each state. The last table is kept, so that many samples cost one count."""
    counts: dict[Hashable, int] = {None: 1}
    waiting: list[tuple[Hashable, list[Hashable] | None]] = [(members._root(), None)]
    while waiting:
        state, children = waiting.pop()
        if children is not None:
            counts[state] = sum(map(counts.__getitem__, children))
        elif state not in counts:
            children = [after for _, after in members._choices(state)]
            waiting += [(state, children), *((after, None) for after in children if after not in counts)]
            resources.require((len(counts) + len(waiting)) * members._state_bytes)
    return counts
