"""Quantum and equivariant K-theory, and equivariant quantum cohomology, against theorems and the other four rings."""

import math
import random
from itertools import combinations_with_replacement, permutations, product

import pytest

from sage_primed import LagrangianGrassmannian, OrthogonalGrassmannian, SymplecticGrassmannian

from sage.rings.finite_rings.integer_mod_ring import Zmod
from sage.rings.integer_ring import ZZ
from sage.rings.polynomial.laurent_polynomial_ring import LaurentPolynomialRing
from sage.rings.polynomial.polynomial_ring_constructor import PolynomialRing
from sage.rings.rational_field import QQ
from sage.rings.real_double import RDF

from support import known

LG, OG = LagrangianGrassmannian, OrthogonalGrassmannian
SMALL = [LG(1), OG(1), LG(2), OG(2), LG(3), OG(3)]
MIDDLING = [LG(5), OG(5), LG(6), OG(6)]
FILES = {
    "quantum_k": "quantum_k_theory",
    "equivariant_k": "equivariant_k_theory",
    "equivariant_quantum_k": "equivariant_quantum_k_theory",
    "equivariant_quantum_cohomology": "equivariant_quantum_cohomology",
}
PRIMES = [2, 3, 5, 7, 11, 13, 17]


def pairs(X, most=25):
    every = list(combinations_with_replacement(X.shapes(), 2))
    return random.Random(0).sample(every, min(most, len(every)))


def numbers(X):
    return PRIMES[: len(X.equivariant_cohomology().weights())]


@pytest.mark.parametrize("name", FILES)
def test_known_values(name):
    for row in known(name):
        S = getattr({"LG": LG, "OG": OG}[row["space"]](row["n"]), FILES[name])()
        R, expected = S.base_ring(), 0
        for shape, d, c in row["terms"]:
            if name != "quantum_k":
                c = R({(*e, d)[: R.ngens()]: a for e, a in c})
            expected += S.term(shape, c * S.q() ** d if name == "quantum_k" else c)
        assert S[row["left"]] * S[row["right"]] == expected


@pytest.mark.parametrize("X", [*SMALL, LG(4), OG(4)], ids=str)
def test_all_limits_are_ring_maps(X):
    for la, mu in pairs(X):

        def times(method):
            S = getattr(X, method)()
            return S[la] * S[mu]  # noqa: B023

        for kind in ("cohomology", "k_theory"):
            top, quantum, torus, plain = (
                times(prefix + kind) for prefix in ("equivariant_quantum_", "quantum_", "equivariant_", "")
            )
            found = [top.forget_torus(), top.classical_limit(), quantum.classical_limit(), torus.forget_torus()]
            for image, expected in zip(found, [quantum, torus, plain, plain]):
                assert image == expected and image.parent() is expected.parent()


@pytest.mark.parametrize("X", MIDDLING, ids=str)
def test_quantum_k_theory(X):
    S, H, K, step = X.quantum_k_theory(), X.quantum_cohomology(), X.k_theory(), X._degree_of_q()
    for la, mu in pairs(X, 60):
        f = S[la] * S[mu]
        terms = [(nu, d, c, sum(nu) + d * step - sum(la) - sum(mu)) for nu, p in f for d, c in p.dict().items()]
        assert all(excess >= 0 and (-1) ** excess * c > 0 for _, _, c, excess in terms)
        assert H.sum_of_terms((nu, c * H.q() ** d) for nu, d, c, excess in terms if not excess) == H[la] * H[mu]
        assert f.classical_limit() == K[la] * K[mu]
        powers, before = {d for _, d, _, _ in terms}, {d for _, p in H[la] * H[mu] for d in p.dict()}
        assert powers == set(range(min(before), max(powers) + 1)) and max(powers) - max(before) <= X._is_lagrangian
        assert f.integral() == S.q() ** min(powers)  # Buch and Chung


@pytest.mark.parametrize("n", [1, 2, 5, 6])
def test_seidel_products(n):
    S, T = LG(n).quantum_k_theory(), OG(n).quantum_k_theory()
    for la in map(list, LG(n).shapes()):
        assert S.point_class() * S[la] == S.q() ** len(la) * S[[k for k in range(n, 0, -1) if n + 1 - k not in la]]
        assert T[n] * T[la] == (T.q() * T[la[1:]] if n in la else T[[n, *la]])


