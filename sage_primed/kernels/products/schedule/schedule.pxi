# What schedule.hpp offers.


cdef extern from "products/schedule/schedule.hpp" namespace "primed":
    cdef struct Source:
        int step
        int factor

    cdef cppclass Step:
        int degree, largest, last_use
        vector[Source] sources

    int spread_weight(int gap)
    double step_count(size_t parts)
    vector[Step] schedule(vector[int] parts, int base, Watch& watch) except +
