"""Shifted Littlewood-Richardson coefficients as dicts and numbers, and the tableaux that they count."""

from functools import partial
from math import comb
from typing import TYPE_CHECKING

from sage.misc.lazy_import import lazy_import

from ...involutions.fixed_point_free import dominant_fpf_involution
from ...kernels import Shape, Terms
from ...kernels.involutions import try_counting_tableaux
from ...kernels.products import (
    k_coefficient,
    k_product,
    multiply_k_sums,
    q_coefficient,
    q_product,
    q_skew,
    shape_contains,
)
from ...reading.dicts import ShapeDict
from ...reading.shapes import is_skew_shape, read_factor_shapes, read_shape, read_skew_pair, skew_pair
from ...reading.types import ShapeLike, SkewShapeLike
from ...reading.values import read_choice, read_flag, read_integer

if TYPE_CHECKING:
    from ..k_theory.skews import skew_series
else:
    lazy_import("sage_primed.algebra.k_theory.skews", "skew_series")


#: Whether each basis is K-theoretic, and whether it is Q or GQ.
_BASES = {"P": (False, False), "Q": (False, True), "GP": (True, False), "GQ": (True, True)}


def read_basis(basis: str) -> tuple[bool, bool]:
    return _BASES[basis if type(basis) is str and basis in _BASES else read_choice(basis, "the basis", _BASES)]


def _by_tableaux(la: Shape, mu: Shape, steps: float) -> Terms | None:
    """
    Return GP_la GP_mu by counting tableaux, or ``None`` if that takes too many steps.

    Two shapes near a staircase have a long Pfaffian, but few tableaux under the paper's rule for GP.
    """
    small, large = sorted((la, mu), key=sum)
    is_nearly_staircase = sum(small) <= comb(len(small) + 1, 2) + 1
    if is_nearly_staircase:
        steps *= 32  # there counting nearly always wins
    return try_counting_tableaux(dominant_fpf_involution(small)._one_line, large, steps)


def read_bound(bound: int | None, name: str) -> int | None:
    return None if bound is None else read_integer(bound, name, 0)


def k_terms(la: Shape, mu: Shape, q_basis: bool, max_part: int | None = None, max_length: int | None = None) -> Terms:
    is_whole = max_part is None and max_length is None
    return k_product(
        la, mu, q_basis, max_part, max_length, partial(_by_tableaux, la, mu) if is_whole and not q_basis else None
    )


def k_sum_terms(left: Terms, right: Terms, q_basis: bool, max_part: int | None = None) -> Terms:
    return multiply_k_sums(left, right, q_basis, max_part, partial(k_terms, q_basis=q_basis, max_part=max_part))


def proved_k_coefficient(la: Shape, mu: Shape, nu: Shape, q_basis: bool) -> int:
    """Return a coefficient of GP or GQ by the published Pieri rule and Pfaffian, however much longer that takes."""
    try:
        return k_coefficient(la, mu, nu, q_basis, proof=True)
    except MemoryError as error:
        raise MemoryError(
            "with proof=True only the published Pieri rule serves, which visits the shapes between a factor and the "
            f"term; {error}, or pass proof=False for a formula that is checked and not proved"
        ) from None


