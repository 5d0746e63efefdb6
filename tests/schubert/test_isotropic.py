"""The isotropic Grassmannians that are not maximal, against known values, flags and the laws of curve counts."""

import random
from itertools import combinations, permutations, product
from math import prod

import pytest

import sage_primed as sp

from sage.rings.integer_ring import ZZ
from sage.rings.polynomial.polynomial_ring_constructor import PolynomialRing

from support import known


def space(kind, m, n):
    return sp.SymplecticGrassmannian(m, 2 * n) if kind == "C" else sp.OrthogonalGrassmannian(m, 2 * n + (kind == "B"))


SPACES = [space(kind, m, n) for kind in "BCD" for n in (2, 3, 4, 5) for m in range(1, n)]


def test_known_products():
    for case in known("isotropic_products"):
        X = space(case["type"], case["n"] - case["k"], case["n"])
        S = X.quantum_cohomology() if case["quantum"] else X.cohomology()
        q = S.base_ring().gens()
        terms = [((parts, kind), c * prod(map(pow, q, powers))) for parts, kind, powers, c in case["product"]]
        assert S[case["left"]] * S[case["right"]] == S.sum_of_terms(terms)


@pytest.mark.parametrize("X", [*SPACES, sp.LagrangianGrassmannian(3), sp.OrthogonalGrassmannian(3)], ids=str)
def test_products_pull_back_to_the_flags(X):
    S, source, shapes = X.cohomology(), random.Random(0), X.shapes().list()
    for _ in range(10):
        a, b = (S[shape] for shape in source.choices(shapes[: len(shapes) * 2 // 3], k=2))
        assert (a * b).pullback() == a.pullback() * b.pullback() and a.pullback().degree() == a.degree()
        assert all((a * y).integral() == (y == a.dual()) for y in S.basis(X.dimension() - a.degree()))
        assert S((a * b).pullback()) == a * b
    divisor = sum(S.basis(1))
    assert (divisor ** X.dimension()).integral() == X.degree()
    assert len(set(shapes)) == X.shapes().cardinality() and len(X.betti_numbers()) == X.dimension() + 1
    assert all(X.shapes().rank(la) == i and X.shapes().unrank(i) == la for i, la in enumerate(shapes))


@pytest.mark.parametrize("X", [*SPACES, space("D", 8, 9)], ids=str)
def test_quantum_products_are_associative_and_their_invariants_symmetric(X):
    S, source = X.quantum_cohomology(), random.Random(1)
    shapes = X.shapes().list() if X._rank < 9 else X.shapes()[:12] + X.shapes()[-40:]
    for _ in range(6):
        a, b, c = (S[shape] for shape in source.choices(shapes, k=3))
        assert (a * b) * c == a * (b * c) == (a * c) * b and (a * b).is_homogeneous()
        for nu, coefficient in list(a * b)[:3]:
            triple = *a.support(), *b.support(), X.dual_shape(nu)
            for d, count in coefficient.dict().items():
                degree = tuple(d) if hasattr(d, "__len__") else d
                assert count > 0 and {X.gromov_witten(*order, degree) for order in permutations(triple)} == {count}
    if X._type != "C":
        q = S.base_ring().gens()
        assert S[X._degree_of_q()] ** 2 == q[0] * q[-1]


def test_small_spaces_that_have_other_names():
    S = space("D", 1, 2).quantum_cohomology()  # two lines
    assert {S[1] ** 2, S([1], type=2) ** 2} == {q * S.one() for q in S.q()}
    S = space("C", 1, 3).quantum_cohomology()  # projective space
    assert S[1] ** 6 == S.q()
    S = space("B", 2, 3).quantum_cohomology()
    assert S[2] * S[2, 1] == S[3, 2] + S[4, 1] + S.q() * S[1]


@pytest.mark.parametrize(("shape", "k"), [((2, 1), 1), ((4, 2, 1), 1), ((3, 2, 2), 2), ((5, 3, 1), 2), ((3, 1), 0)])
def test_theta_polynomials_by_raising_operators(shape, k):
    Q = sp.SchurQ(ZZ)
    R = PolynomialRing(Q, "z1,z2")
    z, size = R.gens()[:k], sum(shape)

    def theta(p):
        return sum(Q[p - j] * prod(part, start=R.one()) for j in range(min(p, k) + 1) for part in combinations(z, j))

    pairs, total = list(combinations(range(len(shape)), 2)), R.zero()
    for powers in product(range(size + 1), repeat=len(pairs)):
        parts, c = list(shape), 1
        for (i, j), e in zip(pairs, powers):
            parts[i], parts[j] = parts[i] + e, parts[j] - e
            c *= 1 if not e else (-1) ** e * (2 if shape[i] + shape[j] > 2 * k + j - i else e == 1)
        if c and min(parts) >= 0:
            total += c * prod(map(theta, parts), start=R.one())
    assert sp.theta_polynomial(shape, k).parent()(total) == sp.theta_polynomial(shape, k)


def test_eta_polynomials_multiply_as_the_classes_do():
    S = space("D", 5, 7).cohomology()
    for left, right in [(([2], 2), ([2, 1], 1)), (([2], 2), ([2], 2)), (([3], 0), ([2], 1))]:
        expected = sum(c * sp.eta_polynomial(la, 2) for la, c in S[left] * S[right])
        assert sp.eta_polynomial(left, 2) * sp.eta_polynomial(right, 2) == expected


def test_reading_and_refusals():
    S = space("D", 2, 3).quantum_cohomology()
    f = S[3, 1] * S[2, 1] + S([1], type=2)
    assert eval(repr(f).replace("^", "**").replace("S[]", "S[()]"), {"S": S} | S.base_ring().gens_dict()) == f
    assert sp.SymplecticGrassmannian(3, 6) is sp.LagrangianGrassmannian(3)
    for reason, refused in [
        ("not 1-strict", lambda: S[2, 2]),
        ("does not fit", lambda: S[4]),
        ("no part k", lambda: S([3], type=2)),
        ("only type D", lambda: space("B", 2, 3).cohomology()([1], type=2)),
        ("even dimension", lambda: sp.SymplecticGrassmannian(2, 7)),
        ("two degrees", lambda: S.space().gromov_witten([], [], [], [1])),
    ]:
        with pytest.raises(ValueError, match=reason):
            refused()


def test_schubert_polynomials_convert_if_they_are_grassmannian():
    S = sp.SymplecticGrassmannian(2, 6).cohomology()
    assert S(sp.theta_polynomial([2, 1], 1) ** 2) == S[2, 1] ** 2 and S(sp.theta_polynomial([1, 1, 1], 1)) == 0
    with pytest.raises(ValueError, match="does not come from IG"):
        S(sp.SignedSchubertPolynomialRing(ZZ)[-1])


def test_shapes_and_permutations_with_equal_entries_stay_apart():
    signed = sp.IsotropicFlagVariety("C", 1).permutations().subset(0)
    S = sp.SymplecticGrassmannian(2, 8).cohomology()
    assert list(signed) == list(S.indices().subset(1)) == [[1]] and list(S.basis(1)) == [S[1]]


@pytest.mark.parametrize("n", [1, 2, 3])
def test_a_maximal_orthogonal_space_lies_under_flags_of_two_types(n):
    X = sp.OrthogonalGrassmannian(n, 2 * n + 1)
    S = X.cohomology()
    assert X.flag_variety() is X.flag_variety("D") is sp.IsotropicFlagVariety("D", n + 1)
    for letter in "B", "D":
        flags = X.flag_variety(letter).cohomology()
        for x in S.basis():
            assert flags(x) == x.pullback(letter) and S(flags(x)) == x
            assert all(flags(x * y) == flags(x) * flags(y) for y in S.basis())
    with pytest.raises(ValueError, match=f"have the type D{n + 1} or B{n}"):
        S[1].pullback("C")


@pytest.mark.parametrize(("m", "n"), [(1, 3), (2, 4), (3, 5), (3, 6)])
def test_seidels_class_permutes_the_basis(m, n):
    S = sp.SymplecticGrassmannian(m, 2 * n).quantum_cohomology()
    seidel, q = S[range(n, n - m, -1)], S.q()
    images = [seidel * x for x in S.basis()]
    assert sorted(x.support_of_term() for x in images) == sorted(S.indices())
    assert seidel**2 == q**m and seidel * S.point_class() == q**m * S[[n - m] * m]
    # Its terms without q are those of the classical ring, which trades no factor.
    classical = sp.SymplecticGrassmannian(m, 2 * n).cohomology()
    for shape, image in zip(S.indices(), images):
        expected = classical[range(n, n - m, -1)] * classical(list(shape))
        assert [(list(la), c(0)) for la, c in image if c(0)] == [(list(la), c) for la, c in expected]


def test_squares_far_from_both_ends():
    S = sp.SymplecticGrassmannian(8, 32).quantum_cohomology()
    assert S[range(16, 8, -1)] ** 2 == S.q() ** 8
    assert S.q() ** 8 * S[[8] * 8] ** 2 == S.point_class() ** 2 == S.q() ** 8 * S[range(23, 8, -2)]
