"""Results that are neither elements nor parents, or that only a method returns. Entries are only ever added."""

import sage_primed as sp

from sage.rings.integer_ring import ZZ

Q, w = sp.SchurQ(ZZ), sp.PrimedWord("41'354'2")

RESULTS = {
    "dict of shapes": sp.shifted_lr_product([3, 1], [2]),
    "dict of permutations": sp.Involution([3, 2, 1]).orthogonal_grothendieck_expansion(),
    "result of a resumed search": sp.find_counterexample(lambda w: len(w) < 2, max_length=2, max_letter=2, start=3),
    "strict partitions of a size": Q.indices().subset(6),
    "very many strict partitions of a size": Q.indices().subset(200),
    "peak compositions of a size": sp.PeakFunctions(ZZ).indices().subset(6),
    "index of a class of flags": sp.IsotropicFlagVariety("C", 3).cohomology()[2, -1].leading_support(),
    "plactic tensor": sp.ShiftedPlacticMonoid(3).algebra(ZZ)("12").coproduct(),
    "functor of a ring": Q.construction()[0],
    "category of queer crystals": sp.queer_crystals.Words(2, 2).category(),
    "steps of an insertion": w.insertion_steps(),
    "instances of the rules": [rule() for rule in sp.rules],
}
