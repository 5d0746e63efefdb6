"""Polynomials, series, matrices, vectors and tensors over our rings, with those over Sage's `s` as the model."""

import operator
from itertools import product

import pytest

from sage_primed import DualSchurGP, LagrangianGrassmannian, SchurP, SchurQ
from sage_primed.algebra.functions.sage_functions import is_sage_basis

from sage.categories.tensor import tensor
from sage.combinat.sf.sf import SymmetricFunctions
from sage.matrix.constructor import matrix
from sage.misc.persist import dumps, loads
from sage.modules.free_module_element import vector
from sage.rings import lazy_series_ring
from sage.rings.integer_ring import ZZ
from sage.rings.polynomial.laurent_polynomial_ring import LaurentPolynomialRing
from sage.rings.polynomial.polynomial_ring_constructor import PolynomialRing
from sage.rings.power_series_ring import PowerSeriesRing
from sage.rings.rational_field import QQ

ZT = PolynomialRing(ZZ, "t")
HAS_COMPLETIONS = hasattr(lazy_series_ring, "LazySymmetricFunctions")
#: How to build an object from an element, and how to take its coefficients out again.
BUILT = {
    "polynomial": (lambda a: PolynomialRing(a.parent(), "x")([1, a]), list),
    "two variables": (lambda a: PolynomialRing(a.parent(), "x,y")({(1, 0): a}), lambda f: f.coefficients()),
    "Laurent": (lambda a: LaurentPolynomialRing(a.parent(), "x")({-1: a}), lambda f: f.coefficients()),
    "power series": (lambda a: PowerSeriesRing(a.parent(), "x")([1, a], 3), list),
    "lazy": (
        lambda a: lazy_series_ring.LazyLaurentSeriesRing(a.parent(), "x")([1, a], valuation=0),
        lambda f: [f[0], f[1]],
    ),
    "matrix": (lambda a: matrix(a.parent(), [[a, 1], [0, a]]), lambda m: m.list()),
    "vector": (lambda a: vector(a.parent(), [a, 1]), list),
    "scalar vector": (lambda a: vector(a.base_ring(), [1, 2]), list),
    "scalar matrix": (lambda a: matrix(a.base_ring(), [[1, 2], [3, 4]]), lambda m: m.list()),
}
if not HAS_COMPLETIONS:  # Sage 9.5 is wrong on these over `s` itself
    del BUILT["vector"], BUILT["scalar vector"], BUILT["scalar matrix"]
else:
    BUILT["completion"] = (lambda a: a.parent().formal_series_ring()(a), lambda f: [f[n] for n in range(5)])


def schur(R):
    return SymmetricFunctions(R).s()


@pytest.mark.parametrize("name", BUILT)
@pytest.mark.parametrize("ours", [SchurP, SchurQ])
def test_the_grid(name, ours):
    build, entries = BUILT[name]
    compared = 0
    for (R, S), operation, both, flip in product(
        [(QQ, QQ), (ZZ, QQ), (QQ, ZZ), (ZT, QQ), (QQ, ZT)], [operator.add, operator.mul], [False, True], [1, -1]
    ):
        a, b = ours(R)[1], ours(S)[2]
        try:
            u, v = schur(R)(a), schur(S)(b)
            model = operation(*[build(u), build(v) if both else v][::flip])
        except (TypeError, NotImplementedError, AttributeError):  # what fails over `s` is no model
            continue
        if is_sage_basis(model.parent()) and model.base_ring() not in (QQ, ZZ) and name in ("lazy", "completion"):
            continue  # nor is it one where Sage has taken the series for a scalar
        found = operation(*[build(a), build(b) if both else b][::flip])
        if operation is operator.mul and both and "vector" in name:
            assert found == model
        else:
            assert entries(found) == entries(model)
        compared += 1
    assert compared >= (4 if HAS_COMPLETIONS else 0)  # Sage 9.5 builds little on `s`


