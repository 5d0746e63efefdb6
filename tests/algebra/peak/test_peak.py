"""Peak functions, against their definition, tableaux, words and Sage's quasisymmetric functions."""

from itertools import accumulate

import pytest

import sage_primed as sp

from sage.categories.tensor import tensor
from sage.combinat.composition import Composition, Compositions
from sage.combinat.ncsf_qsym.qsym import QuasiSymmetricFunctions
from sage.combinat.sf.sf import SymmetricFunctions
from sage.rings.finite_rings.integer_mod_ring import Zmod
from sage.rings.integer_ring import ZZ
from sage.rings.polynomial.polynomial_ring_constructor import PolynomialRing
from sage.rings.rational_field import QQ
from sage.rings.real_double import RDF

from support import shapes_up_to

K, Q, P = sp.PeakFunctions(QQ), sp.SchurQ(QQ), sp.SchurP(QQ)
F, M = QuasiSymmetricFunctions(QQ).F(), QuasiSymmetricFunctions(QQ).M()
SMALL = K.indices()[:21]


def fundamental(descents, n):
    return F[Composition(from_subset=(descents, n))]


def test_both_definitions():
    for alpha in SMALL[1:]:
        peaks = list(accumulate(alpha))[:-1]
        counts = {D: [len({i - 1, i} & set(accumulate(D))) for i in peaks] for D in Compositions(sum(alpha))}
        in_f = 2 ** len(alpha) * F.sum(F[D] for D, found in counts.items() if set(found) <= {1})
        in_m = M.sum(2 ** len(D) * M[D] for D, found in counts.items() if all(found))
        assert F(K[alpha]) == in_f and M(K[alpha]) == in_m and K(in_f) == K(in_m) == K[alpha]
        assert K[alpha].expand(3) == in_m.expand(3)


@pytest.mark.slow
def test_it_is_a_hopf_subalgebra():
    for alpha in SMALL[:13]:
        f = F(K[alpha])
        assert F(K[alpha].antipode()) == f.antipode() and K[alpha].counit() == f.counit()
        assert sum(c * tensor([F(K[a]), F(K[b])]) for (a, b), c in K[alpha].coproduct()) == f.coproduct()
        assert all(F(K[alpha] * K[beta]) == f * F(K[beta]) for beta in SMALL[:5])


def test_q_functions_by_tableaux_and_by_words():
    for shape in shapes_up_to(7)[1:]:
        n, f = sum(shape), Q[shape].to_quasisymmetric()
        assert K(Q[shape]) == K.sum(K.from_peaks(T.peaks(), n) for T in sp.StandardShiftedTableaux(shape, primes=False))
        assert f == F.sum(fundamental(T.descents(), n) for T in sp.StandardShiftedTableaux(shape))
        assert f == F(SymmetricFunctions(QQ).s()(Q[shape])) == F(Q[shape])
        assert Q(f) == Q(M(f)) == Q(K(f)) == P(f) == Q[shape]
    for z in sp.Involutions(4)[1:]:
        words = z.primed_involution_words()
        assert Q(F.sum(fundamental(w.descents(), len(w)) for w in words)) == z.schur_q_expansion()


@pytest.mark.parametrize("R", [ZZ, Zmod(9), PolynomialRing(QQ, "t")], ids=str)
def test_round_trips_over_other_rings(R):
    f = R.an_element() * sp.SchurQ(R)[5, 3, 1] - sp.SchurQ(R)[2] + 1
    g = sp.SchurP(R)[4, 2, 1]
    assert f.parent()(f.to_quasisymmetric()) == f and g.parent()(g.to_quasisymmetric()) == g
    assert sp.PeakFunctions(R)(f.to_quasisymmetric()) == f and f.parent()(sp.PeakFunctions(R)(f)) == f


def test_mixed_arithmetic():
    s = SymmetricFunctions(QQ).s()
    assert (K[2, 2] + Q[1]).parent() is K and sp.PeakFunctions(ZZ)[2] * (Q[1] / 2) == K[2] * K[1] / 2
    assert K[2, 2] * s[2] == F(K[2, 2]) * F[2] == K[2, 2] * F[2] and K[3] == Q[3] != K[2, 1]
    assert sp.PeakFunctions(ZZ)[1] == 2 * sp.SchurP(ZZ)[1]
    assert sp.DualSchurGP(QQ)[2, 1].to_quasisymmetric() == F(s(sp.DualSchurGP(QQ)[2, 1]))


