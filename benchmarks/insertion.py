"""Each rule and its inverse, beside Sage's Edelman-Greene insertion on a reduced word of the same length."""

import gc
import random
from functools import partial

from sage_primed import Involution, PrimedWord, find_counterexample, inverse_insertion, rules

from sage.combinat.rsk import RSK
from sage.misc.randstate import set_random_seed

from timing import duration, in_units, number, side_by_side, table

#: For each length, the least sizes of longest elements that have involution words and reduced words so long.
SIZES = {400: (40, 29), 4_000: (127, 90), 40_000: (400, 284)}
NEIGHBOURS = ["kraskiewicz", "decomposition", "serrano"]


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


def signed_word(length, source):
    """Take random steps down from a longest element of type B, which has n^2 letters."""
    signed, word = [-i for i in range(1, round(length**0.5) + 2)], []
    while len(word) < length:
        i = source.randrange(len(signed))
        if signed[i] < (signed[i - 1] if i else 0):
            signed[max(i - 1, 0) : i + 1] = [signed[i], signed[i - 1]] if i else [-signed[0]]
            word.append(i)
    return PrimedWord(word)


def measure(length):
    source = random.Random(0)
    set_random_seed(0)
    points, letters = SIZES[length]
    primed = Involution(range(points, 0, -1)).primed_involution_words().random_element()[:length]
    fpf = PrimedWord(climb([i ^ 1 for i in range(points + 2 + points % 2)], length, source, True))
    reduced = climb(list(range(letters)), length, source, False)
    other = {"symplectic_eg": fpf, "symplectic_hecke": fpf, "kraskiewicz": signed_word(length, source)}
    other |= dict.fromkeys(["shifted_hecke", "serrano"], primed.unprime())
    words = {name: other.get(name, primed) for name in [*(rule.name for rule in rules), *NEIGHBOURS]}
    gc.freeze()  # or one rule in a few pays for a collection of all that the set-up has made
    (peer, _), *forward = side_by_side(
        (RSK, reduced, None, RSK.rules.EG), *((w.insertion, name) for name, w in words.items())
    )
    backward = side_by_side(*((inverse_insertion, *pair, name) for name, (_, pair) in zip(words, forward)))
    assert [w for _, w in backward] == list(words.values())
    column = {"Sage's EG": [duration(peer), "1"]}
    for name, (there, _), (back, _) in zip(words, forward, backward):
        column[name] = [duration(there), number(peer / there), duration(back)]
    return column


columns = [measure(length) for length in SIZES]
rows = [[name, *[*columns[0][name], "-"][:3], *(c[name][1] for c in columns[1:])] for name in columns[0]]
table("Insertion", ["Rule", "400 letters", "Times faster", "Inverse", "At 4,000", "At 40,000"], rows)

rows = []
for name in ["okn_is_dual_equivalence", "okn_classes_are_fibres", "spkn_is_dual_equivalence"]:
    ((seconds, units, result),) = in_units(
        (partial(find_counterexample, name, max_length=7, packed=True, progress=False),)
    )
    rows.append([name, result.checked, duration(seconds / result.checked), number(units)])
table(
    "The conjectures on the packed words of up to 7 letters, on one core",
    ["Conjecture", "Words", "A word", "All, in U"],
    rows,
)
