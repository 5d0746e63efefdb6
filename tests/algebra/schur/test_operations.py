"""The ways to and from Sage's bases, long sums, and the operations that Sage's symmetric functions have."""

import random
from collections import Counter
from itertools import product

import pytest

from sage_primed import SchurP, SchurQ, SemistandardShiftedTableaux, StandardShiftedTableaux, shifted_lr_product
from sage_primed.algebra.functions.strict_partitions import unchecked_partition
from sage_primed.kernels import products
from sage_primed.kernels.products import multiply_q_sums

from sage.categories.tensor import tensor
from sage.combinat.free_module import CombinatorialFreeModule
from sage.combinat.partition import Partitions
from sage.combinat.sf.sf import SymmetricFunctions
from sage.combinat.skew_partition import SkewPartition
from sage.misc.persist import dumps, loads
from sage.rings.finite_rings.finite_field_constructor import GF
from sage.rings.integer_ring import ZZ
from sage.rings.polynomial.polynomial_ring_constructor import PolynomialRing
from sage.rings.rational_field import QQ
from sage.structure.coerce import py_scalar_to_element

from oracles import functions
from support import shapes, shapes_up_to

Sym = SymmetricFunctions(QQ)
s, p, m = Sym.s(), Sym.p(), Sym.m()
P, Q = SchurP(QQ), SchurQ(QQ)
T = PolynomialRing(QQ, "t")


@pytest.mark.slow
def test_direct_maps_against_sages_changes_of_basis():
    for B, shape in product([P, Q, SchurQ(ZZ)], shapes_up_to(10)):
        f = B[shape] - 3 * B[2, 1] + 1
        assert p(f) == p(s(f)) and m(f) == m(s(f)) and B(p(f)) == B(m(f)) == f
    f = T.gen() * SchurQ(T)[4, 1] + (T.gen() ** 2 + QQ(1) / 3) * SchurQ(T)[3, 2] + SchurQ(T)[5]
    over_t = SymmetricFunctions(T)
    assert over_t.p()(f) == over_t.p()(over_t.s()(f)) and SchurQ(T)(over_t.p()(f)) == f
    assert SymmetricFunctions(GF(3)).m()(SchurP(GF(3))[3, 1]) == SymmetricFunctions(GF(3)).m()(m(P[3, 1]))


@pytest.mark.slow
def test_from_monomials():
    f = Q[10, 8, 6, 4, 2] - Q[29, 1] / 3 + Q[2, 1] + 5
    assert Q(m(f)) == f and Q(m.zero()) == 0
    assert all(Q(m[n]) == Q(p[n]) for n in (81, 201)) and P(m[21] * m[11] * m[9]) == P(p[21, 11, 9])
    for ring in (ZZ, GF(2), GF(3), T):
        g = SchurP(ring)[5, 3, 1] + ring.an_element() * SchurP(ring)[6, 3] + SchurP(ring)[9]
        assert SchurP(ring)(SymmetricFunctions(ring).m()(g)) == g
    for rho in Partitions(7):  # of these only m[7] is a sum of odd power sums
        if rho != [7]:
            with pytest.raises(ValueError, match=r"not in the subring.*coefficient of m"):
                Q(m(Q[4, 2, 1]) + m[rho])


@pytest.mark.parametrize("B", [Q, SchurP(ZZ), SchurQ(GF(5)), SchurQ(T)], ids=str)
def test_multiples_of_a_large_product(B):
    shape, c = (9, 7, 5, 3, 1), B.base_ring()(QQ(2) / 3 if B is Q else 3)
    plain = {nu: B.base_ring()(n) for nu, n in shifted_lr_product(shape, shape, B.prefix()).items()}
    nu = (13, 11, 9, 7, 5, 3, 2)

    def multiple():
        return -(c * B[shape] * B[shape]) * c

    expected = B({key: -c * c * n for key, n in plain.items()})
    assert multiple()[nu] == -c * c * plain[nu] and multiple() == expected and len(multiple()) == len(expected)
    assert multiple() * (c * B[2]) == expected * B[2] * c and multiple() + expected == 2 * expected
    assert multiple().coefficients() == [n for _, n in sorted(expected)] and not 0 * multiple()


def test_degree_40():
    f = Q[16, 12, 8, 4]
    assert Q(p(f)) == f and p(f).coefficient([1] * 40) == QQ(functions.exponential((16, 12, 8, 4)))
    assert (f + p[40]).parent() is p
    assert m(Q[12, 9, 6, 3]).coefficient([1] * 30) == StandardShiftedTableaux([12, 9, 6, 3]).cardinality()


