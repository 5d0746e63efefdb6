"""The methods of an increasing tableau that belong to weak K-Knuth equivalence."""

from __future__ import annotations

from typing import TYPE_CHECKING

from sage.misc.lazy_import import lazy_import
from sage.sets.family import AbstractFamily, TrivialFamily

from ...reading.rows import row_word
from ...reading.types import TableauLike
from ...words.k_knuth import are_k_knuth_equivalent, hecke_tableau, k_knuth_class

if TYPE_CHECKING:
    from ..sets.increasing import all_increasing_tableaux
else:
    lazy_import("sage_primed.tableaux.sets.increasing", "all_increasing_tableaux")


class KKnuthMethods:
    def k_knuth_class(self) -> AbstractFamily:
        r"""
        Return the increasing tableaux of straight shape that are weakly `K`-Knuth equivalent to this one.

        Two tableaux are equivalent if their row words are; see :meth:`PrimedWord.is_k_knuth_equivalent`. That is so
        exactly if `K`-theoretic slides, forwards and backwards, lead from one to the other. So the class of a skew
        tableau has all its rectifications.

        OUTPUT: a finite family of :class:`IncreasingShiftedTableau`, in increasing order

        EXAMPLES::

            sage: IncreasingShiftedTableau("1 2 3 5 / 4").k_knuth_class().list()
            [[(1, 2, 3, 5), (4,)], [(1, 2, 3, 5), (4, 5)]]
            sage: T = IncreasingShiftedTableau(". . . 1 3 / . 1 2 5 / 2 4")
            sage: set(T.k_knuth_class()) == {T.rectify(), T.rectify("1 2 4 / 3")}
            True

        ALGORITHM:

        The relations are applied to all increasing tableaux in the same letters, and the result is kept for later
        calls. With more than eight different letters, only the tableaux whose Hecke involutions lie below that of this
        one are visited. Their number grows exponentially with the number of letters.

        REFERENCES: Buch and Samuel [BS2016]_
        """
        _, rows = all_increasing_tableaux()(self)._codes
        members = k_knuth_class(hecke_tableau(row_word(rows)))
        return TrivialFamily([all_increasing_tableaux()._unchecked(((), member)) for member in members])

    def is_k_knuth_equivalent(self, other: TableauLike) -> bool:
        r"""
        Return whether the row words of this increasing tableau and of another are weakly `K`-Knuth equivalent.

        INPUT:

        - ``other`` -- an increasing tableau, straight or skew

        EXAMPLES::

            sage: T = IncreasingShiftedTableau("1 2 3 5 / 4")
            sage: T.is_k_knuth_equivalent(". . . 1 3 / . 1 2 5 / 2 4"), T.is_k_knuth_equivalent("1 2 3 4 / 5")
            (True, False)
        """
        first, second = (row_word(all_increasing_tableaux()(T)._codes[1]) for T in (self, other))
        return are_k_knuth_equivalent(first, second)

    def is_unique_rectification_target(self) -> bool:
        r"""
        Return whether a skew tableau that rectifies to this increasing tableau in one order does so in every order.

        That is so exactly if this tableau, which must have a straight shape, is alone in its :meth:`k_knuth_class`.

        EXAMPLES::

            sage: IncreasingShiftedTableau("1 2 3 4 / 3 5").is_unique_rectification_target()
            True
            sage: PrimedWord("41235").insertion('shifted_hecke')[0].is_unique_rectification_target()
            False

        REFERENCES: Buch and Samuel [BS2016]_; Clifford, Thomas and Yong [CTY2014]_
        """
        inner, rows = all_increasing_tableaux()(self)._codes
        if inner:
            raise ValueError(f"a rectification target is straight, but this has the inner shape {list(inner)}")
        return len(k_knuth_class(rows)) == 1
