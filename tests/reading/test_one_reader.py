"""What one class of a kind reads, the others read too."""

import pytest

import sage_primed as sp

from sage.combinat.skew_partition import SkewPartition
from sage.rings.integer_ring import ZZ

pytestmark = pytest.mark.filterwarnings("error::UserWarning")
TABLEAUX = [
    sp.ShiftedTableau,
    sp.SkewShiftedTableau,
    sp.IncreasingShiftedTableau,
    sp.SetValuedShiftedTableau,
    sp.WeakSetValuedShiftedTableaux(),
]


@pytest.mark.parametrize("kind", TABLEAUX)
@pytest.mark.parametrize(
    "form", ["1245/36", "1245\n36", "1245; 36", "1 2 4 5 / 3 6", ["1245", "36"], r"\young(1245,:36)", "1&2&4&5\\\\&3&6"]
)
def test_rows_of_digits(kind, form):
    assert kind(form) == kind([[1, 2, 4, 5], [3, 6]])


@pytest.mark.parametrize("kind", TABLEAUX)
def test_digits_that_may_be_one_letter(kind):
    with pytest.warns(UserWarning, match="not as .'1 2 3'"):
        assert kind("123") == kind([[123]])
    with pytest.raises(ValueError, match=r"box \(0, 1\)"):
        kind("21/3")


def test_digits_in_other_tableaux():
    assert sp.DecompositionTableau("4213/12") == sp.DecompositionTableau("4 2 1 3 / 1 2")
    assert sp.SkewShiftedTableau("..12/3") == sp.SkewShiftedTableau([[None, None, 1, 2], [3]])
    assert sp.SkewShiftedTableau("...1/.2") == sp.SkewShiftedTableau([[None, None, None, 1], [None, 2]])


@pytest.mark.parametrize("text", ["5,3,1/2", "$(5,3,1)/(2)$", "[5, 3, 1] / [2]", r"\((5, 3, 1) / 2\)"])
def test_skew_shapes(text):
    pair = [5, 3, 1], [2]
    assert sp.ShiftedShape(text) == sp.ShiftedShape(*pair) and sp.shifted_lr_skew(text) == sp.shifted_lr_skew(*pair)
    assert sp.SchurQ(ZZ)[text] == sp.SchurQ(ZZ)(text) == sp.SchurQ(ZZ)[pair]
    assert sp.SkewShiftedTableaux(text, 2) is sp.SkewShiftedTableaux(*pair, 2)
    assert sp.StandardSkewShiftedTableaux(text) is sp.StandardSkewShiftedTableaux(*pair)
    with pytest.raises(ValueError, match="must be straight"):
        sp.shifted_lr_product(text, [1])


def test_a_skew_shape_with_nothing_inside_is_straight():
    for shape in ["3,1/", r"(3,1)/\emptyset", SkewPartition([[3, 1], []])]:
        assert sp.SchurGP(ZZ)[shape] == sp.SchurGP(ZZ)[3, 1]
    with pytest.raises(ValueError, match="one slash"):
        sp.ShiftedShape("3/2/1")
