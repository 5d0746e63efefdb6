"""
The compiled algorithms, one a file.

A kernel works on integer codes, ``2*i`` for the letter `i` and ``2*i - 1`` for `i'`, and on
tuples of parts. It imports nothing from Sage, so one build serves any Sage. Callers validate
what they pass; the ``.pyi`` stubs give the signatures.
"""

#: A word.
Codes = tuple[int, ...]
#: A shifted tableau, first row first.
Rows = tuple[Codes, ...]
#: A strict partition.
Shape = tuple[int, ...]
#: A linear combination of shapes.
Terms = dict[Shape, int]
#: A box or a 2-cycle.
Pair = tuple[int, int]
