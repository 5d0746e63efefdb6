"""The queer crystal of shape (5,3,1) for n = 5, beside Sage's, which has no primes on the diagonal."""

from sage_primed import queer_crystals

from sage.combinat.shifted_primed_tableau import ShiftedPrimedTableaux

from timing import cold, duration, number, side_by_side, table

SHAPE, N = [5, 3, 1], 5
INDICES = (-1, 1, 2, 3, 4)
SAMPLE = 1400


def lower_all(members):
    for x in members:
        for i in INDICES:
            x.f(i)


theirs = ShiftedPrimedTableaux(SHAPE, max_entry=N)
listings = [cold(lambda: list(iter(theirs)))]
listings += [cold(queer_crystals.Tableaux(N, SHAPE, primed_diagonal).list) for primed_diagonal in (False, True)]
operators = side_by_side(*((lower_all, members[:: len(members) // SAMPLE]) for _, members in listings))
rows = [
    [
        title,
        len(members),
        duration(listing),
        number(listings[0][0] / listing),
        duration(lowering / (SAMPLE * len(INDICES))),
        number(operators[0][0] / lowering),
    ]
    for title, (listing, members), (lowering, _) in zip(
        ["Sage", "ours, no primes on the diagonal", "ours"], listings, operators
    )
]
table("Shape (5,3,1), n = 5", ["Crystal", "Elements", "Listing", "Times faster", "One f(i)", "Times faster"], rows)
