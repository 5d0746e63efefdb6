"""The atoms and the Hecke atoms of an involution, as sets."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import chain

from sage.combinat.permutation import Permutation, Permutations

from .._pickling import by_method
from ..kernels.involutions import demazure
from ..kernels.support import resources
from ..reading.permutations import HasOneLine, OneLine, padded, read_permutation
from ..reading.types import PermutationLike
from ..sets.trees import ChoiceSet
from ..words.weak_order import Line, weak_step


def _padded(data: PermutationLike, size: int) -> list[int]:
    return list(padded(read_permutation(data), size))


class Atoms(ChoiceSet[Permutation, OneLine, int, OneLine]):
    r"""
    The set of the atoms of an involution, or of the fpf-atoms of one with no fixed points.

    The inverse of an atom is written from the left. A cycle `a < b` is written `b, \ldots, a`, with no value
    between the two in between, and comes wholly before any cycle whose two ends are both larger. An
    fpf-atom has each cycle as `a, b` side by side, in the same order.

    EXAMPLES::

        sage: A = Involution([3, 2, 1]).atoms(); A
        Atoms of [3, 2, 1]
        sage: "231" in A
        True
    """

    def __init__(self, z: HasOneLine, symplectic: bool) -> None:
        self._z, self._symplectic = z._one_line, symplectic
        self._state_bytes = 150 + len(self._z) // 4
        recipe = by_method(z, "fpf_atoms" if symplectic else "atoms")
        super().__init__(Permutations(len(self._z)), f"{'Fpf-atoms' if symplectic else 'Atoms'} of {z}", recipe)

    def _root(self) -> int | None:
        """Return the first state of the search. A state has a bit for each point that is still to be written."""
        return (1 << len(self._z)) - 1 or None

    def _choices(self, state: int) -> Iterator[tuple[OneLine, int | None]]:
        # Go through the unfinished cycles by their smaller end. One may start only if it lies inside all before it.
        z, rest, least_end, outermost = self._z, state, len(self._z) + 1, None
        while rest and (a := (rest & -rest).bit_length()) < least_end:
            rest &= rest - 1
            b = z[a - 1]
            if a <= b < least_end:
                least_end = b
                if not state >> (b - 1) & 1:  # it is open, and all that follow lie inside it
                    outermost = a
                    break
                points = (a, b) if self._symplectic else (b,)
                yield points, state & ~sum(1 << (point - 1) for point in points) or None
        if outermost is not None:
            yield (outermost,), state & ~(1 << (outermost - 1)) or None

    def _codes_of(self, labels: list[OneLine]) -> OneLine:
        return tuple(chain.from_iterable(labels))

    def _element(self, codes: OneLine) -> Permutation:
        return self._universe(sorted(range(1, len(codes) + 1), key=lambda position: codes[position - 1]))

    def _read(self, data: PermutationLike) -> Permutation:
        return self._universe(_padded(data, len(self._z)))

    def _chooses(self, member: Permutation, state: int, label: OneLine) -> bool:
        first = len(self._z) - state.bit_count() + 1
        return all(member[point - 1] == place for place, point in enumerate(label, first))

    def _has(self, element: Permutation) -> bool:
        state = self._root()
        while state is not None:
            after = [after for points, after in self._choices(state) if self._chooses(element, state, points)]
            if not after:
                return False
            state = after[0]
        return True


def _hecke_square(v: Sequence[int]) -> Line:
    inverse = sorted(range(1, len(v) + 1), key=lambda position: v[position - 1])
    return tuple(value - 1 for value in demazure(inverse, v))


class HeckeAtoms(ChoiceSet[Permutation, OneLine, Line, tuple[int, Line]]):
    r"""
    The set of the Hecke atoms of an involution `z`: the permutations `v` with `v^{-1} \circ v = z`.

    EXAMPLES::

        sage: Involution(range(9, 0, -1)).hecke_atoms().cardinality()
        46737
    """

    # A state is an involution. A choice is the place of the largest value of v, and the involution of v without it.

    def __init__(self, z: HasOneLine) -> None:
        self._z = tuple(value - 1 for value in z._one_line)
        self._state_bytes = 300 + 16 * len(self._z)
        super().__init__(Permutations(len(self._z)), f"Hecke atoms of {z}", by_method(z, "hecke_atoms"))

    def _root(self) -> Line | None:
        return self._z or None

    def _choices(self, state: Line) -> Iterator[tuple[tuple[int, Line], Line | None]]:
        last = len(state) - 1
        for place in range(last, -1, -1):
            # The largest value came from the end by a run of letters. Each left a descent, or found one there.
            before = {state}
            for i in range(place, last):
                before = {x for y in before if y[i] > y[i + 1] for x in (y, weak_step(y, i))}
                resources.require(len(before) * self._state_bytes)
                if not before:
                    break
            for y in sorted(y[:-1] for y in before if y[-1] == last):
                yield (place, y), y or None

    def _codes_of(self, labels: list[tuple[int, Line]]) -> OneLine:
        v: list[int] = []
        for value, (place, _) in enumerate(reversed(labels), 1):
            v.insert(place, value)
        return tuple(v)

    def _element(self, codes: OneLine) -> Permutation:
        return self._universe(list(codes))

    def _read(self, data: PermutationLike) -> Permutation:
        return self._universe(_padded(data, len(self._z)))

    def _chooses(self, member: Permutation, state: Line, label: tuple[int, Line]) -> bool:
        (place, y), v = label, [int(value) for value in member if value <= len(state)]
        return v.pop(place) == len(state) and _hecke_square(v) == y

    def _has(self, element: Permutation) -> bool:
        return _hecke_square(list(map(int, element))) == self._z
