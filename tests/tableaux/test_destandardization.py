"""Destandardization is the inverse of standardization, on whole sets."""

from contextlib import suppress

import pytest

from sage_primed import (
    IncreasingShiftedTableaux,
    SemistandardShiftedTableaux,
    SetValuedShiftedTableaux,
    SkewShiftedTableaux,
    WeakSetValuedShiftedTableaux,
)

from support import tab

KINDS = {
    "straight": (SemistandardShiftedTableaux, ([4, 1],), {}),
    "skew": (SkewShiftedTableaux, ([5, 3, 1], [3, 1]), {}),
    "increasing": (IncreasingShiftedTableaux, ([6, 4, 1], [4, 2]), {}),
    "weak": (WeakSetValuedShiftedTableaux, ([2, 1],), {}),
    "set-valued": (SetValuedShiftedTableaux, ([[3, 1], [1]],), {"weak": False}),
}


@pytest.mark.parametrize("weight", [(2, 2, 1), (1, 0, 2, 1, 1), (1, 1, 1, 1, 1)])
@pytest.mark.parametrize("kind", KINDS)
def test_it_gives_each_tableau_of_the_weight_once(kind, weight):
    tableaux, shapes, options = KINDS[kind]
    found, expected = [], tableaux(*shapes, weight=weight).list()
    for T in tableaux(*shapes, weight=[1] * 5):
        with suppress(ValueError):
            found.append(T.destandardization(weight, **options))
            assert found[-1].standardization() == T
    assert expected and sorted(found) == sorted(expected)
    assert all(isinstance(T, type(expected[0]).__base__) for T in found)


def test_refusals():
    with pytest.raises(ValueError, match="has the sum 3, but there are 2 letters"):
        tab("1 2").destandardization([3])
    with pytest.raises(ValueError, match="not standard"):
        tab("1 1").destandardization([2])
