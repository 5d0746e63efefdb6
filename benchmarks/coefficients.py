"""
Single coefficients: in U, and beside a release on seeded random triples.

The second argument is the folder of that release, with its kernels built.
"""

import json
import os
import statistics
import subprocess
import sys
import timeit
from pathlib import Path

from sage_primed import shifted_lr_coefficient

from timing import duration, in_child, in_units, name, number, table
from triples import KINDS, triples

#: Times each triple that it is sent, by the least of a few runs.
TIMER = """
import json, sys, time
from sage_primed import shifted_lr_coefficient
for line in sys.stdin:
    triple, times = json.loads(line), []
    while sum(times) < 0.01 and len(times) < 7:
        start = time.perf_counter()
        count = shifted_lr_coefficient(*triple)
        times.append(time.perf_counter() - start)
    print(min(times), count, flush=True)
"""
HERE = Path(__file__).parent.parent


def reach():
    cases = [json.loads(line) for line in (HERE / "tests/values/coefficients.jsonl").read_text().splitlines()]
    terms = [(case["left"], case["term"]) for case in cases if case["left"] == case["right"]]
    terms.append((range(24, 0, -2), [36, 33, 30, 28, 26, 24, 22, 20, 18, 16, 14, 12, 11, 9, 7, 4, 2]))
    rows = []
    for la, nu in terms:
        _, _, size = in_child(lambda la=la, nu=nu: [shifted_lr_coefficient(la, la, nu)])
        ((seconds, units, count),) = in_units((shifted_lr_coefficient, la, la, nu, "P"))
        rows.append([name(la), len(str(count)), duration(seconds), number(units), f"{size / 2**20:.0f} MiB"])
    long = (500, 300, 100), (400, 200, 100), (700, 500, 300, 100)
    ((seconds, units, count),) = in_units((shifted_lr_coefficient, *long, "P"))
    rows.append([f"{name(long[0])} by {name(long[1])}", len(str(count)), duration(seconds), number(units), "-"])
    small = min(timeit.repeat(lambda: shifted_lr_coefficient([3, 1], [3, 1], [5, 3]), number=1000)) / 1000
    rows.append(["(3,1)", 1, duration(small), "-", "-"])
    table("One coefficient", ["Square of", "Digits", "Time", "In U", "Peak growth"], rows)


def beside_a_release(folder):
    def timer(place):
        options = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "text": True, "cwd": place}
        return subprocess.Popen([sys.executable, "-c", TIMER], env=os.environ | {"PYTHONPATH": str(place)}, **options)

    def ask(process, triple):
        print(json.dumps(triple), file=process.stdin, flush=True)
        seconds, count = process.stdout.readline().split()
        return float(seconds), count

    ratios = {kind: [] for kind in KINDS}
    with timer(Path(folder).resolve()) as then, timer(HERE) as now:
        for kind, triple in triples(150):
            runs = [(ask(then, triple), ask(now, triple)) for _ in range(3)]
            assert runs[0][0][1] == runs[0][1][1]
            ratios[kind].append(min(old for (old, _), _ in runs) / min(new for _, (new, _) in runs))
    rows = [[kind, *(number(f(found)) for f in (min, statistics.median, max))] for kind, found in ratios.items()]
    table("Times faster than the release, on 150 triples of each kind", ["Kind", "Least", "Median", "Most"], rows)


reach()
beside_a_release(sys.argv[2])
