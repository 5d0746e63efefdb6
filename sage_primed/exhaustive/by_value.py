"""
Pickles that carry the user's own code with all that it reads, and fingerprints that show whether any of it has changed.

Sent by name, a function would be unknown to a spawned worker. A forked one might know an older function of that name,
or older values of its variables. So only the installed libraries go by name.
"""

import dis
import functools
import gc
import hashlib
import io
import pickle
import sys
import sysconfig
from collections.abc import Callable, Iterator, Mapping, Sequence
from pathlib import Path
from types import CodeType, FunctionType, ModuleType
from typing import Any

import cloudpickle

from sage.combinat.combinat import CombinatorialObject
from sage.misc.cachefunc import CachedFunction, WeakCachedFunction
from sage.misc.lazy_import import LazyImport
from sage.rings.integer import Integer
from sage.structure.element import Element, Matrix, ModuleElement
from sage.structure.parent import Parent

from .._unique import making_parents
from ..workarounds.launcher import holds_the_script

_LRU_CACHE = type(functools.cache(len))
#: With these, a function reads variables that its code does not name.
_LOOKUPS = {"globals", "eval", "exec"}
#: The positions of the objects that both sides have already, by their ids.
Places = Mapping[int, int]


class Unsure(Exception):
    """The workers might answer otherwise than this process would. The text is a clause that says why."""


@functools.lru_cache(maxsize=1024)
def _is_installed(file: str) -> bool:
    path = Path(file)
    return bool({"site-packages", "dist-packages"} & set(path.parts)) or path.is_relative_to(
        sysconfig.get_path("stdlib")
    )


def _is_users(module: ModuleType | None) -> bool:
    """Whether this is the prompt, or a file of Python that is not installed."""
    name, file = getattr(module, "__name__", ""), getattr(module, "__file__", None) or ""
    if name.partition(".")[0] in ("sage", "sage_primed", "cloudpickle"):
        return False
    return name in ("__main__", "__mp_main__") or (file.endswith(".py") and not _is_installed(file))


def _users_module(code: object) -> ModuleType | None:
    """Return the module of a function or a class, if it is the user's."""
    module = sys.modules.get(getattr(code, "__module__", ""))
    return module if _is_users(module) or holds_the_script(module) else None


def codes_in(code: CodeType) -> Iterator[CodeType]:
    """Yield the code of a function, and of the functions inside it."""
    yield code
    for constant in code.co_consts:
        if isinstance(constant, CodeType):
            yield from codes_in(constant)


def _looks_up_names(function: FunctionType) -> bool:
    suspects = (code for code in codes_in(function.__code__) if _LOOKUPS & set(code.co_names))
    steps = (step for code in suspects for step in dis.get_instructions(code))
    return any(step.opname == "LOAD_GLOBAL" and step.argval in _LOOKUPS for step in steps)


def _itself(x: object) -> object:
    return x


def _with_lru_cache(function: FunctionType, options: dict[str, Any]) -> object:
    return functools.lru_cache(**options)(function)


def _with_sage_cache(kind: type, function: FunctionType, key: object) -> object:
    return kind(function, key=key)


def _fill_sage_cache(cached: CachedFunction, values: dict[object, object]) -> None:
    for key, value in values.items():
        cached.cache[key] = value


class Referring(cloudpickle.Pickler):
    """Writes a position for each object that the other side has already."""

    def __init__(self, places: Places) -> None:
        self._stream = io.BytesIO()
        super().__init__(self._stream)
        if places:  # it is called for every integer too
            self.persistent_id = lambda x: places.get(id(x))

    def pickled(self, x: object) -> bytes:
        """Return all that has been written, up to and with this object."""
        self.dump(x)
        return self._stream.getvalue()


def unpickler(data: bytes, shared: Sequence[object] = ()) -> Callable[[], Any]:
    """Return a function that reads the next object. Positions refer to ``shared``."""
    reader = _Resolving(io.BytesIO(data))
    reader.shared = shared

    def load() -> Any:
        with making_parents():
            return reader.load()

    return load


class _Resolving(pickle.Unpickler):
    shared: Sequence[object]

    def persistent_load(self, place: int) -> object:
        return self.shared[place]


