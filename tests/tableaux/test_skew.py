from collections import Counter

import pytest

from sage_primed import (
    SchurQ,
    SemistandardShiftedTableaux,
    ShiftedTableau,
    SkewShiftedTableau,
    SkewShiftedTableaux,
    StandardShiftedTableaux,
    StandardSkewShiftedTableaux,
    descent_generating_function,
    stembridge_tableaux,
)

from sage.combinat.sf.sf import SymmetricFunctions
from sage.combinat.skew_partition import SkewPartition
from sage.rings.integer_ring import ZZ

from support import boxes, halves


def surrounding(inside, T, shift):
    """Return the straight tableau with ``inside`` in the inner boxes of T, whose letters grow by ``shift``."""
    entries = boxes(inside) | {box: x + shift for box, x in boxes(T).items()}
    return ShiftedTableau([[entries[r, r + i] for i in range(len(row))] for r, row in enumerate(T)])


@pytest.mark.parametrize("primed_diagonal", [True, False])
@pytest.mark.parametrize(("outer", "inner"), [([4, 2, 1], [2]), ([5, 3, 1], [4, 1]), ([3, 1], [3, 1]), ([3, 2], [])])
def test_standard_tableaux_are_those_of_weight_one(outer, inner, primed_diagonal):
    S = StandardSkewShiftedTableaux(outer, inner, primed_diagonal)
    members = S.list()
    model = SkewShiftedTableaux(outer, inner, None, primed_diagonal, [1] * (sum(outer) - sum(inner)))
    assert sorted(members) == sorted(model) and S.cardinality() == len(members)
    assert all(S._family.unrank(S._family.rank(T._codes[1])) == T._codes[1] for T in members[::7])
    assert StandardShiftedTableaux(SkewPartition([outer, inner]), primed_diagonal) is S


def test_standardization_commutes_with_rectification():
    for T in SkewShiftedTableaux([5, 3, 1], [3, 1], 3, False).list()[::5]:
        U = T.standardization()
        assert U.is_standard() and U.cells() == T.cells() and SkewShiftedTableau(str(U)) == U
        assert U.rectify().shape() == T.rectify().shape() and T.to_word() == T.row_word()
        straight = T.rectify()
        assert SkewShiftedTableau(straight).standardization() == straight.standardization()


def test_a_skew_partition_with_further_arguments():
    shape = SkewPartition([[4, 2], [2]])
    assert SkewShiftedTableaux(shape, 2) is SkewShiftedTableaux([4, 2], [2], 2)
    with pytest.raises(TypeError, match="name the next argument"):
        stembridge_tableaux(shape, [3, 1])


ON_LETTERS = ["row_word", "column_word", "is_increasing", "is_semistandard", "double", "unprime_diagonal"]


def test_without_inner_boxes_it_answers_as_a_straight_tableau():
    for T in SemistandardShiftedTableaux([3, 2], 3):
        for name in [*ON_LETTERS, "free_positions", "canonical_form"]:
            assert getattr(SkewShiftedTableau(T), name)() == getattr(T, name)()


def test_the_free_positions_are_those_where_a_prime_may_change():
    tableaux = SkewShiftedTableaux([5, 3, 1], [4, 1], 2)
    classes = Counter(T.canonical_form() for T in tableaux)
    for T, count in classes.items():
        assert T in tableaux and count == 2 ** len(T.free_positions())
        assert T.row_word() == T.row_word().canonical_form()
    assert SkewShiftedTableau(". . 1' 2' / 1' 3").free_positions() == [(0, 3), (1, 1), (1, 2)]


def test_the_letters_of_a_skew_tableau():
    T = SkewShiftedTableau(". . . 1' 3 / . 2' 3' / 2'")
    assert str(T.column_word()) == "2'2'3'1'3" and not T.is_increasing() and T.is_semistandard()
    assert T.unprime_diagonal() == SkewShiftedTableau(". . . 1' 3 / . 2' 3' / 2")
    assert T.double() == SkewShiftedTableau(". . . 2' 6 / . 4' 6' / 4'")
    assert T.standardization().unprime() == SkewShiftedTableau(". . . 1 5 / . 2 4 / 3")
    assert not SkewShiftedTableau(". . 1 / 0").is_semistandard()
    with pytest.raises(ValueError, match=r"would not be: 2 in box \(2, 2\) follows 2"):
        T.unprime()


SHAPES = [([4, 2, 1], [2]), ([5, 3, 1], [4, 1]), ([4, 3, 1], [3]), ([5, 3, 1], [4, 2])]


@pytest.mark.parametrize(("outer", "inner"), SHAPES)
def test_descents_give_the_skew_function_and_a_class_gives_a_schur_function(outer, inner):
    tableaux, Q, s = StandardSkewShiftedTableaux(outer, inner), SchurQ(ZZ), SymmetricFunctions(ZZ).s()
    assert Q(descent_generating_function(tableaux)) == Q[outer, inner]
    graph = tableaux.dual_equivalence_graph()
    assert all(T.d(i) == U and U.d(i) == T for T, U, i in graph.edge_iterator()) and graph.size()
    for members in graph.connected_components(sort=False):
        assert s(descent_generating_function(members).to_symmetric_function()).coefficients() == [1]


@pytest.mark.parametrize(("outer", "inner"), SHAPES)
def test_the_operators_are_those_of_a_straight_tableau_around_the_inner_shape(outer, inner):
    inside, k = StandardShiftedTableaux(inner).last(), sum(inner)
    for T in StandardSkewShiftedTableaux(outer, inner):
        whole = surrounding(inside, T, k)
        assert [i + k for i in T.descents()] == [i for i in whole.descents() if i > k]
        assert [i + k for i in T.peaks()] == [i for i in whole.peaks() if i > k + 1]
        assert [x + k for x in halves(T.shifted_reading_word())] == [
            x for x in halves(whole.shifted_reading_word()) if x > k
        ]
        assert all(surrounding(inside, T.d(i), k) == whole.d(i + k) for i in range(1, T.size()))
        assert all(surrounding(inside, T.s(i), k) == whole.s(i + k) for i in range(2, T.size()))
        assert all(T.d(i).is_standard() and T.d(i) != T == T.d(i).d(i) for i in (-1, 0))


@pytest.mark.parametrize(("outer", "inner"), SHAPES)
def test_the_highest_weights_of_the_crystal_operators_are_the_schur_expansion(outer, inner):
    tableaux, s = SkewShiftedTableaux(outer, inner, 3), SymmetricFunctions(ZZ).s()
    highest = Counter(T.weight() for T in tableaux if T.e(1) is None and T.e(2) is None)
    assert highest == {tuple(shape): c for shape, c in s(SchurQ(ZZ)[outer, inner]) if len(shape) <= 3}
    assert all(T.f(i) is None or (T.f(i) in tableaux and T.f(i).e(i) == T) for T in tableaux for i in (1, 2))
    with pytest.raises(ValueError, match="index -1 need a straight shape"):
        tableaux.first().f(-1)
