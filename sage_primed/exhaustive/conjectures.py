"""The conjectures of Section 5.3. Each takes the codes of a word and says how it fails, if it does."""

from collections.abc import Callable
from functools import lru_cache

from ..kernels import Codes, Rows
from ..kernels.insertion import SaganWorley
from ..kernels.tableaux import apply_d
from ..kernels.words import okn, spkn
from ..reading.rows import row_word, shape_of
from ..sets.counting import standard_count
from ..words.relations import RELATIONS, closure

_standard_count = lru_cache(maxsize=1024)(standard_count)


def _insert(codes: Codes, orthogonal: bool) -> tuple[Rows, Rows]:
    kernel = SaganWorley(orthogonal)
    Q = kernel.insert_all(codes)
    return kernel.rows(), Q


def _okn_is_dual_equivalence(codes: Codes) -> str | None:
    P, Q = _insert(codes, True)
    for i in range(-1, len(codes) - 1):
        image = okn(codes, i)
        if ((P, Q) if image == codes else _insert(image, True)) != (P, apply_d(Q, i)):
            return f"okn({i}) does not fix P and act on Q as d({i})"
    return None


def _classes_are_fibres(codes: Codes) -> str | None:
    # If no move changes P, each class lies within a fibre. A fibre has one word for each standard Q,
    # so it is one class if the class of its row word is that large.
    P, _ = _insert(codes, True)
    for i in range(-1, len(codes) - 1):
        image = okn(codes, i)
        if image != codes and _insert(image, True)[0] != P:
            return f"okn({i}) changes P"
    if codes == row_word(P):
        size = sum(1 for _ in closure(codes, RELATIONS["orthogonal_knuth"].moves))
        if size != _standard_count(shape_of(P), True):
            return "its class is not all the words with its P"
    return None


def _spkn_is_dual_equivalence(codes: Codes) -> str | None:
    _, Q = _insert(codes, False)
    for i in range(1, len(codes) - 1):
        image = spkn(codes, i)
        if (Q if image == codes else _insert(image, False)[1]) != apply_d(Q, i):
            return f"spkn({i}) does not act on Q as d({i})"
    return None


CONJECTURES: dict[str, Callable[[Codes], str | None]] = {
    **dict.fromkeys(["okn_is_dual_equivalence", "sw-conj"], _okn_is_dual_equivalence),
    **dict.fromkeys(["okn_classes_are_fibres", "sw-conj2"], _classes_are_fibres),
    **dict.fromkeys(["spkn_is_dual_equivalence", "sw-conj3"], _spkn_is_dual_equivalence),
}
