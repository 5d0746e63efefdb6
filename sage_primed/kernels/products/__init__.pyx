"""Kernels that multiply and expand symmetric functions."""
cimport cython
from cpython.long cimport PyLong_AsLongLongAndOverflow
from libc.math cimport exp, ldexp, log2, pow, sqrt
from libc.stdint cimport uint64_t
from libcpp.string cimport string
from libcpp.utility cimport pair
from libcpp.vector cimport vector

from ..support.shapes cimport require_shape
from ..support.watch cimport Watch, term_bytes

import math
from builtins import pow as modular_power
from functools import partial
from itertools import accumulate, combinations, islice, permutations, product
from math import comb, factorial, gcd, prod

from ..support import resources
from ..support.collector import collector_paused

include "masks.pxi"
include "packed_sum.pxi"
include "sparse_product.pxi"
include "shapes.pxi"
include "q_product.pxi"
include "moduli.pxi"
include "long_rows.pxi"
include "q_coefficient.pxi"
include "sums.pxi"
include "descent.pxi"
include "branching.pxi"
include "from_monomials.pxi"
include "jacobi_trudi.pxi"
include "dual_functions.pxi"
include "power_sums.pxi"
include "q_sums.pxi"
include "k_product.pxi"
include "quantum_product.pxi"
include "printing.pxi"
