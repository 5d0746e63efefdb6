from itertools import product

import pytest

from sage_primed import DualSchurGP, DualSchurGQ, SchurGP, SchurGQ, SchurP, SchurQ

from sage.categories.tensor import tensor
from sage.combinat.sf.sf import SymmetricFunctions
from sage.rings.integer_ring import ZZ
from sage.rings.polynomial.polynomial_ring_constructor import PolynomialRing
from sage.rings.rational_field import QQ

from oracles import functions
from support import as_dict, known, shapes_up_to, terms

R = PolynomialRing(ZZ, "b")
b = R.gen()
KINDS = [DualSchurGP, DualSchurGQ]


@pytest.mark.parametrize("case", known("dual_products"))
def test_known_products(case):
    g = {"gp": DualSchurGP, "gq": DualSchurGQ}[case["basis"]](ZZ)
    assert terms(g[case["left"]] * g[case["right"]]) == as_dict(case["product"])


@pytest.mark.parametrize("kind", KINDS)
def test_against_plane_partitions(kind):
    g, s = kind(ZZ), SymmetricFunctions(ZZ).s()
    for shape in shapes_up_to(7):
        found = g[shape].expand(3)
        assert found == found.parent()(functions.dual_function(shape, 3, kind is DualSchurGQ)) == s(g[shape]).expand(3)


@pytest.mark.slow
@pytest.mark.parametrize("kind", KINDS)
def test_the_hopf_algebra_is_that_of_the_symmetric_functions(kind):
    g, s = kind(R, b), SymmetricFunctions(R).s()
    for la, mu in [*product(shapes_up_to(4), repeat=2), ((5, 2, 1), (3, 2, 1))]:
        assert s(g[la] * g[mu]) == s(g[la]) * s(g[mu])
    for shape in shapes_up_to(6):
        f = s(g[shape])
        assert g(f) == g[shape] and s(g[shape].antipode()) == f.antipode()
        assert sum(c * tensor([s(g[la]), s(g[mu])]) for (la, mu), c in g[shape].coproduct()) == f.coproduct()


@pytest.mark.parametrize("kind", KINDS)
def test_the_pairing_is_that_of_the_kernel(kind):
    """In one variable x, the sum of G(x) g is the product of (1 + x y / (1 + x)) / (1 - x y)."""
    g = kind(ZZ)
    X = PolynomialRing(ZZ, "x0, x1, y0, y1")
    x, y = X.gens()[:2], X.gens()[2:]

    def low(f):
        return X({e: c for e, c in f.dict().items() if e[0] + e[1] <= 5})

    kernel = X.one()
    for u, v in product(x, y):
        kernel = low(kernel * (1 + u * v * sum((-u) ** k for k in range(5))) * sum((u * v) ** k for k in range(6)))
    G = g.dual_basis()
    assert low(sum(G[la].expand(2)(*x) * g[la].expand(2)(*y) for la in shapes_up_to(5))) == kernel
    for la, mu in product(shapes_up_to(4), repeat=2):
        assert g[la].scalar(G[mu]) == G[mu].scalar(g[la]) == (la == mu)


def test_between_the_bases():
    gp, gq, P = DualSchurGP(R, b), DualSchurGQ(R, b), SchurP(R)
    for shape in shapes_up_to(7):
        assert gp(gq[shape]).expand(3) == gq[shape].expand(3) and gq(gp(gq[shape])) == gq[shape]
        assert DualSchurGQ(ZZ, 0)[shape] == SchurQ(QQ)[shape] and P.has_coerce_map_from(DualSchurGP(ZZ, 0))
    assert gq[2].scalar(SchurGQ(R, b)[1]) == b and DualSchurGP(ZZ)[1].scalar(SchurGP(ZZ)[1]) == QQ(1) / 2
    assert P(gp[2]) == P[2] - b * P[1] == gp[2] and gp(P[2]) == gp[2] + b * gp[1]
    assert (gp[2, 1] - P[2, 1]) == -b * SymmetricFunctions(R).s()[2]
    for call in [lambda: P(gp[2, 1]), lambda: gp(P[2, 1])]:
        with pytest.raises(ValueError, match="not in the subring"):
            call()


@pytest.mark.parametrize("kind", [SchurGP, SchurGQ])
def test_expanding_a_symmetric_function(kind):
    G = kind(R, b)
    series = G[2, 1].to_symmetric_function(8) * G[2].to_symmetric_function(8)
    assert G.from_symmetric_function(series, 8) == G({nu: c for nu, c in G[2, 1] * G[2] if nu.size() <= 8})
    assert kind(ZZ).from_symmetric_function(SchurQ(QQ)[2, 1], 3) == (4 if kind is SchurGP else 1) * kind(ZZ)[2, 1]
    with pytest.raises(ValueError, match="degree 2"):
        G.from_symmetric_function(SchurQ(ZZ)[1], 3)
    with pytest.raises(TypeError, match="from_symmetric_function"):
        G(SymmetricFunctions(R).s()[1])


@pytest.mark.parametrize("make", [SchurGP, SchurGQ])
def test_the_coproduct_splits_the_variables(make):
    b = PolynomialRing(ZZ, "b").gen()
    G = make(b.parent(), b)
    g, R = G.dual_basis(), G[1].expand(4).parent()
    x = R.gens()
    for shape in [(), (1,), (3,), (2, 1), (4, 1), (3, 2, 1)]:
        pairs = G[shape].coproduct()
        halves = (c * G[la].expand(2)(*x[:2]) * G[mu].expand(2)(*x[2:]) for (la, mu), c in pairs)
        assert sum(halves) == G[shape].expand(4)
        assert all(c == (g[la] * g[mu])[shape] == G[shape].skew_by(g[la])[mu] for (la, mu), c in pairs)
    f, h = G[2, 1] + b, G[2]
    assert (f * h).coproduct() == f.coproduct() * h.coproduct() and f.counit() == b
    assert (f * h).skew_by(g[2] * g[1] + 3) == (f * h).skew_by(g[2]).skew_by(g[1]) + 3 * f * h
    with pytest.raises(ValueError, match="beta"):
        f.skew_by(make(b.parent(), 1).dual_basis()[1])
