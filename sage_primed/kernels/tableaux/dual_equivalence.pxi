# The shifted reading word and the operators s_i and d_i on standard shifted tableaux (Section 3.5).
#
# The rows of a skew tableau come without the boxes of the shape ``inner``.


cdef int _first_column(tuple inner, int r) except -1:
    if r < len(inner):
        return r + <int>inner[r]
    return r


cdef int _locate(tuple rows, tuple inner, vector[Box]& boxes) except -1:
    """Store the box of i or i' at index i."""
    cdef int r, c
    cdef code_t letter
    boxes.resize(1 + sum([len(row) for row in rows]))
    for r in range(len(rows)):
        c = _first_column(inner, r)
        for letter in <tuple>rows[r]:
            if not 1 <= number(letter) < <code_t>boxes.size():
                raise ValueError(f"box ({r}, {c}) holds {number(letter)}, so the tableau is not standard")
            boxes[number(letter)].row = r
            boxes[number(letter)].column = c
            boxes[number(letter)].primed = is_primed(letter)
            c += 1
    return 0


cdef tuple _write(tuple rows, tuple inner, vector[Box]& boxes, int first, int last):
    """Return the rows with the entries first, ..., last placed anew."""
    cdef list result = list(rows), row
    cdef int i
    for i in range(max(first, 1), min(last + 1, <int>boxes.size())):
        row = list(result[boxes[i].row])
        row[boxes[i].column - _first_column(inner, boxes[i].row)] = 2 * i - boxes[i].primed
        result[boxes[i].row] = tuple(row)
    return tuple(result)


def apply_s(tuple rows, int i, tuple inner=()):
    cdef vector[Box] boxes
    _locate(rows, inner, boxes)
    if not 1 <= i < <int>boxes.size() - 1:
        raise ValueError(f"the tableau lacks {i} or {i + 1}")
    s_move(boxes.data(), boxes.size() - 1, i)
    return _write(rows, inner, boxes, i - 1, i + 2)


def apply_d(tuple rows, int i, tuple inner=()):
    cdef vector[Box] boxes
    _locate(rows, inner, boxes)
    return _write(rows, inner, boxes, i - 1, i + 3) if d_move(boxes.data(), boxes.size() - 1, i) else rows


def standard_descents(tuple rows, tuple inner=()):
    cdef vector[Box] boxes
    cdef int i
    _locate(rows, inner, boxes)
    return [i for i in range(1, boxes.size() - 1) if reading_rank(boxes[i + 1]) < reading_rank(boxes[i])]


def shifted_reading_word(tuple rows, tuple inner=()):
    cdef vector[Box] boxes
    cdef vector[pair[code_t, int]] order
    cdef int i
    _locate(rows, inner, boxes)
    for i in range(1, boxes.size()):
        order.push_back(pair[code_t, int](reading_rank(boxes[i]), i))
    sort(order.begin(), order.end())
    return tuple([2 * item.second for item in order])
