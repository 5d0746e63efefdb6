"""Over any commutative ring, each answer is the image of the one over the polynomials in two variables."""

from functools import cache

import pytest

import sage_primed as sp

from sage.misc.latex import latex
from sage.misc.persist import dumps, loads
from sage.rings.finite_rings.finite_field_constructor import GF
from sage.rings.finite_rings.integer_mod_ring import Zmod
from sage.rings.integer_ring import ZZ
from sage.rings.polynomial.infinite_polynomial_ring import InfinitePolynomialRing
from sage.rings.polynomial.laurent_polynomial_ring import LaurentPolynomialRing
from sage.rings.polynomial.polynomial_ring_constructor import BooleanPolynomialRing_constructor, PolynomialRing
from sage.rings.polynomial.term_order import TermOrder
from sage.rings.power_series_ring import PowerSeriesRing
from sage.rings.rational_field import QQ

FREE = PolynomialRing(ZZ, "a,b")


def quotient(scalars):
    pytest.importorskip("sage.libs.singular.function")
    R = PolynomialRing(scalars, "u,v")
    return R.quotient(R.gen() ** 2).gens()


def boolean():
    pytest.importorskip("sage.rings.polynomial.pbori.pbori")
    return BooleanPolynomialRing_constructor(2, "u,v").gens()


def infinite():
    y = InfinitePolynomialRing(QQ, "y").gen()
    return y[1], y[3]


def univariate_quotient():
    pytest.importorskip("sage.libs.pari")
    R = PolynomialRing(QQ, "u")
    u = R.quotient(R.gen() ** 3).gen()
    return u, 1 + u


#: Each gives two elements of a base ring.
PARAMETERS = {
    "matrix order": lambda: PolynomialRing(QQ, "u,v", order="M(0,1,1,0)").gens(),
    "matrix order, generic": lambda: PolynomialRing(QQ["w"], "u,v", order="M(0,1,1,0)").gens(),
    "weighted order": lambda: PolynomialRing(ZZ, "u,v", order=TermOrder("wdeglex", (5, 2))).gens(),
    "local order": lambda: PolynomialRing(QQ, "u,v", order="neglex").gens(),
    "block order": lambda: PolynomialRing(QQ, "u,v,w", order="lex(1),degrevlex(2)").gens()[:2],
    "zero divisors": lambda: PolynomialRing(Zmod(6), "u,v").gens(),
    "quotient": lambda: quotient(QQ),
    "quotient of integers": lambda: quotient(ZZ),
    "univariate quotient": univariate_quotient,
    "Boolean": boolean,
    "infinite": infinite,
    "Laurent": lambda: [~x for x in LaurentPolynomialRing(ZZ, "u,v").gens()],
    "fractions": lambda: [~x for x in PolynomialRing(QQ, "u,v").gens()],
    "series": lambda: PowerSeriesRing(QQ, "u,v").gens(),
}
RINGS = {
    "Q": lambda R, a, b: sp.SchurQ(R),
    "GP": lambda R, a, b: sp.SchurGP(R, a),
    "gq": lambda R, a, b: sp.DualSchurGQ(R, a),
    "FP": lambda R, a, b: sp.FactorialSchurP(R, [0, a, b]),
    "FQ": lambda R, a, b: sp.FactorialSchurQ(R, [a, b]),
    "quantum": lambda R, a, b: sp.OrthogonalGrassmannian(3).quantum_cohomology(R, a),
    "equivariant": lambda R, a, b: sp.LagrangianGrassmannian(3).equivariant_cohomology(R, [a, b, a + b]),
}


@cache
def cube(kind, R, a, b):
    A = RINGS[kind](R, a, b)
    return (A[1] + b * A[2]) ** 3


@pytest.mark.parametrize("kind", RINGS)
@pytest.mark.parametrize("name", PARAMETERS)
def test_products_are_images_of_the_free_ones(name, kind):
    a, b = PARAMETERS[name]()
    R = a.parent()
    found, free = cube.__wrapped__(kind, R, a, b), cube(kind, FREE, *FREE.gens())
    expected = {la: sum(k * a ** int(i) * b ** int(j) for (i, j), k in c.dict().items()) for la, c in free}
    assert found.monomial_coefficients() == {la: c for la, c in expected.items() if c}
    assert repr(found) and latex(found) and found - found == 0 and found * 2 == found + found
    again = loads(dumps(found))
    assert repr(again) == repr(found) and repr(again * again.parent()[1]) == repr(found * found.parent()[1])
    if kind in ("Q", "gq", "FP", "FQ"):
        x = found.parent()[2]
        # Sage 9.5 may leave integers in its own product.
        assert (x * x).to_symmetric_function() == (x.to_symmetric_function() ** 2).map_coefficients(R)


@pytest.mark.parametrize("make", [sp.SchurQ, sp.SchurGQ])
def test_no_expansion_is_read_off_where_two_is_zero(make):
    with pytest.raises(ValueError, match="2 is a zero divisor in Finite Field of size 2"):
        make(GF(2)).from_polynomial(sp.SchurP(GF(2))[1].expand(2))
