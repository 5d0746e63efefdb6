"""A dict whose keys are letters."""

from typing import Any

from .._pickling import Reduction
from ..reading.letters import letter, read_letter


def _key(value: object) -> object:
    try:
        return letter(read_letter(value))
    except (TypeError, ValueError):
        return None


class LetterDict(dict[Any, Any]):
    """A ``PrimedEntry`` equals its integer but hashes differently. Here a key may be given in any form."""

    def __getitem__(self, key: object) -> Any:
        if key not in self:
            raise KeyError(key)
        return dict.__getitem__(self, _key(key))

    def __setitem__(self, key: object, value: object) -> None:
        dict.__setitem__(self, letter(read_letter(key)), value)

    def __delitem__(self, key: object) -> None:
        dict.__delitem__(self, _key(key))

    def __contains__(self, key: object) -> bool:
        return dict.__contains__(self, _key(key))

    def __eq__(self, other: object) -> bool:
        return (
            isinstance(other, dict)
            and len(self) == len(other)
            and dict.__eq__(self, {_key(k): v for k, v in other.items()})
        )

    def __ne__(self, other: object) -> bool:
        return not self == other

    def __reduce__(self) -> Reduction:
        return dict, (list(self.items()),)

    def get(self, key: object, default: object = None) -> Any:
        return dict.get(self, _key(key), default)

    def pop(self, key: object, *default: object) -> Any:
        return dict.pop(self, _key(key), *default)

    def copy(self) -> "LetterDict":
        return LetterDict(self.items())
