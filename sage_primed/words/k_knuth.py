"""
Weak K-Knuth equivalence, after Buch and Samuel.

A word is equivalent to the row word of its tableau under shifted Hecke insertion. So the classes are found among the
increasing tableaux, of which there are finitely many in an alphabet. Two are joined if they come from inserting the two
sides of a relation into one tableau, or from inserting one letter into two that are joined.

Only the order of the letters matters, so here they are 0, ..., n - 1. Equivalent words have one Hecke involution.
"""

from collections.abc import Iterator, Mapping
from functools import lru_cache
from itertools import combinations

from ..kernels import Codes, Rows
from ..kernels.insertion import Hecke
from ..kernels.support import resources
from ..reading.letters import number
from ..reading.rows import row_word
from .weak_order import Line, hecke_line, hecke_step, weak_step

#: For each letter, the number of the tableau that it leads to from each tableau.
Steps = list[list[int]]
Word = tuple[int, ...]
#: Up to so many letters all tableaux are sorted at once, which serves every later question in that alphabet.
_MOST_SORTED_AT_ONCE = 8
#: The number that stands for all tableaux which are left out, and that of the empty tableau.
_OUTSIDE, _EMPTY = 0, 1


def hecke_tableau(codes: Codes) -> Rows:
    kernel = Hecke(False)
    kernel.insert_all(codes)
    return kernel.rows()


def _with_letter(rows: Rows, a: int) -> Rows:
    kernel = Hecke(False)
    kernel.load(rows)
    kernel.bump(2 * a)
    return kernel.rows()


def _involution(rows: Rows, n: int) -> Line:
    return hecke_line(map(number, row_word(rows)), n)


def _involutions_below(top: Line) -> set[Line]:
    found, waiting = {top}, [top]
    while waiting:
        z = waiting.pop()
        lower = {weak_step(z, a) for a in range(len(z) - 1) if z[a] > z[a + 1]} - found
        found |= lower
        waiting += lower
        resources.require(len(found) * (200 + 8 * len(top)))
    return found


def _tableaux_below(top: Line) -> tuple[list[Rows], Steps]:
    """Number the tableaux whose involutions are below one in the weak order. No other begins a word of that one."""
    n, allowed = len(top) - 1, _involutions_below(top)
    tableaux: list[Rows] = [(), ()]
    involutions, numbers = [top, tuple(range(n + 1))], {tableaux[_EMPTY]: _EMPTY}
    steps = [[_OUTSIDE] for _ in range(n)]
    while (current := len(steps[0])) < len(tableaux):
        for a in range(n):
            z = hecke_step(involutions[current], a)
            if z not in allowed:
                steps[a].append(_OUTSIDE)
                continue
            rows = _with_letter(tableaux[current], a)
            if rows not in numbers:
                numbers[rows] = len(tableaux)
                tableaux.append(rows)
                involutions.append(z)
            steps[a].append(numbers[rows])
        resources.require(len(tableaux) * (600 + 70 * n))
    return tableaux, steps


def _relations(n: int) -> Iterator[tuple[Word, Word]]:
    """Yield those that hold at any place in a word."""
    for a in range(n):
        yield (a, a), (a,)
    for a, b in combinations(range(n), 2):
        yield (a, b, a), (b, a, b)
    for a, b, c in combinations(range(n), 3):
        yield (a, c, b), (c, a, b)
        yield (b, a, c), (b, c, a)


def _related_pairs(steps: Steps) -> Iterator[tuple[int, int]]:
    def inserted(word: Word) -> Iterator[int]:
        numbers = iter(steps[word[0]])
        for a in word[1:]:
            numbers = map(steps[a].__getitem__, numbers)
        return numbers

    for a, b in combinations(range(len(steps)), 2):  # the first two letters of a word may be exchanged
        yield steps[b][steps[a][_EMPTY]], steps[a][steps[b][_EMPTY]]
    for left, right in _relations(len(steps)):
        yield from [(i, j) for i, j in zip(inserted(left), inserted(right)) if i != j]


@lru_cache(maxsize=16)
def classes_below(top: Line) -> Mapping[Rows, tuple[Rows, ...]]:
    """Return the class of each tableau below an involution that is not alone in it."""
    tableaux, steps = _tableaux_below(top)
    classes = [[i] for i in range(len(tableaux))]
    for pair in _related_pairs(steps):
        waiting = [pair]
        while waiting:
            i, j = waiting.pop()
            if classes[i] is not classes[j]:
                small, large = sorted((classes[i], classes[j]), key=len)
                large += small
                for member in small:
                    classes[member] = large
                waiting += [(step[i], step[j]) for step in steps]
    joined = (members for i, members in enumerate(classes) if len(members) > 1 and members[0] == i)
    listed = [tuple(sorted(tableaux[i] for i in members)) for members in joined]
    return {rows: members for members in listed for rows in members}


def _renamed(rows: Rows, names: Mapping[int, int]) -> Rows:
    return tuple(tuple(names[code] for code in row) for row in rows)


def _packed(rows: Rows) -> tuple[Rows, list[int]]:
    """Return a tableau in the letters 0, 1, ..., and the codes that these stand for."""
    alphabet = sorted(set(row_word(rows)))
    return _renamed(rows, {code: 2 * a for a, code in enumerate(alphabet)}), alphabet


def _is_known_to_be_alone(rows: Rows) -> bool:
    """
    Whether a theorem says that no other tableau is equivalent to this one.

    The minimal tableaux are, by Buch and Samuel; so are those numbered row by row, by Clifford, Thomas and Yong.
    """
    is_minimal = all(code == 2 * (r + c) for r, row in enumerate(rows) for c, code in enumerate(row, r))
    by_rows = [code for row in rows for code in row]
    return is_minimal or by_rows == list(range(0, 2 * len(by_rows), 2))


def k_knuth_class(rows: Rows) -> list[Rows]:
    """Return the increasing tableaux that are equivalent to one, in order."""
    packed, alphabet = _packed(rows)
    if _is_known_to_be_alone(packed):
        return [rows]
    n = len(alphabet)
    top = tuple(reversed(range(n + 1))) if n <= _MOST_SORTED_AT_ONCE else _involution(packed, n)
    names = {2 * a: code for a, code in enumerate(alphabet)}
    return [_renamed(member, names) for member in classes_below(top).get(packed, [packed])]


def are_k_knuth_equivalent(first: Codes, second: Codes) -> bool:
    tableaux = hecke_tableau(first), hecke_tableau(second)
    if tableaux[0] == tableaux[1]:
        return True
    (ours, alphabet), (theirs, other_alphabet) = map(_packed, tableaux)
    if alphabet != other_alphabet or _involution(ours, len(alphabet)) != _involution(theirs, len(alphabet)):
        return False
    return not _is_known_to_be_alone(theirs) and tableaux[1] in k_knuth_class(tableaux[0])
