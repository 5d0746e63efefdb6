# The operators ock, okn and spkn, and the braid relations, on words of codes.


cdef tuple _moved(tuple word, Move move, Py_ssize_t i, Py_ssize_t start, Py_ssize_t end):
    """Apply a move to at most three letters."""
    cdef code_t letters[3]
    cdef Py_ssize_t k
    for k in range(start, end):
        letters[k - start] = word[k]
    move(letters, i)
    for k in range(start, end):
        if letters[k - start] != <code_t>word[k]:
            return word[:start] + tuple([letters[k] for k in range(end - start)]) + word[end:]
    return word


cdef tuple _operated(tuple word, Move move, Py_ssize_t i):
    return _moved(word, move, i, max(i - 1, 0), i + 2) if 1 <= i + 2 <= len(word) else word


cdef tuple _swap(tuple word, Py_ssize_t start):
    return _moved(word, swap_move, 0, start, start + 2)


def ock(tuple word, Py_ssize_t i):
    return _operated(word, ock_move, i)


def okn(tuple word, Py_ssize_t i):
    return _operated(word, okn_move, i)


def spkn(tuple word, Py_ssize_t i):
    return _operated(word, spkn_move, i)


def strict_knuth_moves(tuple word):
    """Yield (i, b) for the words b one strict Knuth relation away, at the letters i, i + 1, i + 2."""
    cdef Py_ssize_t start
    for start in range(len(word) - 2):
        yield start + 1, _operated(word, strict_knuth_move, start + 1)


def braid_moves(tuple word, bint front_swap, bint front_prime):
    """
    Yield (i, b) for the words b one braid relation away, at the letters from i on.

    The swap of two unprimed first letters has i = 0, and the prime on the first letter i = -1.
    """
    cdef Py_ssize_t start
    if front_prime and word:
        yield -1, _operated(word, ock_move, -1)
    if front_swap and len(word) >= 2 and not (is_primed(word[0]) or is_primed(word[1])):
        yield 0, _swap(word, 0)
    for start in range(len(word) - 1):
        if abs(unprimed(word[start]) - unprimed(word[start + 1])) > 2:
            yield start + 1, _swap(word, start)
        elif start + 2 < len(word):
            yield start + 1, _operated(word, braid_move, start + 1)
