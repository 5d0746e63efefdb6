"""The primed words and the compatible sequences within bounds."""

from collections.abc import Iterator, Sequence
from functools import reduce
from itertools import product
from math import comb

from sage.misc.prandom import randint, sample
from sage.rings.integer import Integer

from .._pickling import by_method
from ..kernels import Codes
from ..kernels.support import resources
from ..reading.columns import Columns
from ..reading.letters import number, show, unprime
from ..sets.counting import packed_ending_count, packed_word_counts, word_count
from ..sets.lazy import LazySet
from ..sets.listing import C, M, randrange, weighted_choice
from ..sets.trees import ChoiceSet, Count
from .sequence import CompatibleSequence, CompatibleSequences
from .word import PrimedWord, PrimedWords, unchecked_word


class BoundedWords(LazySet[PrimedWord, Codes]):
    r"""
    The set of the primed words of one length with bounded letters, as :meth:`PrimedWords.of_length` returns it.

    EXAMPLES::

        sage: PrimedWords().of_length(3, 2)
        Primed words of length 3 with letters from 1' to 2
    """

    def __init__(self, length: int, max_letter: int) -> None:
        self._length, self._top = length, 2 * max_letter
        description = f"Primed words of length {length} with letters from 1' to {max_letter}"
        super().__init__(PrimedWords(), description, by_method(PrimedWords(), "of_length", length, max_letter))

    def _data(self, backwards: bool = False) -> Iterator[Codes]:
        return product(range(1, self._top + 1)[:: -1 if backwards else 1], repeat=self._length)

    def _has(self, element: PrimedWord) -> bool:
        return len(element) == self._length and all(1 <= code <= self._top for code in element._codes)

    def _rank(self, member: PrimedWord) -> int:
        return reduce(lambda rank, code: rank * self._top + code - 1, member._codes, 0)

    def _unrank(self, rank: int) -> PrimedWord | None:
        if rank >= self.cardinality():
            return None
        digits = Integer(rank).digits(self._top, padto=self._length) if self._length else []
        return unchecked_word(tuple(int(digit) + 1 for digit in reversed(digits)))

    def _count(self) -> Integer:
        return Integer(self._top) ** self._length

    def _sample(self) -> PrimedWord:
        return unchecked_word(tuple(randint(1, self._top) for _ in range(self._length)))


#: How many letters are still to come, and what those so far have left behind. At the start there are -1.
_State = tuple[int, int]


class _OfLengths(ChoiceSet[M, C, _State, int]):
    """The first choice is the length, and each later one a letter, or a column."""

    _lengths: range

    def _letters_after(self, state: _State) -> Iterator[_State]:
        """Yield each letter that may come next, with what it leaves behind."""
        raise NotImplementedError

    def _letters_of(self, member: M) -> Sequence[int]:
        raise NotImplementedError

    def _root(self) -> _State:
        return -1, 0

    def _choices(self, state: _State) -> Iterator[tuple[int, _State | None]]:
        left = state[0]
        if left < 0:
            return ((length, (length, 0) if length else None) for length in self._lengths)
        return ((letter, (left - 1, after) if left > 1 else None) for letter, after in self._letters_after(state))

    def _chooses(self, member: M, state: _State, label: int) -> bool:
        letters = self._letters_of(member)
        return label == (len(letters) if state[0] < 0 else letters[-state[0]])


