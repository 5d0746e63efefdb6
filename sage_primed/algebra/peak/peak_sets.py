"""
Peak functions as plain dicts. A set of positions is an integer with bit i set for the position i.

Each function is a pass over the positions, which keeps a sum for each choice so far.
"""

from collections.abc import Iterable, Iterator
from itertools import accumulate

from ...kernels import Shape, Terms
from ...kernels.products import add_multiple
from ...kernels.support import resources
from ...reading.values import MAX_LENGTH, read_integer

#: A linear combination of subsets, all in one degree.
BySet = dict[int, int]


def to_set(composition: Shape) -> int:
    return sum(1 << i for i in accumulate(composition[:-1]))


def to_composition(positions: int, n: int) -> Shape:
    # The gaps between the ones of the binary digits, from the lowest.
    return tuple([len(gap) + 1 for gap in bin(positions | 1 << n)[-2:2:-1].split("1")]) if n else ()


def mirrored(alpha: Shape) -> Shape:
    """Return the peaks of the reversed word."""
    n = sum(alpha)
    return to_composition(sum(1 << n + 1 - i for i in accumulate(alpha[:-1])), n)


def _add_with(total: BySet, terms: BySet, bit: int) -> None:
    add_multiple(total, {positions | bit: c for positions, c in terms.items()} if bit else terms, 1)


def shuffle_product(alpha: Shape, beta: Shape) -> Terms:
    """Shuffle two words that fall only at their peaks, where all letters of the second are the greater."""
    sizes, descents = (sum(alpha), sum(beta)), (to_set(alpha), to_set(beta))
    if not all(sizes):
        return {alpha or beta: 1}
    # A state is how many letters each word has given, which word gave the last, and whether that was a rise.
    states: dict[tuple[int, int, int, bool], BySet] = {(1, 0, 0, False): {0: 1}, (0, 1, 1, False): {0: 1}}
    for position in range(1, sum(sizes)):
        after: dict[tuple[int, int, int, bool], BySet] = {}
        for (*used, last, rose), terms in states.items():
            for word in (0, 1):
                if used[word] < sizes[word]:
                    falls = bool(descents[word] >> used[word] & 1) if word == last else word < last
                    state = used[0] + 1 - word, used[1] + word, word, not falls
                    _add_with(after.setdefault(state, {}), terms, 1 << position if rose and falls else 0)
        states = after
        resources.require(400 * sum(map(len, states.values())))
    return _joined(states.values(), sum(sizes))


def _joined(sums: Iterable[BySet], n: int) -> Terms:
    total: BySet = {}
    for terms in sums:
        add_multiple(total, terms, 1)
    return {to_composition(positions, n): c for positions, c in total.items()}


def peaks_of_tableaux(terms: Terms) -> Terms:
    """Expand a homogeneous sum of Q-functions. Take the entries off the standard tableaux, from the largest."""
    n = read_integer(sum(next(iter(terms))), "the degree of a peak function", 0, MAX_LENGTH)
    # A state is the shape, the row of the last entry that went, and whether that entry is a descent.
    states: dict[tuple[Shape, int, bool], BySet] = {(shape, 0, False): {0: c} for shape, c in terms.items()}
    for entry in range(n, 0, -1):
        after: dict[tuple[Shape, int, bool], BySet] = {}
        for (shape, row, fell), sums in states.items():
            for r, (part, below) in enumerate(zip(shape, (*shape[1:], -1))):
                if part > below + 1:
                    smaller = shape[:r] + ((part - 1,) if part > 1 else ()) + shape[r + 1 :]
                    peak = 1 << (entry + 1) if fell and row <= r else 0
                    _add_with(after.setdefault((smaller, r, row > r), {}), sums, peak)
        states = after
        resources.require(400 * sum(map(len, states.values())))
    return _joined(states.values(), n)


def to_fundamental(terms: Terms) -> BySet:
    """Expand a homogeneous sum of peak functions by descent sets. These differ between i - 1 and i at each peak i."""
    n = sum(next(iter(terms)))
    resources.require(200 * 2 ** min(n - max(map(len, terms)), 60))
    # Up to the position that is reached, a key has descents, and from there on peaks.
    sums = {to_set(alpha): c << len(alpha) for alpha, c in terms.items()}
    for i in range(1, n):
        bit = 1 << i
        after = {key: c for key, c in sums.items() if not key & bit}
        after |= {key | bit: c for key, c in after.items()}
        add_multiple(after, {key ^ (key << 1 & bit): c for key, c in sums.items() if key & bit}, 1)
        sums = after
        resources.require(300 * len(sums))
    return sums


def to_monomial(terms: Terms, most_parts: int) -> BySet:
    """Expand a homogeneous sum in the monomials of so many parts. Their sets hold i - 1 or i at each peak i."""
    n = sum(next(iter(terms)))
    # Up to the position that is reached, a key has the cuts, and from there on the peaks that still need one.
    sums = {to_set(alpha): 2 * c if n else c for alpha, c in terms.items() if len(alpha) <= most_parts}
    if most_parts >= n:
        resources.require(200 * 2 ** min(n - max(map(len, terms)), 60))
    for bit in (1 << i for i in range(1, n)):
        after = {key: c for key, c in sums.items() if not key & bit}
        for key, c in sums.items():
            if (cut := (key | bit) & ~(bit << 1)).bit_count() < most_parts:
                after[cut] = after.get(cut, 0) + 2 * c
        sums = after
        resources.require((300 + n // 4) * len(sums))
    return sums


def peak_coefficients(sums: BySet, n: int) -> Terms:
    """
    Undo ``to_fundamental``, but for the powers of 2, if the sum is a peak function.

    The descent set that changes exactly at the positions of a peak set has the sum of the coefficients of its subsets.
    """
    changes = (((key ^ key << 1) & (1 << n) - 1, c) for key, c in sums.items() if not key & 2)
    peaks = {key: c for key, c in changes if not key & key << 1}
    for i in range(2, n):
        add_multiple(peaks, {key | 1 << i: c for key, c in peaks.items() if not key >> i - 1 & 7}, -1)
        resources.require(300 * len(peaks))
    return {to_composition(key, n): c for key, c in peaks.items()}


def over_subsets(sums: BySet, n: int, sign: int) -> BySet:
    """Go from the fundamental basis to the monomial one, or with the sign -1 back."""
    resources.require(200 * 2 ** min(n - 1 - min(map(int.bit_count, sums), default=n), 60))
    sums = dict(sums)
    for bit in (1 << i for i in range(1, n)):
        add_multiple(sums, {key | bit: c for key, c in sums.items() if not key & bit}, sign)
    return sums


def cuts(alpha: Shape) -> Iterator[tuple[Shape, Shape]]:
    """Cut a word with these peaks in two, in every way."""
    peaks, n = to_set(alpha), sum(alpha)
    for k in range(n + 1):
        yield to_composition(peaks & (1 << k) - 1, k), to_composition(peaks >> k & ~3, n - k)