class ByValue(Referring):
    """Copies the user's functions, classes and modules, and lists those that it has met."""

    def __init__(self, places: Places) -> None:
        super().__init__(places)
        self.functions: list[FunctionType] = []
        self.classes: list[type] = []
        self.modules: list[ModuleType] = []
        #: The functions whose caches cannot be read, and so are sent empty.
        self.emptied: list[Any] = []

    def reducer_override(self, x: Any) -> Any:
        kind = type(x)
        if kind is LazyImport:
            return _itself, (x._get_object(),)
        if issubclass(kind, type | FunctionType):
            return self._reduce_code(x)
        if kind is ModuleType and _is_users(x):
            self.modules.append(x)
            variables = {name: value for name, value in vars(x).items() if name[:2] != "__" or name == "__file__"}
            return ModuleType, (x.__name__,), variables
        if kind is _LRU_CACHE and self._is_copied(x.__wrapped__):
            if x.cache_info().currsize:
                self.emptied.append(x)
            return _with_lru_cache, (x.__wrapped__, x.cache_parameters())
        if kind in (CachedFunction, WeakCachedFunction) and self._is_copied(x.f):
            # No attribute shows the function that makes the keys.
            key = next((y for y in gc.get_referents(x) if callable(y) and y is not x.f and y is not kind), None)
            return _with_sage_cache, (kind, x.f, key), self._cached_values(x), None, None, _fill_sage_cache
        if issubclass(kind, CombinatorialObject) and vars(x).get("_hash"):
            x._hash = None  # Sage would send it along, but it is the hash of a text, and differs in another process
        return NotImplemented

    def _is_copied(self, cached: object) -> bool:
        """Whether a function under a cache is the user's, or has no name by which a worker could import it."""
        return _users_module(cached) is not None or "<" in getattr(cached, "__qualname__", "")

    def _cached_values(self, cached: CachedFunction) -> dict[object, object]:
        return dict(cached.cache.items())

    def _reduce_code(self, x: Any) -> Any:
        reduction = super().reducer_override(x)
        if reduction is NotImplemented and (module := _users_module(x)) is not None:
            with making_parents():  # the register is global, and stays as the user has it
                cloudpickle.register_pickle_by_value(module)
                try:
                    reduction = super().reducer_override(x)
                finally:
                    cloudpickle.unregister_pickle_by_value(module)
        if reduction is NotImplemented or len(reduction) == 2:  # it goes by name
            return reduction
        if isinstance(x, FunctionType):
            if _looks_up_names(x):
                raise Unsure(f"{x.__name__} looks variables up by their names")
            self.functions.append(x)
            return reduction
        # Without its id, a class is made anew. With it, the copy would overwrite the original wherever that lives.
        self.classes.append(x)
        make, (*arguments, _, extra), *state = reduction
        return make, (*arguments, None, extra), *state


class _Fingerprint(ByValue):
    """Writes what a predicate could change and read again, but no cache. The result is never loaded."""

    def reducer_override(self, x: Any) -> Any:
        kind = type(x)
        if issubclass(kind, Matrix):
            return _itself, (x.list(),)
        if issubclass(kind, Element | Parent) and kind is not Integer:
            try:
                # Unequal sums often share a hash, as f and 2*f do.
                return _itself, (hash(x), repr(x) if issubclass(kind, ModuleElement) else None)
            except (TypeError, ValueError, NotImplementedError):
                pass  # it can change
        reduction = super().reducer_override(x)
        if reduction is not NotImplemented or issubclass(kind, type | FunctionType) or kind in self.dispatch_table:
            return reduction
        try:
            return x.__reduce_ex__(pickle.DEFAULT_PROTOCOL)
        except Exception:  # such as a connection that the initializer of a pool has opened
            return _itself, (id(x),)

    def _cached_values(self, cached: CachedFunction) -> dict[object, object]:
        return {}

    def _reduce_code(self, x: object) -> Any:
        reduction = super()._reduce_code(x)
        if reduction is not NotImplemented and len(reduction) > 2:
            # Python and cloudpickle fill these in as they go.
            attributes, slots = reduction[2]
            attributes.pop("__slotnames__", None)
            attributes.pop("__annotations__", None)
            slots.pop("_cloudpickle_submodules", None)
        return reduction


def fingerprint(x: object, places: Places) -> bytes:
    """Return a digest that changes with the state of an object. It is comparable within one process only."""
    return hashlib.blake2b(_Fingerprint(places).pickled(x)).digest()
