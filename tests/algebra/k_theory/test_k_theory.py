import random
from collections import Counter
from itertools import combinations_with_replacement, product

import pytest

from sage_primed import (
    FPFInvolutions,
    SchurGP,
    SchurGQ,
    SchurP,
    SchurQ,
    dominant_fpf_involution,
    schur_kp,
    schur_kq,
    set_thread_count,
    shifted_lr_coefficient,
    shifted_lr_product,
    shifted_lr_table,
    symplectic_lr_tableaux,
)
from sage_primed.kernels.involutions import count_insertion_tableaux
from sage_primed.kernels.products import k_product, multiply_k_sums, multiply_sums

from sage.rings.finite_rings.integer_mod_ring import Zmod
from sage.rings.integer_ring import ZZ
from sage.rings.polynomial.polynomial_ring_constructor import PolynomialRing
from sage.rings.rational_field import QQ

from oracles import functions
from support import shapes_up_to, terms

R = PolynomialRing(ZZ, "b")
b = R.gen()
KINDS = [(SchurGP, False), (SchurGQ, True)]


@pytest.mark.parametrize(("kind", "primed_diagonal"), KINDS)
def test_expand_against_set_valued_tableaux(kind, primed_diagonal):
    for shape, n in [*product(shapes_up_to(5), [1, 2]), *product(shapes_up_to(3), [3])]:
        found = kind(R, b)[shape].expand(n)
        tableaux = functions.set_valued_tableaux(shape, n, primed_diagonal, False, 30)
        assert found == functions.series(found.parent(), tableaux, b)


@pytest.mark.parametrize("kind", [SchurGP, SchurGQ])
def test_products_against_generating_functions(kind):
    G = kind(ZZ, -2)
    for la, mu in combinations_with_replacement(shapes_up_to(4), 2):
        assert (G[la] * G[mu]).expand(3) == G[la].expand(3) * G[mu].expand(3)
    point = [2, 3, -5, 7]
    assert (G[3, 1] * G[3, 1]).expand(4)(point) == G[3, 1].expand(4)(point) ** 2


@pytest.mark.parametrize(("kind", "shape"), [(SchurGP, (6, 4, 2)), (SchurGQ, (5, 3, 1))])
def test_larger_squares(kind, shape):
    G = kind(ZZ)
    square = G[shape] * G[shape]
    assert min(square.coefficients()) > 0
    point = [2, -3, 5]
    assert square.expand(3)(point) == G[shape].expand(3)(point) ** 2
    classical = (SchurP if kind is SchurGP else SchurQ)(ZZ)[shape] ** 2
    assert {nu: c for nu, c in terms(square).items() if sum(nu) == 2 * sum(shape)} == terms(classical)
    if kind is SchurGP:  # the Euler characteristic of a Richardson variety is 1
        assert sum((-1) ** sum(nu) * c for nu, c in square) == 1


@pytest.mark.parametrize("kind", [SchurGP, SchurGQ])
def test_associative(kind):
    G = kind(R, b)
    for la, mu, nu in [((2,), (2, 1), (3,)), ((3, 1), (2,), (1,)), ((2, 1), (3, 1), (2, 1))]:
        assert (G[la] * G[mu]) * G[nu] == G[la] * (G[mu] * G[nu])


def test_gq_in_terms_of_gp():
    GP, GQ = SchurGP(R, b), SchurGQ(R, b)
    for shape in shapes_up_to(7):
        assert GP(GQ[shape]).expand(3) == GQ[shape].expand(3) and GQ(GP(GQ[shape])) == GQ[shape]
    assert GQ[2] * GP[1] == GP(GQ[2]) * GP[1]
    with pytest.raises(ValueError, match="not a finite sum"):
        SchurGQ(QQ)(SchurGP(QQ)[1])
    with pytest.raises(ValueError, match="beta"):
        SchurGP(ZZ, 2)(SchurGP(ZZ, 1)[1])


@pytest.mark.parametrize(("kind", "classical"), [(SchurGP, SchurP), (SchurGQ, SchurQ)])
def test_beta_zero(kind, classical):
    G, C = kind(ZZ, 0), classical(ZZ)
    assert G[3, 1] * G[2] == C[3, 1] * C[2] == C(G[3, 1] * G[2])
    generic = kind(R, b)[3, 1] * kind(R, b)[2]
    assert {nu: c(0) for nu, c in terms(generic).items() if c(0)} == terms(C[3, 1] * C[2])
    assert G[3, 1].to_symmetric_function(9) == C[3, 1]


@pytest.mark.parametrize(("kind", "weak", "primed_diagonal"), [(SchurGP, schur_kp, False), (SchurGQ, schur_kq, True)])
def test_omega_exchanges_the_two_series(kind, weak, primed_diagonal):
    for shape in shapes_up_to(5):
        assert kind(ZZ)[shape].to_symmetric_function(8) == weak(shape, 8).omega()
        found = weak(shape, 6).expand(2)
        assert found == functions.series(
            found.parent(), functions.set_valued_tableaux(shape, 2, primed_diagonal, True, 6)
        )


