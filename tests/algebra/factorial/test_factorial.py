import random
from itertools import permutations
from math import prod

import pytest

from sage_primed import DualSchurGP, FactorialSchurP, FactorialSchurQ, SchurGQ, SchurP, SchurQ, set_memory_limit

from sage.combinat.sf.sf import SymmetricFunctions
from sage.misc.latex import latex
from sage.rings.finite_rings.integer_mod_ring import Zmod
from sage.rings.integer_ring import ZZ
from sage.rings.polynomial.polynomial_ring_constructor import PolynomialRing
from sage.rings.rational_field import QQ

from support import known

R = PolynomialRing(ZZ, [f"a{i}" for i in range(1, 13)])
BASES = {"P": FactorialSchurP, "Q": FactorialSchurQ}
SHAPES = SchurP(ZZ).indices()[:19]


def symmetrization(shape, x, a):
    total = 0
    for chosen in permutations(x, len(shape)):
        y = [*chosen, *(v for v in x if v not in chosen)]
        powers = prod(v - a[j] for v, part in zip(y, shape) for j in range(part))
        total += powers * prod((v + w) / (v - w) for i, v in enumerate(chosen) for w in y[i + 1 :])
    return total


@pytest.mark.parametrize("n", [2, 3, 4])
def test_against_the_definition(n):
    source = random.Random(n)
    x, a = ([QQ(v) / 7 for v in source.sample(range(1, 99), k)] for k in (n, 8))
    even = x + [QQ(0)] * (n % 2)
    for shape in SHAPES:
        assert FactorialSchurP(QQ, a)[shape].expand(n)(*x) == symmetrization(shape, even, a)
        assert FactorialSchurQ(QQ, a)[shape].expand(n)(*x) == 2 ** len(shape) * symmetrization(shape, even, [0, *a])


@pytest.mark.parametrize("case", known("factorial_products"))
def test_known_products(case):
    F = BASES[case["basis"]](R, R.gens())
    expected = {tuple(nu): sum(c * prod(R.gen(i - 1) for i in m) for m, c in f) for nu, f in case["product"]}
    left, right = F[case["left"]], F[case["right"]]
    assert left * right == F(expected)
    assert all(F.product_coefficient(left, right, nu) == expected.get(nu, 0) for nu in [(1,), *list(expected)[::5]])


U = PolynomialRing(QQ, "u")
u, (a1, a2) = U.gen(), R.gens()[:2]


@pytest.mark.parametrize("make", BASES.values())
@pytest.mark.parametrize(
    ("ring", "a"),
    [
        (R, [a1**9 - 1, 0, a1 * a2]),
        (U, [u, u**2, 1 - u]),
        (Zmod(6), [1, 2, 3, 4]),
        (U.fraction_field(), [1 / u, 2]),
        (ZZ, []),
    ],
)
def test_products_are_those_of_the_ordinary_functions(make, ring, a):
    F, plain = make(ring, a), (SchurP if make is FactorialSchurP else SchurQ)(ring)
    f, g = F[3, 1] + ring.gen() * F[2] + 1, F[4] - F[2, 1]
    assert plain(f * g) == plain(f) * plain(g) and plain(f * f) == plain(f) ** 2 and dict(F(plain(f))) == dict(f)


def test_coercions():
    FP, FQ, P, Q, s = (
        FactorialSchurP(R, R.gens()),
        FactorialSchurQ(R, R.gens()),
        SchurP(ZZ),
        SchurQ(ZZ),
        SymmetricFunctions(R).s(),
    )
    assert FQ[2] == Q[2] - a1 * Q[1] == 2 * FactorialSchurP(R, [0, a1])[2] and (FQ[2] + Q[1]).parent() is FQ
    assert FQ[2] * P[1] == (Q[2] - a1 * Q[1]) * P[1] and FP[2] * FQ[2] == SchurP(R)(FP[2]) * SchurQ(R)(FQ[2])
    assert s(FP[2]) == s[2] + s[1, 1] - (a1 + a2) * s[1] == FP[2] and list(FP(s(FP[3, 1]))) == [([3, 1], 1)]
    assert DualSchurGP(R)(FP[2]) == FP[2] == FP(DualSchurGP(R)(FP[2])) and SchurGQ(R, 0)(FQ[3]) == FQ[3]
    assert FP[2].subs(a1=0, a2=0) == P[2] and FactorialSchurP(ZZ, [1, 0]) is FactorialSchurP(ZZ, (1,))
    assert FactorialSchurP(ZZ, [1])[1, 0] == FactorialSchurP(ZZ, [5])[1] and latex(FQ[2, 1]) == "Q_{2,1}(x|a)"
    assert SchurP(R)[2].scalar(FQ[2]) == 1 and SchurP(R)[1](FP[2]) == FP[2]


def test_refusals():
    for a, message in [
        ([QQ(1) / 2], "a1 = 1/2 is not in"),
        ([1, 0.5], "a2"),
        (3, "parameters"),
        (a1, "must be a list"),
    ]:
        with pytest.raises((TypeError, ValueError), match=message):
            FactorialSchurP(ZZ, a)
    with pytest.raises(ValueError, match="not in Integer Ring"):
        FactorialSchurQ(ZZ, [1])(SchurP(ZZ)[1])


def test_the_memory_limit_sees_inside_fractions():
    K = R.fraction_field()
    f = FactorialSchurQ(K, K.gens())[5, 3, 1]
    set_memory_limit(2**20)
    assert len(FactorialSchurQ(ZZ, range(1, 13))[5, 3, 1] ** 2) > 100
    with pytest.raises(MemoryError, match="memory limit"):
        f * f


def test_names_that_users_guess():
    s = SymmetricFunctions(ZZ).s()
    for f in (SchurP(ZZ)[3, 1], DualSchurGP(ZZ)[2], FactorialSchurQ(ZZ, [1])[2], SchurGQ(ZZ, 0)[2]):
        assert f.to_symmetric_function() == s(f) and f.is_schur_positive() == s(f).is_schur_positive()
        assert f.to_symmetric_function(1) == s(f).truncate(2)
    with pytest.raises(TypeError, match="infinite series"):
        SchurGQ(ZZ)[2].is_schur_positive()
    with pytest.raises(TypeError, match="give the parameters too"):
        FactorialSchurQ(ZZ)
    with pytest.raises(TypeError, match="use from_polynomial"):
        SchurQ(ZZ)(SchurQ(ZZ)[1].expand(2))


def test_an_alphabet_may_not_repeat_a_parameter():
    ring = PolynomialRing(ZZ, "x0,x1")
    f = FactorialSchurQ(ring, ring.gens())[2]
    with pytest.raises(ValueError, match="x0 is already one of"):
        f.expand(2)
    assert f.expand(2, "y")(ring.gen(), 0) == 0


def test_schur_positivity_over_several_variables():
    R = PolynomialRing(ZZ, "a,b")
    a, b = R.gens()
    assert FactorialSchurP(R, [-a, -b])[2].is_schur_positive()
    assert not FactorialSchurP(R, [a, b])[2].is_schur_positive()
