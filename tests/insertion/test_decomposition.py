import pickle
from collections import Counter, defaultdict
from itertools import combinations, pairwise, product

import pytest
from hypothesis import given

from sage_primed import (
    CompatibleSequence,
    DecompositionTableau,
    DecompositionTableaux,
    PrimedWord,
    SchurP,
    SchurQ,
    ShiftedTableau,
    inverse_insertion,
    queer_crystals,
)

from sage.rings.integer_ring import ZZ

from support import known, long_words, words_up_to

FORMS = {"decomposition": False, "serrano": True}


def values(word):
    return [int(x.integer()) for x in word]


def is_hook(word, serrano):
    falls = [a > b if serrano else a >= b for a, b in pairwise(word)]
    return falls == sorted(falls, reverse=True)


def longest_hook(word, serrano):
    return max(k for k in range(len(word) + 1) if any(is_hook(part, serrano) for part in combinations(word, k)))


@pytest.mark.parametrize("case", known("decomposition_insertions"))
def test_known_insertions(case):
    w, rule = PrimedWord(case["word"]), "serrano" if case["form"] == "serrano" else "decomposition"
    P, Q = w.insertion(rule)
    assert DecompositionTableau(case["P"], FORMS[rule]) == P and case["Q"] == Q
    assert inverse_insertion(case["P"], Q, rule) == w


@pytest.mark.parametrize("case", known("decomposition_crystals"))
def test_known_arrows(case):
    T = DecompositionTableau(case["tableau"])
    x = queer_crystals.DecompositionTableaux(case["n"], T.shape())(T)
    for name in "ef":
        assert [getattr(T, name)(i) for i in range(-1, case["n"])] == case[name]
        assert [(y := getattr(x, name)(i)) and y.value for i in range(-1, case["n"])] == case[name]


@pytest.mark.parametrize("rule", FORMS)
@given(w=long_words())
def test_against_mixed_insertion(rule, w):
    P, Q = w.insertion(rule)
    assert inverse_insertion(P, Q, rule) == w and P.reading_word().insertion(rule)[0] == P
    T = w.insertion("orthogonal_mixed")[0]
    assert P.to_shifted_tableau() == T and DecompositionTableau.from_shifted_tableau(T, FORMS[rule]) == P
    ranks = sorted(range(len(w)), key=values(w).__getitem__)
    standard = PrimedWord([f"{ranks.index(i) + 1}" + "'" * x.is_primed() for i, x in enumerate(w)])
    assert (w if FORMS[rule] else standard.reversal()).insertion("orthogonal_mixed")[1] == Q
    for i in range(-1, 3):
        assert P.f(i) == (None if w.f(i) is None else w.f(i).insertion(rule)[0])


@pytest.mark.parametrize("rule", FORMS)
def test_fibres_are_those_of_mixed_insertion(rule):
    fibres = defaultdict(set)
    for w in words_up_to(4, 3):
        fibres[w.insertion(rule)[0]].add(w.insertion("orthogonal_mixed")[0])
        assert not FORMS[rule] or not w or len(w.insertion(rule)[0][0]) == longest_hook(values(w), True)
    assert {len(found) for found in fibres.values()} == {1} and len(set().union(*fibres.values())) == len(fibres)


@pytest.mark.parametrize("serrano", [False, True])
@pytest.mark.parametrize("shape", [(3,), (3, 1), (3, 2), (4, 2), (3, 2, 1)])
def test_sets_against_the_definition(shape, serrano):
    hooks = [[row for row in product((1, 2, 3), repeat=part) if is_hook(row, serrano)] for part in shape]
    literal = {
        rows for rows in product(*hooks) if all(longest_hook(S + R, serrano) == len(R) for R, S in pairwise(rows))
    }
    plain = DecompositionTableaux(shape, 3, False, serrano)
    assert {tuple(tuple(values(row)) for row in T) for T in plain} == literal
    assert {rows for rows in product(*hooks) if rows in DecompositionTableaux(serrano=serrano)} == literal
    for S, ring in [(plain, SchurP), (DecompositionTableaux(shape, 3, True, serrano), SchurQ)]:
        weights = Counter((*T.weight(), 0, 0)[:3] for T in S)
        assert weights == {tuple(e): c for e, c in ring(ZZ)[shape].expand(3).dict().items()}


@pytest.mark.parametrize(("primes", "serrano"), list(product([False, True], repeat=2)))
def test_the_crystal_is_that_of_shifted_tableaux(primes, serrano):
    B, model = (
        queer_crystals.DecompositionTableaux(3, [3, 1], primes, serrano),
        queer_crystals.Tableaux(3, [3, 1], primes),
    )
    phi = B.crystal_morphism([model.highest_weight_vector()])
    assert all(phi(x).value == x.value.to_shifted_tableau() for x in B) and B.cardinality() == model.cardinality()


def test_sequences_pictures_and_refusals():
    phi = CompatibleSequence([2, 5, 6], "21'2")
    for rule in FORMS:
        assert inverse_insertion(*phi.insertion(rule), rule, "sequence") == phi
        w = PrimedWord("41'354'2")
        assert w.insertion_steps(rule)[-1][0] == w.insertion(rule)[0] and len(w.plot_insertion(rule)) > 20
    T = DecompositionTableau("1 2 3")
    for call, message in [
        (lambda: DecompositionTableau("1 3 2"), "falls again"),
        (lambda: DecompositionTableau("2' 1"), "only its middle"),
        (lambda: inverse_insertion(T, "1 2 3", "serrano"), "other form"),
        (lambda: inverse_insertion("1 3 2", "1 2 3", "serrano"), "no hook word"),
        (lambda: ShiftedTableau(T), "to_shifted_tableau"),
        (lambda: DecompositionTableau(ShiftedTableau("1 2 3")), "from_shifted_tableau"),
    ]:
        with pytest.raises((ValueError, TypeError), match=message):
            call()


@pytest.mark.parametrize(("primes", "serrano"), list(product([False, True], repeat=2)))
def test_sets_of_one_weight(primes, serrano):
    every = DecompositionTableaux([3, 1], 3, primes, serrano).list()
    for weight in {T.weight() for T in every} | {(4,), (1,)}:
        S = DecompositionTableaux([3, 1], primes=primes, serrano=serrano, weight=weight)
        expected = {T for T in every if T.weight() == weight}
        assert set(S) == expected == {T for T in every if T in S} and S.cardinality() == len(expected)
        assert pickle.loads(pickle.dumps(S)) == S and list(map(S.rank, S)) == list(range(len(expected)))


def test_string_lengths_are_those_of_the_reading_word():
    words = queer_crystals.Words(3, 4)
    for T, i in product(DecompositionTableaux([3, 1], 3), [-1, 0, 1, 2]):
        x = words(T.reading_word())
        assert (T.epsilon(i), T.phi(i)) == (x.epsilon(i), x.phi(i)) and sorted(T.entries()) == sorted(x.value)
