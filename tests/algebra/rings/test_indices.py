"""Every way into a ring reads the same indices."""

import pytest

import sage_primed as sp
from sage_primed.algebra.rings.basis import BasedRing

from sage.combinat.composition import Composition
from sage.combinat.partition import Partitions
from sage.combinat.permutation import Permutation
from sage.misc.latex import latex
from sage.rings.integer_ring import ZZ

from examples_of_everything import PARENTS

RINGS = {name: A for name, A in PARENTS.items() if isinstance(A, BasedRing)}


def assert_reads(A, form, x):
    assert A[form] == A(form) == A.monomial(form) == A.term(form) == A.sum_of_terms([(form, 1)]) == x
    assert x[form] == x.coefficient(form) == A.product_coefficient(x, A.one(), form) == 1
    assert form in x and form in A.indices() and A.indices()(form) == x.leading_support()


@pytest.mark.parametrize("name", RINGS)
def test_forms_of_an_index(name):
    A = RINGS[name]
    index = A.indices()[4]
    forms = [index, list(index), tuple(index), str(index), ",".join(map(str, index)) + ","]
    for form in forms + ([Composition(list(index))] if min(index) > 0 else []):
        assert_reads(A, form, A.monomial(index))


def test_a_permutation_is_a_signed_one():
    for A in [sp.SignedSchubertPolynomialRing(ZZ, "C"), sp.IsotropicFlagVariety("D", 3).cohomology()]:
        assert_reads(A, Permutation([2, 3, 1]), A[2, 3, 1])


def test_a_number_is_one_row_unless_the_ring_is_called():
    Q = sp.SchurQ(ZZ)
    assert Q.monomial(3) == Q.term(3) == Q[3] == Q(range(3, 0, -5)) and Q[3].coefficient(3) == 1 and 3 in Q[3]
    assert Q(3) == 3 * Q.one()
    with pytest.raises(TypeError, match="a scalar or an index"):
        Q("3")


def test_straighten_reads_text():
    Q = sp.SchurQ(ZZ)
    assert Q.straighten("1,3") == -Q["3,1"] and Q.straighten("(-2, 5, 2)") == Q.straighten([-2, 5, 2])


def test_an_index_by_the_keyword_of_its_release():
    Q, GQ, K, X = sp.SchurQ(ZZ), sp.SchurGQ(ZZ), sp.PeakFunctions(ZZ), sp.SignedSchubertPolynomialRing(ZZ)
    assert Q.counit_on_basis(i=[]) == K.counit_on_basis(i=[]) == GQ.counit_on_basis(shape=[]) == 1
    assert Q.degree_on_basis(shape=[2]) == K.degree_on_basis(alpha=[2]) == X.degree_on_basis(w=[-2, 1]) == 2
    assert K.coproduct_on_basis(alpha=[2]).coefficient(m=([1], [1])) == 1


@pytest.mark.parametrize(
    "ring",
    [
        sp.SchurQ(ZZ),
        sp.PeakFunctions(ZZ),
        sp.LagrangianGrassmannian(4).cohomology(),
        sp.SymplecticGrassmannian(2, 6).cohomology(),
    ],
    ids=str,
)
def test_the_indices_of_one_degree_are_read_in_any_form(ring):
    keys = ring.basis(4).keys()
    assert all(index in keys for index in ["3,1", (3, 1), [3, 1], sp.ShiftedShape([3, 1])])
    assert not any(other in keys for other in [None, "x", 4.5, [2, 1], {}])
    assert list(keys) == [index for index in ring.indices()[:20] if sum(index) == 4]


def test_few_indices_equal_sages_set_of_them():
    ours, sages = sp.SchurQ(ZZ).basis(6).keys(), Partitions(6, max_slope=-1)
    assert ours == sages == ours and hash(ours) == hash(sages) and repr(ours) == repr(sages)


def test_a_basis_that_has_no_degrees_says_so():
    for ring in sp.SchurGQ(ZZ), sp.DualSchurGP(ZZ), sp.LagrangianGrassmannian(3).k_theory():
        with pytest.raises(ValueError, match=r"is not graded.*indices\(\).subset\(3\)"):
            ring.basis(3)
        assert list(ring.indices().subset(3)) == [[3], [2, 1]]
    with pytest.raises(ValueError, match="of one degree cannot be listed"):
        sp.SignedSchubertPolynomialRing(ZZ).basis(2)


@pytest.mark.parametrize("name", [name for name, A in PARENTS.items() if isinstance(A, BasedRing)])
def test_the_prefixes_of_sages_print_options(name):
    A = PARENTS[name]
    usual = dict(A.print_options())
    short, long = A.monomial(A.indices()[1]), A.sum_of_monomials(A.indices()[1:25])
    try:
        A.print_options(prefix="X")
        assert repr(short).startswith("X") and latex(short).startswith("X_")
        A.print_options(latex_prefix=r"\mathcal{Y}")
        assert repr(short).startswith("X") and latex(long).count(r"\mathcal{Y}_") == len(long)
    finally:
        A.print_options(prefix=usual["prefix"], latex_prefix=usual["latex_prefix"])
