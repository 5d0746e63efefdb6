"""The Stanley symmetric functions of types B, C and D."""

from sage.rings.integer_ring import ZZ

from ...kernels.involutions import signed_expansion
from ...reading.shapes import require_product_size
from ...reading.signed_permutations import read_signed_permutation, read_type
from ...reading.types import CartanTypeLike, PermutationLike
from .bases import SchurP, SchurQ
from .element import SchurElement


def stanley_expansion(
    w: PermutationLike, cartan_type: CartanTypeLike = "C", reading: str | None = None
) -> SchurElement:
    r"""
    Return the Stanley symmetric function of a signed permutation, expanded in Schur `Q`- or `P`-functions.

    In type C it is the sum of `Q_\lambda` over the shapes of the distinct tableaux `P` that the reduced
    words give under the rule ``kraskiewicz``, and lies in ``SchurQ(ZZ)``. In type B it is that over 2 to
    the number of minus signs. Types B and D lie in ``SchurP(ZZ)``.

    The generator `s_0` negates the first entry of the one-line notation; in type D it also swaps the
    first two. An element of Sage's ``SignedPermutations`` is read by its one-line notation, although the
    ``length()`` and the words of that group have the sign change at the other end. An element of a Weyl
    or Coxeter group is read by its reduced words, with Sage's `s_i` for our `s_{n-i}`, after any relabelling
    is undone.

    INPUT:

    - ``w`` -- a list or text in one-line notation, or an element of one of those groups
    - ``cartan_type`` -- (default: ``'C'``) ``'B'``, ``'C'`` or ``'D'``, with or without a rank, as in ``['B', 3]``
    - ``reading`` -- for one of Sage's ``SignedPermutations``, ``'one_line'`` or ``'words'``. Without it, the
      first is taken, with a warning if the two differ.

    EXAMPLES::

        sage: stanley_expansion([3, -4, 5, 1, 2])
        Q[5, 3, 1] + Q[6, 2, 1] + Q[6, 3]
        sage: stanley_expansion([-1, -2, -3], 'B'), stanley_expansion([-1, -2, 3], 'D')
        (P[5, 3, 1], P[2])
        sage: stanley_expansion([-1, 2], 'D')
        Traceback (most recent call last):
        ...
        ValueError: [-1, 2] is not of type D: it has an odd number of minus signs, 1

    .. SEEALSO:: :meth:`Involution.schur_q_expansion`

    REFERENCES: the transition is that of Billey [Bil1998]_
    """
    kind, rank = read_type(cartan_type)
    terms = signed_expansion(read_signed_permutation(w, kind, rank, reading), kind)
    require_product_size(sum(next(iter(terms))))
    return (SchurQ if kind == "C" else SchurP)(ZZ)._unchecked(terms)
