"""Set-valued tableaux by weight and of skew shapes, against the literal definition and the symmetric functions."""

import pickle
from collections import defaultdict
from itertools import chain, product

import pytest

import sage_primed as sp
from sage_primed import (
    PrimedWord,
    SetValuedShiftedTableau,
    SetValuedShiftedTableaux,
    WeakSetValuedShiftedTableaux,
    set_memory_limit,
)

from sage.combinat.composition import Composition
from sage.combinat.ncsf_qsym.qsym import QuasiSymmetricFunctions
from sage.combinat.sf.sf import SymmetricFunctions
from sage.misc.latex import latex
from sage.rings.integer_ring import ZZ

from oracles import k_theory
from support import words_up_to

SHAPES = [((), ()), ((2,), (2,)), ((1,), ()), ((3, 1), ()), ((3, 2), (1,)), ((4, 1), (2,)), ((3, 2, 1), (3, 1))]


def assert_lists(tableaux, expected):
    listed = tableaux.list()
    assert sorted(sorted(k_theory.as_boxes(T).items()) for T in listed) == sorted(sorted(T.items()) for T in expected)
    assert tableaux.cardinality() == len(expected) and list(reversed(tableaux))[:20] == listed[::-1][:20]
    for rank in range(0, len(listed), 1 + len(listed) // 4):
        T, codes = listed[rank], tableaux._preimage(listed[rank])
        assert tableaux._family.rank(codes) == tableaux.rank(T) == rank and tableaux._family.unrank(rank) == codes
        assert (
            tableaux(repr(T)) == tableaux(latex(T)) == tableaux(T._repr_diagram()) == pickle.loads(pickle.dumps(T)) == T
        )
        assert tableaux.random_element() in listed


@pytest.mark.slow
@pytest.mark.parametrize(("weak", "primed_diagonal"), list(product([False, True], repeat=2)))
@pytest.mark.parametrize(("outer", "inner"), SHAPES)
def test_against_the_definition(outer, inner, weak, primed_diagonal):
    kind, most = WeakSetValuedShiftedTableaux if weak else SetValuedShiftedTableaux, sum(outer) - sum(inner) + 2
    by_weight = defaultdict(list)
    for T in k_theory.set_valued(outer, inner, 3, primed_diagonal, weak, most):
        by_weight[k_theory.weight(chain(*T.values()), 3)].append(T)
    for weight in product(range(4), repeat=3):
        if sum(weight) <= most:
            assert_lists(kind([outer, inner], None, primed_diagonal, weight=weight), by_weight[weight])
    for size, n in product(range(most + 1), range(4)):
        expected = [T for weight, found in by_weight.items() if sum(weight[:n]) == sum(weight) == size for T in found]
        assert_lists(kind(outer, n, primed_diagonal, size, inner=inner), expected)
    if not weak:
        assert_lists(kind([outer, inner], 2, primed_diagonal), k_theory.set_valued(outer, inner, 2, primed_diagonal))


@pytest.mark.parametrize("primed_diagonal", [False, True])
@pytest.mark.parametrize("shape", [(1,), (3,), (2, 1), (3, 2)])
def test_descents_expand_the_series(shape, primed_diagonal):
    F, size = QuasiSymmetricFunctions(ZZ).F(), sum(shape) + 2
    standard = SetValuedShiftedTableaux(shape, primed_diagonal=primed_diagonal, weight=[1] * size)
    series = (sp.schur_kq if primed_diagonal else sp.schur_kp)(shape, size).restrict_degree(size)
    for weak, expected in [(True, series), (False, series.omega())]:
        assert F.sum_of_monomials(Composition(from_subset=(T.descents(weak), size)) for T in standard) == F(expected)


def test_standardization_and_descents_follow_hecke_insertion():
    for word in words_up_to(5, 3, primed=False):
        Q = word.insertion("shifted_hecke")[1]
        assert Q.descents() == word.descents()
        assert all(f.insertion("shifted_hecke")[1].standardization() == Q for f in word.increasing_factorizations(3))


def test_one_letter_a_box_is_the_ordinary_tableau():
    for T in SetValuedShiftedTableaux([4, 2], 2, size=6):
        plain = T.to_shifted_tableau()
        assert T.row_word() == plain.row_word() and T.standardization().descents() == plain.standardization().descents()
    for T in SetValuedShiftedTableaux([[4, 2], [2]], 2, size=4):
        assert T.standardization().to_shifted_tableau() == T.to_shifted_tableau().standardization()


@pytest.mark.slow
def test_a_large_set_counts_and_samples():
    tableaux = SetValuedShiftedTableaux([9, 6, 3], weight=[4] * 6)
    assert tableaux.cardinality() == sp.SchurGQ(ZZ)[9, 6, 3].to_symmetric_function(24).scalar(
        SymmetricFunctions(ZZ).h()[[4] * 6]
    )
    T = tableaux.random_element()
    assert T.weight() == (4,) * 6 and tableaux[tableaux.rank(T)] == T


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: SetValuedShiftedTableaux([2], 1, weight=[1, 1]), "max_entry is 1"),
        (lambda: SetValuedShiftedTableaux([2], size=3, weight=[1, 1]), "size is 3"),
        (lambda: SetValuedShiftedTableaux([2], 2)(". 1"), "inner shape"),
        (lambda: SetValuedShiftedTableau(". 1 2 / . 3"), "not a strict partition"),
        (lambda: SetValuedShiftedTableau("1 1,2").descents(), "not standard"),
        (lambda: sp.inverse_insertion("1 2", SetValuedShiftedTableau(". 1"), "shifted_hecke"), "straight shape"),
    ],
)
def test_refusals(call, message):
    with pytest.raises(ValueError, match=message):
        call()


@pytest.mark.slow
def test_a_long_weight_is_charged_for_the_counts_that_it_has():
    assert WeakSetValuedShiftedTableaux([1], weight=[50000]).cardinality() == 50001
    set_memory_limit(2**25)
    with pytest.raises(MemoryError):  # these counts have up to 50,000 bits
        WeakSetValuedShiftedTableaux([1], weight=[1] * 50000).cardinality()


@pytest.mark.parametrize("shape", [[3, 1], [[3, 2], [1]]], ids=str)
def test_unpriming_the_diagonal(shape):
    found = {T.unprime_diagonal() for T in SetValuedShiftedTableaux(shape, 3)}
    assert found == set(SetValuedShiftedTableaux(shape, 3, False))
    for T in WeakSetValuedShiftedTableaux(shape, weight=[2, 2, 1]):
        U = T.unprime_diagonal()
        assert U in WeakSetValuedShiftedTableaux(shape, weight=[2, 2, 1], primed_diagonal=False)
        assert [row[1:] for row in U] == [row[1:] for row in T] and not isinstance(U, SetValuedShiftedTableau)


def test_a_word_has_the_peaks_of_its_recording_tableau():
    for letters in product([1, 2, 3], repeat=5):
        word = PrimedWord(letters)
        assert word.insertion("shifted_hecke")[1].peaks() == word.peaks()
