"""The methods that hand out the terms of a long sum answer as Sage's generic ones do."""

import pickle
from copy import copy

import pytest

import sage_primed as sp
from sage_primed.workarounds import quick_partitions

from sage.combinat.free_module import CombinatorialFreeModule
from sage.combinat.partition import Partition
from sage.misc.sage_unittest import TestSuite as SageSuite
from sage.rings.finite_rings.finite_field_constructor import GF
from sage.rings.finite_rings.integer_mod_ring import Zmod
from sage.rings.integer_ring import ZZ
from sage.rings.polynomial.polynomial_ring_constructor import PolynomialRing
from sage.rings.rational_field import QQ

SHAPE = [9, 7, 5, 3, 1]
SUMS = {
    "Q": lambda: sp.SchurQ(ZZ)[SHAPE] ** 2,
    "a multiple": lambda: sp.SchurP(QQ)[SHAPE] ** 2 / 3,
    "GQ": lambda: sp.SchurGQ(ZZ)[7, 5, 3] * sp.SchurGQ(ZZ)[6, 4, 2],
    "LG": lambda: sp.LagrangianGrassmannian(18).cohomology()[SHAPE] ** 2,
    "peak functions": lambda: sp.PeakFunctions(ZZ).sum_of_monomials(sp.PeakFunctions(ZZ).indices().subset(17)),
    "flags": lambda: sp.IsotropicFlagVariety("C", 3).cohomology()[2, 1] ** 3,
    "short": lambda: sp.SchurQ(GF(5))[3, 1] ** 2,
    "zero": sp.SchurQ(ZZ).zero,
}
each_sum = pytest.mark.parametrize("make", SUMS.values(), ids=SUMS)


def test_this_sage_builds_a_partition_as_we_do():
    """If this fails, the answers are still right, but workarounds/quick_partitions.py no longer saves any time."""
    assert quick_partitions.MAY_SKIP_INIT


@pytest.mark.parametrize("may_skip", [True, False])
def test_the_indices_are_sages_own_partitions(may_skip, monkeypatch):
    monkeypatch.setattr(quick_partitions, "MAY_SKIP_INIT", may_skip)
    shapes = [shape for shape, _ in SUMS["Q"]()]
    assert len(shapes) > 1000
    for shape in shapes[::50]:
        model = Partition([ZZ(int(part)) for part in shape])
        assert type(shape) is type(model) and shape.parent() is model.parent() and vars(shape) == vars(model)
        assert all(type(part) is type(model[0]) for part in shape)
        assert shape == model == pickle.loads(pickle.dumps(shape)) == copy(shape) and hash(shape) == hash(model)
        assert (shape.conjugate(), shape.dimension(), repr(shape)) == (
            model.conjugate(),
            model.dimension(),
            repr(model),
        )
    SageSuite(shapes[0]).run(raise_on_failure=True)


@each_sum
def test_each_way_of_reading_agrees_with_a_plain_module(make):
    f = make()
    A, ring = f.parent(), f.base_ring()
    expected = {A.indices()(key): ring(c) for key, c in f._terms.items()}
    plain = CombinatorialFreeModule(ring, A.indices())._from_dict(expected)
    assert list(make()) == list(plain) and all(c.parent() is ring for _, c in make())
    assert all(type(ours) is type(theirs) for ours, theirs in zip(make().support(), expected))
    assert make().monomial_coefficients() == expected
    assert make().terms() == [A.term(index, c) for index, c in plain]
    assert make().monomials() == [A.monomial(index) for index in expected]
    assert make().map_coefficients(lambda c: c * c - 1) == A.sum_of_terms((la, c * c - 1) for la, c in plain)


@each_sum
def test_the_support_is_as_sages(make):
    f = make()
    ours, theirs = f.support(), f.parent().category().element_class.support(make())
    assert type(ours) is type(theirs) and (len(ours), list(ours), repr(ours)) == (
        len(theirs),
        list(theirs),
        repr(theirs),
    )
    assert ours[:2] == theirs[:2] and all(index in ours for index in theirs[-2:]) and f.parent().one_basis() not in ours
    assert list(pickle.loads(pickle.dumps(ours))) == list(theirs)


def test_map_coefficients_may_change_the_ring():
    f = SUMS["Q"]()
    assert f.map_coefficients(GF(7).coerce_map_from(ZZ)) == f.change_ring(GF(7))
    assert f.map_coefficients(lambda c: c / 3, QQ) == f / QQ(3)
    with pytest.raises(TypeError, match="pass new_base_ring"):
        f.map_coefficients(lambda c: c / 3)


@pytest.mark.parametrize("name", ["Q", "a multiple", "GQ", "LG"])
def test_a_scalar_that_is_applied_later(name):
    f, t = SUMS[name](), PolynomialRing(QQ, "t").gen()
    g = (t + 1) * (t * f)
    A = g.parent()
    expected = A.sum_of_terms((index, (t * t + t) * c) for index, c in f)
    assert g[f.leading_support()] == expected.leading_coefficient() and g * A[1] == expected * A[1]
    assert g == expected and hash(g) == hash(expected) and list(g) == list(expected) and not 0 * t * g


def test_a_zero_divisor_is_applied_at_once():
    R = PolynomialRing(ZZ, "x")
    x = R.quotient(R.gen() ** 2).gen()
    f = SUMS["Q"]()
    assert len(x * (x * f)) == 0 and len(Zmod(64)(32) * f) == sum(c % 2 for _, c in f)
