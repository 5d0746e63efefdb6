"""Involution Schubert polynomials beside Sage's, and how far the transitions reach."""

import random
import statistics
from timeit import timeit

from sage_primed import (
    FPFInvolutions,
    Involution,
    Involutions,
    k_stanley_expansion,
    shifted_lr_product,
    stanley_expansion,
)

from sage.combinat.schubert_polynomial import SchubertPolynomialRing
from sage.misc.randstate import set_random_seed
from sage.rings.integer_ring import ZZ

from timing import HEADLINE, cold, duration, in_child, in_units, number, side_by_side, table


def polynomials():
    X, rows = SchubertPolynomialRing(ZZ), []
    for text in ["12876543", "132765498"]:
        z = Involution(text)
        atoms = [list(w) for w in z.atoms()]
        (ours, f), (each, g), (once, _) = side_by_side(
            (z.involution_schubert_polynomial,),
            (lambda atoms: sum(X(w).expand() for w in atoms), atoms),
            (lambda atoms: sum(map(X, atoms)).expand(), atoms),
        )
        assert sorted(f.coefficients()) == sorted(g.coefficients())
        rows.append([text, len(atoms), f.number_of_terms(), duration(ours), number(each / ours), number(once / ours)])
    header = ["Involution", "Atoms", "Terms", "Ours", "Sum of expansions/ours", "Expansion of the sum/ours"]
    table("Beside Sage's Schubert polynomials of the atoms", header, rows)


def reach(title, calls):
    """Return a row for some calls, each run once. One that passes the memory limit counts as the slowest."""
    seconds, _ = cold(shifted_lr_product, HEADLINE, HEADLINE)
    for kind in "BC":  # or each fork would set up the rings again
        stanley_expansion([2, 1], kind), k_stanley_expansion([2, 1], kind)
    runs = [in_child(*call) for call in calls]
    finished = [run for run in runs if run]
    middle = statistics.median(run[0] if run else float("inf") for run in runs)
    most_terms, slowest = max(run[1] for run in finished), max(run[0] for run in finished)
    return [title, len(finished), most_terms, duration(middle), number(middle / seconds), duration(slowest)]


def signed_permutation(n, cartan_type, source):
    w = [x * source.choice((1, -1)) for x in source.sample(range(1, n + 1), n)]
    return [-w[0], *w[1:]] if cartan_type == "D" and sum(x < 0 for x in w) % 2 else w


def grothendieck():
    rows = []
    for family, members in [
        ("fpf", FPFInvolutions(8).list()),
        ("involution", Involutions(8).list()),
        ("orthogonal", Involutions(8).list()),
    ]:
        calls = [getattr(z, f"{family}_grothendieck_polynomial") for z in members]
        times = [timeit(call, number=1) for call in calls]
        ((seconds, units, f),) = in_units((calls[times.index(max(times))],))
        rows.append(
            [
                family,
                len(calls),
                duration(statistics.median(times)),
                duration(seconds),
                number(units),
                f.number_of_terms(),
            ]
        )
    table(
        "The Grothendieck polynomials of all of S_8",
        ["Family", "Involutions", "Median", "Slowest", "In U", "Its terms"],
        rows,
    )


polynomials()
grothendieck()
rows = []
for expand, groups in [
    (stanley_expansion, "C_10 B_14 C_14 D_14 C_16"),
    (k_stanley_expansion, "C_6 C_8 B_10 C_10 D_10 C_11"),
]:
    for group in groups.split():
        kind, n = group[0], int(group[2:])
        source = random.Random(n)
        calls = [(expand, signed_permutation(n, kind, source), kind) for _ in range(9)]
        rows.append(reach(f"{expand.__name__}, {group}", calls))
for n in (24, 32):
    set_random_seed(n)
    rows.append(
        reach(f"schur_q_expansion, S_{n}", [(Involutions(n).random_element().schur_q_expansion,) for _ in range(9)])
    )
table("Nine random elements", ["Expansion", "Within the limit", "Most terms", "Median", "Median in U", "Slowest"], rows)
