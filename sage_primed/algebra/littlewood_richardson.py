"""Shifted Littlewood-Richardson coefficients as plain dicts and numbers, and the tableaux that they count."""

from collections.abc import Callable
from typing import Any

from .._pickling import by_name
from ..involutions.fixed_point_free import dominant_fpf_involution
from ..involutions.involution import dominant_involution, minimal_rows
from ..involutions.tableaux import InsertionTableaux, fill
from ..kernels import product
from ..reading.shapes import Shape, read_shape, require_product_size, strict_partitions
from ..reading.values import read_choice, read_integer
from .k_constants import gp_product


def is_q_basis(basis: Any) -> bool:
    return read_choice(basis, "the basis", ("P", "Q")) == "Q"


def _factors(la: Any, mu: Any) -> tuple[Shape, Shape]:
    la, mu = read_shape(la, "the first shape"), read_shape(mu, "the second shape")
    require_product_size(sum(la) + sum(mu))
    return la, mu


def shifted_lr_product(la: Any, mu: Any, basis: str = "Q", max_part: int | None = None) -> dict[Shape, int]:
    r"""
    Return `Q_\lambda Q_\mu` in the `Q` basis, or `P_\lambda P_\mu` in the `P` basis, as a dict.

    INPUT:

    - ``la``, ``mu`` -- strict partitions
    - ``basis`` -- ``'Q'`` or ``'P'``
    - ``max_part`` -- leave out the shapes with a larger part, without computing them. With
      ``max_part=n`` this multiplies Schubert classes of the Lagrangian Grassmannian `LG(n, 2n)` in
      the `Q` basis, and of the orthogonal Grassmannian `OG(n+1, 2n+2)` in the `P` basis.

    EXAMPLES::

        sage: shifted_lr_product([3, 1], [3, 1])
        {(4, 3, 1): 4, (5, 2, 1): 4, (5, 3): 8, (6, 2): 4}
        sage: shifted_lr_product([3, 1], [3, 1], basis='P', max_part=5)
        {(4, 3, 1): 2, (5, 2, 1): 2, (5, 3): 2}
        sage: len(shifted_lr_product([11, 9, 7, 5, 3, 1], [11, 9, 7, 5, 3, 1]))
        9810
    """
    if max_part is not None:
        max_part = read_integer(max_part, "max_part", 0)
    return product.multiply(*_factors(la, mu), is_q_basis(basis), max_part)


def shifted_lr_coefficient(la: Any, mu: Any, nu: Any, basis: str = "Q") -> int:
    r"""
    Return the coefficient of the shape ``nu`` in :func:`shifted_lr_product`, without the other terms.

    EXAMPLES::

        sage: shifted_lr_coefficient([3, 1], [3, 1], [5, 3])
        8
        sage: shifted_lr_coefficient([3, 1], [3, 1], [5, 3], basis='P')
        2
    """
    return product.coefficient(*_factors(la, mu), read_shape(nu, "the third shape"), is_q_basis(basis))


def skew_terms(outer: Shape, inner: Shape, q_basis: bool) -> dict[Shape, int]:
    size = sum(outer) - sum(inner)
    if len(inner) < 3 or not 0 <= size <= min(sum(inner) // 3, 30):
        return product.skew(outer, inner, q_basis)
    # A large shape is dear to act with. The few possible terms are small, so let them act instead.
    terms = {shape: product.coefficient(inner, shape, outer, not q_basis) for shape in strict_partitions(size)}
    return {shape: count for shape, count in terms.items() if count}


def shifted_lr_skew(outer: Any, inner: Any, basis: str = "Q") -> dict[Shape, int]:
    r"""
    Return `Q_{\nu/\lambda}` in the `Q` basis, or `P_{\nu/\lambda}` in the `P` basis, as a dict.

    These are the generating functions of the skew tableaux, so that the coproduct of `Q_\nu` is
    `\sum_\lambda Q_\lambda \otimes Q_{\nu/\lambda}`, and likewise for `P`.

    EXAMPLES::

        sage: shifted_lr_skew([5, 3], [3, 1])
        {(3, 1): 2, (4,): 1}
        sage: shifted_lr_skew([5, 3], [3, 1], basis='P')
        {(3, 1): 8, (4,): 2}
    """
    return skew_terms(read_shape(outer, "the outer shape"), read_shape(inner, "the inner shape"), is_q_basis(basis))


def _tableaux(
    name: str, shapes: tuple[Shape, Shape, Shape | None], symplectic: bool, counts: Callable[[], dict[Shape, int]]
) -> InsertionTableaux:
    la, mu, nu = shapes
    y, z = map(dominant_fpf_involution if symplectic else dominant_involution, (la, mu))
    both: Any = y.direct_sum(z)
    description = (
        f"{'Symplectic' if symplectic else 'Shifted'} Littlewood-Richardson tableaux of {list(la)} and {list(mu)}"
        + ("" if nu is None else f" with shape {list(nu)}")
    )
    words = both.symplectic_hecke_words() if symplectic else both.primed_involution_words()
    # The letters of y come first and have just one tableau, so only those of z need a search.
    listing = fill(z, symplectic, minimal_rows(la, 1 + symplectic), len(y))
    return InsertionTableaux(description, by_name(name, *shapes), words, counts, listing, nu, guided=nu is not None)


def shifted_lr_tableaux(la: Any, mu: Any, nu: Any = None) -> InsertionTableaux:
    r"""
    Return the lazy set of the tableaux that count the terms of `Q_\lambda Q_\mu` (``lrq-cor``).

    They are the insertion tableaux of the direct sum of the two dominant involutions.

    INPUT:

    - ``la``, ``mu`` -- strict partitions
    - ``nu`` -- if given, only the tableaux of this shape

    EXAMPLES::

        sage: shifted_lr_tableaux([2, 1], [2]).list()
        [[(1, 2, 5, 6), (3,)], ...]
        sage: for T in shifted_lr_tableaux([2, 1], [2], [3, 2]):
        ....:     T.pp()
        1 2 5
          3 6
        1  2  5
           3  6'
    """
    la, mu = _factors(la, mu)
    if nu is None:
        return _tableaux("shifted_lr_tableaux", (la, mu, None), False, lambda: shifted_lr_product(la, mu))
    nu = read_shape(nu, "the third shape")
    return _tableaux("shifted_lr_tableaux", (la, mu, nu), False, lambda: {nu: shifted_lr_coefficient(la, mu, nu)})


def symplectic_lr_tableaux(la: Any, mu: Any, nu: Any = None) -> InsertionTableaux:
    r"""
    Return the lazy set of the tableaux that count the terms of `GP_\lambda GP_\mu` (``motiv-sect``).

    They are the symplectic Hecke insertion tableaux of `z^{fpf}_\lambda \times z^{fpf}_\mu`. The
    arguments are those of :func:`shifted_lr_tableaux`.

    EXAMPLES::

        sage: symplectic_lr_tableaux([2], [1]).list()
        [[(2, 3, 6)], [(2, 3, 6), (6,)], [(2, 3), (6,)]]
        sage: SchurGP(ZZ)[2] * SchurGP(ZZ)[1]
        GP[2, 1] + GP[3] + GP[3, 1]
    """
    la, mu = _factors(la, mu)
    if nu is None:
        return _tableaux("symplectic_lr_tableaux", (la, mu, None), True, lambda: gp_product(la, mu))
    nu = read_shape(nu, "the third shape")
    return _tableaux("symplectic_lr_tableaux", (la, mu, nu), True, lambda: {nu: gp_product(la, mu).get(nu, 0)})
