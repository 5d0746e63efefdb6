"""The methods of a compatible sequence that are crystal operators."""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING

from ..kernels.crystals import factorization_operator
from ..reading.columns import Columns
from ..reading.domains import require_involution_word, require_symplectic_word
from ..reading.letters import require_result_letters
from ..reading.values import read_crystal_index, read_flag

if TYPE_CHECKING:
    from .sequence import CompatibleSequence


class FactorizationOperators:
    _codes: Columns
    _unchecked: Callable[[Columns], CompatibleSequence]

    def _crystal_operator(self, i: int, raising: bool, symplectic: bool) -> CompatibleSequence | None:
        i = read_crystal_index(i)
        if not read_flag(symplectic, "symplectic"):
            require_involution_word(self._codes[1], "for a crystal operator without symplectic=True, the value")
        elif i == 0:
            raise ValueError("the factorizations of fpf-involution words have no primes, and so no index 0")
        else:
            require_symplectic_word(self._codes[1], True, "the value")
        codes = factorization_operator(self._codes, i, raising, symplectic)
        if codes is None:
            return None
        require_result_letters(codes[1])
        return self._unchecked(codes)

    def e(self, i: int, symplectic: bool = False) -> CompatibleSequence | None:
        r"""
        Return the image under the crystal's raising operator `e_i`, which undoes :meth:`f`, or ``None``.

        INPUT:

        - ``i`` -- an index from `-1, 0, 1, \ldots`
        - ``symplectic`` -- (default: ``False``) whether the value is an fpf-involution word, and not a primed
          involution word

        EXAMPLES::

            sage: CompatibleSequence.from_factorization("4' | 12").e(1).factors()
            [word: 14', word: 2]
        """
        return self._crystal_operator(i, True, symplectic)

    def f(self, i: int, symplectic: bool = False) -> CompatibleSequence | None:
        r"""
        Return the image under the crystal's lowering operator `f_i`, or ``None``.

        For `i > 0` a letter moves from factor `i` to the next, and for `i = -1` from the front of the first factor.
        `f_0` primes the first letter of the first factor.

        INPUT:

        - ``i`` -- an index from `-1, 0, 1, \ldots`
        - ``symplectic`` -- (default: ``False``) whether the value is an fpf-involution word, and not a primed
          involution word

        EXAMPLES::

            sage: CompatibleSequence.from_factorization("14' | 2").f(1).factors()
            [word: 4', word: 12]
            sage: CompatibleSequence.from_factorization(["23"]).f(-1, symplectic=True).factors()
            [word: 2, word: 1]

        .. SEEALSO:: ``queer_crystals.Factorizations``
        """
        return self._crystal_operator(i, False, symplectic)
