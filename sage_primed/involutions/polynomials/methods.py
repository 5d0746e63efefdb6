"""The methods of an involution that belong to its Schubert and Grothendieck polynomials."""

from __future__ import annotations

from typing import TYPE_CHECKING, cast

from sage.misc.lazy_import import lazy_import
from sage.rings.integer_ring import ZZ

from ...kernels import Shape
from ...reading.dicts import PermutationDict, ShapeDict
from ...reading.permutations import OneLine
from ...reading.types import Scalar
from ...reading.values import MAX_VARIABLES, read_integer
from ..atoms import Atoms, HeckeAtoms
from .bounded_factorizations import BoundedFactorizations
from .grothendieck import grothendieck_polynomial
from .grothendieck_basis import grothendieck_expansion
from .key_search import key_counts
from .keys import twos_of
from .orthogonal import orthogonal_terms, require_lowest_terms
from .orthogonal_limit import kq_terms
from .pipe_dream_sets import InvolutionPipeDreams, schubert_polynomial

if TYPE_CHECKING:
    from sage.combinat.permutation import Permutation
    from sage.combinat.sf.sfa import SymmetricFunctionAlgebra_generic_Element
    from sage.rings.polynomial.multi_polynomial import MPolynomial

    from ...algebra.k_theory.bases import SchurGQ
    from ..fixed_point_free import FPFInvolution
    from ..involution import Involution
else:
    lazy_import("sage_primed.algebra.k_theory.bases", "SchurGQ")


