from collections import Counter
from itertools import product

import pytest
from hypothesis import given

from sage_primed import (
    CompatibleSequence,
    CompatibleSequences,
    PrimedWord,
    SemistandardShiftedTableaux,
    StandardShiftedTableaux,
    inverse_insertion,
)

from sage.combinat.growth import GrowthDiagram
from sage.combinat.permutation import Permutations

from oracles import insertion
from support import boxes, half, halves, long_words, random_factorization, seeds, shapes, words_up_to

KINDS = ["orthogonal", "symplectic"]


def check_sequence(phi):
    for kind in KINDS:
        P, Q = phi.insertion(f"{kind}_sw")
        assert (boxes(P), boxes(Q)) == insertion.sagan_worley(halves(phi.value()), phi.index(), kind == "orthogonal")
        assert inverse_insertion(P, Q, f"{kind}_sw", "sequence") == phi
        A, circled = phi.circled_matrix()  # Theorem 5.8
        assert Q.weight() == tuple(map(sum, A.rows())) and P.weight() == tuple(map(sum, A.columns()))
    assert CompatibleSequence.from_circled_matrix(A, circled) == phi == phi.transpose().transpose()
    assert phi.transpose().circled_matrix() == (A.transpose(), {(j, i) for i, j in circled})
    check_tech_sw_lem(phi)


def check_tech_sw_lem(phi):
    (P, Q), (other_P, other_Q) = phi.insertion("orthogonal_sw"), phi.insertion("symplectic_sw")
    assert P.is_semistandard() and other_P.is_semistandard()
    assert P.canonical_form() == other_P.canonical_form() and Q.unprime_diagonal() == other_Q
    assert P.canonical_form().row_word() == P.row_word().canonical_form()
    entries = boxes(P.unprime())
    free = [(i, j) for (i, j), x in entries.items() if all(x != y for (r, c), y in entries.items() if r > i or c < j)]
    assert P.free_positions() == other_P.free_positions() == free
    primed, tau = phi.value().initially_primed(), phi.tau_sw()
    for r, c in free:
        assert other_P[r][c - r].is_primed() == (entries[r, c] in primed)
        assert (Q if r == c else P)[r][c - r].is_primed() == (tau[entries[r, c]] in primed)


def check_mixed(phi):
    for kind in KINDS:
        P, Q = phi.insertion(f"{kind}_mixed")
        assert (boxes(P), boxes(Q)) == insertion.mixed(halves(phi.value()), phi.index(), kind == "orthogonal")
        assert phi.transpose().insertion(f"{kind}_sw") == (Q, P)  # Theorem 5.21
        assert inverse_insertion(P, Q, f"{kind}_mixed", "sequence") == phi


def check_sw_prop(phi):
    P, Q = phi.insertion("orthogonal_sw")
    assert phi.is_value_strict() and phi.double().insertion() == (P.double(), Q)


@pytest.mark.slow
def test_small_cases():
    for w in words_up_to(4, 3):
        check_mixed(CompatibleSequences()(w))
        for phi in w.increasing_factorizations(2 if len(w) == 4 else 3):
            check_sequence(phi)
            if phi.is_value_strict():
                check_sw_prop(phi)


@pytest.mark.slow
@given(long_words(), seeds)
def test_long_sequences(w, source):
    phi = random_factorization(w, source)
    check_sequence(phi)
    spread = CompatibleSequence(sorted(source.sample(range(1, 500), len(w))), w)
    check_mixed(spread)
    check_sw_prop(spread.transpose())


@pytest.mark.parametrize(("kind", "size"), list(product(KINDS, range(5))))
def test_bijections(kind, size):
    words = [w for w in words_up_to(size, 3) if len(w) == size]
    orthogonal = kind == "orthogonal"
    images = Counter(phi.insertion(f"{kind}_sw") for w in words for phi in w.increasing_factorizations(2))
    assert images == Counter(  # Theorem 5.8
        pair
        for shape in shapes(size)
        for pair in product(
            SemistandardShiftedTableaux(shape, 3, not orthogonal), SemistandardShiftedTableaux(shape, 2, orthogonal)
        )
    )
    assert Counter(w.insertion(f"{kind}_mixed") for w in words) == Counter(  # Corollary 5.22
        pair
        for shape in shapes(size)
        for pair in product(
            SemistandardShiftedTableaux(shape, 3, orthogonal), StandardShiftedTableaux(shape, not orthogonal)
        )
    )


@given(long_words(length=40))
def test_letters_of_any_sign(w):
    for rule in ["orthogonal_sw", "symplectic_sw", "orthogonal_mixed", "symplectic_mixed"]:
        (P, Q), (low_P, low_Q) = w.insertion(rule), w.shift_letters(-9).insertion(rule)
        assert low_Q == Q and low_P.row_word() == P.row_word().shift_letters(-9)
        assert inverse_insertion(low_P, low_Q, rule) == w.shift_letters(-9)


def test_permutations_against_growth_diagrams():
    for p in Permutations(6):
        growth = GrowthDiagram.rules.ShiftedShapes()(p)
        expected = [[list(map(half, row)) for row in T] for T in (growth.P_symbol(), growth.Q_symbol())]
        for kind in KINDS:
            assert [[list(map(half, row)) for row in T] for T in PrimedWord(p).insertion(f"{kind}_sw")] == expected
            transposed = PrimedWord(p.inverse()).insertion(f"{kind}_mixed")
            assert [[list(map(half, row)) for row in T] for T in transposed[::-1]] == expected


@pytest.mark.parametrize("kind", KINDS)
def test_mixed_insertion_needs_a_strict_index(kind):
    with pytest.raises(ValueError, match=r"index-strict.*column 3"):
        CompatibleSequence([1, 2, 2], "312").insertion(f"{kind}_mixed")
    with pytest.raises(ValueError, match="has 1 twice"):
        inverse_insertion(["12"], ["11"], f"{kind}_mixed", "sequence")
