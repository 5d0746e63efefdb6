"""Counts and ranks do not step through a large bound."""

from math import comb

import pytest

import sage_primed as sp

from support import shapes

N = 10**6


def test_counts():
    assert sp.IncreasingShiftedTableaux([1], N).cardinality() == N
    assert sp.IncreasingShiftedTableaux([3, 1], N).cardinality() == 2 * comb(N, 4) + comb(N, 3)


@pytest.mark.parametrize(
    "make",
    [
        lambda n: sp.IncreasingShiftedTableaux([3, 1], n),
        lambda n: sp.IncreasingShiftedTableaux([4, 1], [2], n),
        lambda n: sp.SemistandardShiftedTableaux([2, 1], n),
        lambda n: sp.SetValuedShiftedTableaux([2], n, size=3),
        lambda n: sp.WeakSetValuedShiftedTableaux([1], n, size=3),
    ],
)
def test_ranks(make):
    S = make(18)
    members = S.list()
    assert S.cardinality() == len(members)
    for rank in range(0, len(members), len(members) // 23):
        assert S.unrank(rank) == members[rank] and S.rank(members[rank]) == rank
    S = make(N // 100)
    middle = S.cardinality() // 3
    assert S.rank(S.unrank(middle)) == middle and S.rank(S.last()) == S.cardinality() - 1


@pytest.mark.parametrize("n", [1, 2, 3])
@pytest.mark.parametrize("primes", [True, False])
def test_tableaux_of_a_size(n, primes):
    for size in range(20, 25):
        by_shape = sum(sp.SemistandardShiftedTableaux(shape, n, primes).cardinality() for shape in shapes(size))
        assert sp.SemistandardShiftedTableaux(size, n, primes).cardinality() == by_shape


def test_the_rank_of_a_long_plactic_word():
    M = sp.ShiftedPlacticMonoid(3)
    assert M.rank(M("1") ** 150) == 16451555980