class SchubertMethods:
    _one_line: OneLine

    def atoms(self) -> Atoms:
        r"""
        Return the set of the atoms: the permutations `s_{a_1} s_{a_2} \cdots` for the involution words `a`.

        They compose from right to left. The involution words are the reduced words of the atoms.

        EXAMPLES::

            sage: sorted(Involution([4, 3, 2, 1]).atoms())
            [[2, 4, 3, 1], [3, 4, 1, 2], [4, 2, 1, 3]]

        REFERENCES: the atoms are described by Hamaker, Marberg and Pawlowski [HMP2017]_
        """
        return Atoms(self, False)

    def hecke_atoms(self) -> HeckeAtoms:
        r"""
        Return the set of the Hecke atoms: the permutations `v` with `v^{-1} \circ v = z`.

        They are the Demazure products of the Hecke words, and the shortest are the :meth:`atoms`. Their Grothendieck
        polynomials add up to the :meth:`involution_grothendieck_polynomial`.

        EXAMPLES::

            sage: sorted(Involution([3, 2, 1]).hecke_atoms())
            [[2, 3, 1], [3, 1, 2], [3, 2, 1]]

        REFERENCES: Hamaker, Marberg and Pawlowski [HMP2017]_
        """
        return HeckeAtoms(self)

    def involution_pipe_dreams(self) -> InvolutionPipeDreams:
        r"""
        Return the set of the pipe dreams whose word is an involution word of this involution.

        EXAMPLES::

            sage: Involution("(3,4)").involution_pipe_dreams().list()
            [[(2, 0)], [(1, 1)]]
        """
        return InvolutionPipeDreams(cast("Involution", self), False)

    def involution_schubert_polynomial(self) -> MPolynomial:
        r"""
        Return the involution Schubert polynomial: the sum of the Schubert polynomials of the :meth:`atoms`.

        It is computed as the sum of the weights of the :meth:`involution_pipe_dreams`. As fixed points
        are put in front, it tends to :meth:`~Involution.schur_q_expansion` over 2 to the number of cycles.

        EXAMPLES::

            sage: Involution([3, 2, 1]).involution_schubert_polynomial()
            x0^2 + x0*x1
        """
        return schubert_polynomial(self._one_line, False)

    def key_expansion(self) -> dict[Shape, int]:
        r"""
        Return an expansion in shifted `Q`-keys of `2^c` times the involution Schubert polynomial, for `c` 2-cycles.

        That there is one is a conjecture. This method searches, and returns only what it has verified. If the search
        fails, it raises a ``ValueError`` that reports a possible counterexample. The keys are not linearly independent,
        so there may be other expansions.

        OUTPUT: a dict from the indices of :func:`shifted_key_polynomial` to positive coefficients

        EXAMPLES::

            sage: Involution("32154").key_expansion()
            {(2, 2): 1, (3, 1, 0, 1): 2}

        REFERENCES: Marberg and Scrimshaw [MS]_
        """
        z = cast("Involution", self)
        cycles = len(z.two_cycles())
        counts = key_counts(self._one_line, True, {mu: c >> cycles - len(mu) for mu, c in z._q_terms().items()})
        return ShapeDict({alpha: counts[alpha] << cycles - twos_of(alpha) for alpha in sorted(counts)})

    def bounded_factorizations(self) -> BoundedFactorizations:
        r"""
        Return the set of the bounded factorizations of this involution `z` in `S_m`.

        They are the increasing factorizations of the primed involution words of `w_0 z w_0` whose `i`-th factor has no
        letter above `m - i`. Their weights add up to :meth:`involution_schubert_polynomial` times 2 for each 2-cycle.
        It is a conjecture that those with one insertion tableau add up to one shifted key.

        EXAMPLES::

            sage: from collections import Counter
            sage: S = Involution("32154").bounded_factorizations()
            sage: sorted(Counter(x.PO() for x in S).values())
            [8, 12, 12]

        REFERENCES: Marberg and Scrimshaw [MS]_
        """
        return BoundedFactorizations(cast("Involution", self), False)

    def involution_grothendieck_polynomial(self, beta: Scalar = 1) -> MPolynomial:
        r"""
        Return the involution Grothendieck polynomial, the `K`-theoretic form of :meth:`involution_schubert_polynomial`.

        If `z` avoids 132 it is the product over the diagram of `x_i + x_j + \beta x_i x_j`, with `x_i` on the diagonal.
        The others follow by the operators `f \mapsto \partial_i((1 + \beta x_{i+1}) f)`.

        INPUT:

        - ``beta`` -- (default: ``1``) an element of a commutative ring, in which the coefficients then lie

        EXAMPLES::

            sage: Involution([3, 2, 1]).involution_grothendieck_polynomial(beta=-1)
            -x0^2*x1 + x0^2 + x0*x1

        REFERENCES: Marberg and Pawlowski [MP2020]_
        """
        return grothendieck_polynomial(self._one_line, "involution", beta)

    def orthogonal_grothendieck_polynomial(self, beta: Scalar = 1) -> MPolynomial:
        r"""
        Return the orthogonal Grothendieck polynomial: the `K`-class of an orbit closure of `O_n` on the flag variety.

        The terms of least degree are :meth:`involution_schubert_polynomial` times 2 to the number of cycles, and each
        result is checked against those. As fixed points are put in front, it tends to the sum of `GQ`-functions that
        :meth:`kq_expansion` gives.

        INPUT:

        - ``beta`` -- (default: ``1``) an element of a commutative ring, in which the coefficients then lie

        EXAMPLES::

            sage: Involution([2, 1]).orthogonal_grothendieck_polynomial()
            x0^2 + 2*x0
            sage: f = Involution("351624").orthogonal_grothendieck_polynomial()
            sage: f.number_of_terms(), f.degree()
            (355, 16)

        ALGORITHM:

        The polynomials of the direct summands are multiplied. That of a summand which avoids 2143 comes from divided
        differences. For any other it is the Hilbert numerator of an ideal of minors of a symmetric matrix, whose
        Gröbner basis needs Singular. For an involution that contains 2143 the result is
        :doc:`checked, not proved </unproved>`.

        REFERENCES: Wyser and Yong [WY2017]_; Marberg and Pawlowski [MP2020]_
        """
        return grothendieck_polynomial(self._one_line, "orthogonal", beta)

    def orthogonal_grothendieck_expansion(self) -> dict[Permutation, int]:
        r"""
        Return the expansion of :meth:`orthogonal_grothendieck_polynomial` in ordinary Grothendieck polynomials.

        Both are taken at `\beta = 1`. For another `\beta`, the term of `w` has `\beta` to the length of `w` less the
        :meth:`~Involution.involution_length`. The shortest `w` are the :meth:`atoms`.

        OUTPUT: a dict from permutations to coefficients. The permutations have no fixed points at their ends, and may
        be longer than this involution. A permutation of any length finds its key, and so does its one-line notation as
        a list or a tuple.

        EXAMPLES::

            sage: terms = Involution([1, 3, 2]).orthogonal_grothendieck_expansion()
            sage: sorted(terms.items())
            [([1, 3, 2], 2), ([1, 4, 2, 3], 1), ([2, 3, 1], 1), ([2, 4, 1, 3], 1)]
            sage: terms[Permutation([1, 3, 2, 4])]
            2

        REFERENCES: Marberg and Wen [MW]_
        """
        n = read_integer(len(self._one_line), "the number of variables", 0, MAX_VARIABLES)
        terms = PermutationDict()
        terms.update(sorted(grothendieck_expansion(orthogonal_terms(self._one_line), n).items()))
        return terms

    def kq_expansion(self) -> dict[Shape, int]:
        r"""
        Return the expansion of `KQ_z` in the `KQ_\lambda`, as a dict from shapes to coefficients.

        They also expand `\omega(KQ_z)` in the `GQ_\lambda` at `\beta = 1`. That function is the limit of
        :meth:`orthogonal_grothendieck_polynomial` as fixed points are put in front ([Mar2023]_, Section 1.2). Its terms
        of least degree are :meth:`~Involution.schur_q_expansion`, and each result is checked against those.

        EXAMPLES::

            sage: Involution([4, 3, 2, 1]).kq_expansion()
            {(3, 1): 1}
            sage: SchurGQ(ZZ)(Involution([2, 1, 4, 3]).kq_expansion()) == SchurGQ(ZZ)[1]^2
            True

        A coefficient may be negative::

            sage: Involution("351624").kq_expansion()
            {(3, 2): 2, (3, 2, 1): 1, (4, 3): -1, (4, 3, 1): -1}

        ALGORITHM:

        The functions of the direct summands are multiplied. A summand that avoids 2143 gives the one term of its
        :meth:`~Involution.involution_shape`. Any other needs a Gröbner basis from Singular, for as many variables as it
        has 2-cycles. For an involution that contains 2143 the result is :doc:`checked, not proved </unproved>`.

        .. SEEALSO:: :doc:`/tutorial/open_problem`, :meth:`FPFInvolution.kp_expansion`

        REFERENCES: Marberg and Pawlowski [MP2020]_
        """
        z = cast("Involution", self)
        lowest = z._q_terms()
        terms = kq_terms(self._one_line)
        require_lowest_terms(self._one_line, terms, lowest)
        return ShapeDict(terms)

    def schur_kq(self, max_degree: int) -> SymmetricFunctionAlgebra_generic_Element:
        r"""
        Return the function `KQ_z` up to the degree ``max_degree``, in Sage's Schur functions over the integers.

        See :meth:`kq_expansion`.

        EXAMPLES::

            sage: Involution([2, 1]).schur_kq(2)
            2*s[1] + s[1, 1] + 3*s[2]
        """
        return SchurGQ(ZZ, 1)._unchecked(dict(self.kq_expansion())).to_symmetric_function(max_degree).omega()


