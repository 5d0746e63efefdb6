"""Shifted keys, their expansions and their factorizations, against known values and the identities that they obey."""

from collections import Counter
from importlib.util import find_spec
from itertools import combinations, permutations

import pytest

import sage_primed as sp
from sage_primed import shifted_key_polynomial as key
from sage_primed.involutions.polynomials.key_search import key_counts
from sage_primed.involutions.polynomials.keys import double

from sage.rings.integer_ring import ZZ
from sage.rings.polynomial.polynomial_ring_constructor import PolynomialRing

from support import known, shapes_up_to

HAS_KEYS = find_spec("sage.combinat.key_polynomial") is not None


def trimmed(exponents):
    return tuple(exponents)[: max((i for i, e in enumerate(exponents, 1) if e), default=0)]


def monomials(f):
    return Counter({trimmed(tuple(e)): c for e, c in f.dict().items()})


def total(expansion, *arguments):
    return sum((monomials(c * key(alpha, *arguments)) for alpha, c in expansion.items()), Counter())


def weights(factorizations):
    return Counter(trimmed([len(factor) for factor in x.factors()]) for x in factorizations)


@pytest.mark.parametrize(("name", "beta"), [("shifted_keys", 0), ("shifted_lascoux", 1)])
def test_known_polynomials(name, beta):
    for case in known(name):
        assert monomials(key(case["alpha"], case["kind"], beta)) == {tuple(e): c for e, c in case["monomials"]}
        if "keys" in case and HAS_KEYS:
            found = sp.shifted_key_expansion(case["alpha"], case["kind"])
            assert {tuple(e): c for e, c in found} == {tuple(e): c for e, c in case["keys"]}


def test_reversed_doubles_are_symmetric():
    for mu in shapes_up_to(5)[1:]:
        p, q = double(mu, False)[::-1], double(mu, True)[::-1]
        assert key(p, "P") == sp.SchurP(ZZ)[mu].expand(len(p), [f"x{i}" for i in range(len(p))])
        assert monomials(key(q)) == monomials(sp.SchurQ(ZZ)[mu].expand(len(q)))
        assert monomials(key(p, "P", 1)) == monomials(sp.SchurGP(ZZ)[mu].expand(len(p)))
    assert monomials(key([1, 2, 3], "Q", 1)) != monomials(sp.SchurGQ(ZZ)[3, 1].expand(3))


@pytest.mark.parametrize("basis", "PQ")
def test_the_recursion_and_the_least_monomial(basis):
    b = PolynomialRing(ZZ, "b").gen()
    for alpha in set(permutations((*double((2, 1), basis == "Q"), 0, 0))) | set(permutations((3, 1, 1, 0))):
        f = key(alpha, basis, b)
        x = f.parent().gens()
        for i in (i for i in range(len(alpha) - 1) if alpha[i] < alpha[i + 1]):
            g = x[i] * (1 + b * x[i + 1]) * key((*alpha[:i], alpha[i + 1], alpha[i], *alpha[i + 2 :]), basis, b)
            assert (x[i] - x[i + 1]) * f == g - g(*x[:i], x[i + 1], x[i], *x[i + 2 :])
        rank = [sorted(alpha, reverse=True).index(a) + 1 for a in alpha]
        columns = [sum(r <= a for r in rank[: j + (basis == "Q")]) for j, a in enumerate(alpha)]
        assert min(map(tuple, key(alpha, basis).exponents())) == tuple(columns)


def test_they_are_no_basis():
    assert key([2, 0, 2], "P") == key([0, 2, 2], "P")
    assert total({(1, 2, 3): 1, (0, 3, 2, 1): 1}) == total({(1, 3, 2): 1, (0, 2, 3, 1): 1})
    with pytest.raises(ValueError, match="P-double"):
        key([2, 1], "P")


def test_known_expansions():
    for case in known("involution_key_expansions"):
        z, expected = case["involution"], {tuple(alpha): c for alpha, c in case["terms"]}
        found = sp.Involution(z).key_expansion() if case["kind"] == "Q" else sp.FPFInvolution(z).fpf_key_expansion()
        assert total(found, case["kind"]) == total(expected, case["kind"])


def test_expansions_and_factorizations_add_up_to_the_polynomial():
    for z in [*sp.Involutions(6), sp.Involution([])]:
        f, expansion = monomials(2 ** len(z.two_cycles()) * z.involution_schubert_polynomial()), z.key_expansion()
        S = z.bounded_factorizations()
        assert total(expansion) == f == weights(S) and S.cardinality() == f.total() and S.last() in S
        is_vexillary = not any(b < a < d < c for a, b, c, d in combinations(z, 4))
        assert (list(expansion.values()) == [1]) == is_vexillary
        assert not is_vexillary or total({tuple(z.to_lehmer_code()): 1}) == f
    for y in sp.FPFInvolutions(6):
        f = monomials(y.fpf_schubert_polynomial())
        assert total(y.fpf_key_expansion(), "P") == f == weights(y.fpf_bounded_factorizations())
    for y in sp.FPFInvolutions(8)[::9]:
        assert total(y.fpf_lascoux_expansion(), "P", 1) == monomials(y.fpf_grothendieck_polynomial())


def test_a_failed_search_is_reported():
    with pytest.raises(ValueError, match="counterexample"):
        key_counts((3, 2, 1, 5, 4), True, {(3,): 2})


def test_the_factorizations_of_one_tableau_give_one_key():
    for case in known("bounded_factorizations"):
        is_q, groups = case["kind"] == "Q", {}
        z = case["involution"]
        S = sp.Involution(z).bounded_factorizations() if is_q else sp.FPFInvolution(z).fpf_bounded_factorizations()
        for x in S:
            groups.setdefault(x.insertion("orthogonal_eg" if is_q else "symplectic_eg")[0], []).append(x)
            raised = (x.e(i, not is_q) for i in range(-1, len(z) - 1) if i or is_q)
            assert all(higher is None or higher in S for higher in raised)
        expected = [monomials(key(alpha, case["kind"])) for alpha, _ in case["components"]]
        assert sorted(sorted(weights(g).items()) for g in groups.values()) == sorted(
            sorted(f.items()) for f in expected
        )
