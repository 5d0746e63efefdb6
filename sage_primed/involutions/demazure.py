"""The Demazure product of permutations."""

from sage.combinat.permutation import Permutation

from ..kernels.involutions import demazure
from ..reading.permutations import read_permutation
from ..reading.types import PermutationLike


def demazure_product(*permutations: PermutationLike) -> Permutation:
    r"""
    Return the Demazure product `u \circ v \circ \cdots` of permutations.

    It is the associative product with `u \circ s_i = u` if `u(i) > u(i+1)`, and `u s_i` if not. Factors compose from
    right to left, as in [Mar2023]_, whatever ``Permutations.options.mult`` is.

    EXAMPLES::

        sage: s1, s2 = [2, 1], [1, 3, 2]
        sage: demazure_product(s1, s1), demazure_product(s1, s2), demazure_product(s2, s1, s2)
        ([2, 1], [2, 3, 1], [3, 2, 1])
    """
    result: list[int] = []
    for factor in permutations:
        result = demazure(result, read_permutation(factor))
    return Permutation(result)
