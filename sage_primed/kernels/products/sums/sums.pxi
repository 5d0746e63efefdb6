# Products of linear combinations of shapes.


cdef int _degree(dict terms) except -1:
    """The size of all the keys of a sum."""
    degrees = {sum(key) for key in terms}
    if len(degrees) != 1:
        raise ValueError("a kernel was given a sum that is empty or not homogeneous")
    return degrees.pop()


def multiply_sums(dict left, dict right, multiply):
    """Extend ``multiply(la, mu)``, a dict of integers, bilinearly. Terms that cancel are kept as zeros."""
    cdef Watch watch
    cdef dict total = {}, terms
    cdef bint squaring = left is right
    for la, a in left.items():
        for mu, b in right.items():
            if squaring and mu < la:
                continue
            factor = 2 * a * b if squaring and mu != la else a * b
            terms = multiply(la, mu)
            if not total and type(factor) is int and factor == 1:
                watch.charge(len(terms) * term_bytes(len(la) + len(mu)))
                total = terms
                continue
            watch.tick(256)
            for nu, count in terms.items():
                watch.tick(16)
                before = total.get(nu)
                if before is None:
                    watch.charge(term_bytes(len(nu)))
                    total[nu] = factor * count
                else:
                    total[nu] = before + factor * count
    return total


def add_multiple(dict total, dict terms, factor):
    """Add ``factor`` times ``terms`` to ``total``, and take out the terms that cancel."""
    cdef Watch watch
    cdef bint plain = type(factor) is int and factor == 1
    cdef Py_ssize_t size = len(total)
    if plain and not size:
        total.update(terms)
        return
    watch.charge(100.0 * size)
    for key, c in terms.items():
        watch.tick(16)
        if not plain:
            c = c * factor
        if not c:
            continue
        before = total.setdefault(key, c)
        if len(total) > size:
            watch.charge(term_bytes(0))
            size += 1
        elif c := before + c:
            total[key] = c
        else:
            del total[key]
            size -= 1


def is_plain(dict terms):
    """Whether a sum is homogeneous and its coefficients are Python integers."""
    cdef long long degree = -1, size, part
    for shape, c in terms.items():
        size = 0
        for part in <tuple?>shape:
            size += part
        if type(c) is not int or degree not in (-1, size):
            return False
        degree = size
    return degree >= 0
