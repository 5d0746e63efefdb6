"""Ranks that come from counts, against the order of the listing."""

import pytest

from sage_primed import (
    FPFInvolution,
    Involution,
    Involutions,
    SemistandardShiftedTableaux,
    shifted_lr_tableaux,
    stembridge_tableaux,
    symplectic_lr_tableaux,
)

from sage.misc.randstate import set_random_seed
from sage.misc.sage_unittest import TestSuite as Suite

Y = FPFInvolution("(1,4)(2,3)(5,8)(6,7)(9,12)(10,11)")
LISTED = [
    stembridge_tableaux([11, 9, 6, 3, 1], [7, 5, 3, 1]),
    Involution(range(8, 0, -1)).atoms(),
    FPFInvolution(range(10, 0, -1)).fpf_atoms(),
    Involution("(3,7)(4,6)").involution_pipe_dreams(),
    FPFInvolution("(1,2)(3,4)(5,10)(6,8)(7,9)").fpf_pipe_dreams(),
    shifted_lr_tableaux([6, 4, 2], [5, 3, 1], [9, 6, 4, 2]),
    symplectic_lr_tableaux([6, 4, 2], [5, 3, 1], [9, 7, 5, 3, 1]),
    Involution("(1,3)(4,7)(5,9)(10,12)").insertion_tableaux(),
    Y.symplectic_hecke_tableaux(),
]
LARGE = [
    stembridge_tableaux([16, 13, 10, 7, 4], [9, 6, 3]),
    Involution(range(18, 0, -1)).atoms(),
    Involution([*range(1, 6), *range(14, 5, -1)]).involution_pipe_dreams(),
    shifted_lr_tableaux([11, 9, 7, 5, 3, 1], [11, 9, 7, 5, 3, 1], [18, 15, 13, 10, 8, 5, 3]),
    SemistandardShiftedTableaux([9, 6, 3], 30),
    Involutions(40),
]


@pytest.mark.parametrize("S", LISTED, ids=str)
def test_against_the_listing(S):
    members = S.list()
    assert len(members) > 20
    for i in range(0, len(members), 1 + len(members) // 150):
        assert S.rank(members[i]) == i and S.unrank(i) == members[i]


@pytest.mark.parametrize("S", LARGE, ids=str)
def test_far_into_large_sets(S):
    set_random_seed(0)
    x, size = S.random_element(), S.cardinality()
    assert size > 10**5 and S.unrank(S.rank(x)) == x
    assert S[size - 1 : size] == [S.last()] and S.rank(S.last()) == size - 1


@pytest.mark.parametrize("S", [*LARGE, Involution(range(12, 0, -1)).involution_words()], ids=str)
def test_suites_of_large_sets(S):
    Suite(S).run(raise_on_failure=True, max_runs=10)
