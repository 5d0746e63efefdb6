"""Tensors read their indices, substitute and meet scalars as elements do."""

import pytest

import sage_primed as sp
from sage_primed.algebra.rings.basis import BasedRing

from sage.categories.tensor import tensor
from sage.combinat.free_module import CombinatorialFreeModule
from sage.combinat.sf.sf import SymmetricFunctions
from sage.misc.latex import latex
from sage.misc.persist import dumps, loads
from sage.rings.integer_ring import ZZ
from sage.rings.rational_field import QQ

from examples_of_everything import PARENTS

RINGS = {name: A for name, A in PARENTS.items() if isinstance(A, BasedRing)}
b = ZZ["b"].gen()


@pytest.mark.parametrize("name", RINGS)
def test_indices_in_every_ring(name):
    A = RINGS[name]
    first, second = A.indices()[3], A.indices()[1]
    x = tensor([A.monomial(first), A.monomial(second)])
    for form in (list, tuple, str, lambda index: index):
        pair = form(first), form(second)
        assert x[pair] == x.coefficient(list(pair)) == 1 and pair in x and not x[pair[::-1]]
        assert x.parent().monomial(pair) == x.parent()(pair) == x
        assert x.parent().sum_of_monomials([pair, pair]) == x.parent().term(pair, 2) == 2 * x
    assert loads(dumps(x)) == x == x.parent()({(tuple(first), tuple(second)): 1})
    if hasattr(A, "counit_on_basis"):
        assert [A.counit_on_basis(index) for index in ((), [], "", list(first))] == [1, 1, 1, 0]


def test_bad_indices():
    X = sp.SchurQ(QQ)[2, 1].coproduct()
    for call in (X.parent().monomial, X.parent().term, X.parent(), X.coefficient):
        with pytest.raises(ValueError, match="not a strict partition"):
            call(((1, 1), (1,)))
        with pytest.raises(ValueError, match="each of the 2 factors"):
            call([[2]])
    assert ((1, 1), (1,)) not in X


def test_factors_of_sages():
    Q, s, V = sp.SchurQ(QQ), SymmetricFunctions(QQ).s(), CombinatorialFreeModule(QQ, ["a", "b"])
    x = tensor([Q[2], s[1, 1], V.monomial("a")])
    assert x[(2,), (1, 1), "a"] == 1 and x[2, [2], "b"] == 0 and loads(dumps(x)) == x
    with pytest.raises(ValueError, match="no index"):
        x[2, 2, "c"]


@pytest.mark.parametrize("kind", [sp.SchurGP, sp.SchurGQ, sp.DualSchurGP, sp.DualSchurGQ])
@pytest.mark.parametrize("value", [0, -1, QQ(1) / 2, b**2])
def test_substitution_commutes_with_the_coproduct(kind, value):
    f = (b + 2) * kind(b.parent(), b)[3, 1]
    found, expected = f.coproduct().subs(b=value), f.subs(b=value).coproduct()
    assert found.parent() is expected.parent() and found == expected


@pytest.mark.parametrize("kind", [sp.SchurQ, sp.SchurGP, sp.DualSchurGQ, sp.PeakFunctions])
@pytest.mark.parametrize("c", [QQ(1) / 2, QQ["t"].gen(), b, 3])
def test_scalars_of_a_larger_ring(kind, c):
    f = kind(ZZ)[2, 1]
    X, expected = f.coproduct(), (c * f).coproduct()
    assert c * X == X * c == expected and (c * X).parent() is expected.parent()
    assert X + expected == (f + c * f).coproduct() and X * expected == (c * f * f).coproduct()
    assert X + c == (f + c).coproduct() and (X / c) * c == X and (3 * X / 3).parent() is X.parent()


def test_the_plactic_algebra():
    A, Q = sp.ShiftedPlacticMonoid(4).algebra(b.parent()), sp.SchurQ(b.parent())
    X = (A("1243") + b * A("21")).coproduct()
    for Y in (X, loads(dumps(X)), X * X.parent().one(), X + X - X, X.parent().zero() + X):
        assert (Y["1423", "1243"], Y.coefficient([[2, 1], "21"]), Y["12", "21"]) == (1, b, 0) and ("21", "21") in Y
    assert X.parent().sum_of_terms([(("1243", "1423"), 2), (("1423", "1243"), -1), (("21", "21"), b)]) == X
    assert tensor([A("12"), Q[2, 1]])["12", (2, 1)] == tensor([Q[2, 1], A("12")])[(2, 1), "12"] == 1
    with pytest.raises(ValueError, match="each of the 2 factors"):
        X[["12"]]
    with pytest.raises(ValueError, match="map_coefficients"):
        X.subs(b=0)


def test_a_coefficient_stands_apart_from_the_factor_one():
    Q = sp.SchurQ(QQ)
    assert latex((2 * Q[1]).coproduct()) == r"2 \cdot 1 \otimes Q_{1} + 2 Q_{1} \otimes 1"
    assert latex(-Q[1].coproduct()) == r"-1 \otimes Q_{1} - Q_{1} \otimes 1"
    assert latex(Q.one().tensor(Q.one(), Q[1]) / 2) == r"\frac{1}{2} \cdot 1 \otimes 1 \otimes Q_{1}"
