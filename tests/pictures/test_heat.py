"""Pictures with colours in place of letters."""

import numpy
import pytest
from matplotlib import colormaps
from matplotlib.image import imread

from sage_primed import SetValuedShiftedTableau, ShiftedTableau, SkewShiftedTableau, StandardShiftedTableaux

from sage.combinat.tableau import Tableaux

from examples_of_everything import ELEMENTS


def from_the_top(T):
    return numpy.nan_to_num(T.plot(heat=True)[0].xy_data_array[::-1], nan=-1).tolist()


def test_each_box_has_its_value():
    assert from_the_top(ShiftedTableau("1 2' 5 / 3")) == [[1, 2, 5], [-1, 3, -1]]
    assert from_the_top(SkewShiftedTableau(". . 2 / 1'")) == [[-1, -1, 2], [-1, 1, -1]]
    assert from_the_top(SetValuedShiftedTableau(". 1,2 / 3',4")) == [[-1, 1], [-1, 3]]


def test_a_very_wide_tableau_shows_every_third_column():
    T = ShiftedTableau([range(10**5 * r, 10**5 * r + 12000 - 2 * r) for r in range(5)])
    cells = set(T.cells())
    assert from_the_top(T) == [[T(r, c) if (r, c) in cells else -1 for c in range(0, 12000, 3)] for r in range(5)]


@pytest.mark.slow
@pytest.mark.parametrize("convention", ["English", "French"])
def test_the_first_box_is_drawn_in_its_corner(convention, tmp_path):
    Tableaux.options.convention = convention
    try:
        ShiftedTableau("1 2 / 3").plot(heat=True).save(str(tmp_path / "heat.png"))
    finally:
        Tableaux.options._reset()
    pixels = imread(tmp_path / "heat.png")
    height, width, _ = pixels.shape
    first, blank = (height // 4, 3 * height // 4) if convention == "English" else (3 * height // 4, height // 4)
    assert pixels[first, width // 5] == pytest.approx(colormaps["viridis"](0), abs=0.01)
    assert pixels[blank, width // 5] == pytest.approx([1, 1, 1, 1])


def test_every_kind_and_every_size():
    assert all(len(T.plot(heat=True, figsize=3)) == 1 for T in ELEMENTS.values() if hasattr(T, "ytableau"))
    large = StandardShiftedTableaux(range(120, 0, -1)).random_element()
    assert len(large.plot(heat=True)) == 1
    with pytest.raises(ValueError, match="heat=True"):
        large.plot()
