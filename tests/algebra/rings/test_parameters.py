"""Substitution reaches every variable, and two rings are one only if their parameters are."""

import pytest

import sage_primed as sp

from sage.rings.integer_ring import ZZ
from sage.rings.polynomial.infinite_polynomial_ring import InfinitePolynomialRing
from sage.rings.rational_field import QQ


@pytest.mark.parametrize("implementation", ["dense", "sparse"])
@pytest.mark.parametrize("build", [lambda R: R, lambda R: R.fraction_field(), lambda R: R["z"]])
def test_infinitely_many_variables(build, implementation):
    infinite = InfinitePolynomialRing(QQ, "a", implementation=implementation)
    a, R = infinite.gen(), build(infinite)
    Q = sp.SchurQ(R)
    f = Q({(1,): a[1], (2,): a[1] ** 2 * a[7], (): 5})
    assert f.subs({a[1]: 3}) == f.subs(a_1=3) == Q({(1,): 3, (2,): 9 * a[7], (): 5}) and f.subs(a_2=1) == f
    square = (sp.FactorialSchurQ(R, [a[1], a[2], a[3]])[2] ** 2).subs({a[1]: 2})
    assert square == sp.FactorialSchurQ(R, [2, a[2], a[3]])[2] ** 2
    assert sp.SchurGP(R, a[0])[1].subs(a_0=ZZ(2)).parent().beta() == 2
