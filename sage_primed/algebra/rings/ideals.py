"""Ideals of our rings. Sage's generic ideal reduces nothing, which would make its quotient rings wrong."""

from __future__ import annotations

from typing import TYPE_CHECKING

from sage.rings.ideal import Ideal_generic
from sage.structure.richcmp import op_EQ, op_GE, op_GT, op_LE, op_LT, op_NE

from ..._pickling import Reduction, by_method

if TYPE_CHECKING:
    from .element import BasedElement


class Ideal(Ideal_generic):
    r"""
    An ideal of one of our rings, as its method ``ideal`` returns it.

    In a Schubert ring over a field or the integers, membership is decided by linear algebra, and quotient rings work.
    In a ring of functions, it is decided only for an ideal with one generator.

    EXAMPLES::

        sage: S = LagrangianGrassmannian(3).cohomology(QQ)
        sage: S[3, 1] in S.ideal([S[3]]), S[2] in S.ideal([S[3]])
        (True, False)
        sage: Q = SchurQ(ZZ); 2*Q[2] in Q.ideal(Q[1]), Q[2] in Q.ideal(Q[1])
        (True, False)
    """

    def _contains_(self, x: BasedElement) -> bool:
        return not x or x in self.gens() or self.ring()._is_in_ideal(x, self)

    def _richcmp_(self, other: Ideal, op: int) -> bool:
        inside, outside = (all(g in b for g in a.gens()) for a, b in ((self, other), (other, self)))
        equal = inside and outside
        answers = {op_LE: inside, op_GE: outside, op_LT: inside and not equal, op_GT: outside and not equal}
        return (answers | {op_EQ: equal, op_NE: not equal})[op]

    def __hash__(self) -> int:
        return hash(self.ring())

    def __reduce__(self) -> Reduction:
        return by_method(self.ring(), "ideal", list(self.gens()))

    def gen(self, i: int = 0) -> BasedElement:
        r"""
        Return one of the generators.

        INPUT:

        - ``i`` -- (default: ``0``) its position, from 0

        EXAMPLES::

            sage: Q = SchurQ(ZZ); Q.ideal(Q[2]).gen()
            Q[2]
        """
        return self.gens()[i]

    def reduce(self, f: BasedElement) -> BasedElement:
        r"""
        Return the normal form of an element modulo this ideal.

        EXAMPLES::

            sage: S = LagrangianGrassmannian(3).cohomology()
            sage: S.ideal(S[1]).reduce(3*S[2] + S[1])
            S[2]
        """
        return self.ring()._remainder(self.ring()(f), self) if any(self.gens()) else self.ring()(f)
