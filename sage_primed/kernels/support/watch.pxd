cdef extern from "support/watch.hpp" namespace "primed":
    cdef cppclass Watch:
        void tick(size_t work) except +
        void charge(double size) except +
        double used()
        void refund(double size)
        void foresee(double size) except +

    double term_bytes(size_t parts)
