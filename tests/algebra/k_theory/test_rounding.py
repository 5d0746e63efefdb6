"""Over the reals, what rounding leaves of an expansion is taken for zero."""

import random

import pytest

import sage_primed as sp

from sage.rings.real_double import RDF

from support import shapes_up_to


def assert_close(found, f):
    assert set(found.support()) == set(f.support()) and all(abs(c) < 1e-9 for c in (found - f).coefficients())


@pytest.mark.parametrize("make", [sp.SchurP, sp.SchurQ, sp.SchurGP, sp.SchurGQ])
def test_from_a_polynomial_and_from_a_series(make):
    ring, source = make(RDF), random.Random(0)
    sums = [ring.sum_of_terms((la, source.random()) for la in source.sample(shapes_up_to(5), 4)) for _ in range(8)]
    for f in [RDF(0.1) * ring[3] + RDF(0.7) * ring[2, 1], *sums]:
        assert_close(ring.from_polynomial(f.expand(3)), f)
        if hasattr(ring, "beta"):
            assert_close(ring.from_symmetric_function(f.to_symmetric_function(7), 7), f)
    x, y = ring[1].expand(2).parent().gens()
    with pytest.raises(ValueError, match="no combination"):
        ring.from_polynomial(ring[2].expand(2) + x * y / 10**6)
