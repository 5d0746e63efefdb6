# Turn codes into the objects that stand for them.


def letters_of(tuple small, other, tuple codes):
    """Return ``small[code]`` for each code that is an index of it, and ``other(code)`` for the rest."""
    cdef code_t code
    return tuple([small[code] if 0 <= code < len(small) else other(code) for code in codes])
