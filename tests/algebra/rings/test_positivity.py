import pytest

import sage_primed as sp

from sage.rings.complex_mpfr import ComplexField
from sage.rings.finite_rings.finite_field_constructor import GF
from sage.rings.integer_ring import ZZ
from sage.rings.polynomial.laurent_polynomial_ring import LaurentPolynomialRing
from sage.rings.rational_field import QQ
from sage.rings.real_double import RDF
from sage.rings.real_mpfr import RR

RINGS = [sp.SchurP, sp.SchurGQ, sp.DualSchurGP, sp.PeakFunctions, sp.LagrangianGrassmannian(3).cohomology]


@pytest.mark.parametrize("make", RINGS)
@pytest.mark.parametrize("R", [ZZ, QQ, RR, RDF, QQ["b"].fraction_field()], ids=str)
def test_numbers(make, R):
    ring = make(R)
    assert ring.zero().is_positive() and (3 * ring[3] + ring[2, 1] + 1).is_positive()
    assert not (3 * ring[3] - ring[2, 1]).is_positive() and not (ring[2, 1] - 1).is_positive()


@pytest.mark.parametrize("R", [ZZ["b"], QQ["a,b"], ZZ["a"]["b"], LaurentPolynomialRing(ZZ, "b")], ids=str)
def test_polynomials(R):
    Q, b = sp.SchurQ(R), R("b")
    assert ((b**2 + 1) * Q[2]).is_positive()
    assert not ((b**2 - b + 1) * Q[2]).is_positive() and not ((b - 1) * Q[2]).is_schur_positive()


def test_tensors_and_a_negative_beta():
    f = sp.SchurGP(ZZ, -1)[1] ** 2
    assert sp.SchurGP(ZZ)[2].coproduct().is_positive() and not (-sp.SchurGP(ZZ)[2]).coproduct().is_positive()
    assert f.is_positive() and not (f * sp.SchurGP(ZZ, -1)[1]).is_positive()


@pytest.mark.parametrize("c", [GF(7)(3), ComplexField().gen(), 1 / (QQ["b"].gen() + 1)], ids=str)
def test_a_scalar_without_a_sign(c):
    Q = sp.SchurQ(c.parent())
    with pytest.raises(ValueError, match="has no sign"):
        (c * Q[2] - Q[1]).is_positive()
