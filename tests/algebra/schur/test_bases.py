from itertools import product

import pytest

from sage_primed import SchurP, SchurQ

from sage.categories.tensor import tensor
from sage.combinat.partition import Partition
from sage.combinat.sf.sf import SymmetricFunctions
from sage.misc.latex import latex
from sage.rings.finite_rings.integer_mod_ring import Zmod
from sage.rings.integer_ring import ZZ
from sage.rings.polynomial.polynomial_ring_constructor import PolynomialRing
from sage.rings.rational_field import QQ

from oracles import functions
from support import shapes_up_to

RINGS = [ZZ, QQ, PolynomialRing(ZZ, "t"), PolynomialRing(QQ, "u,v")]
Sym = SymmetricFunctions(QQ)


@pytest.mark.parametrize("name", ["P", "Q"])
def test_against_hall_littlewood(name):
    ours, theirs = {"P": SchurP, "Q": SchurQ}[name](QQ), getattr(Sym.hall_littlewood(t=-1), name)()
    s = Sym.s()
    for shape in shapes_up_to(8):
        f = s(theirs[shape])
        assert s(ours[shape]) == f and ours(f) == ours(theirs[shape]) == ours[shape]
        assert s(ours[shape].antipode()) == f.antipode()
        pairs = ours[shape].coproduct()
        assert sum(c * tensor([s(ours[a]), s(ours[b])]) for (a, b), c in pairs) == f.coproduct()


@pytest.mark.parametrize("ring", RINGS, ids=str)
def test_coercion_into_every_basis(ring):
    functions_over = SymmetricFunctions(ring)
    s = functions_over.s()
    bases = [s, functions_over.m(), functions_over.e(), functions_over.h(), functions_over.f()]
    if ring is QQ:
        bases += [Sym.p(), Sym.hall_littlewood(t=-1).P(), Sym.jack(t=2).P(), Sym.sp()]
    for ours, basis in product([SchurP(ring), SchurQ(ring)], bases):
        f, g = ours[3, 1] - ring.an_element() * ours[2], ours[2, 1] + 3
        assert basis.has_coerce_map_from(ours) and not ours.has_coerce_map_from(basis)
        assert s(basis(f)) * s(basis(g)) == s(f * g) and ours(basis(f)) == f
        assert (f + basis[1]).parent() is basis


def test_integer_expansions_convert_to_rational_functions():
    assert Sym.s()(SchurQ(ZZ)[2, 1]) == Sym.s()(Sym.p()(SchurQ(ZZ)[2, 1])) == 4 * Sym.s()[2, 1]
    assert SchurQ(ZZ)[1] + SchurQ(QQ)[1] / 2 == 3 * SchurQ(QQ)[1] / 2


def test_large_conversion():
    Q, s = SchurQ(QQ), Sym.s()
    f = s(Q[8, 6, 4, 2])
    assert f == f.omega() and Q(f) == Q[8, 6, 4, 2]
    image = sum(c * shape.dimension() for shape, c in f) / ZZ(20).factorial()
    assert image == QQ(functions.exponential((8, 6, 4, 2)))


def test_between_p_and_q():
    for ring in [*RINGS, Zmod(9), Zmod(4)]:
        P, Q = SchurP(ring), SchurQ(ring)
        assert P.has_coerce_map_from(Q) and Q.has_coerce_map_from(P) == ring(2).is_unit()
        assert Q[3, 1] == 4 * P[3, 1] and Q[2] * P[1] == 2 * P[2] * P[1]
    assert SchurQ(ZZ)(8 * SchurP(ZZ)[2, 1]) == 2 * SchurQ(ZZ)[2, 1]
    with pytest.raises(ValueError, match="not in Integer Ring"):
        SchurQ(ZZ)(SchurP(ZZ)[2, 1])
    with pytest.raises(ValueError, match="not in the subring"):
        SchurQ(QQ)(Sym.s()[2])


@pytest.mark.parametrize(("kind", "primed_diagonal"), [(SchurP, False), (SchurQ, True)])
def test_expand_against_tableaux(kind, primed_diagonal):
    for shape, n in product(shapes_up_to(6), [1, 2, 3]):
        found = kind(ZZ)[shape].expand(n)
        tableaux = functions.set_valued_tableaux(shape, n, primed_diagonal, False, sum(shape))
        assert found == functions.series(found.parent(), tableaux)
    f = kind(QQ)[4, 2] / 3 + kind(QQ)[1] + 2
    assert f.expand(4, "y") == Sym.s()(f).expand(4, "y") and f.expand(0) == 2


def test_names_of_variables():
    f = SchurP(ZZ)[1]
    assert str(f.expand(2, "a, b")) == str(f.expand(2, ["a", "b"])) == "a + b"
    with pytest.raises(ValueError, match="2 names"):
        f.expand(2, "a,b,c")


def test_scalar_product_in_power_sums():
    p, P, Q = Sym.p(), SchurP(QQ), SchurQ(QQ)
    for f, g in product([P[4, 1] + 2 * P[3, 2], Q[4, 1] - Q[5] + 1], repeat=2):
        expected = sum(c * p(g).coefficient(rho) * rho.centralizer_size() / 2 ** len(rho) for rho, c in p(f))
        assert f.scalar(g) == f.scalar(p(g)) == expected


def test_skewing_is_adjoint_to_multiplying():
    for A, B, C in product([SchurP(QQ), SchurQ(QQ)], repeat=3):
        f, g = A[6, 3, 1] + 2 * A[5, 4], B[3, 1] - B[4] + B[2, 1]
        assert all(f.skew_by(g).scalar(C[shape]) == f.scalar(g * C[shape]) for shape in shapes_up_to(7))
    with pytest.raises(ValueError, match="not in Integer Ring"):
        SchurP(ZZ)[1].skew_by(SchurP(ZZ)[1])


@pytest.mark.parametrize("ring", RINGS, ids=str)
def test_products_of_sums_are_bilinear(ring):
    Q = SchurQ(ring)
    f = sum((ring.an_element() + i) * Q[shape] for i, shape in enumerate(shapes_up_to(5)))
    g = f - 7 * Q[3, 1]
    assert f * g == sum(a * b * Q(functions.q_product(tuple(la), tuple(mu))) for la, a in f for mu, b in g)
    assert f**3 == f * f * f and f**0 == 1 and f * 0 == 0
    assert (f * g).coproduct() == f.coproduct() * g.coproduct()


def test_ways_to_name_a_basis_element():
    Q = SchurQ(ZZ)
    forms = [Q[[3, 1]], Q[3, 1, 0], Q([3, 1]), Q[Partition([3, 1])], Q.monomial((3, 1)), Q.basis()[Partition([3, 1])]]
    assert all(form == Q[3, 1] and form[3, 1] == 1 for form in forms)
    assert Q[0] == Q[[]] == Q(1) == Q.one() and Q[ZZ(2)] == Q[2] != Q(2)
    assert latex(Q[10, 2]) == "Q_{10,2}"
    for bad in [(2, 2), (1, 2), (-1,)]:
        with pytest.raises(ValueError, match="part"):
            Q[bad]
