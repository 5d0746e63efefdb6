"""The ways into GP and GQ from polynomials and from quasisymmetric functions."""

from itertools import product

import pytest

import sage_primed as sp

from sage.combinat.composition import Composition
from sage.combinat.ncsf_qsym.qsym import QuasiSymmetricFunctions
from sage.rings.integer_ring import ZZ
from sage.rings.rational_field import QQ

from support import shapes_up_to

b = ZZ["b"].gen()
RINGS = [make(*base) for make in (sp.SchurGP, sp.SchurGQ) for base in [(ZZ,), (QQ, -1), (ZZ, 0), (b.parent(), b)]]


@pytest.mark.parametrize("G", RINGS, ids=str)
def test_a_product_of_polynomials_is_the_product_in_so_many_rows(G):
    for (la, mu), n in product(product(shapes_up_to(3), repeat=2), [1, 2, 3]):
        poly, whole = G[la].expand(n) * G[mu].expand(n), G[la] * G[mu]
        assert G.from_polynomial(poly) == G.sum_of_terms((nu, c) for nu, c in whole if len(nu) <= n)
        low = G.sum_of_terms((nu, c) for nu, c in whole if len(nu) <= n and sum(nu) <= 5)
        assert G.from_polynomial(poly + poly.parent().gen() ** 6, max_degree=5) == low


def test_what_is_no_sum_is_refused():
    x, y = QQ["x,y"].gens()
    GP, GQ = sp.SchurGP(QQ), sp.SchurGQ(QQ)
    for G, poly, message in [
        (GP, x, "not symmetric"),
        (GP, x + y, "not distinct"),
        (GQ, x + y + x * y, "no finite sum"),
    ]:
        with pytest.raises(ValueError, match=message):
            G.from_polynomial(poly)
    with pytest.raises(ValueError, match="is not in Integer Ring"):
        sp.SchurGQ(ZZ).from_polynomial(x + y + x * y)


def test_a_sum_over_hecke_words_is_the_sum_over_their_tableaux():
    QSym, GP = QuasiSymmetricFunctions(ZZ), sp.SchurGP(ZZ)
    for z in sp.Involutions(4)[1:]:
        words = (w for length in range(1, 7) for w in z.hecke_words(length))
        f = QSym.F().sum_of_monomials(Composition(from_subset=(w.descents(), len(w))) for w in words).omega_involution()
        expected = GP.sum(GP[T.shape()] for T in z.hecke_tableaux())
        assert (
            GP.from_symmetric_function(f, 6) == GP.from_symmetric_function(QSym.M()(f) + QSym.M()[6, 1], 6) == expected
        )
        assert GP.from_polynomial(f.expand(3), max_degree=6) == expected
    with pytest.raises(ValueError, match="not symmetric"):
        GP.from_symmetric_function(QSym.F()[2, 1], 3)
    assert sp.SchurGQ(ZZ).from_symmetric_function(sp.PeakFunctions(ZZ)[3], 3) == sp.SchurGQ(ZZ)[3]
