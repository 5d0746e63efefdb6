# Declarations that all kernels share.
from libc.stdint cimport int64_t, uint32_t
from libcpp.string cimport string

ctypedef int64_t code_t


cdef extern from "watch.hpp" namespace "primed":
    cdef cppclass Watch:
        void tick(size_t work) except +
        void charge(double size) except +
        void refund(double size)
        void foresee(double size) except +

    double term_bytes(size_t parts)


cdef extern from "interner.hpp" namespace "primed":
    cdef cppclass Interner:
        int size()
        const char* begin(int number)
        const char* end(int number)
        uint32_t prepare(const string& key)
        int number(const string& key, uint32_t hash, Watch& watch) except +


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


cdef inline void conjugate(int* z, int i, int j) noexcept:
    """Replace the involution z by (i j) z (i j)."""
    cdef int a = z[i], b = z[j]
    if a == j:
        return
    if a == i:
        a = j
    if b == j:
        b = i
    z[j], z[a] = a, j
    z[i], z[b] = b, i


cdef inline void act(int* z, int i, int j) noexcept:
    """Make or break the cycle (i j) if (i j) commutes with z, and conjugate by it if not."""
    if z[i] == j or (z[i] == i and z[j] == j):
        z[i], z[j] = z[j], z[i]
    else:
        conjugate(z, i, j)
