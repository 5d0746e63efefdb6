"""Involution Schubert polynomials beside Sage's, and how far the transitions reach."""

import random
import statistics

from sage_primed import Involution, Involutions, shifted_lr_product, stanley_expansion

from sage.combinat.schubert_polynomial import SchubertPolynomialRing
from sage.misc.randstate import set_random_seed
from sage.rings.integer_ring import ZZ

from timing import HEADLINE, cold, duration, in_child, number, side_by_side, table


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
    stanley_expansion([2, 1], "B"), stanley_expansion([2, 1], "C")  # or each fork would set up the rings again
    runs = [in_child(*call) for call in calls]
    finished = [run for run in runs if run]
    middle = statistics.median(run[0] if run else float("inf") for run in runs)
    most_terms, slowest = max(run[1] for run in finished), max(run[0] for run in finished)
    return [title, len(finished), most_terms, duration(middle), number(middle / seconds), duration(slowest)]


def signed_permutation(n, cartan_type, source):
    w = [x * source.choice((1, -1)) for x in source.sample(range(1, n + 1), n)]
    return [-w[0], *w[1:]] if cartan_type == "D" and sum(x < 0 for x in w) % 2 else w


HEADER = ["Group", "Within the limit", "Most terms", "Median", "Median in U", "Slowest"]
polynomials()
rows = []
for kind, n in [("C", 10), ("C", 12), ("C", 14), ("B", 14), ("D", 14), ("C", 16)]:
    source = random.Random(n)
    rows.append(
        reach(f"{kind}_{n}", [(stanley_expansion, signed_permutation(n, kind, source), kind) for _ in range(9)])
    )
table("stanley_expansion of nine random elements", HEADER, rows)
rows = []
for n in (16, 24, 32):
    set_random_seed(n)
    rows.append(reach(f"S_{n}", [(Involutions(n).random_element().schur_q_expansion,) for _ in range(9)]))
table("schur_q_expansion of nine random involutions", HEADER, rows)
