from libc.stdint cimport uint32_t
from libcpp.string cimport string

from .watch cimport Watch


cdef extern from "support/interner.hpp" namespace "primed":
    cdef cppclass Interner:
        int size()
        const char* begin(int number)
        const char* end(int number)
        uint32_t prepare(const string& key)
        int number(const string& key, uint32_t hash, Watch& watch) except +
        void release(Watch& watch) except +