def ikeda_naruse(la, mu, b, is_lagrangian):
    def plus(x, y):
        return x + y - x * y

    def minus(x, y):
        return (x - y) / (1 - y)

    def power(x, k):
        return math.prod(minus(x, c) for c in b[: k - is_lagrangian]) * (plus(x, x) if is_lagrangian else 1)

    xs = [b[k - is_lagrangian] for k in mu] + b[:1] * (not is_lagrangian and len(mu) % 2)
    return sum(
        math.prod(
            power(x, k) * math.prod(plus(x, y) / minus(x, y) for y in xs if y not in chosen[: p + 1])
            for p, (x, k) in enumerate(zip(chosen, la))
        )
        for chosen in permutations(xs, len(la))
    )


@pytest.mark.parametrize("X", [*SMALL, LG(5), OG(5)], ids=str)
def test_restrictions_and_localization(X):
    S = X.equivariant_k_theory(QQ, numbers(X))
    b, points = [1 - T for T in S.weights()], X.shapes().list()
    at = {(la, mu): ikeda_naruse(la, mu, b, X._is_lagrangian) for la, mu in product(points, repeat=2)}
    assert all(S[la].restriction(mu) == c for (la, mu), c in at.items())
    for la, mu in pairs(X):
        f = S[la] * S[mu]
        assert all(sum(c * at[nu, p] for nu, c in f) == at[la, p] * at[mu, p] for p in points)
        terms = (at[la, p] * at[mu, p] / math.prod(1 - w for w in S.tangent_weights(p)) for p in points)
        assert f.integral() == sum(terms)


@pytest.mark.parametrize("X", SMALL, ids=str)
def test_tangent_weights(X):
    f = (1 + X.equivariant_cohomology()[1]) ** (X.dimension() + 2)
    assert sum(f.restriction(mu) / math.prod(X.tangent_weights(mu)) for mu in X.shapes()) == f.integral()


@pytest.mark.parametrize("X", [*SMALL, LG(4), OG(4)], ids=str)
def test_dual_bases(X):
    T = numbers(X)
    rings = [X.quantum_k_theory(QQ, 3), X.equivariant_quantum_cohomology(ZZ, T), X.equivariant_k_theory(QQ, T)]
    rings += [X.equivariant_quantum_k_theory(QQ, T, -2)] + [X.equivariant_k_theory()] * (X._n < 3)
    for S in rings:
        for la in X.shapes():
            dual = S.dual_class(la)
            assert [(dual * S[mu]).integral() for mu in X.shapes()] == [la == mu for mu in X.shapes()]


@pytest.mark.slow
@pytest.mark.parametrize("X", MIDDLING, ids=str)
def test_products_are_associative(X):
    source, shapes, T = random.Random(1), X.shapes().list(), numbers(X)
    for S in [X.equivariant_quantum_k_theory(QQ, T, 19), X.equivariant_quantum_cohomology(ZZ, T, 19)]:
        for _ in range(4):
            a, b, c = (S[source.choice(shapes)] for _ in range(3))
            assert (a * b) * c == a * (b * c) == (a * c) * b


@pytest.mark.parametrize("X", [LG(3), OG(3)], ids=str)
@pytest.mark.parametrize("method", ["equivariant_quantum_k_theory", "equivariant_quantum_cohomology"])
def test_every_kind_of_coefficient_gives_the_same(X, method):
    """The kernel's polynomials, Sage's scalars, and the way round for rings that cannot halve or that round."""
    S = getattr(X, method)()
    f, g = S[3, 1] + 2 * S[2], S[3, 2] - S[1]
    units, names = [3, 7, 9, 11][: len(S.weights())], S.base_ring().variable_names()
    expected = (f * g).subs(**dict(zip(names, [*units, 5])))
    for R in (QQ, Zmod(20), Zmod(2), Zmod(13), PolynomialRing(QQ, "u"), PolynomialRing(QQ, "u,v"), RDF):
        A = getattr(X, method)(R, units, 5)
        found = A.sum_of_terms((la, ZZ(c)) for la, c in f) * A.sum_of_terms((la, ZZ(c)) for la, c in g)
        for la in X.shapes():
            c = R(QQ(expected[la]))
            assert found[la] == c if R.is_exact() else abs(found[la] - c) <= 1e-9 * (1 + abs(c))
    T = S.weights()[0]
    for scalar in (2**62, 10**30, T**40, T**10000, QQ((1, 3))):  # some pass what the kernel's polynomials hold
        assert (scalar * f) * (scalar * g) == scalar**2 * (f * g)


