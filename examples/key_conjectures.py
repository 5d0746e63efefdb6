"""
Test the conjectures of Marberg and Scrimshaw on shifted keys, for ever larger involutions.

The argument is the number of seconds to spend, by default 1. The three conjectures share them equally.
"""

import sys
import time
from itertools import count

from sage_primed import FPFInvolutions, Involutions

seconds = float(sys.argv[1]) if sys.argv[1:] else 1
for method, members, step in [
    ("key_expansion", Involutions, 1),
    ("fpf_key_expansion", FPFInvolutions, 2),
    ("fpf_lascoux_expansion", FPFInvolutions, 2),
]:
    deadline = time.monotonic() + seconds / 3
    cases = ((size, *case) for size in count(step, step) for case in enumerate(members(size)))
    for n, done, z in cases:
        if time.monotonic() > deadline:
            print(f"{method}: all of S_{n - step}, and the first {done} of {members(n).cardinality()} in S_{n}")
            break
        getattr(z, method)()  # raises ValueError at a possible counterexample
