"""What people type at the prompt, in U and beside Sage's Hall-Littlewood functions at t = -1."""

from sage_primed import SchurQ, schur_kp, spin_character_table

from sage.combinat.partition import Partition, Partitions
from sage.combinat.sf.sf import SymmetricFunctions
from sage.rings.rational_field import QQ

from timing import HEADLINE, duration, in_child, in_units, number, table

Sym = SymmetricFunctions(QQ)
Q, HL = SchurQ(QQ), Sym.hall_littlewood(t=-1).Q()
s, p, m = Sym.s(), Sym.p(), Sym.m()
PATIENCE = 30


def square(B):
    return B[HEADLINE] * B[HEADLINE]


def all_of_degree(B, n):
    return B.sum_of_terms((shape, i + 1) for i, shape in enumerate(Partitions(n, max_slope=-1)))


WORK = {
    "Q[4,2,1]*Q[3,2]": lambda B: B[4, 2, 1] * B[3, 2],
    "f = Q[13,11,9,7,5,3,1]^2, its length": square,
    "f, then one coefficient": lambda B: [square(B)[Partition([19, 17, 15, 13, 11, 9, 7, 5, 2])]],
    "f, then f + f": lambda B: (f := square(B)) + f,
    "f, then 3*f": lambda B: 3 * square(B),
    "f, then f/3": lambda B: square(B) / 3,
    "f, then its coefficients": lambda B: square(B).coefficients(),
    "f, then f*Q[1]": lambda B: square(B) * B[1],
    "f, then f*Q[3,2,1]": lambda B: square(B) * B[3, 2, 1],
    "s(Q[6,4,2])": lambda B: s(B[6, 4, 2]),
    "s(Q[8,6,4,2])": lambda B: s(B[8, 6, 4, 2]),
    "p(Q[8,6,4,2])": lambda B: p(B[8, 6, 4, 2]),
    "p(Q[16,12,8,4])": lambda B: p(B[16, 12, 8, 4]),
    "Q(p[9,7,5,5,3,1])": lambda B: B(p[9, 7, 5, 5, 3, 1]),
    "Q(p[11,9,7,5,5,3])": lambda B: B(p[11, 9, 7, 5, 5, 3]),
    "m(Q[8,6,4,2])": lambda B: m(B[8, 6, 4, 2]),
    "m(Q[12,9,6,3])": lambda B: m(B[12, 9, 6, 3]),
    "Q(m(Q[12,9,6,3]))": lambda B: B(m(B[12, 9, 6, 3])),
    "Q[1]^30 * Q[1]^30": lambda B: B[1] ** 30 * B[1] ** 30,
    "all of degree 24 * all of 20": lambda B: all_of_degree(B, 24) * all_of_degree(B, 20),
}
#: Sage works a degree at a time, so where it gives up at degree 20 it is not asked for more.
SAGE_IS_TRIED = ["Q[4,2,1]*Q[3,2]", "s(Q[6,4,2])", "s(Q[8,6,4,2])", "p(Q[8,6,4,2])", "m(Q[8,6,4,2])"]

rows = []
for title, work in WORK.items():
    theirs = in_child(work, HL, patience=PATIENCE) if title in SAGE_IS_TRIED else None
    ((seconds, units, result),) = in_units((work, Q))
    assert theirs is None or theirs[1] == len(result)
    sage = duration(theirs[0]) if theirs else f"over {PATIENCE} s" if title in SAGE_IS_TRIED else "-"
    rows.append([title, len(result), duration(seconds), number(units), sage])
for title, call in [
    ("schur_kp([2,1], 20)", (schur_kp, [2, 1], 20)),
    ("spin_character_table(40)", (spin_character_table, 40)),
]:
    ((seconds, units, result),) = in_units(call)
    rows.append(
        [title, result.nrows() ** 2 if "table" in title else len(result), duration(seconds), number(units), "-"]
    )
table("At the prompt", ["Computation", "Terms", "Time", "In U", "Sage"], rows)
