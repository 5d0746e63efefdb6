"""Kernels on Schubert classes."""
cimport cython

from ..support.watch cimport Watch

include "products.pxi"
