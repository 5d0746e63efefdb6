"""Orthogonal Grothendieck polynomials of involutions that contain 2143, and their limits KQ_z."""

import random
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

import pytest
from cysignals.alarm import AlarmInterrupt, alarm, cancel_alarm

import sage_primed as sp
from sage_primed import Involution, Involutions
from sage_primed.involutions.polynomials import orthogonal, orthogonal_limit, rank_ideals
from sage_primed.reading.permutations import trimmed

from sage.combinat.permutation import Permutation
from sage.combinat.sf.sf import SymmetricFunctions
from sage.misc.persist import dumps, loads
from sage.rings.integer_ring import ZZ
from sage.rings.polynomial.polynomial_ring_constructor import PolynomialRing

from oracles import orthogonal as oracle
from support import HAS_SINGULAR, as_dict, known

needs_singular = pytest.mark.skipif(not HAS_SINGULAR, reason="needs Singular")
GQ = sp.SchurGQ(ZZ)
NEGATIVE, ITS_TERMS = Involution("351624"), {(3, 2): 2, (3, 2, 1): 1, (4, 3): -1, (4, 3, 1): -1}
WITH_2143 = [z for z in Involutions(6) if not z.avoids([2, 1, 4, 3])]


def behind(m, z):
    return Involution(range(1, m + 1)).direct_sum(z)


@pytest.fixture
def cold():
    orthogonal_limit.terms_by_rank_conditions.cache_clear()


@needs_singular
@pytest.mark.parametrize("case", known("orthogonal_polynomials"), ids=lambda case: str(case["z"]))
def test_known_polynomials(case):
    f = Involution(case["z"]).orthogonal_grothendieck_polynomial()
    assert (f.number_of_terms(), f(*range(1, len(case["z"]) + 1))) == (case["monomials"], case["at_1_2_3"])


@needs_singular
@pytest.mark.parametrize("case", known("kq_expansions"), ids=lambda case: str(case["z"]))
def test_known_limits(case):
    assert Involution(case["z"]).kq_expansion() == as_dict(case["terms"])


@needs_singular
@pytest.mark.parametrize("case", known("orthogonal_grothendieck_expansions"), ids=lambda case: str(case["z"]))
def test_known_expansions(case):
    assert Involution(case["z"]).orthogonal_grothendieck_expansion() == as_dict(case["terms"])


@needs_singular
def test_every_method_gives_the_class_of_the_ideal():
    for z in [*Involutions(6)[1:], behind(1, NEGATIVE), NEGATIVE.direct_sum([1])]:
        f = z.orthogonal_grothendieck_polynomial()
        assert f == oracle.polynomial(list(z)) == rank_ideals.class_of_ranks(z._one_line)


@needs_singular
def test_the_ideals_are_prime():
    assert len(WITH_2143) == 25 and all(oracle.has_no_torsion(list(z)) for z in WITH_2143)


@pytest.mark.slow
@needs_singular
def test_the_limit_in_one_variable_more_than_is_used():
    """So no shortcut changes the limit, and it has no term with another row."""
    for z in [*Involutions(5)[1:], *WITH_2143]:
        k = len(z.two_cycles()) + 1
        assert GQ.from_polynomial(oracle.limit(list(z), k)) == GQ(z.kq_expansion())


@needs_singular
def test_the_polynomials_tend_to_the_limit():
    for m in range(3):
        f = behind(m, NEGATIVE).orthogonal_grothendieck_polynomial()
        first = {tuple(e)[: m + 2]: c for e, c in f.dict().items() if not any(tuple(e)[m + 2 :])}
        assert first == {tuple(e): c for e, c in GQ(ITS_TERMS).expand(m + 2).dict().items()}


@pytest.mark.slow
@needs_singular
def test_the_limit_is_the_same_from_either_end():
    for z in random.Random(7).sample([z for z in Involutions(7) if not z.avoids([2, 1, 4, 3])], 25):
        for y in (z, Involution(z.reverse().complement())):
            limit = rank_ideals.limit_of_class(y._one_line, len(y.two_cycles()))
            assert GQ.from_polynomial(limit) == GQ(z.kq_expansion())


@needs_singular
def test_a_negative_coefficient_of_a_monomial():
    f = NEGATIVE.schur_kq(11).restrict_degree(11)
    assert f.scalar(SymmetricFunctions(ZZ).h()[[1] * 11]) == -8022016


def test_shapes_and_products():
    for shape in [(), (1,), (4, 2, 1), (30, 7)]:
        assert sp.dominant_involution(shape).kq_expansion() == {shape: 1}
    z = sp.dominant_involution([3, 1]).direct_sum([1]).direct_sum(sp.dominant_involution([2]))
    assert z.kq_expansion() == sp.shifted_lr_product([3, 1], [2], "GQ")
    assert z.schur_kq(8) == (sp.schur_kq([3, 1], 8) * sp.schur_kq([2], 8)).restrict_degree(8, exact=False)
    assert sp.FPFInvolution([2, 1]).kq_expansion() == {(1,): 1} and Involution([]).schur_kq(0) == 1


