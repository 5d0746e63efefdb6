"""Single coefficients, in U: large squares, and seeded random triples of many kinds."""

import json
import statistics
import timeit
from pathlib import Path

from sage_primed import set_thread_count, shifted_lr_coefficient

from timing import duration, in_child, in_units, name, number, table, unit
from triples import KINDS, triples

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


def k_reach():
    cases = [json.loads(line) for line in (HERE / "tests/values/k_coefficients.jsonl").read_text().splitlines()]
    set_thread_count(1)
    rows = []
    for la, mu, nu in dict.fromkeys(tuple(tuple(case[key]) for key in ("la", "mu", "nu")) for case in cases):
        calls = [(shifted_lr_coefficient, la, mu, nu, basis) for basis in ("GP", "GQ")]
        _, _, size = in_child(lambda calls=calls: [function(*arguments) for function, *arguments in calls])
        factors = f"The square of {name(la)}" if la == mu else f"{name(la)} by {name(mu)}"
        units = [number(units) for _, units, _ in in_units(*calls)]
        rows.append([factors, sum(nu), sum(nu) - sum(la + mu), *units, f"{size / 2**20:.0f} MiB"])
    table("One coefficient in K-theory", ["Product", "Degree", "Excess", "GP in U", "GQ in U", "Peak growth"], rows)


def survey():
    times = {kind: [] for kind in KINDS}
    for kind, triple in triples(150):
        times[kind].append(
            min(timeit.repeat(lambda triple=triple: shifted_lr_coefficient(*triple), number=1, repeat=3))
        )
    u, rows = unit(), []
    for kind, found in times.items():
        rows.append([kind, duration(statistics.median(found)), duration(max(found)), number(max(found) / u)])
    table("150 random triples of each kind", ["Kind", "Median", "Slowest", "Slowest in U"], rows)


reach()
survey()
k_reach()
