"""
Slow, literal versions of the definitions. They import nothing from sage_primed.

The letter i' is the number i - 0.5, and a tableau is a dict from boxes (row, column), counted from 0.
"""
