"""Hecke words and Hecke atoms, against the Demazure product and the involution Grothendieck polynomial."""

from collections import Counter, defaultdict
from itertools import combinations

import pytest

import sage_primed as sp
from sage_primed import Involution, Involutions, PrimedWord, demazure_product
from sage_primed.reading.shapes import subshapes

from sage.combinat.permutation import Permutation, Permutations
from sage.misc.randstate import set_random_seed

from support import assert_ranks_directly, words_up_to


def product_of(letters, n):
    v = list(range(1, n + 1))
    for a in letters:
        v[a - 1], v[a] = max(v[a - 1], v[a]), min(v[a - 1], v[a])
    return Permutation(v)


def square(v):
    return Involution(demazure_product(v.inverse(), v))


@pytest.mark.slow
def test_words_against_the_definition():
    expected = defaultdict(list)
    for word in words_up_to(6, 4, primed=False):
        z = square(product_of(word.integers(), 5))
        assert Involutions(5)(word.hecke_involution()) == z and word in z.hecke_words()
        expected[z, len(word)].append(word)
    for z in Involutions(5):
        for length in range(7):
            words = z.hecke_words(length)
            assert sorted(words) == expected[z, length] and words.cardinality() == len(expected[z, length])
            assert list(reversed(words)) == words.list()[::-1] and (not words or words.random_element() in words)
        assert set(z.hecke_words(z.involution_length())) == set(z.involution_words())
    assert "1'" not in Involution([2, 1]).hecke_words() and "2" not in Involution([2, 1]).hecke_words()
    assert PrimedWord("1'1'").hecke_involution() == Involution([2, 1])


def test_tableaux_are_the_increasing_ones_of_hecke_words():
    expected = defaultdict(set)
    for shape in subshapes((5, 4, 3, 2, 1)):
        for T in sp.IncreasingShiftedTableaux(shape, max_entry=5):
            expected[square(product_of(T.row_word().integers(), 6))].add(sp.ShiftedTableau(list(T)))
    for z in Involutions(6):
        assert set(z.hecke_tableaux()) == expected[z] and z.hecke_tableaux().cardinality() == len(expected[z])


@pytest.mark.parametrize("n", range(7))
def test_atoms_against_the_definition(n):
    expected = defaultdict(list)
    for v in Permutations(n):
        expected[square(v)].append(v)
    for z in Involutions(n):
        atoms = z.hecke_atoms()
        assert sorted(atoms) == expected[z] and all(v in atoms for v in expected[z])
        assert_ranks_directly(atoms, atoms.list())
        assert {v for v in atoms if v.length() == z.involution_length()} == set(z.atoms())
    assert n < 2 or Permutation(range(1, n + 1)) not in atoms


def test_pipe_dreams_of_hecke_words_count_the_grothendieck_polynomial():
    cells = [(r, c) for r in range(4) for c in reversed(range(4 - r))]
    expected = defaultdict(Counter)
    for dream in (dream for size in range(11) for dream in combinations(cells, size)):
        word = PrimedWord([r + c + 1 for r, c in dream])
        expected[Involutions(5)(word.hecke_involution())][tuple(sum(r == i for r, _ in dream) for i in range(5))] += 1
    for z in Involutions(5):
        found = z.involution_grothendieck_polynomial().dict()
        assert {(*e, 0, 0, 0, 0, 0)[:5]: c for e, c in found.items()} == expected[z]


@pytest.mark.parametrize("length", [4, 5])
def test_samples_are_uniform(length):
    set_random_seed(0)
    words = Involution([4, 3, 2, 1]).hecke_words(length)
    drawn = Counter(words.random_element() for _ in range(60 * words.cardinality()))
    assert set(drawn) == set(words) and max(drawn.values()) < 100 and min(drawn.values()) > 30


def test_large_sets_count_and_sample():
    z = Involution(range(12, 0, -1))
    for members in [z.hecke_words(45), z.hecke_atoms()]:
        assert members.cardinality() > 10**6 and members.random_element() in members
