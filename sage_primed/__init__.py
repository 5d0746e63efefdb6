r"""
Shifted combinatorics in SageMath: insertion, tableaux, queer crystals, Schur Q-functions and Schubert calculus.

"The paper" is Eric Marberg's *Shifted insertion algorithms for primed words*.

The names in ``__all__`` are the public interface. The modules behind them are not.

EXAMPLES::

    sage: from sage_primed import *
    sage: w = PrimedWord("41'354'2")
    sage: w.PO(), w.QO()
    ([(1, 2, 4, 5), (3, 5')], [(1, 2', 4, 6'), (3', 5)])
    sage: w.ock(2).QO() == w.QO().d(2)
    True
    sage: Q = SchurQ(QQ); Q[2,1] * Q[2]
    2*Q[3, 2] + 2*Q[4, 1]
"""

__version__ = "1.0.0"

from . import _sage  # noqa: F401  (starts Sage, which the other modules need)
from ._refusal import Unavailable
from .algebra.factorial.bases import FactorialSchurP, FactorialSchurQ
from .algebra.k_theory.bases import SchurGP, SchurGQ
from .algebra.k_theory.dual_bases import DualSchurGP, DualSchurGQ
from .algebra.k_theory.series import schur_kp, schur_kq
from .algebra.k_theory.stanley import k_stanley_expansion
from .algebra.peak.descents import descent_generating_function
from .algebra.peak.ring import PeakFunctions
from .algebra.schur.bases import SchurP, SchurQ
from .algebra.schur.littlewood_richardson import (
    shifted_lr_coefficient,
    shifted_lr_product,
    shifted_lr_skew,
)
from .algebra.schur.spin_characters import spin_character, spin_character_table
from .algebra.schur.stanley import stanley_expansion
from .crystals.catalog import queer_crystals
from .exhaustive.search import SearchResult, find_counterexample
from .exhaustive.table import shifted_lr_table
from .insertion.registry import inverse_insertion, rules
from .insertion.rule import ShiftedRule
from .involutions.demazure import demazure_product
from .involutions.fixed_point_free import FPFInvolution, FPFInvolutions, dominant_fpf_involution
from .involutions.involution import Involution, Involutions, dominant_involution
from .involutions.polynomials.keys import shifted_key_expansion, shifted_key_polynomial
from .involutions.polynomials.pipe_dream import PipeDream
from .involutions.product_tableaux import shifted_lr_tableaux, symplectic_lr_tableaux
from .reading.dicts import PermutationDict as _PermutationDict  # noqa: F401  (stored dicts name it)
from .reading.dicts import ShapeDict as _ShapeDict  # noqa: F401  (stored dicts name it)
from .schubert.polynomials import SignedSchubertPolynomialRing, eta_polynomial, theta_polynomial
from .schubert.spaces.by_name import LagrangianGrassmannian, OrthogonalGrassmannian, SymplecticGrassmannian
from .schubert.spaces.flags import IsotropicFlagVariety
from .settings import get_memory_limit, get_thread_count, set_memory_limit, set_thread_count
from .tableaux.decomposition.set_valued import SetValuedDecompositionTableau
from .tableaux.decomposition.set_valued_sets import SetValuedDecompositionTableaux
from .tableaux.decomposition.sets import DecompositionTableaux
from .tableaux.decomposition.strict import StrictDecompositionTableau
from .tableaux.decomposition.strict_sets import strict_decomposition_tableaux
from .tableaux.decomposition.tableau import DecompositionTableau
from .tableaux.increasing import IncreasingShiftedTableau
from .tableaux.plactic.monoid import ShiftedPlacticMonoid
from .tableaux.set_valued import SetValuedShiftedTableau, WeakSetValuedShiftedTableau
from .tableaux.sets.increasing import IncreasingShiftedTableaux
from .tableaux.sets.semistandard import SemistandardShiftedTableaux
from .tableaux.sets.set_valued import SetValuedShiftedTableaux, WeakSetValuedShiftedTableaux
from .tableaux.sets.skew import SkewShiftedTableaux, StandardSkewShiftedTableaux
from .tableaux.sets.standard import StandardShiftedTableaux
from .tableaux.sets.stembridge import stembridge_tableaux
from .tableaux.sets.thomas_yong import thomas_yong_tableaux
from .tableaux.shape import ShiftedShape
from .tableaux.skew import SkewShiftedTableau
from .tableaux.straight import ShiftedTableau, ShiftedTableaux
from .words.sequence import CompatibleSequence, CompatibleSequences
from .words.word import PrimedWord, PrimedWords

__all__ = [
    "CompatibleSequence",
    "CompatibleSequences",
    "DecompositionTableau",
    "DecompositionTableaux",
    "DualSchurGP",
    "DualSchurGQ",
    "FPFInvolution",
    "FPFInvolutions",
    "FactorialSchurP",
    "FactorialSchurQ",
    "IncreasingShiftedTableau",
    "IncreasingShiftedTableaux",
    "Involution",
    "Involutions",
    "IsotropicFlagVariety",
    "LagrangianGrassmannian",
    "OrthogonalGrassmannian",
    "PeakFunctions",
    "PipeDream",
    "PrimedWord",
    "PrimedWords",
    "SchurGP",
    "SchurGQ",
    "SchurP",
    "SchurQ",
    "SearchResult",
    "SemistandardShiftedTableaux",
    "SetValuedDecompositionTableau",
    "SetValuedDecompositionTableaux",
    "SetValuedShiftedTableau",
    "SetValuedShiftedTableaux",
    "ShiftedPlacticMonoid",
    "ShiftedRule",
    "ShiftedShape",
    "ShiftedTableau",
    "ShiftedTableaux",
    "SignedSchubertPolynomialRing",
    "SkewShiftedTableau",
    "SkewShiftedTableaux",
    "StandardShiftedTableaux",
    "StandardSkewShiftedTableaux",
    "StrictDecompositionTableau",
    "SymplecticGrassmannian",
    "Unavailable",
    "WeakSetValuedShiftedTableau",
    "WeakSetValuedShiftedTableaux",
    "demazure_product",
    "descent_generating_function",
    "dominant_fpf_involution",
    "dominant_involution",
    "eta_polynomial",
    "find_counterexample",
    "get_memory_limit",
    "get_thread_count",
    "inverse_insertion",
    "k_stanley_expansion",
    "queer_crystals",
    "rules",
    "schur_kp",
    "schur_kq",
    "set_memory_limit",
    "set_thread_count",
    "shifted_key_expansion",
    "shifted_key_polynomial",
    "shifted_lr_coefficient",
    "shifted_lr_product",
    "shifted_lr_skew",
    "shifted_lr_table",
    "shifted_lr_tableaux",
    "spin_character",
    "spin_character_table",
    "stanley_expansion",
    "stembridge_tableaux",
    "strict_decomposition_tableaux",
    "symplectic_lr_tableaux",
    "theta_polynomial",
    "thomas_yong_tableaux",
]
