"""Kernels on words."""
from libcpp.algorithm cimport lower_bound, sort, unique
from libcpp.vector cimport vector

from ..inline.knuth_moves cimport Move, braid_move, ock_move, okn_move, spkn_move, strict_knuth_move, swap_move
from ..inline.letters cimport code_t, is_primed, number, unprimed
from ..inline.permutations cimport conjugate

include "letter_table.pxi"
include "involution_of_word.pxi"
include "knuth_operators.pxi"
