"""
Test the conjectures that the set-valued decomposition tableaux of a shape add up to GP, and form one component.

The argument is the most tableaux that one shape may have, by default 500. Every shape of up to 12 boxes is tried in
2 to 6 letters, if it has no more than that.
"""

import sys
from collections import Counter

from sage_primed import SchurGP, SetValuedDecompositionTableaux, find_counterexample

from sage.rings.integer_ring import ZZ

GP = SchurGP(ZZ)


def component(start, n):
    seen, waiting = {start}, [start]
    while waiting:
        T = waiting.pop()
        for i in [-1, *range(1, n)]:
            for image in (T.e(i), T.f(i)):
                if image is not None and image not in seen:
                    seen.add(image)
                    waiting.append(image)
    return seen


def both_hold(case):
    shape, n = case
    tableaux = SetValuedDecompositionTableaux(shape, n).list()
    weights = Counter((*T.weight(), *[0] * n)[:n] for T in tableaux)
    polynomial = GP[shape].expand(n)
    return polynomial == polynomial.parent()(dict(weights)) and component(tableaux[0], n) == set(tableaux)


# The command `sage` runs a script under the second name.
if __name__ in ("__main__", "sage.all"):
    most, sizes = int(sys.argv[-1]) if sys.argv[1:] else 500, {}
    for n in range(2, 7):
        for shape in (
            tuple(shape) for boxes in range(1, 13) for shape in GP.indices().subset(boxes) if len(shape) <= n
        ):
            # A shape has more tableaux in more letters.
            if n == max(len(shape), 2) or (shape, n - 1) in sizes:
                size = SetValuedDecompositionTableaux(shape, n).cardinality()
                if size <= most:
                    sizes[shape, n] = size
    print(f"{sum(sizes.values()):,} tableaux: {find_counterexample(both_hold, objects=list(sizes))}")
