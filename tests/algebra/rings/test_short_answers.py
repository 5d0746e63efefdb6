"""Short answers far out in each ring. Each once took seconds, or never came, so a small memory limit stands guard."""

import random
from itertools import islice, product
from math import comb

import pytest

import sage_primed as sp
from sage_primed.algebra.pieri_rule import PieriRule

from sage.combinat.ncsf_qsym.qsym import QuasiSymmetricFunctions
from sage.combinat.sf.sf import SymmetricFunctions
from sage.misc import sage_unittest
from sage.rings.finite_rings.finite_field_constructor import GF
from sage.rings.integer_ring import ZZ
from sage.rings.rational_field import QQ
from sage.sets.family import Family

from support import terms

LG, OG = sp.LagrangianGrassmannian, sp.OrthogonalGrassmannian


@pytest.fixture(autouse=True)
def little_memory():
    sp.set_memory_limit(50 * 2**20)


@pytest.mark.slow
@pytest.mark.parametrize("is_q", [False, True])
def test_a_long_row_in_few_variables(is_q):
    x, y = (sp.SchurQ if is_q else sp.SchurP)(ZZ)[1500].expand(2).parent().gens()
    row = x**1500 + y**1500 + 2 * sum(x**k * y ** (1500 - k) for k in range(1, 1500))
    assert (sp.SchurQ if is_q else sp.SchurP)(ZZ)[1500].expand(2) == (1 + is_q) * row
    series = (sp.SchurGQ if is_q else sp.SchurGP)(ZZ)[4000].expand(1)
    assert series.coefficients() == ([1, 2] if is_q else [1]) and series.degree() == 4000 + is_q


@pytest.mark.parametrize("ring", [sp.SchurGP, sp.SchurGQ])
def test_a_thin_skew_function_is_a_slice_of_the_coproduct(ring):
    G, source = ring(ZZ), random.Random(0)
    for outer in [(9, 6, 2), (12, 4), (8, 5, 4, 1), (7, 6, 5), (8, 4, 3, 2, 1)]:
        whole = {(tuple(la), tuple(mu)): c for (la, mu), c in G[outer].coproduct()}
        inside = sorted({la for la, _ in whole}, key=sum)
        for inner in inside[-12:] + source.sample(inside, 8):
            expected = {mu: c for (la, mu), c in whole.items() if la == inner}
            assert terms(G[outer].skew_by(G.dual_basis()[inner])) == expected
    far = G[900, 600, 300].skew_by(G.dual_basis()[900, 599, 300])
    assert far == G[10, 6, 3].skew_by(G.dual_basis()[10, 5, 3]) != 0
    assert G[range(30, 0, -1)].skew_by(G.dual_basis()[range(30, 0, -1)]) == 1 + G[1]
    assert len(G[300].coproduct()) == (601 if ring is sp.SchurGQ else 900)


@pytest.mark.parametrize("cartan_type", "BCD")
def test_a_short_signed_permutation_acts_by_its_variables(cartan_type):
    source, keys = random.Random(0), sp.IsotropicFlagVariety(cartan_type, 4).cohomology().indices()
    for ring in [
        sp.IsotropicFlagVariety(cartan_type, 4).cohomology(),
        sp.SignedSchubertPolynomialRing(ZZ, cartan_type),
    ]:
        for short, long in zip(keys[:60], source.choices(keys.list(), k=60)):
            found = ring._rule._by_variables({short._key: 1}, {long._key: 1}, int(short.length()))
            assert found == (ring(short) * ring(long))._terms
    for ring in [
        sp.IsotropicFlagVariety(cartan_type, 12).cohomology(),
        sp.SignedSchubertPolynomialRing(ZZ, cartan_type),
    ]:
        w, s = ring(list(range(12, 0, -1))), ring([2, 1])
        assert {v.length() for v in (w * s).support()} == {67} and (w * s) * s == w * (s * s)