@pytest.mark.parametrize(
    "method", [multiply_q_sums, products.sums_by_pairs, products.sums_by_dense_runs, products.sums_by_power_sums]
)
@pytest.mark.parametrize("q_basis", [False, True])
def test_each_way_to_multiply_sums(method, q_basis):
    source = random.Random(0)
    oracle = functions.q_product if q_basis else functions.p_product
    for bits in [1, 3, 28, 60, 110, 200] * 4:
        left, right = (
            {
                shape: source.choice([-1, 1]) * source.randint(1, 2**size)
                for shape in source.sample(shapes(n), min(k, len(shapes(n))))
            }
            for n, k, size in [(source.randint(1, 16), 7, bits), (source.randint(1, 9), 2, 2)]
        )
        expected = Counter()
        for (la, a), (mu, b) in product(left.items(), right.items()):
            expected.update({nu: a * b * c for nu, c in oracle(la, mu).items()})
        found = products.as_dict(method(left, right, q_basis, *[None] * (method is not products.sums_by_power_sums)))
        assert {nu: c for nu, c in found.items() if c} == {nu: c for nu, c in expected.items() if c}


@pytest.mark.slow
def test_long_sums():
    half = Q[1] ** 30
    assert half * half == Q(p[1] ** 60) * 2**60
    square = Q[9, 7, 5, 3, 1] ** 2
    assert square * Q[2, 1] == Q[9, 7, 5, 3, 1] * (Q[9, 7, 5, 3, 1] * Q[2, 1])


def test_partitions_are_made_only_on_demand():
    unchecked_partition.cache_clear()
    f = Q[9, 7, 5, 3, 1] ** 2
    g = (2 * f - f / 3 + 1) * Q[1]
    assert len(f) == 1211 and f[18, 14, 10, 6, 2] == 32 and g != f and loads(dumps(g)) == g
    assert unchecked_partition.cache_info().currsize < 10 and "_term_indices" not in vars(f) | vars(g)
    assert hash(f) == hash(f.parent()(f.monomial_coefficients()))


SMALL = [P[1], Q[2], P[2, 1], Q[3] - 2 * Q[1] + 1, Q.zero(), Q(2)]


def test_plethysm():
    for f, g in product(SMALL, [*SMALL, s[2], p[3], Sym.e()[2] + 1]):
        found = f(g)
        assert s(found) == s(s(f).plethysm(s(g))) and found == f.plethysm(g)
        assert (found.parent() in (P, Q)) == all(part % 2 for rho in p(found).support() for part in rho)
    assert SchurQ(ZZ)[1](SchurP(ZZ)[2, 1]).parent() is SchurP(ZZ) and SchurQ(ZZ)[2](SchurQ(ZZ)[2]).parent() is SchurQ(
        ZZ
    )
    t, st = T.gen(), SymmetricFunctions(T).s()
    g = (1 - t) * SchurQ(T)[1]
    assert P[3](g) == st(P[3])(st(g)) != P[3].plethysm(g, exclude=[t]) == st(P[3]).plethysm(st(g), exclude=[t])
    assert Q[3, 1](4) == SemistandardShiftedTableaux([3, 1], 4).cardinality() and Q[2, 1](1) == 0
    both = tensor([s[1], s.one()]) + tensor([s.one(), s[1]])
    assert Q[2, 1](both) == s(Q[2, 1]).coproduct()
    with pytest.raises(ValueError, match="characteristic 0"):
        SchurQ(GF(3))[2](SchurQ(GF(3))[1])


def test_kronecker_products():
    for f, g in product(
        [P[4, 1], Q[3, 2] / 3 + Q[2]], [P[5], Q[3, 2] + Q[2], s[3, 1, 1], p[3, 1, 1], Sym.h()[4, 1], p[4, 1]]
    ):
        found = f.kronecker_product(g)
        assert found.parent() is f.parent() and s(found) == s(f).kronecker_product(s(g))
    assert SchurP(GF(3))[4, 1].itensor(SchurP(ZZ)[5]) == SchurP(ZZ)[4, 1].itensor(SchurP(ZZ)[5])


def test_specializations():
    for f in [*SMALL[:4], SchurP(ZZ)[3, 1]]:
        for arguments in [(), (3,), (4, 1), (3, QQ(2)), (3, -1), (0,)]:
            assert f.principal_specialization(*arguments) == s(f).principal_specialization(
                *map(py_scalar_to_element, arguments)
            )
        for arguments in [(), (QQ(2),), (None, None), (QQ(1), QQ(3))]:
            assert f.exponential_specialization(*arguments) == s(f).exponential_specialization(*arguments)


