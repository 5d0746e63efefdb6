"""Kernels that multiply and expand symmetric functions."""
cimport cython
from libc.stdint cimport uint64_t
from libcpp.vector cimport vector

from ..support.shapes cimport require_shape
from ..support.watch cimport Watch, term_bytes

from ..support import resources

include "sparse_product.pxi"
include "q_product.pxi"
include "sums.pxi"
include "branching.pxi"
