"""The generating functions KP and KQ of weak set-valued shifted tableaux, up to a degree."""

from __future__ import annotations

from typing import TYPE_CHECKING

from sage.rings.integer_ring import ZZ

from ...kernels.products import add_multiple, k_schur_terms
from ...reading.shapes import read_shape
from ...reading.types import SageRing, Scalar, ShapeLike
from ...reading.values import read_integer
from ..functions.sage_functions import sage_basis, sage_element
from ..scalars.coefficients import Combination, power_of

if TYPE_CHECKING:
    from sage.combinat.sf.sfa import SymmetricFunctionAlgebra_generic_Element

#: A series has a term for nearly every partition up to its degree, and there are 2 * 10^8 of 100.
MAX_DEGREE = 100


def read_degree(degree: int) -> int:
    return read_integer(degree, "max_degree", 0, MAX_DEGREE)


def schur_series(
    terms: Combination, is_q: bool, beta: Scalar, max_degree: int, ring: SageRing
) -> SymmetricFunctionAlgebra_generic_Element:
    """Return a sum of GP- or GQ-functions up to a degree, in Sage's Schur functions."""
    degree = read_degree(max_degree)
    total: Combination = {}
    for shape, c in terms.items():
        size = sum(shape)
        series = k_schur_terms(shape, is_q, degree if beta else min(degree, size))
        add_multiple(total, {kappa: count * power_of(beta, sum(kappa) - size) for kappa, count in series.items()}, c)
    return sage_element(sage_basis("s", ring), total)


def schur_kp(shape: ShapeLike, max_degree: int) -> SymmetricFunctionAlgebra_generic_Element:
    r"""
    Return the generating function `KP_\lambda` of weak set-valued shifted tableaux, up to a degree.

    It sums `x^T` over those tableaux that have no primes on the diagonal.

    INPUT:

    - ``shape`` -- the strict partition `\lambda`
    - ``max_degree`` -- the largest degree that is kept

    OUTPUT: a sum of Sage's Schur functions over the integers

    EXAMPLES::

        sage: schur_kp([2, 1], 4)
        s[2, 1] + s[2, 2] + 2*s[3, 1]
        sage: _.omega() == SchurGP(ZZ)[2, 1].to_symmetric_function(4)
        True
    """
    return schur_series({read_shape(shape): 1}, False, 1, max_degree, ZZ).omega()


def schur_kq(shape: ShapeLike, max_degree: int) -> SymmetricFunctionAlgebra_generic_Element:
    r"""
    Return the generating function `KQ_\lambda` of weak set-valued shifted tableaux, up to a degree.

    Unlike in :func:`schur_kp`, primes are allowed on the diagonal.

    INPUT:

    - ``shape`` -- the strict partition `\lambda`
    - ``max_degree`` -- the largest degree that is kept

    OUTPUT: a sum of Sage's Schur functions over the integers

    EXAMPLES::

        sage: schur_kq([1], 2)
        2*s[1] + s[1, 1] + 3*s[2]
    """
    return schur_series({read_shape(shape): 1}, True, 1, max_degree, ZZ).omega()
