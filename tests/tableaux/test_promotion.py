"""Promotion, against jeu de taquin and Haiman's theorem on its order."""

import pytest

from sage_primed import ShiftedTableau, SkewShiftedTableau, StandardShiftedTableaux

from support import shapes_up_to, tab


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


def test_only_a_standard_tableau_is_promoted():
    with pytest.raises(ValueError, match="not standard"):
        tab("11").promotion()
