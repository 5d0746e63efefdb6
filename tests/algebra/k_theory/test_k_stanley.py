from collections import Counter
from functools import cache
from itertools import combinations, permutations, product

import pytest

from sage_primed import SchurGQ, k_stanley_expansion, stanley_expansion

from sage.rings.integer_ring import ZZ
from sage.rings.polynomial.polynomial_ring_constructor import PolynomialRing

from support import known


def group(n, kind):
    signs = [e for e in product((1, -1), repeat=n) if kind != "D" or e.count(-1) % 2 == 0]
    return [tuple(a * b for a, b in zip(e, w)) for w in permutations(range(1, n + 1)) for e in signs]


def length(w, kind):
    return sum(a > b for a, b in combinations(w, 2)) + sum(-a - (kind == "D") for a in w if a < 0)


def exchanged(w, i, j, sign=1):
    v = list(w)
    v[i], v[j] = sign * w[j], sign * w[i]
    return tuple(v)


@cache
def literal(w, kind):
    descents = [i for i in range(len(w) - 1) if w[i] > w[i + 1]]
    if not descents:
        return Counter([tuple(-a - (kind == "D") for a in w if a < -(kind == "D"))])
    r = descents[-1]
    members = [exchanged((*w, len(w) + 1), r, max(s for s in range(len(w)) if w[s] < w[r]))]
    moves = [(r, -1)] * (kind == "B") + [(i, -1) for i in range(len(w), -1, -1) if i != r] + [(r, -1)] * (kind != "D")
    for i, sign in moves + [(i, 1) for i in range(r)]:
        members += [u for v in members if length(u := exchanged(v, i, r, sign), kind) == length(v, kind) + 1]
    return sum((literal(v[:-1] if v[-1] == len(v) else v, kind) for v in members[1:]), Counter())


@pytest.mark.parametrize("case", known("k_stanley"))
def test_known_values(case):
    f = k_stanley_expansion(case["w"], case["type"])
    assert f == f.parent().sum_of_terms(case["terms"])


@pytest.mark.parametrize("kind", "BCD")
def test_against_the_definition_and_the_lowest_terms(kind):
    b = PolynomialRing(ZZ, "b").gen()
    for w in group(4, kind):
        f = k_stanley_expansion(w, kind, b)
        assert f == f.parent()({la: c * b ** (sum(la) - length(w, kind)) for la, c in literal(w, kind).items()})
        assert f.subs(b=0) == stanley_expansion(w, kind) == k_stanley_expansion(w, kind, 0)


@pytest.mark.parametrize("kind", "BC")
def test_an_unsigned_block_multiplies(kind):
    for w, block in product(group(3, kind)[::5], [(2, 1), (3, 1, 2), (3, 2, 1)]):
        joined = [*w, *(3 + a for a in block)]
        assert k_stanley_expansion(joined, kind) == k_stanley_expansion(w, kind) * k_stanley_expansion(block, kind)
    assert k_stanley_expansion([4, 5, 1, 2, 3]) == SchurGQ(ZZ)[4, 2]


@pytest.mark.parametrize("beta", ["b", 0.5, True, None, SchurGQ(ZZ)[1]])
def test_beta_is_a_scalar(beta):
    with pytest.raises(TypeError, match="beta must be"):
        k_stanley_expansion([2, 1], beta=beta)
