"""The generating functions KP and KQ of weak set-valued shifted tableaux, up to a degree."""

from typing import Any

from sage.rings.integer_ring import ZZ

from ..kernels import Shape
from ..reading.shapes import read_shape
from ..reading.values import read_integer
from .monomials import in_schur_basis, tableau_series

#: A series has a term for nearly every partition up to its degree, and there are 2 * 10^8 of 100.
MAX_DEGREE = 100


def read_degree(degree: Any) -> int:
    return read_integer(degree, "max_degree", 0, MAX_DEGREE)


def weak_series(terms: dict[Shape, int], primed_diagonal: bool, max_degree: Any) -> Any:
    degree = read_degree(max_degree)
    return in_schur_basis(tableau_series(terms, primed_diagonal, 1, True, degree, degree), ZZ)


def schur_kp(shape: Any, max_degree: int) -> Any:
    r"""
    Return `KP_\lambda` up to a degree, in Sage's Schur functions over the integers.

    It sums `x^T` over the weak set-valued shifted tableaux with no primes on the diagonal.

    EXAMPLES::

        sage: schur_kp([2, 1], 4)
        s[2, 1] + s[2, 2] + 2*s[3, 1]
        sage: _.omega() == SchurGP(ZZ)[2, 1].to_symmetric_function(4)
        True
    """
    return weak_series({read_shape(shape): 1}, False, max_degree)


def schur_kq(shape: Any, max_degree: int) -> Any:
    r"""
    Return `KQ_\lambda` up to a degree: as :func:`schur_kp`, with primes allowed on the diagonal.

    EXAMPLES::

        sage: schur_kq([1], 2)
        2*s[1] + s[1, 1] + 3*s[2]
    """
    return weak_series({read_shape(shape): 1}, True, max_degree)
