"""A permutation and a shape are both lists of integers. One whose class says which it is never passes for the other."""

from sage.combinat.partition import Partition
from sage.combinat.permutation import Permutation
from sage.structure.element import MultiplicativeGroupElement

from .values import brief


class IsShape:
    """Marks a class of ours whose objects are shapes."""


class IsPermutation:
    """Marks a class of ours whose objects are permutations, with or without signs."""


def refuse_permutation(data: object, name: str) -> None:
    if isinstance(data, Permutation | MultiplicativeGroupElement | IsPermutation):
        raise TypeError(
            f"{name} cannot be the permutation {brief(data)}; for the function of an involution, use its method "
            "schur_q_expansion, kq_expansion, schur_kq, kp_expansion or schur_kp, and for that of a signed "
            "permutation, stanley_expansion"
        )


def refuse_shape(data: object, name: str) -> None:
    if isinstance(data, Partition | IsShape):
        raise TypeError(
            f"{name} cannot be the shape {brief(data)}; dominant_involution gives the involution of a shape"
        )
