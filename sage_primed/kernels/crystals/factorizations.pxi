# The crystal operators on increasing factorizations of primed involution words and of fpf-involution words.
#
# An operator changes two neighbouring factors, A and B.


cdef Py_ssize_t _place(vector[code_t]& factor, code_t value) noexcept:
    """Where a value stands in a factor, or would."""
    return lower_bound(factor.begin(), factor.end(), 2 * value - 1) - factor.begin()


cdef bint _holds(vector[code_t]& factor, code_t value) noexcept:
    cdef size_t at = _place(factor, value)
    return at < factor.size() and number(factor[at]) == value


cdef int _move(vector[code_t]& source, Py_ssize_t at, vector[code_t]& target, code_t value) except -1:
    target.insert(target.begin() + _place(target, value), letter_of(value, is_primed(source[at])))
    source.erase(source.begin() + at)
    return 0


cdef bint _even_operator(vector[code_t]& a, vector[code_t]& b, bint raising) except -1:
    # From the largest value down, a letter of A waits for a smaller one of B.
    cdef vector[Py_ssize_t] waiting
    cdef Py_ssize_t in_a = a.size() - 1, in_b = b.size() - 1, unpaired = -1
    cdef code_t x, y, t
    while in_a >= 0 or in_b >= 0:
        if in_b < 0 or (in_a >= 0 and number(a[in_a]) > number(b[in_b])):
            waiting.push_back(in_a)
            in_a -= 1
        else:
            if waiting.empty():
                unpaired = in_b
            else:
                waiting.pop_back()
            in_b -= 1
    if (unpaired < 0) if raising else waiting.empty():
        return False
    if raising:
        x = y = number(b[unpaired])
        while _holds(a, x):
            x -= 1
        _move(b, unpaired, a, x)
    else:
        x = y = number(a[waiting[0]])
        while _holds(b, y):
            y += 1
        _move(a, waiting[0], b, y)
    for t in range(x, y):
        if not (_holds(a, t + 1) and _holds(b, t)):
            raise ValueError("a kernel was given a factorization that is not reduced")
        _trade_primes(&a[_place(a, t + 1)], &b[_place(b, t)])
    return True


cdef bint _odd_operator(vector[code_t]& source, vector[code_t]& target, bint raising, bint symplectic) except -1:
    if source.empty() or (not target.empty() and number(target[0]) <= number(source[0])):
        return False
    cdef code_t x = number(source[0])
    if symplectic and raising and x & 1:
        _move(source, 0, target, x + 2)
    elif symplectic and not raising and _holds(source, x + 1):
        _move(source, 1, target, x - 1)
    else:
        if not raising and source.size() > 1:
            _trade_primes(&source[0], &source[1])
        _move(source, 0, target, x)
        if raising and target.size() > 1:
            _trade_primes(&target[0], &target[1])
    return True


def factorization_operator(tuple columns, code_t i, bint raising, bint symplectic):
    cdef tuple labels = columns[0], codes = columns[1]
    cdef vector[code_t] index = labels, a, b
    cdef code_t first = max(i, 1)
    cdef Py_ssize_t start = lower_bound(index.begin(), index.end(), first) - index.begin()
    cdef Py_ssize_t middle = lower_bound(index.begin(), index.end(), first + 1) - index.begin()
    cdef Py_ssize_t end = lower_bound(index.begin(), index.end(), first + 2) - index.begin()
    a, b = codes[start:middle], codes[middle:end]
    if i == 0:
        if a.empty() or is_primed(a[0]) != raising:
            return None
        a[0] = toggled(a[0])
    elif i > 0:
        if not _even_operator(a, b, raising):
            return None
    elif not (_odd_operator(b, a, True, symplectic) if raising else _odd_operator(a, b, False, symplectic)):
        return None
    return (labels[:start] + (first,) * a.size() + (first + 1,) * b.size() + labels[end:],
            codes[:start] + tuple(a) + tuple(b) + codes[end:])
