# The involution Rothe diagram: the (i, j) with z(i) > j <= i < z(j).


def _rows(one_line):
    """Yield for each i the sorted list of the j <= i < z(j), and how many of them lie below z(i)."""
    cdef Watch watch
    cdef list waiting = []
    for i, value in enumerate(one_line, 1):
        watch.tick(16 + len(waiting) // 16)
        if value > i:
            waiting.append(i)
        elif value < i:
            del waiting[bisect_left(waiting, value)]
        yield waiting, bisect_left(waiting, value)


def rothe_row_sizes(one_line):
    return [size for _, size in _rows(one_line)]


def rothe_boxes(one_line):
    """Return the boxes, counted from 0."""
    cdef Watch watch
    watch.charge(100.0 * sum(rothe_row_sizes(one_line)))
    result = []
    for i, (columns, size) in enumerate(_rows(one_line)):
        watch.tick(16 * size)
        result.extend([(i, j - 1) for j in columns[:size]])
    return result
