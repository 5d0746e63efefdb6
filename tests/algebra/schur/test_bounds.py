"""Bounds on the terms of products, skew functions and tables leave the other terms as they are, and save the work."""

from itertools import product

import pytest

import sage_primed as sp
from sage_primed import shifted_lr_coefficient, shifted_lr_product, shifted_lr_skew, shifted_lr_table

from support import shapes_up_to

BASES = ["P", "Q", "GP", "GQ"]


def cut(terms, max_part, max_length):
    return {nu: c for nu, c in terms.items() if len(nu) <= max_length and sum(nu[:1]) <= max_part}


@pytest.mark.parametrize("basis", BASES)
def test_products(basis):
    for la, mu in [*product(shapes_up_to(6), repeat=2), ((7, 5, 3, 1), (6, 4, 1)), ((40, 3), (30, 2, 1))]:
        whole = shifted_lr_product(la, mu, basis)
        for rows in range(len(la + mu) + 2):
            assert shifted_lr_product(la, mu, basis, max_length=rows) == cut(whole, 99, rows)
            assert shifted_lr_product(la, mu, basis, 7, rows) == cut(whole, 7, rows)


@pytest.mark.parametrize("basis", ["P", "Q"])
def test_skew_functions(basis):
    large = [(range(20, 0, -2), range(13, 0, -2)), (range(21, 0, -3), (15, 11, 7, 4, 1)), ((200, 9, 4), (50, 3))]
    for outer, inner in [*product(shapes_up_to(10), shapes_up_to(6)), *large]:
        whole = shifted_lr_skew(outer, inner, basis)
        for rows in range(len(outer) + 1):
            assert shifted_lr_skew(outer, inner, basis, max_length=rows) == cut(whole, 999, rows)


@pytest.mark.parametrize("basis", BASES)
@pytest.mark.parametrize(("max_part", "max_length"), [(4, None), (None, 2), (5, 2), (0, None), (None, 0), (10**18, 3)])
def test_tables(basis, max_part, max_length):
    bounds, reports = [99 if bound is None else bound for bound in (max_part, max_length)], []
    rows = shifted_lr_table(
        11, basis, max_part=max_part, max_length=max_length, progress=lambda *at: reports.append(at)
    )
    expected = [
        (la, mu, cut(terms, *bounds))
        for la, mu, terms in shifted_lr_table(11, basis, progress=False)
        if cut({la: 1}, *bounds) and cut({mu: 1}, *bounds)
    ]
    assert list(rows) == expected
    assert all(total == len(expected) for _, total in reports)


def test_a_bound_reaches_where_the_whole_does_not():
    sp.set_memory_limit(30 * 2**20)
    for la, basis in [((60, 45, 30, 15), "Q"), ((20, 15, 10, 5), "GQ")]:
        with pytest.raises(MemoryError):
            shifted_lr_product(la, la, basis)
        nu, c = max(shifted_lr_product(la, la, basis, max_length=4).items(), key=lambda term: term[1])
        assert shifted_lr_coefficient(la, la, nu, basis) == c
    outer, inner = range(60, 0, -3), range(57, 0, -3)
    with pytest.raises(MemoryError):
        shifted_lr_skew([part + 3 * (part > 30) for part in outer], inner)
    assert len(shifted_lr_skew([part + 3 * (part > 30) for part in outer], inner, max_length=3)) > 100
