"""One object of each public kind. Entries are only ever added: tests/stored holds them by name."""

import sage_primed as sp

from sage.rings.integer_ring import ZZ
from sage.rings.polynomial.polynomial_ring_constructor import PolynomialRing
from sage.rings.rational_field import QQ

R = PolynomialRing(ZZ, "b")
w, z, y = sp.PrimedWord("41'354'2"), sp.Involution([3, 2, 1, 5, 4]), sp.FPFInvolution([4, 3, 2, 1])

PARENTS = {
    "words": sp.PrimedWords(),
    "alphabet": sp.PrimedWords().alphabet(),
    "bounded words": sp.PrimedWords().of_length(2, 2),
    "sequences": sp.CompatibleSequences(),
    "factorizations": w.increasing_factorizations(5),
    "tableaux": sp.ShiftedTableaux(),
    "standard tableaux": sp.StandardShiftedTableaux([3, 1]),
    "standard tableaux of nothing": sp.StandardShiftedTableaux([], False),
    "semistandard tableaux": sp.SemistandardShiftedTableaux([3, 1], 2, False),
    "all set-valued tableaux": sp.SetValuedShiftedTableaux(),
    "set-valued tableaux": sp.SetValuedShiftedTableaux([2], 2),
    "all weak tableaux": sp.WeakSetValuedShiftedTableaux(),
    "weak tableaux": sp.WeakSetValuedShiftedTableaux([2, 1], 2),
    "weak tableaux of a size": sp.WeakSetValuedShiftedTableaux([2], 2, False, 3),
    "involutions": sp.Involutions(4),
    "fpf involutions": sp.FPFInvolutions(6),
    "involution words": z.involution_words(),
    "primed involution words": z.primed_involution_words(),
    "insertion tableaux": z.insertion_tableaux(),
    "fpf words": y.fpf_involution_words(),
    "Hecke words": y.symplectic_hecke_words(),
    "Hecke words of a length": y.symplectic_hecke_words(4),
    "Hecke tableaux": y.symplectic_hecke_tableaux(),
    "LR tableaux": sp.shifted_lr_tableaux([2, 1], [2]),
    "LR tableaux of a shape": sp.shifted_lr_tableaux([2, 1], [2], [4, 1]),
    "symplectic LR tableaux": sp.symplectic_lr_tableaux([2], [2]),
    "Coxeter-Knuth class": w[:4].coxeter_knuth_class(),
    "orthogonal Knuth class": sp.PrimedWord("121").orthogonal_knuth_class(),
    "symplectic Knuth class": w[:4].symplectic_knuth_class(),
    "strict Knuth class": w.strict_knuth_class(),
    "braid class": w.unprime().braid_class("involution"),
    "strict partitions": sp.SchurQ(ZZ).indices(),
    "Q over ZZ": sp.SchurQ(ZZ),
    "Q over QQ": sp.SchurQ(QQ),
    "Q over polynomials": sp.SchurQ(R),
    "P over ZZ": sp.SchurP(ZZ),
    "P over QQ": sp.SchurP(QQ),
    "P over polynomials": sp.SchurP(R),
    "GP": sp.SchurGP(R, R.gen()),
    "GQ": sp.SchurGQ(QQ, -1),
}

ELEMENTS = {
    "word": w,
    "empty word": sp.PrimedWord(""),
    "one-letter word": sp.PrimedWord([12]),
    "signed word": sp.PrimedWord("-10' 0 3"),
    "sequence": sp.CompatibleSequence([2, 3, 3, 5, 7, 8], w),
    "tableau": w.QO(),
    "empty tableau": sp.ShiftedTableau([]),
    "unordered tableau": sp.ShiftedTableau([[12, -1]], check=False),
    "standard tableau": sp.StandardShiftedTableaux([3, 1])(["1' 2 4", "3"]),
    "set-valued tableau": sp.SetValuedShiftedTableau(["1,2' 2 12", "3"]),
    "weak tableau": sp.WeakSetValuedShiftedTableaux([2], 2)(["1,1 2"]),
    "involution": z,
    "fpf involution": y,
    "element of Q": sp.SchurQ(QQ)({(3, 1): QQ(1) / 2, (): 3}),
    "element of P": sp.SchurP(ZZ)({(70, 2): 2**80}),
    "element of GP": sp.SchurGP(R, R.gen())({(2,): R.gen()}),
    "element of GQ": sp.SchurGQ(QQ, -1)[2, 1],
    "search result": sp.SearchResult(3, w, "the predicate is false"),
}

