"""What importing the package adds to importing Sage."""

import statistics
import subprocess
import sys

import sage_primed

from timing import duration, number, table

SCRIPT = f"""
import runpy, time
start = time.perf_counter()
runpy.run_path({sage_primed._sage.__file__!r})
middle = time.perf_counter()
import sage_primed
print(middle - start, time.perf_counter() - middle)
"""

runs = [subprocess.check_output([sys.executable, "-c", SCRIPT], text=True).split() for _ in range(5)]
sage, ours = (statistics.median(map(float, column)) for column in zip(*runs))
table(
    "Import, in a new process",
    ["Sage", "sage_primed", "Ratio"],
    [[duration(sage), duration(ours), number(ours / sage)]],
)
