# Semistandard shifted tableaux, and the set-valued ones that lie over them.


cdef inline code_t _least_right_of(code_t letter) noexcept:
    return unprimed(letter)


cdef inline code_t _least_under(code_t letter) noexcept:
    return letter | 1


cdef vector[int] _inner_parts(tuple outer, tuple inner) except *:
    """Check a skew shape, and return its inner parts with a 0 for each further row."""
    require_shape(outer)
    require_shape(inner)
    if len(inner) > len(outer) or any([b > a for a, b in zip(outer, inner)]):
        raise ValueError(f"a kernel was given the shape {inner}, which is not inside {outer}")
    return inner + (0,) * (len(outer) - len(inner))


def semistandard_tableaux(tuple shape, code_t max_entry, bint primed_diagonal, tuple inner=(), bint backwards=False):
    """Yield the semistandard tableaux as rows of codes, in lexicographic order. The inner boxes are left out."""
    cdef vector[vector[code_t]] most, last, rows
    cdef vector[int] first = _inner_parts(shape, inner)
    cdef Watch watch
    cdef int r, i, height = len(shape), size = sum(shape) - sum(inner)
    cdef code_t letter
    # Under the greatest tableau every beginning can be finished, so nothing is tried in vain.
    most = [[2 * max_entry] * (shape[r] - first[r]) for r in range(height)]
    for r in reversed(range(height)):
        for i in reversed(range(<int>most[r].size())):
            if i + 1 < most[r].size():
                most[r][i] = most_to_left(most[r][i + 1])
            if r + 1 < height and 0 <= first[r] + i - 1 - first[r + 1] < <int>most[r + 1].size():
                most[r][i] = min(most[r][i], most_above(most[r + 1][first[r] + i - 1 - first[r + 1]]))
            if most[r][i] < 1:
                return
    rows.resize(height)
    last = most  # the value at which each box has no more to try
    cdef list written = [()] * height
    cdef int changed = 0
    r = 0
    while True:
        watch.tick(1 + size)
        changed = r
        while r < height:
            i = rows[r].size()
            if i == most[r].size():
                r += 1
                continue
            letter = _least_right_of(rows[r][i - 1]) if i else 1
            if r and first[r] + i + 1 >= first[r - 1]:
                letter = max(letter, _least_under(rows[r - 1][first[r] + i + 1 - first[r - 1]]))
            letter = letter if first[r] + i or primed_diagonal else unprimed(letter)
            if backwards:
                last[r][i], letter = letter, most[r][i]
            rows[r].push_back(letter)
        for r in range(changed, height):  # the rows above are shared with the tableau before
            written[r] = tuple([rows[r][i] for i in range(rows[r].size())])
        yield tuple(written)
        r = height - 1
        while r >= 0 and (rows[r].empty() or rows[r].back() == last[r][rows[r].size() - 1]):
            if rows[r].empty():
                r -= 1
            else:
                rows[r].pop_back()
        if r < 0:
            return
        i = rows[r].size() - 1
        rows[r][i] += (1 if first[r] + i or primed_diagonal else 2) * (-1 if backwards else 1)


def spare_letters(tuple rows, code_t max_entry, bint primed_diagonal, bint weak, tuple inner=()):
    """
    List (row, position, letter) for the letters that a box may hold beside its least one.

    Given the least letter of each box, as ``rows`` without their inner boxes, these choices do not depend on each other.
    """
    cdef int r, i, under
    cdef code_t most, letter
    cdef Watch watch
    cdef vector[int] first = inner + (0,) * (len(rows) + 1)
    spare = []
    for r, row in enumerate(rows):
        for i in range(len(row)):
            most = most_to_left(row[i + 1]) if i + 1 < len(row) else 2 * max_entry
            under = first[r] + i - 1 - first[r + 1]
            if r + 1 < len(rows) and 0 <= under < len(rows[r + 1]):
                most = min(most, most_above(rows[r + 1][under]))
            watch.charge(120.0 * (most - row[i] + 1))
            for letter in range(row[i] if weak else row[i] + 1, most + 1):
                watch.tick(8)
                if first[r] + i or primed_diagonal or not is_primed(letter):
                    spare.append((r, i, letter))
    return spare


def set_valued_tableaux(tuple shape, code_t max_entry, bint primed_diagonal, bint weak, Py_ssize_t excess, tuple inner=()):
    """Yield the tableaux with ``excess`` more letters than boxes. A box is a tuple of codes."""
    choose = combinations_with_replacement if weak else combinations
    cdef Watch watch
    for least in semistandard_tableaux(shape, max_entry, primed_diagonal, inner):
        watch.tick(256)
        for extra in choose(spare_letters(least, max_entry, primed_diagonal, weak, inner) if excess else (), excess):
            rows = [[[letter] for letter in row] for row in least]
            for r, i, letter in extra:
                rows[r][i].append(letter)
            yield tuple([tuple([tuple(box) for box in row]) for row in rows])
