"""Equal objects have equal hashes, whatever their classes."""

from contextlib import suppress
from itertools import combinations

import pytest

import sage_primed as sp
from sage_primed import PrimedWord

from sage.categories.tensor import tensor
from sage.combinat.partition import Partition
from sage.combinat.sf.sf import SymmetricFunctions
from sage.rings.finite_rings.finite_field_constructor import GF
from sage.rings.integer_ring import ZZ
from sage.rings.rational_field import QQ
from sage.rings.real_mpfr import RR
from sage.structure.element import Element

from examples_of_everything import ELEMENTS, PARENTS

REFUSALS = (TypeError, ValueError, NotImplementedError)


def equal_pairs(objects):
    """Return the pairs that are equal, having checked that their hashes are."""
    pairs = [(x, y) for x, y in combinations(objects, 2) if (x == y) is True or (y == x) is True]
    for x, y in pairs:
        assert hash(x) == hash(y), f"{x} of {type(x).__name__} and {y} of {type(y).__name__}"
    return pairs


def in_every_parent(content):
    """Return what each listed parent makes of some content. Partitions are Sage's, and so is their equality."""
    found = []
    for parent in PARENTS.values():
        try:
            found.append(parent(content))
        except REFUSALS:
            continue
    return [x for x in found if type(x).__module__.startswith("sage_primed") and not isinstance(x, Partition)]


@pytest.mark.slow
def test_the_listed_objects():
    equal_pairs([*PARENTS.values(), *ELEMENTS.values()])


# The element of P has the degree 72, which is too large for the other bases.
@pytest.mark.parametrize(
    "name", [name for name, x in ELEMENTS.items() if isinstance(x, Element | PrimedWord) and name != "element of P"]
)
def test_a_listed_element_in_every_parent(name):
    x = ELEMENTS[name]
    assert equal_pairs([x, x.parent()(x), *in_every_parent(x)])


CONTENTS = [[], [1], [2, 1], [1, 2], [3, 2, 1], [4, 3, 2, 1], "1 2", "1 2' / 3", "1 2 3 / 4", "2 1 / 1", ". 1 / 2"]


@pytest.mark.parametrize("content", [*CONTENTS, [[1]], [[None, 1]], 0, 1, 3], ids=str)
def test_one_content_in_every_parent(content):
    assert equal_pairs(in_every_parent(content))


@pytest.mark.parametrize("rows", ["", "1", "1 2", "1 2' / 3", "2 1 / 1"])
def test_tableaux_of_every_kind(rows):
    objects = [sp.ShiftedTableau(rows, check=False), sp.Involution([]), sp.FPFInvolution([]), PrimedWord("")]
    for name in sp.__all__:
        if name.endswith("Tableau"):
            with suppress(ValueError):
                objects.append(getattr(sp, name)(rows))
    assert equal_pairs(objects)


def test_the_recording_tableaux_of_two_rules():
    w = PrimedWord("132")
    assert w.insertion("shifted_hecke")[1] in {w.QO()}


def rings_of_functions(R):
    a = [2, -1, 3]
    rings = [sp.SchurP(R), sp.SchurQ(R), sp.SchurGP(R, 0), sp.SchurGQ(R, 0), sp.DualSchurGP(R, 0), sp.DualSchurGQ(R, 0)]
    rings += [sp.FactorialSchurP(R, a), sp.FactorialSchurQ(R, a), sp.PeakFunctions(R)]
    return rings + [sp.SignedSchubertPolynomialRing(R, kind) for kind in "BCD"]


@pytest.mark.parametrize(
    "terms", [{(1,): 1}, {(3, 1): 3, (4,): -10, (2,): 1, (): 5}, {(3, 2, 1): 1, (5, 1): 6}], ids=str
)
@pytest.mark.parametrize("scalars", [(ZZ, QQ), (ZZ, ZZ["b"]), (GF(7),)], ids=str)
def test_one_function_in_every_ring(terms, scalars):
    f = sp.SchurQ(scalars[0])(terms)
    images = [ring(f) for R in scalars for ring in rings_of_functions(R)]
    assert len(equal_pairs(images)) >= 2 * len(images)
    assert {hash(image) for image in images} == {hash(f)}


