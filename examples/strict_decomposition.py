"""
Test the conjecture that strict decomposition tableaux count the K-Stanley functions of type C.

The argument is the rank n, by default 4. Every signed permutation of n values is tried.
"""

import sys
from collections import Counter
from concurrent.futures import ProcessPoolExecutor
from itertools import permutations, product

from sage_primed import find_counterexample, k_stanley_expansion, strict_decomposition_tableaux


def is_counted(w):
    shapes = Counter(tuple(map(len, T)) for T in strict_decomposition_tableaux(w))
    expansion = k_stanley_expansion(w, "C")
    return expansion == expansion.parent()(shapes)


# The command `sage` runs a script under the second name.
if __name__ in ("__main__", "sage.all"):
    n = int(sys.argv[-1]) if sys.argv[1:] else 4
    group = [w for values in permutations(range(1, n + 1)) for w in product(*((a, -a) for a in values))]
    with ProcessPoolExecutor() as executor:
        print(f"B{n}: {find_counterexample(is_counted, objects=group, executor=executor)}")
