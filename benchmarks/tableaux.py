"""Counting, sampling and ranking in large sets, then moves and pictures, in U. Each run builds its tables anew."""

from tempfile import TemporaryDirectory

from sage_primed import (
    FPFInvolution,
    SemistandardShiftedTableaux,
    SetValuedShiftedTableaux,
    SkewShiftedTableaux,
    StandardShiftedTableaux,
    shifted_lr_tableaux,
    stembridge_tableaux,
)
from sage_primed.sets.standard_family import StandardBySize

from sage.misc.randstate import set_random_seed

from timing import HEADLINE, cold, duration, in_units, number, table

set_random_seed(0)
SETS = {
    "semistandard, (20,15,10,5), entries to 30": SemistandardShiftedTableaux([20, 15, 10, 5], 30),
    "skew, (20,15,10,5)/(8,4), entries to 30": SkewShiftedTableaux([20, 15, 10, 5], [8, 4], 30),
    "standard, (20,15,10,5)": StandardShiftedTableaux([20, 15, 10, 5]),
    "set-valued, (9,6,3), entries to 12": SetValuedShiftedTableaux([9, 6, 3], 12),
    "Littlewood-Richardson, (11,9,7,5,3,1) squared": shifted_lr_tableaux(HEADLINE[1:], HEADLINE[1:]),
    "Stembridge, (16,13,10,7,4)/(9,6,3)": stembridge_tableaux([16, 13, 10, 7, 4], [9, 6, 3]),
    "symplectic Hecke words of 12,...,1, length 36": FPFInvolution(range(12, 0, -1)).symplectic_hecke_words(36),
}
rows = []
for title, members in SETS.items():
    (counting, _, count), (sampling, units, member) = in_units((members.cardinality,), (members.random_element,))
    ranking = "-"
    if title.startswith(("semi", "standard", "skew")):
        seconds, rank = cold(members.rank, member)
        ranking = f"{duration(seconds)}, {duration(cold(members.unrank, rank)[0])}"
    rows.append([title, len(str(count)), duration(counting), duration(sampling), number(units), ranking])
table("Large sets", ["Set", "Digits", "Count", "Sample", "Sample in U", "Rank, unrank"], rows)

standard = SetValuedShiftedTableaux([3, 2], weight=[1] * 7)
((seconds, units, listed),) = in_units((standard.list,))
rows = [["standard set-valued, (3,2), 7 letters", len(listed), duration(seconds), number(units)]]
table("Listing", ["Set", "Members", "Time", "In U"], rows)


def sample_by_size(size):
    """The set keeps its count, so each run takes a new family."""
    return StandardBySize(size, primed_diagonal=True, primes=True).sample()


rows = []
for size in (80, 100, 120):
    ((seconds, units, _),) = in_units((sample_by_size, size))
    rows.append([size, duration(seconds), number(units)])
table("A first standard tableau by its size", ["Boxes", "Time", "In U"], rows)

staircase = StandardShiftedTableaux(range(447, 0, -1), primes=False).random_element()
semistandard = SemistandardShiftedTableaux([20, 15, 10, 5], 30).random_element()
skew = SkewShiftedTableaux([20, 15, 10, 5], [8, 4], 30).random_element()
inside = SemistandardShiftedTableaux([8, 4], 30).random_element()
with TemporaryDirectory() as folder:
    semistandard.plot(heat=True).save(f"{folder}/first.png")  # loads the libraries
    tasks = {
        "colours of 100,128 boxes, saved as PNG": lambda: staircase.plot(heat=True).save(f"{folder}/heat.png"),
        "promotion of 100,128 boxes": staircase.promotion,
        "Bender-Knuth involution of 50 boxes": lambda: semistandard.bender_knuth_involution(15),
        "switching 12 boxes with 38": lambda: inside.switch(skew),
        "reversal of 38 boxes": skew.reversal,
    }
    timed = in_units(*((task,) for task in tasks.values()))
rows = [[title, duration(seconds), number(units)] for title, (seconds, units, _) in zip(tasks, timed)]
table("Moves and pictures", ["Task", "Time", "In U"], rows)
