from collections import Counter
from copy import copy
from itertools import product

import pytest

from sage_primed import (
    SemistandardShiftedTableaux,
    SetValuedShiftedTableaux,
    ShiftedTableau,
    StandardShiftedTableaux,
    WeakSetValuedShiftedTableaux,
)

from sage.combinat.shifted_primed_tableau import ShiftedPrimedTableaux

from oracles import functions
from support import boxes, halves, shapes_up_to, tab

CASES = list(product(shapes_up_to(6), [True, False]))


def frozen(tableau):
    return frozenset(((r, c), halves(box)) for r, row in enumerate(tableau) for c, box in enumerate(row, r))


@pytest.mark.parametrize(("shape", "primed_diagonal"), CASES, ids=str)
def test_semistandard_tableaux(shape, primed_diagonal):
    for max_entry in range(4):
        tableaux = SemistandardShiftedTableaux(shape, max_entry, primed_diagonal)
        expected = functions.set_valued_tableaux(shape, max_entry, primed_diagonal, False, sum(shape))
        assert Counter(frozenset(boxes(T).items()) for T in tableaux) == Counter(
            frozenset((box, x) for box, (x,) in T.items()) for T in expected
        )
        assert tableaux.cardinality() == len(expected) and all(T in tableaux for T in tableaux)


@pytest.mark.parametrize(("shape", "primed_diagonal"), CASES[2:], ids=str)
def test_standard_tableaux_against_sage(shape, primed_diagonal):
    expected = ShiftedPrimedTableaux(shape, weight=[1] * sum(shape), primed_diagonal=primed_diagonal)
    tableaux = StandardShiftedTableaux(shape, primed_diagonal)
    assert Counter(tableaux) == Counter(expected) and tableaux.cardinality() == len(expected.list())
    assert all(T in tableaux for T in expected)


def test_descents_by_their_definition():
    for T in StandardShiftedTableaux([4, 2, 1]):
        at = {x: box for box, x in boxes(T).items()}
        expected = [
            i
            for i in range(1, 7)
            if (i in at and i + 1 in at and at[i + 1][0] > at[i][0])
            or (i - 0.5 in at and i + 0.5 in at and at[i + 0.5][1] > at[i - 0.5][1])
            or (i in at and i + 0.5 in at)
        ]
        assert T.descents() == expected
        assert all(T.s(i).is_standard() and T.s(i).s(i) == T for i in range(1, 7))


@pytest.mark.parametrize(("shape", "primed_diagonal"), list(product(shapes_up_to(4), [True, False])), ids=str)
@pytest.mark.parametrize("weak", [True, False])
def test_set_valued_tableaux(shape, primed_diagonal, weak):
    kind = WeakSetValuedShiftedTableaux if weak else SetValuedShiftedTableaux
    expected = functions.set_valued_tableaux(shape, 2, primed_diagonal, weak, 7 if weak else 20)
    sets = [kind(shape, 2, primed_diagonal, size) for size in range(8)] if weak else [kind(shape, 2, primed_diagonal)]
    assert Counter(frozen(T) for S in sets for T in S) == Counter(frozenset(T.items()) for T in expected)
    assert sum(S.cardinality() for S in sets) == len(expected)
    assert all(T in S for S in sets for T in S)


def test_sets_are_lazy():
    shape = range(40, 0, -2)
    for tableaux in [
        StandardShiftedTableaux(shape),
        SemistandardShiftedTableaux(shape, 10**9),
        SetValuedShiftedTableaux(shape, 100),
        WeakSetValuedShiftedTableaux(shape, 100),
    ]:
        assert tableaux.first() in tableaux
    assert SemistandardShiftedTableaux([2], 10**9).cardinality() == 2 * 10**18


def test_membership_is_strict():
    assert tab("1 2/3") not in StandardShiftedTableaux([3])
    assert tab("1 2/4") not in StandardShiftedTableaux([2, 1])
    assert tab("1 2/4") not in SemistandardShiftedTableaux([2, 1], 3)
    assert tab("1 2/3'") not in SemistandardShiftedTableaux([2, 1], 3, primed_diagonal=False)
    assert ["1,1"] not in SetValuedShiftedTableaux([1], 2) and ["1,1"] in WeakSetValuedShiftedTableaux([1], 2)
    assert ["1,2' 2'"] not in WeakSetValuedShiftedTableaux([2], 2)


@pytest.mark.parametrize("call", [lambda T: T.d(0), lambda T: T.s(1), lambda T: T.descents()])
def test_operators_need_a_standard_tableau(call):
    with pytest.raises(ValueError, match=r"not standard.*neither 2 nor 2'"):
        call(tab("1 3"))
    with pytest.raises(ValueError, match=r"not standard.*box \(0, 1\)"):
        call(ShiftedTableau([[2, 1]], check=False))


def test_tableaux_are_immutable_but_can_be_cloned():
    T = tab("1 2/3")
    with pytest.raises(ValueError, match="immutable"):
        T[0] = (1, 1)
    with T.clone() as U:
        U[0] = "1 2' 4"
    assert tab("1 2' 4/3") == U and U.row_word() == tab("1 2' 4/3").row_word() and copy(T) == T
