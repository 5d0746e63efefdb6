"""Skew functions in K-theory, against their tableaux and known values."""

from itertools import product

import pytest

import sage_primed as sp
from sage_primed.kernels.products import shape_contains
from sage_primed.reading.shapes import subshapes

from sage.rings.integer_ring import ZZ

from oracles import k_theory
from support import as_dict, known, shapes_up_to, terms, weight

RINGS = {"GP": sp.SchurGP, "GQ": sp.SchurGQ, "gp": sp.DualSchurGP, "gq": sp.DualSchurGQ}


@pytest.mark.parametrize("case", known("k_skews"), ids=lambda case: f"{case['function']}{case['outer']}{case['inner']}")
def test_known_values(case):
    G, outer, inner = RINGS[case["function"][:2]](ZZ), case["outer"], case["inner"]
    found = G[outer].skew_by(G.dual_basis()[inner]) if case["function"].endswith("//") else G[outer, inner]
    assert terms(found) == as_dict(case["terms"])


@pytest.mark.parametrize("name", RINGS)
def test_against_the_fillings(name):
    G, literal = RINGS[name](ZZ, 3), k_theory.series if name.isupper() else k_theory.dual_series
    for outer, inner in [*product(shapes_up_to(7), shapes_up_to(5)), ((40, 20, 9), (39, 18, 8))]:
        if not shape_contains(outer, inner):
            assert not G[outer, inner]
        elif sum(outer) - sum(inner) <= 4:
            found = {tuple(e): c for e, c in G[outer, inner].expand(2).dict().items()}
            assert found == literal(outer, inner, 2, name[1] in "Qq", 3)


@pytest.mark.parametrize("name", RINGS)
def test_every_form_and_beta(name):
    b = ZZ["b"].gen()
    G = RINGS[name](b.parent(), b)
    f = G[[5, 3, 1], [3, 1]]
    assert f == G("5,3,1/3,1") == G[sp.ShiftedShape([5, 3, 1], [3, 1])] == G([[5, 3, 1], [3, 1]])
    classical = (sp.SchurQ if name[1] in "Qq" else sp.SchurP)(ZZ)[[5, 3, 1], [3, 1]]
    assert terms(f.subs(b=0)) == terms(RINGS[name](ZZ, 0)[[5, 3, 1], [3, 1]]) == terms(classical)
    with pytest.raises(ValueError, match="the inner shape"):
        G[[3, 1], [1, 1]]


@pytest.mark.slow
@pytest.mark.parametrize("name", ["GP", "GQ"])
def test_the_alternating_sum_of_skewed_functions(name):
    G = RINGS[name](ZZ)
    for outer, inner in [((9, 6, 3), (7, 4, 1)), ((8, 6, 3, 1), (7, 4)), ((7, 6, 3), (6, 3, 2)), ((7, 5, 3), (5, 3))]:
        alternating = G.dual_basis().sum_of_terms((nu, (-1) ** sum(inner + nu)) for nu in subshapes(inner))
        assert G[outer, inner] == G[outer].skew_by(alternating)
    assert G[range(20, 0, -2), range(19, 0, -2)] == G[[2], [1]] ** 10


@pytest.mark.parametrize("basis", ["GP", "GQ"])
def test_as_a_dict(basis):
    ring = getattr(sp, f"Schur{basis}")(ZZ)
    for outer, inner in [((3, 1), (1,)), ((5, 2), (3,)), ((4, 2), ()), ((2,), (2,)), ((2,), (3,))]:
        terms = sp.shifted_lr_skew(outer, inner, basis)
        assert ring(terms) == ring[outer, inner] and all(terms.values())
        assert sp.shifted_lr_skew(outer, inner, basis, max_length=1) == {
            la: c for la, c in terms.items() if len(la) < 2
        }


@pytest.mark.parametrize("basis", ["GP", "GQ"])
def test_a_shape_that_is_reflected_first(basis):
    G = (sp.SchurGQ if basis == "GQ" else sp.SchurGP)(ZZ)
    for outer, inner in [
        ([4, 3, 2, 1], [3, 2, 1]),
        ([5, 4, 3, 1], [4, 2, 1]),
        ([4, 3, 2], [3, 1]),
        ([4, 3, 2, 1], [4, 1]),
    ]:
        polynomial = G[outer, inner].expand(2)
        tableaux = sp.SetValuedShiftedTableaux([outer, inner], 2, basis == "GQ")
        assert polynomial == sum(polynomial.parent().monomial(*weight(T, 2)) for T in tableaux)
    assert G[range(30, 0, -1), range(29, 0, -1)] == G[30]
