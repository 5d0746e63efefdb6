"""What one file leaves behind in Sage must not keep another from opening. Each order needs a new process."""

import subprocess
import sys

import pytest

import sage.version

from support import ROOT

STORED = ROOT / "tests" / "stored"
START = """
import sys
import sage_primed as sp
from sage.misc.persist import dumps, load, loads
from sage.rings.integer_ring import ZZ
from sage.rings.rational_field import QQ
from sage.rings.polynomial.laurent_polynomial_ring import LaurentPolynomialRing
"""


def run(program, *arguments):
    subprocess.run([sys.executable, "-c", START + program, *map(str, arguments)], check=True)


OVER_LAURENT_POLYNOMIALS = """
found = {path: load(path) for path in sys.argv[1:]}
R = LaurentPolynomialRing(ZZ, "q")
q = R.gen()
for path, x in found.items():
    if path.split("/")[-1].startswith("class"):
        expected = sp.LagrangianGrassmannian(2).quantum_cohomology(R)[1] / q
    else:
        expected = (q + 1 / q) * sp.SchurQ(R)[2, 1]
    assert x == expected and x * x == expected**2 and x.parent() is expected.parent() and x.base_ring() is R
assert len(found) == 4
"""


@pytest.mark.slow
@pytest.mark.parametrize("first", range(4))
def test_files_of_two_versions_over_laurent_polynomials(first):
    paths = sorted((STORED / "laurent").glob("*.sobj"))
    run(OVER_LAURENT_POLYNOMIALS, *paths[first:], *paths[:first])


@pytest.mark.slow
def test_all_files_from_the_newest_to_the_oldest():
    paths = sorted(STORED.rglob("*.sobj"), reverse=True)
    if sage.version.version.startswith("9."):  # those hold Sage's own objects, as Sage 10.8 stores them
        paths = [path for path in paths if "without-singular" not in path.name]
    run("assert all([load(path) for path in sys.argv[1:]])", *paths)


OVER_TWINS = """
makers = [
    lambda R: sp.LagrangianGrassmannian(2).quantum_cohomology(R),
    sp.SchurQ,
    sp.SchurGP,
    sp.DualSchurGQ,
    sp.PeakFunctions,
    sp.SignedSchubertPolynomialRing,
    lambda R: sp.FactorialSchurP(R, [R.gen()]),
    sp.ShiftedPlacticMonoid(2).algebra,
]
for i in range(len(makers)):
    plane = QQ[f"x{i},y"]
    rings = [LaurentPolynomialRing(ZZ, f"t{i}"), LaurentPolynomialRing(ZZ, f"t{i},q"), plane.quotient(plane.gen() ** 2)]
    for R in rings:
        twin = loads(dumps(R))
        first = makers[i](twin)
        for make in makers:
            x = R.gen() * make(R).an_element()
            assert x * x == R.gen() ** 2 * make(twin).an_element() ** 2
        assert first is makers[i](R)
"""


@pytest.mark.slow
def test_rings_over_a_base_ring_and_over_its_twin():
    run(OVER_TWINS)