X = sp.LagrangianGrassmannian(3)
PARENTS |= {
    "gp": sp.DualSchurGP(R, R.gen()),
    "gq": sp.DualSchurGQ(QQ),
    "Schubert shapes": X.shapes(),
    "cohomology": X.cohomology(),
    "quantum cohomology": X.quantum_cohomology(QQ),
    "K-theory": sp.OrthogonalGrassmannian(4).k_theory(),
}
ELEMENTS |= {
    "element of gp": sp.DualSchurGP(R, R.gen())[2, 1] * R.gen(),
    "element of gq": sp.DualSchurGQ(QQ)[3] / 2,
    "Lagrangian Grassmannian": X,
    "orthogonal Grassmannian": sp.OrthogonalGrassmannian(4),
    "class in cohomology": X.cohomology()[2] ** 2,
    "quantum class": X.quantum_cohomology()[3, 1] ** 2,
    "class in K-theory": X.k_theory()[2] ** 2,
}

crystal = sp.queer_crystals.Factorizations(2, z)
PARENTS |= {
    "classical standard tableaux": sp.StandardShiftedTableaux(5, primes=False),
    "tableaux of a weight": sp.SemistandardShiftedTableaux([3, 1], weight=[2, 1, 1]),
    "tableaux of a size": sp.SemistandardShiftedTableaux(3, 2),
    "unbounded tableaux": sp.SemistandardShiftedTableaux([2, 1]),
    "all skew tableaux": sp.SkewShiftedTableaux(),
    "skew tableaux": sp.SkewShiftedTableaux([4, 2], [3], 2, False),
    "Stembridge tableaux": sp.stembridge_tableaux([6, 4, 1], [3, 1]),
    "atoms": sp.Involution([4, 3, 2, 1]).atoms(),
    "fpf atoms": y.fpf_atoms(),
    "all pipe dreams": sp.PipeDream().parent(),
    "pipe dreams": z.involution_pipe_dreams(),
    "fpf pipe dreams": sp.FPFInvolution("(1,2)(3,5)(4,6)").fpf_pipe_dreams(),
    "crystal of words": sp.queer_crystals.Words(2, 2),
    "crystal of tableaux": sp.queer_crystals.Tableaux(3, [2, 1]),
    "crystal of factorizations": crystal,
    "symplectic crystal": sp.queer_crystals.SymplecticFactorizations(3, y),
    "component": crystal.component("14' | 2"),
    "tensor product": crystal.tensor(sp.queer_crystals.Words(2, 1)),
}
PARENTS |= {
    "standard skew tableaux": sp.StandardSkewShiftedTableaux([4, 2, 1], [3], False),
    "cohomology at q = 1": X.quantum_cohomology(QQ, 1),
    "keys of a Schubert basis": X.cohomology().indices(),
}
ELEMENTS |= {
    "skew tableau": sp.SkewShiftedTableau(". . 1' 1 / 1 12"),
    "skew tableau of a set": PARENTS["skew tableaux"](". . . 1' / 1 2"),
    "Kraśkiewicz tableau": sp.PrimedWord("10120").insertion("kraskiewicz")[0],
    "pipe dream": sp.PipeDream([(0, 0), (2, 1)]),
    "word in a crystal": PARENTS["crystal of words"]("1'2"),
    "tableau in a crystal": PARENTS["crystal of tableaux"]("1 2' / 3"),
    "factorization in a crystal": crystal("14' | 2"),
    "element of a tensor product": PARENTS["tensor product"](["14' | 2", "2'"]),
}

