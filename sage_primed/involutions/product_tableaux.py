"""The tableaux that the paper's two product rules count."""

from functools import partial

from .._pickling import by_name
from ..kernels import Shape, Terms
from ..kernels.products import k_coefficient, k_product, q_coefficient, q_product
from ..reading.shapes import read_factor_shapes, read_shape, warn_if_meant_otherwise
from ..reading.types import ShapeLike
from .fixed_point_free import dominant_fpf_involution
from .involution import dominant_involution, minimal_rows
from .tableau_search import TableauSearch
from .tableaux import InsertionTableaux


def _counts(la: Shape, mu: Shape, nu: Shape | None, symplectic: bool) -> Terms:
    if nu is None:
        return k_product(la, mu, False) if symplectic else q_product(la, mu, True)
    return {nu: k_coefficient(la, mu, nu, False) if symplectic else q_coefficient(la, mu, nu, True)}


def _tableaux(la: ShapeLike, mu: ShapeLike, nu: ShapeLike | None, symplectic: bool) -> InsertionTableaux:
    la, mu = read_factor_shapes(la, mu)
    nu = None if nu is None else read_shape(nu, "the third shape")
    if nu is not None:
        warn_if_meant_otherwise(nu, (la, mu), "la, mu, nu, so the term of a product comes last")
    kind = "symplectic" if symplectic else "shifted"
    description = f"{kind.capitalize()} Littlewood-Richardson tableaux of {list(la)} and {list(mu)}"
    description += "" if nu is None else f" with shape {list(nu)}"
    y, z = map(dominant_fpf_involution if symplectic else dominant_involution, (la, mu))
    both = y.direct_sum(z)
    words = both.symplectic_hecke_words() if symplectic else both.primed_involution_words()
    # The letters of y come first and have just one tableau, so only those of z need a search.
    rows_of_y = minimal_rows(la, 2 if symplectic else 1)
    listing = TableauSearch(z._one_line, symplectic, rows_of_y, len(y), reduced=not symplectic)
    recipe, counts = by_name(f"{kind}_lr_tableaux", la, mu, nu), partial(_counts, la, mu, nu, symplectic)
    return InsertionTableaux(description, recipe, words, counts, listing, nu, guided=nu is not None)


def shifted_lr_tableaux(la: ShapeLike, mu: ShapeLike, nu: ShapeLike | None = None) -> InsertionTableaux:
    r"""
    Return the set of the tableaux whose shapes are the terms of `Q_\lambda Q_\mu`, with their multiplicities.

    By Corollary 3.18 of [Mar2023]_, they are the insertion tableaux of the direct sum of the two dominant involutions.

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
    return _tableaux(la, mu, nu, symplectic=False)


def symplectic_lr_tableaux(la: ShapeLike, mu: ShapeLike, nu: ShapeLike | None = None) -> InsertionTableaux:
    r"""
    Return the set of the tableaux whose shapes are the terms of `GP_\lambda GP_\mu` ([Mar2023]_, Section 1.2).

    They are the symplectic Hecke insertion tableaux of `z^{fpf}_\lambda \times z^{fpf}_\mu`.

    INPUT:

    - ``la``, ``mu`` -- strict partitions
    - ``nu`` -- if given, only the tableaux of this shape

    EXAMPLES::

        sage: symplectic_lr_tableaux([2], [1]).list()
        [[(2, 3, 6)], [(2, 3, 6), (6,)], [(2, 3), (6,)]]
        sage: SchurGP(ZZ)[2] * SchurGP(ZZ)[1]
        GP[2, 1] + GP[3] + GP[3, 1]
    """
    return _tableaux(la, mu, nu, symplectic=True)
