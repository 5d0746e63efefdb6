"""Products with polynomial coefficients, beside schubmult."""

import statistics
import subprocess
import sys

from sage_primed import FactorialSchurQ, LagrangianGrassmannian

from sage.rings.integer_ring import ZZ
from sage.rings.polynomial.polynomial_ring_constructor import PolynomialRing

from timing import cold, duration, in_units, number, table

PEER = """
import time
from schubmult.mult.classical_double import schubmult_classical_double
from schubmult.symbolic.poly.variables import GeneratingSet
w, t = (-5, -3, -1, 2, 4), GeneratingSet("t")
start = time.perf_counter()
schubmult_classical_double({w: 1}, w, t, "C")
print(time.perf_counter() - start)
"""

R = PolynomialRing(ZZ, 10, "a")
FACTORS = {
    "FQ(5,3,1)": FactorialSchurQ(R, R.gens())[5, 3, 1],
    "(5,3,1) in LG(5,10)": LagrangianGrassmannian(5).equivariant_cohomology()[5, 3, 1],
    "(7,5,3,1) in LG(7,14)": LagrangianGrassmannian(7).equivariant_cohomology()[7, 5, 3, 1],
}
rows = []
for name, f in FACTORS.items():
    ((seconds, units, square),) = in_units((pow, f, 2))
    rows.append([name, len(square), sum(c.number_of_terms() for _, c in square), duration(seconds), number(units), "-"])

# The two take turns, as the peer needs a new process to be cold.
ratios = [
    float(subprocess.check_output([sys.executable, "-c", PEER], text=True)) / cold(pow, FACTORS["FQ(5,3,1)"], 2)[0]
    for _ in range(5)
]
rows[0][-1] = number(statistics.median(ratios))
table("Equivariant squares", ["Square of", "Terms", "Monomials", "Time", "In U", "schubmult/ours"], rows)
