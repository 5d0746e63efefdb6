"""Sets whose members are made by a sequence of choices, where what may follow depends only on a small state."""

from collections.abc import Callable, Hashable, Iterable, Iterator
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
#: Gives the pairs of a label and the next state, and the number of the paths from a state.
Choices = Callable[[S], Iterable[tuple[L, S | None]]]
Count = Callable[[Any], int]
#: The most dead ends that a listing remembers.
_DEAD_ENDS = 2**18


def paths(root: S | None, choices: Choices[S, L], most_dead_ends: int = _DEAD_ENDS) -> Iterator[list[L]]:
    """Yield the labels of each path from the root to the state ``None``."""
    dead: set[Hashable] = set()
    found = 0
    stack: list[tuple[Any, Hashable, int, Iterator[Any]]] = [(None, (), 0, iter([(None, root)]))]
    while stack:
        for label, state in stack[-1][3]:
            if state is None:
                found += 1
                yield [frame[0] for frame in stack[2:]] + [label] if len(stack) > 1 else []
            elif state not in dead:
                stack.append((label, state, found, iter(choices(state))))
                break
        else:
            _, state, before, _ = stack.pop()
            if before == found:
                if len(dead) >= most_dead_ends:
                    dead.clear()
                dead.add(state)


def path_rank(state: S | None, choices: Choices[S, L], count: Count, is_taken: Callable[[int, S, L], bool]) -> int:
    """Return the position of a path among those from a state. ``is_taken`` gets the number of the step too."""
    rank = step = 0
    while state is not None:
        for label, after in choices(state):
            if is_taken(step, state, label):
                break
            rank += count(after)
        state, step = after, step + 1
    return rank


def path_at(state: S | None, choices: Choices[S, L], count: Count, rank: int) -> list[L]:
    labels = []
    while state is not None:
        for label, after in choices(state):
            if rank < (ways := count(after)):
                labels.append(label)
                break
            rank -= ways
        state = after
    return labels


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
        choices = (lambda state: reversed(list(self._choices(state)))) if backwards else self._choices
        room = resources.memory_limit // (2 * self._state_bytes)
        return map(self._codes_of, paths(self._root(), choices, min(_DEAD_ENDS, room)))

    def _walks(self) -> Walks[M]:
        # A step may run into many dead ends, so few are taken.
        return Walks(self.__iter__, None, self._path_count, 10)

    def _rank(self, member: M) -> int:
        return self._walks().rank(member, self._counted_rank)

    def _counted_rank(self, member: M) -> int:
        return path_rank(
            self._root(), self._choices, self._ways(), lambda _, state, label: self._chooses(member, state, label)
        )

    def _unrank(self, rank: int) -> M | None:
        return self._walks().unrank(rank, lambda rank: self._element(self._codes_at(rank)))

    def _sample(self) -> M:
        return self._element(self._codes_at(randrange(self._path_count())))

    def _ways(self) -> Count:
        """Return the function that counts the members below a state. A set that has a formula overrides this."""
        return path_counts(self).__getitem__

    def _path_count(self) -> int:
        return self._ways()(self._root())

    def _codes_at(self, rank: int) -> C:
        return self._codes_of(path_at(self._root(), self._choices, self._ways(), rank))

    def _count(self) -> Integer:
        return Integer(self._path_count())


@lru_cache(maxsize=1)
def path_counts(members: Any) -> dict[Hashable, int]:
    """
    Count the paths from each state of something with ``_root``, ``_choices`` and ``_state_bytes``.

    The last table is kept, so that many samples cost one count.
    """
    counts: dict[Hashable, int] = {None: 1}
    waiting: list[tuple[Hashable, list[Hashable] | None]] = [(members._root(), None)]
    digit_bytes = 0
    while waiting:
        state, children = waiting.pop()
        if children is not None:
            counts[state] = sum(map(counts.__getitem__, children))
            digit_bytes += counts[state].bit_length() // 8
            resources.require(len(counts) * members._state_bytes + digit_bytes)
        elif state not in counts:
            children = [after for _, after in members._choices(state)]
            waiting += [(state, children), *((after, None) for after in children if after not in counts)]
            resources.require((len(counts) + len(waiting)) * members._state_bytes + digit_bytes)
    return counts
