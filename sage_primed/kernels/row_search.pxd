cimport cython
from libcpp.string cimport string
from libcpp.vector cimport vector

from .common cimport Watch


cdef struct Move:
    int letter      # swaps the points letter - 1 and letter, which count from 0
    bint repeated   # a Hecke letter that changed nothing
    bint commutes


cdef class Row


cdef class Search:
    cdef Watch watch
    cdef bint symplectic, repeats
    cdef int points
    cdef vector[int] inner

    cdef Row top(self, one_line)
    cdef int lowest_point(self, int* z) noexcept
    cdef int empty_boxes(self, int r) noexcept


@cython.final
cdef class Row:
    cdef Search search
    cdef int number, length, lowest
    cdef vector[int] z, floor
    cdef vector[Move] moves
    cdef bint straight, started

    cdef bint is_last(self) noexcept
    cdef int shortest_below(self) noexcept
    cdef int longest_below(self) noexcept
    cdef int start_below(self, Row above, int length) except -1
    cdef int write_key(self, string& key) except -1
    cdef bint push(self, int letter, bint repeated) except -1
    cdef bint advance(self) except -1
