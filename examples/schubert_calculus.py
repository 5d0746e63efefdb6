"""Degrees of Lagrangian Grassmannians, and a product in the K-theory of an orthogonal one."""

from collections import Counter

from sage_primed import SchurGP, shifted_lr_product

from sage.rings.integer_ring import ZZ

for n in range(1, 8):
    # Intersect hyperplanes until only points are left. The cohomology has no part above n.
    classes = Counter({(): 1})
    for _ in range(n * (n + 1) // 2):
        smaller = Counter()
        for shape, count in classes.items():
            for larger, factor in shifted_lr_product(shape, [1], max_part=n).items():
                smaller[larger] += count * factor
        classes = smaller
    print(f"LG({n}, {2 * n}) has degree {classes.total()}")

GP = SchurGP(ZZ, beta=-1)
print("In the K-theory of OG(5, 10):", GP({shape: c for shape, c in GP[3, 1] * GP[2] if shape[0] <= 4}))
