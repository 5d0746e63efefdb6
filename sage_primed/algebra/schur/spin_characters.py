"""The characters of the spin representations of the symmetric groups."""

import math
from collections.abc import Iterator

from sage.matrix.constructor import matrix
from sage.rings.integer import Integer
from sage.rings.integer_ring import ZZ
from sage.structure.element import Matrix

from ...kernels.products import spin_character_rows, spin_character_value
from ...kernels.support import resources
from ...reading.shapes import read_partition, read_shape, strict_partitions
from ...reading.types import ShapeLike
from ...reading.values import MAX_SIZE, read_integer
from ...sets.counting import partition_counts


def _odd_partitions(size: int, most: int) -> Iterator[tuple[int, ...]]:
    """Yield the partitions into odd parts, in the order of ``Partitions``."""
    most = min(most, size)
    for first in range(most - 1 + most % 2, 1, -2):
        for rest in _odd_partitions(size - first, first):
            yield (first,) + rest
    yield (1,) * size


def spin_character(shape: ShapeLike, cycle_type: ShapeLike) -> Integer:
    r"""
    Return a value of the irreducible spin character `\zeta^\lambda` of the double cover of `S_n`.

    A cycle type `\rho` with odd parts lifts to two classes, and this is the value on the one where the
    basic spin character is positive. With `p_\rho = \sum_\lambda X^\lambda_\rho P_\lambda`, it is
    `2^{\lfloor (\ell(\rho) - \ell(\lambda))/2 \rfloor} X^\lambda_\rho`. On other cycle types the
    character is 0, with one exception: if `n - \ell(\lambda)` is odd there are two characters, which
    differ on the cycle type `\lambda`. That case is refused.

    INPUT:

    - ``shape`` -- a strict partition of `n`
    - ``cycle_type`` -- the lengths of the cycles, in any order

    EXAMPLES::

        sage: spin_character([3, 1], [1, 1, 1, 1]), spin_character([3, 1], [3, 1]), spin_character([3, 1], [2, 2])
        (4, -1, 0)
        sage: spin_character([3, 2], [3, 2])
        Traceback (most recent call last):
        ...
        ValueError: the shape [3, 2] has two characters, which on this cycle type are ±i^2 sqrt(6/2)

    .. SEEALSO:: :func:`spin_character_table`

    REFERENCES: the recursion is that of Schur [Sch1911]_ and Morris [Mor1962]_
    """
    la, rho = read_shape(shape), read_partition(cycle_type, "the cycle type")
    if sum(la) != sum(rho):
        raise ValueError(f"the shape has size {sum(la)}, but the cycle type has size {sum(rho)}")
    if all(part % 2 for part in rho):
        return Integer(spin_character_value(la, rho))
    if la == rho and (sum(la) - len(la)) % 2:
        raise ValueError(
            f"the shape {list(la)} has two characters, which on this cycle type are "
            f"±i^{(sum(la) - len(la) + 1) // 2} sqrt({math.prod(la)}/2)"
        )
    return ZZ.zero()


def spin_character_table(n: int) -> Matrix:
    r"""
    Return the integer matrix of :func:`spin_character` for the double cover of `S_n`.

    Its rows are the strict partitions and its columns the partitions into odd parts, both in the
    order of ``Partitions(n)``.

    EXAMPLES::

        sage: spin_character_table(5)
        [ 1  2  4]
        [-1  0  6]
        [ 1 -1  4]
    """
    n = read_integer(n, "n", 0, MAX_SIZE)
    resources.require(120 * partition_counts(min(n, 300), strict=True)[-1] ** 2)
    return matrix(ZZ, spin_character_rows(list(strict_partitions(n)), list(_odd_partitions(n, n))))
