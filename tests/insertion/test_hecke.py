from collections import Counter, defaultdict
from itertools import product

import pytest
from hypothesis import given

from sage_primed import (
    FPFInvolutions,
    Involutions,
    PrimedWord,
    SetValuedShiftedTableau,
    StandardShiftedTableaux,
    WeakSetValuedShiftedTableaux,
    dominant_fpf_involution,
    inverse_insertion,
)

from oracles import insertion, involutions
from support import (
    boxes,
    halves,
    long_involution_words,
    long_words,
    random_factorization,
    seeds,
    shapes_up_to,
    words_up_to,
)


def check(w, rule, source=None):
    item = w if source is None else random_factorization(w, source)
    index = range(1, len(w) + 1) if source is None else item.index()
    P, Q = item.insertion(rule)
    recorded = {(r, c): halves(box) for r, row in enumerate(Q) for c, box in enumerate(row, r)}
    assert (boxes(P), recorded) == getattr(insertion, rule)(halves(w), index)
    assert isinstance(Q, SetValuedShiftedTableau) == (source is None)
    Q.check()
    assert inverse_insertion(P, Q, rule, "word" if source is None else "sequence") == item


def test_all_short_words():
    for w in words_up_to(5, 5, primed=False):
        check(w, "shifted_hecke")
        if w.is_symplectic_hecke_word():
            check(w, "symplectic_hecke")


@pytest.mark.slow
def test_round_trips_of_longer_words():
    for z, length in product(FPFInvolutions(6), [6, 7, 8]):
        for w in z.symplectic_hecke_words(length):
            assert inverse_insertion(*w.insertion("symplectic_hecke"), "symplectic_hecke") == w


@given(long_words(primed=False, length=60), seeds)
def test_long_words(w, source):
    symplectic = PrimedWord(involutions.random_symplectic_word(source, source.choice([6, 10, 16]), len(w)))
    for cuts in [None, source]:
        check(w, "shifted_hecke", cuts)
        check(symplectic, "symplectic_hecke", cuts)
    check(symplectic.shift_letters(-8), "symplectic_hecke")


def test_words_of_each_involution():
    found = defaultdict(set)
    for length in range(7):
        for letters in product(range(1, 6), repeat=length):
            z, w = involutions.read_symplectic(letters, 6), PrimedWord(letters)
            assert w.is_symplectic_hecke_word() == (z is not None)
            if z:
                found[tuple(z), length].add(w)
                assert w.fpf_involution() == z[: len(w.fpf_involution())]
    for z, length in product(FPFInvolutions(6), range(7)):
        words = z.symplectic_hecke_words(length)
        assert Counter(words) == Counter(found[tuple(z), length])
        assert words.cardinality() == len(found[tuple(z), length])
        assert all(w in words and w.is_fpf_involution_word() == (length == z.fpf_length()) for w in words)


@pytest.mark.parametrize("z", list(FPFInvolutions(6)), ids=str)
def test_bijections_by_counting(z):
    tableaux = z.symplectic_hecke_tableaux().list()
    assert Counter(tuple(P.shape()) for P in tableaux) == z.kp_expansion()
    for size in range(z.fpf_length() + 3):
        sequences = [phi for w in z.symplectic_hecke_words(size) for phi in w.increasing_factorizations(3)]
        pairs = [(P, Q) for P in tableaux for Q in WeakSetValuedShiftedTableaux(P.shape(), 3, False, size)]
        assert Counter(phi.insertion("symplectic_hecke") for phi in sequences) == Counter(pairs)
    shortest = [P for P in tableaux if sum(P.shape()) == z.fpf_length()]
    pairs = [(P, Q) for P in shortest for Q in StandardShiftedTableaux(P.shape(), False)]
    assert Counter(w.insertion("symplectic_eg") for w in z.fpf_involution_words()) == Counter(pairs)
    assert {inverse_insertion(P, Q, "symplectic_eg") for P, Q in pairs} == set(z.fpf_involution_words())


@pytest.mark.slow
def test_tableaux_of_s8_are_those_of_the_words():
    for z in FPFInvolutions(8):
        tableaux = z.symplectic_hecke_tableaux()
        assert all(P in tableaux and P.row_word().insertion("symplectic_hecke")[0] == P for P in tableaux)
        length = z.fpf_length() + 2
        standard = sum(count * standard_set_valued(shape, length) for shape, count in z.kp_expansion().items())
        assert standard == z.symplectic_hecke_words(length).cardinality()


def standard_set_valued(shape, size):
    """Count the tableaux by where their largest letter stands."""
    if sum(shape) > size or not shape:
        return int(size == sum(shape))
    total = 0
    for r, part in enumerate(shape):
        if part == 1 or part - 1 not in shape:
            smaller = tuple(filter(None, shape[:r] + (part - 1,) + shape[r + 1 :]))
            total += min(part, 2) * (standard_set_valued(shape, size - 1) + standard_set_valued(smaller, size - 1))
    return total


def check_agrees_with_eg(w):
    P, Q = w.insertion("shifted_hecke")
    assert (P, Q.to_shifted_tableau()) == (w.PO(), w.QO())


def test_shifted_hecke_extends_po_and_qo():
    for z in Involutions(5):
        for w in z.involution_words():
            check_agrees_with_eg(w)


@given(long_involution_words())
def test_shifted_hecke_extends_po_and_qo_on_long_words(w):
    check_agrees_with_eg(w.unprime())


@pytest.mark.parametrize("shape", shapes_up_to(9), ids=str)
def test_dominant_fpf_involutions(shape):
    minimal = [[2 * r + 2 + i for i in range(part)] for r, part in enumerate(shape)]
    assert dominant_fpf_involution(shape).symplectic_hecke_tableaux().list() == [minimal]


@pytest.mark.parametrize(
    ("rule", "word", "message"),
    [
        ("symplectic_hecke", "23'", "position 2 is primed"),
        ("symplectic_hecke", "212", "position 3 is forbidden"),
        ("symplectic_eg", "1", "position 1 is forbidden"),
        ("symplectic_eg", "22", "not reduced at position 2"),
        ("shifted_hecke", "112'", "position 3 is primed"),
    ],
)
def test_bad_letters(rule, word, message):
    with pytest.raises(ValueError, match=message):
        PrimedWord(word).insertion(rule)
