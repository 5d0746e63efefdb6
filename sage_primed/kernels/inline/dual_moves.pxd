# The operators s_i and d_i (Section 3.5), in place. boxes[i] is the box of i or i' in a standard tableau of size n.
from .letters cimport code_t


cdef struct Box:
    int row
    int column
    bint primed


cdef inline code_t reading_rank(Box box) noexcept:
    """A number that orders boxes as the shifted reading word does."""
    if box.primed:
        return -(2 * <code_t>box.column + 1) * (1 << 24) + box.row
    return -(2 * <code_t>box.row) * (1 << 24) + box.column


cdef inline bint on_diagonal(Box box) noexcept:
    return box.row == box.column


cdef inline void s_move(Box* boxes, int n, int i) noexcept:
    """Apply s_i in place. It may change the boxes from i - 1 to i + 2."""
    cdef Box a = boxes[i], b = boxes[i + 1]
    cdef int j
    if a.row != b.row and a.column != b.column:
        boxes[i], boxes[i + 1] = b, a
        return
    for j in range(i, i + 2):
        if not on_diagonal(boxes[j]):
            boxes[j].primed = not boxes[j].primed
    for j in range(max(i - 1, 1), min(i + 1, n - 1)):
        if on_diagonal(boxes[j]) and on_diagonal(boxes[j + 2]):
            boxes[j].primed, boxes[j + 2].primed = boxes[j + 2].primed, boxes[j].primed


cdef inline bint d_move(Box* boxes, int n, int i) noexcept:
    """Apply d_i in place. It may change the boxes from i - 1 to i + 3. Return whether it does."""
    if not 1 <= i + 2 <= n:
        return False
    if i <= 0:
        boxes[i + 2].primed = not boxes[i + 2].primed
        return True
    cdef code_t x = reading_rank(boxes[i]), y = reading_rank(boxes[i + 1]), z = reading_rank(boxes[i + 2])
    if x < z < y or y < z < x:
        s_move(boxes, n, i)
    elif y < x < z or z < x < y:
        s_move(boxes, n, i + 1)
    else:
        return False
    return True
