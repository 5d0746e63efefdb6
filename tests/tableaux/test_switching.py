"""Switching, Bender-Knuth involutions and reversal, by their laws on whole sets."""

from itertools import product

import pytest

from sage_primed import (
    IncreasingShiftedTableau,
    IncreasingShiftedTableaux,
    SemistandardShiftedTableaux,
    ShiftedTableau,
    SkewShiftedTableau,
    SkewShiftedTableaux,
    StandardSkewShiftedTableaux,
    shifted_lr_product,
    stembridge_tableaux,
    thomas_yong_tableaux,
)

from sage.misc.randstate import set_random_seed

from support import boxes, known, tab, weight

SHAPES = [([4, 2, 1], []), ([5, 3, 1], [4, 1]), ([4, 3, 1], [3]), ([5, 3, 1], [4, 2]), ([2], [2]), ([], [])]
FACTORS = [((3, 1), (3, 1)), ((2,), (4, 2)), ((4, 2), (3, 2, 1)), ((), (2, 1))]


def evacuated_by_moves(T, n):
    for last in range(1, n):
        for i in range(last, 0, -1):
            T = T.bender_knuth_involution(i)
    return T


def test_known_values():
    for case in known("switching"):
        assert list(SkewShiftedTableau(case["inner"]).switch(case["outer"])) == case["switched"]
    for case in known("bender_knuth"):
        T = SkewShiftedTableau(case["tableau"])
        assert [T.bender_knuth_involution(i + 1) for i in range(len(case["images"]))] == case["images"]


@pytest.mark.parametrize(
    ("outer", "middle", "inner"), [([4, 3, 1], [3, 1], []), ([5, 3, 1], [4, 2], [3]), ([2], [2], [1]), ([3], [1], [1])]
)
def test_switching_is_an_involution_that_keeps_both_rectifications(outer, middle, inner):
    for S, T in product(SkewShiftedTableaux(middle, inner, 2), SkewShiftedTableaux(outer, middle, 2)):
        U, V = S.switch(T)
        assert U in SkewShiftedTableaux() and V in SkewShiftedTableaux()
        assert (U.inner_shape(), V.inner_shape(), V.outer_shape()) == (inner, U.outer_shape(), outer)
        assert (U.rectify(), V.rectify()) == (T.rectify(), S.rectify()) and U.switch(V) == (S, T)


@pytest.mark.parametrize(("la", "mu"), FACTORS)
def test_switching_is_a_bijection_between_stembridges_tableaux(la, mu):
    first, second = (ShiftedTableau([[k] * part for k, part in enumerate(shape, 1)]) for shape in (la, mu))
    for nu in shifted_lr_product(la, mu):
        pairs = [first.switch(T) for T in stembridge_tableaux(nu, la, mu)]
        assert {U for U, _ in pairs} == {second} and all(isinstance(U, ShiftedTableau) for U, _ in pairs)
        assert sorted(V for _, V in pairs) == sorted(stembridge_tableaux(nu, mu, la))


@pytest.mark.parametrize(("outer", "inner"), SHAPES)
@pytest.mark.parametrize("primed_diagonal", [True, False])
def test_a_bender_knuth_involution_exchanges_two_weights(outer, inner, primed_diagonal):
    tableaux = set(SkewShiftedTableaux(outer, inner, 3, primed_diagonal))
    for T in tableaux:
        a, b, c = weight(T, 3)
        for i, expected in [(1, (b, a, c)), (2, (a, c, b))]:
            image = T.bender_knuth_involution(i)
            assert image in tableaux and weight(image, 3) == expected and image.bender_knuth_involution(i) == T
            assert all(x == boxes(image)[box] for box, x in boxes(T).items() if not i - 1 < x <= i + 1)


def test_the_product_of_the_involutions_is_evacuation():
    for T in SemistandardShiftedTableaux([4, 2], 4, False):
        assert evacuated_by_moves(T, 4).canonical_form() == T.evacuation(4).canonical_form()
        assert T.reversal(4).canonical_form() == T.evacuation(4).canonical_form()


@pytest.mark.parametrize(("outer", "inner"), SHAPES)
@pytest.mark.parametrize("primed_diagonal", [True, False])
def test_reversal(outer, inner, primed_diagonal):
    tableaux = set(SkewShiftedTableaux(outer, inner, 3, primed_diagonal))
    for T in tableaux:
        image = T.reversal(3)
        assert image in tableaux and weight(image, 3) == weight(T, 3)[::-1] and image.reversal(3) == T
        assert image.canonical_form() == T.canonical_form().reversal(3)
        assert image.rectify().canonical_form() == T.rectify().evacuation(3).canonical_form()
        for corner in T.inner_corners():
            assert image.slide(corner).canonical_form() == T.slide(corner).reversal(3).canonical_form()


