"""
The argument for the Pieri rule of docs/pieri_rule.rst, which is from no paper.

Its operator commutes with Chevalley's for every n, the kernel runs that operator, and it gives the special classes.
"""

import math
import random
from itertools import product

import pytest

from sage_primed import LagrangianGrassmannian, OrthogonalGrassmannian

from sage.matrix.constructor import matrix
from sage.rings.integer_ring import ZZ
from sage.rings.polynomial.polynomial_ring_constructor import PolynomialRing
from sage.rings.rational_field import QQ

from oracles.pieri_rule import Operator, Weights, bulk, read_site

PAIRS = list(product((0, 1), repeat=2))
SPACES = {True: LagrangianGrassmannian, False: OrthogonalGrassmannian}


def reduced(vector, basis):
    for pivot, row in basis:
        if c := vector.get(pivot):
            vector = {key: vector.get(key, 0) - c * row.get(key, 0) for key in vector.keys() | row.keys()}
    return {key: c for key, c in vector.items() if c}


def commutator(is_lagrangian, u, beta, q, rule=bulk):
    """
    Return the dimension of the span of all states that the commutator can reach, and whether the end kills them.

    Times T, the weights of a site are polynomials in its b of degree up to 5. So six values stand for all.
    """
    both = [Operator(word, is_lagrangian, beta, q, rule) for word in ("MC", "CM")]
    sites = [Weights(u, beta, b) for b in range(6)]

    def read(vector, place):
        halves = [{states: c for (i, states), c in vector.items() if i == half} for half in (0, 1)]
        for (before, after), s in product(PAIRS, sites):
            yield [read_site(half, getattr(A, place), before, after, s) for A, half in zip(both, halves)]

    def joined(halves):
        return {(i, states): c for i, half in enumerate(halves) for states, c in half.items()}

    start = joined([A.start for A in both])
    basis, waiting = [], [start] if is_lagrangian else list(map(joined, read(start, "first")))
    while waiting:
        if vector := reduced(waiting.pop(), basis):
            pivot = min(vector)
            basis.append((pivot, {key: (u**0 * c) / vector[pivot] for key, c in vector.items()}))
            waiting += map(joined, read(basis[-1][1], "bulk"))
    if is_lagrangian:
        ends = [[{states: c for (i, states), c in row.items() if i == half} for half in (0, 1)] for _, row in basis]
    else:
        ends = [halves for _, row in basis for halves in read(row, "last")]
    return len(basis), all(both[0].end(first, sites[0]) == both[1].end(second, sites[0]) for first, second in ends)


@pytest.mark.parametrize(("is_lagrangian", "dimension"), [(True, 12), (False, 8)])
def test_it_commutes_with_chevalley_for_all_n(is_lagrangian, dimension):
    """This is exact, in the variables u and q. As every weight is homogeneous, one beta other than 0 stands for all."""
    u = PolynomialRing(QQ, "u").fraction_field().gen()
    q = PolynomialRing(u.parent(), "q").gen()  # it occurs only at the end
    assert commutator(is_lagrangian, u, QQ(1), q) == (dimension, True)


@pytest.mark.parametrize("is_lagrangian", [True, False])
@pytest.mark.parametrize("altered", [((0, 0), 1, (1, 0), 0), ((0, 1), 0, (0, 0), 1), ((1, 0), 0, (0, 1), 0)])
def test_an_altered_weight_does_not_commute(is_lagrangian, altered):
    def rule(state, full, s):
        for new, after, c in bulk(state, full, s):
            yield new, after, c * s.T if (state, full, new, after) == altered else c

    assert commutator(is_lagrangian, QQ(3), QQ(1), QQ(7))[1]
    assert not commutator(is_lagrangian, QQ(3), QQ(1), QQ(7), rule)[1]


def full_sites(shape, n, is_lagrangian):
    return [len(shape) % 2] * (not is_lagrangian) + [int(k in shape) for k in range(1, n + 1)]


def ring_at(X, beta, b, q):
    if not beta:
        return X.equivariant_quantum_cohomology(QQ, b, q)
    return X.equivariant_quantum_k_theory(QQ, [1 - c for c in b], q) if any(b) else X.quantum_k_theory(QQ, q)


def operator_class(S, sites, q):
    """Return what the rule says that M multiplies by."""
    s, is_lagrangian, later = sites[0], S.space()._is_lagrangian, lambda j: math.prod(site.x for site in sites[j:])
    first = 1 if is_lagrangian else 3
    F = S.sum(S[j - 1 + is_lagrangian] * (later(j) / sites[j - 1].T) for j in range(first, len(sites) + 1))
    if is_lagrangian:
        return s.z * F + later(0) + q * s.z**2 / s.w
    return s.z * s.w * F + later(0) + s.z * (s.x / sites[1].T + s.y / s.T) * later(2) * S[1]


@pytest.mark.parametrize("is_lagrangian", [True, False])
@pytest.mark.parametrize("n", [2, 3, 4])
@pytest.mark.parametrize(("beta", "torus"), [(0, 1), (-1, 1), (-1, 0)])
def test_the_kernel_runs_both_operators(is_lagrangian, n, beta, torus):
    X, source = SPACES[is_lagrangian](n), random.Random(n)
    u, q, *b = (QQ((source.randrange(100, 10**6), 97)) for _ in range(n + 3 - is_lagrangian))
    b = [torus * c for c in b]
    S, sites = ring_at(X, beta, b, q), [Weights(u, beta, c) for c in b]
    states = [full_sites(shape, n, is_lagrangian) for shape in S.get_order()]
    for word, factor in [("M", operator_class(S, sites, q)), ("C", 1 + beta * S[1])]:
        A = Operator(word, is_lagrangian, beta, q)
        assert factor.to_matrix() == matrix(QQ, [[A.entry(x, y, sites) for x in states] for y in states])


@pytest.mark.parametrize("is_lagrangian", [True, False])
@pytest.mark.parametrize("n", [2, 3, 5, 8, 13, 21])
@pytest.mark.parametrize("beta", [0, -1])
def test_its_value_on_1_gives_the_special_classes(is_lagrangian, n, beta):
    """Each carrier that crosses empty sites fills at most one, so no shape with three parts can arise."""
    source = random.Random(n)
    u, q, *b = (QQ((source.randrange(100, 10**6), 97)) for _ in range(n + 3 - is_lagrangian))
    S, sites = ring_at(SPACES[is_lagrangian](n), beta, b, q), [Weights(u, beta, c) for c in b]
    expected, A = operator_class(S, sites, q), Operator("M", is_lagrangian, beta, q)
    empty = full_sites((), n, is_lagrangian)
    for shape in [(), *((k,) for k in range(1, n + 1)), *((k, j) for k in range(2, n + 1) for j in range(1, k))]:
        assert A.entry(empty, full_sites(shape, n, is_lagrangian), sites) == expected[shape]


@pytest.mark.parametrize("X", [LagrangianGrassmannian(4), OrthogonalGrassmannian(4)], ids=str)
def test_chevalley_has_distinct_eigenvalues(X):
    """At q = 0 they are the restrictions, and so they differ for general q too."""
    h = X.equivariant_k_theory(ZZ)[1]
    assert len({h.restriction(mu) for mu in X.shapes()}) == 16
