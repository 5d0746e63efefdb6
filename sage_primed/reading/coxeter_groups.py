"""Elements of Sage's Coxeter and Weyl groups, which are read by their reduced words."""

from collections.abc import Sequence

from sage.structure.element import Element

from .values import brief


def is_in_coxeter_group(data: object) -> bool:
    """
    Whether this is an element that must be read by a reduced word.

    Sage's symmetric groups act on their points, and are left out. A Weyl group may permute its roots.
    """
    is_element = isinstance(data, Element) and hasattr(data, "reduced_word") and not hasattr(data, "__len__")
    return is_element and not hasattr(data.parent(), "young_subgroup")  # type: ignore[attr-defined]


def read_reduced_word(w: Element, letters: Sequence[str]) -> tuple[str, int, list[int]]:
    """Return the letter and the rank of the group, and a reduced word in the usual numbers of its generators."""
    group = w.parent()
    kind = group.cartan_type() if hasattr(group, "cartan_type") else group.coxeter_type()
    kind = kind.cartan_type() if hasattr(kind, "cartan_type") else kind
    labels = getattr(kind, "_relabelling", None)  # from the usual numbers to those of the group
    kind = kind if labels is None else kind._type
    letter = kind.type() if hasattr(kind, "type") and kind.is_finite() else ""
    usual = {(labels or {}).get(i, i): i for i in range(1, kind.rank() + 1)}
    if letter not in letters or set(group.index_set()) != set(usual):
        wanted = " or ".join(filter(None, [", ".join(letters[:-1]), letters[-1]]))
        raise ValueError(f"{brief(w)} is in a group of type {kind}, not of type {wanted}")
    return letter, len(usual), [usual[i] for i in w.reduced_word()]