def test_reversal_keeps_a_standard_tableau_unprimed():
    tableaux = StandardSkewShiftedTableaux([5, 3, 1], [2], primes=False)
    assert sorted(T.reversal() for T in tableaux) == sorted(tableaux)


def test_the_laws_on_large_tableaux():
    set_random_seed(0)
    for _ in range(10):
        S = SemistandardShiftedTableaux([8, 5, 2], 5).random_element()
        T = SkewShiftedTableaux([13, 11, 8, 5, 3], [8, 5, 2], 7).random_element()
        U, V = S.switch(T)
        assert T.rectify() == U and V.rectify() == S and U.switch(V) == (S, T)
        assert T.reversal(7).reversal(7) == T == T.bender_knuth_involution(4).bender_knuth_involution(4)


@pytest.mark.parametrize(("la", "mu"), FACTORS)
def test_infusion_is_a_bijection_between_the_tableaux_of_thomas_and_yong(la, mu):
    first, second = (
        IncreasingShiftedTableau([range(2 * r + 1, 2 * r + 1 + part) for r, part in enumerate(shape)])
        for shape in (la, mu)
    )
    for nu in shifted_lr_product(la, mu, "GP"):
        witnesses = thomas_yong_tableaux(nu, la, mu).list()
        pairs = [first.switch(T) for T in witnesses]
        assert {U for U, _ in pairs} == {second} and [U.switch(V) for U, V in pairs] == [(first, T) for T in witnesses]
        assert sorted(V for _, V in pairs) == sorted(thomas_yong_tableaux(nu, mu, la))


def test_infusion_is_an_involution_on_skew_tableaux():
    for S, T in product(IncreasingShiftedTableaux([4, 2], [2], 4), IncreasingShiftedTableaux([5, 4, 1], [4, 2], 3)):
        U, V = S.switch(T)
        assert U in IncreasingShiftedTableaux() and V in IncreasingShiftedTableaux() and U.switch(V) == (S, T)


def test_one_increasing_tableau_makes_it_infusion():
    S, T = IncreasingShiftedTableau("1 2"), IncreasingShiftedTableau(". . 1 / 1")
    assert tab("1 2").switch(T) == S.switch(SkewShiftedTableau(T)) == S.switch(T) != tab("1 2").switch(list(T))
    with pytest.raises(ValueError, match="not increasing"):
        tab("1 1").switch(T)


@pytest.mark.parametrize(("outer", "inner"), SHAPES)
def test_the_moves_of_increasing_tableaux(outer, inner):
    n = 7 - len(inner)
    tableaux = set(IncreasingShiftedTableaux(outer, inner, n))
    for T in tableaux:
        entries, promoted = boxes(T), T
        for i in range(n - 1, 0, -1):
            other, expected = {i: i + 1, i + 1: i}, dict(entries)
            for (r, c), x in entries.items():
                beside = [entries.get(box) for box in [(r - 1, c), (r + 1, c), (r, c - 1), (r, c + 1)]]
                if x in other and other[x] not in beside:
                    expected[r, c] = other[x]
            assert boxes(T.bender_knuth_involution(i)) == expected
            promoted = promoted.bender_knuth_involution(i)
        assert T.promotion(n) == promoted in tableaux and promoted.promotion_inverse(n) == T
        assert isinstance(promoted, IncreasingShiftedTableau)
        if not inner:
            assert T.reversal(n) == T.evacuation(n) == evacuated_by_moves(T, n) and T.reversal(n).reversal(n) == T


def test_refusals():
    for call, message in [
        (lambda: tab("1 2").switch(". 1"), r"inner shape \[1\] is not the outer shape \[2\]"),
        (lambda: ShiftedTableau([[2, 1]], check=False).switch(". . 1"), "not semistandard"),
        (lambda: tab("1 2").bender_knuth_involution(0), "at least 1"),
        (lambda: tab("1 3").reversal(2), "at least 3"),
        (SkewShiftedTableau(". 1").evacuation, "see reversal"),
        (IncreasingShiftedTableau(". 1").reversal, "depends on the order"),
        (lambda: IncreasingShiftedTableau("1 2").d(0), r"call it on SkewShiftedTableau"),
    ]:
        with pytest.raises(ValueError, match=message):
            call()
