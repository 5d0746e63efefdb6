from collections import Counter

import pytest

import sage_primed as sp
from sage_primed import descent_generating_function

from sage.combinat.ncsf_qsym.qsym import QuasiSymmetricFunctions
from sage.combinat.permutation import Permutations
from sage.combinat.sf.sf import SymmetricFunctions
from sage.combinat.shifted_primed_tableau import ShiftedPrimedTableau
from sage.combinat.tableau import StandardTableaux
from sage.combinat.words.word import Word
from sage.rings.integer_ring import ZZ

F, s, Q = QuasiSymmetricFunctions(ZZ).F(), SymmetricFunctions(ZZ).s(), sp.SchurQ(ZZ)


def test_a_word_sums_its_factorizations():
    w = sp.PrimedWord("21'1'3")
    weights = Counter(tuple(map(len, factors)) for factors in w.weakly_increasing_factorizations(3))
    assert {tuple(e): c for e, c in descent_generating_function([w]).expand(3).dict().items()} == weights


def test_sets_of_words():
    z = sp.Involution("32154")
    assert Q(descent_generating_function(z.primed_involution_words())) == z.schur_q_expansion()
    y = sp.FPFInvolution("456123")
    assert descent_generating_function(y.symplectic_hecke_words(5)) == F(y.schur_kp(5).restrict_degree(5))
    assert descent_generating_function(Permutations(4)) == F[1] ** 4
    assert descent_generating_function(iter([Word([2, 1]), (2, 1), "21", []])) == 3 * F[1, 1] + 1
    assert descent_generating_function(Counter(["12", "12", "1"])) == 2 * F[2] + F[1]
    assert descent_generating_function([]) == 0 == descent_generating_function({"12": 1, "13": -1})


def test_tableaux_of_every_kind():
    assert Q(descent_generating_function(sp.StandardShiftedTableaux([3, 2]))) == Q[3, 2]
    assert Q(descent_generating_function(sp.StandardSkewShiftedTableaux([4, 2], [2]))) == Q[[4, 2], [2]]
    assert descent_generating_function(StandardTableaux([3, 2])) == F(s[3, 2])
    assert descent_generating_function([ShiftedPrimedTableau([[1, 2], [3]])]) == F[2, 1]
    standard = sp.SetValuedShiftedTableaux([2, 1], weight=[1] * 5)
    assert descent_generating_function(standard) == F(sp.schur_kq([2, 1], 5).restrict_degree(5))


@pytest.mark.parametrize(
    ("objects", "cause"),
    [
        ("12", "must be a collection"),
        (sp.PrimedWord("12"), "object 1"),
        (sp.ShiftedTableau("1 2 / 3"), "put it in a list"),
        (["1", sp.ShiftedTableau("1 1")], "object 2: .*not standard"),
        ([sp.DecompositionTableau("2 1")], "neither a word"),
        ({"1": 0.5}, "multiplicity"),
        (sp.Involution([2, 1]).hecke_words(), "finitely many"),
    ],
)
def test_refusals(objects, cause):
    with pytest.raises((TypeError, ValueError), match=cause):
        descent_generating_function(objects)
