"""Strict decomposition tableaux, against known values, their definition and the conjecture."""

from collections import Counter, defaultdict
from itertools import permutations, product

import pytest

import sage_primed as sp
from sage_primed import StrictDecompositionTableau, strict_decomposition_tableaux

from sage.rings.integer_ring import ZZ

from support import as_dict, assert_ranks_directly, known, shapes_up_to, terms

ALL = StrictDecompositionTableau().parent()


def group(n):
    return [w for values in permutations(range(1, n + 1)) for w in product(*((a, -a) for a in values))]


def by_shape(tableaux):
    return Counter(tuple(map(len, T)) for T in tableaux)


@pytest.mark.parametrize("case", known("strict_decomposition"), ids=lambda case: str(case["w"]))
def test_known_values(case):
    tableaux, w = strict_decomposition_tableaux(case["w"]), case["w"]
    assert sorted(tableaux) == sorted(map(StrictDecompositionTableau, case["tableaux"]))
    assert by_shape(tableaux) == as_dict(case["terms"])
    assert_ranks_directly(tableaux, tableaux.list())
    assert all(T.signed_permutation() == w[: len(T.signed_permutation())] for T in tableaux)
    for shape in [(), (9,), *by_shape(tableaux)]:
        assert_ranks_directly(
            strict_decomposition_tableaux(w, shape), [T for T in tableaux if T.shape() == list(shape)]
        )


@pytest.mark.slow
def test_the_sets_hold_all_that_the_class_takes():
    rows = [row for size in range(1, 8) for row in product(range(4), repeat=size) if [row] in ALL]
    level, found = [[]], defaultdict(set)
    while level:
        for T in map(StrictDecompositionTableau, level):
            w = T.signed_permutation()
            found[(*w, *range(len(w) + 1, 5))].add(T)
        level = [[*T, row] for T in level for row in rows if [*T, row] in ALL]
    assert sum(map(len, found.values())) == 1052
    for w in group(4):
        tableaux = strict_decomposition_tableaux(w)
        assert set(tableaux) == found[w] and all(T in tableaux for T in found[w])
        assert by_shape(tableaux) == terms(sp.k_stanley_expansion(w))
    assert "1 0" not in strict_decomposition_tableaux([2, 1]) and "7" not in strict_decomposition_tableaux([2, 1])


def test_they_count_products_with_one_row():
    GQ = sp.SchurGQ(ZZ)
    for la, p in product(shapes_up_to(6)[1:], [1, 2, 3]):
        m = la[0]
        w = [-part for part in la] + sorted(set(range(1, m + 1)) - set(la)) + [*range(m + 2, m + p + 2), m + 1]
        assert by_shape(strict_decomposition_tableaux(w)) == terms(GQ[la] * GQ[p])


@pytest.mark.parametrize(
    ("rows", "message"),
    [
        ("1 1", "row 0 must fall"),
        ("0 1 0", "row 0 must fall"),
        ([[-1]], "from 0 on"),
        ("1'", "prime"),
        ("1 0 / 1", "not less"),
    ],
)
def test_refusals(rows, message):
    with pytest.raises(ValueError, match=message):
        StrictDecompositionTableau(rows)


def test_the_first_tableau_of_a_long_element():
    w = list(range(-1, -13, -1))
    T = strict_decomposition_tableaux(w).first()
    assert T.signed_permutation() == w and T.shape() == list(range(23, 0, -2)) and not T.check()
