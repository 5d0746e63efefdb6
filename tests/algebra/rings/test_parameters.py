"""Substitution reaches every variable, and two rings are one only if their parameters are."""

import pytest

import sage_primed as sp

from sage.rings.finite_rings.integer_mod_ring import Zmod
from sage.rings.integer_ring import ZZ
from sage.rings.polynomial.infinite_polynomial_ring import InfinitePolynomialRing
from sage.rings.power_series_ring import PowerSeriesRing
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


@pytest.mark.parametrize(
    "make",
    [
        sp.SchurGP,
        sp.DualSchurGQ,
        lambda R, c: sp.FactorialSchurQ(R, [c]),
        sp.LagrangianGrassmannian(2).quantum_cohomology,
        lambda R, c: sp.LagrangianGrassmannian(1).equivariant_cohomology(R, [c]),
    ],
)
def test_the_precision_of_a_parameter_counts(make):
    R = PowerSeriesRing(QQ, "u")
    rough, exact = R.gen().add_bigoh(2), R.gen()
    assert make(R, rough) is make(R, rough) is not make(R, exact) is make(R, exact)
    assert "O(u" in repr(make(R, rough)) and "O(u" not in repr(make(R, exact))


@pytest.mark.parametrize(
    "make",
    [
        sp.LagrangianGrassmannian(2).quantum_cohomology,
        sp.OrthogonalGrassmannian(3).quantum_k_theory,
        sp.SymplecticGrassmannian(2, 6).quantum_cohomology,
        lambda R, q=None: sp.OrthogonalGrassmannian(2, 6).quantum_cohomology(R, q and (1, q)),
        lambda R, q=None: sp.LagrangianGrassmannian(2).equivariant_quantum_cohomology(R, [1, 2], q),
    ],
)
def test_classes_at_two_values_of_q_are_unequal(make):
    one, two = make(QQ, 1)[2, 1], make(QQ, 2)[2, 1]
    assert one != two and len({one, two}) == 2 and one == make(ZZ, 1)[2, 1] and one == make(QQ)[2, 1] == two
    R = QQ["a,b"]
    assert make(R, R.gen(0))[1] != make(R, R.gen(1))[1]


@pytest.mark.parametrize("theory", ["equivariant_k_theory", "equivariant_quantum_k_theory"])
def test_weights_over_other_rings(theory):
    make, u = getattr(sp.LagrangianGrassmannian(2), theory), QQ["u"].fraction_field().gen()
    square, larger = make()[1] ** 2, make(u.parent())
    assert u * square == square * u == u * larger[1] ** 2 and (square / u) * u == square
    assert (make(Zmod(4), [1, 3])[2] ** 2).base_ring().characteristic() == 4
    with pytest.raises(ValueError, match="give the weights T"):
        make(Zmod(4))
