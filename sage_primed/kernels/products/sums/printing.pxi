# The text of a long sum, which Sage would make through a partition for each term.


cdef extern from "<algorithm>" namespace "std":
    void sort[Iterator](Iterator first, Iterator last) except +


cdef extern from "<string>" namespace "std":
    string to_string(int number) except +


cdef str _latex_of(c):
    return str(c) if type(c) is int else str(c._latex_())


def printed_terms(dict terms, str prefix, bint latex):
    """Print a sum with rational coefficients as Sage does, as text or in LaTeX, by degree and then in lexicographic order."""
    cdef Watch watch
    cdef vector[pair[string, string]] pieces
    cdef string start = prefix.encode() + (b"_{" if latex else b"["), comma = b"," if latex else b", ", text
    cdef size_t i
    cdef long long part
    cdef int shift
    pieces.resize(len(terms))
    for i, (shape, c) in enumerate(terms.items()):
        watch.tick(32)
        # The key has the degree and the parts in four bytes each, the high ones first.
        for part in (_size(shape), *<tuple>shape):
            for shift in range(24, -8, -8):
                pieces[i].first.push_back(part >> shift)
        text = b" - " if c < 0 else b" + "
        c = abs(c)
        if latex and not shape:
            text.append(<bytes>_latex_of(c).encode())
        else:
            if c != 1:
                text.append(<bytes>(_latex_of(c) + " " if latex else str(c) + "*").encode())
            text.append(start)
            for part in <tuple>shape:
                text.append(to_string(part)).append(comma)
            text.resize(text.size() - comma.size() * (len(<tuple>shape) > 0))
            text.append(b"}" if latex else b"]")
        pieces[i].second = text
        watch.charge(128 + 4 * text.size())
    sort(pieces.begin(), pieces.end())
    text.clear()
    for i in range(pieces.size()):
        text.append(pieces[i].second)
    whole = text.decode()
    return "-" + whole[3:] if whole[1] == "-" else whole[3:]
