"""The insertion algorithms and their reverses."""
cimport cython
from libc.string cimport memcmp, memcpy
from libcpp.algorithm cimport equal, reverse, sort
from libcpp.pair cimport pair
from libcpp.string cimport string
from libcpp.unordered_map cimport unordered_map
from libcpp.vector cimport vector

from ..inline.dual_moves cimport Box, d_move
from ..support.interner cimport Interner
from ..inline.knuth_moves cimport Move, ock_move, okn_move, spkn_move
from ..inline.letters cimport (
    code_t, is_primed, letter_of, minus_one, most_above, most_to_left, number, plus_one, unprimed, with_prime,
)
from ..support.watch cimport Watch

from ..words import commutations

include "compatible_sequences.pxi"
include "bumping.pxi"
include "orthogonal_eg.pxi"
include "sagan_worley.pxi"
include "mixed.pxi"
include "hecke.pxi"
include "cycle_migration.pxi"
include "hook_rows.pxi"
include "decomposition.pxi"
include "kraskiewicz.pxi"
include "conjectures.pxi"
