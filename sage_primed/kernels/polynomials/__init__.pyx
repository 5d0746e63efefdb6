"""Polynomials, for the two jobs at which Sage's own are slow."""
cimport cython
from cpython.dict cimport PyDict_GetItem
from cpython.object cimport PyObject
from libc.stdint cimport int64_t
from libcpp.utility cimport move
from libcpp.vector cimport vector

from ..support.watch cimport Watch

include "divided_differences.pxi"
include "laurent.pxi"
