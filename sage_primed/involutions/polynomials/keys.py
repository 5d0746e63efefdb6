"""
The shifted key and Lascoux polynomials of Marberg and Scrimshaw.

An index is a symmetric partition, the double of a strict one, with its parts rearranged and any zeros between them.
"""

from __future__ import annotations

from typing import TYPE_CHECKING, cast

from sage.misc.lazy_import import lazy_import
from sage.rings.integer_ring import ZZ

from ..._polynomials import polynomial_ring
from ..._refusal import Unavailable
from ...kernels import Shape, Terms
from ...kernels.polynomials import PackedPolynomial
from ...reading.scalars import read_beta
from ...reading.shapes import read_composition
from ...reading.types import Scalar, ShapeLike
from ...reading.values import MAX_VARIABLES, brief, read_choice, read_integer
from .grothendieck import with_beta

if TYPE_CHECKING:
    from sage.combinat.key_polynomial import KeyPolynomial, KeyPolynomialBasis
    from sage.rings.polynomial.multi_polynomial import MPolynomial
else:
    lazy_import("sage.combinat.key_polynomial", "KeyPolynomialBasis")


def _first_column(row: int, is_q: bool) -> int:
    """Return the column in which a row of a shifted diagram starts inside its double."""
    return row if is_q else row + 1


def double(mu: Shape, is_q: bool) -> Shape:
    """Return the symmetric partition whose boxes above the diagonal, and for Q on it, are the shifted diagram."""
    rows = [part + _first_column(i, is_q) for i, part in enumerate(mu)]
    if not is_q and mu[-1:] == (1,):
        rows.append(len(mu) + 1)
    return (*rows, *(sum(1 for row in rows if row > j) for j in range(len(rows), max(rows, default=0))))


def _half(la: Shape, is_q: bool) -> Shape:
    return tuple(length for i, part in enumerate(la) if (length := part - _first_column(i, is_q)) > 0)


def _read_index(alpha: ShapeLike, basis: str) -> tuple[Shape, bool]:
    index, is_q = (
        read_composition(alpha, "the index", MAX_VARIABLES),
        read_choice(basis, "the basis", ("P", "Q")) == "Q",
    )
    read_integer(len(index), "the length of the index", 0, MAX_VARIABLES)
    la = tuple(sorted(filter(None, index), reverse=True))
    if la != double(_half(la, is_q), is_q):
        raise ValueError(
            f"{brief(list(index))} is no index of a {basis}-key: its parts sort to {brief(list(la))}, "
            f"which is not the {basis}-double of a strict partition"
        )
    return index, is_q


def _sorting_steps(alpha: Shape) -> list[int]:
    """Return the places of the swaps that take the sorted index to this one, in turn."""
    parts, steps = list(alpha), []
    for end in range(1, len(parts)):
        while end and parts[end - 1] < parts[end]:
            parts[end - 1], parts[end] = parts[end], parts[end - 1]
            steps.append(end := end - 1)
    return steps[::-1]


def packed_key(alpha: Shape, is_q: bool, lascoux: bool, one: PackedPolynomial) -> PackedPolynomial:
    """Return the polynomial at beta = 0 or 1. For Q at beta = 0, it lacks the factor 2 of each box on the diagonal."""
    f = one
    for i, part in enumerate(_half(tuple(sorted(alpha, reverse=True)), is_q)):
        for j in range(_first_column(i, is_q), _first_column(i, is_q) + part):
            if i < j:
                f = f.times({(i,): 1, (j,): 1} | ({(i, j): 1} if lascoux else {}))
            else:
                f = f.times({(i,): 2, (i, i): 1} if lascoux else {(i,): 1})
    for i in _sorting_steps(alpha):
        f = f.divided_difference(i, True, lascoux)
    return f


def twos_of(alpha: Shape) -> int:
    """Return the number of boxes on the diagonal of the sorted index."""
    return len(_half(tuple(sorted(alpha, reverse=True)), True))


