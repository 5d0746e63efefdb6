"""Arguments that an entry point is likely to take, by the name of the parameter and the owner of the method."""

import operator
from itertools import islice

import sage_primed as sp
from sage_primed.algebra.rings.basis import BasedRing

from sage.combinat.sf.sf import SymmetricFunctions
from sage.rings.integer_ring import ZZ
from sage.rings.polynomial.polynomial_ring_constructor import PolynomialRing
from sage.rings.rational_field import QQ
from sage.structure.element import parent
from sage.structure.parent import Parent

from support import shapes_up_to

SHAPES = shapes_up_to(6)
INVOLUTIONS = [*sp.Involutions(4), *sp.FPFInvolutions(4), *sp.FPFInvolutions(6)[:5]]
WORDS = [w for z in sp.Involutions(5)[:14] for w in z.primed_involution_words()[:3]]
TABLEAUX = [T for w in WORDS[::3] for T in w.insertion()]
SIGNED = [[-1], [2, 1], [-2, -1], [2, -1], [1, -3, -2], [3, 1, 2], [-1, -2, 3]]
FUNCTIONS = [sp.SchurQ(ZZ)[2, 1], sp.SchurP(QQ)[2], sp.SchurQ(ZZ)[1], SymmetricFunctions(ZZ).s()[1]]
x0, x1 = PolynomialRing(ZZ, "z1,z2").gens()

#: The examples of everything have no object on which some methods answer.
MORE_OWNERS = [sp.PrimedWord("123254"), sp.PrimedWord("5132").PO(), sp.Involution([2, 1])]

BY_NAMES = {
    "shape la mu nu outer inner alpha parts cycle_type": SHAPES,
    "weight": [*SHAPES, *[(1,) * n for n in (3, 4, 4, 5, 6)]],
    "i j k l n m p r d N size length degree position type max_degree max_entry max_letter max_length max_index": range(
        5
    ),
    "index start stop step max_part prec columns checked u": range(1, 5),
    "dimension": range(2, 9),
    "R base_ring new_base_ring": [ZZ, QQ, PolynomialRing(QQ, "c")],
    "beta q coeff": [1, -1, 2, 0],
    "a t T": [[1, -1, 1, 1][:n] for n in (1, 2, 3, 4)],
    "z y": INVOLUTIONS,
    "w permutations": SIGNED,
    "cartan_type": ["B", "C", "D", "C2", ["D", 3]],
    "reading": ["one_line"],
    "basis": ["P", "Q", "GP", "GQ"],
    "rule": [rule.name for rule in sp.rules],
    "relation": ["coxeter", "involution"],
    "output": ["word", "sequence"],
    "statement": ["sw-conj", operator.truth],
    "rows P Q": TABLEAUX,
    "value b counterexample": WORDS,
    "words factors objects": [WORDS[:3], ["1", "2"]],
    "data": [*WORDS[:8], *INVOLUTIONS[:8], "12", "1"],
    "f": FUNCTIONS,
    "poly": [2 * x0 + 2 * x1, 4 * x0 * x1 * (x0 + x1), x0.parent().one()],
    "peaks": [[], [2]],
    "cycles": [[], [(1, 2)], [(1, 3), (2, 4)]],
    "cells boxes": [[(0, 0)], [(0, 0), (1, 0)], None],
    "box": [(0, 0), (0, 1), (1, 1), None],
    "alphabet name": ["y"],
    "index_set": [[1], [-1, 1]],
    "in_dict": [{}],
    "count": [1, 2],
    "orientation": ["SE", "NE"],
}
POOLS = {name: list(pool) for names, pool in BY_NAMES.items() for name in names.split()}


def members(S):
    if isinstance(S, BasedRing):
        return [*map(S.monomial, S.indices()[:5]), S.an_element()]
    if hasattr(S, "is_finite") and hasattr(type(S), "__iter__") and hasattr(S, "_data"):
        return list(islice(iter(S), 6))
    return [S.an_element()] if isinstance(S, Parent) else []


def own_pools(owner):
    """What only the owner can tell: its members or its like, and the indices of its ring or its space."""
    home = owner if isinstance(owner, Parent) else parent(owner)
    like = members(home) + ([] if owner is home else [owner] * 3) if owner is not None else []
    pools = dict.fromkeys(["x", "obj", "X", "data", "rows", "other", "left", "right", "elements", "factors", "f"], like)
    pools |= {"crystals": [owner], "gens": [like[:2]], "subset": [like[:2]], "iter_of_elements": [like[:3]]}
    pools["iter_of_elements_coeff"] = [[(x, 2) for x in like[:3]]]
    indexed = getattr(home, "indices", None) or getattr(owner, "shapes", None)
    if indexed and hasattr(indexed(), "_data"):
        indices = indexed()[:8]
        pools |= dict.fromkeys(["shape", "la", "mu", "nu", "alpha", "w", "index", "key"], indices)
        pools |= {"indices": [indices], "terms": [[(index, 2) for index in indices]]}
        pools["order"] = [indexed().list() if indexed().is_finite() else indices]
    if isinstance(owner, BasedRing):
        pools |= {"basis": [owner], "R": [*POOLS["R"], owner.base_ring()]}
    if hasattr(owner, "direct_sum") and isinstance(owner, Parent):
        pools["X"] = pools["other"] = [owner]
    if hasattr(home, "dual_basis") and hasattr(home, "beta"):
        pools["other"] = like + members(home.dual_basis())
    return {name: pool for name, pool in pools.items() if pool}


def valid(parameter, pools, source):
    """Return an argument that is likely to be valid, or raise ``KeyError``."""
    if parameter.annotation in (bool, "bool") or isinstance(parameter.default, bool):
        return source.random() < 0.5
    return source.choice(pools.get(parameter.name) or POOLS[parameter.name])
