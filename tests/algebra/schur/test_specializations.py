"""A specialization lies in the ring of its arguments."""

from functools import partial

import pytest

from sage_primed import SchurP, SchurQ, SemistandardShiftedTableaux
from sage_primed.algebra.schur import specializations

from sage.rings.finite_rings.finite_field_constructor import GF
from sage.rings.finite_rings.integer_mod_ring import Zmod
from sage.rings.infinity import Infinity
from sage.rings.integer_ring import ZZ
from sage.rings.rational_field import QQ

P, F = SchurP(ZZ), GF(7)
VALUES = [ZZ(1), ZZ(-1), ZZ(0), ZZ(3), QQ(1) / 2, F(1), F(3), F(6), Zmod(6)(5), ZZ["u"].gen(), F["u"].gen()]


@pytest.mark.parametrize("q", VALUES, ids=lambda q: f"{q} in {q.parent()}")
@pytest.mark.parametrize("f", [P[2, 1], P[4] - 2 * P[1] + 3, SchurQ(ZZ)[3, 1], P.zero()], ids=str)
def test_principal_specializations_are_values_of_the_polynomial(f, q):
    for n in 1, 2, 3:
        value = f.principal_specialization(n, q=q)
        assert value == f.expand(n)(*(q**i for i in range(n))) and value.parent() is q.parent()
        assert f.principal_specialization(n).parent() is ZZ["q"] and f.principal_specialization(n)(q) == value


def test_over_a_finite_field():
    f = P[2, 1] + P[3]
    for value, rational in [
        (f.principal_specialization(q=F(3)), f.principal_specialization(q=3)),
        (f.exponential_specialization(t=F(3)), f.exponential_specialization(t=3)),
        (f.exponential_specialization(t=2, q=F(3)), f.exponential_specialization(t=2, q=3)),
        (f.change_ring(F).exponential_specialization(t=1), f.exponential_specialization(t=1)),
    ]:
        assert value.parent() is F and value == F(rational)
    with pytest.raises(ValueError, match="a denominator that is 0 in Finite Field"):
        P[7].exponential_specialization(t=F(1))


@pytest.mark.parametrize("q", [None, *VALUES[:7], ZZ["u"].gen()], ids=str)
@pytest.mark.parametrize("base", [ZZ, F, ZZ["u"]], ids=str)
def test_the_formulas_for_few_terms_agree_with_sages_power_sums(base, q, monkeypatch):
    def outcomes(f):
        calls = [partial(f.principal_specialization, n, q) for n in (0, 1, 2, 3, 5, 6, Infinity)]
        calls += [partial(f.exponential_specialization, t, q) for t in (None, 2)]
        for call in calls:
            try:
                yield call()
            except (ValueError, TypeError):
                yield None

    Pb, Qb = SchurP(base), SchurQ(base)
    for f in [Pb[3, 1] - 2 * Pb[2] + 1, Qb[3, 2, 1], Pb[4, 3, 2, 1] * base.an_element(), Pb[5, 4, 3, 2, 1], Qb[1] ** 3]:
        monkeypatch.setattr(specializations, "_POWER_SUMS_PER_TERM", 10**9)
        by_sage = list(outcomes(f))
        monkeypatch.setattr(specializations, "_POWER_SUMS_PER_TERM", 0)
        assert all(theirs is None or ours == theirs for ours, theirs in zip(outcomes(f), by_sage))


def test_long_rows():
    q = ZZ["q"].gen()
    assert P[100].principal_specialization(2) == 1 + 2 * sum(q**k for k in range(1, 100)) + q**100
    assert P[100].exponential_specialization(t=1) == 2**99 / ZZ(100).factorial()
    count = SemistandardShiftedTableaux([40, 30, 7], 10**6).cardinality()
    assert SchurQ(ZZ)[40, 30, 7].principal_specialization(10**6, q=1) == count
    with pytest.raises(ValueError, match="a denominator that is 0"):
        P[100].exponential_specialization(t=F(1))
