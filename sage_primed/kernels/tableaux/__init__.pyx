"""Kernels that list and change shifted tableaux."""
cimport cython
from libc.stdint cimport uint64_t
from libcpp.algorithm cimport sort
from libcpp.pair cimport pair
from libcpp.vector cimport vector

from ..inline.dual_moves cimport Box, d_move, reading_rank, s_move
from ..inline.letters cimport code_t, is_primed, most_above, most_to_left, number, unprimed
from ..inline.shapes cimport require_shape
from ..support.watch cimport Watch

from itertools import combinations, combinations_with_replacement, product
from math import comb

include "standard.pxi"
include "semistandard.pxi"
include "dual_equivalence.pxi"
include "growth.pxi"
include "standard_set_valued.pxi"
include "jeu_de_taquin.pxi"
include "stembridge.pxi"