def test_high_powers_that_stay_short():
    H, n = LG(2).cohomology(), 10**5 + 1
    assert (1 + H[1]) ** n == sum(comb(n, k) * H[1] ** k for k in range(4))
    S = LG(3).quantum_cohomology(GF(7), q=1)
    frobenius = S[1]
    for _ in range(8):
        frobenius = frobenius**7
    assert S[1] ** (7**8 - 1) * S[1] == frobenius != 0
    x = power = 1 + LG(2).quantum_k_theory()[1]
    for exponent in range(2, 100):
        power *= x
        assert x**exponent == power


@pytest.mark.parametrize("space", [LG, OG])
def test_quantum_k_theory_has_no_nilpotents(space):
    assert not space(30).quantum_k_theory()[1].is_nilpotent()
    S = space(3).quantum_k_theory()
    for x, y in product(S.basis(), repeat=2):
        assert (x - y).is_nilpotent() == (not ((x - y) ** 8))


@pytest.mark.parametrize(("space", "n"), list(product([LG, OG], [4, 5, 6])))
def test_the_point_turns_a_tall_shape_in_quantum_k_theory(space, n):
    S = space(n).quantum_k_theory()
    rule = PieriRule(S.base_ring(), n, space is LG, True, (), S.q())
    for la, mu in product([shape for shape in S.indices()._data() if 2 * len(shape) > n + 1], repeat=2):
        assert sorted(rule._turned({la: 1}, {mu: 1})) == sorted(rule._run({la: 1}, {mu: 1}))
    S = space(40).quantum_k_theory()
    assert (S.point_class() ** 2)._terms == (space(40).quantum_cohomology().point_class() ** 2)._terms


def test_a_small_product_with_many_weights():
    large, small = (LG(n).equivariant_quantum_cohomology() for n in (300, 4))
    assert repr(large[1] * large[2]) == repr(small[1] * small[2])


@pytest.mark.parametrize(
    "ring",
    [
        sp.IsotropicFlagVariety("C", 5).cohomology(),
        sp.SchurQ(ZZ),
        sp.SchurGP(ZZ),
        LG(6).quantum_cohomology(),
        OG(6).k_theory(),
    ],
    ids=str,
)
def test_one_coefficient_of_long_sums(ring):
    f = sum(i * ring(key) for i, key in enumerate(ring.indices()[:30], 1))
    for key in ring.indices()[:60:19]:
        by_pairs = sum(a * b * ring.product_coefficient(ring(la), ring(mu), key) for la, a in f for mu, b in f)
        assert ring.product_coefficient(f, f, key) == by_pairs


def test_a_long_peak_function_in_few_variables():
    K, Q = sp.PeakFunctions(ZZ), sp.SchurQ(ZZ)
    assert all(K[30].expand(n) == Q[30].expand(n) for n in (1, 2, 3))
    assert K(Q[28, 3]).expand(2) == Q[28, 3].expand(2) and not K[10, 10, 10].expand(2)
    for alpha, n in product(K.indices()[:21], range(5)):
        assert K(alpha).expand(n).dict() == K(alpha).to_quasisymmetric().expand(n).dict() or not n


def test_the_simpler_factor_acts_on_an_isotropic_grassmannian():
    S = sp.SymplecticGrassmannian(7, 28).quantum_cohomology()
    point, square = S.point_class(), S[[7] * 7]
    sp.set_memory_limit(2**25)
    product = square * point
    assert len(product) == 1 and product == point * square and product * S[1] == point * (square * S[1])


@pytest.mark.parametrize("ring", [ZZ, QQ])
def test_a_long_peak_function_beside_sages_functions(ring):
    K, s, F = sp.PeakFunctions(ring), SymmetricFunctions(ring).s(), QuasiSymmetricFunctions(ring).F()
    assert K[25] != s[1] and K[25] != F[1] and K[25] != s[25] and K[25] != F[25]
    assert K[25] == 2 * sum(s[[k] + [1] * (25 - k)] for k in range(1, 26)) and K[2, 1] == F(K[2, 1])


