"""A specialization lies in the ring of its arguments."""

import pytest

from sage_primed import SchurP, SchurQ

from sage.rings.finite_rings.finite_field_constructor import GF
from sage.rings.finite_rings.integer_mod_ring import Zmod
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