PARENTS |= {
    "all decomposition tableaux": sp.DecompositionTableaux(serrano=True),
    "decomposition tableaux": sp.DecompositionTableaux([3, 1], 2),
    "crystal of decomposition tableaux": sp.queer_crystals.DecompositionTableaux(3, [2, 1], False, True),
}
ELEMENTS |= {
    "decomposition tableau": w.insertion("decomposition")[0],
    "Serrano's tableau": w.insertion("serrano")[0],
}

monoid = sp.ShiftedPlacticMonoid(5, True)
PARENTS |= {
    "plactic monoid": monoid,
    "plactic elements of a length": sp.ShiftedPlacticMonoid(2).subset(4),
    "plactic class": monoid(w).equivalence_class(),
}
ELEMENTS["plactic element"] = monoid(w)

PARENTS |= {
    "all increasing tableaux": sp.IncreasingShiftedTableaux(),
    "increasing tableaux": sp.IncreasingShiftedTableaux([4, 2], [2], 4),
    "Thomas-Yong tableaux": sp.thomas_yong_tableaux([6, 4, 1], [4, 2], [3, 1]),
}
ELEMENTS["increasing tableau"] = sp.IncreasingShiftedTableau(". . . 1 3 / . 1 2 5 / 2 4")

A = PolynomialRing(ZZ, "a1,a2,a3")
PARENTS |= {"factorial P": sp.FactorialSchurP(A, A.gens()), "factorial Q": sp.FactorialSchurQ(QQ, [2, -1, QQ(1) / 3])}
ELEMENTS["factorial function"] = PARENTS["factorial P"][2] ** 2

PARENTS |= {
    "equivariant cohomology": X.equivariant_cohomology(),
    "equivariant cohomology at numbers": sp.OrthogonalGrassmannian(3).equivariant_cohomology(QQ, [1, 2, 3, 3]),
}
ELEMENTS["equivariant class"] = X.equivariant_cohomology()[2] ** 2

ELEMENTS |= {"shape": sp.ShiftedShape([5, 3, 1]), "skew shape": sp.ShiftedShape([4, 2], [3])}
PARENTS |= {"peak functions": sp.PeakFunctions(ZZ), "peak compositions": sp.PeakFunctions(ZZ).indices()}
ELEMENTS["peak function"] = sp.PeakFunctions(QQ)[2, 2] / 2 + 1
PARENTS |= {"bounded factorizations": z.bounded_factorizations(), "fpf bounded": y.fpf_bounded_factorizations()}

IG, OG, FLAGS = sp.SymplecticGrassmannian(2, 6), sp.OrthogonalGrassmannian(2, 6), sp.IsotropicFlagVariety("B", 2)
PARENTS |= {
    "Schubert polynomials": sp.SignedSchubertPolynomialRing(ZZ, "C"),
    "Schubert polynomials of type D": sp.SignedSchubertPolynomialRing(QQ, "D"),
    "all signed permutations": sp.SignedSchubertPolynomialRing(ZZ, "D").indices(),
    "signed permutations": sp.IsotropicFlagVariety("D", 3).permutations(),
    "typed shapes": OG.shapes(),
    "cohomology of flags": FLAGS.cohomology(),
    "cohomology of IG": IG.cohomology(),
    "quantum cohomology of IG": IG.quantum_cohomology(),
    "quantum cohomology with two parameters": OG.quantum_cohomology(),
    "two parameters at numbers": OG.quantum_cohomology(QQ, (2, 3)),
}
ELEMENTS |= {
    "flag variety": FLAGS,
    "symplectic Grassmannian": IG,
    "submaximal Grassmannian": OG,
    "shape of type 2": OG.shapes()(([3, 1], 2)),
    "eta polynomial": sp.eta_polynomial([2], 2, 2) ** 2,
    "class of flags": FLAGS.cohomology()[2, 1] ** 2,
    "class of two types": OG.quantum_cohomology()[3, 1] * OG.quantum_cohomology()[2, 1],
}