def shifted_lr_product(
    la: ShapeLike, mu: ShapeLike, basis: str = "Q", max_part: int | None = None, max_length: int | None = None
) -> dict[Shape, int]:
    r"""
    Return the shifted Littlewood-Richardson coefficients of the product `Q_\lambda Q_\mu`.

    INPUT:

    - ``la``, ``mu`` -- strict partitions
    - ``basis`` -- (default: ``'Q'``) ``'Q'`` or ``'P'``; or ``'GQ'`` or ``'GP'`` for the `K`-theoretic functions at
      `\beta = 1`
    - ``max_part`` -- leave out the shapes with a larger part, without computing them. With
      ``max_part=n`` this multiplies Schubert classes of the Lagrangian Grassmannian `LG(n, 2n)` in
      the `Q` basis, and of the orthogonal Grassmannian `OG(n+1, 2n+2)` in the `P` basis.
    - ``max_length`` -- leave out the shapes with more rows, without computing them. That is the product in so many
      variables.

    OUTPUT: a dict from shapes, as tuples, to their nonzero coefficients, which are Python integers.
    A shape may be looked up in any form, such as a ``Partition``.

    EXAMPLES::

        sage: shifted_lr_product([3, 1], [3, 1])
        {(4, 3, 1): 4, (5, 2, 1): 4, (5, 3): 8, (6, 2): 4}
        sage: shifted_lr_product([3, 1], [3, 1], basis='P', max_part=5)
        {(4, 3, 1): 2, (5, 2, 1): 2, (5, 3): 2}
        sage: shifted_lr_product([3, 1], [3, 1], max_length=2)
        {(5, 3): 8, (6, 2): 4}
        sage: len(shifted_lr_product([11, 9, 7, 5, 3, 1], [11, 9, 7, 5, 3, 1]))
        9810
        sage: shifted_lr_product([2], [1], basis='GP')
        {(2, 1): 1, (3,): 1, (3, 1): 1}

    ALGORITHM:

    One factor is written as Schur's Pfaffian in the functions of one row, and these act on the other factor by the
    Pieri rule. In `K`-theory the Pfaffian is that of [HIMN2017]_, and the Pieri rule that of [BR2012]_. The factor that
    acts is the one with the lower estimated cost.

    - For `P` and `Q`, a small product lists the ways to add one box. A large one keeps an array with an entry for each
      shape between a factor and the terms. If the acting factor has a very long row, only the shapes that occur are
      kept.
    - For `GP` of shapes with many rows, the tableaux of :func:`symplectic_lr_tableaux` are first counted for a limited
      number of steps. Near a staircase that finishes sooner than the Pfaffian.

    .. SEEALSO:: :class:`SchurQ` for products as ring elements, and :func:`shifted_lr_tableaux`
    """
    max_part, max_length = read_bound(max_part, "max_part"), read_bound(max_length, "max_length")
    (la, mu), (k_theory, q_basis) = read_factor_shapes(la, mu), read_basis(basis)
    return ShapeDict((k_terms if k_theory else q_product)(la, mu, q_basis, max_part, max_length))


def shifted_lr_coefficient(la: ShapeLike, mu: ShapeLike, nu: ShapeLike, basis: str = "Q", proof: bool = False) -> int:
    r"""
    Return the coefficient of `Q_\nu` in `Q_\lambda Q_\mu`, without computing the other terms.

    INPUT:

    - ``la``, ``mu``, ``nu`` -- strict partitions
    - ``basis`` -- (default: ``'Q'``) ``'Q'`` or ``'P'``; or ``'GQ'`` or ``'GP'`` for the `K`-theoretic functions at
      `\beta = 1`
    - ``proof`` -- (default: ``False``) whether to use published rules only. For `GP` and `GQ` that may cost as much as
      a good part of the product, and ends in a ``MemoryError`` where it is out of reach. For `P` and `Q` it changes
      nothing.

    EXAMPLES::

        sage: shifted_lr_coefficient([3, 1], [3, 1], [5, 3])
        8
        sage: shifted_lr_coefficient([3, 1], [3, 1], [5, 3], basis='P')
        2

    It reaches far beyond the product. The rows may be many, or if they are few, long::

        sage: la = range(17, 0, -2)
        sage: shifted_lr_coefficient(la, la, [26, 23, 21, 19, 17, 15, 13, 11, 9, 6, 2], basis='P')
        44207071165566144
        sage: shifted_lr_coefficient([500, 300, 100], [400, 200, 100], [700, 500, 300, 100])
        127987232
        sage: shifted_lr_coefficient(la[2:], la[2:], [21, 18, 16, 14, 12, 9, 7, 4, 2], basis='GQ')
        30746095376111888

    A coefficient of `GP` or `GQ` may come from a formula that is only checked, unless you ask for proof::

        sage: shifted_lr_coefficient([8, 6, 4, 2], [8, 6, 4, 2], [14, 12, 9, 6, 3, 1], basis='GP', proof=True)
        1755102

    ALGORITHM:

    The time of each of these methods is estimated, and the quickest is taken.

    - The Pieri rule acts as in :func:`shifted_lr_product`, but only on the shapes inside `\nu`. This suits small or
      thin shapes.
    - A sum of Pfaffians runs over vectors of `\mu_1` signs, or over the shapes inside `\mu`, where `\mu` is the easier
      factor. The first suits many short rows, and the second a few long ones. For `GP` and `GQ` these two sums are
      :doc:`checked, not proved </unproved>`, and ``proof=True`` leaves them out.
    - For `P` and `Q`, if `\nu` has at most five rows, a formula like Steinberg's allows rows of any length.

    REFERENCES: large cases sum the Pfaffian of Józefiak and Pragacz [JP1991]_. The two forms of that sum for `GP` and
    `GQ` are in no paper; :doc:`/unproved` states them.
    """
    (k_theory, q_basis), proof = read_basis(basis), read_flag(proof, "proof")
    la, mu = read_factor_shapes(la, mu)
    nu = read_shape(nu, "the third shape")
    if not k_theory:
        return q_coefficient(la, mu, nu, q_basis)
    return (proved_k_coefficient if proof else k_coefficient)(la, mu, nu, q_basis)


