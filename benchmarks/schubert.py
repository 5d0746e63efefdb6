"""Products of Schubert classes, in U and beside schubertpy. The argument is a Python that has that package."""

import operator
import statistics
import subprocess
import sys
import time

from sage_primed import LagrangianGrassmannian, OrthogonalGrassmannian

from sage.misc.randstate import set_random_seed

from timing import duration, in_units, number, table

PEER = """
import time
from schubertpy import IsotropicGrassmannian
start = time.perf_counter()
square = IsotropicGrassmannian(9, 18).qmult("S[7,5,3,1]", "S[7,5,3,1]")
print(time.perf_counter() - start, str(square).count("S["))
"""

((seconds, units, square),) = in_units((pow, LagrangianGrassmannian(9).quantum_cohomology()[7, 5, 3, 1], 2))
theirs, terms = map(float, subprocess.check_output([sys.argv[1], "-c", PEER], text=True).split())
assert terms == len(square)
row = [len(square), duration(seconds), number(units), duration(theirs), number(theirs / seconds)]
table("The quantum square of (7,5,3,1) in LG(9,18)", ["Terms", "Time", "In U", "schubertpy", "Times faster"], [row])

set_random_seed(0)
# Random pairs are mostly zero without q. The first four are the slowest that a local search found, one for each
# quantum ring and K-theory.
PAIRS = [
    ((14, 12, 11, 8, 6, 5, 1), (13, 10, 9, 8, 6, 5, 4)),
    ((11, 9, 8, 6, 4, 2, 1), (11, 9, 7, 6, 4, 2, 1)),
    ((14, 13, 11, 9, 8, 7, 4, 1), (14, 12, 11, 9, 8, 6, 5, 3)),
    ((12, 9, 8, 5, 4, 2, 1), (11, 9, 7, 5, 3, 2, 1)),
]
PAIRS += [[LagrangianGrassmannian(n).shapes().random_element() for _ in range(2)] for n in (10, 11, 12, 13, 14) * 8]
rows = []
for X in (LagrangianGrassmannian(14), OrthogonalGrassmannian(14)):
    for S in (X.cohomology(), X.quantum_cohomology(), X.k_theory()):
        times = []
        for la, mu in PAIRS:
            start = time.perf_counter()
            S[la] * S[mu]
            times.append(time.perf_counter() - start)
        la, mu = PAIRS[times.index(max(times))]
        ((seconds, units, _),) = in_units((operator.mul, S[la], S[mu]))
        rows.append([str(S).split(" over ")[0], duration(statistics.median(times)), duration(seconds), number(units)])
table(f"{len(PAIRS)} products at n = 14", ["Ring", "Median", "Slowest", "Slowest in U"], rows)
