"""Fixed-point-free involutions, which index the symplectic side of the K-theory."""

from __future__ import annotations

from typing import TYPE_CHECKING

from sage.combinat.permutation import Permutation
from sage.misc.lazy_import import lazy_import
from sage.rings.integer import Integer
from sage.rings.integer_ring import ZZ

from .._pickling import Reduction, by_method, by_name
from ..kernels import Shape, Terms
from ..kernels.involutions import count_insertion_tableaux
from ..reading.dicts import ShapeDict
from ..reading.permutations import OneLine, read_involution
from ..reading.rows import row_word
from ..reading.shapes import read_shape
from ..reading.types import InvolutionLike, ShapeLike
from ..reading.values import MAX_LENGTH, brief, read_integer
from ..words.word import unchecked_word
from .involution import Involution, Involutions, minimal_rows
from .polynomials.methods import FPFSchubertMethods
from .tableau_search import TableauSearch
from .tableaux import InsertionTableaux
from .words import HeckeWords

if TYPE_CHECKING:
    from sage.combinat.sf.sfa import SymmetricFunctionAlgebra_generic_Element

    from ..algebra.k_theory.bases import SchurGP
else:
    lazy_import("sage_primed.algebra.k_theory.bases", "SchurGP")


class FPFInvolution(FPFSchubertMethods, Involution):
    r"""
    An involution with no fixed points.

    INPUT:

    - ``data`` -- as for :class:`Involution`

    EXAMPLES::

        sage: FPFInvolution("(1,4)(2,3)")
        [4, 3, 2, 1]
        sage: FPFInvolution([3, 2, 1])
        Traceback (most recent call last):
        ...
        ValueError: [3, 2, 1] is not fixed-point-free: it fixes 2
    """

    @staticmethod
    def __classcall_private__(cls: type, data: InvolutionLike = ()) -> FPFInvolution:
        return unchecked_fpf_involution(_read(data))

    @staticmethod
    def _unchecked(z: OneLine) -> FPFInvolution:
        return unchecked_fpf_involution(z)

    def __reduce__(self) -> Reduction:
        return by_name("FPFInvolution", list(self._one_line))

    # Past the last point, some authors fix the integers and others pair them off. So those are refused.
    __call__ = Permutation.__call__

    def _reduced_terms(self) -> Terms:
        """Count the insertion tableaux of the fpf-involution words, by shape."""
        return count_insertion_tableaux(self._one_line, reduced=True)

    def fpf_length(self) -> Integer:
        r"""
        Return the length of the fpf-involution words.

        EXAMPLES::

            sage: FPFInvolution([4, 3, 2, 1]).fpf_length()
            2
        """
        return self.involution_length() - len(self) // 2

    def direct_sum(self, other: InvolutionLike) -> Involution:
        r"""
        Return the direct sum with ``other``, which has no fixed points if ``other`` has none.

        EXAMPLES::

            sage: FPFInvolution([2, 1]).direct_sum([3, 4, 1, 2]).parent()
            Fixed-point-free involutions of 6
        """
        z = super().direct_sum(other)
        return unchecked_fpf_involution(z._one_line) if 2 * len(z.two_cycles()) == len(z) else z

    def fpf_involution_words(self) -> HeckeWords:
        r"""
        Return the set of the fpf-involution words, which are the shortest symplectic Hecke words.

        EXAMPLES::

            sage: FPFInvolution([4, 3, 2, 1]).fpf_involution_words().list()
            [word: 21, word: 23]
        """
        return HeckeWords(self, int(self.fpf_length()), symplectic=True)

    def symplectic_hecke_words(self, length: int | None = None) -> HeckeWords:
        r"""
        Return the set of the symplectic Hecke words of this involution.

        See :meth:`PrimedWord.is_symplectic_hecke_word`.

        INPUT:

        - ``length`` -- the length of the words. Without it the set is infinite, and is listed by length.

        EXAMPLES::

            sage: z = FPFInvolution([4, 3, 2, 1])
            sage: sorted(z.symplectic_hecke_words(3))
            [word: 211, word: 213, word: 221, word: 223, word: 231, word: 233]
            sage: z.symplectic_hecke_words().cardinality()
            +Infinity
        """
        return HeckeWords(self, length, symplectic=True)

    def symplectic_hecke_tableaux(self) -> InsertionTableaux:
        r"""
        Return the set of the insertion tableaux of the symplectic Hecke words.

        EXAMPLES::

            sage: FPFInvolution([3, 4, 1, 2, 7, 8, 5, 6]).symplectic_hecke_tableaux().list()
            [[(2, 6)]]
        """
        description = f"Symplectic Hecke insertion tableaux of {self}"
        recipe = by_method(self, "symplectic_hecke_tableaux")
        return InsertionTableaux(
            description, recipe, self.symplectic_hecke_words(), self.kp_expansion, TableauSearch(self._one_line, True)
        )

    def kp_expansion(self) -> dict[Shape, int]:
        r"""
        Return the expansion of `KP_z` in the `KP_\lambda`, as a dict from shapes to coefficients.

        They also expand `\omega(KP_z)` in the `GP_\lambda` at `\beta = 1`.

        The coefficients count the :meth:`symplectic_hecke_tableaux` of each shape.

        EXAMPLES::

            sage: z = dominant_fpf_involution([2]).direct_sum(dominant_fpf_involution([1]))
            sage: z.kp_expansion()
            {(2, 1): 1, (3,): 1, (3, 1): 1}
            sage: SchurGP(ZZ)(_) == SchurGP(ZZ)[2] * SchurGP(ZZ)[1]
            True
        """
        self._require_words()
        return ShapeDict(count_insertion_tableaux(self._one_line))

    def schur_kp(self, max_degree: int) -> SymmetricFunctionAlgebra_generic_Element:
        r"""
        Return the function `KP_z` up to the degree ``max_degree``, in Sage's Schur functions over the integers.

        EXAMPLES::

            sage: FPFInvolution([3, 4, 1, 2]).schur_kp(3)
            s[1] + s[2] + s[3]
        """
        return SchurGP(ZZ, 1)._unchecked(dict(self.kp_expansion())).to_symmetric_function(max_degree).omega()


