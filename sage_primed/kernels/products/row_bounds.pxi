# How long each row of a shape nu in the product of la and mu can be.
#
# A tableau of shape nu / la rectifies to the shape mu, and any part of it to a shape inside mu. A rectangle of
# a rows and b columns rectifies to (a + b - 1, a + b - 3, ...) at least. Cutting it at the diagonal instead gives
# Weyl's bound nu_(i+j) <= la_i + mu_j. The same holds for the increasing tableaux of K-theory.


cdef int _bound_rows(vector[int]& ceiling, vector[int] la, vector[int] mu) except -1:
    """Lower ``ceiling`` by what fits in mu."""
    cdef int rows = ceiling.size(), a, i, r, width = 0
    cdef vector[int] least, widest
    cdef Watch watch
    la.resize(max(<size_t>rows, la.size()), 0)
    mu.resize(max(<size_t>rows, mu.size()), 0)
    # least[k]: the most that a + b - 1 can be, if the shorter side is k.
    least.push_back(1 << 29)
    for i in range(rows):
        width = min(least[i], mu[i] + 2 * i)
        least.push_back(width * (mu[i] > 0))
    widest.push_back(0)
    for a in range(1, rows + 1):
        width = max(least[a] + 1 - a, a - 1)
        while 0 < width < a and a + width - 1 > least[width]:
            width -= 1
        widest.push_back(width)
    for r in range(rows):
        watch.tick(r + 1)
        for i in range(r + 1):
            ceiling[r] = min(ceiling[r], la[i] + mu[r - i], max(la[i] + i - r, 0) + widest[r - i + 1])
    return 0


cdef int _bound_product(vector[int]& ceiling, tuple la, tuple mu) except -1:
    cdef size_t r
    _bound_rows(ceiling, la, mu)
    _bound_rows(ceiling, mu, la)
    for r in range(1, ceiling.size()):
        ceiling[r] = min(ceiling[r], max(ceiling[r - 1] - 1, 0))
    while ceiling.size() and not ceiling.back():
        ceiling.pop_back()
    return 0
