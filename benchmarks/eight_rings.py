"""The rings of LG that come from the Pieri rule with beta, q and weights."""

from sage_primed import LagrangianGrassmannian

from sage.rings.integer_ring import ZZ

from timing import duration, in_units, name, number, table

RINGS = [
    ("quantum K-theory", LagrangianGrassmannian(9).quantum_k_theory(), (8, 6, 4, 2)),
    ("quantum K-theory", LagrangianGrassmannian(10).quantum_k_theory(), (9, 7, 5, 3, 1)),
    ("equivariant K-theory", LagrangianGrassmannian(5).equivariant_k_theory(), (4, 2)),
    ("equivariant quantum cohomology", LagrangianGrassmannian(5).equivariant_quantum_cohomology(), (4, 2)),
    (
        "the same, with t = (1, ..., 9)",
        LagrangianGrassmannian(9).equivariant_quantum_cohomology(ZZ, range(1, 10)),
        (8, 6, 4, 2),
    ),
    ("equivariant quantum K-theory", LagrangianGrassmannian(5).equivariant_quantum_k_theory(), (4, 2)),
]
rows = []
for title, S, shape in RINGS:
    ((seconds, units, square),) = in_units((lambda S, shape: S[shape] ** 2, S, shape))
    rows.append([title, S.space()._symbol(), name(shape), len(square), duration(seconds), number(units)])
table("Products by the Pieri rule", ["Ring", "Space", "Square of", "Terms", "Time", "In U"], rows)
