# The code of the letter i is 2i, and that of i' is 2i - 1.
from libc.stdint cimport int64_t

ctypedef int64_t code_t


cdef inline bint is_primed(code_t letter) noexcept:
    return letter & 1


cdef inline code_t unprimed(code_t letter) noexcept:
    return letter + (letter & 1)


cdef inline code_t with_prime(code_t letter, bint primed) noexcept:
    return unprimed(letter) - (1 if primed else 0)


cdef inline code_t toggled(code_t letter) noexcept:
    return with_prime(letter, not is_primed(letter))


cdef inline code_t number(code_t letter) noexcept:
    """The integer i of the letter i or i'."""
    return (letter + 1) >> 1


cdef inline code_t letter_of(code_t value, bint primed) noexcept:
    """The code of the integer ``value``, with or without a prime."""
    return 2 * value - (1 if primed else 0)


cdef inline code_t most_to_left(code_t letter) noexcept:
    """The greatest entry that may stand left of this one in a semistandard tableau, whose rows repeat no primed letter."""
    return letter - (letter & 1)


cdef inline code_t most_above(code_t letter) noexcept:
    """The greatest entry that may stand above this one, as a column repeats no unprimed letter."""
    return unprimed(letter) - 1


cdef inline code_t plus_one(code_t letter) noexcept:
    """The letter i + 1 for i, and (i + 1)' for i'."""
    return letter + 2


cdef inline code_t minus_one(code_t letter) noexcept:
    return letter - 2
