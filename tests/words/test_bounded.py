"""The words, sequences and factorizations within bounds, against filtering everything."""

from itertools import combinations_with_replacement, pairwise, product

import pytest

from sage_primed import CompatibleSequences, PrimedWord, PrimedWords, find_counterexample

from support import assert_ranks_directly, halves, words_up_to

BOUNDS = [(0, 2), (2, 0), (3, 2), (4, 3), (3, 4)]


@pytest.mark.parametrize(("packed", "primes"), list(product([False, True], repeat=2)))
@pytest.mark.parametrize(("length", "letter"), BOUNDS)
def test_words_are_those_of_a_search(length, letter, packed, primes):
    searched, words = [], PrimedWords().up_to(length, letter, packed, primes)
    options = {"max_length": length, "max_letter": letter, "packed": packed, "primes": primes}
    find_counterexample(lambda w: searched.append(w) is None, **options)
    assert_ranks_directly(words, searched)
    assert [w for w in words_up_to(3, 4) if w in words] == [w for w in searched if len(w) < 4]


@pytest.mark.parametrize(("indices", "primes"), list(product([0, 1, 3], [False, True])))
@pytest.mark.parametrize(("length", "letter"), BOUNDS[:4])
def test_sequences(length, letter, indices, primes):
    sequences = CompatibleSequences().up_to(length, letter, indices, primes)
    expected = [f for w in words_up_to(length, letter, primes) for f in w.increasing_factorizations(indices)]
    assert_ranks_directly(sequences, sorted(expected, key=lambda f: (len(f), list(zip(f.index(), halves(f.value()))))))
    assert {f for f in CompatibleSequences().up_to(2, 4, 4) if f in sequences} == {f for f in expected if len(f) < 3}


def test_large_bounds_count_and_sample():
    for members in [
        PrimedWords().up_to(40, packed=True),
        PrimedWords().up_to(50, 20),
        CompatibleSequences().up_to(30, 9, 9),
    ]:
        x = members.random_element()
        assert len(x) > 20 and x in members and members[members.rank(x)] == x


def test_weakly_increasing_factorizations():
    for word in words_up_to(4, 2):
        cuts = [
            list(pairwise((0, *inner, len(word)))) for inner in combinations_with_replacement(range(len(word) + 1), 2)
        ]
        pieces = [tuple(word[a:b] for a, b in cut) for cut in cuts]
        expected = {f for f in pieces if all(list(halves(factor)) == sorted(halves(factor)) for factor in f)}
        found = word.weakly_increasing_factorizations(3)
        assert set(found) == expected == {f for f in pieces if f in found} and found.cardinality() == len(expected)
        assert [found.rank(f) for f in found] == list(range(len(expected)))
    assert ["1", "", "2"] not in PrimedWord("12").weakly_increasing_factorizations(2)
