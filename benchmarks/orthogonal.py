"""KQ_z beside the literal program of the tests, how far it reaches, and the weak K-Knuth classes."""

import random
import statistics
import sys
from pathlib import Path

from sage_primed import IncreasingShiftedTableaux, Involution, Involutions, SchurGQ, SchurQ
from sage_primed.involutions.expansion import blocks

from sage.rings.integer_ring import ZZ

from timing import cold, duration, in_child, in_units, number, side_by_side, table

sys.path.insert(0, str(Path(__file__).parents[1] / "tests"))
from oracles.orthogonal import limit

#: The seconds after which one involution counts as out of reach.
PATIENCE = 20
GQ = SchurGQ(ZZ)


def literal(z):
    return GQ.from_polynomial(limit(list(z), len(z.two_cycles()))) if z.two_cycles() else GQ.one()


def sweep():
    everyone = Involutions(8).list()
    (ours, found), (theirs, expected) = side_by_side(
        (lambda: [z.kq_expansion() for z in everyone],), (lambda: [literal(z) for z in everyone],)
    )
    assert list(map(GQ, found)) == expected
    larger = Involutions(9).list()
    seconds, _ = cold(lambda: [z.kq_expansion() for z in larger])
    rows = [
        ["S_8", len(everyone), duration(ours), duration(theirs), number(theirs / ours)],
        ["S_9", len(larger), duration(seconds), "-", "-"],
    ]
    table("KQ_z for a whole group", ["Group", "Involutions", "Ours", "Literal", "Literal/ours"], rows)


def needs_singular(z):
    return [len(block) for _, block in blocks(z._one_line)] == [len(z)] and not z.avoids([2, 1, 4, 3])


def reach():
    rows = []
    Involution("351624").kq_expansion()  # or each fork would load Singular again
    for n in (9, 10):
        hard = list(filter(needs_singular, Involutions(n)))
        for cycles in range(3, n // 2 + 1):
            group = [z for z in hard if len(z.two_cycles()) == cycles]
            runs = [in_child(z.kq_expansion, patience=PATIENCE) for z in random.Random(n).sample(group, 9)]
            times = [run[0] for run in runs if run]
            middle = statistics.median(run[0] if run else float("inf") for run in runs)
            median = duration(middle) if middle < PATIENCE else "-"
            rows.append([f"S_{n}", cycles, len(group), len(times), median, duration(max(times)) if times else "-"])
    header = ["Group", "2-cycles", "Involutions", f"Of nine, within {PATIENCE} s", "Median", "Slowest of those"]
    table("KQ_z of random involutions that contain 2143 and are no direct sum", header, rows)


def k_knuth_classes():
    rows = []
    for n in (7, 8):
        shapes = [la for size in range(n * (n + 1) // 2 + 1) for la in SchurQ(ZZ).indices().subset(size)]
        tableaux = [T for la in shapes if max(la, default=0) <= n for T in IncreasingShiftedTableaux(la, [], n)]
        ((seconds, units, classes),) = in_units((lambda found: {T.k_knuth_class() for T in found}, tableaux))
        rows.append([n, len(tableaux), len(classes), duration(seconds), number(units)])
    table("All increasing tableaux into weak K-Knuth classes", ["Letters", "Tableaux", "Classes", "Time", "In U"], rows)


k_knuth_classes()
sweep()
reach()
