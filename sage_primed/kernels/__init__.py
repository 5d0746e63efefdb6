"""
The compiled algorithms, one a file.

A kernel works on integer codes, ``2*i`` for the letter `i` and ``2*i - 1`` for `i'`, and on
tuples of parts. It imports nothing from Sage, so one build serves any Sage. Callers validate
what they pass; the ``.pyi`` stubs give the signatures.
"""
