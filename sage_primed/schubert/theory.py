"""The eight theories: cohomology or K-theory, with or without the torus, and with or without q."""

from __future__ import annotations

from dataclasses import dataclass, replace


@dataclass(frozen=True)
class Theory:
    k: bool = False
    torus: bool = False
    quantum: bool = False

    def _words(self) -> list[str]:
        adjectives = [word for word, applies in [("equivariant", self.torus), ("quantum", self.quantum)] if applies]
        return [*adjectives, "K-theory" if self.k else "cohomology"]

    @property
    def title(self) -> str:
        text = " ".join(self._words())
        return text[0].upper() + text[1:]

    @property
    def method(self) -> str:
        """The public method of a space that returns its ring. Stored rings name it."""
        return "_".join(self._words()).lower().replace("-", "_")

    @property
    def letter(self) -> str:
        """The letter of the weights."""
        return "T" if self.k else "t"

    @property
    def trivial_weight(self) -> int:
        return 1 if self.k else 0

    def without_torus(self) -> Theory:
        return replace(self, torus=False)

    def without_q(self) -> Theory:
        return replace(self, quantum=False)


COHOMOLOGY = Theory()
