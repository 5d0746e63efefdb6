"""The compositions that index the peak functions."""

from collections.abc import Iterator
from itertools import accumulate, chain, count, islice, pairwise, takewhile

from sage.combinat.composition import Composition, Compositions
from sage.rings.integer_ring import ZZ

from ..._pickling import Deferred, Reduction, by_method, by_name
from ...kernels import Shape
from ...kernels.support import resources
from ...reading.kinds import refuse_permutation
from ...reading.shapes import read_composition
from ...reading.types import ShapeLike
from ...reading.values import MAX_LENGTH, brief, read_integer
from ..rings.keys import KeysOfParts
from .quasisymmetric import unchecked_composition


def _of_size(n: int) -> Iterator[Shape]:
    yield (n,) if n else ()
    for first in range(n - 1, 1, -1):
        yield from ((first, *rest) for rest in _of_size(n - first))


def _fibonacci() -> Iterator[int]:
    a, b = 1, 2
    while True:
        yield a
        a, b = b, a + b


class PeakCompositions(KeysOfParts):
    r"""
    The set of the compositions in which only the last part may be 1, listed by size.

    EXAMPLES::

        sage: S = PeakFunctions(ZZ).basis().keys()
        sage: [2, 1] in S, [1, 2] in S
        (True, False)
    """

    _index = staticmethod(unchecked_composition)

    def __init__(self) -> None:
        super().__init__(Compositions())

    def _repr_(self) -> str:
        return "Peak compositions"

    def __reduce__(self) -> Reduction:
        return by_method(Deferred(by_name("PeakFunctions", ZZ)), "indices")

    def _read(self, data: ShapeLike) -> Shape:
        refuse_permutation(data, "the composition")
        alpha = read_composition(data, "the composition")
        if alpha == (0,):
            return ()
        for i, part in enumerate(alpha, 1):
            least = 1 if i == len(alpha) else 2
            if part < least:
                raise ValueError(
                    f"{brief(list(alpha))} is no peak composition: part {i} is {part}; only the last may be 1"
                )
        read_integer(sum(alpha), "the size of the composition", 0, MAX_LENGTH)
        return alpha

    def _data(self) -> Iterator[Shape]:
        return (alpha for n in count() for alpha in _of_size(n))

    # The rank is the sum of the Fibonacci numbers F(s + 1), where s runs over the sums of the last parts.

    def _rank(self, member: Composition) -> int:
        sums = set(accumulate(reversed(self._read(member))))
        return sum(f for s, f in zip(range(1, max(sums, default=0) + 1), _fibonacci()) if s in sums)

    def _unrank(self, rank: int) -> Composition:
        resources.require(rank.bit_length() ** 2 // 8)
        sums = []
        for s, f in reversed(list(enumerate(takewhile(rank.__ge__, _fibonacci()), 1))):
            if f <= rank:
                rank -= f
                sums.append(s)
        return self._index(tuple(a - b for a, b in pairwise([*sums, 0])))

    def _an_element_(self) -> Composition:
        return unchecked_composition((2, 1))

    def _keys_of_degree(self, degree: int) -> Iterator[Shape]:
        return _of_size(degree)

    def _ranks_of_degree(self, degree: int) -> tuple[int, int]:
        if not read_integer(degree, "the size", 0, MAX_LENGTH):
            return 0, 1
        count, before = islice(chain([1], _fibonacci()), degree - 1, degree + 1)
        return before, count
