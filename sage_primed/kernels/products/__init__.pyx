"""
Kernels that multiply and expand symmetric functions.

sums/         shapes, and linear combinations of them
schedule/     the region that a product passes through, and the plan of Pieri rules that Schur's Pfaffian gives
schur/        products of P- and Q-functions
coefficient/  one coefficient without the product, and skew functions
conversions/  to and from the classical bases
k_theory/     GP, GQ and their duals
quantum/      quantum cohomology
"""
cimport cython
from cpython.long cimport PyLong_AsLongLongAndOverflow
from libc.math cimport exp, ldexp, log2, pow, sqrt
from libc.stdint cimport uint64_t
from libcpp.string cimport string
from libcpp.utility cimport pair
from libcpp.vector cimport vector

from ..support.interner cimport Interner
from ..inline.shapes cimport require_shape
from ..support.watch cimport Watch, term_bytes

import math
from builtins import pow as modular_power
from functools import partial
from itertools import accumulate, combinations, islice, permutations, product
from math import comb, factorial, gcd, prod

from ..support import resources
from ..support.collector import collector_paused

include "sums/shapes.pxi"
include "sums/masks.pxi"
include "sums/moduli.pxi"
include "sums/sums.pxi"
include "sums/packed_sum.pxi"
include "sums/printing.pxi"

include "schedule/region.pxi"
include "schedule/row_bounds.pxi"
include "schedule/schedule.pxi"
include "schedule/task.pxi"

include "schur/sparse_product.pxi"
include "schur/small_product.pxi"
include "schur/dense_product.pxi"
include "schur/q_product.pxi"
include "schur/q_sums.pxi"

include "coefficient/long_rows.pxi"
include "coefficient/pfaffian_sum.pxi"
include "coefficient/q_coefficient.pxi"
include "coefficient/q_skew.pxi"

include "conversions/descent.pxi"
include "conversions/branching.pxi"
include "conversions/generators.pxi"
include "conversions/from_monomials.pxi"
include "conversions/jacobi_trudi.pxi"
include "conversions/power_sums.pxi"

include "coefficient/skew_sums.pxi"

include "k_theory/dual_functions.pxi"
include "k_theory/k_product.pxi"
include "k_theory/k_coefficient.pxi"

include "quantum/quantum_product.pxi"
include "quantum/invariants.pxi"
