"""Nothing is read as something that it only resembles."""

import warnings

import pytest

import sage_primed as sp

from sage.combinat.partition import Partition
from sage.combinat.permutation import Permutation
from sage.rings.integer_ring import ZZ

Q, IG = sp.SchurQ(ZZ), sp.SymplecticGrassmannian(2, 6)
FLAGS = sp.IsotropicFlagVariety("C", 2)
PERMUTATIONS = [sp.Involution([2, 1]), sp.FPFInvolution([2, 1]), Permutation([2, 1]), FLAGS.permutations()([2, 1])]
SHAPES = [Partition([2, 1]), sp.ShiftedShape([2, 1]), IG.shapes()([2, 1])]
TAKE_A_SHAPE = [
    Q,
    Q.__getitem__,
    Q[2, 1].coefficient,
    sp.PeakFunctions(ZZ),
    sp.SchurGQ(ZZ),
    IG.cohomology(),
    sp.LagrangianGrassmannian(3).cohomology(),
    sp.ShiftedShape,
    sp.StandardShiftedTableaux,
    sp.dominant_involution,
    lambda x: sp.schur_kp(x, 4),
    lambda x: sp.schur_kq(x, 4),
    lambda x: sp.shifted_lr_product(x, [1]),
    lambda x: Q[2, 1].coproduct()[x, []],
]
TAKE_A_PERMUTATION = [
    sp.Involution,
    sp.FPFInvolution,
    sp.demazure_product,
    sp.stanley_expansion,
    FLAGS.cohomology(),
    sp.SignedSchubertPolynomialRing(ZZ),
]


@pytest.mark.parametrize("call", TAKE_A_SHAPE)
def test_a_permutation_is_no_shape(call):
    assert all(call(shape) == call([2, 1]) for shape in SHAPES)
    for w in PERMUTATIONS:
        with pytest.raises(TypeError, match=r"cannot be the permutation.*schur_q_expansion"):
            call(w)


@pytest.mark.parametrize("call", TAKE_A_PERMUTATION)
def test_a_shape_is_no_permutation(call):
    assert all(call(w) == call([2, 1]) for w in PERMUTATIONS)
    for shape in SHAPES:
        with pytest.raises(TypeError, match="cannot be the shape"):
            call(shape)


def test_a_permutation_is_no_member_of_a_set_of_shapes():
    for w in PERMUTATIONS[:3]:
        assert w not in Q.indices() and w not in Q[2, 1] and w not in sp.shifted_lr_product([2], [1])


@pytest.mark.parametrize(
    ("rule", "meant", "mistaken"),
    [
        (sp.stembridge_tableaux, ([3], [1], [2]), ([2], [1], [3])),
        (sp.thomas_yong_tableaux, ([3, 1], [1], [2]), ([2], [1], [3, 1])),
        (sp.shifted_lr_tableaux, ([2], [1], [3]), ([3], [1], [2])),
        (sp.symplectic_lr_tableaux, ([2], [1], [3, 1]), ([3, 1], [1], [2])),
    ],
)
def test_shapes_in_the_order_of_another_rule(rule, meant, mistaken):
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        assert rule(*meant).cardinality() > 0
    with pytest.warns(UserWarning, match="the shapes go in the order"):
        assert rule(*mistaken).list() == []


@pytest.mark.parametrize(
    "call",
    [
        lambda each: Q(each([3, 1])),
        lambda each: Q([each([3, 1]), each([1])]),
        lambda each: IG.cohomology()(each([2, 1])),
        lambda each: FLAGS.cohomology()(each([2, -1])),
        lambda each: sp.OrthogonalGrassmannian(2, 6).shapes()((each([3, 1]), 2)),
        lambda each: sp.Involution([each([1, 3]), each([2, 4])]),
        lambda each: sp.ShiftedShape([each([3, 1]), each([1])]),
        lambda each: sp.SetValuedShiftedTableau(each([each([each([1, 2]), 3])])),
        lambda each: sp.rules.orthogonal_sw().forward_rule(each([each([1, 2]), each([1, 0])])),
        lambda each: sp.rules.orthogonal_sw().forward_rule(each([sp.PrimedWord("12"), sp.PrimedWord("1")])),
    ],
)
def test_a_generator_is_read_as_its_list(call):
    assert call(lambda items: (x for x in items)) == call(list)
