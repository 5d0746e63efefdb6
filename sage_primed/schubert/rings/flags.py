"""The cohomology of the flag varieties, and what it shares with the Schubert polynomials: Monk's rule."""

from __future__ import annotations

from functools import partial
from typing import TYPE_CHECKING, Any

from sage.structure.element import parent

from ...algebra.functions.ring import FunctionRing
from ...algebra.functions.sage_functions import is_sage_basis
from ...algebra.rings.basis import BasedRing, E
from ...algebra.scalars.coefficients import Combination
from ...algebra.schur.bases import SchurBasis, SchurP, SchurQ
from ...kernels import Terms
from ...kernels.products import q_product
from ...kernels.schubert import Monk, grassmannian_permutation
from ...reading.types import SageRing
from ...reading.values import brief, read_integer
from ..indices.signed_permutations import MAX_VALUES
from .cohomology import Cohomology

if TYPE_CHECKING:
    from ..spaces.flags import IsotropicFlagVariety


class SignedRing(BasedRing[E]):
    """A ring whose basis is indexed by the signed permutations of a type: of one rank, or with the rank 0 of all."""

    _type: str
    _rank: int

    def _functions(self) -> SchurBasis:
        return (SchurQ if self._type == "C" else SchurP)(self.base_ring())

    def _multiply(self, left: Terms, right: Terms) -> Terms:
        largest = self._rank - (self._type == "D") if self._rank else None
        leaves = partial(q_product, q_basis=self._type == "C", max_part=largest)
        terms = Monk(self._type, self._rank).product(left, right, leaves)
        read_integer(max(map(len, terms), default=0), "the last value that a term of the product moves", 0, MAX_VALUES)
        return terms

    def _of_shapes(self, terms: Combination) -> Combination:
        """Each Q- or P-function is the class of a signed permutation with no descent."""
        is_d = self._type == "D"
        if self._rank:
            terms = {shape: c for shape, c in terms.items() if not shape or shape[0] + is_d <= self._rank}
        read_integer(max((shape[0] for shape in terms if shape), default=0), "the largest part", 0, MAX_VALUES - 1)
        return {grassmannian_permutation(shape, 0, is_d): c for shape, c in terms.items()}

    def _convert(self, x: Any) -> Combination | None:
        source = parent(x)
        if isinstance(source, SignedRing) and source._type == self._type:
            return {w: c for w, c in x._terms.items() if len(w) <= (self._rank or MAX_VALUES)}
        if is_sage_basis(source) or isinstance(source, FunctionRing):
            return self._of_shapes(self._functions()(x)._terms)
        return None

    def _element_constructor_(self, x: Any, reading: str | None = None) -> Any:
        if reading is not None or isinstance(x, str):
            return self._unchecked({self._indices._read(x, reading): 1})
        return super()._element_constructor_(x)


class FlagCohomology(SignedRing, Cohomology):
    def __init__(self, space: IsotropicFlagVariety, ring: SageRing) -> None:
        self._type, self._rank = space._type, space._n
        super().__init__(space, ring, space.permutations())


class GrassmannianCohomology(Cohomology):
    """A subring of the cohomology of the flags. Its space takes shapes to signed permutations and back."""

    def _convert(self, x: Any) -> Combination | None:
        if not isinstance(parent(x), SignedRing):
            return super()._convert(x)
        space = self._space
        terms = space.flag_variety().cohomology()._convert(x)
        for w in terms or ():
            if space._permutation(space._shape_of(w)) != w:
                raise ValueError(f"the class of {brief(list(w))} does not come from {space._symbol()}")
        return terms and {space._shape_of(w): c for w, c in terms.items()}
