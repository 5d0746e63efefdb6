"""Degrees, lines on two quadrics, rational curves and K-theory, on Lagrangian and orthogonal Grassmannians."""

from sage_primed import LagrangianGrassmannian, OrthogonalGrassmannian

for n in range(1, 8):
    # Intersect hyperplanes until only points are left.
    X = LagrangianGrassmannian(n)
    print(f"LG({n}, {2 * n}) has degree {(X.cohomology()[1] ** X.dimension()).integral()}")

S = OrthogonalGrassmannian(2).cohomology()
print("Two quadrics in P^4 share", (4 * (2 * S[1]) * (2 * S[2])).integral(), "lines")

S = LagrangianGrassmannian(4).quantum_cohomology()
print("In the quantum cohomology of LG(4, 8):", S[4, 1] * S[4, 3, 2])

S = OrthogonalGrassmannian(4).k_theory()
print("In the K-theory of OG(5, 10):", S[3, 1] * S[2])
