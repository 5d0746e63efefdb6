# The crystal operators on primed words. Under i > 0 every position keeps its mark.


cdef inline void _trade_primes(code_t* a, code_t* b) noexcept:
    if is_primed(a[0]) != is_primed(b[0]):
        a[0], b[0] = toggled(a[0]), toggled(b[0])


cdef Py_ssize_t _unmatched(vector[code_t]& letters, code_t i, bint raising) noexcept:
    """The first unmatched value i + 1 if raising, the last unmatched value i if not, or -1."""
    cdef Py_ssize_t at, depth = 0, first_open = -1, last_closed = -1
    for at in range(<Py_ssize_t>letters.size()):
        if number(letters[at]) == i + 1:
            if not depth:
                first_open = at
            depth += 1
        elif number(letters[at]) == i:
            if depth:
                depth -= 1
            else:
                last_closed = at
    if raising:
        return first_open if depth else -1
    return last_closed


cdef Py_ssize_t _first_up_to(vector[code_t]& letters, code_t most, Py_ssize_t at) noexcept:
    while at < <Py_ssize_t>letters.size() and letters[at] > 2 * most:
        at += 1
    return at if at < <Py_ssize_t>letters.size() else -1


def word_operator(tuple word, code_t i, bint raising):
    """The letters are positive."""
    cdef vector[code_t] letters = word
    cdef Py_ssize_t at, other
    if i == 0:
        at = _first_up_to(letters, 1, 0)
        if at < 0 or is_primed(letters[at]) != raising:
            return None
        letters[at] = toggled(letters[at])
        return tuple(letters)
    at = _unmatched(letters, i, raising) if i > 0 else _first_up_to(letters, 2, 0)
    if at < 0 or (i < 0 and number(letters[at]) != (2 if raising else 1)):
        return None
    if i < 0:
        other = _first_up_to(letters, 1, at + 1)
        if other >= 0:
            _trade_primes(&letters[at], &letters[other])
    letters[at] += -2 if raising else 2
    return tuple(letters)
