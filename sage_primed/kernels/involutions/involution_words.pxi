# The involution words of an involution, found by taking descents off its end.


cdef _reflected(one_line):
    """Conjugate by the longest permutation, which reverses the order of the letters, and so that of a listing."""
    return [len(one_line) + 1 - value for value in reversed(one_line)]


def involution_words(one_line, bint primed, bint backwards=False):
    """Yield the involution words, or the primed ones, as codes."""
    cdef vector[int] z = involution_from(_reflected(one_line) if backwards else one_line, True), taken
    cdef vector[bint] commutes
    cdef Watch watch
    cdef int letter = 1, size = z.size(), i, code
    cdef bint fresh = True
    while True:
        watch.tick(1 + size // 4)
        while letter < size and z[letter - 1] < z[letter]:
            letter += 1
        if letter < size:
            watch.charge(8)
            taken.push_back(letter)
            commutes.push_back(z[letter] == letter - 1)
            act(z.data(), letter - 1, letter)
            letter, fresh = 1, True
            continue
        if fresh:  # no descent at all: the identity
            choices = []
            for i in reversed(range(<int>taken.size())):
                code = 2 * (size - taken[i] if backwards else taken[i])
                choices.append([code - backwards, code - 1 + backwards] if primed and commutes[i] else [code])
            yield from product(*choices)
        if taken.empty():
            return
        letter, fresh = taken.back(), False
        act(z.data(), letter - 1, letter)
        taken.pop_back()
        commutes.pop_back()
        watch.refund(8)
        letter += 1


def without_descent(one_line, int letter):
    """Return the involution whose words, followed by this letter, are words of the given one."""
    cdef vector[int] z = involution_from(one_line, True)
    if not 0 < letter < <int>z.size():
        raise ValueError(f"{letter} is no letter of an involution of {z.size()} points")
    act(z.data(), letter - 1, letter)
    return [value + 1 for value in z]
