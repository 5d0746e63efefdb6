"""Schubert polynomials of types B, C and D, and the cohomology of the flag varieties."""

import random
from functools import reduce
from math import factorial

import pytest

import sage_primed as sp

from sage.combinat.colored_permutations import SignedPermutations
from sage.combinat.permutation import Permutation
from sage.rings.integer_ring import ZZ
from sage.rings.polynomial.polynomial_ring_constructor import PolynomialRing

from support import known

RINGS = {kind: sp.SignedSchubertPolynomialRing(ZZ, kind) for kind in "BCD"}


def trimmed(exponents):
    return tuple(exponents)[: max((i for i, e in enumerate(exponents, 1) if e), default=0)]


def test_known_products():
    for case in known("flag_products"):
        X, rank = RINGS[case["type"]], max(len(case["left"]), len(case["right"]))
        expected = X.sum_of_terms(case["product"])
        assert X[case["left"]] * X[case["right"]] == expected
        S = sp.IsotropicFlagVariety(case["type"], rank).cohomology()
        assert S[case["left"]] * S[case["right"]] == S(expected)


def test_known_polynomials():
    for case in known("signed_schubert_polynomials"):
        f = RINGS[case["type"]][case["w"]]
        found = {(tuple(la), trimmed(tuple(e))): c for e, part in f.expand().dict().items() for la, c in part}
        assert found == {(tuple(la), trimmed(e)): c for la, e, c in case["polynomial"]}


@pytest.mark.parametrize("kind", "BCD")
def test_polynomials_by_their_defining_properties(kind):
    X, source = RINGS[kind], random.Random(0)
    group = sp.IsotropicFlagVariety(kind, 4).permutations().list()
    R = PolynomialRing(X[[]].expand().base_ring(), "z1,z2,z3,z4")
    z = R.gens()
    for w, v in zip(source.choices(group, k=12), source.choices(group[:60], k=12)):
        f = R(X[w].expand())
        assert f.constant_coefficient() == sp.stanley_expansion(w, kind) and X(f) == X[w]
        assert X(f * R(X[v].expand())) == X[w] * X[v]
        for i in (1, 2, 3):
            swapped = R(
                {(*e[: i - 1], e[i], e[i - 1], *e[i + 1 :]): c for e, c in zip(map(tuple, f.dict()), f.dict().values())}
            )
            assert f - swapped == (z[i - 1] - z[i]) * R(X[w].divided_difference(i).expand())
        # Leibniz's rule, in which the root is the class that the operator takes to 2.
        root = X({"B": -z[0], "C": -2 * z[0], "D": -z[0] - z[1]}[kind])
        a, b = X[w].divided_difference(0), X[v].divided_difference(0)
        assert (X[w] * X[v]).divided_difference(0) == a * X[v] + X[w] * b - root * a * b


@pytest.mark.parametrize(("kind", "n"), [("B", 3), ("C", 3), ("D", 3), ("D", 4), ("C", 1)])
def test_duality_and_the_degree(kind, n):
    F = sp.IsotropicFlagVariety(kind, n)
    S, d = F.cohomology(), F.dimension()
    assert S.sum(S.basis(1)) ** d == factorial(d) * S.point_class()
    for x in S.basis(min(3, d)):
        assert all(x * y == S.point_class() * int(y == x.dual()) for y in S.basis(d - x.degree()))
    listed = F.permutations().list()
    assert len(set(listed)) == F.permutations().cardinality() == sum(F.betti_numbers()) and listed == sorted(listed)
    assert all(F.permutations().rank(w) == i and F.permutations().unrank(i) == w for i, w in enumerate(listed))


def test_coefficients_past_a_machine_word():
    F = sp.IsotropicFlagVariety("C", 5)
    S = F.cohomology()
    assert (S.sum(S.basis(1)) ** 25).integral() == factorial(25) > 2**64
    assert (2**62 * S[2, 1] + S[-1]) * S[3, -1, 2] == 2**62 * (S[2, 1] * S[3, -1, 2]) + S[-1] * S[3, -1, 2]


def test_forms_of_input():
    X, w = RINGS["B"], SignedPermutations(3)([2, -1, 3])
    assert X("2,-1") == X[r"2 \bar{1}"] == X[2, -1, 3] == X(w, reading="one_line") and X(sp.SchurP(ZZ)[2]) == X[-2, 1]
    assert X(w, reading="words").expand().constant_coefficient() == sp.stanley_expansion(w, "B", "words")
    with pytest.raises(ValueError, match="odd number of minus signs"):
        RINGS["D"][-1, 2]
    with pytest.raises(ValueError, match="rank is 2"):
        sp.IsotropicFlagVariety("C", 2).cohomology()[1, 3, 2]
    with pytest.raises(ValueError, match="named z1"):
        X(PolynomialRing(ZZ, "x").gen())
    with pytest.raises(TypeError):
        X[2, 1] + RINGS["C"][2, 1]


def times_generator(w, i, kind):
    if i:
        return [*w[: i - 1], w[i], w[i - 1], *w[i + 1 :]]
    return [-w[1], -w[0], *w[2:]] if kind == "D" else [-w[0], *w[1:]]


@pytest.mark.parametrize("kind", "CD")
def test_indices_know_their_words(kind):
    W = sp.IsotropicFlagVariety(kind, 4).permutations()
    lengths, level = {}, [[1, 2, 3, 4]]
    for distance in range(17):
        lengths |= {tuple(w): distance for w in level}
        level = [v for v in {tuple(times_generator(w, i, kind)) for w in level for i in range(4)} if v not in lengths]

    def spelled(word):
        return reduce(lambda w, i: times_generator(w, i, kind), word, [1, 2, 3, 4])

    for w in W:
        word = w.reduced_word()
        assert (
            w.length() == len(word) == lengths[tuple(w)] and w == spelled(word) and w.inverse() == spelled(word[::-1])
        )
        assert w.descents() == [i for i in range(4) if lengths[tuple(times_generator(list(w), i, kind))] < len(word)]
        assert min(w) < 0 or word == Permutation(list(w)).reduced_word()
