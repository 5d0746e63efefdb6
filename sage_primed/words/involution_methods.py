"""The methods of a primed word that read it as a word for an involution."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from typing import TYPE_CHECKING

from sage.misc.lazy_import import lazy_import

from ..kernels import Codes, Cycle
from ..kernels.insertion import Migration
from ..kernels.words import commutations, first_fault, first_symplectic_fault, symplectic_cycles
from ..reading.domains import require_involution_word, require_positive_letters, require_symplectic_word
from ..reading.letters import number, unprime
from ..reading.permutations import from_cycles
from ..reading.values import MAX_LENGTH, brief, read_collection, read_integer
from .weak_order import hecke_cycles

if TYPE_CHECKING:
    from sage.plot.graphics import Graphics

    from ..involutions.fixed_point_free import FPFInvolution
    from ..involutions.involution import Involution
    from ..pictures.wiring import draw_wiring
    from .word import PrimedWord
else:
    lazy_import("sage_primed.involutions.fixed_point_free", "FPFInvolution")
    lazy_import("sage_primed.involutions.involution", "Involution")
    lazy_import("sage_primed.pictures.wiring", "draw_wiring")


class InvolutionMethods:
    _codes: Codes
    _unchecked: Callable[[Codes], PrimedWord]

    def _cycles(self) -> dict[int, Cycle]:
        """Map each commutation to its 2-cycle."""
        require_involution_word(self._codes)
        return commutations(self._codes)

    def _migration(self, position: int) -> Migration:
        require_involution_word(self._codes)
        migration = Migration(self._codes)
        migration.advance(position)
        return migration

    def _require_permutation_letters(self, even_shift: bool) -> None:
        require_positive_letters(self._codes, "a Sage permutation starts at 1, so its word", even_shift)
        read_integer(number(max(self._codes, default=0)), "a letter of a permutation", 0, MAX_LENGTH - 1)

    def _read_degree(self, n: int | None) -> int:
        """Read the n of a group S_n that has all the letters among its generators. Return 0 if none is given."""
        least = number(max(self._codes)) + 1 if self._codes else 0
        return 0 if n is None else read_integer(n, "the number n of points", least, MAX_LENGTH)

    def is_primed_involution_word(self) -> bool:
        r"""
        Return whether this is an involution word with primes on some of its commutations.

        EXAMPLES::

            sage: [PrimedWord(w).is_primed_involution_word() for w in ["1'2", "12'", "121"]]
            [True, False, False]
        """
        return first_fault(self._codes) is None

    def is_involution_word(self) -> bool:
        r"""
        Return whether this is an involution word with no primes.

        EXAMPLES::

            sage: PrimedWord("1232").is_involution_word(), PrimedWord("1'232").is_involution_word()
            (True, False)
        """
        return self.is_primed_involution_word() and not any(code & 1 for code in self._codes)

    def involution(self, n: int | None = None) -> Involution:
        r"""
        Return the involution that this is a primed involution word for.

        INPUT:

        - ``n`` -- the involution lies in `S_n`; by default in the least that holds it

        EXAMPLES::

            sage: PrimedWord("1'232'").involution(), PrimedWord("1").involution(3)
            ([4, 3, 2, 1], [2, 1, 3])
            sage: PrimedWord("0 1").involution()
            Traceback (most recent call last):
            ...
            ValueError: a Sage permutation starts at 1, so its word needs positive letters,
            but position 1 has 0; shift every letter up first, with shift_letters(1)
        """
        cycles = self._cycles()
        self._require_permutation_letters(even_shift=False)
        return Involution._unchecked(from_cycles(cycles.values(), self._read_degree(n)))

    def hecke_involution(self, n: int | None = None) -> Involution:
        r"""
        Return the involution `v^{-1} \circ v`, where `v` is the Demazure product of this word. Primes play no part.

        INPUT:

        - ``n`` -- as for :meth:`involution`

        EXAMPLES::

            sage: PrimedWord("1121").hecke_involution()
            [3, 2, 1]

        .. SEEALSO:: :meth:`Involution.hecke_words`
        """
        self._require_permutation_letters(even_shift=False)
        return Involution._unchecked(from_cycles(hecke_cycles(map(number, self._codes)), self._read_degree(n)))

    def commutations(self) -> list[int]:
        r"""
        Return the positions, from 1, at which the letter commutes with the involution of the letters before it.

        EXAMPLES::

            sage: PrimedWord("1232").commutations()
            [1, 4]
        """
        return list(self._cycles())

    def gamma(self, i: int) -> Cycle | None:
        r"""
        Return the 2-cycle `\gamma_i` that the commutation at position ``i`` makes, or ``None`` at any other position.

        EXAMPLES::

            sage: w = PrimedWord("513243541")
            sage: [w.gamma(i) for i in [1, 2, 3, 4]]
            [(3, 4), (2, 5), (1, 6), None]
        """
        return self._cycles().get(read_integer(i, "the position", 1, len(self._codes)))

    def marked_cycles(self) -> frozenset[Cycle]:
        r"""
        Return the 2-cycles `\gamma_i` of the primed letters ([Mar2023]_, Section 3.6).

        EXAMPLES::

            sage: sorted(PrimedWord("5'13'243541").marked_cycles())
            [(1, 6), (3, 4)]
        """
        return frozenset(cycle for i, cycle in self._cycles().items() if self._codes[i - 1] & 1)

    def with_marked_cycles(self, cycles: Iterable[Iterable[int]]) -> PrimedWord:
        r"""
        Return the primed involution word with the same unprimed form, whose marked 2-cycles are ``cycles``.

        EXAMPLES::

            sage: PrimedWord("513243541").with_marked_cycles([(1, 6), (3, 4)])
            word: 5'13'243541
        """
        positions = {cycle: i for i, cycle in self._cycles().items()}
        codes = list(map(unprime, self._codes))
        for cycle in read_collection(cycles, "the set of cycles"):
            pair = tuple(sorted(read_integer(x, "a point of a cycle") for x in read_collection(cycle, "a cycle")))
            if pair not in positions:
                raise ValueError(f"{brief(cycle)} is not among the 2-cycles {brief(sorted(positions))}")
            codes[positions[pair] - 1] = unprime(codes[positions[pair] - 1]) - 1
        return self._unchecked(tuple(codes))

    def cycle_sequence(self, i: int) -> list[tuple[Cycle, int]]:
        r"""
        Return the cycle sequence `\mathsf{cseq}_i`: the 2-cycle and the entry of each diagonal box after ``i``
        insertions.

        Primes play no part in this, nor in :meth:`bump_sequence` and :meth:`tau`.

        EXAMPLES::

            sage: PrimedWord("513243154").cycle_sequence(5)
            [((2, 5), 1), ((1, 6), 3)]
        """
        return self._migration(read_integer(i, "the position", 0, len(self._codes))).cycle_sequence()

    def bump_sequence(self, j: int) -> list[tuple[int, int, int, Cycle | None]]:
        r"""
        Return the bump sequence `\Delta^{bump}_j`, which records how letter ``j`` bumps through the rows ([Mar2023]_,
        Section 4.3).

        OUTPUT: for each row, the columns of the weak and the strict path, counted from 0, the letter that arrives, and
        the 2-cycle `\theta` that it carries

        EXAMPLES::

            sage: PrimedWord("513243154").bump_sequence(6)
            [(2, 2, 3, None), (2, 2, 4, None), (2, 2, 5, (3, 4))]
        """
        return self._migration(read_integer(j, "the position", 1, len(self._codes)) - 1).bump_sequence()

    def tau(self, i: int | None = None) -> dict[Cycle, Cycle]:
        r"""
        Return the permutation `\tau` of the 2-cycles ([Mar2023]_, Section 4.3), as a dict.

        INPUT:

        - ``i`` -- if given, return only the factor `\tau_i`, which the insertion of letter ``i`` contributes

        EXAMPLES::

            sage: w = PrimedWord("513243154")
            sage: w.tau()
            {(1, 6): (3, 4), (2, 5): (2, 5), (3, 4): (1, 6)}
            sage: w.tau(7)
            {(1, 6): (2, 5), (2, 5): (1, 6), (3, 4): (3, 4)}
        """
        if i is None:
            return self._migration(len(self._codes)).tau()
        i = read_integer(i, "the position", 1, len(self._codes))
        migration = self._migration(i - 1)
        undo = {image: cycle for cycle, image in migration.tau().items()}
        migration.advance(i)
        return {cycle: undo[image] for cycle, image in migration.tau().items()}

    def wiring_diagram(self, **options: object) -> Graphics:
        r"""
        Return the wiring diagram of this primed involution word, which is read from left to right.

        A commutation is a dot that joins two wires into a 2-cycle, and they keep its colour from
        there. Marked cycles have a filled dot and thick wires. ``plot(w)`` draws the same.

        INPUT:

        - ``options`` -- those of ``show``, such as ``figsize``

        EXAMPLES::

            sage: PrimedWord("5'13'243541").wiring_diagram()
            Graphics object consisting of ... graphics primitives
        """
        return draw_wiring(self._codes, self._cycles()).graphics(**options)

    def plot(self, **options: object) -> Graphics:
        r"""
        Return the wiring diagram, with commutations and marked cycles if this is a primed involution word.

        INPUT:

        - ``options`` -- those of ``show``, such as ``figsize``

        EXAMPLES::

            sage: PrimedWord("1'21").plot()
            Graphics object consisting of ... graphics primitives
        """
        return draw_wiring(self._codes, self._cycles() if self.is_primed_involution_word() else {}).graphics(**options)

    def is_symplectic_hecke_word(self) -> bool:
        r"""
        Return whether this is a symplectic Hecke word: one with no primed and no forbidden letter.

        Reading from `z = (1,2)(3,4)\cdots`, the letter `a` is forbidden if `z(a) = a + 1`, is idle
        if otherwise `z(a) > z(a+1)`, and else replaces `z` by `s_a z s_a`.

        EXAMPLES::

            sage: [PrimedWord(w).is_symplectic_hecke_word() for w in ["2213", "12", "212"]]
            [True, False, False]
        """
        return first_symplectic_fault(self._codes, False) is None

    def is_fpf_involution_word(self) -> bool:
        r"""
        Return whether this is a symplectic Hecke word with no idle letter.

        EXAMPLES::

            sage: PrimedWord("21").is_fpf_involution_word(), PrimedWord("221").is_fpf_involution_word()
            (True, False)
        """
        return first_symplectic_fault(self._codes, True) is None

    def fpf_involution(self, n: int | None = None) -> FPFInvolution:
        r"""
        Return the fixed-point-free involution of this symplectic Hecke word.

        INPUT:

        - ``n`` -- an even number. The involution lies in `S_n`; by default in the least that holds it

        EXAMPLES::

            sage: PrimedWord("2213").fpf_involution()
            [4, 3, 2, 1]
        """
        require_symplectic_word(self._codes, reduced=False)
        self._require_permutation_letters(even_shift=True)
        z = from_cycles(symplectic_cycles(self._codes), self._read_degree(n))
        if n is not None and (n != len(z) or len(z) % 2):
            raise ValueError(f"no fixed-point-free involution of {n} points has this word")
        return FPFInvolution._unchecked(tuple((i ^ 1) + 1 if image == i + 1 else image for i, image in enumerate(z)))
