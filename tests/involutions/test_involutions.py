import random
from collections import Counter, defaultdict
from functools import cache
from itertools import pairwise, permutations, product
from math import comb

import pytest

from sage_primed import (
    FPFInvolutions,
    Involution,
    Involutions,
    PrimedWord,
    SchurQ,
    demazure_product,
    dominant_involution,
)
from sage_primed.kernels.involutions import insertion_tableaux, transition_expansion, without_descent

from sage.combinat.permutation import Permutation, Permutations
from sage.combinat.tableau import StandardTableaux
from sage.misc.randstate import set_random_seed
from sage.rings.integer_ring import ZZ

from oracles import involutions
from support import halves, shapes_up_to, terms, words_up_to


@pytest.mark.parametrize("n", range(7))
def test_the_sets_of_involutions(n):
    expected = [list(p) for p in permutations(range(1, n + 1)) if all(p[x - 1] == i for i, x in enumerate(p, 1))]
    assert Involutions(n).list() == expected and Involutions(n).cardinality() == len(expected)
    assert [p for p in Permutations(n) if p in Involutions(n)] == expected
    if n % 2 == 0:
        free = [p for p in expected if all(x != i for i, x in enumerate(p, 1))]
        assert FPFInvolutions(n).list() == free and FPFInvolutions(n).cardinality() == len(free)


def test_words_by_their_definition():
    found = defaultdict(set)
    for w in words_up_to(5, 3):
        reading = involutions.read(halves(w))
        assert w.is_primed_involution_word() == (reading is not None)
        if reading:
            z = Involutions(4)([reading[0].get(i, i) for i in range(1, 5)])
            assert Involutions(4)(w.involution()) == z and w.commutations() == reading[1]
            found[z].add(w)
    assert len(found) == 10
    for z, words in found.items():
        assert Counter(z.primed_involution_words()) == Counter(words)
        assert Counter(z.involution_words()) == Counter({w.unprime() for w in words})
        assert {len(w) for w in words} == {z.involution_length()}
        assert all((w in z.primed_involution_words()) == (y == z) for y in found for w in found[y])


@cache
def count_by_descents(z):
    total = 0
    for a in (a for a, (x, y) in enumerate(pairwise(z), 1) if x > y):
        points = dict(enumerate(z, 1))
        shorter = {**points, a: a, a + 1: a + 1} if z[a - 1] == a + 1 else involutions.conjugate(points, a)
        total += count_by_descents(tuple(shorter[i] for i in sorted(shorter)))
    return total or 1


def test_counts_without_listing():
    for z in Involutions(8):
        assert z.involution_words().cardinality() == count_by_descents(tuple(map(int, z)))
    for n in [10, 11, 40]:  # Hamaker, Marberg and Pawlowski's formula for the longest element
        p, q = (n + 2) // 2, (n + 1) // 2
        staircases = [StandardTableaux(list(range(k - 1, 0, -1))).cardinality() for k in (p, q)]
        expected = comb(comb(p, 2) + comb(q, 2), comb(p, 2)) * staircases[0] * staircases[1]
        assert Involution(range(n, 0, -1)).primed_involution_words().cardinality() == expected << n // 2


def test_transition_against_tableaux_listed_without_it():
    set_random_seed(1)
    for z in Involutions(7).list() + [Involutions(12).random_element() for _ in range(20)]:
        listed = Counter(tuple(map(len, rows)) for rows in insertion_tableaux(z._one_line, False, reduced=True))
        assert terms(z.schur_q_expansion()) == listed
        assert max(listed) == tuple(z.involution_shape())


def test_blocks_are_multiplied():
    set_random_seed(2)
    for _ in range(10):
        y, z = Involutions(8).random_element(), Involutions(7).random_element()
        both = y.direct_sum(z)
        assert both.schur_q_expansion() == y.schur_q_expansion() * z.schur_q_expansion()
        in_one_piece = transition_expansion(both._one_line)
        cycles = len(both.two_cycles())
        assert terms(both.schur_q_expansion()) == {nu: c << cycles - len(nu) for nu, c in in_one_piece.items()}


@pytest.mark.slow
def test_large_transitions_against_their_mirror_images_and_descents():
    set_random_seed(3)
    for z in [Involutions(22).random_element() for _ in range(10)]:
        mirrored = Involution([23 - image for image in reversed(z)])
        assert z.schur_q_expansion() == mirrored.schur_q_expansion()
        without_last_letter = [Involution(without_descent(z._one_line, i)) for i in z.descents()]
        assert z.involution_words().cardinality() == sum(
            y.involution_words().cardinality() for y in without_last_letter
        )


def test_long_cycles():
    z = Involution([(1, 300), (2, 3), (200, 500)])
    mirrored = Involution([(501 - a, 501 - b) for a, b in z.two_cycles()])
    assert z.schur_q_expansion() == mirrored.schur_q_expansion() != 0


def test_rothe_diagrams():
    for z in Involutions(6):
        expected = [(i - 1, j - 1) for i, j in product(range(1, 7), repeat=2) if z(i) > j <= i < z(j)]
        assert z.involution_rothe_diagram() == expected


@pytest.mark.parametrize("shape", [*shapes_up_to(9), tuple(range(39, 0, -2))], ids=str)
def test_lemma_3_17(shape):
    z = dominant_involution(shape)
    assert set(z.involution_rothe_diagram()) == {(r + i, r) for r, part in enumerate(shape) for i in range(part)}
    assert tuple(z.involution_shape()) == shape
    assert z.schur_q_expansion() == SchurQ(ZZ)[shape]
    assert z.insertion_tableaux().list() == [[[2 * r + 1 + i for i in range(part)] for r, part in enumerate(shape)]]


def test_demazure_product():
    source = random.Random(3)
    for _ in range(200):
        u, v = (source.sample(range(1, 6), 5) for _ in range(2))
        assert tuple(demazure_product(u, v)) == involutions.demazure(u, v)


def test_nothing_depends_on_the_multiplication_option():
    def results():
        z = PrimedWord("2'4132").involution()
        return z, demazure_product([2, 3, 1], [1, 3, 2]), z.schur_q_expansion(), z.involution_words().list()

    before = results()
    Permutations.options.mult = "r2l"
    try:
        assert results() == before
    finally:
        Permutations.options._reset()


def test_products_and_powers_are_permutations():
    y, z = Involution([2, 1, 3]), Involution([1, 3, 2])
    assert y * z == Permutation([2, 1, 3]) * Permutation([1, 3, 2])
    assert y**2 == y**0 == [1, 2, 3] and y**-1 == ~y == y


def test_a_word_returns_to_its_involution_in_any_group():
    for z in Involutions(4):
        assert {w.involution(4) for w in z.primed_involution_words()} == {z}
        assert {w.hecke_involution(4) for w in z.hecke_words(4)} <= {z}
        assert all([w.involution()(i) for i in range(1, 5)] == list(z) for w in z.involution_words())
    for y in FPFInvolutions(6):
        assert {w.fpf_involution(6) for w in y.fpf_involution_words()} == {y}
    with pytest.raises(ValueError, match="at least 3"):
        PrimedWord("2").involution(2)
    with pytest.raises(ValueError, match="of 5 points"):
        PrimedWord("2").fpf_involution(5)
