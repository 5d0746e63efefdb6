# All involutions of n points, with or without fixed points.


def all_involutions(int n, bint fixed_points):
    """Yield the one-line notations, in lexicographic order."""
    cdef vector[int] z = vector[int](n, 0)
    cdef Watch watch
    cdef int i = 0, j = 0 if fixed_points else 1
    if n % 2 and not fixed_points:
        return
    while True:
        watch.tick(1)
        while j < n and z[j]:
            j += 1
        if j < n:
            z[i], z[j] = j + 1, i + 1
            while i < n and z[i]:
                i += 1
            j = i if fixed_points else i + 1
            continue
        if i == n:
            yield tuple(z)
        # Undo the last choice: that of the last point with no smaller partner.
        i -= 1
        while i >= 0 and z[i] <= i:
            i -= 1
        if i < 0:
            return
        j = z[i]
        z[i] = z[j - 1] = 0
