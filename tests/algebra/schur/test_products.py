import random
from collections import Counter
from itertools import combinations_with_replacement
from math import factorial

import pytest
from hypothesis import given
from hypothesis import strategies as st

from sage_primed import (
    SchurQ,
    dominant_involution,
    set_thread_count,
    shifted_lr_coefficient,
    shifted_lr_product,
    shifted_lr_skew,
    shifted_lr_tableaux,
)
from sage_primed.kernels import products

from sage.combinat.sf.sf import SymmetricFunctions
from sage.rings.integer_ring import ZZ
from sage.rings.rational_field import QQ

from oracles import functions
from support import shapes, shapes_up_to, strict_shapes, terms


def pairs_up_to(degree):
    return [(la, mu) for la, mu in combinations_with_replacement(shapes_up_to(degree), 2) if sum(la + mu) <= degree]


@pytest.mark.slow
def test_through_degree_10_against_hall_littlewood():
    Q = SymmetricFunctions(QQ).hall_littlewood(t=-1).Q()
    for la, mu in pairs_up_to(10):
        assert shifted_lr_product(la, mu) == shifted_lr_product(mu, la) == terms(Q[la] * Q[mu])


@pytest.mark.slow
def test_against_the_tableaux_of_the_paper():
    for la, mu in [*pairs_up_to(11), ((5, 3, 1), (5, 3, 1)), ((6, 4, 1), (5, 3, 2))]:
        expected, tableaux = shifted_lr_product(la, mu), shifted_lr_tableaux(la, mu)
        listed = tableaux.list()
        assert Counter(tuple(T.shape()) for T in set(listed)) == expected and len(listed) == tableaux.cardinality()
        assert all(T in tableaux for T in listed)
        by_shape = [T for nu in shapes(sum(la + mu)) for T in shifted_lr_tableaux(la, mu, nu)]
        assert Counter(by_shape) == Counter(listed)


def test_the_tableaux_are_those_of_the_words():
    for la, mu in pairs_up_to(6):
        z = dominant_involution(la).direct_sum(dominant_involution(mu))
        assert set(shifted_lr_tableaux(la, mu)) == {w.PO() for w in z.primed_involution_words()}


def test_tableaux_are_lazy():
    la = (15, 13, 11, 9, 7, 5, 3, 1)
    assert list(shifted_lr_tableaux(la, la).first().shape()) == [2 * part for part in la]
    tableaux = shifted_lr_tableaux(la[3:], la[3:], (15, 12, 9, 7, 4, 2, 1))
    assert tableaux.first() in tableaux


