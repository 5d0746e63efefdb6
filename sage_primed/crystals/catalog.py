"""The queer crystals, under one name."""

from .decomposition_tableaux import DecompositionTableaux
from .factorizations import Factorizations, SymplecticFactorizations
from .tableaux import Tableaux
from .words import Words


class _Catalog:
    r"""
    The queer crystals: ``Words``, ``Tableaux``, ``DecompositionTableaux``, ``Factorizations`` and
    ``SymplecticFactorizations``.

    EXAMPLES::

        sage: queer_crystals.Words(2, 1).list()
        [1', 1, 2', 2]
    """

    Words = Words
    Tableaux = Tableaux
    DecompositionTableaux = DecompositionTableaux
    Factorizations = Factorizations
    SymplecticFactorizations = SymplecticFactorizations

    def __repr__(self) -> str:
        return "Queer crystals: Words, Tableaux, DecompositionTableaux, Factorizations, SymplecticFactorizations"


queer_crystals = _Catalog()
