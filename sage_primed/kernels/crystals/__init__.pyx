"""
The operators of queer crystals with primes, after Marberg and Tong.

Each takes an index i >= -1 and tells whether to raise, for e_i, or to lower, for f_i. It returns ``None``
where the operator gives nothing. For i > 0, the value i + 1 opens a bracket and the value i closes one.
"""
cimport cython
from libcpp.algorithm cimport lower_bound
from libcpp.vector cimport vector

from ..inline.letters cimport code_t, is_primed, letter_of, most_above, number, toggled, unprimed

include "words.pxi"
include "factorizations.pxi"
include "tableaux.pxi"
include "elements.pxi"