def test_functions_of_a_large_degree():
    f = 3 * sp.SchurQ(ZZ)[20, 2] + sp.SchurQ(ZZ)[19, 3]
    images = [f, sp.SchurP(ZZ)(f), sp.PeakFunctions(ZZ)(f), sp.SignedSchubertPolynomialRing(ZZ)(f)]
    assert len(equal_pairs(images)) >= 3
    assert len({sp.PeakFunctions(ZZ)[31, 30], sp.PeakFunctions(ZZ)[30, 31]}) == 2


@pytest.mark.parametrize("beta", [1, -1, 2])
def test_series(beta):
    GP, GQ = sp.SchurGP(ZZ, beta), sp.SchurGQ(ZZ, beta)
    for f in [GQ[1], 3 * GQ[3, 1] + GQ[4] + GQ[5, 2] + 7]:
        assert len(equal_pairs([f, GP(f), GP(f).change_ring(QQ)])) == 3


@pytest.mark.parametrize("beta", [1, -1])
def test_dual_functions(beta):
    gp, gq = sp.DualSchurGP(ZZ, beta), sp.DualSchurGQ(ZZ, beta)
    for f in [gq[1], 3 * gq[3, 1] + gq[4] + gq[2] + 7]:
        assert equal_pairs([f, gp(f)])
    assert equal_pairs([gp[1], sp.SchurP(ZZ)[1]])


def test_the_plactic_algebra():
    monoid = sp.ShiftedPlacticMonoid(3)
    A, B = monoid.algebra(ZZ), monoid.algebra(QQ)
    assert equal_pairs([monoid("132"), A("132"), B("132"), sp.ShiftedPlacticMonoid(4)("132")])
    assert equal_pairs([A("132").coproduct(), A("132").tensor(A("132"))])


def test_schubert_classes():
    X = sp.LagrangianGrassmannian(2)
    classes = []
    for R in (ZZ, QQ):
        for method in ("cohomology", "k_theory", "quantum_cohomology", "quantum_k_theory", "equivariant_cohomology"):
            ring = getattr(X, method)(R)
            classes += [3 * ring[2] + ring[1], ring.one(), ring[2] ** 2]
    at_one = X.quantum_cohomology(ZZ, 1)
    assert len(equal_pairs([*classes, 3 * at_one[2] + at_one[1], at_one[2] ** 2])) > 15


def test_scalars_of_different_rings():
    assert equal_pairs([3 * sp.SchurQ(ZZ)[2], 6 * sp.SchurP(RR)[2]])
    assert equal_pairs([sp.SchurQ(ZZ)[3, 2, 1], sp.SchurQ(GF(5))[3, 2, 1], 3 * sp.SchurP(GF(5))[3, 2, 1]])
    assert {0: "zero", 3: "three"}[3 * sp.SchurQ(QQ).one()] == "three" and sp.SchurGP(ZZ).zero() in {0}


def test_tensors():
    P, Q, s = sp.SchurP(QQ), sp.SchurQ(QQ), SymmetricFunctions(QQ).s()
    x = (Q[3, 1] + Q[2]).coproduct()
    assert len(equal_pairs([x, tensor([P, P])(x), tensor([P, s])(x), tensor([Q, s])(x)])) == 6
    GP, GQ = sp.SchurGP(ZZ), sp.SchurGQ(ZZ)
    assert equal_pairs([GQ[2].coproduct(), GP(GQ[2]).coproduct()])
    assert len(equal_pairs([3 * Q.one().coproduct(), 3 * P.one().coproduct(), 3])) == 3


def test_unequal_functions_seldom_share_a_hash():
    Q = sp.SchurQ(ZZ)
    shapes = [tuple(shape) for n in range(1, 9) for shape in Q.indices().subset(n)]
    products = {frozenset(Q[la] * Q[mu]): Q[la] * Q[mu] for la in shapes for mu in shapes}
    assert len(set(map(hash, products.values()))) > 0.8 * len(products)
    assert len({hash(n * Q[1]) for n in range(1000)}) > 500
