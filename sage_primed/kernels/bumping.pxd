from libcpp.vector cimport vector

from .common cimport Watch, code_t


cdef extern from "grid.hpp" namespace "primed":
    cdef cppclass Grid:
        int rows()
        int row_end(int r)
        int column_end(int c)
        bint has(int r, int c)
        bint can_add(int r, int c)
        code_t get(int r, int c) except +
        void set(int r, int c, code_t value) except +
        void add(int r, int c, code_t value) except +
        code_t remove(int r, int c) except +
        int search_row(int r, code_t bound, int near)
        int search_column(int c, code_t bound, int near)


# What the recording tableau keeps of one insertion.
cdef struct Landing:
    int row
    int column
    bint primed
    bint grew


# One term of the weak bumping path and of the strict one, with the letter that arrived there.
cdef struct Visit:
    int row
    int column
    int strict_row
    int strict_column
    code_t letter


cdef class Bumping:
    cdef Grid grid
    cdef Watch watch
    cdef bint set_valued
    cdef bint tracing
    cdef vector[Visit] path

    cdef int insert(self, code_t letter, Landing* landing) except -1
    cdef code_t eject(self, Landing landing) except? -1
    cdef code_t shown(self, int r, int c) except? -1

    cdef inline int visit(self, int r, int c, int strict_r, int strict_c, code_t letter) except -1:
        self.watch.tick(1)
        if self.tracing:
            self.path.push_back(Visit(r, c, strict_r, strict_c, letter))
        return 0

    cdef inline int land(self, int r, int c, code_t letter, bint primed, Landing* landing) except -1:
        self.visit(r, c, r, c, letter)
        self.grid.add(r, c, letter)
        landing[0] = Landing(r, c, primed, True)
        return 0
