import pytest

from sage_primed import (
    SkewShiftedTableau,
    SkewShiftedTableaux,
    StandardShiftedTableaux,
    StandardSkewShiftedTableaux,
    stembridge_tableaux,
)

from sage.combinat.skew_partition import SkewPartition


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
