"""The queer crystals, under one name."""

from .factorizations import Factorizations, SymplecticFactorizations
from .tableaux import Tableaux
from .words import Words


class _Catalog:
    r"""
    The queer crystals: ``Words``, ``Tableaux``, ``Factorizations`` and ``SymplecticFactorizations``.

    EXAMPLES::

        sage: queer_crystals.Words(2, 1).list()
        [1', 1, 2', 2]
    """

    Words = Words
    Tableaux = Tableaux
    Factorizations = Factorizations
    SymplecticFactorizations = SymplecticFactorizations

    def __repr__(self) -> str:
        return "Queer crystals: Words, Tableaux, Factorizations, SymplecticFactorizations"


queer_crystals = _Catalog()