def test_refusals_name_a_coefficient():
    with pytest.raises(ValueError, match=r"M\[1, 2\] has the coefficient 0, but M\[2, 1\] has the coefficient 1"):
        Q(M[2, 1])
    with pytest.raises(ValueError, match=r"not in the subring.*m\[2\]|m\[1, 1\]"):
        Q(F[2])
    with pytest.raises(ValueError, match=r"coefficient of F\["):
        K(F(K[2, 2]) + F[1, 3])
    with pytest.raises(ValueError, match="too few"):
        K(F[100])
    with pytest.raises(ValueError, match="not in Integer Ring"):
        sp.PeakFunctions(ZZ)(sp.SchurP(ZZ)[1])
    with pytest.raises(ValueError, match="peak composition"):
        K[1, 2]
    assert Q(M[7]) == SymmetricFunctions(QQ).p()[7]


def test_peak_compositions_rank_without_walking():
    S = K.indices()
    assert all(S.rank(alpha) == i and S[i] == alpha for i, alpha in enumerate(S[:300]))
    assert S.rank(S[10**30]) == 10**30 and S.next([90]) == [89, 1]


def test_is_symmetric_agrees_with_sage():
    for f in [K.monomial(alpha) for alpha in SMALL] + [K(sp.SchurQ(K.base_ring())[4, 2]) + K[3], K.zero()]:
        assert f.is_symmetric() == f.to_quasisymmetric().is_symmetric()


@pytest.mark.parametrize("modulus", [2, 3, 4])
def test_q_functions_come_back_in_any_characteristic(modulus):
    R = Zmod(modulus)
    for shape in shapes_up_to(7):
        f = sp.SchurQ(R)[shape] + sp.SchurQ(R)[2]
        assert sp.SchurQ(R)(sp.PeakFunctions(R)(f)) == f and sp.SchurP(R)(sp.PeakFunctions(R)(f)) == sp.SchurP(R)(f)
    with pytest.raises(ValueError, match=r"not symmetric|not strict"):
        sp.SchurQ(R)(sp.PeakFunctions(R)[2, 2])


def test_no_q_function_is_lost_on_the_way_through_sages():
    R = Zmod(2)
    gq, GQ = sp.DualSchurGQ(R), sp.SchurGQ(R)
    for source, convert in [(sp.SchurQ(R), gq), (gq, sp.SchurQ(R)), (GQ, lambda f: GQ.from_symmetric_function(f, 4))]:
        with pytest.raises(ValueError, match="2 is a zero divisor"):
            convert(source[3, 1])


def test_symmetry_within_rounding_error():
    f = sp.SchurQ(RDF)({(5,): 0.1, (4, 1): 0.3, (3, 2): 0.7})
    g = sp.PeakFunctions(RDF)(f)
    assert g.is_symmetric() and not (g + g.parent()[2, 3] / 10**6).is_symmetric()
    assert all(abs(c) < 1e-14 for c in (f.parent()(g) - f).coefficients())


def test_involutions_are_those_of_the_quasisymmetric_functions():
    assert K[3, 1].omega_involution() == K[2, 2] and Q[3, 1].omega_involution() == Q[3, 1]
    for alpha in SMALL:
        for name in ["omega_involution", "star_involution", "psi_involution"]:
            assert F(getattr(K[alpha], name)()) == getattr(F(K[alpha]), name)()


@pytest.mark.parametrize("make", [sp.SchurP, sp.DualSchurGQ, lambda R: sp.SchurGP(R, 0)])
@pytest.mark.parametrize("larger", ["neither", "functions", "peaks"])
@pytest.mark.parametrize("peaks_first", [False, True])
def test_the_order_of_the_operands_does_not_matter(make, larger, peaks_first):
    """Sage remembers the first answer for a pair of rings, so each order gets rings of its own."""
    R = PolynomialRing(ZZ, "first" if peaks_first else "second")
    S = PolynomialRing(R, "more")
    f = make(S if larger == "functions" else R)(sp.SchurQ(R)[1])
    k = sp.PeakFunctions(S if larger == "peaks" else R)[1]
    a, b = (k, f) if peaks_first else (f, k)
    assert a == b and b == a and a != 2 * b and 2 * b != a
    assert larger != "neither" or a - b == 0


def test_a_comparison_with_p_does_not_expand_in_the_fundamental_basis():
    f = sp.SchurQ(ZZ)[20, 2]
    p, k = sp.SchurP(ZZ)(f), sp.PeakFunctions(ZZ)(f)
    sp.set_memory_limit(2**26)
    assert p == k and k == p and p / 2 != k
