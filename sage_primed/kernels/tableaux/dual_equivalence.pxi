# The shifted reading word and the operators s_i and d_i on standard shifted tableaux (Section 3.5).


cdef struct Box:
    int row
    int column
    bint primed


cdef int _locate(tuple rows, vector[Box]& boxes) except -1:
    """Store the box of i or i' at index i."""
    cdef int r, c
    cdef code_t letter
    boxes.resize(1 + sum([len(row) for row in rows]))
    for r in range(len(rows)):
        c = r
        for letter in <tuple>rows[r]:
            if not 1 <= number(letter) < <code_t>boxes.size():
                raise ValueError(f"box ({r}, {c}) holds {number(letter)}, so the tableau is not standard")
            boxes[number(letter)].row = r
            boxes[number(letter)].column = c
            boxes[number(letter)].primed = is_primed(letter)
            c += 1
    return 0


cdef inline code_t _reading_rank(Box box) noexcept:
    """A number that orders boxes as the shifted reading word does."""
    if box.primed:
        return -(2 * <code_t>box.column + 1) * (1 << 24) + box.row
    return -(2 * <code_t>box.row) * (1 << 24) + box.column


cdef inline bint _diagonal(Box box) noexcept:
    return box.row == box.column


cdef tuple _write(tuple rows, vector[Box]& boxes, int first, int last):
    """Return the rows with the entries first, ..., last placed anew."""
    cdef list result = list(rows), row
    cdef int i
    for i in range(max(first, 1), min(last + 1, <int>boxes.size())):
        row = list(result[boxes[i].row])
        row[boxes[i].column - boxes[i].row] = 2 * i - boxes[i].primed
        result[boxes[i].row] = tuple(row)
    return tuple(result)


cdef tuple _s(tuple rows, vector[Box]& boxes, int i):
    cdef Box a = boxes.at(i), b = boxes.at(i + 1)
    cdef int j
    if a.row != b.row and a.column != b.column:
        boxes[i], boxes[i + 1] = b, a
        return _write(rows, boxes, i, i + 1)
    for j in range(i, i + 2):
        if not _diagonal(boxes[j]):
            boxes[j].primed = not boxes[j].primed
    for j in range(max(i - 1, 1), min(i + 1, <int>boxes.size() - 2)):
        if _diagonal(boxes[j]) and _diagonal(boxes[j + 2]):
            boxes[j].primed, boxes[j + 2].primed = boxes[j + 2].primed, boxes[j].primed
    return _write(rows, boxes, i - 1, i + 2)


def apply_s(tuple rows, int i):
    cdef vector[Box] boxes
    _locate(rows, boxes)
    return _s(rows, boxes, i)


def apply_d(tuple rows, int i):
    cdef vector[Box] boxes
    _locate(rows, boxes)
    if not 1 <= i + 2 < <int>boxes.size():
        return rows
    if i <= 0:
        boxes[i + 2].primed = not boxes[i + 2].primed
        return _write(rows, boxes, i + 2, i + 2)
    cdef code_t x = _reading_rank(boxes[i]), y = _reading_rank(boxes[i + 1]), z = _reading_rank(boxes[i + 2])
    if x < z < y or y < z < x:
        return _s(rows, boxes, i)
    if y < x < z or z < x < y:
        return _s(rows, boxes, i + 1)
    return rows


def standard_descents(tuple rows):
    cdef vector[Box] boxes
    cdef int i
    _locate(rows, boxes)
    return [i for i in range(1, boxes.size() - 1) if _reading_rank(boxes[i + 1]) < _reading_rank(boxes[i])]


def shifted_reading_word(tuple rows):
    cdef vector[Box] boxes
    cdef vector[pair[code_t, int]] order
    cdef int i
    _locate(rows, boxes)
    for i in range(1, boxes.size()):
        order.push_back(pair[code_t, int](_reading_rank(boxes[i]), i))
    sort(order.begin(), order.end())
    return tuple([2 * item.second for item in order])
