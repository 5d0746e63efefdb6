"""Entries by box, and dicts from boxes, for every kind of tableau."""

import pytest

from sage_primed import SetValuedShiftedTableau, ShiftedTableau, SkewShiftedTableau, SkewShiftedTableaux
from sage_primed.tableaux.base import TableauMethods

from examples_of_everything import ELEMENTS

TABLEAUX = [name for name, x in ELEMENTS.items() if isinstance(x, TableauMethods) and list(x) in x.parent()]


@pytest.mark.parametrize("name", TABLEAUX)
def test_a_tableau_is_read_from_its_boxes(name):
    T = ELEMENTS[name]
    entries = {box: T.entry(box) for box in T.cells()}
    assert list(entries.values()) == [x for row in T for x in row if x is not None]
    assert all(T(r, c) == T((r, c)) == T([r, c]) == x for (r, c), x in entries.items())
    assert T.parent()(dict(reversed(entries.items()))) == T and entries in T.parent()


def test_the_inner_shape_of_a_dict():
    assert SkewShiftedTableau({(2, 3): 1}) == SkewShiftedTableau(". . . . / . . . / . 1")
    assert SkewShiftedTableau({(0, 4): None, (1, 1): "1'"}) == SkewShiftedTableau(". . . . . / 1'")
    assert SetValuedShiftedTableau({(0, 1): {2, 1}, (1, 1): "3',3"}) == SetValuedShiftedTableau(". 1,2 / 3',3")
    assert ShiftedTableau({}) == [] and ShiftedTableau({(0, 0): "12"}) == [[12]]
    for T in SkewShiftedTableaux([5, 3, 2], [4, 3], 1):
        assert SkewShiftedTableau({box: T(box) for box in T.cells()}) == T


@pytest.mark.parametrize("kind", [ShiftedTableau, SkewShiftedTableau, SetValuedShiftedTableau])
@pytest.mark.parametrize(
    ("entries", "message"),
    [
        ({(0, 0): 1, (0, 1): 2, (1, 0): 3}, r"\(1, 0\) is left of the diagonal"),
        ({(0, 0): 1, (0, 2): 2}, r"\(0, 1\) has no entry"),
        ({(0, 0): 1, (0, 1): 2, (0, 2): 3, (1, 2): 4}, r"\(1, 1\) has no entry"),
        ({(0, 0): 1, (1, 1): 2}, "not a strict partition"),
        ({(0, 10**17): 1}, "too large"),
        ({(10**17, 10**17): 1}, "too large"),
        ({(0, 0, 0): 1}, "a row and a column"),
        ({(0, -1): 1}, "at least 0"),
        ({(0, 0): 1, range(0, 2): 2, (0, 1): 3}, "the same box"),
    ],
)
def test_dicts_that_are_no_tableau(kind, entries, message):
    with pytest.raises(ValueError, match=message):
        kind(entries)


def test_boxes_that_are_not_there():
    T = SkewShiftedTableau(". 1 2 / 3")
    for box, message in [
        ((0, 0), "inner box"),
        ((0, 3), "columns 0 to 2"),
        ((1, 0), "columns 1 to 1"),
        ((2, 2), "row"),
    ]:
        with pytest.raises(ValueError, match=message):
            T.entry(box)
    with pytest.raises(ValueError, match="at least 0"):
        T(0, -1)
    with pytest.raises(ValueError, match=r"count from \(0, 0\)"):
        ShiftedTableau({(1, 1): 1, (1, 2): 2})
