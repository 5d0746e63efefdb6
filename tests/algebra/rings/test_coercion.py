"""Mixed base rings and mixed bases, against a model: the Schur expansion in Sage's own ring."""

import operator
from itertools import product

import pytest

from sage_primed import Involution, SchurGP, SchurGQ, SchurP, SchurQ, schur_kp

from sage.combinat.partition import Partition
from sage.combinat.sf.sf import SymmetricFunctions
from sage.modules.free_module_element import vector
from sage.rings.finite_rings.finite_field_constructor import GF
from sage.rings.integer_ring import ZZ
from sage.rings.polynomial.polynomial_ring_constructor import PolynomialRing
from sage.rings.rational_field import QQ
from sage.rings.real_mpfr import RR
from sage.structure.element import get_coercion_model

T, RATIONAL_T = PolynomialRing(ZZ, "t"), PolynomialRing(QQ, "t")
RINGS = [ZZ, QQ, GF(3), T, RATIONAL_T, RR]
OURS = {"P": SchurP, "Q": SchurQ, "GP": SchurGP, "GQ": SchurGQ}
OURS |= {"GP0": lambda R: SchurGP(R, 0), "GQ0": lambda R: SchurGQ(R, 0)}
OURS |= {name: lambda R, name=name: getattr(SymmetricFunctions(R), name)() for name in "smeh"}
t = T.gen()


def common(first, second):
    try:
        return get_coercion_model().common_parent(first, second)
    except TypeError:
        return None


def element(name, ring):
    """Return 2 B[2, 1] + B[1], which as a function does not depend on the base ring."""
    basis = OURS[name](ring)
    return 2 * basis[2, 1] + basis[1]


def value(f):
    """The polynomial in three variables, as a dict."""
    return {tuple(exponents): c for exponents, c in f.expand(3).dict().items()}


@pytest.mark.parametrize(("first", "second"), [pair for pair in product(OURS, repeat=2) if pair[0][0].isupper()])
def test_the_grid(first, second):
    series = [name in ("GP", "GQ") for name in (first, second)]
    integral = [element(name, ZZ).expand(3) for name in (first, second)]
    for A, B in product(RINGS, repeat=2):
        f, g, ring = element(first, A), element(second, B), common(A, B)
        for operation, (x, y) in product([operator.add, operator.mul], [(f, g), (g, f)]):
            if ring is None or series[0] != series[1]:
                with pytest.raises(TypeError):
                    operation(x, y)
                continue
            found = operation(x, y)
            assert found.base_ring() is ring
            if operation is operator.add or x is f:
                expected = {tuple(e): ring(c) for e, c in operation(*integral).dict().items() if ring(c)}
                assert value(found) == expected
        if ring is not None and series[0] == series[1]:
            same = not any(map(ring, (integral[0] - integral[1]).coefficients()))
            assert (f == g) is (g == f) is same and (f != g) is (g != f) is (not same)


@pytest.mark.parametrize(("A", "B"), [pair for pair in product(RINGS, repeat=2) if common(*pair)], ids=str)
def test_equal_functions_are_equal(A, B):
    Q, functions = SchurQ(A), SymmetricFunctions(B)
    others = [4 * functions.s()[2, 1], 4 * SchurP(B)[2, 1], SchurGQ(B, 0)[2, 1], 4 * SchurGP(B, 0)[2, 1]]
    assert all(Q[2, 1] == other and other == Q[2, 1] and Q[3] != other for other in others)
    assert Q[1] == 2 * functions.p()[1] == Q[1]
    assert SchurGQ(A)[1] == 2 * SchurGP(B)[1] + SchurGP(B)[2] == SchurGQ(A)[1]
    for basis in [Q, SchurGP(A)]:
        scalar = B.an_element()
        for found in [scalar * basis[1], basis[1] * scalar, basis[1] + scalar, scalar - basis[1]]:
            assert found.parent() is basis.change_ring(common(A, B))


def test_other_bases_of_sage():
    functions = SymmetricFunctions(QQ)
    for basis in [functions.f(), functions.hall_littlewood(t=2).P(), functions.jack(t=2).P(), functions.sp()]:
        for ring in [ZZ, QQ, T]:
            f, g = SchurQ(ring)[2, 1], basis(4 * functions.s()[2, 1])
            assert f == g and g == f and f - g == 0 and g * f == f * f


def test_the_known_cases():
    assert SchurP(QQ)[2, 1] == schur_kp([2, 1], 3)
    assert t * Involution("321").schur_q_expansion() == t * SchurQ(T)[2]
    half = SchurQ(ZZ)[1] * (QQ(1) / 2)
    assert half.parent() is SchurQ(QQ) and half == SchurQ(ZZ)[1] / 2 == SchurP(ZZ)[1]
    assert ((2 * SchurQ(ZZ)[1]) / 2).parent() is SchurQ(ZZ)
    assert SchurP(GF(3))[1].scalar(SchurP(GF(3))[1]) == 2 and SchurP(ZZ)[1].scalar(t * SchurQ(T)[1]) == t
    assert SchurQ(ZZ)[2].skew_by(SchurP(QQ)[1] / 3) == SchurQ(QQ)[1] / 3
    assert (SchurQ(QQ)[1] * 0.5) * SchurQ(QQ)[1] == SchurQ(QQ)[2]
    assert SchurQ(GF(2))[1] == SchurP(GF(2)).zero()
    with pytest.raises(TypeError):
        SchurGP(ZZ, 1)[1] + SchurGP(QQ, 2)[1]
    with pytest.raises(TypeError, match="change_ring"):
        SchurQ(QQ).base_extend(ZZ)


def test_rounding():
    Q, s = SchurQ(RR), SymmetricFunctions(RR).s()
    f = RR(0.1) * Q[4, 2, 1] + RR(0.3) * Q[5, 2] + RR(0.7) * Q[7]
    found = Q(s(f))
    assert len(found) == 3 and all(abs(found[shape] - c) < 1e-12 for shape, c in f)
    with pytest.raises(ValueError, match="rounding"):
        Q(s(f) + RR(1e-6) * s[6, 1])


@pytest.mark.parametrize("name", ["P", "Q", "GP", "GQ"])
def test_every_way_in_reads_its_shapes(name):
    B = OURS[name](QQ)
    ways = [
        lambda shape: B.sum_of_monomials([shape]),
        lambda shape: B.from_vector(vector(QQ, [1]), order=[shape]),
        lambda shape: B._from_dict({shape: 1}),
        lambda shape: B.element_class(B, {shape: 1}),
        lambda shape: B[1].map_support(lambda _: shape),
        lambda shape: B[1].map_support_skip_none(lambda _: shape),
        lambda shape: B[1].map_item(lambda _, c: (shape, c)),
        lambda shape: B.monomial_or_zero_if_none(shape),
        lambda shape: B.basis()[shape],
        lambda shape: B.sum_of_terms([(shape, 1)], distinct=True),
    ]
    for way in ways:
        assert way((2, 1)) == way(Partition([2, 1])) == B[2, 1] and way((2, 1)).support_of_term().size() == 3
        with pytest.raises(ValueError, match="strict"):
            way(Partition([1, 1]))