@needs_singular
@pytest.mark.parametrize("z", [*Involutions(4), NEGATIVE, Involution("14523")], ids=str)
def test_the_expansion_adds_up(z):
    terms, f = z.orthogonal_grothendieck_expansion(), z.orthogonal_grothendieck_polynomial()
    ring = PolynomialRing(ZZ, 12, "x")
    assert sum(c * oracle.grothendieck(tuple(w), ring) for w, c in terms.items()) == ring(f)
    shortest = {w: c for w, c in terms.items() if w.length() == z.involution_length()}
    assert len(shortest) == len(z.atoms()) and all(terms[w] == 2 ** len(z.two_cycles()) for w in z.atoms())


def test_the_keys_are_permutations():
    terms = Involution([2, 1, 3]).orthogonal_grothendieck_expansion()
    assert list(terms.items()) == [([2, 1], 2), ([3, 1, 2], 1)] and all(isinstance(w, Permutation) for w in terms)
    assert terms[Permutation([2, 1, 3])] == terms[2, 1] == terms["21"] == terms[[(1, 2)]] == 2
    assert None not in terms and (1, 1) not in terms
    assert loads(dumps(terms))[3, 1, 2] == 1
    assert Involution([]).orthogonal_grothendieck_expansion() == {(): 1}


def test_wrong_lowest_terms_are_noticed(monkeypatch):
    monkeypatch.setattr(orthogonal_limit, "terms_by_rank_conditions", lambda z: [((3, 2), 4)])
    monkeypatch.setattr(orthogonal, "_by_rank_conditions", lambda z, n, one: one.times({(0, 1): 1}))
    for method in (NEGATIVE.kq_expansion, NEGATIVE.orthogonal_grothendieck_polynomial):
        with pytest.raises(ArithmeticError, match="lowest terms"):
            method()


def test_without_singular(monkeypatch, cold):
    monkeypatch.setitem(sys.modules, "sage.libs.singular.function", None)
    for method in ("kq_expansion", "orthogonal_grothendieck_polynomial", "orthogonal_grothendieck_expansion"):
        with pytest.raises(ValueError, match="install passagemath-singular"):
            getattr(NEGATIVE, method)()
        assert getattr(Involution("21543"), method)()


@needs_singular
def test_the_options_of_singular_change_nothing(cold):
    from sage.libs.singular.option import opt_ctx

    with opt_ctx(deg_bound=1):
        assert NEGATIVE.kq_expansion() == ITS_TERMS


@needs_singular
def test_threads(cold):
    involutions = [z for z in Involutions(7) if not z.avoids([2, 1, 4, 3])][::3]
    with ThreadPoolExecutor(3) as pool:
        found = list(pool.map(Involution.kq_expansion, involutions))
    orthogonal_limit.terms_by_rank_conditions.cache_clear()
    assert found == [z.kq_expansion() for z in involutions]


@needs_singular
def test_a_later_call_is_right_after_the_memory_limit(cold):
    z = Involution("53281764")
    sp.set_memory_limit(2**20)
    for method in (z.kq_expansion, z.orthogonal_grothendieck_polynomial, z.orthogonal_grothendieck_expansion):
        with pytest.raises(MemoryError):
            method()
    sp.set_memory_limit(2**30)
    assert NEGATIVE.kq_expansion() == ITS_TERMS


def interrupt_several_times():
    for seconds in (0.02, 0.3, 0.6, 1):
        alarm(seconds)
        with pytest.raises(AlarmInterrupt):
            Involution([5, 3, 2, 10, 1, 7, 6, 9, 8, 4]).kq_expansion()
        cancel_alarm()
        orthogonal_limit.terms_by_rank_conditions.cache_clear()
        assert NEGATIVE.kq_expansion() == ITS_TERMS


@pytest.mark.slow
@needs_singular
def test_a_later_call_is_right_after_an_interrupt():
    program = f"import sys; sys.path = {sys.path}; import test_orthogonal; test_orthogonal.interrupt_several_times()"
    subprocess.run([sys.executable, "-c", program], check=True, timeout=300)


@pytest.mark.parametrize("z", [z for z in Involutions(4)[1:] if z != [2, 1, 4, 3]], ids=str)
def test_the_weighted_words_of_the_tutorial(z):
    weights = {tuple(w): c for w, c in behind(1, z).orthogonal_grothendieck_expansion().items()}
    n = max(map(len, weights))
    products = {(): tuple(range(1, n + 1))}
    for length in range(1, z.involution_length() + 3):
        products = {
            (*word, a): (*w[: a - 1], *sorted(w[a - 1 : a + 1], reverse=True), *w[a + 1 :])
            for word, w in products.items()
            for a in range(1, n)
        }
        found = sp.descent_generating_function({word: weights.get(trimmed(w), 0) for word, w in products.items()})
        assert found == found.parent()(z.schur_kq(length).restrict_degree(length))


@needs_singular
def test_a_huge_ideal_is_refused_at_once():
    for call in (
        Involution([(1, 3000), (2, 3), (4, 5)]).kq_expansion,
        behind(3000, NEGATIVE).orthogonal_grothendieck_polynomial,
    ):
        with pytest.raises(ValueError, match="variables; the limit is 2000"):
            call()
