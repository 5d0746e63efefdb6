"""
The highest weight elements in the tensor product of two crystals of tableaux.

A word is the tensor product of its two halves, and mixed insertion takes each half to a tableau. So take the
words whose `P` is highest, and whose `Q` continues one fixed tableau by the standardization of one of
Stembridge's. All those rectify to the same tableau, so no pair comes twice.
"""

from collections.abc import Iterator
from itertools import zip_longest

from ..kernels import Codes, Pair, Rows, Shape
from ..kernels.insertion import Mixed, standardize
from ..kernels.products import q_product
from ..tableaux.sets.stembridge import StembridgeTableaux
from .crystal import highest_rows


def _inserted(word: Codes) -> Rows:
    kernel = Mixed(False)
    kernel.insert_all(word)
    return kernel.rows()


def unprimed_highest_pairs(la: Shape, mu: Shape, n: int) -> Iterator[tuple[Rows, Rows]]:
    """Yield those with no prime on either diagonal."""
    for nu in sorted(q_product(la, mu, False), reverse=True):
        if len(nu) > n:
            continue
        for _, skew in StembridgeTableaux(nu, la, mu)._data():
            halves = zip_longest(highest_rows(la), skew, fillvalue=())
            joined = tuple(start + tuple(code + 2 * len(la) for code in end) for start, end in halves)
            Q = tuple(tuple(code + code % 2 for code in row) for row in standardize(joined))
            _, word = Mixed(False).invert(highest_rows(nu), Q)
            yield _inserted(word[: sum(la)]), _inserted(word[sum(la) :])


def with_primes(pair: tuple[Rows, Rows], boxes: list[Pair]) -> tuple[Rows, ...]:
    """Prime the diagonal box of row r of tableau k, for each (k, r)."""
    return tuple(
        tuple((row[0] - 1, *row[1:]) if (k, r) in boxes else row for r, row in enumerate(rows))
        for k, rows in enumerate(pair)
    )
