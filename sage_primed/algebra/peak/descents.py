"""The generating function of the descents of some words or tableaux."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Mapping
from itertools import pairwise
from typing import Any

from sage.combinat.partition import Partition
from sage.combinat.shifted_primed_tableau import ShiftedPrimedTableau
from sage.combinat.tableau import StandardTableau, Tableau
from sage.rings.integer_ring import ZZ
from sage.structure.element import Element
from sage.structure.list_clone import ClonableArray

from ...kernels import Shape
from ...kernels.support import resources
from ...reading.rows import read_skew_rows
from ...reading.types import SageRing
from ...reading.values import brief, read_integer, read_iterable, unwrapped
from ...tableaux.set_valued import WeakSetValuedShiftedTableau
from ...tableaux.skew import SkewShiftedTableau
from ...tableaux.straight import ShiftedTableau
from ...words.word import PrimedWord
from ..functions.strict_partitions import TERM_BYTES
from ..scalars.coefficients import read_ring
from .quasisymmetric import fundamental_element


def _descents_and_size(x: Any) -> tuple[list[int], int]:
    if isinstance(x, ShiftedTableau | SkewShiftedTableau | WeakSetValuedShiftedTableau):
        return x.descents(), x.size()
    if isinstance(x, ShiftedPrimedTableau):
        return _descents_and_size(SkewShiftedTableau._unchecked(read_skew_rows(x)))
    if isinstance(x, Tableau):
        return StandardTableau(x).standard_descents(), x.size()
    if isinstance(x, ClonableArray | Partition):
        raise TypeError(f"{brief(x)} is neither a word nor a standard tableau")
    word = x if isinstance(x, PrimedWord) else PrimedWord(x)
    return word.descents(), len(word)


def _composition(x: object) -> Shape:
    descents, size = _descents_and_size(unwrapped(x))
    return tuple(int(b - a) for a, b in pairwise([0, *descents, size])) if size else ()


def descent_generating_function(objects: Iterable[object], R: SageRing = ZZ) -> Element:
    r"""
    Return the sum of the fundamental quasisymmetric functions of the descent sets of some words or standard tableaux.

    The function of a word sums `x^{\mathrm{wt}}` over its weakly increasing factorizations. A set-valued tableau has
    the descents with which the standard ones of a shape add up to `KQ_\lambda`.

    INPUT:

    - ``objects`` -- finitely many words, in any form; or standard tableaux, which may be skew, set-valued or Sage's
      unshifted ones. Their sizes may differ. A dict gives each key an integer multiplicity.
    - ``R`` -- (default: the integers) the base ring. Sage finds no two quasisymmetric functions equal if their base
      rings differ.

    OUTPUT: an element of the basis ``F`` of Sage's quasisymmetric functions over ``R``

    EXAMPLES::

        sage: descent_generating_function(["132", "213", "1'1"])
        F[1, 2] + F[2] + F[2, 1]
        sage: SchurQ(ZZ)(descent_generating_function(StandardShiftedTableaux([4, 2])))
        Q[4, 2]
        sage: descent_generating_function(SetValuedShiftedTableaux([1], weight=[1, 1]))
        F[1, 1] + 3*F[2]
        sage: descent_generating_function({"21": 3, "": 1})
        F[] + 3*F[1, 1]

    .. SEEALSO:: :doc:`/tutorial/open_problem`, :class:`PeakFunctions`
    """
    if isinstance(objects, ClonableArray | Tableau):  # whose rows would pass for words
        raise TypeError(f"{brief(objects)} is one tableau; put it in a list")
    ring, counts, spent = read_ring(R), Counter[Shape](), 0
    for place, x in enumerate(read_iterable(objects, "the words or tableaux"), 1):
        try:
            alpha = _composition(x)
        except (TypeError, ValueError) as error:
            kind = TypeError if isinstance(error, TypeError) else ValueError
            raise kind(f"object {place}: {error}") from None
        if alpha not in counts:
            spent += TERM_BYTES + 50 * len(alpha)
            resources.require(spent)
        counts[alpha] += read_integer(objects[x], "a multiplicity") if isinstance(objects, Mapping) else 1
    return fundamental_element(dict, {alpha: c for alpha, c in counts.items() if c}, ring)
