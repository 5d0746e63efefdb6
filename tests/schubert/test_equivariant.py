from itertools import combinations_with_replacement, product

import pytest

from sage_primed import FactorialSchurP, FactorialSchurQ, LagrangianGrassmannian, OrthogonalGrassmannian, SchurQ

from sage.rings.integer_ring import ZZ
from sage.rings.polynomial.polynomial_ring_constructor import PolynomialRing
from sage.rings.rational_field import QQ

SPACES = [make(n) for make in (LagrangianGrassmannian, OrthogonalGrassmannian) for n in (1, 2, 3, 4)]
WEIGHTS = [2, 7, 19, 53, 131]


def is_lagrangian(X):
    return isinstance(X, LagrangianGrassmannian)


def at_numbers(X):
    return X.equivariant_cohomology(QQ, WEIGHTS[: len(X.equivariant_cohomology().weights())])


@pytest.mark.parametrize("X", SPACES, ids=str)
def test_restriction_is_the_value_of_the_factorial_function(X):
    S, shift = at_numbers(X), not is_lagrangian(X)
    F = (FactorialSchurP if shift else FactorialSchurQ)(QQ, S.weights())
    for la in X.shapes():
        f = F[la].expand(4)
        for mu in X.shapes():
            x = [WEIGHTS[part + shift - 1] for part in mu] + WEIGHTS[: shift and len(mu) % 2]
            assert S[la].restriction(mu) == f(*x, *[0] * (4 - len(x)))


@pytest.mark.parametrize("X", SPACES, ids=str)
def test_localization(X):
    """Restriction is a ring map, and an integral is a sum over the fixed points."""
    S, shapes = at_numbers(X), X.shapes().list()
    t, euler = S.weights(), {}
    for mu in shapes:
        negative = {part - is_lagrangian(X) for part in mu} | ({0} if len(mu) % 2 and not is_lagrangian(X) else set())
        signed = [a if i in negative else -a for i, a in enumerate(t)]
        euler[mu] = QQ.prod(a + b for i, a in enumerate(signed) for b in signed[i + (not is_lagrangian(X)) :])
    for la, mu in combinations_with_replacement(shapes, 2):
        f = S[la] * S[mu]
        assert all(f.restriction(nu) == S[la].restriction(nu) * S[mu].restriction(nu) for nu in shapes)
        assert f.integral() == sum(f.restriction(nu) / euler[nu] for nu in shapes)


@pytest.mark.parametrize("X", [LagrangianGrassmannian(3), OrthogonalGrassmannian(3)], ids=str)
def test_grahams_positivity_and_forgetting_the_torus(X):
    S, H = X.equivariant_cohomology(), X.cohomology()
    roots = X.equivariant_cohomology(QQ).weights()
    t = [roots[0] / 2] if is_lagrangian(X) else [(roots[0] - roots[1]) / 2]
    for root in roots[1:]:
        t.append(t[-1] + root)
    for la, mu in combinations_with_replacement(X.shapes(), 2):
        f = S[la] * S[mu]
        assert all(n > 0 and n in ZZ for _, c in f for n in t[0].parent()(c(*t)).coefficients()) and f.degree() == sum(
            la
        ) + sum(mu)
        assert f.forget_torus() == H(f) == H[la] * H[mu] == f.subs(dict.fromkeys(S.weights(), 0))
        assert f.restriction(la) == S[mu].restriction(la) * S[la].restriction(la) and f[la] == S[mu].restriction(la)


@pytest.mark.parametrize("X", SPACES, ids=str)
def test_dual_classes(X):
    S = at_numbers(X) if X.dimension() > 3 else X.equivariant_cohomology()
    for la, mu in product(X.shapes(), repeat=2):
        assert (S[la] * S.dual_class(mu)).integral() == (la == mu)


def test_units_division_and_conversion():
    X = LagrangianGrassmannian(2)
    S = X.equivariant_cohomology()
    K, (t1, t2), Q = S.change_ring(S.base_ring().fraction_field()), S.weights(), SchurQ(ZZ)
    f, g = t1 + S[1], S[2] - t2
    assert not (1 + S[1]).is_unit() and not S[2, 1].is_nilpotent() and (1 + K[1]) * ~(1 + K[1]) == 1
    assert f * g // f == g and f.divides(f * g) and not f.divides(g) and S(Q[3]) * S(Q[2]) == S(Q[3] * Q[2]) != 0
    assert S.product_coefficient(f, g, [2]) == (f * g)[2]
    for call, message in [
        (lambda: S[2] // S[1], "zero divisor"),
        (lambda: X.equivariant_cohomology(ZZ, [1]), "has 2 weights, not 1"),
        (lambda: S(at_numbers(X)[1]), "use subs"),
        (lambda: at_numbers(X)[1].forget_torus(), "not linear in the variables"),
        (lambda: (K[1] / t1).forget_torus(), "pole"),
        (lambda: S[1].restriction([3]), "no part may pass"),
        (lambda: (1 + S[1]).degree(), "not homogeneous"),
    ]:
        with pytest.raises(ValueError, match=message):
            call()


@pytest.mark.parametrize("names", ["t1", "t2,t1", "u", "t1,t2,t3,u"])
def test_base_rings_that_have_some_of_the_weights(names):
    X, R = OrthogonalGrassmannian(2), PolynomialRing(QQ, names)
    for ring in (R, R.fraction_field()):
        f = X.equivariant_cohomology(ring)[1] ** 2 / 2
        assert f.degree() == 2 and f.forget_torus() == X.cohomology(QQ)[2] / 2


def test_classes_with_different_weights_differ():
    ring = LagrangianGrassmannian(3).equivariant_cohomology
    assert ring(QQ, [4, 5, 6])[1] != ring(QQ, [1, 2, 3])[1] == ring(ZZ, [1, 2, 3])[1]


@pytest.mark.parametrize("X", SPACES[2::4], ids=str)
def test_weights_that_are_linear_in_other_variables(X):
    R = PolynomialRing(QQ, "y", 4)
    y, count = R.gens(), len(X.equivariant_cohomology().weights())
    for t in (y[:count], [y[0] - y[1], 0, 2 * y[1], y[2]][:count]):
        S = X.equivariant_cohomology(R, t)
        assert (S[2] ** 2).forget_torus() == X.cohomology(R)[2] ** 2 and (S[2] ** 2).degree() == 4
        F = (FactorialSchurQ if is_lagrangian(X) else FactorialSchurP)(R, t)
        assert F(S[2]) == F[2] and S(F(S[2]) * F(S[3, 1])) == S[2] * S[3, 1]
    with pytest.raises(ValueError, match="not linear"):
        X.equivariant_cohomology(R, [1 + a for a in y[:count]])[1].forget_torus()


def test_homogeneous_components():
    X = LagrangianGrassmannian(3)
    fractions = X.equivariant_cohomology().base_ring().fraction_field()
    for S in (X.equivariant_cohomology(), X.equivariant_cohomology(fractions), X.quantum_cohomology()):
        f = (1 + S[3]) ** 3
        assert [f.homogeneous_component(n) for n in (-1, 0, 3, 5, 6, 9)] == [
            0,
            1,
            3 * S[3],
            0,
            3 * S[3] ** 2,
            S[3] ** 3,
        ]