class FPFSchubertMethods:
    """The methods of a fixed-point-free involution that belong to its Schubert and Grothendieck polynomials."""

    _one_line: OneLine

    def fpf_atoms(self) -> Atoms:
        r"""
        Return the set of the fpf-atoms: the permutations whose reduced words are the fpf-involution words.

        EXAMPLES::

            sage: sorted(FPFInvolution([4, 3, 2, 1]).fpf_atoms())
            [[1, 3, 4, 2], [3, 1, 2, 4]]
        """
        return Atoms(self, True)

    def fpf_pipe_dreams(self) -> InvolutionPipeDreams:
        r"""
        Return the set of the pipe dreams below the diagonal whose word is an fpf-involution word.

        EXAMPLES::

            sage: FPFInvolution([4, 3, 2, 1]).fpf_pipe_dreams().list()
            [[(1, 0), (2, 0)]]
        """
        return InvolutionPipeDreams(cast("Involution", self), True)

    def fpf_schubert_polynomial(self) -> MPolynomial:
        r"""
        Return the symplectic Schubert polynomial: the sum of the Schubert polynomials of the :meth:`fpf_atoms`.

        EXAMPLES::

            sage: FPFInvolution([4, 3, 2, 1]).fpf_schubert_polynomial()
            x0^2 + x0*x1 + x0*x2 + x1*x2
        """
        return schubert_polynomial(self._one_line, True)

    def fpf_key_expansion(self) -> dict[Shape, int]:
        r"""
        Return an expansion of :meth:`fpf_schubert_polynomial` in shifted `P`-keys.

        That there is one is a conjecture. The result has been verified, and a failed search raises ``ValueError``, as
        in :meth:`Involution.key_expansion`.

        OUTPUT: a dict from the indices of :func:`shifted_key_polynomial` to positive coefficients

        EXAMPLES::

            sage: FPFInvolution("34128765").fpf_key_expansion()
            {(1, 4, 0, 0, 0, 1, 1): 1, (3, 3, 0, 0, 3): 1}
        """
        counts = key_counts(self._one_line, False, cast("FPFInvolution", self)._reduced_terms())
        return ShapeDict(sorted(counts.items()))

    def fpf_lascoux_expansion(self) -> dict[Shape, int]:
        r"""
        Return an expansion of :meth:`fpf_grothendieck_polynomial` in shifted `P`-Lascoux polynomials, at `\beta = 1`.

        That there is one is a conjecture. The result has been verified, and a failed search raises ``ValueError``, as
        in :meth:`Involution.key_expansion`.

        OUTPUT: a dict from the indices of :func:`shifted_key_polynomial` to positive coefficients

        EXAMPLES::

            sage: FPFInvolution("215634").fpf_lascoux_expansion()
            {(0, 0, 2, 2): 1}
        """
        return ShapeDict(sorted(key_counts(self._one_line, False, None).items()))

    def fpf_bounded_factorizations(self) -> BoundedFactorizations:
        r"""
        Return the set of the bounded factorizations of the fpf-involution words.

        They are defined as in :meth:`Involution.bounded_factorizations`, and their weights add up to
        :meth:`fpf_schubert_polynomial`.

        EXAMPLES::

            sage: FPFInvolution("654321").fpf_bounded_factorizations().cardinality()
            64
        """
        return BoundedFactorizations(cast("Involution", self), True)

    def fpf_grothendieck_polynomial(self, beta: Scalar = 1) -> MPolynomial:
        r"""
        Return the symplectic Grothendieck polynomial: the `K`-class of an orbit closure of `Sp_n` on the flag variety.

        Its terms of least degree are :meth:`fpf_schubert_polynomial`. As cycles are put in front, it tends to the sum
        of `GP`-functions that :meth:`~FPFInvolution.kp_expansion` gives.

        INPUT:

        - ``beta`` -- (default: ``1``) an element of a commutative ring, in which the coefficients then lie

        EXAMPLES::

            sage: FPFInvolution([3, 4, 1, 2]).fpf_grothendieck_polynomial()
            x0*x1 + x0 + x1

        REFERENCES: Wyser and Yong [WY2017]_; Marberg and Pawlowski [MP2020]_
        """
        return grothendieck_polynomial(self._one_line, "symplectic", beta)
