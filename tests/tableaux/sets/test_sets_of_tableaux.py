"""Sets of tableaux against literal lists, with their counts, ranks and samples."""

from collections import Counter
from itertools import product

import pytest

from sage_primed import (
    SchurGQ,
    SemistandardShiftedTableaux,
    SetValuedShiftedTableaux,
    ShiftedTableau,
    SkewShiftedTableaux,
    StandardShiftedTableaux,
    WeakSetValuedShiftedTableaux,
)

from sage.combinat.shifted_primed_tableau import ShiftedPrimedTableaux
from sage.misc.randstate import set_random_seed
from sage.rings.infinity import Infinity
from sage.rings.integer_ring import ZZ

from support import half, shapes_up_to


def literal(outer, inner, max_entry, primed_diagonal):
    order = [(r, r + i) for r, part in enumerate(outer) for i in range((*inner, *[0] * len(outer))[r], part)]
    found = [{}]
    for r, c in order:
        letters = [k / 2 for k in range(1, 2 * max_entry + 1) if primed_diagonal or r < c or k % 2 == 0]
        found = [
            {**T, (r, c): x}
            for T, x in product(found, letters)
            if (x > (left := T.get((r, c - 1), 0)) or x == left == int(x))
            and (x > (above := T.get((r - 1, c), 0)) or x == above != int(x))
        ]
    return found


def entries(T):
    return {(r, c): half(x) for r, row in enumerate(T) for c, x in enumerate(row, r) if x is not None}


def assert_ranks(S, step=1):
    """The sets walk to a small rank, so ask their families."""
    members, family = S.list(), S._family
    assert len(members) == len(set(members)) == S.cardinality() and all(T in S for T in members[::7])
    for i in range(0, len(members), step + len(members) // 60):
        assert S._element(family.unrank(i)) == members[i] and family.rank(S._preimage(members[i])) == i


@pytest.mark.slow
@pytest.mark.parametrize("primed_diagonal", [False, True])
def test_skew_shapes_and_weights(primed_diagonal):
    for outer, inner in product(shapes_up_to(7), shapes_up_to(4)):
        if len(inner) <= len(outer) and all(a >= b for a, b in zip(outer, inner)) and sum(outer) - sum(inner) <= 5:
            S, expected = (
                SkewShiftedTableaux(outer, inner, 3, primed_diagonal),
                literal(outer, inner, 3, primed_diagonal),
            )
            assert list(map(entries, S)) == expected
            assert_ranks(S, 20)
            for weight, count in list(Counter(T.weight() for T in S).items())[::3]:
                of_weight = SkewShiftedTableaux(outer, inner, primed_diagonal=primed_diagonal, weight=weight)
                assert of_weight.cardinality() == count and set(of_weight) <= set(S)
                assert_ranks(of_weight, 5)


SETS = [
    StandardShiftedTableaux([4, 2, 1]),
    StandardShiftedTableaux([5, 3, 1], primes=False),
    StandardShiftedTableaux(6, primed_diagonal=False),
    SemistandardShiftedTableaux([4, 2, 1], 4),
    SemistandardShiftedTableaux([2, 1], 7, False),
    SemistandardShiftedTableaux(5, 3),
    SemistandardShiftedTableaux(weight=[2, 0, 3, 1]),
    SetValuedShiftedTableaux([2, 1], 3),
    SetValuedShiftedTableaux([3, 1], 3, False, 6),
    WeakSetValuedShiftedTableaux([2, 1], 3, True, 5),
    WeakSetValuedShiftedTableaux([2], 5, False, 4),
]


@pytest.mark.parametrize("S", SETS, ids=str)
def test_rank_and_unrank(S):
    assert_ranks(S)


def test_against_sage():
    for weight in [(2, 2), (1, 2, 2), (3, 0, 1), (1, 1, 1, 1)]:
        for primed_diagonal in (False, True):
            theirs = ShiftedPrimedTableaux(weight=weight, primed_diagonal=primed_diagonal)
            assert set(SemistandardShiftedTableaux(weight=weight, primed_diagonal=primed_diagonal)) == set(
                map(ShiftedTableau, theirs)
            )
    assert (
        StandardShiftedTableaux(7, primes=False).cardinality()
        == 27
        == len({T.unprime() for T in StandardShiftedTableaux(7, False)})
    )


def test_no_bound_on_the_entries():
    for shape in [[3, 1], 3]:
        S, bounded = SemistandardShiftedTableaux(shape), SemistandardShiftedTableaux(shape, 3)
        assert S.cardinality() == Infinity and set(S[: bounded.cardinality()]) == set(bounded)
    assert ["1 2 99", "100,"] in SemistandardShiftedTableaux([3, 1]) and ["0 1"] not in SemistandardShiftedTableaux([2])
    assert SemistandardShiftedTableaux([]).list() == SemistandardShiftedTableaux(0).list() == [[]]


def test_large_sets():
    set_random_seed(0)
    for S in [
        SemistandardShiftedTableaux([20, 15, 10, 5], 30),
        SemistandardShiftedTableaux([6, 4, 1], 10**18),
        SkewShiftedTableaux([15, 10, 5], [6, 2], weight=[4, 1, 6, 0, 5, 6]),
        SetValuedShiftedTableaux([9, 6, 3], 12),
        WeakSetValuedShiftedTableaux([6, 4], 50, size=20),
    ]:
        assert S.random_element() in S and S.random_element() != S.random_element()
    for S in [
        SemistandardShiftedTableaux([8, 5, 2], 12),
        StandardShiftedTableaux([12, 9, 6, 3]),
        SetValuedShiftedTableaux([4, 2], 6),
    ]:
        T = S.random_element()
        assert S.unrank(S.rank(T)) == T and S.rank(S.last()) == S.cardinality() - 1
    assert (
        SkewShiftedTableaux([9, 6, 3], [], 10**9).cardinality()
        == SemistandardShiftedTableaux([9, 6, 3], 10**9).cardinality()
    )
    assert SetValuedShiftedTableaux([5, 3, 1], 4).cardinality() == SchurGQ(ZZ)[5, 3, 1].expand(4)(1, 1, 1, 1)
