# List the tableaux of ``tableau_rows.pxi``, depth first, remembering the rows that lead nowhere.


cdef Py_ssize_t DEAD_END_BYTES = 1 << 27


cdef class _Progress:
    cdef set dead
    cdef Py_ssize_t found
    cdef bint backwards
    #: If given, the first rows of the shapes that have tableaux. Short rows, which come first backwards, seldom do.
    cdef set beginnings


def _rows_below(Row above, tuple begun, tuple outer, _Progress progress):
    cdef Row row = Row(above.search)
    cdef string key
    cdef int r = above.number + 1
    lengths = range(above.longest_below(), above.shortest_below() - 1, -1)
    if outer is not None:
        lengths = [outer[r]] if r < len(outer) and outer[r] in lengths else []
    if progress.beginnings is not None:
        lengths = [length for length in lengths if begun + (length,) in progress.beginnings]
    for length in reversed(lengths) if progress.backwards else lengths:
        row.start_below(above, length)
        row.write_key(key)
        if <bytes>key in progress.dead:
            continue
        before = progress.found
        fillings = []
        while row.advance():
            if progress.backwards:  # a row runs only forwards, so keep its fillings
                row.search.watch.foresee((len(fillings) + 1) * (200 + 4.0 * key.size()))
                fillings.append(row.copy())
            else:
                yield row
        yield from reversed(fillings)
        if before == progress.found:
            if len(progress.dead) * (100 + key.size()) > DEAD_END_BYTES:
                progress.dead.clear()
            progress.dead.add(<bytes>key)


def _fillings(Search search, Row row, tuple outer, bint backwards, shapes):
    """Yield each tableau as its list of filled rows, valid until the next is asked for."""
    cdef _Progress progress = _Progress()
    cdef list rows = [], choices = []
    inner = tuple(search.inner)
    progress.dead, progress.backwards = set(), backwards
    if shapes is not None:
        progress.beginnings = {shape[:n + 1] for shape in shapes for n in range(len(shape))}
    while True:
        if not row.is_last():
            begun = None if shapes is None else tuple([(<Row>above).length for above in rows])
            choices.append(_rows_below(row, begun, outer, progress))
        elif outer is None or outer[len(rows):] == inner[len(rows):]:
            progress.found += 1
            yield rows
        while choices and (row := next(choices[-1], None)) is None:
            choices.pop()
        if not choices:
            return
        rows[len(choices) - 1:] = [row]


cdef tuple _written(list filled, tuple start, int shift):
    """Return the rows without primes, and the row, the place and the code of each letter that may have one."""
    cdef Row row
    cdef int r, i
    rows = [list(letters) for letters in start] + [[] for _ in range(len(start), len(filled))]
    optional = []
    for r, row in enumerate(filled):
        for i in reversed(range(<int>row.moves.size())):
            if row.moves[i].commutes and rows[r]:
                optional.append((r, len(rows[r]), 2 * (row.moves[i].letter + shift)))
            rows[r].append(2 * (row.moves[i].letter + shift))
    return rows, optional


def insertion_tableaux(one_line, bint symplectic, tuple start=(), int shift=0, tuple outer=None,
                       bint reduced=False, bint backwards=False, shapes=None):
    """
    Yield the tableaux, with every choice of primes, as rows of codes.

    The rows of ``start`` fill the inner shape, and ``shift`` is added to the other letters. If
    ``reduced``, the tableaux are only those of least size. The ``shapes`` of all the tableaux
    may be given, to spare the search dead ends.
    """
    cdef Search search = Search(len(one_line), symplectic, not reduced, tuple(map(len, start)))
    for filled in _fillings(search, search.top(one_line), outer, backwards, shapes):
        rows, optional = _written(filled, start, shift)
        for primes in product((1, 0) if backwards else (0, 1), repeat=len(optional)):
            search.watch.tick(64)
            for (r, i, letter), prime in zip(optional, primes):
                rows[r][i] = letter - prime
            yield tuple([tuple(letters) for letters in rows])
