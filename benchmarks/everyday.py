"""Quasisymmetric functions, coproducts in K-theory and shifted keys, in U."""

import sage_primed as sp

from sage.combinat.ncsf_qsym.qsym import QuasiSymmetricFunctions
from sage.rings.integer_ring import ZZ
from sage.rings.rational_field import QQ

from timing import duration, in_units, name, number, table

Q, F = sp.SchurQ(QQ), QuasiSymmetricFunctions(QQ).F()
rows = []
for shape in [(7, 4, 2), (8, 5, 3), (9, 6, 3), (9, 6, 4, 1)]:
    ((there, there_units, f),) = in_units((F, Q[shape]))
    ((back, back_units, _),) = in_units((Q, f))
    each = 2 ** (sum(shape) - 1)
    rows.append(
        [name(shape), len(f), number(there_units), number(back_units), duration(there / each), duration(back / each)]
    )
table("Q to F and back", ["Shape", "Terms", "There in U", "Back in U", "There, a composition", "Back"], rows)

WORK = {
    "Key expansions of all involutions of S_7": lambda: [z.key_expansion() for z in sp.Involutions(7)],
    "Those of all fpf involutions of S_8": lambda: [y.fpf_key_expansion() for y in sp.FPFInvolutions(8)],
    "The coproduct of GQ(7,5,3,1)": sp.SchurGQ(ZZ)[7, 5, 3, 1].coproduct,
}
measured = [(title, *in_units((work,))[0]) for title, work in WORK.items()]
rows = [[title, len(result), duration(seconds), number(units)] for title, seconds, units, result in measured]
table("Keys and coproducts", ["Computation", "Results or terms", "Time", "In U"], rows)
