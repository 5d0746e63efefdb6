# The operators ock, okn and spkn of index i, in place. They are given the letters that they may change:
# the first for i = -1, the first two for i = 0, and otherwise the three from position i.
from .letters cimport code_t, is_primed, toggled, unprimed, with_prime

ctypedef void (*Move)(code_t* w, Py_ssize_t i) noexcept


cdef inline void swap_move(code_t* w, Py_ssize_t i) noexcept:
    w[0], w[1] = w[1], w[0]


cdef inline void braid_move(code_t* w, Py_ssize_t i) noexcept:
    """Apply XYX <-> YXY or X'YX <-> YXY' if one of them fits."""
    cdef code_t x = w[0], y = w[1], z = w[2]
    if unprimed(x) == unprimed(z) and abs(unprimed(x) - y) == 2 and not (is_primed(x) and is_primed(z)):
        w[0], w[1], w[2] = with_prime(y, is_primed(z)), unprimed(x), with_prime(y, is_primed(x))


cdef inline void strict_knuth_move(code_t* w, Py_ssize_t i) noexcept:
    """Apply ACB <-> CAB or BCA <-> BAC if one of them fits."""
    cdef code_t x = unprimed(w[0]), y = unprimed(w[1]), z = unprimed(w[2])
    if x < z < y or y < z < x:
        swap_move(w, i)
    elif y < x < z or z < x < y:
        swap_move(w + 1, i)


cdef inline void ock_move(code_t* w, Py_ssize_t i) noexcept:
    if i == -1:
        w[0] = toggled(w[0])
    elif i == 0:
        w[0], w[1] = with_prime(w[1], is_primed(w[0])), with_prime(w[0], is_primed(w[1]))
    elif unprimed(w[0]) == unprimed(w[2]):
        braid_move(w, i)
    else:
        strict_knuth_move(w, i)


cdef inline void okn_move(code_t* w, Py_ssize_t i) noexcept:
    if i == 0 and unprimed(w[0]) == unprimed(w[1]):
        w[1] = toggled(w[1])
    elif i <= 0:
        ock_move(w, i)
    elif unprimed(w[0]) <= w[2] < unprimed(w[1]) or unprimed(w[1]) <= w[2] < unprimed(w[0]):
        swap_move(w, i)
    elif w[1] < unprimed(w[0]) <= w[2] or w[2] < unprimed(w[0]) <= w[1]:
        swap_move(w + 1, i)


cdef inline void spkn_move(code_t* w, Py_ssize_t i) noexcept:
    if i == 0 and unprimed(w[0]) != unprimed(w[1]):
        swap_move(w, i)
    elif i >= 0:
        okn_move(w, i)
