"""Schur Q-expansions of random involutions, beside symfn's time for one fixed product."""

import statistics
import time

import symfn

from sage_primed import Involutions

from sage.misc.randstate import set_random_seed

from timing import cold, duration, number, table

STAIRCASE = [((6, 5, 4, 3, 2, 1), 1)]
unit, _ = cold(symfn.schur_multiply, STAIRCASE, STAIRCASE)
rows = []
for n in (16, 24, 32):
    set_random_seed(n)
    times, sizes = [], []
    for z in [Involutions(n).random_element() for _ in range(9)]:
        start = time.perf_counter()
        try:
            sizes.append(len(z.schur_q_expansion()))
            times.append(time.perf_counter() - start)
        except MemoryError:
            times.append(float("inf"))
    middle, finished = statistics.median(times), [seconds for seconds in times if seconds < float("inf")]
    rows.append([f"S_{n}", len(finished), max(sizes), duration(middle), duration(max(finished)), number(middle / unit)])
header = ["Group", "Within the memory limit", "Most terms", "Median", "Slowest", "Median/symfn"]
table(f"Nine random involutions, beside symfn's {duration(unit)} for (6,5,4,3,2,1) squared", header, rows)
