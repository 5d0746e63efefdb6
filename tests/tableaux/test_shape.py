"""Shifted diagrams, against their boxes and the theorems about them."""

from math import factorial, prod

import pytest

import sage_primed as sp
from sage_primed import ShiftedShape, StandardSkewShiftedTableaux

from sage.combinat.sf.sf import SymmetricFunctions
from sage.rings.rational_field import QQ

from support import shapes_up_to

SHAPES = shapes_up_to(10)
SKEW = [ShiftedShape(nu, la) for nu in SHAPES for la in SHAPES if ShiftedShape(nu).contains(la)]


def test_corners_and_connectedness_by_the_boxes():
    for D in SKEW:
        cells, whole = set(D.cells()), set(ShiftedShape(D.outer()).cells())
        assert set(D.corners()) == {(r, c) for r, c in cells if not {(r + 1, c), (r, c + 1)} & whole}
        reached = D.cells()[:1]
        for r, c in reached:
            reached += cells.difference(reached) & {(r + 1, c), (r - 1, c), (r, c + 1), (r, c - 1)}
        assert D.is_connected() == (len(reached) == D.size()) and ShiftedShape(str(D)) == D


def test_hooks_and_added_boxes():
    P = sp.SchurP(QQ)
    for la in SHAPES:
        D = ShiftedShape(la)
        cells, hooks = D.cells(), [h for row in D.hook_lengths() for h in row]
        assert hooks == [
            sum((r == i and c >= j) + (c == j and r > i) + (r == j + 1) for r, c in cells) for i, j in cells
        ]
        assert factorial(sum(la)) == prod(hooks) * sp.StandardShiftedTableaux(D, primes=False).cardinality()
        assert set(D.outside_corners()) == {ShiftedShape(nu, la).cells()[0] for nu, _ in P[D] * P[1]}


@pytest.mark.parametrize("p", [1, 3, 5])
def test_bar_cores(p):
    Q, power = sp.SchurQ(QQ), SymmetricFunctions(QQ).p()[p]
    for la in shapes_up_to(14):
        core, smaller = ShiftedShape(la).bar_core(p), Q[la].skew_by(power).support()
        assert (core == ShiftedShape(la)) == (not smaller)
        assert all(ShiftedShape(mu).bar_core(p) == core for mu in smaller)


def test_it_stands_for_a_shape():
    D, E, Q = ShiftedShape([4, 2], [1]), ShiftedShape([3, 1]), sp.SchurQ(QQ)
    assert Q[D] == Q(D) == Q[[4, 2], [1]] == Q(sp.shifted_lr_skew(D)) and Q[E] == Q(E) == Q[3, 1]
    assert sp.shifted_lr_product(E, E) == sp.shifted_lr_product([3, 1], [3, 1]) and Q[E].coefficient(E) == 1
    for shape, sets in [
        (D, [sp.SkewShiftedTableaux(D, 2), sp.StandardShiftedTableaux(D), sp.IncreasingShiftedTableaux(D, 6)]),
        (D, [sp.stembridge_tableaux(D)]),
        (E, [sp.SemistandardShiftedTableaux(E, 2), sp.SetValuedShiftedTableaux(E, 2), sp.DecompositionTableaux(E, 2)]),
    ]:
        assert all(S.first().shifted_shape() == shape for S in sets)
    for refused in (D.hook_lengths, lambda: D.bar_core(3), lambda: sp.dominant_involution(D), lambda: list(D)):
        with pytest.raises(ValueError, match="must be straight"):
            refused()
    with pytest.raises(ValueError, match="odd"):
        E.bar_core(2)


@pytest.mark.parametrize(("outer", "inner"), [([5, 3, 2], []), ([5, 3, 1], [4, 1]), ([2], [2])])
def test_the_poset_of_the_boxes(outer, inner):
    shape = ShiftedShape(outer, inner)
    poset, cells = shape.cell_poset(), shape.cells()
    assert all(poset.le(x, y) == (x[0] <= y[0] and x[1] <= y[1]) for x in cells for y in cells)
    orders = {tuple(sorted(cells, key=T.entry)) for T in StandardSkewShiftedTableaux(outer, inner, primes=False)}
    assert set(map(tuple, poset.linear_extensions())) == orders
    for first, second in [("SE", "NW"), ("NE", "SW")]:
        reverse = [[y, x] for x, y in shape.cell_poset(second).cover_relations()]
        assert sorted(shape.cell_poset(first).cover_relations()) == sorted(reverse)
    assert ShiftedShape([2, 1]).cell_poset("NE").maximal_elements() == [(0, 1)]
