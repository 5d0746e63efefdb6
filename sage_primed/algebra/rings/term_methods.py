"""Methods of Sage's free modules, answered without making an index for every term."""

from collections.abc import Callable
from typing import Any

from ...kernels.support import resources
from ...reading.types import SageRing, Scalar
from ..scalars.coefficients import Combination
from .keys import Index


class TermMethods:
    base_ring: Callable[[], SageRing]
    parent: Callable[[], Any]

    @property
    def _terms(self) -> Combination:
        raise NotImplementedError

    def coefficients(self, sort: bool = True) -> list[Scalar]:
        r"""
        Return the list of the nonzero coefficients.

        INPUT:

        - ``sort`` -- (default: ``True``) whether to list them in the order of their indices

        EXAMPLES::

            sage: (SchurQ(ZZ)[3, 1]^2).coefficients()
            [4, 4, 8, 4]
        """
        ring, terms = self.base_ring(), self._terms
        resources.require(350 * len(terms))
        return [ring(terms[key]) for key in (sorted(terms, key=self.parent()._indices._place) if sort else terms)]

    def _extreme(self, choose: Any, *arguments: object, **options: object) -> Index:
        if not self._terms and "default" not in options:
            raise ValueError("zero has no terms")
        keys = self.parent()._indices
        if arguments or options:
            return choose(map(keys._index, self._terms), *arguments, **options)
        return keys._index(choose(self._terms, key=keys._place))

    def leading_support(self, *arguments: object, **options: object) -> Index:
        r"""
        Return the largest index of a term, which is ``max(self.support())``.

        INPUT:

        - ``options`` -- those of Python's ``max``, such as ``key``

        EXAMPLES::

            sage: f = SchurQ(ZZ)[3, 1]^2
            sage: f.leading_support(), f.leading_term(key=len).degree()
            ([6, 2], 8)
        """
        return self._extreme(max, *arguments, **options)

    def trailing_support(self, *arguments: object, **options: object) -> Index:
        r"""
        Return the least index of a term, which is ``min(self.support())``.

        INPUT:

        - ``options`` -- those of Python's ``min``, such as ``key``

        EXAMPLES::

            sage: (SchurQ(ZZ)[3, 1]^2).trailing_support()
            [4, 3, 1]
        """
        return self._extreme(min, *arguments, **options)