def _read(data: InvolutionLike) -> OneLine:
    z = read_involution(data)
    for i, image in enumerate(z, 1):
        if i == image:
            raise ValueError(f"{brief(data)} is not fixed-point-free: it fixes {i}")
    return z


class FPFInvolutions(Involutions):
    r"""
    The set of the fixed-point-free involutions in `S_n`, for an even `n`.

    EXAMPLES::

        sage: FPFInvolutions(4).list()
        [[2, 1, 4, 3], [3, 4, 1, 2], [4, 3, 2, 1]]
    """

    Element = FPFInvolution
    _fixed_points = False

    @staticmethod
    def __classcall_private__(cls: type[FPFInvolutions], n: int) -> FPFInvolutions:
        n = read_integer(n, "n", 0, MAX_LENGTH)
        if n % 2:
            raise ValueError(f"n must be even for an involution to have no fixed point, not {n}")
        return cls.__classcall__(cls, n)

    def _repr_(self) -> str:
        return f"Fixed-point-free involutions of {self.n}"

    def __reduce__(self) -> Reduction:
        return by_name("FPFInvolutions", int(self.n))

    def _element_constructor_(self, data: InvolutionLike) -> FPFInvolution:
        z = _read(data)
        if len(z) != self.n:
            raise ValueError(f"{brief(data)} permutes {len(z)} points, not {self.n}")
        return self._unchecked(z)


def unchecked_fpf_involution(z: OneLine) -> FPFInvolution:
    """Return the involution with this one-line notation, unchecked."""
    return FPFInvolutions(len(z))._unchecked(z)


def dominant_fpf_involution(shape: ShapeLike) -> FPFInvolution:
    r"""
    Return the fixed-point-free involution `z^{fpf}_\lambda` of a strict partition, for which `KP_z = KP_\lambda`.

    The row word of the tableau with `i + j` in box `(i, j)`, counted from 1, is one of its words.

    EXAMPLES::

        sage: z = dominant_fpf_involution([3, 1]); z
        [5, 4, 6, 2, 1, 3]
        sage: z.kp_expansion()
        {(3, 1): 1}
    """
    return unchecked_word(row_word(minimal_rows(read_shape(shape, most=MAX_LENGTH - 2), 2))).fpf_involution()
