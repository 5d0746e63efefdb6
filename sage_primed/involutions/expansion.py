"""What the transition tells about an involution: its expansion, how many words it has, and a random one."""

from collections.abc import Iterator
from functools import partial
from itertools import pairwise
from random import Random

from sage.combinat.partition import Partition
from sage.rings.integer import Integer

from ..kernels import Codes, Shape
from ..kernels.insertion import OrthogonalEG
from ..kernels.involutions import involution_words, rothe_row_sizes, transition_expansion, without_descent
from ..kernels.products import multiply_sums, q_product
from ..kernels.tableaux import random_standard_tableau
from ..reading.permutations import OneLine
from ..sets.counting import recorded_word_count


def blocks(z: OneLine) -> Iterator[tuple[int, OneLine]]:
    """Yield the indecomposable direct summands that are not the identity, each after its offset."""
    start = reach = 0
    for i, image in enumerate(z, 1):
        reach = max(reach, image)
        if reach == i:
            if i > start + 1:
                yield start, tuple(value - start for value in z[start:i])
            start = i


def shape_of_involution(z: OneLine) -> Partition:
    return Partition(sorted(filter(None, rothe_row_sizes(z)), reverse=True)).conjugate()


def p_terms(z: OneLine) -> dict[Shape, int]:
    """Return the number of unprimed insertion tableaux of each shape: the P-expansion of Q_z / 2^cycles."""
    terms: dict[Shape, int] = {(): 1}
    for _, block in blocks(z):
        terms = multiply_sums(terms, transition_expansion(block), partial(q_product, q_basis=False))
    return terms


def word_count(z: OneLine) -> Integer:
    """Return the number of unprimed involution words. Those of a direct sum are shuffles."""
    total, length = Integer(1), 0
    for _, block in blocks(z):
        terms = transition_expansion(block)
        size = sum(next(iter(terms)))
        length += size
        total *= Integer(length).binomial(size) * recorded_word_count(terms)
    return total


def random_word(z: OneLine, source: Random) -> Codes:
    """Return a uniformly random unprimed involution word."""
    pieces = [[code + 2 * offset for code in _random_block_word(block, source)] for offset, block in blocks(z)]
    order = [reader for piece in pieces for reader in [iter(piece)] * len(piece)]
    source.shuffle(order)
    return tuple(map(next, order))


def _random_block_word(z: OneLine, source: Random) -> Codes:
    # Draw the last letter in proportion to the words that end in it, until one insertion tableau is
    # left. Its words are the reverse insertions of the recording tableaux, which can be drawn directly.
    ending: Codes = ()
    while sum((terms := transition_expansion(z)).values()) > 1:
        pick = source.randrange(int(recorded_word_count(terms)))
        for letter in (i for i, (a, b) in enumerate(pairwise(z), 1) if a > b):
            shorter = tuple(without_descent(z, letter))
            pick -= word_count(shorter)
            if pick < 0:
                break
        z, ending = shorter, (2 * letter,) + ending
    (shape,) = terms
    kernel = OrthogonalEG()
    kernel.insert_all(next(involution_words(z, False)))
    return OrthogonalEG().invert(kernel.rows(), random_standard_tableau(shape, False, source.randrange))[1] + ending