def test_kp_of_an_involution_counts_factorizations():
    for z in FPFInvolutions(6):
        found = z.schur_kp(7).expand(3)
        weights = Counter(
            tuple(map(len, phi.factors(3)))
            for length in range(8)
            for w in z.symplectic_hecke_words(length)
            for phi in w.increasing_factorizations(3)
        )
        assert found == found.parent()(dict(weights))


def test_the_tableaux_of_the_rule():
    GP = SchurGP(ZZ)
    for la, mu in [*product(shapes_up_to(4), repeat=2), ((4, 2), (4, 2, 1))]:
        tableaux = symplectic_lr_tableaux(la, mu)
        listed = set(tableaux)
        assert Counter(tuple(T.shape()) for T in listed) == terms(GP[la] * GP[mu])
        z = dominant_fpf_involution(la).direct_sum(dominant_fpf_involution(mu))
        assert listed == set(z.symplectic_hecke_tableaux()) and all(T in tableaux for T in listed)
        assert listed == {T for nu, _ in GP[la] * GP[mu] for T in symplectic_lr_tableaux(la, mu, nu)}


def by_tableaux(la, mu):
    return count_insertion_tableaux(dominant_fpf_involution(mu)._one_line, la)


@pytest.mark.slow
def test_gp_products_count_the_tableaux_of_the_paper():
    pairs = [
        *combinations_with_replacement(shapes_up_to(10), 2),
        ((5, 4, 3, 2, 1), (6, 4, 3, 2, 1)),
        ((7, 5, 3, 1), (7, 5, 3, 1)),
    ]
    for mu, la in [*pairs, ((40,), (60,)), ((9, 4), (20, 10)), ((3, 1), (1000, 500, 499))]:
        assert shifted_lr_product(la, mu, "GP") == k_product(la, mu, False) == by_tableaux(la, mu)


def test_gq_products_against_the_gp_that_they_are_made_of():
    GP, GQ = SchurGP(ZZ), SchurGQ(ZZ)
    for la, mu in [*combinations_with_replacement(shapes_up_to(7), 2), ((4, 3, 2, 1), (5, 4, 3, 2, 1))]:
        assert GP(GQ(shifted_lr_product(la, mu, "GQ"))) == GP(GQ[la]) * GP(GQ[mu])


@pytest.mark.parametrize("basis", ["GP", "GQ"])
@pytest.mark.parametrize("shape", [(8, 6, 4, 2), (6, 5, 4, 3, 2, 1), (20, 10), (300,)], ids=str)
def test_large_squares(basis, shape):
    set_thread_count(2)
    square = shifted_lr_product(shape, shape, basis)
    assert min(square.values()) > 0 and sum((-1) ** sum(nu) * c for nu, c in square.items()) == 1
    assert {nu: c for nu, c in square.items() if sum(nu) == 2 * sum(shape)} == shifted_lr_product(
        shape, shape, basis[1]
    )
    nu = max(square, key=square.get)
    assert shifted_lr_coefficient(shape, shape, nu, basis) == square[nu]
    assert shifted_lr_product(shape, shape, basis, nu[0]) == {mu: c for mu, c in square.items() if mu[0] <= nu[0]}


@pytest.mark.parametrize("q_basis", [False, True])
@pytest.mark.parametrize("max_part", [None, 6])
@pytest.mark.parametrize("bits", [2, 54, 56, 111, 400])
def test_whole_sums_against_their_pairs(q_basis, max_part, bits):
    source = random.Random(bits)
    small = [shape for shape in shapes_up_to(12) if max(shape, default=0) <= 6]
    left, right = (
        {shape: source.choice([-1, 1]) * source.randint(2 ** (size - 1), 2**size) for shape in shapes}
        for shapes, size in [(small, bits), (source.sample(small[:12], 4), 3)]
    )
    pairs = []

    def multiply(la, mu):
        pairs.append((la, mu))
        return k_product(la, mu, q_basis, max_part)

    found = multiply_k_sums(left, right, q_basis, max_part, multiply)
    assert not pairs and found == {nu: c for nu, c in multiply_sums(left, right, multiply).items() if c}


@pytest.mark.parametrize("kind", [SchurGP, SchurGQ])
@pytest.mark.parametrize("name", ["1", "-1", "2", "1/3", "b", "b + 1", "mod 5"])
def test_sums_of_mixed_degree_for_any_beta(kind, name):
    ring = Zmod(5) if name == "mod 5" else QQ["b"] if "b" in name else QQ if "/" in name else ZZ
    G = kind(ring, ring(3 if name == "mod 5" else name))
    x, y = G[2, 1] * G[2] + 3 * G[1] - G[4, 1], G[2] ** 2 - 2
    assert x * y == G.sum(a * b * (G[la] * G[mu]) for la, a in x for mu, b in y) and x * x == x * (x + 0)
    assert all(G.product_coefficient(x, y, nu) == c for nu, c in list(x * y)[::40])


def test_tables_and_refusals():
    assert all(found == by_tableaux(la, mu) for la, mu, found in shifted_lr_table(9, "GP"))
    with pytest.raises(MemoryError, match="memory limit"):
        shifted_lr_product(range(15, 0, -2), range(15, 0, -2), "GQ")
