"""What an element of any queer crystal can do, given its operators and its weight."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import Any, Protocol, Self

from sage.structure.element import Element

from ..reading.types import SageParent
from ..reading.values import read_items

#: An integer, or (0, i) for the operator that primes the first letter of value i.
Index = int | tuple[int, int]


class _Crystal(Protocol):
    """What an element asks of its parent."""

    def index_set(self) -> tuple[int, ...]: ...
    def weight_lattice_realization(self) -> SageParent: ...
    def _rank_of_algebra(self) -> int: ...
    def _has_all_indices(self) -> bool: ...


class ElementMethods:
    """The methods of the elements of every queer crystal, also of one that Sage has made from ours."""

    e: Callable[[Index], Self | None]
    f: Callable[[Index], Self | None]
    e_string: Callable[[list[Index]], Self]
    f_string: Callable[[list[Index]], Self]
    epsilon: Callable[[Index], int]
    phi: Callable[[Index], int]
    parent: Callable[[], _Crystal]

    def _native(self: Element) -> Element:
        """Return the element of one of ``queer_crystals`` that an element of a subcrystal or a direct sum wraps."""
        return (self.value[1] if isinstance(self.value, tuple) else self.value)._native()

    def _largest_value(self) -> int:
        """Return a number above which no value occurs."""
        return self.parent()._rank_of_algebra()

    def _sum_of_weights(self, raising: bool) -> Element:
        space = self.parent().weight_lattice_realization()
        return space.sum(
            (self.epsilon if raising else self.phi)(i) * space.fundamental_weight(i)
            for i in range(1, self.parent()._rank_of_algebra())
        )

    def Epsilon(self) -> Element:
        r"""
        Return the sum of `\varepsilon_i \Lambda_i` over the positive indices.

        EXAMPLES::

            sage: queer_crystals.Words(2, 3)("122").Epsilon()
            (2, 0)
        """
        return self._sum_of_weights(True)

    def Phi(self) -> Element:
        r"""
        Return the sum of `\varphi_i \Lambda_i` over the positive indices.

        EXAMPLES::

            sage: queer_crystals.Words(2, 3)("122").Phi()
            (1, 0)
        """
        return self._sum_of_weights(False)

    def _indices(self, index_set: Iterable[Index] | None) -> Sequence[Index]:
        if index_set is not None:
            return read_items(index_set, "the index set")
        crystal = self.parent()
        given = crystal.index_set()
        if not crystal._has_all_indices():
            return given
        n = self._largest_value()  # no larger index can raise
        return [*range(1, n), *range(-1, -n, -1), *((0, i) for i in range(1, n + 1) if 0 in given)]

    def _reflection(self, i: int) -> Self:
        excess = self.phi(i) - self.epsilon(i)
        return (self.f_string if excess > 0 else self.e_string)([i] * abs(excess))

    def _lowest(self) -> Self:
        """Apply the longest element of the Weyl group to the highest weight element, and put on all primes."""
        x, crystal = self.to_highest_weight()[0], self.parent()
        n, rows = crystal._rank_of_algebra(), len(x.weight())
        for row in range(rows):  # each in turn moves from the first place to its own
            for i in range(1, n - row):
                x = x._reflection(i)
        for i in range(n - rows + 1, n + 1) if 0 in crystal.index_set() else ():
            x = x.f((0, i))
        return x

    def is_highest_weight(self, index_set: Iterable[Index] | None = None) -> bool:
        r"""
        Return whether no raising operator applies to this element.

        INPUT:

        - ``index_set`` -- the indices of the operators to try; by default all, with the derived ones

        EXAMPLES::

            sage: B = queer_crystals.Tableaux(2, [2, 1])
            sage: x = B("1 1 / 2'")
            sage: x.is_highest_weight(B.index_set()), x.is_highest_weight()
            (True, False)
        """
        return all(self.e(i) is None for i in self._indices(index_set))

    def to_highest_weight(self, index_set: Iterable[Index] | None = None) -> list[Any]:
        r"""
        Return the highest weight element of this component, and a path to it.

        INPUT:

        - ``index_set`` -- the indices of the operators to use; by default all, with the derived ones

        OUTPUT: a list of that element, and of the list of the indices of the raising operators that lead to it

        EXAMPLES::

            sage: x = queer_crystals.Tableaux(3, [2, 1])("1 2' / 3'")
            sage: top, path = x.to_highest_weight(); top
            [(1, 1), (2,)]
            sage: top.f_string(path[::-1]) == x
            True
        """
        x, indices = self, self._indices(index_set)
        path: list[Index] = []
        while True:
            steps = len(path)
            for i in indices:
                while (higher := x.e(i)) is not None:
                    x = higher
                    path.append(i)
            if len(path) == steps:
                return [x, path]

    def all_paths_to_highest_weight(self, index_set: Iterable[Index] | None = None) -> Iterator[list[Index]]:
        r"""
        Iterate over all lists of indices whose raising operators lead to the highest weight element.

        INPUT:

        - ``index_set`` -- the indices of the operators to use; by default all, with the derived ones

        EXAMPLES::

            sage: x = queer_crystals.Tableaux(2, [2, 1])("1 1 / 2'")
            sage: list(x.all_paths_to_highest_weight())
            [[(0, 2)]]
        """
        indices = self._indices(index_set)
        waiting: list[tuple[ElementMethods, list[Index]]] = [(self, [])]
        while waiting:
            x, path = waiting.pop()
            steps = [(higher, [*path, i]) for i in indices if (higher := x.e(i)) is not None]
            waiting += reversed(steps)
            if not steps:
                yield path

    def is_lowest_weight(self, index_set: Iterable[Index] | None = None) -> bool:
        r"""
        Return whether this is the lowest weight element of its component.

        The lowest element is the image of the highest under the longest element of the Weyl group, with
        every prime that the operators ``f((0, i))`` can put on.

        INPUT:

        - ``index_set`` -- if given, return instead whether none of these lowering operators applies

        EXAMPLES::

            sage: B = queer_crystals.Words(2, 2)
            sage: B("22").is_lowest_weight([1]), B("22").is_lowest_weight(), B("2'2").is_lowest_weight()
            (True, False, True)
        """
        if index_set is None and self.parent()._has_all_indices():
            return self == self._lowest()
        return all(self.f(i) is None for i in self._indices(index_set))

    def to_lowest_weight(self, index_set: Iterable[Index] | None = None) -> list[Any]:
        r"""
        Return an element to which none of some lowering operators applies, and a path to it from this one.

        INPUT:

        - ``index_set`` -- the indices of the operators. It must be given, as the result depends on it.

        OUTPUT: a list of that element, and of the list of the indices of the lowering operators that lead to it

        EXAMPLES::

            sage: queer_crystals.Words(2, 2)("11").to_lowest_weight([1])
            [22, [1, 1]]
        """
        x, path, indices = self, [], _required(index_set)
        while (i := next((i for i in indices if x.f(i) is not None), None)) is not None:
            x = x.f_string([i])
            path.append(i)
        return [x, path]


def _required(index_set: Iterable[Index] | None) -> Sequence[Index]:
    if index_set is None:
        raise ValueError("the way down depends on the operators that are meant: give an index_set")
    return read_items(index_set, "the index set")
