"""The queer crystal of shape (5,3,1) for n = 5, beside Sage's, which has no primes on the diagonal."""

from sage_primed import queer_crystals

from sage.combinat.shifted_primed_tableau import ShiftedPrimedTableaux

from timing import cold, duration, number, table

SHAPE, N = [5, 3, 1], 5


def lower_all(members):
    for x in members:
        for i in (-1, 1, 2, 3, 4):
            x.f(i)


theirs = ShiftedPrimedTableaux(SHAPE, max_entry=N)
listing, members = cold(lambda: list(iter(theirs)))
operator_time = cold(lower_all, members[::8])[0] / (5 * len(members[::8]))
rows = [["Sage", len(members), duration(listing), "1", duration(operator_time), "1"]]
for title, primed_diagonal in [("ours, no primes on the diagonal", False), ("ours", True)]:
    seconds, members = cold(queer_crystals.Tableaux(N, SHAPE, primed_diagonal).list)
    each = cold(lower_all, members[::8])[0] / (5 * len(members[::8]))
    rows.append(
        [
            title,
            len(members),
            duration(seconds),
            number(listing / seconds),
            duration(each),
            number(operator_time / each),
        ]
    )
table("Shape (5,3,1), n = 5", ["Crystal", "Elements", "Listing", "Times faster", "One f(i)", "Times faster"], rows)
