"""The methods for one coefficient of GP or GQ, against whole products, known values and each other."""

import random
from itertools import product

import pytest

import sage_primed as sp
from sage_primed import shifted_lr_coefficient, shifted_lr_product
from sage_primed.kernels.products import (
    k_coefficient_in_region,
    k_coefficient_over_shapes,
    k_coefficient_over_signs,
    shape_contains,
)

from sage.rings.integer_ring import ZZ

from oracles import pfaffian_sums
from support import known, shapes_up_to

SUMS = [k_coefficient_over_signs, k_coefficient_over_shapes]


@pytest.mark.parametrize("basis", ["GP", "GQ"])
@pytest.mark.parametrize("mu", [(1,), (2, 1), (5, 1), (4, 3, 1)])
@pytest.mark.parametrize("la", [(1,), (4,), (7, 2), (5, 3, 1)])
def test_every_coefficient_of_small_products(la, mu, basis):
    terms = shifted_lr_product(la, mu, basis)
    for nu in {*shapes_up_to(sum(la + mu) + 4), *terms}:
        expected = terms.get(nu, 0)
        assert shifted_lr_coefficient(la, mu, nu, basis) == shifted_lr_coefficient(mu, la, nu, basis) == expected
        if shape_contains(nu, la) and shape_contains(nu, mu) and sum(nu) >= sum(la + mu):
            for method, factors in product([*SUMS, k_coefficient_in_region], [(la, mu), (mu, la)]):
                assert method(*factors, nu, basis == "GQ") == expected


@pytest.mark.parametrize(("basis", "threads"), [("GP", 1), ("GQ", 1), ("GP", 3), ("GQ", 3)])
@pytest.mark.parametrize(("tops", "rows"), [((9, 8), (4, 4)), ((14, 11), (3, 2)), ((50, 5), (5, 2))])
def test_random_terms_of_larger_products(tops, rows, basis, threads):
    sp.set_thread_count(threads)
    source = random.Random(threads)
    la, mu = (tuple(sorted(source.sample(range(1, top + 1), count), reverse=True)) for top, count in zip(tops, rows))
    terms = shifted_lr_product(la, mu, basis)
    for nu in [max(terms, key=terms.get), max(terms, key=sum), *source.choices(list(terms), k=20)]:
        assert shifted_lr_coefficient(la, mu, nu, basis) == terms[nu]
        assert [method(la, mu, nu, basis == "GQ") for method in SUMS] == [terms[nu]] * 2


@pytest.mark.parametrize("case", known("k_coefficients"), ids=lambda case: f"{case['basis']}{case['nu']}")
def test_known_values_in_little_memory(case):
    la, mu, nu, basis, c = (case[key] for key in ("la", "mu", "nu", "basis", "value"))
    sp.set_memory_limit(20 * 2**20)
    assert shifted_lr_coefficient(la, mu, nu, basis) == c
    excess, ring = sum(nu) - sum(la + mu), getattr(sp, f"Schur{basis}")(ZZ, 3)
    assert ring.product_coefficient(ring[la], ring[mu], nu) == c * 3**excess
    K = (sp.LagrangianGrassmannian if basis == "GQ" else sp.OrthogonalGrassmannian)(nu[0]).k_theory()
    assert K.product_coefficient(K[la], K[mu], nu) == c * (-1) ** excess


@pytest.mark.parametrize("q_basis", [False, True])
@pytest.mark.parametrize("rows", [20, 45])
def test_the_bound_allows_enough_primes(rows, q_basis):
    # With boxes that lie apart, the coefficients are as large beside the bound as they come.
    la = tuple(range(3 * rows, 0, -3))
    nu = tuple(part + (r < 14) for r, part in enumerate(la))
    expected = k_coefficient_in_region(la, (5, 3, 1), nu, q_basis)
    assert expected > 2**27 and [method(la, (5, 3, 1), nu, q_basis) for method in SUMS] == [expected] * 2


@pytest.mark.parametrize("g", [0, 1])
@pytest.mark.parametrize(
    ("la", "mu"), [((2,), (1,)), ((2, 1), (3,)), ((4,), (2, 1)), ((3, 1), (3, 1)), ((2,), (4, 2, 1))]
)
@pytest.mark.parametrize("formula", [pfaffian_sums.sum_over_signs, pfaffian_sums.sum_over_shapes])
def test_the_formulas_as_the_manual_states_them(formula, la, mu, g):
    terms = shifted_lr_product(la, mu, ["GP", "GQ"][g])
    shapes = [nu for nu in shapes_up_to(sum(la + mu) + 3) if sum(nu) >= sum(la + mu) and len(nu) <= len(la + mu)]
    shapes = [nu for nu in shapes if shape_contains(nu, la) and shape_contains(nu, mu)]
    assert len(terms.keys() & shapes) >= 2
    for nu in shapes:
        excess = sum(nu) - sum(la + mu)
        values = {t: formula(la, mu, nu, g, t) for t in range(3, excess + 4)}
        assert pfaffian_sums.interpolated(values, 0) == terms.get(nu, 0)
        # The degree is at most the excess.
        assert pfaffian_sums.interpolated(values, 100) == formula(la, mu, nu, g, 100)
