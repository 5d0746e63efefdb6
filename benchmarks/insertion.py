"""Each rule and its inverse, beside Sage's Edelman-Greene insertion on a reduced word of the same length."""

import random

from sage_primed import Involution, PrimedWord, inverse_insertion, rules

from sage.combinat.rsk import RSK
from sage.misc.randstate import set_random_seed

from timing import cold, duration, number, table

#: For each length, the least sizes of longest elements that have involution words and reduced words so long.
SIZES = {400: (40, 29), 4_000: (127, 90), 40_000: (400, 284)}


def climb(line, length, source, conjugate):
    """Take random steps up the weak order, of permutations or of fixed-point-free involutions."""
    word = []
    while len(word) < length:
        a = source.randrange(len(line) - 1)
        if line[a] < line[a + 1]:
            line[a], line[a + 1] = line[a + 1], line[a]
            if conjugate:
                line[line[a]], line[line[a + 1]] = a, a + 1
            word.append(a + 1)
    return word


def measure(length):
    source = random.Random(0)
    set_random_seed(0)
    points, letters = SIZES[length]
    primed = Involution(range(points, 0, -1)).primed_involution_words().random_element()[:length]
    fpf = PrimedWord(climb([i ^ 1 for i in range(points + 2 + points % 2)], length, source, True))
    reduced = climb(list(range(letters)), length, source, False)
    peer, _ = cold(lambda: RSK(reduced, insertion=RSK.rules.EG))
    rows = [["Sage's EG", duration(peer), "1", "-"]]
    for rule in rules:
        w = {"symplectic_eg": fpf, "symplectic_hecke": fpf, "shifted_hecke": primed.unprime()}.get(rule.name, primed)
        forward, (P, Q) = cold(w.insertion, rule.name)
        backward, back = cold(inverse_insertion, P, Q, rule.name)
        assert back == w
        rows.append([rule.name, duration(forward), number(peer / forward), duration(backward)])
    table(f"Insertion of {length:,} letters", ["Rule", "Insertion", "Times faster", "Inverse"], rows)


for length in SIZES:
    measure(length)
