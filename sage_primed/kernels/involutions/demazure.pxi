# The Demazure product of two permutations.


def demazure(left, right):
    """Return left o right, in one-line notation from 1."""
    cdef int size = max(len(left), len(right)), i, j
    cdef vector[int] u = [*left, *range(len(left) + 1, size + 1)], places = vector[int](len(right))
    cdef Watch watch
    cdef vector[int] v = permutation_from(right)
    for i in range(v.size()):
        places[v[i]] = i
    # Sorting the inverse of the right factor spells one of its reduced words, first letter first.
    for i in range(1, places.size()):
        j = i
        while j and places[j - 1] > places[j]:
            places[j - 1], places[j] = places[j], places[j - 1]
            if u[j - 1] < u[j]:
                u[j - 1], u[j] = u[j], u[j - 1]
            j -= 1
        watch.tick(1 + i - j)
    return u
