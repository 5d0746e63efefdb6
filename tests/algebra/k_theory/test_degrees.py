import pytest

import sage_primed as sp

from sage.rings.integer_ring import ZZ


@pytest.mark.parametrize("make", [sp.SchurGP, sp.SchurGQ, sp.DualSchurGP, sp.DualSchurGQ])
def test_one_degree_is_the_terms_of_one_size(make):
    ring = make(ZZ["b"], ZZ["b"].gen())
    f = ring[3, 1] * ring[2] + 1
    for d in range(10):
        assert f.restrict_degree(d) == ring.sum_of_terms((la, c) for la, c in f if sum(la) == d)
        assert f.restrict_degree(d, exact=False) == ring.sum_of_terms((la, c) for la, c in f if sum(la) <= d)
    assert sum(map(f.restrict_degree, range(20))) == f and f.restrict_degree(6).parent() is ring
