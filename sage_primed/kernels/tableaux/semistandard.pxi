# Semistandard shifted tableaux, and the set-valued ones that lie over them.


cdef inline code_t _least_right_of(code_t letter) noexcept:
    return unprimed(letter)


cdef inline code_t _least_under(code_t letter) noexcept:
    return letter | 1


cdef inline code_t _most_left_of(code_t letter) noexcept:
    return letter - is_primed(letter)


cdef inline code_t _most_over(code_t letter) noexcept:
    return letter - 1 + is_primed(letter)


def semistandard_tableaux(tuple shape, code_t max_entry, bint primed_diagonal):
    """Yield the semistandard tableaux as rows of codes, in lexicographic order."""
    cdef vector[vector[code_t]] most, rows
    cdef Watch watch
    cdef int r, i, height = len(shape), size = sum(shape)
    cdef code_t letter
    require_shape(shape)
    if height > max_entry:
        return
    # Under the greatest tableau every beginning can be finished, so nothing is tried in vain.
    most = [[2 * max_entry] * part for part in shape]
    for r in reversed(range(height)):
        for i in reversed(range(<int>most[r].size())):
            if i + 1 < most[r].size():
                most[r][i] = _most_left_of(most[r][i + 1])
            if i and r + 1 < height and i <= most[r + 1].size():
                most[r][i] = min(most[r][i], _most_over(most[r + 1][i - 1]))
    rows.resize(height)
    r = 0
    while True:
        watch.tick(1 + size)
        while r < height:
            i = rows[r].size()
            if i == most[r].size():
                r += 1
                continue
            letter = max(_least_right_of(rows[r][i - 1]) if i else 1, _least_under(rows[r - 1][i + 1]) if r else 1)
            rows[r].push_back(letter if i or primed_diagonal else unprimed(letter))
        yield tuple([tuple(rows[i]) for i in range(height)])
        r = height - 1
        while r >= 0 and (rows[r].empty() or rows[r].back() == most[r][rows[r].size() - 1]):
            if rows[r].empty():
                r -= 1
            else:
                rows[r].pop_back()
        if r < 0:
            return
        i = rows[r].size() - 1
        rows[r][i] += 1 if i or primed_diagonal else 2


def spare_letters(tuple rows, code_t max_entry, bint primed_diagonal, bint weak):
    """
    List (row, position, letter) for the letters that a box may hold beside its least one.

    Given the least letter of each box, as ``rows``, these choices do not depend on each other.
    """
    cdef int r, i
    cdef code_t most, letter
    cdef Watch watch
    spare = []
    for r, row in enumerate(rows):
        for i in range(len(row)):
            most = _most_left_of(row[i + 1]) if i + 1 < len(row) else 2 * max_entry
            if i and r + 1 < len(rows) and i <= len(rows[r + 1]):
                most = min(most, _most_over(rows[r + 1][i - 1]))
            watch.charge(120.0 * (most - row[i] + 1))
            for letter in range(row[i] + (not weak), most + 1):
                watch.tick(8)
                if i or primed_diagonal or not is_primed(letter):
                    spare.append((r, i, letter))
    return spare


def set_valued_tableaux(tuple shape, code_t max_entry, bint primed_diagonal, bint weak, Py_ssize_t excess):
    """Yield the tableaux with ``excess`` more letters than boxes. A box is a tuple of codes."""
    choose = combinations_with_replacement if weak else combinations
    cdef Watch watch
    for least in semistandard_tableaux(shape, max_entry, primed_diagonal):
        watch.tick(256)
        for extra in choose(spare_letters(least, max_entry, primed_diagonal, weak) if excess else (), excess):
            rows = [[[letter] for letter in row] for row in least]
            for r, i, letter in extra:
                rows[r][i].append(letter)
            yield tuple([tuple([tuple(box) for box in row]) for row in rows])
