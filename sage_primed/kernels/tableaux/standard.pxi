# The standard shifted tableaux of a shape: all of them in turn, or one at random.


def standard_tableaux(tuple shape, bint primed_diagonal, bint primes=True, tuple inner=(), bint backwards=False):
    """Yield the tableaux as rows of codes. The inner boxes are left out."""
    cdef vector[int] parts = shape, lengths = _inner_parts(shape, inner), row_of
    cdef Watch watch
    cdef int size = sum(shape) - sum(inner), height = parts.size(), i
    cdef int first = height - 1 if backwards else 0, step = -1 if backwards else 1, r = first
    cdef list rows = [[] for _ in shape]
    starts = list(lengths)
    sizes = tuple([part - start for part, start in zip(shape, starts)])
    while True:
        watch.tick(1 + height)
        if row_of.size() == size:
            choices = [(entry, entry - 1)[::step] if primes and (i or primed_diagonal) else (entry,)
                       for row, start in zip(rows, starts) for i, entry in enumerate(row, start)]
            for entries in product(*choices):
                watch.tick(size)
                yield _cut(entries, sizes)
        while 0 <= r < height and (lengths[r] == parts[r] or (r and lengths[r - 1] < lengths[r] + 2)):
            r += step
        if 0 <= r < height:
            row_of.push_back(r)
            rows[r].append(2 * row_of.size())
            lengths[r] += 1
            r = first
        elif row_of.empty():
            return
        else:
            r = row_of.back()
            row_of.pop_back()
            rows[r].pop()
            lengths[r] -= 1
            r += step


cdef tuple _cut(tuple entries, tuple shape):
    cdef Py_ssize_t start = 0, part
    rows = []
    for part in shape:
        rows.append(entries[start:start + part])
        start += part
    return tuple(rows)


def random_standard_tableau(tuple shape, bint primed_diagonal, randrange):
    """
    Return a uniformly random tableau, by the shifted hook walk.

    After Sagan, *On selecting a random shifted Young tableau*. The hook of the box (r, c) is the rest
    of its row, the rest of its column, and all of row c + 1.
    """
    require_shape(shape)
    cdef vector[int] parts = shape
    cdef vector[int] heights = vector[int](shape[0] if shape else 0, 0)
    cdef Watch watch
    cdef int n, r, c, arm, leg, hook, pick
    cdef list rows = [[0] * part for part in shape]
    for r in range(parts.size()):
        for c in range(r, r + parts[r]):
            heights[c] += 1
    for n in range(sum(shape), 0, -1):
        watch.tick(256)
        pick, r = randrange(n), 0
        while pick >= parts[r]:
            pick -= parts[r]
            r += 1
        c = r + pick
        while True:
            arm, leg = r + parts[r] - 1 - c, heights[c] - 1 - r
            hook = arm + leg + (parts[c + 1] if c + 1 < parts.size() else 0)
            if hook == 0:
                break
            pick = randrange(hook)
            if pick < arm:
                c += pick + 1
            elif pick < arm + leg:
                r += pick - arm + 1
            else:
                r, c = c + 1, c + 1 + pick - arm - leg
        rows[r][c - r] = 2 * n - (randrange(2) if c > r or primed_diagonal else 0)
        parts[r] -= 1
        heights[c] -= 1
    return tuple([tuple(row) for row in rows])


cdef _with_first_row(count, vector[int]& parts, int size, int part):
    """Given the number of standard tableaux of a shape of this size, return that of the shape with one more row on top."""
    cdef uint64_t above = 1, below = 1
    cdef int other
    count *= comb(size + part, part)
    divisor = 1
    for other in parts:  # Thrall's formula has (a - b) / (a + b) for each two parts
        may_overflow = below >> 40 != 0
        if may_overflow:
            count, divisor, above, below = count * above, divisor * below, 1, 1
        above *= part - other
        below *= part + other
    return count * above // (divisor * below)


def standard_counts(int size):
    """
    Yield each strict partition of a size with its number of standard tableaux without primes.

    The rows are laid from the last, so that each count follows from that of the rows below. The parts come rising.
    """
    cdef Watch watch
    cdef vector[int] parts
    cdef int placed = 0, part = 1
    cdef list counts = [1]
    if not 0 < size < 1 << 20:
        raise ValueError(f"a kernel was given the size {size}")
    yield (size,), 1
    while True:
        watch.tick(64)
        if placed + 2 * part < size:  # a longer first row still fits
            counts.append(_with_first_row(counts[parts.size()], parts, placed, part))
            parts.push_back(part)
            placed += part
            yield tuple(parts) + (size - placed,), _with_first_row(counts[parts.size()], parts, placed, size - placed)
        elif parts.empty():
            return
        else:
            part = parts.back()
            placed -= part
            parts.pop_back()
            counts.pop()
        part += 1
