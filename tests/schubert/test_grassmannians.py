from itertools import permutations, product

import pytest

from sage_primed import LagrangianGrassmannian, OrthogonalGrassmannian, SchurGP, SchurGQ, SchurQ, shifted_lr_product

from sage.misc.randstate import set_random_seed
from sage.rings.integer_ring import ZZ
from sage.rings.rational_field import QQ

from support import known, terms

SPACES = [kind(n) for kind in (LagrangianGrassmannian, OrthogonalGrassmannian) for n in (1, 2, 3, 4, 5)]
THEORIES = ["cohomology", "quantum_cohomology", "k_theory"]


@pytest.mark.parametrize("case", known("quantum_products"))
def test_known_quantum_products(case):
    S = {"LG": LagrangianGrassmannian, "OG": OrthogonalGrassmannian}[case["space"]](case["n"]).quantum_cohomology()
    assert S[case["left"]] * S[case["right"]] == sum(c * S.q() ** d * S[shape] for shape, d, c in case["product"])


@pytest.mark.parametrize("theory", THEORIES)
@pytest.mark.parametrize("X", SPACES, ids=str)
def test_poincare_duality(X, theory):
    S = getattr(X, theory)()
    assert S.dimension() == len(X.shapes().list()) and S[[]].dual().integral() == 1
    for la, mu in product(X.shapes(), repeat=2):
        assert (S[la] * S.dual_class(mu)).integral() == (la == mu)


@pytest.mark.parametrize("theory", THEORIES)
@pytest.mark.parametrize("kind", [LagrangianGrassmannian, OrthogonalGrassmannian])
@pytest.mark.parametrize("n", [3, 4, 5, 6])
def test_associativity(kind, n, theory):
    set_random_seed(n)
    S = getattr(kind(n), theory)()
    for _ in range(12):
        f, g, h = (S[kind(n).shapes().random_element()[theory != "quantum_cohomology" :]] for _ in range(3))
        assert (f * g) * h == f * (g * h)


@pytest.mark.parametrize(
    "X", [LagrangianGrassmannian(4), OrthogonalGrassmannian(4), OrthogonalGrassmannian(5)], ids=str
)
def test_gromov_witten_numbers_are_symmetric(X):
    S, nonzero = X.quantum_cohomology(), 0
    products = {(la, mu): S[la] * S[mu] for la, mu in product(X.shapes(), repeat=2)}
    for (la, mu), found in products.items():
        for shape, polynomial in found:
            nu, d = X.dual_shape(shape), polynomial.degree()
            assert all(products[a, b][X.dual_shape(c)] == polynomial for a, b, c in permutations([la, mu, nu]))
            assert X.gromov_witten(la, mu, nu, d) == polynomial[d] > 0 == X.gromov_witten(la, mu, nu, d + 1)
            nonzero += d > 0
    assert nonzero > 100


@pytest.mark.parametrize("X", SPACES, ids=str)
def test_q_and_beta_go_to_zero(X):
    H, QH, K = (getattr(X, theory)() for theory in THEORIES)
    for la, mu in product(X.shapes(), repeat=2):
        expected = terms(H[la] * H[mu])
        assert {nu: c[0] for nu, c in terms(QH[la] * QH[mu]).items() if c[0]} == expected
        assert {nu: c for nu, c in terms(K[la] * K[mu]).items() if sum(nu) == sum(la) + sum(mu)} == expected
    G = (SchurGQ if isinstance(X, LagrangianGrassmannian) else SchurGP)(ZZ, -1)
    assert K(G[1] ** 3) == K[1] ** 3 and (1 + K[1]) ** -2 * (1 + K[1]) ** 2 == 1


def test_degrees():
    for kind, degrees in [
        (LagrangianGrassmannian, [1, 2, 16, 768, 292864]),
        (OrthogonalGrassmannian, [1, 1, 2, 12, 286]),
    ]:
        for n, degree in enumerate(degrees, 1):
            X = kind(n)
            assert X.degree() == (X.cohomology()[1] ** X.dimension()).integral() == degree


@pytest.mark.parametrize("kind", [LagrangianGrassmannian, OrthogonalGrassmannian])
def test_large_quantum_products(kind):
    la, mu = (13, 11, 9, 7, 5, 3, 1), (14, 12, 10, 9, 6, 4, 3, 2)
    S = kind(14).quantum_cohomology()
    assert (S[la] * S[mu]) * S[1] == S[la] * (S[mu] * S[1])
    lagrangian = kind is LagrangianGrassmannian
    x = S[la] * 2**200 - S[13, 11, 9, 7, 5, 4] * 3**150  # which takes a second batch of moduli
    assert x * S[4, 2] == 2**200 * (S[la] * S[4, 2]) - 3**150 * (S[13, 11, 9, 7, 5, 4] * S[4, 2])
    S = kind(1000).quantum_cohomology()
    assert terms(S[3, 1] ** 2) == shifted_lr_product([3, 1], [3, 1], "PQ"[lagrangian])


def test_base_rings_and_refusals():
    X = LagrangianGrassmannian(3)
    assert (X.cohomology()[1] / 2).parent() is X.cohomology(QQ)
    assert (X.quantum_cohomology()[1] / 2).parent() is X.quantum_cohomology(QQ)
    assert X.cohomology(QQ)[1].to_matrix() ** 7 == 0 and X.quantum_cohomology()[1].to_matrix().nrows() == 8
    for other in [
        X.k_theory(),
        LagrangianGrassmannian(4).cohomology(),
        OrthogonalGrassmannian(3).cohomology(),
        SchurQ(ZZ),
    ]:
        with pytest.raises(TypeError):
            X.cohomology()[1] * other[1]
    for call in [
        lambda: X.k_theory()[4, 1],
        lambda: X.gromov_witten([4], [], [], 0),
        lambda: X.cohomology()({(4,): 1}),
    ]:
        with pytest.raises(ValueError, match="no part may pass n = 3"):
            call()


def test_a_space_reads_as_it_prints():
    assert LagrangianGrassmannian(3, 6) is LagrangianGrassmannian(3)
    assert OrthogonalGrassmannian(5, 10) is OrthogonalGrassmannian(4, 9) is OrthogonalGrassmannian(4)
    for space, numbers in [(LagrangianGrassmannian, (3, 7)), (OrthogonalGrassmannian, (4, 7))]:
        with pytest.raises(ValueError, match="not the maximal isotropic"):
            space(*numbers)


@pytest.mark.parametrize("kind", [LagrangianGrassmannian, OrthogonalGrassmannian])
@pytest.mark.parametrize("ring", ["cohomology", "k_theory", "quantum_cohomology"])
def test_whole_sums_against_their_pairs(kind, ring):
    S = getattr(kind(6), ring)()
    x = S.sum_of_terms((shape, (-2) ** (i % 5)) for i, shape in enumerate(S.indices()))
    y = S.sum_of_terms((shape, i - 9) for i, shape in enumerate(S.indices()[::3]))
    assert x * y == S.sum(a * b * (S[la] * S[mu]) for la, a in x for mu, b in y) and y * y == y * (y + 0)
    assert S.product_coefficient(y, y, [5, 3, 1]) == (y * y)[5, 3, 1]
