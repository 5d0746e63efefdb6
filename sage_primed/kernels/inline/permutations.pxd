# Permutations as arrays whose points count from 0.
from libcpp.vector cimport vector


cdef inline vector[int] permutation_from(one_line) except *:
    """Read one-line notation from 1. A kernel indexes by its values, so they are checked."""
    cdef vector[int] w = one_line
    cdef vector[char] seen = vector[char](w.size())
    cdef size_t i
    for i in range(w.size()):
        if not 1 <= w[i] <= <int>w.size() or seen[w[i] - 1]:
            raise ValueError(f"a kernel was given no permutation: position {i + 1} has {w[i]}")
        w[i] -= 1
        seen[w[i]] = True
    return w


cdef inline vector[int] involution_from(one_line, bint fixed_points) except *:
    cdef vector[int] z = permutation_from(one_line)
    cdef int i
    for i in range(z.size()):
        if z[z[i]] != i or (z[i] == i and not fixed_points):
            raise ValueError(f"a kernel was given no involution of its kind: position {i + 1} has {z[i] + 1}")
    return z


cdef inline void conjugate(int* z, int i, int j) noexcept:
    """Replace the involution z by (i j) z (i j)."""
    cdef int a = z[i], b = z[j]
    if a == j:
        return
    if a == i:
        a = j
    if b == j:
        b = i
    z[j], z[a] = a, j
    z[i], z[b] = b, i


cdef inline void act(int* z, int i, int j) noexcept:
    """Make or break the cycle (i j) if (i j) commutes with z, and conjugate by it if not."""
    if z[i] == j or (z[i] == i and z[j] == j):
        z[i], z[j] = z[j], z[i]
    else:
        conjugate(z, i, j)
