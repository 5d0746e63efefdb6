"""Products of long sums, and the printing of one."""

from sage_primed import LagrangianGrassmannian, SchurGQ, SchurQ

from sage.rings.integer_ring import ZZ

from timing import HEADLINE, duration, in_units, number, table

GQ, Q, X = SchurGQ(ZZ), SchurQ(ZZ), LagrangianGrassmannian(9)
WORK = {
    "GQ[4,2]^4": (pow, GQ[4, 2], 4),
    "GQ[1]^10": (pow, GQ[1], 10),
    "f * f for f = GQ[3,1]^2": (pow, GQ[3, 1] ** 2, 2),
    "Q[1]^80": (pow, Q[1], 80),
    "all classes of LG(9,18), squared": (pow, X.cohomology().sum(X.cohomology().basis()), 2),
    "the same in K-theory": (pow, X.k_theory().sum(X.k_theory().basis()), 2),
    "the same in quantum cohomology": (pow, X.quantum_cohomology().sum(X.quantum_cohomology().basis()), 2),
    "repr(Q[13,11,9,7,5,3,1]^2)": (lambda: repr(Q[HEADLINE] ** 2).split(" + "),),
}
rows = []
for title, call in WORK.items():
    ((seconds, units, result),) = in_units(call)
    rows.append([title, len(result), duration(seconds), number(units)])
table("Long sums", ["Computation", "Terms", "Time", "In U"], rows)
