"""Each rule and its inverse, beside Sage's Edelman-Greene insertion on a reduced word of the same length."""

import random

from sage_primed import Involution, PrimedWord, inverse_insertion, rules

from sage.combinat.rsk import RSK
from sage.misc.randstate import set_random_seed

from timing import cold, duration, number, side_by_side, table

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
    other = {"symplectic_eg": fpf, "symplectic_hecke": fpf, "shifted_hecke": primed.unprime()}
    words = {rule.name: other.get(rule.name, primed) for rule in rules}
    (peer, _), *forward = side_by_side(
        (RSK, reduced, None, RSK.rules.EG), *((w.insertion, name) for name, w in words.items())
    )
    backward = side_by_side(*((inverse_insertion, *pair, name) for name, (_, pair) in zip(words, forward)))
    assert [w for _, w in backward] == list(words.values())
    rows = [["Sage's EG", duration(peer), "1", "-"]]
    for name, (there, _), (back, _) in zip(words, forward, backward):
        rows.append([name, duration(there), number(peer / there), duration(back)])
    if length <= 4000:  # the longest element of B_n has n^2 letters
        signed, letters = list(range(-1, -66, -1))[: round(length**0.5) + 1], []
        while descents := [i for i, x in enumerate(signed) if x < (signed[i - 1] if i else 0)]:
            letters.append(i := source.choice(descents))
            signed[max(i - 1, 0) : i + 1] = [signed[i], signed[i - 1]] if i else [-signed[0]]
        there, pair = cold(PrimedWord(letters[:length]).insertion, "kraskiewicz")
        back, _ = cold(inverse_insertion, *pair, "kraskiewicz")
        rows.append(["kraskiewicz", duration(there), number(peer / there), duration(back)])
    table(f"Insertion of {length:,} letters", ["Rule", "Insertion", "Times faster", "Inverse"], rows)


for length in SIZES:
    measure(length)
