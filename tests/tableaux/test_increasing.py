import pickle
import random
from itertools import combinations, product

import pytest

from sage_primed import (
    IncreasingShiftedTableau,
    IncreasingShiftedTableaux,
    PrimedWord,
    SkewShiftedTableaux,
    shifted_lr_product,
    thomas_yong_tableaux,
)

from support import known


def antidiagonal(word):
    n = len(word)
    return IncreasingShiftedTableau([[None] * (2 * (n - 1 - r)) + [word[n - 1 - r]] for r in range(n)])


def minimal(shape):
    return [[2 * r + i + 1 for i in range(part)] for r, part in enumerate(shape)]


def hecke_involution(word):
    kept = []
    for letter in word.integers():
        kept += [letter] * PrimedWord([*kept, letter]).is_involution_word()
    return PrimedWord(kept).involution().two_cycles()


@pytest.mark.parametrize("case", known("k_slides"))
def test_known_slides(case):
    T = IncreasingShiftedTableau(case["tableau"])
    result, vacated = T.slide(case["holes"], return_vacated=True)
    assert result == case["result"] and vacated == sorted(map(tuple, case["vacated"]))
    assert result.reverse_slide(vacated, return_vacated=True) == (T, sorted(map(tuple, case["holes"])))


def test_rectification_is_hecke_insertion():
    assert all(antidiagonal(case["word"]).rectify() == case["P"] for case in known("k_rectifications"))
    assert any(antidiagonal(case["word"]).rectify("minimal") != case["P"] for case in known("k_rectifications"))
    source = random.Random(0)
    for _ in range(30):
        word = source.choices(range(1, 8), k=source.randint(1, 12))
        assert antidiagonal(word).rectify() == PrimedWord(word).insertion("shifted_hecke")[0]


@pytest.mark.parametrize(
    ("outer", "inner", "n"), [([4, 2, 1], [2], 5), ([5, 3, 1], [4, 2], 3), ([3, 2], [], 3), ([2], [2], 0)]
)
def test_sets_and_slides(outer, inner, n):
    S = IncreasingShiftedTableaux(outer, inner, n)
    expected = [T for T in SkewShiftedTableaux(outer, inner, n) if T in IncreasingShiftedTableaux()]
    assert sorted(S) == expected and S.cardinality() == len(expected)
    for T, k in product(S, (1, 2)):
        for holes in combinations(T.inner_corners(), k):
            U, vacated = T.slide(holes, return_vacated=True)
            U.check()
            assert U.reverse_slide(vacated) == T and hecke_involution(U.row_word()) == hecke_involution(T.row_word())


@pytest.mark.parametrize(("la", "mu"), [((3, 1), (3, 1)), ((2,), (3, 2)), ((4, 2), (2, 1)), ((), (2, 1)), ((2,), ())])
def test_thomas_yong_tableaux_count_products(la, mu):
    goal = IncreasingShiftedTableau(minimal(mu))
    orders = IncreasingShiftedTableaux(la, sum(la)).list()[::3]
    for nu, c in shifted_lr_product(la, mu, "GP").items():
        witnesses = thomas_yong_tableaux(nu, la, mu)
        found = list(iter(witnesses))
        assert len(found) == c and all(T.rectify(order) == goal for T in found for order in orders)
        candidates = IncreasingShiftedTableaux(nu, la, max(goal.row_word().integers(), default=0))
        assert sorted(found) == sorted(T for T in candidates if T.rectify() == goal)
        assert [witnesses.rank(T) for T in found] == list(range(c))
        assert sum(T in witnesses for T in candidates) == c
    assert thomas_yong_tableaux([9], la[:1], mu).list() == []


def test_refusals():
    T = IncreasingShiftedTableau(". . 1 / 1")
    for call, message in [
        (lambda: IncreasingShiftedTableau(". 1 1"), "not increasing"),
        (lambda: IncreasingShiftedTableau(". 1'"), "primed"),
        (lambda: T.slide([(0, 0)]), "not among the inner corners"),
        (lambda: T.slide([]), "needs a box"),
        (lambda: T.rectify("1"), "must fill the inner shape"),
    ]:
        with pytest.raises(ValueError, match=message):
            call()


@pytest.mark.parametrize("shapes", [([4, 2], []), ([4, 3, 1], [2]), ([2], [2])])
def test_sets_of_one_weight(shapes):
    every = IncreasingShiftedTableaux(*shapes, 5).list()
    weights = [tuple(sum(row.count(k) for row in T) for k in range(1, 6)) for T in every]
    for weight in {*weights, (1, 1), (6,)}:
        S = IncreasingShiftedTableaux(*shapes, weight=weight)
        expected = [T for T, other in zip(every, weights) if other == weight]
        assert S.list() == expected == [T for T in every if T in S] and S.cardinality() == len(expected)
        assert pickle.loads(pickle.dumps(S)) == S and list(map(S.rank, expected)) == list(range(len(expected)))
