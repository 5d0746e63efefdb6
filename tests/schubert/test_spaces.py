"""A ring is a space and a theory."""

from itertools import product

import pytest

import sage_primed as sp
from sage_primed.schubert.rings.base import SchubertRing
from sage_primed.schubert.theory import Theory

from sage.misc.abstract_method import abstract_methods_of_class
from sage.misc.persist import dumps, loads
from sage.misc.sage_unittest import TestSuite as Suite
from sage.rings.rational_field import QQ

from example_space import ProjectiveSpace
from examples_of_everything import PARENTS

RINGS = [A for A in PARENTS.values() if isinstance(A, SchubertRing)]


def test_a_new_space_has_the_products_of_the_same_space_by_another_name():
    ours, theirs = ProjectiveSpace(5), sp.SymplecticGrassmannian(1, 6)
    assert (ours.dimension(), ours.betti_numbers()) == (theirs.dimension(), theirs.betti_numbers())
    for method, a, b in product(["cohomology", "quantum_cohomology"], range(6), range(6)):
        S, T = getattr(ours, method)(), getattr(theirs, method)()
        assert T.sum_of_terms(S[a] * S[b]) == T[a] * T[b]


@pytest.mark.parametrize("method", ["cohomology", "quantum_cohomology", "k_theory"])
def test_a_new_space_gets_whole_rings(method):
    S = getattr(ProjectiveSpace(3), method)()
    Suite(S).run(raise_on_failure=True)
    pairings = [[(S[a] * S.dual_class([b])).integral() for a in range(4)] for b in range(4)]
    assert pairings == [[int(a == b) for a in range(4)] for b in range(4)]
    f = (1 + S[1]) ** 5
    assert loads(dumps(f)) == f and f // (1 + S[1]) == (1 + S[1]) ** 4 and (f / 2).parent() is S.change_ring(QQ)


def test_every_space_gives_what_it_must():
    for X in {ProjectiveSpace(2), *(A.space() for A in RINGS)}:
        assert not abstract_methods_of_class(type(X))["required"]
        assert not abstract_methods_of_class(type(X.cohomology().indices()))["required"]


def test_a_theory_names_its_method():
    X = sp.LagrangianGrassmannian(2)
    for theory in (Theory(*flags) for flags in product([False, True], repeat=3)):
        S = getattr(X, theory.method)()
        assert S._theory == theory and repr(S).startswith(f"{theory.title} of LG(2, 4)")
