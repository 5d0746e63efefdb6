from .bumping import Bumping

class Hecke(Bumping):
    def __init__(self, symplectic: bool, set_valued: bool = True) -> None: ...
