"""The main theorems, on all primed involution words of S_5 and on random long words."""

from collections import Counter
from itertools import product

import pytest
from hypothesis import given

from sage_primed import (
    Involutions,
    PrimedWord,
    SemistandardShiftedTableaux,
    ShiftedTableau,
    StandardShiftedTableaux,
    inverse_insertion,
)

from oracles import insertion, involutions
from support import boxes, halves, long_involution_words, random_factorization, seeds, terms


def check_theorems(w, indices):
    P, Q = w.insertion()
    assert (boxes(P), boxes(Q)) == insertion.orthogonal_eg(halves(w), range(1, len(w) + 1))
    assert P.is_increasing() and P.unprime_diagonal() == P and Q.is_standard()
    assert involutions.read(halves(P.row_word()))[0] == involutions.read(halves(w))[0]
    assert inverse_insertion(P, Q) == w  # Theorem 3.11
    assert w.descents() == Q.descents()  # Proposition 3.13
    assert w.unprime().insertion() == (P.unprime(), Q.unprime_diagonal())  # Proposition 3.8
    assert P.row_word().PO() == P.column_word().PO() == P
    for i in indices:
        assert w.ock(i).insertion() == (P, Q.d(i))  # Theorem 3.24


@pytest.mark.parametrize("z", list(Involutions(5)), ids=str)
def test_all_words_of_s5(z):
    words = z.primed_involution_words().list()
    for w in words:
        check_theorems(w, range(-3, len(w) + 2))
    tableaux = z.insertion_tableaux().list()
    pairs = [(P, Q) for P in tableaux for Q in StandardShiftedTableaux(P.shape())]
    assert Counter(w.insertion() for w in words) == Counter(pairs) == Counter(set(pairs))  # Theorem 3.11
    assert terms(z.schur_q_expansion()) == Counter(tuple(P.shape()) for P in tableaux)  # Corollary 3.16


@given(long_involution_words())
def test_long_words(w):
    check_theorems(w, range(-1, len(w)))


@given(long_involution_words(points=12, length=24))
def test_corollary_3_16_on_random_words(w):
    w = w.shift_letters(1 - min(w).integer())
    z = w.involution()
    tableaux = z.insertion_tableaux().list()
    assert tableaux.count(w.PO()) == 1
    assert terms(z.schur_q_expansion()) == Counter(tuple(P.shape()) for P in tableaux)


@given(long_involution_words(length=60))
def test_bumping_paths(w):
    T, rows = ShiftedTableau([]), {}
    for letter, value, step in zip(w, halves(w), w.insertion_steps()):
        weak, strict, _ = insertion.eg_step(rows, value)
        assert T.bumping_paths(letter) == (weak, strict)
        T = T.orthogonal_insert(letter)
        assert boxes(T) == rows and step == (T, weak, strict)


@pytest.mark.parametrize(("z", "factors"), list(product(Involutions(4), [0, 1, 2, 3])), ids=str)
def test_theorem_3_15(z, factors):
    sequences = [phi for w in z.primed_involution_words() for phi in w.increasing_factorizations(factors)]
    pairs = [(P, Q) for P in z.insertion_tableaux() for Q in SemistandardShiftedTableaux(P.shape(), factors)]
    assert Counter(phi.insertion() for phi in sequences) == Counter(pairs)
    assert {inverse_insertion(P, Q, output="sequence") for P, Q in pairs} == set(sequences)


@given(long_involution_words(), seeds)
def test_long_factorizations(w, source):
    phi = random_factorization(w, source)
    assert phi.PO() == w.PO() and phi.QO().standardization() == w.QO()
    assert inverse_insertion(*phi.insertion(), output="sequence") == phi


def test_cost_does_not_follow_the_size_of_letters():
    big = 10**18
    w = PrimedWord([f"{big}'", -big, 0, big - 1, "-2'"])
    assert w.commutations() == [1, 2, 3, 5]
    assert w.marked_cycles() == {(big - 1, big + 1), (-2, -1)}
    assert inverse_insertion(*w.insertion()) == w


@pytest.mark.parametrize(
    ("word", "message"),
    [("1 3 3", "not reduced at position 3"), ("121", "not reduced at position 3"), ("1 2'", "position 2.*off a comm")],
)
def test_other_words_are_refused(word, message):
    for method in ["PO", "QO", "involution", "commutations", "marked_cycles", "tau"]:
        with pytest.raises(ValueError, match=message):
            getattr(PrimedWord(word), method)()


@pytest.mark.parametrize(
    ("P", "Q", "message"),
    [
        (["12"], ["1"], "shape"),
        (["11"], ["12"], r"not increasing.*box \(0, 1\)"),
        (["1'2"], ["12"], "diagonal"),
        (["12'"], ["12"], "off a commutation"),
        (["123", "34", "5"], ["123", "45", "5"], "Q is not semistandard"),
        (["12"], ["01"], "positive"),
        (["12"], ["11"], "output='sequence'"),
    ],
)
def test_pairs_are_refused_unless_a_word_gives_them(P, Q, message):
    with pytest.raises(ValueError, match=message):
        inverse_insertion(P, Q)
