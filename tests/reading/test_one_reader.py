"""What one class of a kind reads, the others read too."""

import pytest

import sage_primed as sp

from sage.combinat.perfect_matching import PerfectMatching
from sage.combinat.skew_partition import SkewPartition
from sage.rings.integer_ring import ZZ

from support import require_gap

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
@pytest.mark.parametrize("source", TABLEAUX)
def test_a_tableau_of_another_class(kind, source):
    T, U = kind("124/3"), source("124/3")
    assert kind(U) == T and type(kind(U)) is type(T) and T == U == T


def test_sets_as_single_letters():
    assert sp.SkewShiftedTableau(sp.SetValuedShiftedTableau(". 1 / 2")) == sp.SkewShiftedTableau(". 1 / 2")
    assert sp.DecompositionTableau(sp.SetValuedDecompositionTableau("21/1")) == sp.DecompositionTableau("21/1")
    with pytest.raises(ValueError, match="straight shape"):
        sp.ShiftedTableau(sp.SetValuedShiftedTableau(". 1 / 2"))
    for kind in TABLEAUX[:3]:
        with pytest.raises(ValueError, match=r"box \(0, 1\) has 2 letters"):
            kind(sp.SetValuedShiftedTableau("1 2,3"))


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


def test_matchings():
    for data in [PerfectMatching([(1, 3), (2, 4)]), [{1, 3}, {2, 4}], {(1, 3), (4, 2)}]:
        assert sp.FPFInvolution(data) == sp.Involution(data) == [3, 4, 1, 2]
    with pytest.raises(TypeError, match="ordered"):
        sp.Involution([{1, 2, 3}])


def weyl_group(*arguments, **options):
    require_gap()
    from sage.combinat.root_system.weyl_group import WeylGroup

    return WeylGroup(*arguments, **options)


@pytest.mark.slow
@pytest.mark.parametrize("implementation", ["matrix", "permutation"])
def test_weyl_groups(implementation):
    W = weyl_group(["A", 3], implementation=implementation)
    assert sp.Involution(W.simple_reflection(1)) == [2, 1, 3, 4]
    assert sp.FPFInvolution(W.from_reduced_word([2, 1, 3, 2])) == [3, 4, 1, 2]
    with pytest.raises(ValueError, match="not of type A"):
        sp.Involution(weyl_group(["B", 2], implementation=implementation).simple_reflection(1))


def test_weyl_groups_of_small_rank():
    for letter, one_line in [("D", [-1, -2]), ("D", [1, -2, -3]), ("B", [-1]), ("C", [-1])]:
        longest = weyl_group([letter, len(one_line)]).long_element()
        assert sp.stanley_expansion(longest, letter) == sp.stanley_expansion(one_line, letter)
    assert sp.stanley_expansion([-1, -2], "D") == sp.SchurP(ZZ)[2]


def test_a_bar_over_several_digits():
    X = sp.SignedSchubertPolynomialRing(ZZ, "C")
    for text in [r"\overline{21}", r"$3\bar{12}$", r"[\overline{21}3]"]:
        with pytest.raises(ValueError, match="one number or several"):
            X(text)
    assert X(r"\overline{10} 1 2 3 4 5 6 7 8 9") == X[[-10, *range(1, 10)]]
