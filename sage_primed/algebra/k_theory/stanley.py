"""The K-theoretic Stanley symmetric functions of types B, C and D."""

from ...kernels.involutions import signed_expansion
from ...reading.scalars import read_beta
from ...reading.shapes import require_product_size
from ...reading.signed_permutations import read_signed_permutation, read_type
from ...reading.types import CartanTypeLike, PermutationLike, Scalar
from .bases import KElement, SchurGP, SchurGQ


def k_stanley_expansion(
    w: PermutationLike, cartan_type: CartanTypeLike = "C", beta: Scalar = 1, reading: str | None = None
) -> KElement:
    r"""
    Return the `K`-theoretic Stanley symmetric function of a signed permutation.

    Its terms of least degree are those of :func:`stanley_expansion`. Each further box comes with a factor `\beta`.

    INPUT:

    - ``w`` -- a signed permutation, in any form that :func:`stanley_expansion` takes
    - ``cartan_type`` -- (default: ``'C'``) ``'B'``, ``'C'`` or ``'D'``, with or without a rank
    - ``beta`` -- (default: ``1``) an element of a commutative ring
    - ``reading`` -- as for :func:`stanley_expansion`

    OUTPUT: a sum of `GQ`-functions in type C, and of `GP`-functions in types B and D, over the ring of ``beta``

    EXAMPLES::

        sage: k_stanley_expansion([3, -4, 5, 1, 2])
        GQ[5, 3, 1] + GQ[6, 2, 1] + GQ[6, 3] + 2*GQ[6, 3, 1]
        sage: k_stanley_expansion([2, 1], 'B', polygen(ZZ, 'b'))
        2*GP[1] + b*GP[2]

    REFERENCES: Marberg [Mar]_
    """
    (kind, rank), beta = read_type(cartan_type), read_beta(beta)
    terms = signed_expansion(read_signed_permutation(w, kind, rank, reading), kind, bool(beta))
    require_product_size(max(map(sum, terms)))
    basis = (SchurGQ if kind == "C" else SchurGP)(beta.parent(), beta)
    return basis._unchecked(basis._with_beta(terms, min(map(sum, terms))))
