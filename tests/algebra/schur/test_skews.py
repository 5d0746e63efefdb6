"""Skew functions by each method, against products and known values."""

import random

import pytest

import sage_primed as sp
from sage_primed import shifted_lr_coefficient, shifted_lr_skew
from sage_primed.kernels.products import shape_contains, skew_by_values

from sage.combinat.sf.sf import SymmetricFunctions
from sage.misc.latex import latex
from sage.misc.persist import dumps, loads
from sage.rings.finite_rings.integer_mod_ring import Zmod
from sage.rings.integer_ring import ZZ
from sage.rings.polynomial.polynomial_ring_constructor import PolynomialRing
from sage.rings.rational_field import QQ

from oracles import functions
from support import known, shapes, shapes_up_to


@pytest.mark.parametrize("case", known("skews"), ids=lambda case: str(case["terms"]))
def test_known_values(case):
    terms = shifted_lr_skew(case["outer"], case["inner"])
    assert (len(terms), sum(terms.values())) == (case["terms"], case["sum"])
    assert max(terms.values()) == terms[tuple(case["largest"][0])] == case["largest"][1]


@pytest.mark.parametrize("outer", [(5,), (4, 3, 2, 1), (6, 4, 1), (7, 3, 2)])
def test_values_give_the_coefficients_of_products(outer):
    for inner in shapes_up_to(sum(outer) - 1):
        if shape_contains(outer, inner):
            expected = {mu: functions.p_product(inner, mu).get(outer) for mu in shapes(sum(outer) - sum(inner))}
            assert skew_by_values(outer, inner) == {mu: c for mu, c in expected.items() if c}


@pytest.mark.parametrize("seed", range(12))
def test_random_shapes_of_many_rows(seed):
    source = random.Random(seed)
    sp.set_thread_count(1 + seed % 3)
    outer = tuple(sorted(source.sample(range(1, 17), 9), reverse=True))
    inner = tuple(part for part in (a - 2 - r // 2 - seed % 3 for r, a in enumerate(outer)) if part > 0)
    terms, in_p = shifted_lr_skew(outer, inner), shifted_lr_skew(outer, inner, "P")
    assert terms == skew_by_values(outer, inner) and terms.keys() == in_p.keys()
    for mu in source.choices(shapes(sum(outer) - sum(inner)), k=8) + source.choices(list(terms), k=8):
        assert terms.get(mu, 0) == shifted_lr_coefficient(inner, mu, outer, "P")
        assert in_p.get(mu, 0) == shifted_lr_coefficient(inner, mu, outer, "Q")


def test_values_at_rows_past_one_word():
    assert skew_by_values((100, 9, 4), (12, 5, 1)) == shifted_lr_skew((100, 9, 4), (12, 5, 1))


@pytest.mark.parametrize("inner", [(1,), (3,), (2, 1), (4, 2, 1)])
def test_a_long_sum_is_skewed_as_its_terms_are(inner):
    for ring, dual in [(sp.SchurQ(ZZ), sp.SchurP(ZZ)), (sp.SchurP(ZZ), sp.SchurQ(ZZ))]:
        f = ring[7, 5, 3, 1] ** 2 + ring[2]
        expected = ring.linear_combination((ring[la, inner], c) for la, c in f)
        assert f.skew_by(dual[inner]) == expected and f.change_ring(Zmod(6)).skew_by(dual[inner]) == expected


def test_a_long_sum_in_latex_and_in_a_file():
    Q = sp.SchurQ(QQ)
    f = Q[5, 3, 1] ** 2 / 16 - Q[2] - QQ(2) / 3
    slow = super(sp.algebra.rings.element.BasedElement, f)._latex_()
    assert str(latex(f)).replace(" ", "") == slow.replace(" ", "") and loads(dumps(f)) == f


@pytest.mark.parametrize("R", [ZZ, Zmod(4), PolynomialRing(QQ, "t")], ids=str)
def test_the_bases_h_and_e(R):
    P, over_integers = sp.SchurP(R), SymmetricFunctions(ZZ)
    for name in "he":
        basis, integral = getattr(SymmetricFunctions(R), name)(), getattr(over_integers, name)()
        for shape in [*shapes_up_to(7), (5, 4, 2, 1)]:
            expected = integral(over_integers.s()(sp.SchurP(ZZ)[shape]))
            assert dict(basis(P[shape])) == {rho: R(c) for rho, c in expected if R(c)}
            f = R.an_element() * P[shape] + P[3]
            assert P(basis(f)) == f
        with pytest.raises(ValueError, match="not in the subring"):
            P(basis[3] + basis[1])