@pytest.mark.parametrize("space", [LG, OG])
def test_small_classes_of_a_large_space(space):
    for method in ("quantum_k_theory", "equivariant_quantum_k_theory", "equivariant_quantum_cohomology"):
        large, small = (getattr(space(n), method)() for n in (80, 8))
        assert str(large[2, 1] * large[2]) == str(small[2, 1] * small[2])
    S = space(200).quantum_k_theory()
    assert (S[200, 2] * S[200]).integral() == S.q()


def test_division():
    for S in [LG(8).quantum_k_theory(), OG(3).equivariant_quantum_k_theory(), LG(3).equivariant_quantum_cohomology()]:
        a, b = S[3, 1] + S.q() * S[2], 2 - S[2] + S.q() * S[1]
        assert a * b // b == a and not b.divides(a) and not b.is_unit() and not b.is_nilpotent()
    S = LG(2).equivariant_quantum_k_theory()
    assert S[2] * S[1] // S[1] == S[2] and not S[1].is_unit() and S.q() * S.one() / S.q() == 1
    S = LG(3).equivariant_k_theory()
    assert ~(1 - S[1]) * (1 - S[1]) == 1 and S[2] * (2 + S[1]) // (2 + S[1]) == S[2]
    S = OG(3).quantum_k_theory(LaurentPolynomialRing(ZZ, "q"))
    assert ~S[3] == S[3] / S.q()


def test_substitution_and_conversion():
    X = LG(2)
    S, K = X.equivariant_quantum_k_theory(), X.equivariant_k_theory()
    f = S[2] ** 2
    assert f.subs(T1=1, T2=1) == f.forget_torus() == X.quantum_k_theory()(f) and K(f.subs(q=0)) == K[2] ** 2
    assert (K[2] ** 2).subs(T1=2, T2=3) == X.equivariant_k_theory(QQ, [2, 3])[2] ** 2
    assert S(K[2]) == S[2] == S(X.k_theory()[2]) and (f / S.q() ** 2).forget_torus() * S.q() ** 2 == f.forget_torus()
    nested = X.equivariant_quantum_k_theory(K.base_ring())
    assert f.change_ring(K.base_ring()) == nested[2] ** 2 == nested(f) and S(nested(f)) == f
    u = LaurentPolynomialRing(ZZ, "u").gen()
    assert (X.equivariant_k_theory(u.parent(), [u, u**-3])[2] ** 2).forget_torus() == X.k_theory()[2] ** 2
    first, second = (X.equivariant_quantum_cohomology(ZZ, t) for t in ([1, 2], [1, 3]))
    assert first[1] != second[1] and first[1] == first.change_ring(QQ)[1]
    Y = SymplecticGrassmannian(2, 6)
    assert (Y.quantum_cohomology()[3] ** 2).classical_limit() == Y.cohomology()[3] ** 2


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda X: X.equivariant_k_theory(ZZ, [1, 2]), "T2 = 2 must have an inverse"),
        (lambda X: X.equivariant_k_theory(PolynomialRing(ZZ, "T1,T2")), "must have an inverse"),
        (lambda X: X.equivariant_quantum_k_theory(QQ, [1]), "has 2 weights, not 1"),
        (lambda X: X.equivariant_k_theory()[1].subs(T1=0), "T1 must have an inverse"),
        (lambda X: X.equivariant_k_theory(QQ, [2, 3])[1].forget_torus(), "not monomials"),
        (lambda X: X.quantum_k_theory(ZZ, 1)[1].classical_limit(), "q is no variable"),
        (lambda X: ((S := X.equivariant_quantum_k_theory())[1] / S.q()).classical_limit(), "pole where q is 0"),
        (lambda X: X.quantum_k_theory().dual_class([1]), "inverse of 1 - q"),
        (lambda X: X.quantum_k_theory()[1].degree(), "not graded"),
        (lambda X: X.equivariant_k_theory(QQ, [2, 3])(X.equivariant_k_theory(QQ, [2, 5])[1]), "cannot convert from T"),
        (lambda X: X.quantum_k_theory()(X.quantum_cohomology()[1]), "cannot convert"),
        (lambda X: X.equivariant_k_theory().term([1], X.equivariant_quantum_k_theory().q()), "q is not in"),
        (lambda X: X.equivariant_k_theory()(X.equivariant_quantum_k_theory()[1] ** 2), "is not in"),
        (lambda X: X.equivariant_k_theory()(X.equivariant_quantum_k_theory().q()), "cannot convert q"),
        (lambda X: X.tangent_weights([3]), "no part may pass"),
    ],
)
def test_refusals(call, message):
    with pytest.raises((ValueError, TypeError), match=message):
        call(LG(2))
