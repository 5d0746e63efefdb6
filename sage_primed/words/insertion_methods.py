"""The methods of a primed word that insert it."""

from __future__ import annotations

from typing import TYPE_CHECKING

from sage.misc.lazy_import import lazy_import

from ..insertion.registry import read_rule
from ..insertion.steps import InsertionSteps
from ..kernels import BumpingPath, Codes
from ..kernels.insertion import diagonal_trades
from ..reading.letters import show
from ..reading.types import RuleLike

if TYPE_CHECKING:
    from sage.plot.graphics import Graphics

    from ..pictures.steps import draw_steps
    from ..tableaux.set_valued import WeakSetValuedShiftedTableau
    from ..tableaux.straight import ShiftedTableau
else:
    lazy_import("sage_primed.pictures.steps", "draw_steps")

_MOST_STEPS_DRAWN = 100


class InsertionMethods:
    _codes: Codes

    def insertion(
        self, rule: RuleLike = "orthogonal_eg"
    ) -> tuple[ShiftedTableau, ShiftedTableau | WeakSetValuedShiftedTableau]:
        r"""
        Return the pair of the insertion tableau `P` and the recording tableau `Q`.

        The letters enter the first row one at a time. Each bumps a larger entry into the next row, until
        one is bumped off the diagonal; from then on the bumping goes by columns. `Q` records the new box of
        step `i` with `i`, or with `i'` if the step ended in a column. The rules differ in their domains, and
        in what they do with equal letters and with primes on the diagonal.

        INPUT:

        - ``rule`` -- (default: ``'orthogonal_eg'``) a member of ``rules``, its name, or a :class:`ShiftedRule` of your
          own

        EXAMPLES:

        Here 1' bumps the 4 off the diagonal, so the second step ends in a column, and `Q` has 2'::

            sage: PrimedWord("41'").insertion()
            ([(1, 4')], [(1, 2')])
            sage: w = PrimedWord("41'354'2")
            sage: w.insertion()
            ([(1, 2, 4, 5), (3, 5')], [(1, 2', 4, 6'), (3', 5)])
            sage: w.insertion('symplectic_sw')
            ([(1', 2, 4', 5), (3, 4)], [(1, 2', 4, 6'), (3, 5)])
            sage: PrimedWord("121").insertion()
            Traceback (most recent call last):
            ...
            ValueError: the word is not a primed involution word:
            it is not reduced at position 3, where 1 is already a descent

        .. SEEALSO:: :func:`inverse_insertion`, :meth:`insertion_steps`, :meth:`plot_insertion`

        REFERENCES: the default rule is orthogonal Edelman-Greene insertion, Definitions 3.1 and 3.3 of [Mar2023]_. It
        is a bijection by Theorem 3.11.
        """
        return read_rule(rule)._insert(self._codes)

    def PO(self) -> ShiftedTableau:
        r"""
        Return the insertion tableau under orthogonal Edelman-Greene insertion ([Mar2023]_, Definition 3.3).

        EXAMPLES::

            sage: PrimedWord("5'431'4'2").PO()
            [(1, 2, 4, 5), (3, 5')]
        """
        return self.insertion()[0]

    def QO(self) -> ShiftedTableau:
        r"""
        Return the recording tableau under orthogonal Edelman-Greene insertion ([Mar2023]_, Definition 3.3).

        EXAMPLES::

            sage: PrimedWord("5'431'4'2").QO()
            [(1', 2', 3', 4'), (5', 6')]
        """
        return self.insertion()[1]

    def insertion_steps(
        self, rule: RuleLike = "orthogonal_eg"
    ) -> list[tuple[ShiftedTableau, BumpingPath, BumpingPath]]:
        r"""
        Return the list of the steps of an insertion, with their bumping paths.

        The two paths differ only under ``orthogonal_eg``. Under a Hecke rule, a path that adds no
        box ends in the box of `Q` that records it.

        INPUT:

        - ``rule`` -- (default: ``'orthogonal_eg'``) a member of ``rules``, or its name

        OUTPUT: for each letter, a triple of the tableau `P` after it, its weak bumping path, and its strict one. A path
        is a list of boxes. The LaTeX of the list has `P_k` and `Q_k` side by side for each step `k`.

        EXAMPLES::

            sage: for P, weak, strict in PrimedWord("132").insertion_steps():
            ....:     print(P, weak)
            [(1,)] [(0, 0)]
            [(1, 3)] [(0, 1)]
            [(1, 2), (3,)] [(0, 1), (1, 1)]
            sage: latex(PrimedWord("2'").insertion_steps())
            \begin{array}{llll}
            P_{1} = ... 2 ... & Q_{1} = ... 1' ...
            \end{array}
        """
        return InsertionSteps(read_rule(rule), self._codes, range(1, len(self._codes) + 1))

    def plot_insertion(self, rule: RuleLike = "orthogonal_eg", columns: int = 3, **options: object) -> Graphics:
        r"""
        Return a picture of the tableau `P` after each letter, with the bumping paths.

        The weak path is solid, the strict path dashed where it differs, and the last box darker.

        INPUT:

        - ``rule`` -- (default: ``'orthogonal_eg'``) a member of ``rules``, or its name
        - ``columns`` -- (default: ``3``) how many steps stand side by side
        - ``options`` -- those of ``show``, such as ``figsize``

        EXAMPLES::

            sage: PrimedWord("41'354'2").plot_insertion()
            Graphics object consisting of ... graphics primitives
        """
        if len(self._codes) > _MOST_STEPS_DRAWN:
            raise ValueError(f"the picture would have {len(self._codes)} steps; the limit is {_MOST_STEPS_DRAWN}")
        steps = enumerate(zip(read_rule(rule)._entering(self._codes), self.insertion_steps(rule)), 1)
        return draw_steps(
            ((f"{n}: insert {show(x)}", P._labels(), weak, strict) for n, (x, (P, weak, strict)) in steps), columns
        ).graphics(**options)

    def tau_sw(self) -> dict[int, int]:
        r"""
        Return the permutation `\tau^{SW}` of Section 5.2 of [Mar2023]_, as a dict on the integers in this word.

        EXAMPLES::

            sage: PrimedWord("45'2'37'").tau_sw()
            {2: 4, 3: 3, 4: 2, 5: 5, 7: 7}
        """
        return diagonal_trades(self._codes)
