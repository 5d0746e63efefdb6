"""Invariants, products and quotients whose answers are short although the space is large."""

import random

import pytest

import sage_primed as sp
from sage_primed.algebra.factorial.lowering import product_by_lowering
from sage_primed.algebra.pieri_rule import MAX_PART, PieriRule
from sage_primed.kernels.products import invariant_over_signs

from sage.rings.integer_ring import ZZ
from sage.rings.polynomial.laurent_polynomial_ring import LaurentPolynomialRing
from sage.rings.polynomial.polynomial_ring_constructor import PolynomialRing
from sage.rings.rational_field import QQ

from support import known, shapes_up_to

SPACES = {"LG": sp.LagrangianGrassmannian, "OG": sp.OrthogonalGrassmannian}


@pytest.mark.parametrize("case", known("gromov_witten"), ids=lambda case: f"{case['space']}{case['n']}")
def test_known_invariants(case):
    X, (la, mu, nu) = SPACES[case["space"]](case["n"]), case["shapes"]
    S = X.quantum_cohomology()
    assert X.gromov_witten(la, mu, nu, case["d"]) == case["value"]
    assert S.product_coefficient(S[la], S[mu], X.dual_shape(nu)) == case["value"] * S.q() ** case["d"]


@pytest.mark.parametrize("space", SPACES)
@pytest.mark.parametrize("n", [1, 2, 3, 6, 7])
def test_the_sum_over_signs_gives_the_quantum_product(space, n):
    X, source = SPACES[space](n), random.Random(n)
    S, shapes = X.quantum_cohomology(ZZ, 1), [tuple(map(int, la)) for la in X.shapes()]
    for la, mu in [(shapes[-1], shapes[-1])] + [source.choices(shapes, k=2) for _ in range(12)]:
        product = S[la] * S[mu]
        for nu in shapes:
            d, rest = divmod(sum(la + mu + nu) - X.dimension(), X._degree_of_q())
            if d > 0 and not rest:
                assert invariant_over_signs([la, mu, nu], d, n, space == "LG") == product[X.dual_shape(nu)]


@pytest.mark.parametrize("is_q", [True, False])
def test_the_pieri_rule_agrees_with_lowering(is_q):
    R = PolynomialRing(ZZ, "a", 8)
    for la in [(), (1,), (4, 1), (3, 2, 1), (5, 3)]:
        for mu in shapes_up_to(4):
            left, right = {la: R.gen(2), (2,): 1}, {mu: 1}
            expected = {nu: c for nu, c in product_by_lowering(left, right, R, R.gens(), is_q, ()).items() if c}
            assert PieriRule(R, MAX_PART, is_q, False, R.gens()).product(left, right) == expected
            assert PieriRule(R, 5, is_q, False, R.gens()).product(left, right) == {
                nu: c for nu, c in expected.items() if nu < (6,)
            }


def test_a_large_factorial_function_times_one_box():
    R = PolynomialRing(ZZ, "a", 30)
    F, a = sp.FactorialSchurQ(R, R.gens()), R.gens()
    boxes = 2 * (F[17, 11, 6] + F[16, 12, 6] + F[16, 11, 7]) + F[16, 11, 6, 1]
    assert F[16, 11, 6] * F[1] == boxes + 2 * (a[15] + a[10] + a[5]) * F[16, 11, 6]


@pytest.mark.parametrize("space", SPACES)
@pytest.mark.parametrize("ring", ["cohomology", "k_theory", "quantum_cohomology", "equivariant_cohomology"])
def test_exact_quotients(space, ring):
    S = getattr(SPACES[space](20), ring)()
    for divisor in (1 + S[1], 2 - S[2, 1]):
        assert (S[5, 2] * divisor) // divisor == S[5, 2] and divisor.divides(S[3] * divisor)
    assert not (2 - S[2, 1]).divides(S[3])


def test_an_equivariant_zero_divisor_is_found_at_a_later_fixed_point():
    for X in (SPACES["LG"](4), SPACES["OG"](4)):
        S = X.equivariant_cohomology()
        for shape in X.shapes():
            with pytest.raises(ValueError, match="zero divisor"):
                S[2] // (S[1] - S[1].restriction(shape))


def test_the_inverse_of_a_point():
    S = SPACES["LG"](10).quantum_cohomology(LaurentPolynomialRing(ZZ, "q"))
    assert S.point_class() ** -1 == S.q() ** -10 * S.point_class()
    T = SPACES["OG"](14).quantum_cohomology(QQ, 2)
    assert ~T.point_class() * T.point_class() == 1 and not (T[14] ** 2 - 2).is_unit()