@pytest.mark.parametrize("kind", [sp.SchurP, sp.SchurQ, sp.DualSchurGP, sp.DualSchurGQ])
def test_a_large_shape_beside_sages_functions(kind):
    A, Sym, F = kind(QQ), SymmetricFunctions(QQ), QuasiSymmetricFunctions(QQ).F()
    assert all(A[100, 50, 20] != f for f in [Sym.s()[1], Sym.p()[3], Sym.s().zero(), F[2, 1]])
    assert A[3, 1] == Sym.p()(A[3, 1]) and A[3, 1] != Sym.s()[3, 1] and A.zero() == Sym.s().zero()
    assert sp.SchurQ(GF(2))[3] == SymmetricFunctions(GF(2)).s().zero()


def test_many_indices_of_one_degree():
    K, flags = sp.PeakFunctions(ZZ), sp.IsotropicFlagVariety("C", 12)
    assert K.basis(60).cardinality() == 1548008755920
    assert flags.cohomology().basis(70).cardinality() == flags.betti_numbers()[70]
    assert sp.SchurQ(ZZ).basis(200).cardinality() == 487067746
    assert LG(30).cohomology().basis(300).cardinality() == LG(30).betti_numbers()[300]
    for ring, degree in [(K, 60), (flags.cohomology(), 70), (sp.SchurQ(ZZ), 200), (LG(30).cohomology(), 300)]:
        level = ring.indices().subset(degree)
        assert {ring(key).degree() for key in [*level[:3], level[-1], level.random_element()]} == {degree}
        assert [level.rank(key) for key in islice(level, 5)] == list(range(5))
        sage_unittest.TestSuite(level).run(raise_on_failure=True, max_runs=20)


@pytest.mark.slow
def test_many_indices_of_one_degree_have_the_methods_that_few_have():
    sp.set_memory_limit(200 * 2**20)
    level = sp.PeakFunctions(ZZ).indices().subset(23)
    listed = Family(list(level))
    assert level.keys() == listed.keys() and level.map(len) == listed.map(len) and level[5:9] == listed[5:9]
    assert level.inverse_family()[listed[25000]] == 25000
    with pytest.raises(IndexError, match="past the end"):
        level[len(listed)]
    with pytest.raises(MemoryError):
        sp.PeakFunctions(ZZ).indices().subset(60).keys()
    shapes = LG(30).cohomology().indices().subset(300)
    assert (shapes.max_part, shapes.max_slope, shapes.min_sum) == (30, -1, 300)
    assert shapes.options.convention() == "English"


def test_high_derivatives():
    Q = sp.SchurQ(ZZ)
    assert Q[3, 1].derivative_with_respect_to_p1(10**6) == 0
    assert Q[500].derivative_with_respect_to_p1(499) == 2**499 * Q[1]


def test_the_square_of_a_point_in_a_large_grassmannian():
    sp.set_memory_limit(200 * 2**20)
    S = sp.SymplecticGrassmannian(8, 32).quantum_cohomology()
    assert S.point_class() ** 2 == S.q() ** 8 * S[range(23, 8, -2)]


def test_a_small_term_shows_that_an_equivariant_class_is_no_nilpotent():
    for S in [LG(20).equivariant_cohomology(), OG(20).equivariant_k_theory()]:
        assert not (S.point_class() + S[2]).is_nilpotent() and not (1 + S.point_class() + S[2]).is_unit()


@pytest.mark.parametrize(
    "ring", [sp.SchurQ(ZZ), sp.SchurGQ(ZZ), LG(30).k_theory(), LG(30).quantum_cohomology()], ids=str
)
def test_a_far_term_is_not_multiplied_out(ring, monkeypatch):
    near = sum(map(ring, ring.indices()[:10]))
    expected, f = (near * near)[2, 1], near + ring[range(13, 0, -2)]
    monkeypatch.setattr(type(ring), "_multiply", None)
    assert ring.product_coefficient(f, f, [2, 1]) == expected


def test_a_basis_is_counted_past_a_machine_word():
    assert LG(63).cohomology().basis().cardinality() == 2**63
    assert sp.IsotropicFlagVariety("B", 30).cohomology().basis().cardinality() == 2**30 * ZZ(30).factorial()
    assert sp.PeakFunctions(ZZ).basis(101).cardinality() == 573147844013817084101  # a Fibonacci number
    assert Family(sp.Involutions(40), len).cardinality() == sp.Involutions(40).cardinality() > 2**63
