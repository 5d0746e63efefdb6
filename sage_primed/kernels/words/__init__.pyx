"""Kernels on words."""
from libcpp.algorithm cimport lower_bound, sort, unique
from libcpp.vector cimport vector

from ..support.letters cimport code_t, is_primed, number, toggled, unprimed, with_prime
from ..support.permutations cimport conjugate

include "letter_table.pxi"
include "involution_of_word.pxi"
include "knuth_operators.pxi"
