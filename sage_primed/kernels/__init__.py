"""
The compiled algorithms: a folder a subject, and a file an algorithm.

Each folder is one extension module, whose ``__init__.pyx`` includes the ``.pxi`` files in it.

A kernel works on integer codes, ``2*i`` for the letter `i` and ``2*i - 1`` for `i'`, and on
tuples of parts. It imports nothing from Sage, so one build serves any Sage. Callers validate
what they pass, and kernels check again whatever they index by. The ``.pyi`` stubs give the signatures.
"""

#: A word.
Codes = tuple[int, ...]
#: A shifted tableau, first row first.
Rows = tuple[Codes, ...]
#: A strict partition.
Shape = tuple[int, ...]
#: A linear combination of shapes.
Terms = dict[Shape, int]
#: A box, or any two integers.
Pair = tuple[int, int]
#: A 2-cycle, its smaller point first.
Cycle = Pair
#: The boxes that an insertion passes.
BumpingPath = list[Pair]
#: A cell, and the part of an involution that is still to be spelled.
PipeDreamState = tuple[int, int, tuple[int, ...]]
