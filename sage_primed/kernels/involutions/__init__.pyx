"""Kernels on involutions, their words and their insertion tableaux."""
cimport cython
from cpython.ref cimport Py_INCREF
from cpython.tuple cimport PyTuple_New, PyTuple_SET_ITEM
from libc.stdint cimport uint16_t, uint32_t, uint64_t
from libc.stdlib cimport abs
from libc.string cimport memcpy
from libcpp.string cimport string
from libcpp.vector cimport vector

from ..support.interner cimport Interner
from ..inline.letters cimport number as value_of
from ..inline.permutations cimport act, conjugate, involution_from, permutation_from
from ..inline.shapes cimport require_shape
from ..support.watch cimport Watch, term_bytes

from bisect import bisect_left
from itertools import product

from ..support.collector import collector_paused

include "demazure.pxi"
include "rothe_diagram.pxi"
include "all_involutions.pxi"
include "involution_words.pxi"
include "hecke_words.pxi"
include "transitions/transition_graph.pxi"
include "transitions/transition.pxi"
include "transitions/signed_transition.pxi"
include "transitions/k_transition.pxi"
include "tableau_rows.pxi"
include "tableau_listing.pxi"
include "tableau_counting.pxi"
include "tableau_numbering.pxi"
include "polynomials.pxi"
include "pipe_dreams.pxi"