def shifted_key_polynomial(alpha: ShapeLike, basis: str = "Q", beta: Scalar = 0) -> MPolynomial:
    r"""
    Return a shifted key polynomial, or with `\beta \ne 0` a shifted Lascoux polynomial.

    If the index is a partition, this is the product of `x_i + x_j + \beta x_i x_j` over its boxes with `i \le j` for
    `Q`, and with `i < j` for `P`. If `\alpha_i < \alpha_{i+1}`, it is the polynomial of the index with those two
    swapped, under the operator `f \mapsto \partial_i (x_i (1 + \beta x_{i+1}) f)`.

    INPUT:

    - ``alpha`` -- nonnegative integers that sort to the double of a strict partition `\mu`. The `Q`-double is the
      shifted diagram of `\mu` with its mirror image. The `P`-double is the same, with a new diagonal between the two:
      one box for each row, and one more if the last part is 1. So ``[3, 1]`` has the doubles ``[3, 2, 1]`` and
      ``[4, 3, 3, 1]``.
    - ``basis`` -- (default: ``'Q'``) ``'Q'`` or ``'P'``
    - ``beta`` -- (default: ``0``) an element of a commutative ring

    OUTPUT: a polynomial over the ring of ``beta``, with a variable for each entry of ``alpha``

    EXAMPLES::

        sage: shifted_key_polynomial([2, 0, 2], 'P')
        x0 + x1 + x2
        sage: shifted_key_polynomial([1, 2, 3]) == SchurQ(ZZ)[3, 1].expand(3)
        True
        sage: shifted_key_polynomial([2, 2], 'P', beta=-1)
        -x0*x1 + x0 + x1

    .. SEEALSO:: :meth:`Involution.key_expansion`, :func:`shifted_key_expansion`

    REFERENCES: Marberg and Scrimshaw [MS]_
    """
    (index, is_q), beta = _read_index(alpha, basis), read_beta(beta)
    ring = polynomial_ring(beta.parent(), len(index), advice="take beta from a ring with other names")
    terms = packed_key(index, is_q, bool(beta), PackedPolynomial(len(index), len(index) + 3)).terms()
    twos = twos_of(index) if is_q and not beta else 0
    return with_beta(ring, {exponents: c << twos for exponents, c in terms.items()}, beta)


def shifted_key_expansion(alpha: ShapeLike, basis: str = "Q") -> KeyPolynomial:
    r"""
    Return a shifted key polynomial as an element of Sage's ``KeyPolynomials(ZZ)``. Sage 9.5 has no such ring.

    INPUT:

    - ``alpha``, ``basis`` -- as for :func:`shifted_key_polynomial`

    EXAMPLES::

        sage: shifted_key_expansion([2, 0, 3, 1])  # optional - key_polynomials
        4*k[1, 0, 2, 1] + 4*k[1, 0, 3] + 4*k[2, 0, 2]
    """
    index, is_q = _read_index(alpha, basis)
    try:
        ring = KeyPolynomialBasis(ZZ)
    except ImportError:
        raise Unavailable("this Sage has no key polynomials") from None
    one = PackedPolynomial(len(index), len(index) + 3)
    left = packed_key(tuple(sorted(index, reverse=True)), is_q, False, one)
    terms: Terms = {}
    # The least monomial of an ordinary key is its index, and all of them occur positively.
    while left:
        key = one.with_terms([tuple(sorted(least := left.least(), reverse=True))], [1])
        for i in _sorting_steps(least):
            key = key.divided_difference(i, True, False)
        left = cast(PackedPolynomial, left.without(key))
        parts = list(least)
        for i in _sorting_steps(index):  # each operator sorts two entries of an index the other way
            parts[i : i + 2] = sorted(parts[i : i + 2])
        terms[tuple(parts)] = terms.get(tuple(parts), 0) + (2 ** twos_of(index) if is_q else 1)
    return ring.sum(c * ring(list(parts)) for parts, c in terms.items())
