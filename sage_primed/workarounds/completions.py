"""
Infinite sums of P- or Q-functions, as Sage's lazy series.

Sage's generic completion does not say what it is built on, so its coercion model would take a series for a scalar of
the symmetric functions. This one finds the common completion.

Needed by Sage 10.8 and 10.9. Sage 9.5 has no completions, and cannot import this module.
"""

from __future__ import annotations

from collections.abc import Callable
from functools import wraps
from typing import Any

from sage.rings.lazy_series import LazyCompletionGradedAlgebraElement, LazySymmetricFunction
from sage.rings.lazy_series_ring import LazyCompletionGradedAlgebra
from sage.structure.coerce import py_scalar_to_element
from sage.structure.coerce_exceptions import CoercionException
from sage.structure.element import get_coercion_model, parent
from sage.structure.parent import Parent

from .._pickling import Reduction, by_method
from .._unique import Unique
from ..algebra.functions.sage_functions import is_symmetric_functions, sage_basis


def _in_schur_functions(x: object) -> object:
    return sage_basis("s", x.base_ring()).formal_series_ring()(x) if isinstance(x, SchurSeries) else x


def _by_schur_functions(method: Callable[..., object]) -> Callable[..., object]:
    @wraps(method)
    def converting(*arguments: object, **options: object) -> object:
        return method(*map(_in_schur_functions, arguments), **options)

    return converting


class SchurSeries(LazySymmetricFunction):
    """Sage's completions convert any lazy symmetric function. Its further operations answer in Schur functions."""

    def __truediv__(self, other: object) -> Any:
        scalars = parent(py_scalar_to_element(other))
        return self * ~scalars(other) if self.base_ring().has_coerce_map_from(scalars) else super().__truediv__(other)


for _name, _method in vars(LazySymmetricFunction).items():
    if callable(_method) and (_name[0] != "_" or _name == "__call__"):
        setattr(SchurSeries, _name, _by_schur_functions(_method))


class SchurCompletion(LazyCompletionGradedAlgebra, Unique):
    Element = SchurSeries

    def __reduce__(self) -> Reduction:
        return by_method(self._laurent_poly_ring, "formal_series_ring")

    def _element_constructor_(self, x: Any = None, *arguments: object, **options: object) -> SchurSeries:
        if not isinstance(x, LazyCompletionGradedAlgebraElement):
            return super()._element_constructor_(x, *arguments, **options)
        self._laurent_poly_ring(x.parent()._laurent_poly_ring.one())  # raises unless its coefficients are functions
        return self.element_class(self, x._coeff_stream)  # each is converted when it is read

    def _pushout_(self, other: Parent) -> Parent | None:
        below = other._laurent_poly_ring if isinstance(other, LazyCompletionGradedAlgebra) else other
        try:
            common = get_coercion_model().common_parent(self._laurent_poly_ring, below)
        except TypeError as error:
            raise CoercionException(str(error)) from None
        if not is_symmetric_functions(common):
            return None
        if not hasattr(common, "formal_series_ring"):  # it has no grading
            common = sage_basis("s", common.base_ring())
        return common.formal_series_ring()
