"""
Check the paper's three conjectures on all primed words of up to 8 letters, in every alphabet.

Under the command sage, options follow two dashes: sage conjectures.py -- --max-length 6
"""

import argparse
import sys
from concurrent.futures import ProcessPoolExecutor

from sage_primed import find_counterexample

# The command `sage` runs a script under the second name.
if __name__ in ("__main__", "sage.all"):
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--max-length", type=int, default=8)
    parser.add_argument("--max-letter", type=int)
    bounds = vars(parser.parse_args([word for word in sys.argv[1:] if word != "--"]))
    # On a cluster, pass distributed.Client(address).get_executor() instead.
    with ProcessPoolExecutor() as executor:
        for name in ["okn_is_dual_equivalence", "okn_classes_are_fibres", "spkn_is_dual_equivalence"]:
            print(f"{name}: {find_counterexample(name, **bounds, packed=True, executor=executor)}", flush=True)
