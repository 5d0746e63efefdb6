import math
from itertools import combinations

import pytest

from sage_primed import FPFInvolution, FPFInvolutions, Involution, Involutions, SchurGP, SchurGQ

from sage.rings.finite_rings.integer_mod_ring import Zmod
from sage.rings.integer_ring import ZZ
from sage.rings.polynomial.polynomial_ring_constructor import PolynomialRing

from support import known

METHODS = {
    "symplectic": lambda z: FPFInvolution(z).fpf_grothendieck_polynomial(),
    "involution": lambda z: Involution(z).involution_grothendieck_polynomial(),
    "orthogonal": lambda z: Involution(z).orthogonal_grothendieck_polynomial(),
}


def terms(f, variables=None):
    """Set all but the first variables to 0."""
    return {tuple(e)[:variables]: c for e, c in f.dict().items() if variables is None or not any(tuple(e)[variables:])}


def is_vexillary(z):
    return not any(b < a < d < c for a, b, c, d in combinations(z, 4))


@pytest.mark.parametrize("case", known("grothendieck"))
def test_known_values(case):
    assert terms(METHODS[case["kind"]](case["z"])) == {tuple(e): c for e, c in case["polynomial"]}


def test_the_lowest_terms_are_schubert_polynomials():
    for z in [*Involutions(6), Involution([]), Involution([1])]:
        lowest = z.involution_schubert_polynomial()
        assert z.involution_grothendieck_polynomial(0) == lowest
        if is_vexillary(z):  # test_orthogonal.py has the others
            assert z.orthogonal_grothendieck_polynomial(0) == 2 ** len(z.two_cycles()) * lowest
    assert all(y.fpf_grothendieck_polynomial(0) == y.fpf_schubert_polynomial() for y in FPFInvolutions(6))


def test_stable_limits():
    GP, GQ = SchurGP(ZZ), SchurGQ(ZZ)
    for y in FPFInvolutions(6):
        limit = FPFInvolution([2, 1]).direct_sum(y).fpf_grothendieck_polynomial()
        assert terms(limit, 2) == terms(GP(y.kp_expansion()).expand(2))
    for z in filter(is_vexillary, Involutions(4)):
        shifted, shape = Involution([1, 2, 3, *(a + 3 for a in z)]), z.involution_shape()
        assert terms(shifted.orthogonal_grothendieck_polynomial(), 3) == terms(GQ[shape].expand(3))
    assert terms(Involution("(4,6)").involution_grothendieck_polynomial(), 3) == terms(GP[2].expand(3))


def test_beta_in_other_rings():
    b = PolynomialRing(ZZ, "b").gen()
    f = Involution([2, 1]).orthogonal_grothendieck_polynomial(b)
    x = f.parent().gen()
    assert f == 2 * x + b * x**2 and terms(Involution([2, 1]).orthogonal_grothendieck_polynomial(Zmod(2)(1))) == {
        (2, 0): 1
    }
    with pytest.raises(TypeError, match="beta"):
        Involution([2, 1]).involution_grothendieck_polynomial("b")


def test_one_crossing_far_out():
    for f, n in [
        (FPFInvolution("(1,2)(3,4)(5,6)(7,8)(9,11)(10,12)").fpf_grothendieck_polynomial(), 10),
        (Involution((13, 14)).involution_grothendieck_polynomial(), 13),
    ]:
        assert f + 1 == math.prod(1 + x for x in f.parent().gens()[:n])
