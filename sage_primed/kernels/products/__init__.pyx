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

include "sums/masks.pxi"
include "sums/packed_sum.pxi"
include "schur/sparse_product.pxi"
include "sums/shapes.pxi"
include "schur/q_product.pxi"
include "sums/moduli.pxi"
include "coefficient/long_rows.pxi"
include "coefficient/q_coefficient.pxi"
include "sums/sums.pxi"
include "conversions/descent.pxi"
include "conversions/branching.pxi"
include "conversions/from_monomials.pxi"
include "conversions/jacobi_trudi.pxi"
include "k_theory/dual_functions.pxi"
include "conversions/power_sums.pxi"
include "schur/q_sums.pxi"
include "k_theory/k_product.pxi"
include "quantum/quantum_product.pxi"
include "sums/printing.pxi"
