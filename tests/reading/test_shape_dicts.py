"""A dict of shapes finds a shape in whatever form it comes."""

import copy
import operator
import pickle

import pytest

import sage_primed as sp

from sage.combinat.composition import Composition
from sage.combinat.partition import Partition, Partitions
from sage.misc.latex import latex
from sage.misc.persist import dumps, loads
from sage.rings.integer_ring import ZZ

y = sp.FPFInvolution("34128765")
OF_SHAPES = {
    "product": lambda: sp.shifted_lr_product([3, 1], [3, 1]),
    "product of GP": lambda: sp.shifted_lr_product([2], [2], "GP"),
    "skew": lambda: sp.shifted_lr_skew([5, 3, 1], [3]),
    "row of a table": lambda: list(sp.shifted_lr_table(5))[-1][2],
    "KP": y.kp_expansion,
}
OF_COMPOSITIONS = {
    "keys": sp.Involution("32154").key_expansion,
    "fpf keys": y.fpf_key_expansion,
    "Lascoux": sp.FPFInvolution("215634").fpf_lascoux_expansion,
}


def test_the_usual_loop_for_a_table():
    d = sp.shifted_lr_product([3, 1], [3, 1])
    assert [d.get(nu, 0) for nu in Partitions(8, max_slope=-1)] == [0, 0, 4, 8, 4, 4]
    f = sp.SchurQ(ZZ)[3, 1] ** 2
    assert [d[nu] for nu in f.support()] == [f[nu] for nu in f.support()] and d == f.monomial_coefficients()
    assert d[sp.StandardShiftedTableaux([5, 3]).first().shape()] == 8 and sp.shifted_lr_product([1], [1])[2] == 2


@pytest.mark.parametrize("name", OF_SHAPES | OF_COMPOSITIONS)
def test_every_way_to_look_up(name):
    made = (OF_SHAPES | OF_COMPOSITIONS)[name]()
    plain = dict(made)
    forms = [list, Composition, lambda key: (*key, 0), lambda key: str(list(key))]
    forms += [Partition, sp.ShiftedShape] * (name in OF_SHAPES)
    assert isinstance(made, dict) and {type(key) for key in made} == {tuple}
    assert (repr(made), repr(made.keys()), latex(made)) == (repr(plain), repr(plain.keys()), latex(plain))
    for d in [made, made.copy(), made | {}, copy.deepcopy(made), loads(dumps(made)), pickle.loads(pickle.dumps(made))]:
        assert d == plain == d and list(d.items()) == list(plain.items())
        for key, c in plain.items():
            for shape in (form(key) for form in forms):
                assert d[shape] == d.get(shape) == d.setdefault(shape) == d.copy().pop(shape) == c
                assert shape in d and shape in d.keys() and (shape, c) in d.items()  # noqa: SIM118
        assert d.get(Partition([99])) is None and "other" not in d


def test_changes_keep_one_key_for_a_shape():
    d = sp.shifted_lr_product([2], [1])
    d[Partition([3])] += 5
    d.update({Partition([2, 1]): 0})
    d |= {Partition([4]): 1}
    d["note"] = None
    assert dict(d) == {(3,): 7, (2, 1): 0, (4,): 1, "note": None}
    del d[[2, 1]]
    with pytest.raises(KeyError):
        d[Partition([2, 1])]


@pytest.mark.parametrize("name", ["sub", "xor", "or_", "eq", "ne", "le", "lt", "ge", "gt"])
def test_the_views_meet_a_set_of_partitions_as_they_meet_its_tuples(name):
    terms, operation = sp.shifted_lr_product([3, 1], [2]), getattr(operator, name)
    for shapes in [(5, 1)], list(terms), [*terms, (9,)]:
        assert operation(terms.keys(), set(map(Partition, shapes))) == operation(set(terms), set(shapes))
        items = {(la, terms.get(la)) for la in shapes}
        assert operation(terms.items(), {(Partition(la), c) for la, c in items}) == operation(
            dict(terms).items(), items
        )
    assert {Partition([5, 1]), Partition([9])} - terms.keys() == {Partition([9])}
    assert len({Partition([5, 1]): 0} | terms) == len(terms)
