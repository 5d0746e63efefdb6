"""The kinds of word that an algorithm accepts, and what to say about a word that is of another."""

from ..kernels.words import FORBIDDEN, NOT_REDUCED, PRIME_OFF_COMMUTATION, PRIMED, first_fault, first_symplectic_fault
from .letters import Codes, number, show

_REASONS = {
    NOT_REDUCED: "it is not reduced at position {position}, where {letter} is already a descent",
    PRIME_OFF_COMMUTATION: "{letter} at position {position} has a prime off a commutation",
    PRIMED: "{letter} at position {position} is primed",
    FORBIDDEN: "{letter} at position {position} is forbidden, as the involution so far has the cycle {cycle}",
}


def _refuse(codes: Codes, fault: tuple[int, str] | None, name: str, kind: str) -> None:
    if fault is not None:
        position, reason = fault
        code = codes[position - 1]
        why = _REASONS[reason].format(position=position, letter=show(code), cycle=(number(code), number(code) + 1))
        raise ValueError(f"{name} is not {kind}: {why}")


def require_involution_word(codes: Codes, name: str = "the word") -> None:
    _refuse(codes, first_fault(codes), name, "a primed involution word")


def require_symplectic_word(codes: Codes, reduced: bool, name: str = "the word") -> None:
    kind = "an fpf-involution word" if reduced else "a symplectic Hecke word"
    _refuse(codes, first_symplectic_fault(codes, reduced), name, kind)


def require_unprimed_word(codes: Codes, name: str = "the word") -> None:
    fault = next(((i, PRIMED) for i, code in enumerate(codes, 1) if code & 1), None)
    _refuse(codes, fault, name, "unprimed")


def require_positive_letters(codes: Codes, purpose: str, even_shift: bool = False) -> None:
    if codes and min(codes) < 1:
        least = min(codes)
        shift = 1 - number(least)
        raise ValueError(
            f"{purpose} needs positive letters, but position {codes.index(least) + 1} has {show(least)}; "
            f"shift every letter up first, with shift_letters({shift + (shift % 2 if even_shift else 0)})"
        )