def shifted_lr_skew(
    outer: SkewShapeLike, inner: ShapeLike | None = None, basis: str = "Q", max_length: int | None = None
) -> dict[Shape, int]:
    r"""
    Return the expansion of the skew function `Q_{\nu/\lambda}` in `Q`-functions.

    These are the generating functions of the skew tableaux, so that the coproduct of `Q_\nu` is
    `\sum_\lambda Q_\lambda \otimes Q_{\nu/\lambda}`, and likewise for `P`.

    INPUT:

    - ``outer``, ``inner`` -- the strict partitions `\nu` and `\lambda`; or one skew shape
    - ``basis`` -- (default: ``'Q'``) ``'Q'``, or ``'P'`` to expand `P_{\nu/\lambda}` in `P`-functions; or ``'GQ'`` or
      ``'GP'`` for the generating functions of set-valued skew tableaux, at `\beta = 1`
    - ``max_length`` -- leave out the shapes with more rows

    OUTPUT: a dict from shapes, as tuples, to their nonzero coefficients, which are Python integers.
    A shape may be looked up in any form, such as a ``Partition``.

    EXAMPLES::

        sage: shifted_lr_skew([5, 3], [3, 1])
        {(3, 1): 2, (4,): 1}
        sage: shifted_lr_skew([5, 3], [3, 1], basis='P')
        {(3, 1): 8, (4,): 2}
        sage: shifted_lr_skew([5, 3], [3, 1], max_length=1)
        {(4,): 1}
        sage: shifted_lr_skew([3, 1], [1], basis='GQ') == dict(SchurGQ(ZZ)[[3, 1], [1]])
        True

    ALGORITHM:

    For `P` and `Q` there are two methods, of which the one with the lower estimated time is taken. The inner shape may
    act on the outer one by the Pieri rule; that suits an inner shape with few rows. Or the coefficients are found from
    values of the skew Pfaffian of [JP1991]_, at about the same cost for each term.

    For `GP` and `GQ`, the functions of the connected pieces are multiplied. That of one piece is an alternating sum of
    the function of its outer shape, skewed by dual functions. In all four bases, the shape is first reflected in an
    antidiagonal if that is cheaper.
    """
    if inner is None:
        outer, inner = skew_pair(outer) if is_skew_shape(outer) else (outer, ())
    (nu, la), (k_theory, q_basis) = read_skew_pair(outer, inner), read_basis(basis)
    max_length = read_bound(max_length, "max_length")
    if not k_theory:
        return ShapeDict(q_skew(nu, la, q_basis, max_length))
    terms = skew_series(nu, la, q_basis) if shape_contains(nu, la) else {}
    return ShapeDict({mu: c for mu, c in terms.items() if max_length is None or len(mu) <= max_length})
