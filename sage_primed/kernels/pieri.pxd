# The declarations of region.hpp and pfaffian.hpp, and the sparse way to run a schedule.
from libcpp.vector cimport vector

from .common cimport Watch


cdef extern from "region.hpp" namespace "primed":
    cdef cppclass Region:
        vector[int] start, room, cap
        int degree, shift, slope
        bint mirrored
        int rows()

    int highest_after(int above)
    bint is_countable(const Region& region)
    double count_states(const Region& region, Watch& watch) except +


cdef extern from "pfaffian.hpp" namespace "primed":
    cdef struct Source:
        int step
        int factor

    cdef cppclass Step:
        int degree, largest, last_use
        vector[Source] sources

    int spread_weight(int gap)
    double step_count(size_t parts)
    vector[Step] schedule(vector[int] parts, Watch& watch) except +


cdef dict sparse_terms(const Region& region, tuple parts, double budget, multiple)
