# The operators ock, okn and spkn, and the braid relations, on words of codes.


cdef tuple _put(tuple word, Py_ssize_t start, tuple letters):
    return word[:start] + letters + word[start + len(letters):]


cdef tuple _swap(tuple word, Py_ssize_t start):
    return _put(word, start, (word[start + 1], word[start]))


cdef tuple _front(tuple word, Py_ssize_t i):
    """Apply ock(-1) or ock(0)."""
    cdef code_t x = word[0], y
    if i == -1:
        return _put(word, 0, (toggled(x),))
    y = word[1]
    return _put(word, 0, (with_prime(y, is_primed(x)), with_prime(x, is_primed(y))))


cdef tuple _braid(tuple word, Py_ssize_t start):
    """Apply XYX <-> YXY or X'YX <-> YXY' if one of them fits here."""
    cdef code_t x = word[start], y = word[start + 1], z = word[start + 2]
    if unprimed(x) != unprimed(z) or abs(unprimed(x) - y) != 2 or (is_primed(x) and is_primed(z)):
        return word
    return _put(word, start, (with_prime(y, is_primed(z)), unprimed(x), with_prime(y, is_primed(x))))


cdef tuple _strict_knuth(tuple word, Py_ssize_t start):
    """Apply ACB <-> CAB or BCA <-> BAC if one of them fits here."""
    cdef code_t x = unprimed(word[start]), y = unprimed(word[start + 1]), z = unprimed(word[start + 2])
    if x < z < y or y < z < x:
        return _swap(word, start)
    if y < x < z or z < x < y:
        return _swap(word, start + 1)
    return word


def ock(tuple word, Py_ssize_t i):
    if not 1 <= i + 2 <= len(word):
        return word
    if i <= 0:
        return _front(word, i)
    if unprimed(word[i - 1]) == unprimed(word[i + 1]):
        return _braid(word, i - 1)
    return _strict_knuth(word, i - 1)


def okn(tuple word, Py_ssize_t i):
    if not 1 <= i + 2 <= len(word):
        return word
    if i == 0 and unprimed(word[0]) == unprimed(word[1]):
        return _put(word, 1, (toggled(word[1]),))
    if i <= 0:
        return _front(word, i)
    cdef code_t x = word[i - 1], y = word[i], z = word[i + 1]
    if unprimed(x) <= z < unprimed(y) or unprimed(y) <= z < unprimed(x):
        return _swap(word, i - 1)
    if y < unprimed(x) <= z or z < unprimed(x) <= y:
        return _swap(word, i)
    return word


def spkn(tuple word, Py_ssize_t i):
    if i == -1:
        return word
    if i == 0 and len(word) >= 2 and unprimed(word[0]) != unprimed(word[1]):
        return _swap(word, 0)
    return okn(word, i)


def strict_knuth_moves(tuple word):
    """Yield (i, b) for the words b one strict Knuth relation away, at the letters i, i + 1, i + 2."""
    cdef Py_ssize_t start
    for start in range(len(word) - 2):
        yield start + 1, _strict_knuth(word, start)


def braid_moves(tuple word, bint front_swap, bint front_prime):
    """
    Yield (i, b) for the words b one braid relation away, at the letters from i on.

    The swap of two unprimed first letters has i = 0, and the prime on the first letter i = -1.
    """
    cdef Py_ssize_t start
    if front_prime and word:
        yield -1, _front(word, -1)
    if front_swap and len(word) >= 2 and not (is_primed(word[0]) or is_primed(word[1])):
        yield 0, _swap(word, 0)
    for start in range(len(word) - 1):
        if abs(unprimed(word[start]) - unprimed(word[start + 1])) > 2:
            yield start + 1, _swap(word, start)
        elif start + 2 < len(word):
            yield start + 1, _braid(word, start)
