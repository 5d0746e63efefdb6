"""Check the paper's three conjectures on all primed words of up to 8 letters, in every alphabet."""

import argparse
from concurrent.futures import ProcessPoolExecutor

from sage_primed import find_counterexample

if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--max-length", type=int, default=8)
    parser.add_argument("--max-letter", type=int)
    bounds = vars(parser.parse_args())
    # On a cluster, pass distributed.Client(address).get_executor() instead.
    with ProcessPoolExecutor() as executor:
        for name in ["okn_is_dual_equivalence", "okn_classes_are_fibres", "spkn_is_dual_equivalence"]:
            print(f"{name}: {find_counterexample(name, **bounds, packed=True, executor=executor)}", flush=True)
