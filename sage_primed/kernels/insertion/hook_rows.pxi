# Searches in a row that falls and then rises. Each halves its range by a product with a truth value, so as to
# have no branch that the processor could mispredict.


cdef inline int _first_from(const code_t* row, int low, int high, code_t bound) noexcept:
    """In a rising part, the first place with at least ``bound``, or ``high``."""
    cdef int size = high - low
    while size > 1:
        low += (row[low + (size >> 1) - 1] < bound) * (size >> 1)
        size -= size >> 1
    return low + (size == 1 and row[low] < bound)


cdef inline int _first_under(const code_t* row, int low, int high, code_t bound) noexcept:
    """In a falling part, the first place with less than ``bound``, or ``high``."""
    cdef int size = high - low
    while size > 1:
        low += (row[low + (size >> 1) - 1] >= bound) * (size >> 1)
        size -= size >> 1
    return low + (size == 1 and row[low] >= bound)


cdef inline int _expect(bint condition) except -1:
    if not condition:
        raise ValueError("a bumping path left the tableau")
    return 0
