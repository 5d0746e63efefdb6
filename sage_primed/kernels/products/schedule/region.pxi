# What region.hpp offers.


cdef extern from "products/schedule/region.hpp" namespace "primed":
    cdef cppclass Region:
        vector[int] start, room, cap
        int degree, shift, slope
        bint mirrored
        int rows()

    int highest_after(int above)
    bint is_countable(const Region& region)
    double count_states(const Region& region, Watch& watch) except +
