"""Flags beside schubmult, and Grassmannians beside schubertpy. The argument is a Python that has the latter."""

import statistics
import subprocess
import sys

from sage_primed import SignedSchubertPolynomialRing, SymplecticGrassmannian

from sage.rings.integer_ring import ZZ

from timing import duration, in_units, name, number, table

SCHUBMULT = """
import time
from schubmult.mult.classical_double import schubmult_classical_double
start = time.perf_counter()
square = schubmult_classical_double({{{w}: 1}}, {w}, None, "{kind}")
print(time.perf_counter() - start, len(square))
"""
SCHUBERTPY = """
import time
from schubertpy import IsotropicGrassmannian
start = time.perf_counter()
square = IsotropicGrassmannian({m}, {dimension}).qmult("S{shape}", "S{shape}")
print(time.perf_counter() - start, str(square).count("S["))
"""


def row(title, ring, index, python=None, program=None):
    """The peer needs a new process to be cold, so the two take turns. Each figure is the median of three."""
    turns = []
    for _ in range(3):
        ((seconds, units, square),) = in_units((lambda: ring[index] * ring[index],))
        turns.append([seconds, units])
        if python:
            theirs, terms = map(float, subprocess.check_output([python, "-c", program], text=True).split())
            assert terms == len(square)
            turns[-1] += [theirs, theirs / seconds]
    figures = [show(statistics.median(runs)) for show, runs in zip([duration, number] * 2, zip(*turns))]
    return [f"{name(index)} in {title}", len(square), *figures, *["-"] * (4 - len(figures))]


rows = [
    row(f"type {kind}", SignedSchubertPolynomialRing(ZZ, kind), w, sys.executable, SCHUBMULT.format(w=w, kind=kind))
    for kind, w in [("C", (3, -4, 5, 1, 2)), ("D", (-2, 5, -4, 1, 3))]
]
program = SCHUBERTPY.format(m=4, dimension=14, shape="[7,5,3,1]")
rows.append(
    row("quantum IG(4,14)", SymplecticGrassmannian(4, 14).quantum_cohomology(), (7, 5, 3, 1), sys.argv[1], program)
)
rows.append(row("quantum IG(6,20)", SymplecticGrassmannian(6, 20).quantum_cohomology(), (11, 9, 7, 5, 3, 1)))
table("Flags and isotropic Grassmannians", ["Square of", "Terms", "Time", "In U", "Peer", "Times faster"], rows)
