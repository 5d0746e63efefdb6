"""The methods for one coefficient, against whole products, known values and each other."""

import random
from itertools import product

import pytest

import sage_primed as sp
from sage_primed import shifted_lr_coefficient, shifted_lr_product
from sage_primed.kernels.products import (
    coefficient_in_region,
    coefficient_of_long_rows,
    coefficient_over_shapes,
    coefficient_over_signs,
)

from sage.rings.integer_ring import ZZ
from sage.rings.rational_field import QQ

from oracles import functions
from support import known, shapes


def contains(nu, la):
    return len(la) <= len(nu) and all(a >= b for a, b in zip(nu, la))


def random_shape(source, top, rows):
    return tuple(sorted(source.sample(range(1, top + 1), rows), reverse=True))


@pytest.mark.parametrize(
    ("la", "mu"), list(product([(4,), (6, 2), (5, 3, 1), (6, 4, 2, 1)], [(1,), (5, 1), (4, 3, 1)]))
)
def test_every_coefficient_of_small_products(la, mu):
    terms = functions.p_product(la, mu)
    for nu in shapes(sum(la + mu)):
        expected = terms.get(nu, 0)
        assert shifted_lr_coefficient(la, mu, nu, "P") == shifted_lr_coefficient(mu, la, nu, "P") == expected
        if contains(nu, la) and contains(nu, mu):
            assert coefficient_in_region(la, mu, nu) == expected
            for method, factors in product([coefficient_over_signs, coefficient_over_shapes], [(la, mu), (mu, la)]):
                assert method(*factors, nu, 10) == expected
        if 2 <= len(nu) <= 5:
            assert coefficient_of_long_rows(la, mu, nu) == expected


@pytest.mark.parametrize("threads", [1, 3])
@pytest.mark.parametrize(
    ("tops", "rows"), [((13, 12), (6, 6)), ((24, 18), (4, 3)), ((70, 6), (7, 3)), ((10, 9), (9, 8))]
)
def test_random_terms_of_larger_products(tops, rows, threads):
    sp.set_thread_count(threads)
    source = random.Random(threads)
    for _ in range(3):
        la, mu = (random_shape(source, top, count) for top, count in zip(tops, rows))
        terms = shifted_lr_product(la, mu, "P")
        for nu in [max(terms, key=terms.get), *source.choices(list(terms), k=15)]:
            bits = terms[nu].bit_length()
            assert shifted_lr_coefficient(la, mu, nu, "P") == terms[nu]
            assert coefficient_over_signs(la, mu, nu, bits) == coefficient_over_shapes(la, mu, nu, bits) == terms[nu]


@pytest.mark.parametrize("case", known("coefficients"), ids=lambda case: str(case["left"]))
def test_known_values(case):
    la, mu, nu, c = (case[key] for key in ("left", "right", "term", "coefficient"))
    assert shifted_lr_coefficient(la, mu, nu, "P") == coefficient_over_shapes(*map(tuple, (la, mu, nu)), 90) == c
    Q, P = sp.SchurQ(ZZ), sp.SchurP(QQ)
    assert Q.product_coefficient(Q[la], Q[mu], nu) == c << len(la + mu) - len(nu)
    assert P.product_coefficient(P[la] / 3 + P[1], P[mu], nu) == QQ(c) / 3
    X = sp.OrthogonalGrassmannian(nu[0])
    assert X.gromov_witten(la, mu, X.dual_shape(nu), 0) == sp.stembridge_tableaux(nu, la, mu).cardinality() == c


@pytest.mark.parametrize("pieces", [*range(24, 30), *range(51, 57), 80, 81, 82])
def test_at_the_edges_of_the_primes(pieces):
    # A strip of boxes that lie apart counts a power of 2, and the primes lie just under 2^27.
    la = tuple(range(3 * pieces, 0, -3))
    nu = tuple(part + 1 for part in la)
    assert coefficient_over_shapes(la, (pieces,), nu, pieces - 1 + 1e-9) == 2 ** (pieces - 1)


def test_the_bound_allows_enough_primes():
    # Here the coefficients are as large beside the bound as they come.
    for rows in (30, 45, 60):
        la = tuple(range(8 * rows, 0, -8))
        nu = tuple(part + (r < 27) for r, part in enumerate(la))
        assert shifted_lr_coefficient(la, (14, 9, 4), nu, "Q") == coefficient_over_shapes(la, (14, 9, 4), nu, 400) << 3


def test_long_rows_agree_with_the_other_methods():
    source = random.Random(0)
    for _ in range(20):
        la, mu, nu = (
            tuple(part + source.randint(-4, 4) for part in shape)
            for shape in [(60, 36, 12), (48, 24, 12), (84, 60, 36, 12)]
        )
        nu = (sum(la + mu) - sum(nu[1:]), *nu[1:])
        if nu[0] > max(nu[1], la[0]):
            assert coefficient_of_long_rows(la, mu, nu) == coefficient_over_shapes(la, mu, nu, 40)


def test_a_thin_skew_shape_of_long_rows():
    assert shifted_lr_coefficient((3000, 2000, 1000), (500, 300, 200), (3001, 2002, 1003, 994)) == 0


def test_a_large_coefficient_continues_the_kernels_polynomial():
    def stretched(k):
        return [tuple(k * part for part in shape) for shape in [(5, 3, 1), (4, 2, 1), (7, 5, 3, 1)]]

    cubic = QQ["k"].lagrange_polynomial([(k, 4 * coefficient_in_region(*stretched(k))) for k in (4, 6, 8, 10, 12)])
    assert cubic.degree() == 3 and shifted_lr_coefficient(*stretched(100)) == cubic(100)