def test_exact_division():
    for B in [SchurQ(ZZ), P, SchurP(GF(3))]:
        f, g = B[4, 2] - 2 * B[5, 1] + B[2] + 1, 2 * B[3, 1] + B[1]
        assert (f * g) // g == f and (f * g) // f == g and (2 * f) // 2 == f
        with pytest.raises(ValueError, match="does not divide"):
            (f * g + B[1]) // g
    assert Q[2] // P[1] == 2 * P[1]
    assert Q(s(Q[2, 1]) * s(Q[3, 1])) // Q[3, 1] == Q[2, 1]


def test_polynomials_matrices_and_restrictions():
    f = Q[4, 1] / 2 + Q[3, 2, 1] - Q[2] + 3
    assert (
        Q.from_polynomial(f.expand(6))
        == Q(s.from_polynomial(f.expand(6), check=False))
        == f
        == P.from_polynomial(f.expand(3))
    )
    assert Q.from_polynomial(f.expand(2)) == f.restrict_partition_lengths(2, exact=False)
    x, y = f.expand(2).parent().gens()
    for poly, message in [(x, "not symmetric"), (x * y, "not distinct")]:
        with pytest.raises(ValueError, match=message):
            Q.from_polynomial(poly)
    strict = [i for i, shape in enumerate(Partitions(6)) if len(set(shape)) == len(shape)]
    for basis in [s, m, p]:
        assert P.transition_matrix(basis, 6) == Sym.hall_littlewood(t=-1).P().transition_matrix(basis, 6)[strict]
    assert P.transition_matrix(m, 12).column(-1)[-1] == StandardShiftedTableaux([5, 4, 2, 1], False).cardinality()
    assert Q.transition_matrix(P, 6).diagonal() == [2, 4, 4, 8]
    assert f.degree() == s(f).degree() == 6 and Q.zero().degree() == 0
    assert all(f.restrict_degree(5, exact) == s(f).restrict_degree(5, exact) for exact in (True, False))
    assert f.restrict_parts(3) == f - Q[4, 1] / 2


def test_skew_shapes_as_indices():
    assert Q[[5, 3], [2]] == Q(SkewPartition([[5, 3], [2]])) == Q([[5, 3], [2]]) == Q[5, 3].skew_by(P[2])
    assert P[[5, 3], [3, 1]] == P[5, 3].skew_by(Q[3, 1]) and Q[[2], [3]] == 0 and Q[[2], []] == Q[2]


@pytest.mark.parametrize("B", [SchurP(ZZ), Q, SchurQ(T)], ids=str)
def test_a_product_that_is_still_packed(B):
    la, factors = (7, 5, 3, 1), [B[1], B[3, 2], B[2] - 2 * B[4, 1], B[5, 3, 1] * B[3, 1], B(3)]
    terms = shifted_lr_product(la, la, B.prefix())
    square = B[la] * B[la]
    assert len(square) == len(terms) and square[[32]] == square[1, 0] == 0
    assert all(square[shape] == c for shape, c in terms.items())
    for g in factors:
        assert (B[la] * B[la]) * g * B[2, 1] == sum(c * (B[shape] * g) for shape, c in terms.items()) * B[2, 1]


def test_a_power_past_128_bits_counts_standard_tableaux():
    power = SchurP(ZZ)[1] ** 72
    for shape in [(72,), (40, 32), (19, 15, 12, 9, 7, 5, 3, 2)]:
        assert power[shape] == StandardShiftedTableaux(shape, primes=False).cardinality()
    assert power[19, 15, 12, 9, 7, 5, 3, 2] > 2**128 and (power - power) * power.parent()[1] == 0


def test_long_sums_print_as_sage_prints_them():
    for x in [Q[5, 3, 1] ** 2, 1 - Q[4, 2] ** 3 / 64 + Q[300, 2], -(Q[1] ** 20) / 2**20, (1 + Q[1]) ** 9]:
        assert len(x) > 20 and repr(x) == CombinatorialFreeModule.Element._repr_(x)


def test_creation_operators_by_their_definition():
    Q, P = SchurQ(QQ), SchurP(QQ)
    for shape in [(), (1,), (3,), (2, 1), (4, 1), (4, 3, 1)]:
        for n in range(-5, 7):
            literal = Q.sum((-1) ** k * Q[n + k] * Q[shape].skew_by(Q[k]) for k in range(max(-n, 0), sum(shape) + 1))
            assert Q[shape].creation_operator(n) == literal == Q.straighten([n, *shape])
            assert P(Q[shape]).creation_operator(n) * (2 if n > 0 else 1) == literal
            assert P.straighten([n, *shape]) * 2 ** (len(shape) + (n > 0)) == literal
    with pytest.raises(ValueError, match="straighten"):
        Q[1, 2]