LG2, OG3 = sp.LagrangianGrassmannian(2), sp.OrthogonalGrassmannian(3)
PARENTS |= {
    "quantum K-theory": sp.LagrangianGrassmannian(3).quantum_k_theory(),
    "quantum K-theory at a number": OG3.quantum_k_theory(QQ, 2),
    "equivariant K-theory": OG3.equivariant_k_theory(),
    "equivariant K-theory at numbers": sp.LagrangianGrassmannian(3).equivariant_k_theory(QQ, [2, 3, 5]),
    "equivariant quantum cohomology": sp.LagrangianGrassmannian(3).equivariant_quantum_cohomology(),
    "equivariant quantum cohomology at numbers": OG3.equivariant_quantum_cohomology(ZZ, [0, 1, 2, 4], 3),
    "equivariant quantum K-theory": OG3.equivariant_quantum_k_theory(),
    "equivariant quantum K-theory at weights": OG3.equivariant_quantum_k_theory(QQ, [1, 2, 3, 5]),
}
ELEMENTS |= {
    "class of quantum K-theory": LG2.quantum_k_theory()[1] ** 2,
    "class of equivariant K-theory": LG2.equivariant_k_theory()[2] ** 2,
    "class of equivariant quantum cohomology": LG2.equivariant_quantum_cohomology()[2] ** 2,
    "class of equivariant quantum K-theory": OG3.equivariant_quantum_k_theory()[3] ** 2,
}

ELEMENTS |= {
    "coproduct of a peak function": sp.PeakFunctions(QQ)[2, 2].coproduct(),
    "coproduct in the plactic algebra": sp.ShiftedPlacticMonoid(3).algebra(ZZ)("132").coproduct(),
    "coproduct of GQ": PARENTS["GQ"][2].coproduct(),
    "tensor of classes": FLAGS.cohomology()[2, 1].tensor(X.cohomology()[2]),
}

PARENTS |= {
    "set-valued tableaux of a weight": sp.SetValuedShiftedTableaux([2, 1], weight=[2, 1, 1]),
    "weak skew tableaux of a weight": sp.WeakSetValuedShiftedTableaux([[3, 1], [2]], weight=[2, 1]),
    "set-valued skew tableaux": sp.SetValuedShiftedTableaux([[3, 1], [2]], 2, False),
}
ELEMENTS |= {
    "set-valued skew tableau": sp.SetValuedShiftedTableau(". . 1',1 / 1,2"),
    "standard set-valued tableau": sp.SetValuedShiftedTableau("1,2' 3 / 4"),
}

PARENTS |= {
    "words up to a length": sp.PrimedWords().up_to(3, packed=True),
    "sequences up to a length": sp.CompatibleSequences().up_to(2, 2, 2),
    "weakly increasing factorizations": sp.PrimedWord("1'1'21").weakly_increasing_factorizations(3),
}

PARENTS |= {
    "orthogonal Hecke words": z.hecke_words(),
    "orthogonal Hecke words of a length": z.hecke_words(4),
    "shifted Hecke tableaux": z.hecke_tableaux(),
    "Hecke atoms": sp.Involution([4, 3, 2, 1]).hecke_atoms(),
}

ELEMENTS["strict decomposition tableau"] = sp.StrictDecompositionTableau("2 1 0 2 / 1")
PARENTS |= {
    "all strict decomposition tableaux": sp.StrictDecompositionTableau().parent(),
    "strict decomposition tableaux": sp.strict_decomposition_tableaux([4, 3, 1, -2]),
    "strict decomposition tableaux of a shape": sp.strict_decomposition_tableaux([-3, 2, 1], [4, 1]),
}

ELEMENTS["set-valued decomposition tableau"] = sp.SetValuedDecompositionTableau("4 2,4 1,4 / 1")
PARENTS |= {
    "all set-valued decomposition tableaux": sp.SetValuedDecompositionTableaux(),
    "set-valued decomposition tableaux": sp.SetValuedDecompositionTableaux([3, 1], 2),
}
ELEMENTS["result of a search among objects"] = sp.find_counterexample(
    lambda pair: not pair[0], objects=[(0, z), (1, y)]
)
