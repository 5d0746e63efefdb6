"""Between a semistandard tableau and the words that mixed insertion takes to it."""

from itertools import accumulate

from ..kernels import Codes, Rows
from ..kernels.insertion import Mixed


def mixed_tableau(word: Codes) -> Rows:
    kernel = Mixed(True)
    kernel.insert_all(word)
    return kernel.rows()


def mixed_word(P: Rows, Q: Rows | None = None) -> Codes:
    """Return the word with these tableaux. By default Q is numbered row by row."""
    if Q is None:
        ends = accumulate(map(len, P))
        Q = tuple(tuple(range(2 * (end - len(row) + 1), 2 * end + 1, 2)) for row, end in zip(P, ends))
    return Mixed(True).invert(P, Q)[1]
