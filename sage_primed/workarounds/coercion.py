"""Coercion into Sage's symmetric functions. This is our one patch to a class of Sage's."""

from collections.abc import Callable
from functools import lru_cache
from importlib import import_module

from sage.categories.morphism import Morphism
from sage.structure.parent import Parent


@lru_cache(maxsize=1)
def answer_for_sage(answer: Callable[[Parent, Parent], object]) -> None:
    """
    Let each basis of Sage's symmetric functions, over any base ring, ask ``answer`` first for a coercion.

    Sage asks only the target of a coercion. Left to search, it chains up to eight changes of basis,
    which is slow, and over the reals gives rounding errors that make equal functions unequal. Where
    ``answer`` returns ``NotImplemented``, the answer stays Sage's own.

    Needed by Sage 9.5, 10.8 and 10.9.
    """
    generic = import_module("sage.combinat.sf.sfa").SymmetricFunctionAlgebra_generic
    own = vars(generic).get("_coerce_map_from_")

    def _coerce_map_from_(self: Parent, other: Parent) -> object:
        if (found := answer(self, other)) is not NotImplemented:
            return found
        return own(self, other) if own else super(generic, self)._coerce_map_from_(other)

    generic._coerce_map_from_ = _coerce_map_from_


def widen(source: Parent, basis: Parent, morphism: Callable[[Parent, Parent], Morphism]) -> None:
    """
    Register a coercion between Sage's symmetric functions over two base rings, if there is none.

    Needed by Sage 9.5, and not by 10.8 or 10.9.
    """
    if not basis.has_coerce_map_from(source):
        basis._remove_from_coerce_cache(source)
        basis.register_coercion(morphism(source, basis))
