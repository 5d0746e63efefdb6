# The Hecke words of an involution, or the symplectic ones of one with no fixed points, found from their last letter back.


cdef inline bint _may_end(int* z, int letter, bint symplectic) noexcept:
    return z[letter - 1] > z[letter] and not (symplectic and z[letter] == letter - 1)


def hecke_words(one_line, bint symplectic, int shortest, int length, bint backwards=False):
    """Yield the words of a length, as codes. ``shortest`` is the least length that a word has."""
    cdef vector[int] z = involution_from(_reflected(one_line) if backwards else one_line, not symplectic), taken
    cdef Watch watch
    cdef int size = z.size(), idle = length - shortest, move = 2, i
    if idle < 0 or (idle and not shortest):
        return
    # The move 2a takes off the letter a and shortens z; 2a + 1 takes off an idle a. Backwards the two
    # trade places. The first letter of a word is never idle, so the last shortening waits for the idle letters.
    while True:
        watch.tick(1 + size // 4)
        if taken.size() == length:
            yield tuple([2 * size - (taken[i] & ~1) if backwards else taken[i] & ~1 for i in reversed(range(length))])
        while move < 2 * size and not (
            _may_end(z.data(), move >> 1, symplectic) and (idle if move & 1 != backwards else shortest > 1 or not idle)
        ):
            move += 1
        if move < 2 * size:
            taken.push_back(move)
            i, move = -1, 2
            last = taken.back()
        elif taken.empty():
            return
        else:
            last = taken.back()
            taken.pop_back()
            i, move = 1, last + 1
        if last & 1 != backwards:
            idle += i
        else:
            shortest += i
            act(z.data(), (last >> 1) - 1, last >> 1)
