"""Between the Schur P-functions and Sage's Schur functions."""

from typing import Any

from ..kernels import Shape
from ..kernels.products import schur_terms


def to_schur(p_terms: dict[Shape, Any]) -> dict[Shape, Any]:
    total: dict[Shape, Any] = {}
    for shape, coefficient in p_terms.items():
        for term, count in schur_terms(shape).items():
            total[term] = total.get(term, 0) + coefficient * count
    return total


def from_schur(terms: dict[Shape, Any]) -> dict[Shape, Any]:
    """Invert ``to_schur``. The lexicographically last term of P_la is s_la, so peel from the last."""
    left = {shape: c for shape, c in terms.items() if c}
    result = {}
    while left:
        shape = max(left)
        if len(set(shape)) < len(shape):
            raise ValueError(
                "the symmetric function is not in the subring of Schur P- and Q-functions: "
                f"taking those away leaves a leading term in s{list(shape)}, which is not strict"
            )
        result[shape] = coefficient = left[shape]
        for term, count in schur_terms(shape).items():
            left[term] = left.get(term, 0) - coefficient * count
            if not left[term]:
                del left[term]
    return result