def test_known_values():
    Q, s = SchurQ(QQ), schur(QQ)
    z = lazy_series_ring.LazyLaurentSeriesRing(Q, "z").gen()
    assert z * Q[2] == Q[2] * z and (z * Q[2]).parent() is z.parent()
    assert (matrix([[SchurQ(ZT)[1]]]) + matrix([[Q[1]]])).list() == [2 * Q[1]]
    with pytest.raises(TypeError, match="unsupported operand"):
        z * SchurQ(ZT)[1]
    assert tensor([Q, Q])(tensor([s[1], s[1]])) == tensor([Q[1], Q[1]]) / 4
    assert Q.tensor_square()(s(Q[3, 1]).coproduct()) == Q[3, 1].coproduct()
    assert tensor([tensor([Q, Q]), Q]) is tensor([Q, Q, Q])
    assert loads(dumps(s.coerce_map_from(Q)))(Q[2, 1]) == 4 * s[2, 1]
    m = matrix([[Q[1], Q.one()], [Q[3], Q[2]]])
    assert m * m.inverse() == 1


@pytest.mark.skipif(not HAS_COMPLETIONS, reason="Sage 9.5 has no completions, and no plethysm with other rings")
def test_vectors_completions_and_sages_plethysm():
    Q, s = SchurQ(QQ), schur(QQ)
    assert list(vector(QQ, [1, 2]) * Q[2]) == [Q[2], 2 * Q[2]]
    L = Q.formal_series_ring()
    g = 1 / (1 - L(Q[1]))
    assert (g * Q[2]).parent() is (Q[2] * g).parent() is L and (g * Q[2])[4] == Q[1] ** 2 * Q[2]
    series = lazy_series_ring.LazySymmetricFunctions(s)
    assert (series(s[1]) * Q[2]).parent() is series
    assert s[2](Q[1]) == s[1, 1] + 3 * s[2] and s[1](Q[2]).parent() is Q
    assert s[2](DualSchurGP(QQ)[2]) == s[2](s(DualSchurGP(QQ)[2]))
    with pytest.raises(ValueError, match="not in the subring"):
        Q(s[2])


@pytest.mark.skipif(not HAS_COMPLETIONS, reason="Sage 9.5 has no completions")
def test_series_meet_sages_symmetric_functions():
    Q, s = SchurQ(QQ), schur(QQ)
    L, theirs = Q.formal_series_ring(), s.formal_series_ring()
    assert L(Q[1]) == 2 * s[1] == theirs(L(Q[1])) and (L(Q[1]) * s[1])[2] == Q[2] == (s[1] * L(Q[1]))[2]
    assert L(theirs(2 * s[1])) == L(Q[1]) == loads(dumps(L(Q[1]))) and loads(dumps(L)) is L
    assert SchurQ(ZZ).formal_series_ring()(SchurQ(ZZ)[1]) / 2 == s[1]
    f, g = L(lambda n: Q[n], valuation=1), theirs(lambda n: s(Q[n]), valuation=1)
    for operation in [lambda x: x.derivative_with_respect_to_p1(), lambda x: x(x), lambda x: x.exp(), Q[2]]:
        assert operation(f)[:5] == operation(g)[:5] == operation(theirs(f))[:5]
    for ring in (PolynomialRing(Q, "t"), PowerSeriesRing(Q, "t"), Q.fraction_field()):
        assert ring(Q[1]) == 2 * s[1] and ring(Q[1]) * s[1] == Q[2]


@pytest.mark.skipif(not HAS_COMPLETIONS, reason="Sage 9.5 has no completions")
def test_what_is_built_on_our_rings_is_no_scalar_of_sages():
    Q, s, H = SchurQ(QQ), schur(QQ), LagrangianGrassmannian(2).cohomology(QQ)
    series = [lazy_series_ring.LazySymmetricFunctions(Q), lazy_series_ring.LazyLaurentSeriesRing(Q, "z")]
    for x in [*(ring(Q[1]) for ring in series), H.formal_series_ring()(H[1]), tensor([Q[1], Q[1]])]:
        for operation in (operator.add, operator.mul):
            with pytest.raises(TypeError):
                operation(x, s[1])
    with pytest.raises(ValueError, match="an even power sum leaves the subring"):
        s[2](tensor([Q[1], Q[1]]))
    assert Q[2](tensor([Q[1], Q[1]])) == 8 * tensor([Q[2], Q[2]])
    with pytest.raises(TypeError, match="expected a symmetric function"):
        Q[2](PolynomialRing(Q, "t").gen())
