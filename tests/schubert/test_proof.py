"""With proof=True a coefficient comes from published rules, or is refused."""

import pytest

import sage_primed as sp
from sage_primed.algebra.pieri_rule import PieriRule

from sage.rings.integer_ring import ZZ
from sage.rings.rational_field import QQ

from support import known

LG, OG = sp.LagrangianGrassmannian(3), sp.OrthogonalGrassmannian(3)
PROVED = [
    sp.SchurQ(ZZ),
    sp.SchurGP(ZZ, 0),
    sp.SchurGP(ZZ, 2),
    sp.SchurGQ(QQ, -1),
    sp.DualSchurGQ(ZZ),
    sp.FactorialSchurQ(QQ, [2, 3, 5, 7]),
    sp.PeakFunctions(ZZ),
    sp.SignedSchubertPolynomialRing(ZZ, "B"),
    *(getattr(X, name)() for X in (LG, OG) for name in ["cohomology", "k_theory", "quantum_cohomology"]),
    LG.equivariant_cohomology(QQ, [1, 2, 5]),
    OG.equivariant_cohomology(),
    sp.IsotropicFlagVariety("C", 2).cohomology(),
    sp.SymplecticGrassmannian(2, 6).quantum_cohomology(),
    sp.OrthogonalGrassmannian(2, 6).cohomology(),
]


@pytest.mark.parametrize("ring", PROVED, ids=str)
def test_it_is_the_same_coefficient_without_the_unpublished_pieri_rule(ring, monkeypatch):
    basis = [ring.monomial(index) for index in ring.indices()[:8]]
    pairs = [(sum(basis), sum(basis) + basis[3]), *((x, y) for x in basis[::2] for y in basis[1::3])]
    products = [x * y for x, y in pairs]
    monkeypatch.delattr(PieriRule, "product")
    for (x, y), whole in zip(pairs, products):
        for index in [*ring.indices()[:8], *list(whole.support())[-3:]]:
            assert ring.product_coefficient(x, y, index, proof=True) == whole.coefficient(index)


@pytest.mark.parametrize("space", [LG, OG], ids=str)
@pytest.mark.parametrize(
    "name",
    ["quantum_k_theory", "equivariant_k_theory", "equivariant_quantum_cohomology", "equivariant_quantum_k_theory"],
)
def test_the_rings_of_the_unpublished_pieri_rule_refuse(space, name):
    S = getattr(space, name)()
    for x in S[2], S[2] + S[1] + 1:
        with pytest.raises(ValueError, match="no published rule"):
            S.product_coefficient(x, x, [3, 1], proof=True)
    assert S.product_coefficient(S(3), S[2] + S[1], [2], proof=True) == 3


def test_two_quantum_parameters_refuse_only_their_own_terms():
    S = sp.OrthogonalGrassmannian(2, 6).quantum_cohomology()
    x, y = S[1] + S[2], S[2, 1]
    for shape in S.indices():
        if S.degree_on_basis(shape) in (1, 2):  # q has degree 3
            with pytest.raises(ValueError, match="no published rule"):
                S.product_coefficient(x, y, shape, proof=True)
        else:
            assert S.product_coefficient(x, y, shape, proof=True) == (x * y).coefficient(shape)


@pytest.mark.parametrize("case", known("k_coefficients")[::3], ids=lambda case: case["basis"])
def test_no_sum_of_pfaffians_stands_in_where_the_pieri_rule_is_out_of_reach(case):
    la, mu, nu, basis = (case[key] for key in ("la", "mu", "nu", "basis"))
    G = getattr(sp, f"Schur{basis}")(ZZ)
    K = (sp.LagrangianGrassmannian if basis == "GQ" else sp.OrthogonalGrassmannian)(nu[0]).k_theory()
    sp.set_memory_limit(4 * 2**20)
    assert sp.shifted_lr_coefficient(la, mu, nu, basis) == case["value"]
    for call in [
        lambda: sp.shifted_lr_coefficient(la, mu, nu, basis, proof=True),
        lambda: G.product_coefficient(G[la], G[mu], nu, proof=True),
        lambda: K.product_coefficient(K[la], K[mu], nu, proof=True),
    ]:
        with pytest.raises(MemoryError, match="proof=True only the published Pieri rule"):
            call()


@pytest.mark.parametrize("basis", ["P", "Q", "GP", "GQ"])
def test_against_a_whole_product(basis):
    la = [8, 6, 4, 2]
    for nu, c in list(sp.shifted_lr_product(la, la, basis).items())[::401]:
        assert sp.shifted_lr_coefficient(la, la, nu, basis, proof=True) == c
    with pytest.raises(TypeError, match="proof must be True or False"):
        sp.shifted_lr_coefficient(la, la, la, basis, proof="yes")
