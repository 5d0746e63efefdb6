"""Promotion, against jeu de taquin and Haiman's theorem on its order."""

import pytest

from sage_primed import (
    SemistandardShiftedTableaux,
    ShiftedTableau,
    SkewShiftedTableau,
    SkewShiftedTableaux,
    StandardShiftedTableaux,
)

from support import shapes_up_to, tab, weight


def test_the_inverse_is_a_slide():
    for shape in shapes_up_to(6)[2:]:
        for T in StandardShiftedTableaux(shape):
            back = T.promotion_inverse()
            assert back.is_standard() and back.shape() == T.shape() and back.promotion() == T
            slid = SkewShiftedTableau([[None, *T[0][1:]], *T[1:]]).rectify()
            assert back.restrict(T.size() - 1) == [[entry.decrease_one() for entry in row] for row in slid]
    assert tab("1'").promotion() == tab("1'") and ShiftedTableau([]).promotion() == []


@pytest.mark.parametrize("shape", [(4, 3, 2, 1), (5, 3, 1), (6, 4, 2), (7, 5)])
def test_its_order_divides_the_size_on_staircases_and_trapezoids(shape):
    tableaux, moved = StandardShiftedTableaux(shape, primes=False), 0
    for T in tableaux:
        image, moved = T, moved + (T.promotion() != T)
        for _ in range(sum(shape)):
            image = image.promotion()
        assert image == T
    assert moved


@pytest.mark.parametrize(("outer", "inner"), [([4, 2, 1], []), ([5, 3, 1], [4, 1]), ([4, 2], [1])])
def test_semistandard_promotion_turns_the_weight(outer, inner):
    tableaux = SkewShiftedTableaux(outer, inner, 3)
    for T in tableaux:
        image, (a, b, c) = T.promotion(3), weight(T, 3)
        assert image in tableaux and weight(image, 3) == (c, a, b) and image.promotion_inverse(3) == T
        moved = T.bender_knuth_involution(2).bender_knuth_involution(1)
        assert image.canonical_form() == moved.canonical_form()


@pytest.mark.parametrize(("shape", "n"), [((2, 1), 4), ((3, 2, 1), 4), ((4, 3, 2, 1), 4)])
def test_on_a_staircase_its_order_divides_the_largest_entry(shape, n):
    for T in SemistandardShiftedTableaux(shape, n):
        image = T
        for _ in range(n):
            image = image.promotion(n)
        assert image == T


def test_the_largest_entry():
    assert tab("1 1 2'/2").promotion(10**18) == tab("2 2 3'/3") == tab("1 1 2'/2").promotion(3)
    assert tab("1 1").promotion() == tab("1 1") and tab("1 1").promotion_inverse(10**18) == [[10**18] * 2]
    for call, message in [
        (lambda: tab("1 3").promotion(2), "max_entry must be at least 3"),
        (tab("0 1").promotion, "needs positive letters"),
        (ShiftedTableau([[2, 1]], check=False).promotion_inverse, "not semistandard"),
    ]:
        with pytest.raises(ValueError, match=message):
            call()