@pytest.mark.slow
@given(strict_shapes(9, 5), strict_shapes(8, 4), st.integers(0, 14))
def test_everything_against_the_vertex_operators(la, mu, max_part):
    for basis, oracle, dual in [("Q", functions.q_product, "P"), ("P", functions.p_product, "Q")]:
        expected = oracle(la, mu)
        assert shifted_lr_product(la, mu, basis) == expected
        cut = {nu: c for nu, c in expected.items() if max(nu, default=0) <= max_part}
        assert shifted_lr_product(la, mu, basis, max_part) == cut
        for nu in shapes(sum(la + mu))[:: 1 + sum(la + mu) // 2]:
            assert shifted_lr_coefficient(la, mu, nu, basis) == expected.get(nu, 0)
            assert shifted_lr_skew(nu, la, dual).get(mu, 0) == expected.get(nu, 0)


@pytest.mark.parametrize("outer", [(7, 5, 3, 1), (6, 5, 4, 2, 1), (30, 2)], ids=str)
def test_whole_skew_functions(outer):
    for inner in shapes_up_to(min(sum(outer), 16))[::3]:
        rest = sum(outer) - sum(inner)
        expected = {mu: functions.p_product(inner, mu).get(outer, 0) for mu in shapes(rest) if len(mu) <= len(outer)}
        assert shifted_lr_skew(outer, inner) == {mu: c for mu, c in expected.items() if c}


@pytest.mark.slow
@given(strict_shapes(9, 5), strict_shapes(8, 5).filter(bool))
def test_the_dense_run_where_the_small_one_is_chosen(la, mu):
    expected = functions.p_product(la, mu)
    assert not la or products.as_dict(products.sums_by_dense_runs({la: 1}, {mu: 1}, False, None)) == expected
    nu = sorted(expected)[len(expected) // 2]
    assert shifted_lr_skew(nu, mu)[la] == shifted_lr_product(la, mu, "P")[nu] == expected[nu]


@pytest.mark.parametrize(("la", "mu"), [((70, 3), (65, 2)), ((200, 4, 1), (90, 2, 1)), ((12, 9, 6, 3), (30,))])
def test_the_dense_run_where_the_sparse_one_is_chosen(la, mu):
    assert shifted_lr_product(la, mu, "P") == products.as_dict(
        products.sums_by_dense_runs({la: 1}, {mu: 1}, False, None)
    )


@pytest.mark.parametrize("threads", [1, 2, 3])
def test_a_region_with_many_blocks_on_several_threads(threads):
    set_thread_count(threads)
    la, mu = (14, 11, 8, 5, 3, 1), (13, 10, 7, 4, 2)
    terms = shifted_lr_product(la, mu, "P")
    for nu in list(terms)[:: len(terms) // 40]:
        assert terms[nu] == products.coefficient_over_signs(la, mu, nu, 60)
    assert shifted_lr_skew(nu, mu)[la] == terms[nu]


@pytest.mark.parametrize("bits", [32, 64, 80, 128, 160, 240])
def test_both_sides_of_each_integer_width(bits):
    la, mu = (7, 5, 3, 1), (6, 4, 2, 1)
    expected = functions.p_product(la, mu)
    # From where all the intermediate sums fit to where the start itself does not.
    for multiple in [(1 << shift) + step for shift in range(bits - 24, bits) for step in (-1, 0)] + [2**bits - 1]:
        found = products.as_dict(products.sums_by_dense_runs({la: multiple}, {mu: 1}, False, None))
        assert found == {nu: c * multiple for nu, c in expected.items()}


def test_powers_of_two_beyond_64_bits():
    staircase = tuple(range(70, 0, -1))
    assert shifted_lr_skew(staircase, (2, 1), "P") == {staircase[:-2]: 1}
    assert shifted_lr_product(range(12, 0, -1), range(12, 0, -1)) == {tuple(range(24, 0, -2)): 2**12}
    power = SchurQ(ZZ)[1] ** 60
    assert len(power) == 10880 and max(power.coefficients()) > 2**128
    for nu, count in terms(power).items():  # 2^(n - rows) times the number of unprimed standard tableaux
        assert int(count) * 2 ** len(nu) == functions.exponential(tuple(map(int, nu))) * factorial(60)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("la", "mu"),
    [
        ((200,), (150,)),
        ((70, 3), (65, 2)),
        ((900, 3, 1), (700, 2, 1)),
        ((40, 20), (35, 18)),
        ((11, 9, 7, 5, 3, 1), (11, 9, 7, 5, 3, 1)),
        ((13, 11, 9, 7, 5, 3, 1), (13, 11, 9, 7, 5, 3, 1)),
        ((12, 9, 6, 3), (15, 12, 9, 6, 3)),
        ((100,), (13, 11, 9, 7, 5, 3, 1)),
        ((60, 30), tuple(range(12, 0, -1))),
        ((130, 90, 66, 65, 20), (4, 2, 1)),
    ],
    ids=str,
)
def test_large_products_against_ring_maps(la, mu):
    set_thread_count(2)
    result = shifted_lr_product(la, mu)
    value = functions.evaluation(random.Random(0), sum(la + mu))
    assert (
        sum(count * value(nu) for nu, count in result.items()) % functions.PRIME
        == value(la) * value(mu) % functions.PRIME
    )
    if len(result) < 20000:
        image = sum(count * functions.exponential(nu) for nu, count in result.items())
        assert image == functions.exponential(la) * functions.exponential(mu)
    assert min(result.values()) > 0
    nu = max(result, key=result.get)
    assert shifted_lr_coefficient(la, mu, nu) == result[nu]
    assert shifted_lr_product(la, mu, max_part=nu[0]) == {shape: c for shape, c in result.items() if shape[0] <= nu[0]}


def test_results_are_plain_python():
    result = shifted_lr_product([ZZ(3), ZZ(1)], [2, 1])
    assert {type(x) for nu, count in result.items() for x in (*nu, count)} == {int}


def test_rows_that_are_forced():
    staircase = tuple(range(300, 0, -1))
    assert shifted_lr_product(staircase, staircase, "P") == {tuple(2 * part for part in staircase): 1}
    la, mu = (900, 500, 6, 4, 1), (700, 400, 5, 3, 2)
    for nu, c in functions.q_product(la[2:], mu[2:]).items():
        assert shifted_lr_coefficient(la, mu, (1600, 900, *nu)) == 4 * c
