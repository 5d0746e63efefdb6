"""The insertion algorithms and their reverses."""
from libcpp.algorithm cimport reverse, sort
from libcpp.pair cimport pair
from libcpp.unordered_map cimport unordered_map
from libcpp.vector cimport vector

from ..support.letters cimport code_t, is_primed, number, unprimed, with_prime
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