def _random_packed_word(max_length: int, max_letter: int, forms: int) -> list[int]:
    """Return an unprimed packed word. Its chance is in proportion to ``forms`` to the power of its length."""
    resources.require(max_length**2 * min(max_length, max_letter) // 2)
    onto = list(packed_word_counts(max_length, max_letter))
    length = weighted_choice({n: forms**n * sum(counts) for n, counts in enumerate(onto)})
    k = weighted_choice(dict(enumerate(onto[length])))
    letters, word = list(range(1, k + 1)), []
    for n in range(length, 0, -1):  # take a letter, and then decide whether it occurs again
        k = len(letters)
        place = randrange(k)
        word.append(letters[place])
        if randrange(onto[n][k] // k) < onto[n - 1][k - 1]:
            del letters[place]
    return word


class WordsUpTo(_OfLengths[PrimedWord, Codes]):
    r"""
    The set of the primed words within bounds, as :meth:`PrimedWords.up_to` returns it.

    EXAMPLES::

        sage: W = PrimedWords().up_to(3, packed=True); W
        Packed primed words of length up to 3 with letters from 1' to 3
        sage: "21'" in W, "31'" in W
        (True, False)
    """

    def __init__(self, max_length: int, max_letter: int, packed: bool, primes: bool) -> None:
        self._lengths, self._most, self._packed = range(max_length + 1), max_letter, packed
        self._step = 1 if primes else 2
        kind = f"{'packed ' if packed else ''}{'primed' if primes else 'unprimed'}".capitalize()
        description = f"{kind} words of length up to {max_length} with letters from {show(self._step)} to {max_letter}"
        recipe = by_method(PrimedWords(), "up_to", max_length, max_letter, packed, primes)
        super().__init__(PrimedWords(), description, recipe)

    def _letters_after(self, state: _State) -> Iterator[_State]:
        """Yield each next letter with its state, which for a packed word has a bit for each number so far."""
        for code in range(self._step, 2 * self._most + 1, self._step):
            used = state[1] | 1 << (number(code) - 1) if self._packed else state[1]
            if used.bit_length() - used.bit_count() < state[0]:
                yield code, used

    def _ways(self) -> Count:
        forms, longest = 2 // self._step, self._lengths[-1]

        def ways(state: _State | None) -> int:
            left, used = state or (0, 0)
            if left < 0:
                return word_count(longest, self._most, self._packed, forms == 2)
            present, missing = used.bit_count(), used.bit_length() - used.bit_count()
            unprimed = packed_ending_count(left, present, missing, self._most) if self._packed else self._most**left
            return forms**left * unprimed

        return ways

    def _sample(self) -> PrimedWord:
        forms = 2 // self._step
        if self._packed:
            numbers = _random_packed_word(self._lengths[-1], self._most, forms)
        else:
            length = weighted_choice({n: (forms * self._most) ** n for n in self._lengths})
            numbers = [randint(1, self._most) for _ in range(length)]
        return unchecked_word(tuple(2 * a - randint(0, forms - 1) for a in numbers))

    def _letters_of(self, member: PrimedWord) -> Codes:
        return member._codes

    def _codes_of(self, labels: list[int]) -> Codes:
        return tuple(labels[1:])

    def _has(self, element: PrimedWord) -> bool:
        codes, numbers = element._codes, set(map(number, element._codes))
        most = min(len(numbers), self._most) if self._packed else self._most
        return len(codes) in self._lengths and all(0 < code <= 2 * most and not code % self._step for code in codes)


class SequencesUpTo(_OfLengths[CompatibleSequence, Columns]):
    r"""
    The set of the compatible sequences within bounds, as :meth:`CompatibleSequences.up_to` returns it.

    EXAMPLES::

        sage: CompatibleSequences().up_to(3, 2, 2)
        Primed compatible sequences of length up to 3 with letters from 1' to 2 and indices up to 2
    """

    def __init__(self, max_length: int, max_letter: int, max_index: int, primes: bool) -> None:
        self._lengths, self._top, self._max_index = range(max_length + 1), 2 * max_letter, max_index
        self._step = 1 if primes else 2
        description = (
            f"{'Primed' if primes else 'Unprimed'} compatible sequences of length up to {max_length} "
            f"with letters from {show(self._step)} to {max_letter} and indices up to {max_index}"
        )
        recipe = by_method(CompatibleSequences(), "up_to", max_length, max_letter, max_index, primes)
        super().__init__(CompatibleSequences(), description, recipe)

    # The columns are numbered from 1 in their order, so that the odd ones are primed.

    def _letters_after(self, state: _State) -> Iterator[_State]:
        """Yield each next column with its state, which is the least column that may follow it."""
        columns = range(state[1] or self._step, self._top * self._max_index + 1, self._step)
        return ((column, unprime(column)) for column in columns)

    def _ways(self) -> Count:
        def ways(state: _State | None) -> int:
            left, least = state or (0, 0)
            if left < 0:
                return sum(ways((length, 0)) for length in self._lengths)
            return sum(self._ways_by_unprimed(left, least).values())

        return ways

    def _ways_by_unprimed(self, length: int, least: int) -> dict[int, int]:
        """Count the sequences of the columns from ``least`` on, by how many are unprimed. Only those may repeat."""
        unprimed = (self._top * self._max_index - max(least - 2, 0)) // 2
        primed = unprimed - 1 if least > 0 else unprimed
        if self._step != 1:  # no letter may be primed
            primed = 0
        repeats = range(max(length - primed, 0), length + 1)
        return {k: comb(primed, length - k) * comb(max(unprimed + k - 1, 0), k) for k in repeats}

    def _sample(self) -> CompatibleSequence:
        ways, count = self._ways(), self._top * self._max_index // 2
        length = weighted_choice({n: ways((n, 0)) for n in self._lengths})
        k = weighted_choice(self._ways_by_unprimed(length, 0))
        primed = [2 * j + 1 for j in sample(range(count), length - k)]
        unprimed = [2 * (j - i + 1) for i, j in enumerate(sorted(sample(range(count + k - 1), k)))]  # a multiset
        return self._element(self._codes_of([length, *sorted(primed + unprimed)]))

    def _letters_of(self, member: CompatibleSequence) -> list[int]:
        return [(index - 1) * self._top + code for index, code in zip(*member._codes)]

    def _codes_of(self, labels: list[int]) -> Columns:
        columns = [divmod(column - 1, self._top) for column in labels[1:]]
        return tuple(index + 1 for index, _ in columns), tuple(code + 1 for _, code in columns)

    def _has(self, element: CompatibleSequence) -> bool:
        indices, codes = element._codes
        fits = len(codes) in self._lengths and max(indices, default=0) <= self._max_index
        return fits and all(0 < code <= self._top and not code % self._step for code in codes)
